from derive import Problem

p = Problem("mixed", en="One temperature in K, one in degC")
h = p.given("h", "10 W/(m^2*K)", en="coefficient")
T_s = p.given("T_s", "400 K", en="surface temperature")
T_inf = p.given("T_inf", "25 degC", en="air temperature")
q = p.unknown("q", "W/m^2", en="heat flux")
p.statement(en="A surface at {T_s} is cooled by air at {T_inf} with {h}.")
p.equation(q, h * (T_s - T_inf))
p.ask(q)
