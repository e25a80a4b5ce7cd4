from derive import Problem

from ._fin import EFFICIENCY, POWER, PlateFin

p = Problem("fin-rectangular-efficiency", sr="Ефикасност правоугаоног ребра", en="Efficiency of a rectangular fin")
fin = PlateFin(p)
fin.between("30 degC", "62.09 degC", (55, 100, 5))
q = p.unknown("q", "W", **POWER)
eta = p.unknown("eta", below=1, **EFFICIENCY)

fin.statement(
    sr="Ребро дужине {L} и топлотне проводности {lam}, чији је попречни пресек правоугаоник страница {a} и {b}, ослоњено је на тело температуре {theta_b}. "
       "Омотач ребра хлади се ваздухом температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}. Слободни базис сматрати "
       "топлотно изолованим.",
    en="A fin of length {L} and thermal conductivity {lam}, whose cross-section is a rectangle with sides {a} and {b}, is attached to a body at {theta_b}. "
       "Its side surface is cooled by air at {theta_a} with a convection coefficient {alpha}. Take the tip as insulated.")
fin.section("{theta_b}")
fin.balance()
fin.base_on_body()
fin.insulated_tip()
fin.power(q)
fin.efficiency(eta, q)
p.ask(q, eta)
p.turn(fin.theta_b, fin.theta_a, fin.alpha, fin.L, set=q)
