from derive import Problem, solve
from derive.figures import Curve, End, Mark, plot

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
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, одводи топлоту са тела температуре {theta_b}. "
    "Омотач ребра хлади се ваздухом температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}, а слободни базис је "
    "топлотно изолован.",
    en="A pin fin of diameter {D}, length {L} and thermal conductivity {lam} draws heat from a body at {theta_b}. Its side surface is cooled by air at "
    "{theta_a} with a convection coefficient {alpha}, and its tip is insulated.",
)
fin.figure(End("wall", "{theta_b}"), End("adiabatic"), ROUND)
fin.balance()
fin.base_on_body()
fin.insulated_tip()
fin.power(q)
fin.efficiency(eta, q)
p.note(
    sr="Коефицијент {alpha} утиче на ефикасност само преко параметра $m$, који расте са њим. Однос хиперболичког тангенса и његовог аргумента стално опада, па "
    "и ефикасност опада када {alpha} расте (слика {figure:efficiency}). Боље хлађено ребро одводи већу снагу, али му температура брже опада дуж осе.",
    en="The coefficient {alpha} affects the efficiency only through $m$, which grows with it. The ratio of a hyperbolic tangent to its argument keeps falling, so "
    "the efficiency falls as {alpha} grows (Figure {figure:efficiency}). A better-cooled fin removes more power, but its temperature drops faster along it.",
)
p.figure("efficiency", efficiency_curve, sr="Ефикасност ребра у зависности од коефицијента преласка топлоте", en="Fin efficiency against the convection coefficient")
p.ask(
    q,
    eta,
    sr="Одредити снагу {q} коју ребро предаје ваздуху и његову ефикасност {eta} у односу на укупну површину омотача и слободног базиса. "
    "Показати и скицирати како се ефикасност мења када коефицијент {alpha} расте.",
    en="Find the power {q} that the fin gives off and its efficiency {eta}, based on the area of the side surface plus the tip. "
    "Show and sketch how the efficiency changes as the coefficient {alpha} increases.",
)
p.turn(fin.theta_b, fin.alpha, set=q)
p.turn(fin.lam, fin.alpha, set=eta)
