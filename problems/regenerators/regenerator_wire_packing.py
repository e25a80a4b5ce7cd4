from sympy import pi

from derive import Problem
from derive.figures import Sketch

from ._packing import packing_measures

p = Problem("regenerator-wire-packing", symbolic=True, sr="Жичана испуна регенератора", en="Wire-mesh packing of a regenerator")
d = p.given("d", "0.03 mm", vary=(0.02, 0.05, 0.001), sr="пречник жице", en="diameter of the wire")
t = p.given("t", "0.04 mm", vary=(0.026, 0.07, 0.002), at_least=0, sr="ширина окца", en="width of an opening")
V_c = p.unknown("V_c", "mm^3", sr="запремина ћелије", en="volume of a cell")
l_w = p.unknown("l_w", "mm", symbol="l", sr="дужина жице у ћелији", en="length of wire in a cell")
s_v, V_s, porosity, d_e = packing_measures(p)


def mesh():
    sketch = Sketch()
    for at in (4, 18, 32):
        sketch.rectangle((at, 0), (at + 5, 41), fill="metal")
    for row, y in enumerate((4, 18, 32)):
        sketch.rectangle((0, y), (41, y + 5), fill="metal")
        for x in (4, 18, 32)[row % 2 :: 2]:
            sketch.rectangle((x, y - 1), (x + 5, y + 6), fill="metal", style="none").line((x, y - 1), (x, y + 6)).line((x + 5, y - 1), (x + 5, y + 6))
    sketch.rectangle((13.5, 13.5), (27.5, 27.5), style="dashed")
    return sketch.dimension((18, 41), (23, 41), "{d}", 4).dimension((23, 41), (32, 41), "{t}", 4).picture()


p.statement(
    sr="Испуну регенератора чине густо наслагане мрежице од жице пречника {d}, са квадратним окцима ширине {t} (слика {figure:mesh}). Дебљина једне мрежице једнака је "
    "двоструком пречнику жице. Занемарити повијање жица и површину њихових додира.",
    en="The packing of a regenerator is a tight stack of screens, woven from wire of diameter {d} with square openings of width {t} (Figure {figure:mesh}). Each screen is two "
    "wire diameters thick. Neglect the bending of the wires and the area where they touch.",
)
p.figure("mesh", mesh, in_statement=True, sr="Жичана мрежица; једна ћелија је уоквирена", en="The wire mesh, with one cell outlined")
p.equation(
    V_c,
    2 * d * (d + t) ** 2,
    sr="Мрежица се састоји од једнаких ћелија странице $d + t$ и дебљине $2 d$, чија је запремина",
    en="A screen consists of equal cells of side $d + t$ and thickness $2 d$, whose volume is",
)
p.equation(l_w, 2 * (d + t), sr="Кроз сваку ћелију пролазе две укрштене жице, укупне дужине", en="Two crossed wires run through each cell, with a total length")
p.equation(s_v, pi * d * l_w / V_c, sr="Специфична површина је површина тих жица по јединици запремине", en="The specific surface area is the wire surface per unit volume")
p.equation(V_s, pi * d**2 / 4 * l_w / V_c, sr="Специфична запремина је део ћелије који жице заузимају", en="The specific volume is the fraction of the cell that the wires occupy")
p.equation(porosity, 1 - V_s, sr="Остатак је слободан за гас, па је порозност", en="The rest is open to the gas, so the porosity is")
p.equation(
    d_e,
    4 * porosity / s_v,
    sr="Еквивалентни пречник је четворострука слободна запремина подељена површином коју гас опструјава",
    en="The equivalent diameter is four times the free volume divided by the wetted surface area",
)
p.conclude(
    sr="Порозност {porosity:value} зависи само од односа $t/d$, док је специфична површина {s_v:value} обрнуто сразмерна кораку $d + t$. Финија мрежица истог облика зато даје "
    "већу површину за размену топлоте, али и уже пролазе за гас.",
    en="The porosity {porosity:value} depends only on the ratio $t/d$, while the specific surface {s_v:value} is inversely proportional to the pitch $d + t$. A finer mesh of "
    "the same shape therefore offers more surface for heat transfer, but narrower passages for the gas.",
)
p.ask(
    s_v,
    V_s,
    porosity,
    d_e,
    sr="Одредити специфичну површину ({s_v}), специфичну запремину (удео жице, {V_s}), порозност ({porosity}) и еквивалентни пречник испуне ({d_e}).",
    en="Find the packing's specific surface area ({s_v}), specific volume (solid fraction, {V_s}), porosity ({porosity}) and equivalent diameter ({d_e}).",
)
p.prefer(t > d, t < 2 * d)
p.turn(t, d, set=porosity)
p.turn(t, set=s_v)
p.turn(t, set=d_e)
