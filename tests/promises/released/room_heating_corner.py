from derive import Problem

from ._room import Room

p = Problem("room-heating-corner", sr="Загревање угаоне просторије", en="Heating a corner room")
room = Room(p)
theta_a = p.given("theta_a", "-10 degC", vary=(-20, 5, 1), at_most=room.theta, sr="спољашња температура", en="outdoor temperature")
R = p.unknown("R", "K/W", sr="укупни топлотни отпор", en="total thermal resistance")
P = p.unknown("P", "W", at_least=0, sr="снага загревања", en="heating power")

p.statement(
    sr="Просторија има два спољашња зида (слика {figure:plan}): један дужине {a}, који је изложен ветру, и један дужине {b}, који је у заветрини. "
       "Температура спољашњег ваздуха је {theta_a}, а стање је устаљено.",
    en="The room has two outer walls (Figure {figure:plan}): one of length {a}, which is exposed to wind, and one of length {b}, which is sheltered. "
       "The outdoor air is at {theta_a}, and conditions are steady.")
room.walls(1, ("ветар", "wind"))
R_a, R_b = room.resistances(room.alpha_v, room.alpha_p,
                            sr="Отпор сваког зида је збир отпора изолације и отпора преласку топлоте са обе њене стране; ветру је изложен само зид дужине {a}",
                            en="Each wall has three resistances in series, the insulation and convection on either side of it; only the wall of length {a} is exposed to wind")
p.equation(1 / R, 1 / R_a + 1 / R_b, sr="Отпори два зида везани су паралелно", en="The resistances of the two walls are in parallel")
p.equation(P, (room.theta - theta_a) / R, sr="Снага загревања једнака је снази губитака кроз зидове", en="The heating power equals the heat loss through the walls")
p.ask(P)
p.turn(room.d, theta_a, room.theta, room.lam, set=P)
