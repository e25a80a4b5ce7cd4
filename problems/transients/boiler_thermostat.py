from sympy import And, Max, Min, floor

from derive import Problem, constant

from ._lumped import FROM_AMBIENT, draw_network, stage
from ._thermostat_history import history

p = Problem("boiler-thermostat", sr="Бојлер са хистерезисним регулатором", en="Water heater with an on-off thermostat")
P = p.given("P", "2 kW", choose=[1.5, 2, 2.5, 3], sr="снага грејача", en="heater's power")
rho = p.given("rho", "1000 kg/m^3", sr="густина воде", en="density of water")
V = p.given("V", "50 l", vary=(40, 60, 5), sr="запремина воде", en="volume of water")
c_v = p.given("c_v", "4200 J/(kg*K)", symbol=("c_v", "c_w"), sr="специфични топлотни капацитет воде", en="specific heat of water")
m_k = p.given("m_k", "9.5 kg", vary=(8, 12, 0.5), at_least=0, symbol=("m_k", "m_t"), sr="маса казана", en="mass of the tank")
c_k = p.given("c_k", "474 J/(kg*K)", symbol=("c_k", "c_t"), sr="специфични топлотни капацитет казана", en="specific heat of the tank")
delta = p.given("delta", "30 mm", vary=(20, 40, 5), at_least=0, sr="дебљина изолације", en="thickness of the insulation")
lam = p.given("lam", "0.1 W/(m*K)", vary=(0.06, 0.12, 0.01), sr="топлотна проводност изолације", en="thermal conductivity of the insulation")
alpha = p.given("alpha", "5 W/(m^2*K)", vary=(4, 8, 1), sr="коефицијент преласка топлоте на ваздух", en="convection coefficient to the air")
S_u = p.given("S_u", "0.8 m^2", vary=(0.75, 0.9, 0.05), symbol=("S_u", "S_in"), sr="унутрашња површина изолације", en="inner area of the insulation")
S_s = p.given("S_s", "1 m^2", vary=(1, 1.2, 0.05), symbol=("S_s", "S_out"), sr="спољашња површина изолације", en="outer area of the insulation")
theta_set = p.given("theta_set", "90 degC", vary=(60, 90, 5), symbol=("theta_pod", "theta_set"), sr="подешена температура", en="set temperature")
theta_a = p.given("theta_a", "20 degC", vary=(14, 24, 2), below=theta_set, sr="температура амбијента", en="room temperature")
band = p.given("band", "5 K", vary=(2, 6, 1), below=theta_set - theta_a, symbol="Δϑ", sr="полуширина хистерезиса", en="half-width of the thermostat's band")
period = p.given("period", "24 h", choose=[12, 18, 24, 36, 48], symbol=("t_uk", "t_tot"), sr="трајање посматраног периода", en="length of the period")
C = p.unknown("C", "kJ/K", symbol="C^T", sr="топлотни капацитет воде и казана", en="heat capacity of the water and the tank")
R = p.unknown("R", "K/W", symbol="R^T", sr="топлотни отпор према амбијенту", en="thermal resistance to the room")
rise_off = p.unknown("rise_off", "K", symbol=("rise_isk", "rise_off"), sr="пораст температуре при искључењу", en="rise at which the heater goes off")
rise_on = p.unknown("rise_on", "K", symbol=("rise_uklj", "rise_on"), sr="пораст температуре при укључењу", en="rise at which the heater comes on")
t_first = p.unknown("t_first", "h", symbol="t_1", sr="време до првог искључења", en="time to the first switch-off")
t_cool = p.unknown("t_cool", "h", symbol="t_2", sr="трајање хлађења од искључења до укључења", en="cooling time between switch-off and switch-on")
t_heat = p.unknown("t_heat", "h", symbol="t_3", sr="трајање догревања", en="reheating time")
t_after = p.unknown("t_after", "h", at_least=0, symbol="t_reg", sr="време после првог искључења", en="time after the first switch-off")
n = p.unknown("n", at_least=0, sr="број целих циклуса", en="number of whole cycles")
t_rest = p.unknown("t_rest", "h", signed=True, symbol=("t_ost", "t_rest"), sr="трајање незавршеног циклуса", en="duration of the unfinished cycle")
t_on = p.unknown("t_on", "h", symbol=("t_rad", "t_on"), sr="укупно време рада грејача", en="heater's total running time")
W = p.unknown("W", "kWh", sr="утрошена електрична енергија", en="electrical energy used")
S = p.unknown("S", "m^2", symbol=("S_sr", "S_m"), sr="средња површина изолације", en="mean area of the insulation")
rise_inf = p.unknown("rise_inf", "K", sr="устаљени пораст температуре", en="steady rise")
t = p.coordinate("t", "h")

