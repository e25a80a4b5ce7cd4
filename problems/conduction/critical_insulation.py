from scipy.optimize import brentq
from sympy import pi

from derive import Problem, constant
from derive.figures import Curve, Mark, Point, beside, plot
from derive.heat.conduction import cylinder_resistance

p = Problem("critical-insulation", sr="Критична дебљина изолације", en="Critical thickness of insulation")
lam = p.given("lam", "0.2 W/(m*K)", vary=(0.12, 0.24, 0.02), sr="топлотна проводност изолације", en="thermal conductivity of the insulation")
alpha = p.given("alpha", "8.5 W/(m^2*K)", vary=(6, 10, 0.5), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
D = p.given("D", "40 mm", choose=[20, 25, 30, 32, 35, 40, 45], sr="спољашњи пречник цеви", en="outer diameter of the pipe")
reduction = p.given("reduction", "50 %", vary=(20, 50, 5), at_least=0, below=100, symbol="k", sr="релативно смањење губитака", en="relative reduction in heat loss")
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

    def up_to(end, *marked):
        thicknesses = [end * (step / 80) ** 2 for step in range(81)]
        return plot(
            [Curve(thicknesses, [at(each) for each in thicknesses])],
            "{s} [mm]",
            "{R} [m·K/W]",
            size=(50, 40),
            points=[Point(thickness, at(thickness), label, guides=True) for thickness, label in marked],
            levels=[Mark(solution["R_0"], "{R_0}")],
        )

    critical, needed = solution["delta_kr"], solution["delta"]
    whole = up_to(1.2 * needed, (needed, "{delta}"))
    if critical <= 0:
        return whole
    beyond = 2 * critical
    while at(beyond) < at(0):
        beyond *= 2
    even = brentq(lambda thickness: at(thickness) - at(0), critical, beyond)
    near = up_to(1.4 * even, (critical, "{delta_kr}"), (even, "$delta_0$"))
    return beside([whole, near], [("цео опсег", "whole range"), ("околина минимума", "near the minimum")])


p.statement(
    sr="Кроз металну цев танког зида и спољашњег пречника {D} "
    "протиче флуид сталне температуре, топлији од околног ваздуха. Сматрати да је зид цеви на температури флуида. Цев се облаже "
    "изолацијом топлотне проводности {lam}. Коефицијент преласка топлоте на ваздух, {alpha}, исти је са изолацијом и без ње. Губици топлоте су највећи при критичној дебљини "
    "изолације {delta_kr}. При дебљини {delta} губици треба да буду за {reduction} мањи него без изолације.",
    en="A fluid at a constant temperature, warmer than the surrounding air, flows through a thin-walled metal pipe of outer diameter {D}. "
    "Take the pipe wall to be at the temperature "
    "of the fluid. The pipe is lagged with insulation of thermal conductivity {lam}. The convection coefficient to the air, {alpha}, is the same with and without it. The heat "
    "loss is greatest at the critical insulation thickness {delta_kr}. At a thickness {delta} the loss is to be {reduction} less than that of the bare pipe.",
)
p.equation(
    R(s),
    cylinder_resistance(inner=D, outer=D + 2 * s, conductivity=lam).expression + 1 / (alpha * pi * (D + 2 * s)),
    sr="Топлота се проводи кроз изолацију, а затим струјањем прелази на ваздух. Са дебљином изолације {s} отпор провођењу расте, а отпор преласку топлоте опада, јер се спољашња "
    "површ повећава. Укупни подужни отпор је њихов збир",
    en="Heat is conducted through the insulation and then convected to the air. As the insulation thickness {s} grows, the conduction resistance rises, while the convection "
    "resistance falls because the outer surface gets larger. The total resistance per metre is their sum",
)
p.part(sr="Критична дебљина", en="The critical thickness")
p.equation(
    R.slope(delta_kr),
    0,
    sr="Губици су обрнуто сразмерни отпору, па су највећи тамо где он има минимум",
    en="The loss is inversely proportional to the resistance, so it is greatest where the resistance has its minimum",
)
p.note(
    when=delta_kr > 0,
    sr="Критична дебљина постоји само код цеви малог пречника, за $D < 2 lam/alpha$: спољашњи полупречник изолације тада је $lam/alpha$. Код цеви већег пречника "
    "сваки слој изолације смањује "
    "губитке. Овде губици расту све до {delta_kr}, а испод губитака голе цеви падају тек после дебљине $delta_0$, при којој отпор поново достигне почетну вредност.",
    en="Only a narrow pipe, with $D < 2 lam/alpha$, has a critical thickness: the insulation's outer radius is then $lam/alpha$. On a wider pipe any layer lowers the loss. Here "
    "the loss grows up to {delta_kr}, and falls below that of the bare pipe only beyond the thickness $delta_0$ at which the resistance regains its first value.",
)
p.note(
    when=delta_kr <= 0,
    sr="Ова вредност није позитивна, па за дату цев критична дебљина не постоји: сваки слој изолације смањује губитке.",
    en="This value is not positive, so this pipe has no critical thickness: any layer of insulation lowers the loss.",
)
p.part(sr="Дебљина за тражено смањење губитака", en="The thickness for the required saving")
p.equation(R_0, R(0), sr="Без изолације остаје само отпор преласку топлоте", en="Without insulation only the convection resistance is left")
p.equation(
    1 - reduction,
    R_0 / R_1,
    sr="Разлика температура се не мења, па је однос губитака са изолацијом и без ње обрнут односу одговарајућих отпора, {R_1} и {R_0}",
    en="The temperature difference is unchanged, so the losses with and without insulation are in the inverse ratio of the resistances {R_1} and {R_0}",
)
p.equation(R_1, R(delta), sr="Изолована цев има отпор {R_1} при дебљини {delta}", en="{R_1} is the resistance of the pipe with insulation of thickness {delta}")
p.figure("resistance", resistance_curves, sr="Укупни отпор у зависности од дебљине изолације", en="Total resistance against the thickness of the insulation")
p.conclude(
    when=delta_kr > 0,
    sr="Губици су највећи при дебљини {delta_kr:value}, па би танка изолација само шкодила; за смањење од {reduction:number} потребно је {delta:value}.",
    en="The loss peaks at {delta_kr:value}, so thin insulation would only do harm; a cut of {reduction:number} takes {delta:value}.",
)
p.conclude(
    when=delta_kr <= 0,
    sr="За смањење губитака од {reduction:number} потребна је дебљина {delta:value}.",
    en="Cutting the loss by {reduction:number} takes a thickness {delta:value}.",
)
p.conclude(
    case=delta,
    sr="Отпор дебелог слоја расте тек логаритамски, па сваки следећи милиметар доноси све мању уштеду.",
    en="The resistance of a thick layer grows only logarithmically, so each further millimetre saves less.",
)
p.conclude(
    when=delta > D,
    case=delta,
    sr="Потребан слој дебљи је од пречника саме цеви, па се тешко исплати; боље је узети изолацију мање топлотне проводности.",
    en="The layer needed is thicker than the pipe's own diameter and will hardly pay; a material of lower conductivity is the better choice.",
)
p.ask(
    delta_kr,
    delta,
    sr="Одредити обе дебљине ({delta_kr}, {delta}) и скицирати зависност укупног топлотног отпора од дебљине изолације.",
    en="Find both thicknesses ({delta_kr}, {delta}), and sketch the total thermal resistance against the thickness of the insulation.",
)
p.prefer(delta_kr > constant("1 mm"), delta < constant("250 mm"))
p.turn(lam, alpha, D, set=delta_kr)
p.turn(reduction, set=delta)
