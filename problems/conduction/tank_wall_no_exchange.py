from sympy import Integral

from derive import Problem, constant
from derive.figures import Node, network

from ._tank import TankWall

p = Problem("tank-wall-no-exchange", sr="Зид суда без размене топлоте са уљем", en="Tank wall that exchanges no heat with the oil")
q_v0 = p.given("q_v0", "80e3 W/m^3", vary=(60e3, 140e3, 10e3), at_least=0, sr="највећа запреминска густина губитака", en="peak loss per unit volume")
wall = TankWall(p, q_v0)
theta_u = p.unknown("theta_u", "degC", sr="температура уља", en="oil temperature")

p.statement(
    sr="Зид је и изнутра офарбан и у додиру је са уљем, чија је температура таква да између уља и зида нема размене топлоте.",
    en="On the inside the painted wall is in contact with oil, whose temperature is such that no heat passes between the oil and the wall.",
)
p.note(
    sr="Топлотни отпор гвожђа је занемарљив, па је оно изотермичко и чини један чвор топлотне шеме. Грана ка уљу не носи снагу, па је на слици {figure:network} изостављена.",
    en="The iron has a negligible resistance, so it is isothermal and a single node of the thermal network. "
    "The branch to the oil carries no power, so Figure {figure:network} leaves it out.",
)
p.figure("network", lambda: network(Node("{theta}", power="{p_g}"), "{R_fs}", "{R_sa}", Node("{theta_a}", source=True)), sr="Топлотна шема зида", en="Thermal network of the wall")
p.equation(
    wall.p_g,
    Integral(wall.q_v, (wall.x, 0, wall.delta_Fe)),
    sr="Све величине рачунају се по јединици површине зида. Слој гвожђа дебљине $dx$ даје губитке $q_v(x) dx$, па су укупни губици",
    en="All quantities are per unit area of the wall. A layer of iron $dx$ thick contributes $q_v(x) dx$, so the whole loss is",
)
p.equation(
    wall.p_g,
    (wall.theta - wall.theta_a) / wall.to_air(),
    sr="Сви губици се из гвожђа, температуре {theta}, одводе ка ваздуху",
    en="All the losses flow from the iron, which is at {theta}, to the air",
)
p.equation(
    theta_u,
    wall.theta,
    sr="Кроз грану ка уљу снага не пролази, па на њој нема пада температуре, ма колики био њен отпор",
    en="No heat flows in the branch to the oil, so there is no temperature drop along it, whatever its resistance",
)
p.conclude(
    sr="При температури {theta_u:value} уље је једнако топло као гвожђе, па све губитке односи ваздух.",
    en="At {theta_u:value} the oil is exactly as warm as the iron, so the air takes all the losses.",
)
p.conclude(
    sr="Хладније уље преузело би део губитака, а топлије би додатно грејало зид.", en="Cooler oil would take a share of the losses, and warmer oil would heat the wall further."
)
p.ask(theta_u)
p.report(wall.p_g)
p.prefer(theta_u > constant("45 degC"), theta_u < constant("105 degC"))
p.turn(q_v0, wall.alpha_a, wall.theta_a, set=theta_u)
