from sympy import Integral, sqrt

from derive import Problem

p = Problem("mean-coefficient", en="The mean coefficient of a plate")
L = p.given("L", "1 m", en="length")
alpha_L = p.given("alpha_L", "10 W/(m^2*K)", en="local coefficient at the end")
x = p.coordinate("x", "m")
alpha = p.unknown("alpha", "W/(m^2*K)", en="mean coefficient")
p.statement(en="A plate of length {L} has {alpha_L} at its end.")
p.equation(alpha, Integral(alpha_L * sqrt(L / x), (x, 0, L)) / L)
p.ask(alpha)
