from sympy import Sum, exp, oo, pi

from derive import Problem

p = Problem("series-to-infinity", en="Series to infinity")
z = p.given("z", "4.4969", en="argument")
n = p.coordinate("n", "", whole=True, en="index")
F = p.unknown("F", "", en="fraction")
p.statement(en="Take {z}.")
p.equation(F, 15 / pi**4 * Sum(exp(-n * z) / n * (z**3 + 3 * z**2 / n + 6 * z / n**2 + 6 / n**3), (n, 1, oo)))
p.ask(F)
