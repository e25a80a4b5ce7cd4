from derive import Problem

p = Problem("soil", en="Soil")
rho = p.given("rho", "2.5 mK/W", en="thermal resistivity")
L = p.given("L", "1 m", en="length")
R = p.unknown("R", "K/W", en="resistance")
p.statement(en="Soil of {rho} over {L}.")
p.equation(R, rho / L, en="Definition")
p.ask(R)
