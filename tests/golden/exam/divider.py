"""Equations put into one another, kilohms and milliamperes, a table, and two turns."""

from derive import Problem

p = Problem("divider", sr="Разделник напона", en="A voltage divider")

U = p.given("U", "12 V", vary=(9, 36, 1), sr="напон извора", en="source voltage")
R_1 = p.given("R_1", "2.2 kohm", vary=(1.5, 4.5, 0.1), sr="горња отпорност", en="upper resistance")
R_2 = p.given("R_2", "680 ohm", vary=(400, 900, 20), sr="доња отпорност", en="lower resistance")

I = p.unknown("I", "mA", sr="струја", en="current")
U_2 = p.unknown("U_2", "V", sr="излазни напон", en="output voltage")
P = p.unknown("P", "mW", sr="снага доњег отпорника", en="power of the lower resistor")

p.statement(
    sr="Отпорници {R_1} и {R_2} везани су на ред на извор напона {U}.",
    en="The resistors {R_1} and {R_2} are in series across a source of voltage {U}.",
)

p.equation(U, R_1 * I + U_2, sr="По другом Кирхофовом закону је", en="By Kirchhoff's voltage law")
p.equation(U_2, R_2 * I, sr="По Омовом закону је", en="By Ohm's law")
p.equation(P, U_2 * I)
p.table([("Величина", "Quantity"), ("Вредност", "Value")], ["{I}", I], ["{U_2}", U_2], sr="Радна тачка", en="The operating point")

p.ask(P)
p.report(I, U_2)
p.turn(R_1, U, set=U_2)
