from derive import Problem

from ._room import Room

p = Problem("room-heating", sr="Загревање просторије", en="Heating a room")
room = Room(p)
theta_a1 = p.given("theta_a1", "5 degC", vary=(0, 10, 1), at_most=room.theta, sr="спољашња температура без ветра", en="outdoor temperature without wind")
theta_a2 = p.given("theta_a2", "-10 degC", vary=(-20, -5, 1), at_most=room.theta, sr="спољашња температура по ветру", en="outdoor temperature in the wind")
P_1 = p.unknown("P_1", "W", at_least=0, sr="снага загревања без ветра", en="heating power without wind")
P_2 = p.unknown("P_2", "W", at_least=0, sr="снага загревања по ветру", en="heating power in the wind")

p.statement(
    sr="Спољашњи су један зид дужине {a} и оба зида дужине {b} (слика {figure:plan}). Посматрају се два устаљена стања: а) напољу је температура {theta_a1} и нема ветра; "
       "б) напољу је температура {theta_a2} и сва три зида су изложена ветру.",
    en="One wall of length {a} and both walls of length {b} are outer walls (Figure {figure:plan}). Consider two steady states: a) the air outside is still and at "
       "{theta_a1}; b) it is at {theta_a2} and all three walls are in the wind.")
room.walls(2, ("спољашњи ваздух", "outdoor air"))
cases = (("1", room.alpha_p, theta_a1, P_1, ("а) Без ветра", "a) Without wind")), ("2", room.alpha_v, theta_a2, P_2, ("б) По ветру", "b) In the wind")))
for case, alpha, theta_a, P, heading in cases:
    p.part(sr=heading[0], en=heading[1])
    R_a, R_b = room.resistances(alpha, alpha, case,
                                sr=f"У сваком зиду редно су везани отпори унутрашњег струјања, изолације и спољашњег струјања, са коефицијентом {{{alpha.name}}}",
                                en=f"Each wall has in series the resistances of the inner convection, the insulation and the "
                                   f"outer convection, whose coefficient is {{{alpha.name}}}")
    R = p.unknown(f"R_{case}", "K/W", sr="укупни топлотни отпор", en="total thermal resistance")
    p.equation(1 / R, 1 / R_a + 2 / R_b, sr="Три зида су везана паралелно", en="The three walls are in parallel")
    p.equation(P, (room.theta - theta_a) / R, sr="Загревање надокнађује снагу која кроз њих одлази", en="The heating makes up for the power that leaves through them")
p.ask(P_1, P_2, sr="Одредити потребну снагу загревања у оба случаја.", en="Find the heating power needed in each case.")
p.turn(room.theta, theta_a1, set=P_1)
p.turn(room.theta, theta_a2, set=P_2)
