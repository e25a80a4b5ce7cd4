from sympy import Integral

from derive import Problem
from derive.heat.conduction import conducted_power, plane_resistance
from derive.heat.surfaces import natural_convection_coefficient
from derive.sheet.figures import Layer, Side, plane_wall

p = Problem("wall-three-layers", sr="Трослојни зид између уља и воде", en="Three-layer wall between oil and water")
share = p.given("share", "0.25", vary=(0.15, 0.4, 0.05), at_least=0, at_most=1, symbol="k", sr="удео снаге који прима уље", en="share of the power that goes to the oil")
q_v0 = p.given("q_v0", "250e3 W/m^3", vary=(150e3, 350e3, 25e3), sr="средња запреминска густина снаге", en="mean power per unit volume")
L_A = p.given("L_A", "30 mm", vary=(20, 40, 5), sr="дебљина слоја A", en="thickness of layer A")
L_B = p.given("L_B", "100 mm", vary=(80, 120, 10), sr="дебљина слоја B", en="thickness of layer B")
L_C = p.given("L_C", "30 mm", vary=(20, 40, 5), sr="дебљина слоја C", en="thickness of layer C")
lam_A = p.given("lam_A", "50 W/(m*K)", vary=(40, 60, 10), sr="топлотна проводност слоја A", en="thermal conductivity of layer A")
lam_B = p.given("lam_B", "75 W/(m*K)", vary=(60, 90, 15), sr="топлотна проводност слоја B", en="thermal conductivity of layer B")
lam_C = p.given("lam_C", "50 W/(m*K)", vary=(40, 60, 10), sr="топлотна проводност слоја C", en="thermal conductivity of layer C")
alpha_u = p.given("alpha_u", "300 W/(m^2*K)", vary=(250, 450, 50), sr="коефицијент преласка топлоте на уље", en="convection coefficient of the oil")
alpha_v0 = p.given("alpha_v0", "1000 W/(m^2*K)", vary=(800, 1200, 100), sr="коефицијент преласка топлоте при порасту од 20 K", en="convection coefficient at a rise of 20 K")
theta_v = p.given("theta_v", "30 degC", vary=(15, 35, 5), sr="температура воде", en="water temperature")
x = p.coordinate("x", "mm")
B = p.function("theta_B", "degC", x, (0, L_B), sr="расподела температуре у слоју B", en="temperature profile in layer B")
q_B = p.unknown("q_B", "W/m^2", sr="снага генерисана по јединици површине зида", en="power generated per unit area of the wall")
q_A = p.unknown("q_A", "W/m^2", at_least=0, sr="површинска густина снаге кроз слој A", en="heat flux through layer A")
q_C = p.unknown("q_C", "W/m^2", at_least=0, sr="површинска густина снаге кроз слој C", en="heat flux through layer C")
rise = p.unknown("rise", "K", at_least=0, sr="пораст температуре површи у односу на воду", en="temperature rise of the face above the water")
theta_3 = p.unknown("theta_3", "degC", sr="температура површи уз воду", en="temperature of the face in the water")
theta_2 = p.unknown("theta_2", "degC", sr="температура додира слојева B и C", en="temperature between layers B and C")
theta_1 = p.unknown("theta_1", "degC", sr="температура додира слојева A и B", en="temperature between layers A and B")
theta_0 = p.unknown("theta_0", "degC", sr="температура површи уз уље", en="temperature of the face in the oil")
theta_u = p.unknown("theta_u", "degC", sr="температура уља", en="oil temperature")
x_max = p.unknown("x_max", "mm", at_least=0, sr="положај најтоплије равни", en="position of the hottest plane")
theta_max = p.unknown("theta_max", "degC", sr="највиша температура слоја B", en="highest temperature in layer B")
q_v, alpha_v = 2 * q_v0 * x / L_B, natural_convection_coefficient(alpha_v0, rise)
p.maths("coefficient", alpha_v)

