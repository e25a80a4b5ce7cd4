from derive import Problem, kelvin

p = Problem("lost-root", en="A lost root")
T_0 = p.given("T_0", "300 K", en="set point")
d = p.given("d", "5 K", en="deviation")
theta = p.unknown("theta", "degC", en="temperature")
p.statement(en="A temperature deviates by {d} from {T_0}.")
p.equation((kelvin(theta) - T_0) ** 2, d**2)
p.ask(theta)
