from derive import Problem

p = Problem("power-dbm", en="Amplifier")
P = p.given("P", "1 W", en="input power")
G = p.given("G", "2", en="gain")
Q = p.unknown("Q", "W", en="output power")
p.statement(en="An amplifier of gain {G} is fed with {P}.")
p.equation(Q, G * P, en="The gain multiplies the power")
p.ask(Q)
