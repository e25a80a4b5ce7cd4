from sympy import pi

from derive import Problem, constant
from derive.heat.conduction import cylinder_resistance
from derive.heat.surfaces import convection_resistance
from derive.sheet.figures import Curve, Mark, Point, beside, plot

p = Problem("critical-insulation", sr="Критична дебљина изолације", en="Critical thickness of insulation")
lam = p.given("lam", "0.2 W/(m*K)", vary=(0.12, 0.24, 0.02), sr="топлотна проводност изолације", en="thermal conductivity of the insulation")
alpha = p.given("alpha", "8.5 W/(m^2*K)", vary=(6, 10, 0.5), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
D = p.given("D", "40 mm", choose=[20, 25, 30, 32, 35, 40, 45], sr="спољашњи пречник цеви", en="outer diameter of the pipe")
reduction = p.given("reduction", "50 %", vary=(20, 50, 5), at_least=0, below=100, symbol="r", sr="релативно смањење губитака", en="relative fall of the loss")
delta_kr = p.unknown("delta_kr", "mm", signed=True, symbol=("delta_kr", "delta_cr"), sr="критична дебљина изолације", en="critical thickness of the insulation")
delta = p.unknown("delta", "mm", sr="потребна дебљина изолације", en="thickness of insulation needed")
s = p.coordinate("s", "mm")
R = p.function("R", "m*K/W", s, (0, delta), symbol="R'", sr="укупни подужни топлотни отпор", en="total thermal resistance of one metre")
R_0 = p.unknown("R_0", "m*K/W", symbol="R'_0", sr="подужни топлотни отпор неизоловане цеви", en="thermal resistance of one metre of bare pipe")
R_1 = p.unknown("R_1", "m*K/W", symbol="R'_1", sr="подужни топлотни отпор изоловане цеви", en="thermal resistance of one metre of insulated pipe")


def resistance_curves(solution):
    """The whole range and, where there is a minimum, a closer look at it."""
    def at(thickness):
        return float(solution.values["R"](thickness / 1000, 0))

    def up_to(end, name):
        thicknesses = [end * (step / 80) ** 2 for step in range(81)]
        return plot([Curve(thicknesses, [at(each) for each in thicknesses])], "{s} [mm]", "{R} [m·K/W]", size=(50, 40),
                    points=[Point(solution[name], at(solution[name]), f"{{{name}}}", guides=True)], levels=[Mark(solution["R_0"], "{R_0}")])

    whole = up_to(1.2 * solution["delta"], "delta")
    return beside([whole, up_to(3.5 * solution["delta_kr"], "delta_kr")]) if solution["delta_kr"] > 0 else whole


p.statement(
    sr="Кроз танку металну цев спољашњег пречника {D} протиче флуид топлији од околног ваздуха. Отпори струјања у цеви и провођења кроз њен зид су занемарљиви, а температура "
       "флуида је стална. Цев се облаже изолацијом топлотне проводности {lam}. Коефицијент преласка топлоте на ваздух, {alpha}, исти је са изолацијом и без ње. "
       "Са изолацијом дебљине {delta} губици треба да буду за {reduction} мањи него без изолације, а највећи су при критичној дебљини {delta_kr}.",
    en="A fluid warmer than the surrounding air flows through a thin metal pipe of outer diameter {D}. The resistances of the inner convection and of the pipe's wall are "
       "negligible, and the fluid's temperature is constant. The pipe is lagged with insulation of thermal conductivity {lam}. The convection coefficient to the air, "
       "{alpha}, is the same with and without it. Insulation of thickness {delta} is to cut the bare pipe's loss by {reduction}; the loss is greatest at the "
       "critical thickness {delta_kr}.")
p.equation(R(s), cylinder_resistance(D, D + 2 * s, lam).expression + convection_resistance(alpha, pi * (D + 2 * s)),
           sr="Топлота пролази кроз два редна отпора. Са дебљином изолације {s} отпор провођења расте, а отпор струјања опада, јер се спољашња површ повећава. По метру цеви је",
           en="The heat passes two resistances in series. As the thickness {s} grows, that of conduction rises and that of convection falls, since the surface grows. "
              "For one metre")
p.equation(R.slope(delta_kr), 0, sr="Губици су обрнуто сразмерни отпору, па су највећи тамо где он има минимум",
           en="The loss is inversely proportional to the resistance, so it is greatest where the resistance has its minimum")
p.note(when=delta_kr > 0, sr="Све до критичне дебљине додавање изолације повећава губитке; тек после ње они опадају.",
       en="Up to the critical thickness, adding insulation increases the loss; only beyond it does the loss fall.")
p.note(when=delta_kr <= 0, sr="Ова вредност није позитивна, па за дату цев критична дебљина не постоји: сваки слој изолације смањује губитке.",
       en="This value is not positive, so this pipe has no critical thickness: any layer of insulation lowers the loss.")
p.equation(R_0, R(0), sr="Без изолације остаје само отпор струјања", en="Without insulation only the convection resistance is left")
p.equation(1 - reduction, R_0 / R_1, sr="При истој разлици температура губици се односе обрнуто од отпора",
           en="At the same temperature difference the losses are in the inverse ratio of the resistances")
p.equation(R_1, R(delta), sr="Толики отпор треба да има цев са изолацијом дебљине {delta}", en="The pipe must have that resistance with insulation of thickness {delta}")
p.figure("resistance", resistance_curves, sr="Укупни отпор у зависности од дебљине изолације", en="Total resistance against the thickness of the insulation")
p.ask(delta_kr, delta, sr="Одредити обе дебљине и скицирати зависност укупног топлотног отпора од дебљине изолације.",
      en="Find both thicknesses, and sketch the total thermal resistance against the thickness of the insulation.")
p.prefer(delta_kr > constant("1 mm"), delta < constant("250 mm"))
p.turn(lam, alpha, D, set=delta_kr)
p.turn(reduction, set=delta)
