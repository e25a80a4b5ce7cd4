from sympy import Integral, Limit, pi

from derive import Problem
from derive.figures import Layer, concentric
from derive.heat.conduction import plane_resistance
from derive.heat.surfaces import convection_resistance

from ._copper import resistance_at_limit, round_conductor

p = Problem("conductor-in-oil", sr="Изоловани проводник у уљу", en="Insulated conductor in oil")
rho_20 = p.given("rho_20", "1.7e-8 ohm*m", sr="специфична електрична отпорност бакра на 20 °C", en="resistivity of copper at 20 °C")
alpha_Cu = p.given("alpha_Cu", "3.9e-3 1/K", at_least=0, sr="температурни коефицијент отпорности", en="temperature coefficient of resistance")
S = p.given("S", "263.25 mm^2", choose=[150, 185, 240, 263.25, 300, 400], sr="попречни пресек бакра", en="copper cross-section")
lam = p.given("lam", "0.15 W/(m*K)", vary=(0.12, 0.2, 0.01), sr="топлотна проводност папира", en="thermal conductivity of the paper")
delta_1 = p.given("delta_1", "1 mm", vary=(0.5, 1.5, 0.25), at_least=0, sr="прва дебљина изолације", en="first thickness of the insulation")
delta_2 = p.given("delta_2", "4 mm", vary=(2, 4, 0.5), at_least=0, sr="друга дебљина изолације", en="second thickness of the insulation")
alpha_n = p.given("alpha_n", "65 W/(m^2*K)", vary=(50, 90, 5), sr="коефицијент преласка топлоте при природном струјању", en="coefficient of natural convection")
alpha_f = p.given("alpha_f", "300 W/(m^2*K)", vary=(200, 400, 50), sr="коефицијент преласка топлоте при принудном струјању", en="coefficient of forced convection")
theta_u = p.given("theta_u", "60 degC", vary=(50, 75, 5), sr="температура уља", en="oil temperature")
theta_max = p.given("theta_max", "110 degC", vary=(100, 120, 5), above=theta_u, sr="највиша дозвољена температура изолације", en="highest permissible insulation temperature")
D = p.unknown("D_Cu", "mm", sr="пречник проводника", en="diameter of the conductor")
r, delta = p.coordinate("r", "mm"), p.coordinate("delta", "mm")
R_c = p.function("R_c", "m*K/W", delta, (0, delta_2), symbol="R'_c", sr="подужни отпор цилиндричног слоја", en="resistance of one metre of a cylindrical layer")

