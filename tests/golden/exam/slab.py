"""A differential equation with two conditions, millimetres and megawatts, an author's citation, and a plot."""

from derive import Problem

p = Problem("slab", sr="Плоча која се загрева", en="A heated slab")

L = p.given("L", "40 mm", vary=(30, 60, 5), sr="дебљина плоче", en="thickness of the slab")
k = p.given("k", "16 W/(m*K)", vary=(12, 24, 1), sr="топлотна проводност", en="thermal conductivity")
q = p.given("q", "1.5 MW/m^3", vary=(1, 2, 0.1), sr="запреминска снага", en="power per volume")
theta_1 = p.given("theta_1", "-5 degC", vary=(-15, -2, 1), sr="температура леве стране", en="temperature of the left face")
theta_2 = p.given("theta_2", "30 degC", vary=(20, 45, 1), sr="температура десне стране", en="temperature of the right face")

theta_m = p.unknown("theta_m", "degC", sr="температура у средини", en="temperature in the middle")

x = p.coordinate("x", "mm", sr="растојање од леве стране", en="distance from the left face")
theta = p.function("theta", "degC", x, (0, L), sr="температура", en="temperature")

p.statement(
    sr="У плочи дебљине {L} и проводности {k} ослобађа се снага {q}. Њене стране су на температурама {theta_1} и {theta_2}.",
    en="A slab of thickness {L} and conductivity {k} releases {q}. Its faces are at {theta_1} and {theta_2}.",
)

p.equation(k * theta.slope(x, 2), -q, sr="Сва ослобођена топлота одводи се провођењем", en="All the heat released is conducted away")
p.condition(theta(0), theta_1, sr="На левој страни је", en="On the left face")
p.condition(theta(L), theta_2, sr="На десној страни је", en="On the right face")
p.equation(theta_m, theta(L / 2), sr="У средини плоче је", en="In the middle of the slab")
p.note(sr="Профил {equation:theta} је парабола.", en="The profile {equation:theta} is a parabola.")
p.plot("profile", theta, marks=[(L / 2, theta_m)], sr="Температура у плочи", en="The temperature in the slab")

p.ask(theta_m)
