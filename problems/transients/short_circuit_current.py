from sympy import Integral

from derive import Problem, constant

from ._short_circuit import Conductor

p = Problem("short-circuit-current", sr="Дозвољена струја кратког споја", en="Permissible short-circuit current")
conductor = Conductor(p, theta_0="80 degC")
theta_max = p.given(
    "theta_max",
    "180 degC",
    choose=[140, 160, 180, 200, 250],
    above=conductor.theta_0,
    symbol=("theta_doz", "theta_max"),
    sr="највиша дозвољена температура изолације",
    en="highest temperature allowed for the insulation",
)
t = p.given("t", "0.5 s", vary=(0.2, 1.5, 0.1), symbol=("t_ks", "t_sc"), sr="трајање кратког споја", en="duration of the fault")
current = p.unknown("I", "A", sr="[[find I or find theta_max: највећа дозвољена]] струја кратког споја", en="[[find I or find theta_max: largest permissible]] fault current")

p.statement(
    sr="Заштита прекида кратак спој после времена {t}, а ефективна вредност струје до тада се не мења. Температура изолације не сме прећи {theta_max}.",
    en="The protection clears the fault after a time {t}, and until then the rms current is constant. The temperature of the insulation must not exceed {theta_max}.",
)
C, sigma_20, S, alpha_Cu, theta_0 = conductor.C, conductor.sigma_20, conductor.S, conductor.alpha_Cu, conductor.theta_0
theta = p.coordinate("passing", "degC", symbol="theta")
J_max = p.unknown("J_max", "A^2*s", symbol=("J_doz", "J_max"), sr="дозвољени Џулов интеграл", en="permissible Joule integral")

p.maths("resistance", p.coordinate("R", "ohm/m", symbol="R'"), conductor.resistance(theta).expression)
p.note(
    sr="Губици за време $dtime$ загреју проводник за $dpassing$, па је $R I^2 dtime = C dpassing$. Подужна отпорност {resistance} при томе расте, па се не сме узети као стална. "
    "Зато се променљиве раздвајају: $I^2 dtime = C dpassing/R$.",
    en="The loss in a time $dtime$ warms the conductor by $dpassing$, so $R I^2 dtime = C dpassing$. The resistance per metre {resistance} grows meanwhile, and cannot be taken as "
    "constant. So separate the variables: $I^2 dtime = C dpassing/R$.",
)
p.equation(
    J_max,
    C * sigma_20 * S * Integral(1 / (1 + alpha_Cu * (theta - constant("20 degC"))), (theta, theta_0, theta_max)),
    sr="Интеграл десне стране, од почетне до дозвољене температуре, зависи само од проводника. То је највећи Џулов интеграл који он подноси",
    en="The integral of the right side, from the initial temperature to the permitted one, depends on the conductor alone. It is the largest Joule integral that it withstands",
)
p.limit(
    current**2 * t <= J_max,
    sr="Струја је стална, па је интеграл леве стране $I^2 t$, и он не сме прећи ту вредност",
    en="The current is constant, so the left side integrates to $I^2 t$, which must not exceed that value",
)
p.part(sr="Допуна: ток загревања", en="A supplement: the course of the heating")
p.plot(
    "curve",
    conductor.fault(current, t),
    marks=[(0, theta_0), (t, theta_max)],
    sr="Загревање проводника при највећој дозвољеној струји",
    en="Heating of the conductor at the largest permissible current",
)
p.conclude(sr="Током {t:number} проводник подноси струју до {I:value}.", en="For {t:number} the conductor withstands a current of up to {I:value}.")
p.conclude(
    sr="Загревање зависи само од производа $I^2 t$, па четири пута бржа заштита дозвољава двоструку струју.",
    en="The heating depends only on the product $I^2 t$, so protection four times as fast allows twice the current.",
)
p.ask(current)
p.turn(t, conductor.S, theta_max, conductor.theta_0, set=current)
