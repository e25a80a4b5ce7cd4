from sympy import ceiling

from derive import Problem

from ._hotplate import Hotplate

p = Problem("hotplate-simmer", sr="Одржавање кључања на грејној плочи", en="Keeping a pot on the boil")
plate = Hotplate(p)
step = p.given("step", "10 W", choose=[5, 10, 20, 25], symbol="ΔP", sr="корак подешавања снаге", en="step of the power setting")
P_loss = p.unknown("P_loss", "W", symbol=("P_gub", "P_loss"), sr="снага губитака при кључању", en="heat loss at boiling")
P_min = p.unknown("P_min", "W", sr="најмања подешена снага која одржава кључање", en="lowest setting that keeps the water boiling")

p.statement(sr="Снага плоче може се подесити само на цео умножак корака {step}.", en="The plate's power can be set only to a whole multiple of the step {step}.")
p.part(sr="Одржавање кључања", en="Keeping it boiling")
p.equation(
    P_loss,
    plate.rise_boil / plate.R,
    sr="Док вода кључа, температура се не мења, па плоча мора да покрије бар губитке",
    en="While the water boils its temperature does not change, so the plate must at least cover the loss",
)
p.equation(
    P_min, step * ceiling(P_loss / step), sr="Та снага заокружује се навише, на прву вредност која се може подесити", en="That power is rounded up to the next available setting"
)
p.conclude(
    sr="За одржавање кључања довољно је {P_min:value}, док је за загревање коришћено {P:value}. Сва снага преко губитака {P_loss:value} само испарава воду, а не подиже њену "
    "температуру.",
    en="{P_min:value} is enough to keep the water boiling, against {P:value} used to heat it. Any power beyond the loss {P_loss:value} only evaporates water, and makes it no "
    "hotter.",
)
p.ask(plate.alpha, P_loss, P_min)
p.turn(plate.t_boil, plate.P, set=plate.alpha)
p.turn(plate.t_boil, set=P_loss)
