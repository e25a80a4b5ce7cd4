from sympy import pi

from derive import Problem

p = Problem("shaft", en="Shaft power")
n = p.given("n", "1500 1/min", en="speed")
M = p.given("M", "10 N*m", en="torque")
P = p.unknown("P", "W", en="power")
p.statement(en="A shaft turns at {n} under {M}.")
p.equation(P, 2 * pi * n * M, en="Power is torque times angular velocity")
p.ask(P)
