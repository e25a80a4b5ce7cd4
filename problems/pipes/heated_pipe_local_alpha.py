from sympy import cbrt, sqrt

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-local-alpha", sr="Грејана цев са променљивим коефицијентом преласка топлоте", en="Heated pipe with a varying convection coefficient")
pipe = EvenlyHeatedPipe(p)
x = pipe.x
alpha_0 = p.given("alpha_0", "200 W/(m^2*K)", vary=(180, 300, 20), sr="коефицијент преласка топлоте на уласку у цев", en="convection coefficient at the inlet")
x_0 = p.given("x_0", "0.25 m", vary=(0.2, 0.5, 0.05), sr="дужина уводне деонице", en="starting length")
alpha = p.function("alpha", "W/(m^2*K)", x, (0, pipe.L), sr="локални коефицијент преласка топлоте", en="local convection coefficient")
Nu, Re, Pr = p.coordinate("Nu"), p.coordinate("Re"), p.coordinate("Pr")

p.maths("correlation", Nu, 0.332 * sqrt(Re) * cbrt(Pr))
p.statement(
    sr="Локални коефицијент преласка топлоте струјањем на растојању {x} од уласка следи из израза {correlation}. Карактеристична дужина у Нуселтовом и Рејнолдсовом "
       "броју је $x + x_0$, где је дужина уводне деонице {x_0}. На самом уласку у цев коефицијент износи {alpha_0}.",
    en="The local convection coefficient at a distance {x} from the inlet follows from the correlation {correlation}. The Nusselt and Reynolds numbers are based on "
       "the length $x + x_0$, with a starting length {x_0}. At the inlet itself the coefficient is {alpha_0}.")
p.equation(alpha(x) * sqrt(x + x_0), alpha_0 * sqrt(x_0),
           sr="Нуселтов број сразмеран је производу $(x + x_0) alpha$, Рејнолдсов дужини $x + x_0$, а Прандтлов је сталан. По задатом изразу, производ "
              "коефицијента и корена те дужине зато је свуда исти као на уласку",
           en="The Nusselt number is proportional to $(x + x_0) alpha$ and the Reynolds number to $x + x_0$, while the Prandtl number is constant. By the correlation, "
              "the coefficient times the square root of that length is therefore the same everywhere as at the inlet")
pipe.convect(alpha(x))
theta_max = pipe.limit_hottest_point((80, 110, 5))
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha_0, theta_max, set=pipe.theta_in)
