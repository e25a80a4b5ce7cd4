from derive import Problem

from ._room import Room

p = Problem("room-heating-corner", sr="Загревање угаоне просторије", en="Heating a corner room")
room = Room(p)
theta_a = p.given("theta_a", "-10 degC", vary=(-20, 5, 1), at_most=room.theta, sr="спољашња температура", en="outdoor temperature")
R = p.unknown("R", "K/W", sr="укупни топлотни отпор", en="total thermal resistance")
P = p.unknown("P", "W", at_least=0, sr="снага загревања", en="heating power")

p.statement(
    sr="Спољашња су два зида (слика {figure:plan}): један дужине {a}, који је изложен ветру, и један дужине {b}, који је у заветрини. "
       "Температура спољашњег ваздуха је {theta_a}, а стање је устаљено.",
    en="There are two outer walls (Figure {figure:plan}): one of length {a}, which is in the wind, and one of length {b}, which is sheltered. "
       "The outdoor air is at {theta_a}, and the state is steady.")
room.walls(1, ("ветар", "wind"))
R_a, R_b = room.resistances(room.alpha_v, room.alpha_p,
                            sr="У сваком зиду редно су везани отпори унутрашњег струјања, изолације и спољашњег струјања; ветар делује само на први зид",
                            en="Each wall has in series the resistances of the inner convection, the insulation and the outer convection; only the first is in the wind")
p.equation(1 / R, 1 / R_a + 1 / R_b, sr="Два зида су везана паралелно", en="The two walls are in parallel")
p.equation(P, (room.theta - theta_a) / R, sr="Загревање надокнађује снагу која кроз њих одлази", en="The heating makes up for the power that leaves through them")
p.ask(P)
p.turn(room.d, theta_a, room.theta, room.lam, set=P)
