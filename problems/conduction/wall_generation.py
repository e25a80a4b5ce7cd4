from derive import Problem
from derive.sheet.figures import Layer, Side, plane_wall

p = Problem("wall-generation", sr="Двослојни зид са генерисањем топлоте", en="Two-layer wall with heat generation")
q_v = p.given("q_v", "1.5e6 W/m^3", vary=(0.8e6, 2e6, 0.1e6), sr="запреминска густина снаге", en="power generated per unit volume")
L_A = p.given("L_A", "50 mm", vary=(30, 60, 5), sr="дебљина слоја A", en="thickness of layer A")
L_B = p.given("L_B", "20 mm", vary=(10, 30, 5), sr="дебљина слоја B", en="thickness of layer B")
alpha = p.given("alpha", "1000 W/(m^2*K)", vary=(800, 2000, 100), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
lam_B = p.given("lam_B", "150 W/(m*K)", vary=(100, 200, 25), sr="топлотна проводност слоја B", en="thermal conductivity of layer B")
lam_A = p.given("lam_A", "75 W/(m*K)", vary=(45, 90, 15), sr="топлотна проводност слоја A", en="thermal conductivity of layer A")
theta_f = p.given("theta_f", "30 degC", vary=(15, 40, 5), sr="температура воде", en="water temperature")
x = p.coordinate("x", "mm")
A = p.function("theta_A", "degC", x, (0, L_A), sr="расподела температуре у слоју A", en="temperature profile in layer A")
B = p.function("theta_B", "degC", x, (L_A, L_A + L_B), sr="расподела температуре у слоју B", en="temperature profile in layer B")
theta_0 = p.unknown("theta_0", "degC", sr="температура изоловане површи", en="temperature of the insulated face")
theta_1 = p.unknown("theta_1", "degC", sr="температура додирне површи слојева", en="temperature of the interface")
theta_2 = p.unknown("theta_2", "degC", sr="температура хлађене површи", en="temperature of the cooled face")
q_s = p.unknown("q_s", "W/m^2", sr="површинска густина снаге", en="heat flux")

p.statement(
    sr="Раван зид на слици {figure:wall} чине два слоја. У слоју A, дебљине {L_A} и топлотне проводности {lam_A}, топлота се равномерно генерише "
       "запреминском густином снаге {q_v}, а његова спољашња површ је идеално топлотно изолована. Слој B, дебљине {L_B} и топлотне "
       "проводности {lam_B}, хлади се водом температуре {theta_f}, уз коефицијент преласка топлоте струјањем {alpha}. Стање је устаљено.",
    en="The plane wall in Figure {figure:wall} has two layers. Layer A, of thickness {L_A} and thermal conductivity {lam_A}, generates heat uniformly at a "
       "rate {q_v}, and its outer face is perfectly insulated. Layer B, of thickness {L_B} and thermal conductivity {lam_B}, is cooled by "
       "water at {theta_f} with a convection coefficient {alpha}. The state is steady.")
p.figure("wall", lambda: plane_wall(
    [Layer(["A", "{lam_A}, {q_v}"], 32, "heated", "{L_A}"), Layer(["B", "{lam_B}"], 15, "metal", "{L_B}")], left=Side("adiabatic"),
    right=Side("fluid", [("вода", "water"), "{alpha}, {theta_f}"]), faces=["{theta_0}", "{theta_1}", "{theta_2}"]),
    in_statement=True, sr="Двослојни зид", en="The two-layer wall")
p.equation(lam_A * A.slope(x, 2) + q_v, 0,
           sr="Температура зависи само од {x} и не мења се у времену, па температурна једначина за слој A гласи",
           en="The temperature depends on {x} alone and does not change in time, so the heat equation for layer A is")
p.equation(B.slope(x, 2), 0, sr="У слоју B нема извора топлоте", en="Layer B has no heat source")
p.condition(A.slope(0), 0, sr="Кроз изоловану површ топлота не пролази", en="No heat crosses the insulated face")
p.condition(lam_A * A.slope(L_A), lam_B * B.slope(L_A),
            sr="На додиру слојева једнаке су површинске густине снаге и температуре", en="Where the layers meet, the heat fluxes are equal and so are the temperatures")
p.condition(A(L_A), B(L_A))
p.condition(-lam_B * B.slope(L_A + L_B), alpha * (B(L_A + L_B) - theta_f),
            sr="Сва топлота доведена до хлађене површи струјањем прелази на воду", en="All the heat conducted to the cooled face passes to the water by convection")
p.equation(theta_0, A(0))
p.equation(theta_1, A(L_A))
p.equation(theta_2, B(L_A + L_B))
p.plot("profile", A, B, marks=[(0, theta_0), (L_A, theta_1), (L_A + L_B, theta_2)], sr="Расподела температуре у зиду", en="Temperature profile in the wall")
p.part(sr="Провера помоћу топлотних отпора", en="A check by thermal resistances")
p.equation(q_s, q_v * L_A, sr="Сва топлота генерисана у слоју A пролази кроз слој B", en="All the heat generated in layer A passes through layer B")
p.confirm(theta_2, theta_f + q_s / alpha, sr="Између хлађене површи и воде налази се само отпор струјања", en="Only the convection resistance lies between the cooled face and the water")
p.confirm(theta_1, theta_2 + q_s * L_B / lam_B, sr="До додирне површи додаје се пад температуре на отпору слоја B", en="The drop across the resistance of layer B leads on to the interface")
p.confirm(theta_0, theta_1 + q_s * L_A / (2 * lam_A),
          sr="У слоју A густина снаге линеарно расте од нуле до {q_s}, па пад температуре одговара половини његовог отпора",
          en="In layer A the flux grows linearly from zero to {q_s}, so the drop is that across half of its resistance")
p.ask(theta_0, theta_1, theta_2,
      sr="Одредити и скицирати расподелу температуре у зиду. Колико износе температуре {theta_0}, {theta_1} и {theta_2} његових површи?",
      en="Find and sketch the temperature profile in the wall. What are the temperatures {theta_0}, {theta_1} and {theta_2} of its faces?")
p.turn(q_v, alpha, L_A, set=theta_0)
p.turn(lam_B, set=theta_1)
