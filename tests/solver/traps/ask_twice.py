from derive import Problem

p = Problem("ask-twice", en="Two parts")
G = p.given("G", "5 W/K", en="conductance")
dT = p.given("dT", "20 K", en="temperature difference")
R = p.unknown("R", "K/W", en="resistance")
Q = p.unknown("Q", "W", en="heat rate")
p.statement(en="A wall has {G} and {dT}.")
p.equation(R, 1 / G)
p.equation(Q, dT / R)
p.ask(R, en="(a) Find the resistance.")
p.ask(Q, en="(b) Find the heat rate.")
