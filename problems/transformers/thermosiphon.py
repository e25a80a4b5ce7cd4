from sympy import Integral

from derive import Problem
from derive.figures import beside

from ._thermosiphon import OilLoop, contour, layout

p = Problem("thermosiphon", symbolic=True, sr="Термосифонска сила", en="Thermosiphon drive")
loop = OilLoop(p)
H_h, z, density = loop.H_h, loop.z, loop.density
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
    sr="У трансформатору са природним струјањем уље се пење кроз намотај висине {H_n} и спушта кроз хладњак висине {H_h}, чије је дно за {h_hn} изнад дна намотаја (слика "
    "{figure:loop}). [[TSS_start: Непосредно по укључењу уље у хладњаку и на уласку у намотај још је на температури амбијента {theta_a}, а од врха намотаја до висине врха "
    "хладњака има температуру {theta_g0}.]] У устаљеном стању температура горњег уља је {theta_g}, а доњег {theta_d}.",
    en="In a naturally cooled transformer the oil rises through a winding of height {H_n} and descends through a cooler of height {H_h}, whose bottom is {h_hn} above that of "
    "the winding (Figure {figure:loop}). [[TSS_start: Just after switching on, the oil in the cooler and at the winding's inlet is still at the ambient temperature {theta_a}, "
    "while from the winding's top to the level of the cooler's top it is at {theta_g0}.]] In the steady state the top oil is at {theta_g} and the bottom oil at {theta_d}.",
)
loop.describe_drive()
p.figure("loop", lambda: layout(("{H_n}", "{h_hn}", 6, 30)), in_statement=True, sr="Контура струјања уља", en="The oil loop")
loop.require_cooler_above(H_n, h_hn)
LEVELS = [(0.6, "{h_hn}"), (1.5, "{H_n}"), (2.8, "$h_hn + H_h$")]
STATES = {
    "TSS_start": ({"A": (0, 0), "B": (1, 1.5), "C": (1, 2.8), "D": (0, 2.8)}, LEVELS[1:], [(0, "{theta_a}"), (1, "{theta_g0}")], ("по укључењу", "after switching on")),
    "TSS_steady": ({"A": (0, 0), "B": (1, 1.5), "C": (1, 2.8), "D": (0, 0.6)}, LEVELS, [(0, "{theta_d}"), (1, "{theta_g}")], ("устаљено стање", "steady state")),
}


def diagrams(solution, of_density):
    """For both states, or for the one that a turned question is about."""
    states = [state for name, state in STATES.items() if name in solution.amounts] or list(STATES.values())
    return beside([contour(corners, levels, of_density, () if of_density else ends) for corners, levels, ends, _ in states], [title for *_, title in states])


p.note(
    sr="Прво се црта температура уља по висини (слика {figure:temperatures}). [[TSS_start: Намотај се загреје брзо, а уље има велики топлотни капацитет и креће се споро, па по "
    "укључењу топло уље још није стигло у хладњак.]] Густина линеарно опада са температуром, па је њен дијаграм слика у огледалу дијаграма температуре.",
    en="First draw the oil's temperature against height (Figure {figure:temperatures}). [[TSS_start: The winding heats up quickly, but the oil has a large heat capacity and "
    "moves slowly, so just after switching on the warm oil has not yet reached the cooler.]] Density falls linearly with temperature, so its diagram is the mirror image of that "
    "of temperature.",
)
p.figure(
    "temperatures",
    lambda solution: diagrams(solution, of_density=False),
    sr="Температура уља по висини $z$, мереној од дна намотаја: AB намотај, BC горње уље, CDA хладњак и доње уље",
    en="Oil temperature against the height $z$ above the bottom of the winding: AB winding, BC top oil, CDA cooler and bottom oil",
)
loop.explain_drive()
p.figure(
    "contours",
    lambda solution: diagrams(solution, of_density=True),
    sr="Густина уља по висини; осенчена површина је термосифонска сила",
    en="Oil density against height; the shaded area is the thermosiphon drive",
)
m_n0, m_n = (p.unknown(name, "kg/m^2", sr="маса уља у намотају по јединици пресека", en="mass of oil in the winding per unit section") for name in ("m_n0", "m_n"))
m_h = p.unknown("m_h", "kg/m^2", sr="маса уља у хладњаку по јединици пресека", en="mass of oil in the cooler per unit section")
above_winding = h_hn + H_h - H_n

