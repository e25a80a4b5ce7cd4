from derive import Problem

from ._short_circuit import Conductor

p = Problem("short-circuit-current", sr="Дозвољена струја кратког споја", en="Permissible short-circuit current")
conductor = Conductor(p, theta_0="80 degC")
theta_max = p.given("theta_max", "180 degC", choose=[140, 160, 180, 200, 250], above=conductor.theta_0, symbol=("theta_doz", "theta_max"),
                    sr="највиша дозвољена температура изолације", en="highest temperature allowed for the insulation")
t = p.given("t", "0.5 s", vary=(0.2, 1.5, 0.1), symbol=("t_ks", "t_sc"), sr="трајање кратког споја", en="duration of the fault")
current = p.unknown("I", "A", sr="највећа дозвољена струја кратког споја", en="largest permissible fault current")

p.statement(sr="Кратак спој траје време {t} и струја се током њега не мења. Она има највећу вредност при којој изолација не прелази дозвољену температуру {theta_max}.",
            en="The fault lasts a time {t}, during which the current does not change. It is the largest current that keeps the insulation within its "
               "permitted temperature {theta_max}.")
theta = conductor.fault(current, t)
p.limit(theta(t) <= theta_max, sr="Проводник је најтоплији у тренутку прекида струје", en="The conductor is hottest when the current is broken")
p.plot("curve", theta, marks=[(0, conductor.theta_0), (t, theta_max)],
       sr="Загревање проводника при највећој дозвољеној струји", en="Heating of the conductor at the largest permissible current")
p.ask(current)
p.turn(t, conductor.S, theta_max, conductor.theta_0, set=current)
