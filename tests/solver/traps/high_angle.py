from sympy import sin

from derive import Problem, constant

p = Problem("range", en="The high shot")
v = p.given("v", "50 m/s", en="speed")
R = p.given("R", "200 m", en="range")
g = constant("9.81 m/s^2", "g", en="acceleration of gravity")
alpha = p.unknown("alpha", "deg", above=45, below=90, en="higher launch angle")
p.statement(en="A shell leaves at {v} and lands {R} away on level ground.")
p.equation(R, v**2 * sin(2 * alpha) / g)
p.ask(alpha)
