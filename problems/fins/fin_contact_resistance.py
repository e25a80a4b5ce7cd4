from derive import Problem, constant

from ._fin import PlateFin

p = Problem("fin-contact-resistance", sr="Ребро са контактним отпором", en="Fin with a contact resistance")
fin = PlateFin(p)
fin.between("30 degC", body=None)
P_g = p.given("P_g", "3 W", vary=(2, 8, 0.5), at_least=0, sr="снага губитака", en="power loss")
R_c = p.given("R_c", "1 K/W", vary=(0.4, 2, 0.2), at_least=0, symbol=("R_k", "R_c"), sr="контактни топлотни отпор", en="thermal contact resistance")
theta_0 = p.unknown("theta_0", "degC", sr="температура базиса ребра", en="temperature of the fin's base")
theta_p = p.unknown("theta_p", "degC", sr="температура површи хлађеног тела", en="surface temperature of the cooled body")

p.statement(
    sr="Снага губитака {P_g} одводи се са тела ребром дужине {L} и топлотне проводности {lam}, чији је попречни пресек правоугаоник страница {a} и {b}. "
       "На споју тела и ребра постоји контактни топлотни отпор {R_c}. Омотач ребра хлади се ваздухом температуре {theta_a}, уз коефицијент "
       "преласка топлоте струјањем {alpha}. Слободни базис сматрати топлотно изолованим, а стање устаљеним.",
    en="A power loss {P_g} is drawn from a body by a fin of length {L} and thermal conductivity {lam}, whose cross-section is a rectangle with sides {a} and {b}. "
       "The joint between the body and the fin has a thermal contact resistance {R_c}. The mantle is cooled by air at {theta_a} with a convection "
       "coefficient {alpha}. Take the free tip as insulated and the state as steady.")
fin.section(["{theta_p}", "{P_g}"])
theta = fin.balance()
p.condition(fin.conducted(0), P_g, sr="Сва снага губитака улази у ребро провођењем кроз базис на телу", en="The whole loss is conducted into the fin through its base")
fin.insulated_tip()
p.equation(theta_0, theta(0))
p.equation(theta_p, theta_0 + P_g * R_c, sr="Тело је топлије од базиса за пад температуре на контактном отпору",
           en="The body is warmer than the base by the drop across the contact resistance")
p.ask(theta_p)
p.report(theta_0)
p.prefer(theta_p < constant("130 degC"))
p.turn(P_g, R_c, fin.theta_a, fin.alpha, set=theta_p)
