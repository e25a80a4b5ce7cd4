from derive import Problem

from ._hotplate import Hotplate

p = Problem("hotplate-larger-pot", sr="Време до кључања у другој посуди", en="Time to boil in another pot")
plate = Hotplate(p)
V_2 = p.given("V_2", "3 l", vary=(2.5, 4, 0.25), sr="запремина друге посуде", en="volume of the second pot")
t_2 = p.unknown("t_2", "min", sr="време до кључања у другој посуди", en="time that the second pot takes to boil")

p.statement(
    sr="Оглед се понавља, опет од температуре ваздуха, са другом пуном посудом, запремине {V_2}. Она се од прве разликује само по висини и има исти коефицијент преласка топлоте.",
    en="The test is repeated, again from the air temperature, with a second full pot, of volume {V_2}. It differs from the first only in height, and has the same convection "
    "coefficient.",
)
p.part(sr="Друга посуда", en="The second pot")
C_2, R_2 = plate.pot(volume=V_2, index="2")
p.require(plate.rise_boil < plate.P * R_2, sr="плоча мора моћи да доведе другу посуду до кључања", en="the plate must be able to bring the second pot to the boil")
second = plate.boil(index="2", C=C_2, R=R_2, duration=t_2, balance=("Биланс снага има исти облик као за прву посуду", "The power balance has the same form as for the first pot"))
p.plot("curves", plate.rise, second, sr="Загревање прве (1) и друге посуде (2)", en="Heating of the first pot (1) and the second (2)")
p.conclude(sr="Друга посуда прокључа за {t_2:value}, а прва за {t_boil:value}.", en="The second pot boils in {t_2:value}, and the first in {t_boil:value}.")
p.conclude(
    when=plate.rise_boil / R_2 < plate.P / 5,
    sr="Губици су мали део снаге плоче, па је време загревања приближно сразмерно топлотном капацитету.",
    en="The losses are a small part of the plate's power, so the heating time is nearly proportional to the heat capacity.",
)
p.ask(t_2)
p.report(plate.alpha)
p.turn(V_2, set=t_2)
p.turn(plate.t_boil, plate.P, set=plate.alpha)
