from derive import Problem
from derive.figures import End

from ._fin import EFFICIENCY, ROUND, PinFin, coefficient

p = Problem("fin-tip-at-ambient", symbolic=True, sr="Ребро са крајем на температури амбијента", en="Fin with its tip at ambient temperature")
fin = PinFin(p, coefficient(p))
q = p.unknown("q", "W", sr="снага коју омотач предаје ваздуху", en="power that the side surface gives off")
eta = p.unknown("eta", below=1, **EFFICIENCY)

fin.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, одводи топлоту са тела температуре {theta_b}. "
    "Ребро се хлади ваздухом температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}. Сматрати да је слободни "
    "базис ребра на температури ваздуха.",
    en="A pin fin of diameter {D}, length {L} and thermal conductivity {lam} draws heat from a body at {theta_b}. It is cooled by air at "
    "{theta_a} with a convection coefficient {alpha}. Take the tip to be at the air temperature.",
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
fin.efficiency(eta, q)
p.ask(q, eta)
p.turn(fin.theta_b, fin.L, fin.alpha, set=q)
p.turn(fin.lam, set=eta)
