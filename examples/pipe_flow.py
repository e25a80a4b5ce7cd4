"""Water in a rough pipe: the Colebrook equation is implicit, so the friction factor is found numerically."""

from sympy import log, pi, sqrt

from derive import Problem
from derive.figures import pipe

p = Problem("pipe-flow", sr="Пад притиска у храпавој цеви", en="Pressure drop in a rough pipe")

Q = p.given("Q", "20 l/s", vary=(12, 30, 1), sr="запремински проток", en="volume flow rate")
D = p.given("D", "100 mm", choose=[80, 100, 125], sr="пречник цеви", en="diameter of the pipe")
L = p.given("L", "250 m", vary=(100, 400, 10), sr="дужина цеви", en="length of the pipe")
k = p.given("k", "0.15 mm", choose=[0.05, 0.1, 0.15, 0.25], sr="храпавост зида", en="roughness of the wall")
rho = p.given("rho", "998 kg/m^3", sr="густина воде", en="density of the water")
mu = p.given("mu", "0.001 Pa*s", sr="динамичка вискозност воде", en="dynamic viscosity of the water")

v = p.unknown("v", "m/s", sr="средња брзина", en="mean velocity")
Re = p.unknown("Re", "", sr="Рејнолдсов број", en="Reynolds number")
f = p.unknown("f", "", sr="коефицијент трења", en="friction factor")
dp = p.unknown("dp", "bar", symbol="Δp", sr="пад притиска", en="pressure drop")

p.statement(
    sr="Кроз хоризонталну цев пречника {D}, дужине {L} и храпавости {k} тече вода протоком {Q}. Вода има густину {rho} и динамичку вискозност {mu}.",
    en="Water flows at a rate {Q} through a horizontal pipe of diameter {D}, length {L} and roughness {k}. The water has a density {rho} and a dynamic viscosity {mu}.",
)
p.figure("pipe", lambda: pipe(inlet="{Q}", length="{L}", diameter="{D}", heated=False, axis=""), sr="Цев", en="The pipe")

p.equation(Q, v * pi * D**2 / 4, sr="Проток је производ средње брзине и површине пресека", en="The flow rate is the mean velocity times the area of the section")
p.equation(Re, rho * v * D / mu, sr="Режим струјања одређује Рејнолдсов број", en="The Reynolds number sets the regime")
p.equation(
    1 / sqrt(f), -2 * log(k / (3.7 * D) + 2.51 / (Re * sqrt(f)), 10), sr="За турбулентно струјање важи Колбрукова једначина", en="Turbulent flow obeys the Colebrook equation"
)
p.equation(dp, f * L / D * rho * v**2 / 2, sr="Пад притиска даје Дарси–Вајсбахова једначина", en="The Darcy–Weisbach equation gives the pressure drop")

p.require(Re > 4000, sr="Колбрукова једначина важи само за турбулентно струјање", en="the Colebrook equation holds only for turbulent flow")
p.conclude(sr="За овај проток пумпа мора да савлада пад притиска {dp:value}.", en="To drive this flow, a pump must overcome a pressure drop {dp:value}.")
p.conclude(
    sr="Коефицијент трења мења се споро, па пад притиска расте приближно са квадратом протока и веома брзо опада са пречником.",
    en="The friction factor changes slowly, so the drop grows roughly with the square of the flow and falls very steeply with the diameter.",
)
p.ask(f, dp)
p.report(v, Re)
p.turn(Q, D, L, k, set=dp)
