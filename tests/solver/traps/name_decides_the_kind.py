from derive import Problem

p = Problem("carnot", en="A Carnot engine")
Th = p.given("Th", "600 K", en="temperature of the source")
Tc = p.given("Tc", "300 K", en="temperature of the sink")
eta = p.unknown("eta", "%", en="efficiency")
p.statement(en="An engine works between {Th} and {Tc}.")
p.equation(eta, 1 - Tc / Th)
p.ask(eta)
