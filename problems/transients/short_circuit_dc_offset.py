from sympy import Integral, cos, exp, pi, sqrt

from derive import Problem, constant

from ._short_circuit import Conductor

p = Problem("short-circuit-dc-offset", sr="Кратак спој са једносмерном компонентом струје", en="Short circuit with a DC offset")
conductor = Conductor(p, at_least=0)
time, theta_0 = conductor.time, conductor.theta_0
theta_max = p.given(
    "theta_max",
    "180 degC",
    choose=[160, 180, 200],
    at_least=theta_0,
    symbol=("theta_doz", "theta_max"),
    sr="највиша дозвољена температура изолације",
    en="highest temperature allowed for the insulation",
)
rms = p.given("I", "9600 A", vary=(8000, 14000, 200), sr="ефективна вредност наизменичне компоненте", en="rms value of the AC component")
f = p.given("f", "50 Hz", sr="учестаност", en="frequency")
tau = p.given("tau", "100 ms", vary=(40, 160, 20), sr="временска константа једносмерне компоненте", en="time constant of the DC component")
t = p.given("t", "1 s", vary=(0.5, 1.2, 0.1), symbol=("t_ks", "t_sc"), sr="трајање кратког споја", en="duration of the fault")
R = p.unknown("R", "ohm/m", symbol="R'", sr="подужна електрична отпорност", en="electrical resistance per metre")
J_ac = p.unknown("J_ac", "A^2*s", sr="допринос наизменичне компоненте", en="share of the AC component")
J_mix = p.unknown("J_mix", "A^2*s", signed=True, symbol="J_m", sr="мешовити члан", en="mixed term")
J_dc = p.unknown("J_dc", "A^2*s", sr="допринос једносмерне компоненте", en="share of the DC component")
J = p.unknown("J", "A^2*s", sr="Џулов интеграл", en="Joule integral")
theta = p.unknown("theta", "degC", above=theta_0, sr="температура проводника у тренутку прекида струје", en="conductor's temperature when the fault is cleared")

p.equation(
    R,
    conductor.resistance((theta_0 + theta_max) / 2),
    sr="Отпорност једног метра проводника узима се на средњој температури",
    en="The resistance of one metre is taken at the mean temperature",
)
omega = p.group("omega", "rad/s", 2 * pi * f, sr="кружна учестаност", en="angular frequency")
alternating, direct = sqrt(2) * rms * cos(omega * time), rms * exp(-time / tau)
p.maths("current", p.coordinate("i", "A"), alternating + direct)
p.maths("angular", omega, 2 * pi * f)
p.statement(
    sr="Струја кратког споја је {current}, где је {angular}: наизменична компонента има ефективну вредност {I} и учестаност {f}, а једносмерна опада са временском константом "
    "{tau}. Заштита прекида струју после времена {t}. Отпорност сматрати сталном и израчунати је за средњу вредност почетне температуре проводника и највише дозвољене "
    "температуре изолације, {theta_max}.",
    en="The fault current is {current}, with {angular}: the AC component has an rms value {I} and a frequency {f}, and the DC component decays with a time constant {tau}. The "
    "protection clears the fault after a time {t}. Take the resistance as constant, at the mean of the initial temperature and the highest that the insulation allows, "
    "{theta_max}.",
)
p.note(
    sr="При сталној отпорности генерисана топлота сразмерна је Џуловом интегралу {J}, интегралу квадрата струје по времену. Квадрат збира две компоненте даје три члана.",
    en="With a constant resistance the heat generated is proportional to the Joule integral {J}, the integral of $i^2$ over time. Squaring the sum of two components gives three "
    "terms.",
)
p.equation(J_ac, Integral(alternating**2, (time, 0, t)), sr="Први потиче од наизменичне компоненте", en="The first comes from the AC component")
p.equation(
    J_mix, Integral(2 * alternating * direct, (time, 0, t)), sr="Други потиче од двоструког производа компонената", en="The second comes from twice the product of the components"
)
p.equation(J_dc, Integral(direct**2, (time, 0, t)), sr="Трећи потиче од једносмерне компоненте", en="The third comes from the DC component")
p.equation(J, J_ac + J_mix + J_dc, sr="Џулов интеграл је збир та три члана", en="The Joule integral is the sum of the three terms")
p.equation(conductor.C * (theta - theta_0), R * J, sr="Сва генерисана топлота акумулише се у бакру", en="All the heat generated is stored in the copper")
p.conclude(
    when=theta > theta_max,
    sr="Проводник достиже {theta:value}, више од дозвољених {theta_max:number}, па заштита мора деловати брже или пресек мора бити већи.",
    en="The conductor reaches {theta:value}, above the permitted {theta_max:number}, so the protection must act sooner or the section must be larger.",
)
p.conclude(
    when=theta <= theta_max,
    sr="Проводник достиже {theta:value}, што не прелази дозвољених {theta_max:number}, па изолација подноси овај кратак спој.",
    en="The conductor reaches {theta:value}, which is within the permitted {theta_max:number}, so the insulation withstands this fault.",
)
p.conclude(
    sr="Једносмерна компонента додаје топлоту углавном на почетку, па је утолико важнија уколико је кратак спој краћи.",
    en="The DC component adds its heat mostly at the start, so it matters more the shorter the fault is.",
)
p.ask(theta)
p.report(R, J)
p.prefer(theta > theta_max - constant("45 K"), theta < theta_max + constant("45 K"))
p.turn(rms, conductor.S, theta_0, set=theta)
