from derive import Problem, constant

p = Problem("constant-degf", en="Above freezing")
theta = p.given("theta", "20 degC", en="air temperature")
rise = p.unknown("rise", "K", signed=True, en="excess over the freezing point")
p.statement(en="The air is at {theta}.")
p.equation(rise, theta - constant("32 degF"), en="Water freezes at 32 F")
p.ask(rise)