p.statement(
    sr="Округли бакарни проводник попречног пресека {S} изолован је папиром топлотне проводности {lam} и потопљен у уље температуре {theta_u}. Специфична електрична отпорност "
    "бакра на 20 °C је {rho_20} и линеарно расте са температуром, уз коефицијент {alpha_Cu}. Температура изолације не сме да пређе {theta_max}. Дебљина изолације је "
    "{delta_1} или {delta_2}, а уље струји природно ({alpha_n}) или принудно ({alpha_f}). Бакар је изотермички. Изолацију сматрати равним зидом чија је површина "
    "једнака површини бакра, а прелазак топлоте на уље рачунати са њене стварне спољашње површи.",
    en="A round copper conductor of cross-section {S} is insulated with paper of thermal conductivity {lam} and immersed in oil at {theta_u}. The resistivity of copper is "
    "{rho_20} at 20 °C and rises linearly with temperature, with a coefficient {alpha_Cu}. The temperature of the insulation must not exceed {theta_max}. Its thickness is "
    "either {delta_1} or {delta_2}, and the convection is either natural ({alpha_n}) or forced ({alpha_f}). The copper is isothermal. Treat the insulation as a plane wall "
    "with the surface area of the copper, but use its true outer surface for convection.",
)
p.figure(
    "section",
    lambda: concentric(
        [Layer(("бакар", "copper"), 9, "metal", "{D_Cu}"), Layer(("папир, {lam}", "paper, {lam}"), 4, "insulation", "$D_Cu + 2 delta$")],
        outside=("уље, {theta_u}", "oil, {theta_u}"),
        outside_fill="fluid",
    ),
    sr="Пресек проводника",
    en="Section of the conductor",
)
round_conductor(p, S, D)
R_Cu = resistance_at_limit(p, rho_20, alpha_Cu, S, theta_max)
p.part(sr="Топлотни отпор изолације", en="Thermal resistance of the insulation")
p.equation(
    R_c(delta),
    Integral(1 / (2 * pi * lam * r), (r, D / 2, D / 2 + delta)),
    sr="Кроз сваки цилиндар полупречника {r} у изолацији пролази иста снага. По Фуријеовом закону, слој дебљине $dr$ има подужни отпор $dr/(2 pi lam r)$, а ти слојеви су "
    "везани редно",
    en="The same power crosses every cylinder of radius {r} in the insulation. By Fourier's law, one metre of a layer $dr$ thick has the resistance $dr/(2 pi lam r)$, "
    "and these layers are in series",
)
p.confirm(
    Limit(R_c(delta) / delta, delta, 0),
    plane_resistance(1, lam, pi * D),
    sr="За танак слој је $ln(1 + 2 delta/D_Cu)$ приближно $2 delta/D_Cu$, па отпор по јединици дебљине тежи отпору равног зида ширине $pi D_Cu$",
    en="For a thin layer $ln(1 + 2 delta/D_Cu)$ approaches $2 delta/D_Cu$, so the resistance per unit thickness tends to that of a plane wall of width $pi D_Cu$",
)
paper = {case: p.unknown(f"R_p{case}", "m*K/W", at_least=0, symbol=f"R'_p{case}", sr="подужни отпор папира", en="resistance of the paper per metre") for case in "12"}
p.equation(
    paper["1"],
    plane_resistance(delta_1, lam, pi * D),
    sr="Рачунат као раван зид, папир дебљине {delta_1} има подужни отпор",
    en="Taken as a plane wall, one metre of paper of thickness {delta_1} has the resistance",
)
p.equation(paper["2"], plane_resistance(delta_2, lam, pi * D), sr="Подужни отпор папира дебљине {delta_2} износи", en="For the thickness {delta_2} the paper's resistance is")
p.part(sr="Дозвољене струје", en="The permissible currents")
rows = []
for flow, alpha, (sr, en) in (("n", alpha_n, ("природно", "natural")), ("f", alpha_f, ("принудно", "forced"))):
    for case, thickness in (("1", delta_1), ("2", delta_2)):
        R = p.unknown(f"R_{case}{flow}", "m*K/W", symbol=f"R'_{case}{flow}", sr="укупни подужни топлотни отпор", en="total thermal resistance per metre")
        current = p.unknown(
            f"I_{case}{flow}", "A", sr=f"дозвољена струја за дебљину {{delta_{case}}} и {sr} струјање",
            en=f"permissible current for the thickness {{delta_{case}}} and {en} convection",
        )
        p.equation(
            R,
            paper[case] + convection_resistance(alpha, pi * (D + 2 * thickness)),
            sr=f"За дебљину {{delta_{case}}} и {sr} струјање, отпор папира и отпор преласку топлоте на уље у збиру дају",
            en=f"For the thickness {{delta_{case}}} and {en} convection, the resistances of the paper and of convection add up to",
        )
        p.equation(R_Cu * current**2, (theta_max - theta_u) / R, sr="Кроз тај отпор одводе се сви Џулови губици", en="All the Joule loss flows through this resistance")
        p.ask(
            current,
            sr="Одредити највећу дозвољену једносмерну струју у сва четири случаја. Извести и тачан израз за отпор изолације и показати да за танак слој прелази у "
            "израз за раван зид.",
            en="Find the largest permissible direct current in all four cases. "
            "Also derive the exact thermal resistance of the insulation, and show that for a thin layer it reduces to that of a plane wall.",
        )
        rows.append([(sr, en), thickness, paper[case], R, current])
p.table(
    [("Струјање", "Convection"), ("Дебљина", "Thickness"), ("Отпор папира", "Paper resistance"), ("Укупни отпор", "Total resistance"), ("Струја", "Current")],
    *rows,
    sr="Дозвољена струја у четири случаја",
    en="The permissible current in the four cases",
)
p.turn(theta_u, alpha_n, set=p["I_1n"])
p.turn(lam, theta_max, set=p["I_2f"])