p.statement(
    sr="Бојлер [[P: са грејачем снаге {P}]] садржи запремину {V} воде, густине {rho} и специфичног топлотног капацитета {c_v}, у казану масе {m_k} и специфичног топлотног "
    "капацитета {c_k}. Вода и казан имају исту температуру. Изолацију, дебљине {delta}, топлотне проводности {lam} и занемарљивог топлотног капацитета, рачунати као раван зид "
    "чија је површина средња вредност унутрашње, {S_u}, и спољашње, {S_s}. Коефицијент преласка топлоте са спољашње површи на ваздух износи {alpha}.",
    en="A water heater [[P: of power {P}]] holds a volume {V} of water, of density {rho} and specific heat {c_v}, in a tank of mass {m_k} and specific heat {c_k}. The water and "
    "the tank share one temperature. Treat the insulation, of thickness {delta}, thermal conductivity {lam} and negligible heat capacity, as a plane wall whose area is the mean "
    "of the inner one, {S_u}, and the outer one, {S_s}. The convection coefficient from the outer surface to the air is {alpha}.",
)
p.statement(
    sr="Грејачем управља термостат подешен на {theta_set}, са два прага: на горњем, вишем од те вредности за {band}, грејање престаје, а на доњем, нижем за исто толико, поново "
    "почиње. [[period: Посматра се период трајања {period}.]] Вода се не троши, а [[t_first: на почетку је на температури амбијента | температура амбијента је]] {theta_a}.",
    en="The thermostat switches the heater off when the water is {band} above the set temperature {theta_set}, and on when it is as far below it. [[period: Consider a period of "
    "length {period}.]] No water is drawn off, and [[t_first: it starts at the room temperature | the room is at]] {theta_a}.",
)
p.note(
    case=W,
    sr="Грејач или ради пуном снагом или не ради, па се тражи колико је укупно укључен. Вода се прво загреје до горњег прага, а затим се смењују хлађење до доњег прага и "
    "догревање. Зато се нађу трајања те три етапе, па се преброје циклуси. Модел важи само док се вода не троши, јер би хладна вода која дотиче "
    "унела у биланс још један члан.",
    en="The heater is either fully on or off, so what is needed is its total running time. The water first warms to the upper threshold, and then cooling to the lower one "
    "alternates with reheating. So find how long these three stages last, and count the cycles. The model holds only while no water is drawn, since incoming "
    "cold water would add a term to the balance.",
)
p.part(sr="Топлотни модел", en="The thermal model")
draw_network(p, power="{P}", capacity="{C}", resistance="{R}", switched=True)
p.equation(
    C,
    rho * V * c_v + m_k * c_k,
    sr="Вода и казан чине један чвор топлотне шеме (слика {figure:network}), топлотног капацитета",
    en="The water and the tank form one node of the thermal network (Figure {figure:network}), whose heat capacity is",
)
p.equation(S, (S_u + S_s) / 2)
p.equation(
    R,
    delta / (lam * S) + 1 / (alpha * S_s),
    sr="Између тог чвора и амбијента редно су везани отпор провођењу кроз изолацију и отпор преласку топлоте струјањем",
    en="Between that node and the room, the resistance of the insulation is in series with that of convection",
)
p.equation(
    rise_inf,
    P * R,
    sr="Део снаге грејача се акумулише, а остатак одлази у амбијент. Када се грејач не би искључивао, пораст температуре би у овом моделу, који не обухвата "
    "кључање, тежио вредности",
    en="Part of the heater's power is stored and the rest is lost to the room. If the heater never went off, the rise in this model, which ignores boiling, would tend to",
)
p.group("tau", "h", R * C, sr="временска константа", en="time constant")
p.equation(rise_off, theta_set + band - theta_a, sr="Горњем прагу термостата одговара пораст температуре", en="The heater goes off when the temperature rise reaches")
p.equation(rise_on, theta_set - band - theta_a, sr="Доњем прагу одговара пораст", en="It comes on again when the rise falls to")
p.require(rise_off < P * R, sr="грејач мора моћи да загреје воду до температуре искључења", en="the heater must be able to bring the water to the switch-off temperature")
heater = {"power": P, "capacity": C, "resistance": R, "end": rise_off, "ends": ("Грејач се искључује на горњем прагу", "The heater goes off at the upper threshold")}
p.part(sr="Прво загревање", en="The first heating")
first = stage(p, t, "1", start=0, duration=t_first, during=("при првом загревању", "in the first heating"), begins=FROM_AMBIENT, **heater)
p.part(sr="Хлађење", en="Cooling")
cooling = stage(
    p,
    t,
    "2",
    power=0,
    capacity=C,
    resistance=R,
    start=rise_off,
    end=rise_on,
    duration=t_cool,
    during=("при хлађењу", "in the cooling"),
    begins=("полази од горњег прага, а грејач не ради", "starts from the upper threshold with the heater off"),
    ends=("Грејач се укључује на доњем прагу", "The heater comes on at the lower threshold"),
)
p.part(sr="Догревање", en="Reheating")
reheating = stage(
    p, t, "3", start=rise_on, duration=t_heat, during=("при догревању", "in the reheating"), begins=("полази од доњег прага", "starts from the lower threshold"), **heater
)
p.part(sr="Утрошена енергија", en="The energy used")
p.equation(t_after, Max(0, period - t_first), sr="После првог искључења до краја периода преостаје", en="The time left after the first switch-off is")
p.equation(
    n,
    floor(t_after / (t_cool + t_heat)),
    sr="У том времену смењују се хлађење и догревање, а број целих циклуса је",
    en="Cooling and reheating alternate in that time, and the number of whole cycles is",
)
p.equation(t_rest, t_after - n * (t_cool + t_heat), sr="За незавршени циклус остаје", en="The time left for the unfinished cycle is")
p.note(
    when=period <= t_first,
    sr="Период се завршава још током првог загревања, па грејач ради све време.",
    en="The period ends during the first heating, so the heater runs throughout.",
)
p.note(
    when=And(period > t_first, t_rest <= t_cool),
    sr="Остатак {t_rest} није дужи од {t_cool}, па се период завршава током хлађења.",
    en="As {t_rest} is at most {t_cool}, the period ends while the water cools.",
)
p.note(
    when=t_rest > t_cool, sr="Остатак {t_rest} је дужи од {t_cool}, па се период завршава током догревања.", en="As {t_rest} exceeds {t_cool}, the period ends during a reheating."
)
p.equation(
    t_on,
    Min(period, t_first) + n * t_heat + Max(0, t_rest - t_cool),
    sr="Грејач ради током првог загревања и свих догревања; незавршени циклус томе доприноси само ако траје дуже од хлађења",
    en="The heater runs during the first heating and every reheating; the unfinished cycle adds to this only if it outlasts the cooling",
)
p.equation(W, P * t_on)
p.figure(
    "history",
    lambda solution: history(solution, first, cooling, reheating),
    sr="Пораст температуре воде током посматраног периода",
    en="The rise of the water's temperature over the period",
)
p.conclude(sr="Од {period:number} грејач ради {t_on:number} и утроши {W:value}.", en="Out of {period:number} the heater runs for {t_on:number} and uses {W:value}.")
p.conclude(
    when=n >= 1,
    case=W,
    sr="На прво загревање одлази {t_first:number}. Остатак рада само надокнађује губитке кроз изолацију, које би смањиле нижа подешена температура или боља изолација.",
    en="The first heating takes {t_first:number}. The rest of the running only makes up for the losses, which a lower setting or better insulation would reduce.",
)
p.ask(
    W,
    sr="Колико се електричне енергије ({W}) утроши у том периоду? Скицирати промену температуре воде.",
    en="How much electrical energy ({W}) is used in that period? Sketch how the water's temperature changes.",
)
p.report(t_first, t_cool, t_heat, n)
p.prefer(n >= 1, n <= 15, t_first < constant("5 h"))
p.turn(P, V, set=t_first)
p.turn(lam, delta, set=t_cool)
