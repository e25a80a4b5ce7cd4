from derive import Problem

from ._room import Room

p = Problem("room-heating", sr="Загревање просторије", en="Heating a room")
room = Room(p)
theta_a1 = p.given("theta_a1", "5 degC", vary=(0, 10, 1), at_most=room.theta, sr="спољашња температура без ветра", en="outdoor temperature without wind")
theta_a2 = p.given("theta_a2", "-10 degC", vary=(-20, -5, 1), at_most=room.theta, sr="спољашња температура по ветру", en="outdoor temperature with wind")
P_1 = p.unknown("P_1", "W", at_least=0, sr="снага загревања без ветра", en="heating power without wind")
P_2 = p.unknown("P_2", "W", at_least=0, sr="снага загревања по ветру", en="heating power with wind")

p.statement(
    sr="Просторија има три спољашња зида (слика {figure:plan}): један дужине {a} и два дужине {b}. Посматрају се два устаљена стања: "
       "а) напољу је температура {theta_a1} и нема ветра; б) напољу је температура {theta_a2} и сва три зида су изложена ветру.",
    en="The room has three outer walls (Figure {figure:plan}): one of length {a} and two of length {b}. Consider two steady states: (a) the air outside is still and at "
       "{theta_a1}; (b) it is at {theta_a2} and all three walls are exposed to wind.")
room.walls(2, ("спољашњи ваздух", "outdoor air"))
cases = (("1", room.alpha_p, theta_a1, P_1, ("а) Без ветра", "(a) Without wind")), ("2", room.alpha_v, theta_a2, P_2, ("б) По ветру", "(b) With wind")))
for case, alpha, theta_a, P, heading in cases:
    p.part(sr=heading[0], en=heading[1])
    R_a, R_b = room.resistances(alpha, alpha, case,
                                sr="Отпор сваког зида је збир отпора преласку топлоте са унутрашње стране, отпора изолације и отпора преласку топлоте са спољашње стране, "
                                   f"где је коефицијент {{{alpha.name}}}",
                                en=f"Each wall has three resistances in series: convection inside, the insulation, and convection outside, with the coefficient {{{alpha.name}}}")
    R = p.unknown(f"R_{case}", "K/W", sr="укупни топлотни отпор", en="total thermal resistance")
    p.equation(1 / R, 1 / R_a + 2 / R_b, sr="Отпори три зида везани су паралелно", en="The resistances of the three walls are in parallel")
    p.equation(P, (room.theta - theta_a) / R, sr="Снага загревања једнака је снази губитака кроз зидове", en="The heating power equals the heat loss through the walls")
p.ask(P_1, P_2, sr="Одредити потребну снагу загревања у оба случаја.", en="Find the heating power needed in each case.")
p.turn(room.theta, theta_a1, set=P_1)
p.turn(room.theta, theta_a2, set=P_2)
