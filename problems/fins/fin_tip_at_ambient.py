from sympy import Integral, pi

from derive import Problem
from derive.heat.surfaces import convection
from derive.sheet.figures import End, Section, Zone, rod

p = Problem("fin-tip-at-ambient", symbolic=True, sr="Ребро са крајем на температури амбијента", en="Fin with its tip at ambient temperature")
alpha = p.given("alpha", "25 W/(m^2*K)", vary=(10, 40, 5), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
lam = p.given("lam", "200 W/(m*K)", choose=[120, 160, 200, 237, 390], sr="топлотна проводност ребра", en="thermal conductivity of the fin")
L = p.given("L", "150 mm", vary=(100, 250, 10), sr="дужина ребра", en="length of the fin")
D = p.given("D", "10 mm", choose=[6, 8, 10, 12, 16], sr="пречник ребра", en="diameter of the fin")
theta_a = p.given("theta_a", "25 degC", vary=(15, 35, 5), sr="температура ваздуха", en="air temperature")
theta_b = p.given("theta_b", "120 degC", vary=(80, 150, 5), above=theta_a, sr="температура тела", en="temperature of the body")
x = p.coordinate("x", "mm")
theta = p.function("theta", "degC", x, (0, L), sr="расподела температуре дуж ребра", en="temperature profile along the fin")
q_x = p.function("q_x", "W", x, (0, L), sr="снага провођења", en="conducted power")
q = p.unknown("q", "W", sr="снага коју омотач предаје ваздуху", en="power that the mantle gives off")
eta = p.unknown("eta", below=1, sr="ефикасност ребра", en="fin efficiency")

p.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, одводи топлоту са тела температуре {theta_b}. "
       "Ребро се хлади ваздухом температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}. Сматрати да је слободни "
       "базис ребра на температури ваздуха. Ефикасност се односи на површ омотача и слободног базиса заједно.",
    en="A round fin of diameter {D}, length {L} and thermal conductivity {lam} draws heat from a body at {theta_b}. It is cooled by air at "
       "{theta_a} with a convection coefficient {alpha}. Take the free tip to be at the air temperature. The efficiency refers to the area "
       "of the mantle and the tip together.")
p.figure("fin", lambda: rod([Zone("{alpha}, {theta_a}", 60, "{L}")], left=End("wall", "{theta_b}"), right=End("open", "{theta_a}"), element="$dx$", section=Section("{D}")),
         sr="Ребро и његов елементарни део", en="The fin and an element of it")
p.equation(q_x(x), -lam * pi * D**2 / 4 * theta.slope(x),
           sr="По Фуријеовом закону, кроз пресек на растојању {x} од тела проводи се снага", en="By Fourier's law, the power conducted through the section at a distance {x} from the body is")
p.equation(q_x.slope(x), -convection(alpha, pi * D, theta(x), theta_a),
           sr="На елементарном делу дужине $dx$ (слика {figure:fin}) та снага опадне за онолико колико његов омотач преда ваздуху",
           en="Along an element of length $dx$ (Figure {figure:fin}) that power falls by as much as the element's mantle gives to the air")
p.condition(theta(0), theta_b, sr="Један базис ребра је на температури тела, а други на температури ваздуха", en="One end of the fin is at the body's temperature and the other at the air's")
p.condition(theta(L), theta_a)
p.equation(q, Integral(convection(alpha, pi * D, theta(x), theta_a), (x, 0, L)),
           sr="Снага коју омотач предаје ваздуху је збир снага свих елементарних делова", en="The power that the mantle gives to the air is the sum over all the elements")
p.equation(eta, q / convection(alpha, pi * D * L + pi * D**2 / 4, theta_b, theta_a),
           sr="Ефикасност је однос те снаге и снаге коју би ребро предавало када би цело било на температури тела",
           en="The efficiency is the ratio of that power to what the fin would give off if all of it were at the body's temperature")
p.ask(q, eta)
p.turn(theta_b, L, alpha, set=q)
p.turn(lam, set=eta)
