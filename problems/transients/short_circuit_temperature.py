from sympy import Max

from derive import Problem, constant

from ._short_circuit import Conductor

p = Problem("short-circuit-temperature", sr="Температура проводника после кратког споја", en="Conductor temperature after a short circuit")
conductor = Conductor(p)
I_1 = p.given("I_1", "9600 A", vary=(8000, 13000, 200), sr="струја кратког споја [[I_1 and I_2: у првом случају]]", en="fault current [[I_1 and I_2: in the first case]]")
t_1 = p.given("t_1", "1 s", vary=(0.5, 1, 0.1), sr="трајање кратког споја [[I_1 and I_2: у првом случају]]", en="duration of the fault [[I_1 and I_2: in the first case]]")
I_2 = p.given("I_2", "7600 A", vary=(6000, 7800, 200), sr="струја кратког споја [[I_1 and I_2: у другом случају]]", en="fault current [[I_1 and I_2: in the second case]]")
t_2 = p.given("t_2", "1.2 s", vary=(1.1, 2, 0.1), sr="трајање кратког споја [[I_1 and I_2: у другом случају]]", en="duration of the fault [[I_1 and I_2: in the second case]]")
theta_1 = p.unknown(
    "theta_1", "degC", symbol=("theta_p1", "theta_f1"), sr="крајња температура [[I_1 and I_2: у првом случају]]", en="final temperature [[I_1 and I_2: in the first case]]"
)
theta_2 = p.unknown(
    "theta_2", "degC", symbol=("theta_p2", "theta_f2"), sr="крајња температура [[I_1 and I_2: у другом случају]]", en="final temperature [[I_1 and I_2: in the second case]]"
)

p.statement(
    sr="Ефективна вредност струје током кратког споја се не мења. Заштита прекида [[I_1 and I_2: а)]] [[I_1: струју {I_1} после времена {t_1}]] [[I_1 and I_2: , б)]] [[I_2: "
    "струју {I_2} после времена {t_2}]].",
    en="The rms current does not change during the fault. The protection interrupts [[I_1 and I_2: (a)]] [[I_1: a current {I_1} after a time {t_1}]] [[I_1 and I_2: , (b)]] "
    "[[I_2: a current {I_2} after a time {t_2}]].",
)
p.statement(case=[theta_1, theta_2], sr="Изолација подноси највише $180$ °C.", en="The insulation withstands at most $180$ °C.")
LIMIT = constant("180 degC")
J = p.coordinate("J", "kA^2*s")
J_1, J_2 = (p.unknown(f"J_{case}", "A^2*s", sr="Џулов интеграл", en="Joule integral") for case in "12")
heating = p.function("heating", "degC", J, (0, Max(J_1, J_2)), symbol="theta", sr="температура проводника", en="temperature of the conductor")
p.coordinate("R", "ohm/m", symbol="R'")
p.equation(
    conductor.C * heating.slope(J),
    conductor.resistance(heating(J)).expression,
    sr="Губици за време $dtime$ загреју проводник за $dtheta$, па је $C dtheta = R I^2 dtime$, где подужна отпорност $R$ расте са температуром {heating}. Струја и време јављају "
    "се само кроз Џулов интеграл $J = I^2 time$, па уз $dJ = I^2 dtime$ за сваку струју важи иста једначина",
    en="The loss in a time $dtime$ warms the conductor by $dtheta$, so $C dtheta = R I^2 dtime$, where the resistance per metre $R$ grows with the temperature {heating}. Current "
    "and time enter only through the Joule integral $J = I^2 time$, so with $dJ = I^2 dtime$ one equation holds for any current",
)
p.condition(heating(0), conductor.theta_0, sr="Почетни услов је температура при настанку кратког споја", en="The initial condition is the temperature when the fault begins")
for serbian, english, current, duration, joule, final in [("а", "a", I_1, t_1, J_1, theta_1), ("б", "b", I_2, t_2, J_2, theta_2)]:
    p.part(sr=f"Случај {serbian})", en=f"Case ({english})")
    p.equation(joule, current**2 * duration, sr="До прекида струје Џулов интеграл достигне", en="By the time that the fault is cleared, the Joule integral is")
    p.equation(final, heating(joule), sr="Проводник је тада најтоплији", en="The conductor is then at its hottest")
    p.prefer(final > conductor.theta_0 + constant("20 K"), final < constant("300 degC"))
    result = f"{{{final.name}:value}}"
    p.conclude(
        when=final <= LIMIT,
        case=[theta_1, theta_2],
        sr=f"У случају {serbian}) проводник достиже {result}, што изолација подноси.",
        en=f"In case ({english}) the conductor reaches {result}, which the insulation withstands.",
    )
    p.conclude(
        when=final > LIMIT,
        case=[theta_1, theta_2],
        sr=f"У случају {serbian}) проводник достиже {result}, више него што изолација подноси.",
        en=f"In case ({english}) the conductor reaches {result}, more than the insulation withstands.",
    )
p.plot("curves", heating, marks=[(J_1, theta_1), (J_2, theta_2)], sr="Оба случаја леже на истој кривој загревања", en="Both cases lie on one heating curve")
p.conclude(
    sr="Струја и трајање утичу само преко производа $I^2 t$, а температура расте све брже, јер топлији бакар има већу отпорност.",
    en="Current and duration matter only through the product $I^2 t$, and the temperature rises ever faster because hotter copper has more resistance.",
)
p.ask(
    theta_1,
    theta_2,
    sr="Колика је температура проводника у тренутку прекида струје у првом ({theta_1}), а колика у другом случају ({theta_2})?",
    en="What is the conductor's temperature when the fault is cleared, in the first case ({theta_1}) and in the second ({theta_2})?",
)
p.turn(I_1, t_1, conductor.theta_0, set=theta_1)
p.turn(t_2, set=theta_2)
