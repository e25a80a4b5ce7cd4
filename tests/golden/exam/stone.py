"""A negative number squared, a quadratic with a rejected root, grams among SI units, and a drawing."""

from derive import Problem, constant
from derive.figures import Sketch

p = Problem("stone", sr="Камен бачен са моста", en="A stone thrown from a bridge")

m = p.given("m", "250 g", vary=(100, 400, 10), sr="маса камена", en="mass of the stone")
h = p.given("h", "20 m", vary=(12, 40, 1), sr="висина моста", en="height of the bridge")
v_0 = p.given("v_0", "-3 m/s", vary=(-9, -2, 1), signed=True, sr="почетна брзина", en="initial velocity")
g = constant("9.81 m/s^2", "g", sr="убрзање Земљине теже", en="acceleration of gravity")

t = p.unknown("t", "s", sr="време пада", en="time of the fall")
E_0 = p.unknown("E_0", "J", sr="почетна кинетичка енергија", en="initial kinetic energy")
E = p.unknown("E", "J", sr="кинетичка енергија при удару", en="kinetic energy on impact")

p.statement(
    sr="Камен масе {m} бачен је са моста висине {h} брзином {v_0}; оса је усмерена наниже (слика {figure:bridge}).",
    en="A stone of mass {m} is thrown from a bridge of height {h} at {v_0}; the axis points down (Figure {figure:bridge}).",
)


def bridge():
    sketch = Sketch().line((0, 0), (30, 0)).line((0, 20), (12, 20)).dot((12, 20), "{m}")
    return sketch.arrow((12, 20), (12, 30), "{v_0}").dimension((0, 0), (0, 20), "{h}").picture()


p.figure("bridge", bridge, in_statement=True, sr="Мост и камен", en="The bridge and the stone")

p.equation(h, v_0 * t + g * t**2 / 2, sr="До удара у воду камен се спусти за висину моста", en="The stone meets the water after falling the height of the bridge")
p.equation(E_0, m * v_0**2 / 2)
p.equation(E, E_0 + m * g * h, sr="Механичка енергија се одржава", en="Mechanical energy is conserved")

p.ask(t, E)
p.report(E_0)
