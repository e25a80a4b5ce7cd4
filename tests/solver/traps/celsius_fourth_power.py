from derive import Problem, constant

p = Problem("fourth", en="A black surface")
T = p.given("T", "100 degC", vary=(50, 150, 1), en="temperature")
sigma = constant("5.67e-8 W/(m^2*K^4)", "sigma", en="Stefan–Boltzmann constant")
E = p.unknown("E", "W/m^2", en="emissive power")
p.statement(en="A black surface is at {T}.")
p.equation(E, sigma * T**4)
p.ask(E)