p.statement(
    sr="Раван зид на слици {figure:wall} чине слојеви A, B и C, дебљина {L_A}, {L_B} и {L_C} и топлотних проводности {lam_A}, {lam_B} и {lam_C}. Топлота се генерише само "
       "у слоју B, запреминском густином снаге $q_v(x) = 2 q_v0 x/L_B$, где је {q_v0}, а {x} се мери од додира са слојем A. Слој A хлади уље, уз коефицијент преласка топлоте "
       "{alpha_u}. Слој C хлади вода температуре {theta_v}, уз коефицијент $alpha_v$ = {coefficient}, где је {alpha_v0}, а {rise} разлика температура површи и воде. "
       "У устаљеном стању уље прима удео {share} укупне генерисане снаге.",
    en="The plane wall in Figure {figure:wall} has layers A, B and C, of thicknesses {L_A}, {L_B} and {L_C} and thermal conductivities {lam_A}, {lam_B} and {lam_C}. Only "
       "layer B generates heat, at a rate $q_v(x) = 2 q_v0 x/L_B$ per unit volume, with {q_v0} and {x} measured from layer A. Oil cools layer A with a convection coefficient "
       "{alpha_u}. Water at {theta_v} cools layer C with a coefficient $alpha_v$ = {coefficient}, where {alpha_v0} and {rise} is the temperature rise of the face above the water. "
       "In the steady state the oil takes a share {share} of all the power generated.")
p.figure("wall", lambda: plane_wall(
    [Layer(["A", "{lam_A}"], 13, "metal", "{L_A}"), Layer(["B", "{lam_B}, $q_v(x)$"], 36, "heated", "{L_B}"), Layer(["C", "{lam_C}"], 13, "metal", "{L_C}")],
    left=Side("fluid", [("уље", "oil"), "{alpha_u}, {theta_u}"]), right=Side("fluid", [("вода", "water"), "$alpha_v$, {theta_v}"]),
    faces=["{theta_0}", "{theta_1}", "{theta_2}", "{theta_3}"], origin=1), in_statement=True, sr="Трослојни зид", en="The three-layer wall")
p.equation(q_B, Integral(q_v, (x, 0, L_B)), sr="По јединици површине зида, у слоју B генерише се снага", en="Per unit area of the wall, layer B generates the power")
p.equation(q_A, share * q_B, sr="Удео {share} те снаге одлази кроз слој A ка уљу", en="The share {share} of it goes through layer A to the oil")
p.equation(q_C, (1 - share) * q_B, sr="Остатак одлази кроз слој C ка води", en="The rest goes through layer C to the water")
p.equation(q_C, alpha_v * rise, sr="Сва снага која прође кроз слој C струјањем прелази на воду", en="All the power that crosses layer C passes to the water by convection")
p.equation(theta_3, theta_v + rise)
p.equation(q_C, (theta_2 - theta_3) / plane_resistance(L_C, lam_C),
           sr="У слоју C нема извора топлоте, па се он понаша као топлотни отпор", en="Layer C has no heat source, so it acts as a thermal resistance")
p.equation(lam_B * B.slope(x, 2) + q_v, 0, sr="Температурна једначина за слој B гласи", en="The heat equation for layer B is")
p.condition(conducted_power(lam_B, 1, B.slope(L_B)), q_C,
            sr="На додиру са слојем C непрекидне су површинска густина снаге и температура", en="Where it meets layer C, the heat flux and the temperature are continuous")
p.condition(B(L_B), theta_2)
p.equation(theta_1, B(0))
p.equation(q_A, (theta_1 - theta_0) / plane_resistance(L_A, lam_A), sr="Ни у слоју A нема извора топлоте", en="Layer A has no heat source either")
p.equation(q_A, alpha_u * (theta_0 - theta_u), sr="Иста снага струјањем прелази на уље", en="The same power passes to the oil by convection")
p.equation(B.slope(x_max), 0, sr="Тамо где је температура највиша, њен извод је једнак нули", en="Where the temperature is highest, its derivative is zero")
p.equation(theta_max, B(x_max))
p.plot("profile", B, marks=[(0, theta_1), (x_max, theta_max), (L_B, theta_2)], sr="Расподела температуре у слоју B", en="Temperature profile in layer B")
p.ask(theta_3, theta_2, theta_1, theta_0, theta_u, x_max, theta_max,
      sr="Одредити температуру уља {theta_u} и температуре површи {theta_0}, {theta_1}, {theta_2} и {theta_3}. Где је слој B најтоплији и колика је ту температура?",
      en="Find the oil temperature {theta_u} and the face temperatures {theta_0}, {theta_1}, {theta_2} and {theta_3}. Where is layer B hottest, and how hot is it there?")
p.prefer(theta_u > theta_v)
p.turn(alpha_u, theta_v, set=theta_u)
p.turn(q_v0, set=theta_3)
p.turn(lam_C, set=theta_2)
