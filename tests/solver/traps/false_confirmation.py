from derive import Problem

p = Problem("false-confirmation", en="A false confirmation")
theta_a = p.given("theta_a", "0 degC", vary=(0, 30, 5), en="air temperature")
P = p.given("P", "10 W", en="power")
R = p.given("R", "2 K/W", en="resistance")
theta = p.unknown("theta", "degC", en="temperature")
p.statement(en="A body gives {P} through {R} to air at {theta_a}.")
p.equation(P, (theta - theta_a) / R)
p.confirm(theta, P * R, en="As a check")
p.ask(theta)