p.part(sr="Непосредно по укључењу", en="Just after switching on")
p.equation(
    m_n0,
    Integral(density(theta_a + (theta_g0 - theta_a) * z / H_n), (z, 0, H_n)),
    sr="Дуж намотаја (AB) температура линеарно расте од {theta_a} до {theta_g0}, па је маса уља у њему",
    en="Along the winding (AB) the temperature grows linearly from {theta_a} to {theta_g0}, so the mass of its oil is",
)
p.equation(
    TSS_start,
    density(theta_a) * (h_hn + H_h) - m_n0 - density(theta_g0) * above_winding,
    sr="Цео силазни стуб (DA) још је на температури амбијента. Од његове масе одузимају се масе уља у намотају и изнад њега (BC), при чему се {rho_0:symbol} потире",
    en="The whole sinking column (DA) is still at the ambient temperature. From its mass take those of the oil in the winding and above it (BC); {rho_0:symbol} cancels",
)

p.part(sr="Устаљено стање", en="The steady state")
p.equation(
    m_n,
    Integral(density(theta_d + (theta_g - theta_d) * z / H_n), (z, 0, H_n)),
    sr="Уље се дуж намотаја (AB) греје од {theta_d} до {theta_g}, па је његова маса",
    en="The oil warms from {theta_d} to {theta_g} along the winding (AB), so its mass is",
)
p.equation(
    m_h,
    Integral(density(theta_d + (theta_g - theta_d) * z / H_h), (z, 0, H_h)),
    sr="Исти распон температура има уље у хладњаку (CD), где се $z$ мери од његовог дна",
    en="The oil in the cooler (CD), with $z$ counted from its bottom, spans the same temperatures",
)
p.equation(
    TSS_steady,
    m_h + density(theta_d) * h_hn - m_n - density(theta_g) * above_winding,
    sr="Силазни стуб чине уље у хладњаку и доње уље (DA), а узлазни уље у намотају и горње уље (BC). У разлици њихових маса {rho_0:symbol} се потире",
    en="The sinking column is the oil in the cooler and the bottom oil (DA); the rising one is that in the winding and the top oil (BC). In the difference of their masses "
    "{rho_0:symbol} cancels",
)
p.conclude(
    sr="По укључењу сила износи {TSS_start:value}, а у устаљеном стању {TSS_steady:value}.",
    en="The drive is {TSS_start:value} just after switching on, and {TSS_steady:value} in the steady state.",
)
p.conclude(
    claim=abs(TSS_steady - loop.beta * (theta_g - theta_d) * (h_hn + H_h / 2 - H_n / 2)) <= 1e-9 * TSS_steady,
    sr="У устаљеном стању сила је сразмерна разлици температура горњег и доњег уља и висини средине хладњака изнад средине намотаја, па се хладњак поставља што више.",
    en="In the steady state the drive is proportional to the difference between top and bottom oil, and to the height of the cooler's middle above the winding's middle, which "
    "is why coolers are mounted high.",
)
p.ask(
    TSS_start,
    TSS_steady,
    sr="Нацртати обе контуре и одредити термосифонску силу непосредно по укључењу ({TSS_start}) и у устаљеном стању ({TSS_steady}).",
    en="Draw both contours, and find the thermosiphon drive just after switching on ({TSS_start}) and in the steady state ({TSS_steady}).",
)
p.turn(h_hn, theta_g, H_h, set=TSS_steady)
p.turn(theta_g0, set=TSS_start)
