from derive import Problem

p = Problem("sync", en="Synchronous speed")
f = p.given("f", "50 Hz", en="frequency")
n_p = p.given("n_p", "2", whole=True, en="number of pole pairs")
n_s = p.unknown("n_s", "rpm", en="synchronous speed")
p.statement(en="A machine with {n_p} runs on {f}.")
p.equation(n_s, f / n_p)
p.ask(n_s)
