from derive import Problem
from derive.figures import End

from ._fin import POWER, ROUND, PinFin, coefficient

p = Problem("fin-between-walls", symbolic=True, sr="Ребро између два зида", en="Fin between two walls")
fin = PinFin(p, coefficient(p))
q = p.unknown("q", "W", **POWER)

fin.statement(
    sr="Ребро кружног попречног пресека, пречника {D}, дужине {L} и топлотне проводности {lam}, спаја два зида истог тела, температуре {theta_b}. Омотач ребра хлади се ваздухом "
    "температуре {theta_a}, уз коефицијент преласка топлоте струјањем {alpha}.",
    en="A pin fin of diameter {D}, length {L} and thermal conductivity {lam} bridges two walls of a body at {theta_b}. Its side surface is cooled by air at {theta_a} with a "
    "convection coefficient {alpha}.",
)
fin.figure(End("wall", "{theta_b}"), End("wall", "{theta_b}"), ROUND, extra=lambda sketch: sketch.line((30, -5.5), (30, 8.5), style="axis"))
p.note(
    sr="Оба базиса су на истој температури, па је расподела температуре симетрична у односу на раван $x = L/2$. Довољно је посматрати леву половину ребра.",
    en="Both ends are at the same temperature, so $x = L/2$ is a plane of symmetry. It is enough to consider the left half of the fin.",
)
theta = fin.balance(end=fin.L / 2)
p.condition(theta(0), fin.theta_b, sr="Следе гранични услови. Корен ребра има температуру тела", en="The boundary conditions follow. The base is at the body's temperature")
p.condition(theta.slope(fin.L / 2), 0, sr="Кроз раван симетрије топлота се не проводи", en="No heat is conducted across the plane of symmetry")
p.equation(
    q,
    -2 * fin.lam * fin.area * theta.slope(0),
    sr="Кроз оба базиса у ребро улазе једнаке снаге, а ваздуху се предаје њихов збир",
    en="Equal powers enter the fin through its two ends, and the air receives their sum",
)
p.conclude(
    sr="Свака половина ради као ребро дужине $L/2$ са изолованим крајем, а заједно одводе снагу {q:value}.",
    en="Each half works as a fin of length $L/2$ with an insulated tip, and together they remove {q:value}.",
)
p.conclude(
    sr="Са дужином снага расте све спорије, јер је средина дугог ребра готово на температури ваздуха и скоро ништа не одаје.",
    en="The power grows ever more slowly with length, since the middle of a long fin is nearly at the air temperature and gives off almost nothing.",
)
p.ask(q)
p.turn(fin.theta_b, fin.theta_a, fin.L, fin.alpha, set=q)
