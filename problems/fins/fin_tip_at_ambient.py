from derive import Problem
from derive.figures import End
from derive.heat.fins import fin_efficiency

from ._fin import EFFICIENCY, ROUND, PinFin, coefficient

p = Problem("fin-tip-at-ambient", symbolic=True, sr="Ребро са крајем на температури амбијента", en="Fin with its tip at ambient temperature")
fin = PinFin(p, coefficient(p))
q = p.unknown("q", "W", sr="снага коју омотач предаје ваздуху", en="power that the side surface gives off")
eta = p.unknown("eta", below=1, **EFFICIENCY)

fin.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, одводи топлоту са тела температуре {theta_b}. Ребро се хлади ваздухом "
    "температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}. Сматрати да је слободни базис ребра на температури ваздуха.",
    en="A pin fin of diameter {D}, length {L} and thermal conductivity {lam} draws heat from a body at {theta_b}. It is cooled by air at {theta_a} with a convection coefficient "
    "{alpha}. Take the tip to be at the air temperature.",
)
fin.figure(End("wall", "{theta_b}"), End("open", "{theta_a}"), ROUND)
theta = fin.balance()
p.condition(
    theta(0),
    fin.theta_b,
    sr="Један базис ребра је на температури тела, а други на температури ваздуха",
    en="The base is at the temperature of the body, and the tip at that of the air",
)
p.condition(theta(fin.L), fin.theta_a)
p.equation(
    q,
    fin.over_side(fin.flux(theta(fin.x))),
    sr="Снага коју омотач предаје ваздуху једнака је збиру снага свих елементарних делова",
    en="The power that the side surface gives to the air is the sum over all the elements",
)
p.equation(eta, fin_efficiency(power=q, flux_at_base=fin.alpha * (fin.theta_b - fin.theta_a), side=fin.perimeter * fin.L, tip=fin.area))
p.conclude(
    claim=eta < 0.5,
    sr="Омотач предаје ваздуху снагу {q:value}. Температура дуж ребра пада све до температуре ваздуха, и то испод праве линије, па је ефикасност {eta:value} увек мања од једне "
    "половине.",
    en="The side surface gives off {q:value}. The temperature falls all the way to that of the air, and sags below a straight line, so the efficiency {eta:value} is always less "
    "than one half.",
)
p.ask(q, eta)
p.turn(fin.theta_b, fin.L, fin.alpha, set=q)
p.turn(fin.lam, set=eta)
