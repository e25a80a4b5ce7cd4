from derive import Problem, constant

from ._busbar import Busbar

p = Problem("busbar-ambient", sr="Сабирница при другој температури амбијента", en="Busbar at another ambient temperature")
bar = Busbar(p)
I_n = p.given("I_n", "1760 A", vary=(1400, 2200, 20), sr="номинална струја", en="rated current")
theta_an = p.given("theta_an", "35 degC", choose=[35, 40], below=bar.theta_Cu, sr="номинална температура амбијента", en="rated ambient temperature")
theta_a = p.given("theta_a", "20 degC", choose=[0, 5, 10, 15, 20, 25, 50, 55], below=bar.theta_Cu, sr="нова температура амбијента", en="new ambient temperature")
eps = p.given("eps", "0.9", vary=(0.8, 0.95, 0.05), at_least=0, at_most=1, sr="емисивност фарбе", en="emissivity of the paint")
P_n = p.unknown("P_n", "W/m", symbol="P'_n", sr="номинална подужна снага губитака", en="rated loss per metre")
P = p.unknown("P", "W/m", symbol="P'", sr="дозвољена подужна снага губитака", en="permissible loss per metre")

p.statement(
    sr="Бакарна сабирница ширине {a} и дебљине {b} премазана је фарбом дебљине {delta}, топлотне проводности {lam} и емисивности {eps}. При номиналној струји {I_n} и "
    "температури амбијента {theta_an} бакар достиже дозвољену температуру {theta_Cu}. Иста сабирница треба да ради у амбијенту температуре {theta_a}, уз исту температуру бакра. "
    "Коефицијент преласка топлоте струјањем у оба случаја је {alpha}.",
    en="A copper busbar of width {a} and thickness {b} has a coat of paint of thickness {delta}, thermal conductivity {lam} and emissivity {eps}. At the rated current {I_n} and "
    "an ambient temperature {theta_an} the copper reaches the permissible temperature {theta_Cu}. The same bar is to operate at an ambient temperature {theta_a}, with the "
    "copper at the same temperature. The convection coefficient is {alpha} in both cases.",
)
p.note(
    sr="Дозвољену струју одређује снага коју сабирница може да преда околини при датој температури бакра. Та снага се рачуна за обе температуре амбијента, а из односа снага "
    "следи однос струја, па електричну отпорност не треба знати.",
    en="The permissible current is set by the power that the bar can give off at the given copper temperature. That power is found for both ambient temperatures, and the ratio "
    "of the powers gives that of the currents, so the electrical resistance is not needed.",
)
bar.section()
p.part(sr="Номинални услови", en="Rated conditions")
bar.painted(loss=P_n, eps=eps, theta_a=theta_an, surface="theta_fn", explain_root=True, when=(" у номиналним условима", " in rated conditions"))
p.part(sr="Нова температура амбијента", en="The new ambient temperature")
bar.painted(loss=P, eps=eps, theta_a=theta_a, surface="theta_f")
p.equation(
    P / P_n,
    (bar.current / I_n) ** 2,
    sr="Температура бакра, а с њом и електрична отпорност, иста је у оба случаја, па се губици односе као квадрати струја",
    en="The copper has the same temperature, and hence resistance, in both cases, so the losses are proportional to the square of the current",
)
p.conclude(
    when=theta_a < theta_an,
    sr="У хладнијем амбијенту сабирница при истој температури бакра одаје више топлоте, па сме да носи {I:value} уместо {I_n:value}.",
    en="In a cooler ambient the bar gives off more heat at the same copper temperature, so it may carry {I:value} instead of {I_n:value}.",
)
p.conclude(
    when=theta_a > theta_an,
    sr="У топлијем амбијенту сабирница при истој температури бакра одаје мање топлоте, па се струја мора смањити са {I_n:value} на {I:value}.",
    en="In a warmer ambient the bar gives off less heat at the same copper temperature, so the current must be cut from {I_n:value} to {I:value}.",
)
p.conclude(
    sr="Одведена снага је {P:number} према номиналних {P_n:number}, а однос струја је квадратни корен односа тих снага.",
    en="The power removed is {P:number} against the rated {P_n:number}, and the ratio of the currents is the square root of theirs.",
)
p.ask(bar.current, sr="Колика је дозвољена струја {I} при новој температури амбијента?", en="What is the permissible current {I} at the new ambient temperature?")
p.report(P_n, P)
p.prefer(I_n / (bar.a * bar.b) > constant("1.7 A/mm^2"), I_n / (bar.a * bar.b) < constant("2.8 A/mm^2"))
p.turn(theta_a, I_n, theta_an, set=bar.current)
