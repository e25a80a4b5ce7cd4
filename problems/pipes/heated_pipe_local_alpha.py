from sympy import Mul, Rational, sqrt

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-local-alpha", sr="Грејана цев са променљивим коефицијентом преласка топлоте", en="Heated pipe with a varying convection coefficient")
pipe = EvenlyHeatedPipe(p)
x = pipe.x
alpha_0 = p.given("alpha_0", "200 W/(m^2*K)", vary=(180, 300, 20), sr="коефицијент преласка топлоте на уласку у цев", en="convection coefficient at the inlet")
x_0 = p.given("x_0", "0.25 m", vary=(0.2, 0.5, 0.05), sr="дужина уводне деонице", en="lead-in length")
alpha = p.function("alpha", "W/(m^2*K)", x, (0, pipe.L), sr="локални коефицијент преласка топлоте", en="local convection coefficient")
lam, nu, Pr = p.arbitrary("lam", "0.13 W/(m*K)"), p.arbitrary("nu", "2e-5 m^2/s", symbol=("nu_ulja", "nu_oil")), p.arbitrary("Pr", "300")

p.maths("correlation", alpha(x) * (x + x_0) / lam, Mul(0.332, sqrt(pipe.v * (x + x_0) / nu), Pr ** Rational(1, 3)))
p.statement(
    sr="Локални коефицијент преласка топлоте струјањем на растојању {x} од уласка одређен је изразом за Нуселтов број, {correlation}, у коме су {lam}, {nu} и {Pr} "
       "топлотна проводност, кинематска вискозност и Прандтлов број уља. Познати су дужина уводне деонице {x_0} и вредност коефицијента на уласку у цев, {alpha_0}.",
    en="The local convection coefficient at a distance {x} from the inlet follows from the Nusselt correlation {correlation}, in which {lam}, {nu} and {Pr} are the oil's "
       "thermal conductivity, kinematic viscosity and Prandtl number. The lead-in length {x_0} and the coefficient at the inlet, {alpha_0}, are known.")
p.equation(alpha(x) * sqrt(x + x_0), alpha_0 * sqrt(x_0),
           sr="У изразу за Нуселтов број дуж цеви се мењају само {alpha} и {x}, па производ коефицијента и корена из $x + x_0$ свуда има исту вредност као на уласку",
           en="Only {alpha} and {x} change along the pipe in the correlation, so the coefficient times the root of $x + x_0$ has everywhere the value that it has at the inlet")
pipe.convect(alpha(x))
theta_max = pipe.limit_hottest_point((80, 110, 5))
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha_0, theta_max, x_0, set=pipe.theta_in)
