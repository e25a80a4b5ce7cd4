from derive import Problem
from derive.figures import beside

from ._thermosiphon import OilLoop, contour, layout

p = Problem("thermosiphon", symbolic=True, sr="Термосифонска сила", en="Thermosiphon drive")
loop = OilLoop(p)
H_h = loop.H_h
h_hn = p.given("h_hn", "0.6 m", vary=(0.3, 0.9, 0.1), at_least=0, sr="висина дна хладњака изнад дна намотаја", en="elevation of the cooler above the bottom of the winding")
H_n = p.given("H_n", "1.5 m", vary=(1.2, 1.8, 0.1), sr="висина намотаја", en="height of the winding")
theta_a = p.given("theta_a", "20 degC", vary=(10, 25, 5), sr="температура амбијента", en="ambient temperature")
theta_g0 = p.given("theta_g0", "35 degC", vary=(32, 44, 1), at_least=theta_a, sr="почетна температура уља изнад намотаја", en="initial oil temperature above the winding")
theta_d = p.given("theta_d", "56 degC", vary=(48, 60, 1), sr="температура доњег уља", en="bottom-oil temperature")
theta_g = p.given("theta_g", "78 degC", vary=(72, 85, 1), at_least=theta_d, sr="температура горњег уља", en="top-oil temperature")
TSS_start = p.unknown("TSS_start", "kg/m^2", at_least=0, symbol=("TSS_poč", "TSS_start"), sr="термосифонска сила по укључењу", en="thermosiphon drive just after switching on")
TSS_steady = p.unknown(
    "TSS_steady", "kg/m^2", at_least=0, symbol=("TSS_stac", "TSS_steady"), sr="термосифонска сила у устаљеном стању", en="thermosiphon drive in the steady state"
)

p.statement(
    sr="У трансформатору са природним струјањем уље се пење кроз намотај висине {H_n} и спушта кроз хладњак висине {H_h}, чије је дно за {h_hn} изнад дна намотаја "
    "(слика {figure:loop}). Непосредно по укључењу уље у хладњаку и на уласку у намотај још је на температури амбијента {theta_a}, а од врха намотаја до висине "
    "врха хладњака има температуру {theta_g0}. У устаљеном стању температура горњег уља је {theta_g}, а доњег {theta_d}.",
    en="In a naturally cooled transformer the oil rises through a winding of height {H_n} and descends through a cooler of height {H_h}, whose bottom is {h_hn} above "
    "that of the winding (Figure {figure:loop}). Just after switching on, the oil in the cooler and at the winding's inlet is still at the ambient temperature {theta_a}, "
    "while from the winding's top to the level of the cooler's top it is at {theta_g0}. In the steady state the top oil is at {theta_g} and the bottom oil at {theta_d}.",
)
loop.describe_drive()
p.figure("loop", lambda: layout(("{H_n}", "{h_hn}", 6, 30)), in_statement=True, sr="Контура струјања уља", en="The oil loop")
loop.require_cooler_above(H_n, h_hn)
LEVELS = [(0.6, "{h_hn}"), (1.5, "{H_n}"), (2.8, "$h_hn + H_h$")]
p.figure(
    "contours",
    lambda: beside(
        [contour({"A": (0, 0), "B": (1, 1.5), "C": (1, 2.8), "D": (0, 2.8)}, LEVELS[1:]), contour({"A": (0, 0), "B": (1, 1.5), "C": (1, 2.8), "D": (0, 0.6)}, LEVELS)],
        [("по укључењу", "after switching on"), ("устаљено стање", "steady state")],
    ),
    sr="Густина уља по висини $z$, мереној од дна намотаја: AB намотај, BC горње уље, CDA хладњак и доње уље",
    en="Oil density against the height $z$ above the bottom of the winding: AB winding, BC top oil, CDA cooler and bottom oil",
)
p.part(sr="Непосредно по укључењу", en="Just after switching on")
start = loop.lightening(
    "drho_start",
    ("Δρ_poč", "Δρ_start"),
    theta_a,
    theta_g0,
    sr="Ширина контуре је разлика густина хладног и загрејаног уља, у којој се константа {rho_0:symbol} потире",
    en="The width of the contour is the density difference between cold and warmed oil, in which the constant {rho_0:symbol} cancels",
)
p.equation(
    TSS_start,
    start * H_n / 2 + start * (h_hn + H_h - H_n),
    sr="Цео силазни стуб уља је хладан. Контуру (слика {figure:contours}) чине троугао дуж намотаја и правоугаоник изнад њега",
    en="The whole descending column is cold. The contour (Figure {figure:contours}) is a triangle along the winding and a rectangle above it",
)
p.part(sr="Устаљено стање", en="The steady state")
steady = loop.lightening(
    "drho_steady",
    "Δρ",
    theta_d,
    theta_g,
    sr="У устаљеном стању ширина контуре је разлика густина доњег и горњег уља",
    en="In the steady state the width of the contour is the density difference between bottom and top oil",
)
p.equation(
    TSS_steady,
    steady * H_n / 2 + steady * (h_hn + H_h - H_n) - steady * H_h / 2,
    sr="Уље се хлади дуж хладњака, па површину контуре (слика {figure:contours}) чине троугао дуж намотаја и правоугаоник изнад њега, умањени за троугао висине {H_h}",
    en="The oil cools on its way down, so the area (Figure {figure:contours}) is a triangle along the winding and a rectangle above it, less a triangle of height {H_h}",
)
p.ask(
    TSS_start,
    TSS_steady,
    sr="Нацртати обе контуре и одредити термосифонску силу непосредно по укључењу ({TSS_start}) и у устаљеном стању ({TSS_steady}).",
    en="Draw both contours, and find the thermosiphon drive just after switching on ({TSS_start}) and in the steady state ({TSS_steady}).",
)
p.turn(h_hn, theta_g, H_h, set=TSS_steady)
p.turn(theta_g0, set=TSS_start)
