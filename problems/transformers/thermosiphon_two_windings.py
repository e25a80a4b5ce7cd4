from sympy import Integral, Max, Min

from derive import Problem
from derive.figures import beside

from ._thermosiphon import OilLoop, contour, layout

p = Problem("thermosiphon-two-windings", symbolic=True, sr="Термосифонске силе два намотаја", en="Thermosiphon drives of two windings")
loop = OilLoop(p)
theta_d = p.given("theta_d", "56 degC", vary=(48, 60, 1), sr="температура доњег уља", en="bottom-oil temperature")
theta_gh = p.given("theta_gh", "78 degC", vary=(75, 80, 1), at_least=theta_d, sr="температура помешаног горњег уља", en="temperature of the mixed top oil")

p.statement(
    sr="У трансформатору са природним струјањем уље се пење кроз два намотаја и спушта кроз хладњак висине {H_h} (слика {figure:loop}). Први намотај има висину {H_n1}, а дно му "
    "је за {h_1} испод дна хладњака. Други намотај има висину {H_n2}, а дно му је за {h_2} испод дна хладњака. У устаљеном стању уље излази из хладњака и улази у оба намотаја "
    "са температуром {theta_d}. На врху првог намотаја има температуру {theta_g1}. На врху другог намотаја има температуру {theta_g2}. Одмах изнад сваког намотаја уље се меша, "
    "па одатле до уласка у хладњак има температуру {theta_gh}.",
    en="In a naturally cooled transformer the oil rises through two windings and descends through a cooler of height {H_h} (Figure {figure:loop}). The first winding has a "
    "height {H_n1}, and its bottom is {h_1} below the cooler's. The second winding has a height {H_n2}, and its bottom is {h_2} below the cooler's. In the steady state the oil "
    "leaves the cooler and enters both windings at {theta_d}. It reaches {theta_g1} at the top of the first winding. It reaches {theta_g2} at the top of the second winding. "
    "Just above each winding the oil mixes, and from there to the cooler's inlet it is at {theta_gh}.",
)
loop.describe_drive()
p.figure("loop", lambda: layout(("{H_n1}", "{h_1}", 5, 28), ("{H_n2}", "{h_2}", 8, 33)), in_statement=True, sr="Контуре струјања уља", en="The oil loops")


def contours(s):
    def one(k):
        height, lift, mixed = s[f"H_n{k}"], s[f"h_{k}"], s["theta_gh"]
        corners = {"A": (s["theta_d"], 0), "B": (s[f"theta_g{k}"], height), "C": (mixed, height), "D": (mixed, lift + s["H_h"]), "E": (s["theta_d"], lift)}
        return contour(corners, [(lift, f"{{h_{k}}}"), (height, f"{{H_n{k}}}"), (lift + s["H_h"], f"$h_{k} + H_h$")])

    titles = {1: ("први намотај", "first winding"), 2: ("други намотај", "second winding")}
    windings = [k for k in titles if f"TSS_{k}" in s.amounts] or list(titles)  # a turned question is about one of them
    return beside([one(k) for k in windings], [titles[k] for k in windings])


p.figure(
    "contours",
    contours,
    sr="Густина уља: AB намотај, BC мешање, CD горње уље, DE хладњак, EA доње уље; висина $z$ мери се од дна намотаја",
    en="The oil's density: AB winding, BC mixing, CD top oil, DE cooler, EA bottom oil; the height $z$ is measured from the winding's bottom",
)
loop.explain_drive()
z, density, H_h = loop.z, loop.density, loop.H_h
cooler = p.unknown("m_h", "kg/m^2", sr="маса уља у хладњаку по јединици пресека", en="mass of oil in the cooler per unit section")
p.equation(
    cooler,
    Integral(density(theta_d + (theta_gh - theta_d) * z / H_h), (z, 0, H_h)),
    sr="У хладњаку (DE) температура линеарно расте од дна ка врху, па је маса уља у њему",
    en="In the cooler (DE) the temperature grows linearly from bottom to top, so the mass of its oil is",
)
for k, sr, en, height, lift, top, tops in ((1, "првог", "first", 1.4, 0.6, 74, (70, 76, 1)), (2, "другог", "second", 1.5, 0.5, 82, (79, 86, 1))):
    h = p.given(
        f"h_{k}",
        f"{lift} m",
        vary=(0.4, 0.8, 0.1),
        at_least=0,
        sr=f"висина дна хладњака изнад дна {sr} намотаја",
        en=f"elevation of the cooler above the bottom of the {en} winding",
    )
    H_n = p.given(f"H_n{k}", f"{height} m", vary=(1.3, 1.7, 0.1), sr=f"висина {sr} намотаја", en=f"height of the {en} winding")
    theta_g = p.given(f"theta_g{k}", f"{top} degC", vary=tops, at_least=theta_d, sr=f"температура уља на врху {sr} намотаја", en=f"oil temperature at the top of the {en} winding")
    TSS = p.unknown(f"TSS_{k}", "kg/m^2", signed=True, sr=f"термосифонска сила у контури {sr} намотаја", en=f"thermosiphon drive in the {en} winding's loop")
    loop.require_cooler_above(H_n, h)
    winding = p.unknown(f"m_n{k}", "kg/m^2", sr="маса уља у намотају по јединици пресека", en="mass of oil in the winding per unit section")
    p.equation(
        winding,
        Integral(density(theta_d + (theta_g - theta_d) * z / H_n), (z, 0, H_n)),
        sr=f"Дуж {sr} намотаја (AB) температура такође расте линеарно, па је маса уља у њему",
        en=f"The temperature also grows linearly along the {en} winding (AB), so the mass of its oil is",
    )
    p.equation(
        TSS,
        cooler + density(theta_d) * h - winding - density(theta_gh) * (h + H_h - H_n),
        sr="Силазни стуб чине уље у хладњаку и доње уље (EA), а узлазни уље у намотају и помешано уље изнад њега (CD)",
        en="The sinking column is the oil in the cooler and the bottom oil (EA); the rising one is that in the winding and the mixed oil above it (CD)",
    )
    p.ask(TSS)
    p.turn(h, theta_g, set=TSS)
p.conclude(
    sr="Силе износе {TSS_1:value} и {TSS_2:value}; контуре деле хладњак, па разлика потиче само од намотаја.",
    en="The drives are {TSS_1:value} and {TSS_2:value}; the loops share the cooler, so only the windings make them differ.",
)
p.conclude(
    sr="Што се уље у намотају више загреје, то је сила у његовој контури већа, па топлији намотај сам повлачи више уља.",
    en="The more the oil warms in a winding, the greater the drive in its loop, so a hotter winding draws more oil by itself.",
)
p.ask(
    sr="Нацртати контуре које се затварају кроз први и кроз други намотај и одредити њихове термосифонске силе, {TSS_1} и {TSS_2}.",
    en="Draw the contours that close through the first and through the second winding, and find their thermosiphon drives, {TSS_1} and {TSS_2}.",
)
p.note(
    when=theta_gh > Max(p["theta_g1"], p["theta_g2"]),
    sr="Упозорење: задата температура помешаног уља виша је од температура на врху оба намотаја, што се самим мешањем не може добити.",
    en="Warning: the mixed oil is given as hotter than the oil leaving either winding, which mixing alone cannot bring about.",
)
p.prefer(theta_gh > Min(p["theta_g1"], p["theta_g2"]), theta_gh < Max(p["theta_g1"], p["theta_g2"]))
