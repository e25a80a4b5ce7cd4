"""A coil is switched onto a direct voltage: a first-order differential equation in time."""

from sympy import Integral

from derive import Problem
from derive.figures import Circuit

p = Problem("rl-circuit", sr="Укључење калема на једносмерни напон", en="Switching a coil onto a direct voltage")

U = p.given("U", "24 V", choose=[12, 24, 36, 48], sr="напон извора", en="source voltage")
R = p.given("R", "8 ohm", vary=(5, 12, 0.5), sr="отпорност калема", en="resistance of the coil")
L = p.given("L", "0.4 H", vary=(0.3, 0.8, 0.05), sr="индуктивност калема", en="inductance of the coil")
t_1 = p.given("t_1", "60 ms", vary=(30, 90, 5), sr="време од укључења", en="time since switching on")

I_1 = p.unknown("I_1", "A", sr="струја у посматраном тренутку", en="current at that instant")
W_m = p.unknown("W_m", "J", sr="магнетска енергија калема", en="magnetic energy of the coil")
W_R = p.unknown("W_R", "J", sr="ослобођена топлота", en="heat released")

t = p.coordinate("t", "ms", sr="време", en="time")
i = p.function("i", "A", t, (0, 3 * t_1), sr="струја", en="current")

p.statement(
    sr="Калем отпорности {R} и индуктивности {L} прикључује се у тренутку $t = 0$ на извор једносмерног напона {U} (слика {figure:circuit}). Коло се посматра када од укључења "
    "протекне време {t_1}.",
    en="A coil of resistance {R} and inductance {L} is connected at $t = 0$ to a source of direct voltage {U} (Figure {figure:circuit}). The circuit is observed a time {t_1} "
    "after switching on.",
)


def circuit(solution):
    sketch = Circuit()
    sketch.element("voltage", (0, 0), (0, 22), "{U}", "w")
    sketch.element("switch", (0, 22), (24, 22))
    sketch.element("resistance", (24, 22), (52, 22), "{R}", "n")
    sketch.element("inductance", (52, 22), (52, 0), "{L}", "e")
    return sketch.line((52, 0), (0, 0)).picture()


p.figure("circuit", circuit, in_statement=True, sr="Калем на извору", en="The coil on the source")

p.equation(
    U,
    R * i(t) + L * i.slope(t),
    sr="По другом Кирхофовом закону, напон извора једнак је збиру напона на отпорности и на индуктивности",
    en="By Kirchhoff's voltage law, the source voltage is the sum of the resistive and inductive voltages",
)
p.condition(i(0), 0, sr="Струја калема не може да се промени скоковито", en="The current in a coil cannot jump")
p.equation(I_1, i(t_1), sr="Струја се очитава у посматраном тренутку", en="The current is read at the instant observed")
p.equation(W_m, L * I_1**2 / 2, sr="Енергија магнетског поља је", en="The magnetic field stores the energy")
p.equation(W_R, Integral(R * i(t) ** 2, (t, 0, t_1)), sr="Топлота је интеграл снаге Џулових губитака", en="The heat is the integral of the Joule losses")
p.confirm(
    Integral(U * i(t), (t, 0, t_1)), W_m + W_R, sr="Рад извора једнак је збиру магнетске енергије и топлоте", en="The work of the source equals the magnetic energy plus the heat"
)
p.plot("current", i, marks=[(t_1, I_1)], sr="Пораст струје", en="The rise of the current")

p.conclude(
    sr="До посматраног тренутка струја достигне {I_1:value}; од рада извора, {W_m:value} остаје у магнетском пољу, а {W_R:value} прелази у топлоту.",
    en="By that instant the current has reached {I_1:value}; of the source's work, {W_m:value} stays in the magnetic field and {W_R:value} has become heat.",
)
p.conclude(
    sr="Индуктивност само успорава пораст струје ка вредности $U/R$, са временском константом $L/R$.",
    en="The inductance only slows the rise of the current towards $U/R$, with the time constant $L/R$.",
)
p.ask(I_1, W_m, W_R)
p.turn(t_1, U, L, set=I_1)
