from sympy import Integral, exp, oo

from derive import Problem, constant

p = Problem("planck-tail", en="Black-body fraction above a wavelength")
T = p.given("T", "1600 K", en="temperature")
lam_1 = p.given("lam_1", "2 um", en="cut-off wavelength")
C_1 = constant("3.742e8 W*um^4/m^2", "C_1", en="first radiation constant")
C_2 = constant("1.439e4 um*K", "C_2", en="second radiation constant")
sigma = constant("5.67e-8 W/(m^2*K^4)", "sigma", en="Stefan–Boltzmann constant")
lam = p.coordinate("lam", "um", en="wavelength")
F = p.unknown("F", "", en="fraction above the cut-off")
p.statement(en="A black body is at {T}. The cut-off is {lam_1}.")
p.equation(F, Integral(C_1 / (lam**5 * (exp(C_2 / (lam * T)) - 1)), (lam, lam_1, oo)) / (sigma * T**4))
p.ask(F)
