from itertools import product

from derive import Problem
from derive.figures import Sketch

from ._packing import packing_measures

p = Problem("regenerator-brick-packing", symbolic=True, sr="Испуна регенератора од опека", en="Brick packing of a regenerator")
d = p.given("d", "80 mm", vary=(50, 120, 2), sr="ширина канала", en="width of a channel")
b = p.given("b", "50 mm", vary=(40, 65, 1), sr="дебљина опеке", en="thickness of a brick")
s_v, V_s, porosity, d_e = packing_measures(p)
delta_e = p.unknown("delta_e", "mm", sr="еквивалентна дебљина испуне", en="equivalent thickness of the packing")


def chequers():
    sketch = Sketch().rectangle((0, 0), (56, 40), fill="hatched")
    for x, y in product((6, 23, 40), (6, 23)):
        sketch.rectangle((x, y), (x + 11, y + 11), fill="white")
    sketch.rectangle((20, 20), (37, 37), style="dashed")
    return sketch.dimension((23, 34), (34, 34), "{d}", 10).dimension((34, 34), (40, 34), "{b}", 10).picture()


p.statement(
    sr="Испуна регенератора озидана је опекама дебљине {b}, тако да гас струји кроз праве канале квадратног пресека странице {d} (слика {figure:bricks}). [[delta_e: "
    "Еквивалентна дебљина испуне је дебљина равне плоче, опструјаване са обе стране, која има исти однос запремине и површине.]]",
    en="The packing of a regenerator is built of bricks of thickness {b}, so that the gas flows through straight square channels of side {d} (Figure {figure:bricks}). "
    "[[delta_e: The packing's equivalent thickness is that of a flat plate, exposed to the gas on both sides, with the same ratio of volume to surface.]]",
)
p.figure("bricks", chequers, in_statement=True, sr="Попречни пресек испуне; једна ћелија је уоквирена", en="A cross-section of the packing, with one cell outlined")
p.equation(
    s_v,
    4 * d / (d + b) ** 2,
    sr="Испуна се састоји од једнаких ћелија странице $d + b$, са по једним каналом. Површина по јединици запремине је обим канала подељен пресеком ћелије",
    en="The packing consists of equal cells of side $d + b$, each with one channel. The surface area per unit volume is the perimeter of the channel divided by the "
    "cross-section of the cell",
)
p.equation(
    porosity,
    d**2 / (d + b) ** 2,
    sr="Порозност је удео канала у запремини, то јест однос пресека канала и пресека ћелије странице $d + b$",
    en="The porosity is the volume fraction of the channels: the cross-section of a channel divided by that of a cell of side $d + b$",
)
p.equation(V_s, 1 - porosity, sr="Остатак заузимају опеке, па је њихов удео (специфична запремина)", en="The bricks take up the rest, so their fraction (the specific volume) is")
p.equation(
    d_e,
    4 * porosity / s_v,
    sr="Еквивалентни пречник је четворострука слободна запремина подељена површином коју гас опструјава",
    en="The equivalent diameter is four times the free volume divided by the wetted surface area",
)
p.equation(
    delta_e,
    2 * V_s / s_v,
    sr="Свакој страни плоче припада половина њене дебљине, па је еквивалентна дебљина",
    en="Half of a plate's thickness belongs to each of its faces, so the equivalent thickness is",
)
p.conclude(
    claim=(delta_e > b) & (abs(d_e / d - 1) < 1e-9),
    sr="Еквивалентни пречник {d_e:value} једнак је страници канала. Еквивалентна дебљина {delta_e:value} већа је од дебљине опеке, јер укрштања зидова додају запремину, а не и "
    "површину коју гас додирује.",
    en="The equivalent diameter {d_e:value} equals the side of a channel. The equivalent thickness {delta_e:value} exceeds that of a brick, since the crossings of the walls add "
    "volume but no surface that the gas touches.",
)
p.ask(
    s_v,
    porosity,
    d_e,
    delta_e,
    sr="Одредити специфичну површину ({s_v}), порозност ({porosity}), еквивалентни пречник ({d_e}) и еквивалентну дебљину испуне ({delta_e}).",
    en="Find the packing's specific surface area ({s_v}), porosity ({porosity}), equivalent diameter ({d_e}) and equivalent thickness ({delta_e}).",
)
p.turn(b, d, set=porosity)
p.turn(b, set=s_v)
p.turn(b, set=delta_e)
