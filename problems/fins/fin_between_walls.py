from derive import Problem
from derive.sheet.figures import End

from ._fin import POWER, ROUND, PinFin, coefficient

p = Problem("fin-between-walls", symbolic=True, sr="Ребро између два зида", en="Fin between two walls")
fin = PinFin(p, coefficient(p))
q = p.unknown("q", "W", **POWER)

p.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, ослања се сваким од своја два базиса на тело "
       "температуре {theta_b}. Омотач ребра хлади се ваздухом температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}. Стање је устаљено.",
    en="A round fin of diameter {D}, length {L} and thermal conductivity {lam} rests with each of its two ends on a body at {theta_b}. "
       "Its mantle is cooled by air at {theta_a} with a convection coefficient {alpha}. The state is steady.")
fin.figure(End("wall", "{theta_b}"), End("wall", "{theta_b}"), ROUND,
           extra=lambda sketch: sketch.line((30, -7), (30, 9), style="axis"))
p.note(sr="Оба базиса су на истој температури, па је раван $x = L/2$ раван симетрије. Довољно је посматрати леву половину ребра.",
       en="Both ends are at the same temperature, so $x = L/2$ is a plane of symmetry. It is enough to consider the left half of the fin.")
theta = fin.balance(end=fin.L / 2)
fin.base_on_body()
p.condition(theta.slope(fin.L / 2), 0, sr="Кроз раван симетрије топлота се не проводи", en="No heat is conducted across the plane of symmetry")
p.equation(q, 2 * fin.conducted(0), sr="Снага коју ребро предаје ваздуху улази у њега кроз два базиса, подједнако кроз сваки",
           en="The power that the fin gives to the air enters it through the two ends, in equal parts")
p.ask(q)
p.turn(fin.theta_b, fin.theta_a, fin.L, fin.alpha, set=q)
