from sympy import cos, sin

from derive import Problem, constant

p = Problem("projectile-angles", en="Two ways to hit a target")
v_0 = p.given("v_0", "30 m/s", vary=(28, 40, 1), en="launch speed")
X = p.given("X", "60 m", vary=(40, 65, 5), en="distance to the target")
Y = p.given("Y", "10 m", vary=(4, 12, 1), en="height of the target")
g = constant("9.81 m/s^2", "g", en="acceleration of gravity")
alpha_1 = p.unknown("alpha_1", "deg", below=90, en="lower launch angle")
alpha_2 = p.unknown("alpha_2", "deg", above=alpha_1, below=90, en="higher launch angle")
t_1 = p.unknown("t_1", "s", en="time of the low flight")
t_2 = p.unknown("t_2", "s", en="time of the high flight")
p.statement(en="A ball is launched at a speed {v_0} at a target a distance {X} away and a height {Y} up.")
p.equation(X, v_0 * cos(alpha_1) * t_1, en="The horizontal motion is uniform")
p.equation(Y, v_0 * sin(alpha_1) * t_1 - g * t_1**2 / 2, en="The vertical motion is uniformly accelerated")
p.equation(X, v_0 * cos(alpha_2) * t_2, en="The same holds for the high flight")
p.equation(Y, v_0 * sin(alpha_2) * t_2 - g * t_2**2 / 2)
p.ask(alpha_1, alpha_2)
