from sympy import Integral

from derive import Problem

p = Problem("pole", en="A pole")
a = p.given("a", "1", signed=True, vary=(-1, 1, 0.5), en="lower end")
b = p.given("b", "2", en="upper end")
x = p.coordinate("x")
y = p.unknown("y", signed=True, en="integral")
p.statement(en="Take {a} and {b}.")
p.equation(y, Integral(1 / x**2, (x, a, b)))
p.ask(y)
