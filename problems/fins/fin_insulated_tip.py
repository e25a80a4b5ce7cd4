from sympy import Derivative, sinh, sqrt, tanh

from derive import Problem, solve
from derive.figures import Curve, End, Mark, plot
from derive.heat.fins import fin_efficiency

from ._fin import EFFICIENCY, POWER, ROUND, PinFin, coefficient

p = Problem("fin-insulated-tip", symbolic=True, sr="Ребро са изолованим крајем", en="Fin with an insulated tip")
fin = PinFin(p, coefficient(p))
q = p.unknown("q", "W", **POWER)
eta = p.unknown("eta", below=1, **EFFICIENCY)


def efficiency_curve(solution):
    givens = {name: solution[name] for name in p.givens}
    alphas = [solution["alpha"] * (step / 10) ** 2 for step in range(1, 33)]
    etas = [solve(p, givens | {"alpha": alpha})["eta"] for alpha in alphas]
    return plot([Curve(alphas, etas)], "{alpha}", "{eta}", levels=[Mark(1, "$1$")], schematic=True)


fin.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, одводи топлоту са тела температуре {theta_b}. Омотач ребра хлади се ваздухом "
    "температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}, а слободни базис је топлотно изолован.",
    en="A pin fin of diameter {D}, length {L} and thermal conductivity {lam} draws heat from a body at {theta_b}. Its side surface is cooled by air at {theta_a} with a "
    "convection coefficient {alpha}, and its tip is insulated.",
)
fin.figure(End("wall", "{theta_b}"), End("adiabatic"), ROUND)
theta = fin.balance()
p.condition(theta(0), fin.theta_b, sr="Следе гранични услови. Корен ребра има температуру тела", en="The boundary conditions follow. The base is at the body's temperature")
p.condition(theta.slope(fin.L), 0, sr="Слободни базис је топлотно изолован, па се кроз њега топлота не проводи", en="The tip is insulated, so no heat is conducted through it")
p.equation(
    q,
    -fin.lam * fin.area * theta.slope(0),
    sr="Сва снага коју ребро предаје ваздуху улази у њега провођењем кроз његов корен",
    en="All the power that the fin gives to the air is conducted into it through its base",
)
p.equation(eta, fin_efficiency(power=q, flux_at_base=fin.alpha * (fin.theta_b - fin.theta_a), side=fin.perimeter * fin.L, tip=fin.area))
p.part(sr="Утицај коефицијента преласка топлоте", en="The effect of the convection coefficient")
u = p.unknown("u", sr="бездимензиона дужина ребра", en="dimensionless length of the fin")
trend = p.unknown("trend", signed=True, symbol="s", sr="нагиб", en="slope")
p.equation(
    u,
    fin.L * sqrt(4 * fin.alpha / (fin.lam * fin.D)),
    sr="Коефицијент {alpha} улази у ефикасност само преко бездимензионе дужине $u = m L$, која расте са њим",
    en="The coefficient {alpha} enters the efficiency only through the dimensionless length $u = m L$, which grows with it",
)
p.confirm(eta, tanh(u) / u / (1 + fin.D / (4 * fin.L)), sr="Изражена преко ње, ефикасност износи", en="In terms of it, the efficiency is")
p.equation(
    trend, Derivative(tanh(u) / u, u), sr="Да ли ефикасност расте или опада показује знак извода", en="The sign of this derivative tells whether the efficiency rises or falls"
)
p.figure("efficiency", efficiency_curve, sr="Ефикасност ребра у зависности од коефицијента преласка топлоте", en="Fin efficiency against the convection coefficient")
p.conclude(
    claim=(trend < 0) & (sinh(2 * u) > 2 * u),
    sr="Извод {trend} има знак разлике $2 u - sinh(2 u)$, која је негативна за свако $u > 0$, па ефикасност опада када {alpha} расте (слика {figure:efficiency}). "
    "Боље хлађено ребро, рецимо вентилатором, одводи већу снагу, али му температура брже опада дуж осе, па је његова површина слабије искоришћена.",
    en="The derivative {trend} has the sign of $2 u - sinh(2 u)$, which is negative for $u > 0$, so the efficiency falls as {alpha} grows (Figure {figure:efficiency}). "
    "A fin that is better cooled, say by a fan, removes more power, but its temperature drops faster along it, so its surface is less well used.",
)
p.ask(
    q,
    eta,
    sr="Одредити снагу {q} коју ребро предаје ваздуху и његову ефикасност {eta} у односу на укупну површину омотача и слободног базиса. Показати и скицирати како се ефикасност "
    "мења када коефицијент {alpha} расте.",
    en="Find the power {q} that the fin gives off and its efficiency {eta}, based on the area of the side surface plus the tip. Show and sketch how the efficiency changes as "
    "the coefficient {alpha} increases.",
)
p.turn(fin.theta_b, fin.alpha, set=q)
p.turn(fin.lam, fin.alpha, set=eta)
