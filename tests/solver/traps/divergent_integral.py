from sympy import Integral, exp

from derive import Problem

p = Problem("divergent", en="A divergent integral")
L = p.given("L", "1 m", en="length")
x = p.coordinate("x", "m")
y = p.unknown("y", en="integral")
p.statement(en="Take {L}.")
p.equation(y, Integral(exp(-x / L) / x, (x, 0, L)))
p.ask(y)
