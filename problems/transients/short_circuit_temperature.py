from derive import Problem, constant

from ._short_circuit import Conductor

p = Problem("short-circuit-temperature", sr="Температура проводника после кратког споја", en="Conductor temperature after a short circuit")
conductor = Conductor(p)
I_1 = p.given("I_1", "9600 A", vary=(8000, 13000, 200), sr="струја кратког споја у првом случају", en="fault current in the first case")
t_1 = p.given("t_1", "1 s", vary=(0.5, 1, 0.1), sr="трајање кратког споја у првом случају", en="duration of the fault in the first case")
I_2 = p.given("I_2", "7600 A", vary=(6000, 7800, 200), sr="струја кратког споја у другом случају", en="fault current in the second case")
t_2 = p.given("t_2", "1.2 s", vary=(1.1, 2, 0.1), sr="трајање кратког споја у другом случају", en="duration of the fault in the second case")
theta_1 = p.unknown("theta_1", "degC", symbol=("theta_p1", "theta_f1"), sr="крајња температура у првом случају", en="final temperature in the first case")
theta_2 = p.unknown("theta_2", "degC", symbol=("theta_p2", "theta_f2"), sr="крајња температура у другом случају", en="final temperature in the second case")

p.statement(sr="Ефективна вредност струје током кратког споја се не мења. Заштита прекида а) струју {I_1} после времена {t_1}, б) струју {I_2} после времена {t_2}.",
            en="The rms current does not change during the fault. The protection interrupts (a) a current {I_1} after a time {t_1}, (b) a current {I_2} after a time {t_2}.")
curves = []
for case, serbian, english, current, duration, final in [("_1", "а", "a", I_1, t_1, theta_1), ("_2", "б", "b", I_2, t_2, theta_2)]:
    p.part(sr=f"Случај {serbian})", en=f"Case ({english})")
    curves.append(conductor.fault(current, duration, case))
    p.equation(final, curves[-1](duration), sr="Проводник је најтоплији у тренутку прекида струје", en="The conductor is hottest when the fault is cleared")
    p.prefer(final > conductor.theta_0 + constant("20 K"), final < constant("300 degC"))
p.plot("curves", *curves, marks=[(t_1, theta_1), (t_2, theta_2)], sr="Загревање проводника у оба случаја", en="Heating of the conductor in the two cases")
p.ask(theta_1, theta_2, sr="Колика је температура проводника у тренутку прекида струје у првом ({theta_1}), а колика у другом случају ({theta_2})?",
      en="What is the conductor's temperature when the fault is cleared, in the first case ({theta_1}) and in the second ({theta_2})?")
p.turn(I_1, t_1, conductor.theta_0, set=theta_1)
p.turn(t_2, set=theta_2)
