from sympy import Max, Min

from derive import Problem
from derive.figures import beside

from ._thermosiphon import OilLoop, contour, layout

p = Problem("thermosiphon-two-windings", symbolic=True, sr="Термосифонске силе два намотаја", en="Thermosiphon drives of two windings")
loop = OilLoop(p)
theta_d = p.given("theta_d", "56 degC", vary=(48, 60, 1), sr="температура доњег уља", en="bottom-oil temperature")
theta_gh = p.given("theta_gh", "78 degC", vary=(75, 80, 1), at_least=theta_d, sr="температура помешаног горњег уља", en="temperature of the mixed top oil")

p.statement(
    sr="У трансформатору са природним струјањем уље се пење кроз два намотаја, чије су висине {H_n1} и {H_n2}, и спушта кроз хладњак висине {H_h} (слика {figure:loop}). "
    "Дно хладњака је за {h_1} изнад дна првог и за {h_2} изнад дна другог намотаја. У устаљеном стању уље излази из хладњака и улази у оба намотаја са температуром "
    "{theta_d}. На врху првог намотаја има температуру {theta_g1}, а на врху другог {theta_g2}. Одмах изнад сваког намотаја уље се меша, па одатле до уласка у "
    "хладњак има температуру {theta_gh}.",
    en="In a naturally cooled transformer the oil rises through two windings, of heights {H_n1} and {H_n2}, and descends through a cooler of height {H_h} (Figure "
    "{figure:loop}). The bottom of the cooler is {h_1} above that of the first winding and {h_2} above that of the second. In the steady state the oil "
    "leaves the cooler and enters both windings at {theta_d}. It reaches {theta_g1} at the top of the first winding and {theta_g2} at the top of the second. "
    "Just above each winding the oil mixes, and from there to the cooler's inlet it is at {theta_gh}.",
)
loop.describe_drive()
p.figure("loop", lambda: layout(("{H_n1}", "{h_1}", 5, 28), ("{H_n2}", "{h_2}", 8, 33)), in_statement=True, sr="Контуре струјања уља", en="The oil loops")


def contours(s):
    def one(k):
        height, lift, mixed = s[f"H_n{k}"], s[f"h_{k}"], s["theta_gh"]
        corners = {"A": (s["theta_d"], 0), "B": (s[f"theta_g{k}"], height), "C": (mixed, height), "D": (mixed, lift + s["H_h"]), "E": (s["theta_d"], lift)}
        return contour(corners, [(lift, f"{{h_{k}}}"), (height, f"{{H_n{k}}}"), (lift + s["H_h"], f"$h_{k} + H_h$")])

    return beside([one(1), one(2)], [("први намотај", "first winding"), ("други намотај", "second winding")])


p.figure(
    "contours",
    contours,
    sr="Густина уља: AB намотај, BC мешање, CD горње уље, DE хладњак, EA доње уље; висина $z$ мери се од дна намотаја",
    en="The oil's density: AB winding, BC mixing, CD top oil, DE cooler, EA bottom oil; the height $z$ is measured from the winding's bottom",
)
mixed = loop.lightening(
    "drho_h",
    "Δρ_h",
    theta_d,
    theta_gh,
    sr="Површина контуре зависи само од разлика густина, у којима се константа {rho_0:symbol} потире. Густина помешаног горњег уља мања је од густине доњег за",
    en="The area of a contour depends only on density differences, in which the constant {rho_0:symbol} cancels. The mixed top oil is less dense than the bottom oil by",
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
    own = loop.lightening(
        f"drho_{k}",
        f"Δρ_{k}",
        theta_d,
        theta_g,
        sr=f"На врху {sr} намотаја густина уља мања је него на дну за",
        en=f"At the top of the {en} winding the oil is less dense than at the bottom by",
    )
    p.equation(
        TSS,
        own * H_n / 2 + mixed * (h + loop.H_h - H_n) - mixed * loop.H_h / 2,
        sr=f"Површину контуре {sr} намотаја (слика {{figure:contours}}) чине троугао дуж намотаја и правоугаоник изнад њега, умањени за троугао дуж хладњака",
        en=f"The {en} contour's area (Figure {{figure:contours}}) is a triangle along the winding and a rectangle above it, less a triangle along the cooler",
    )
    p.ask(TSS)
    p.turn(h, theta_g, set=TSS)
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
