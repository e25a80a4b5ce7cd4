from sympy import Rational, pi, sqrt

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-local-alpha", sr="Грејана цев са променљивим коефицијентом преласка топлоте", en="Heated pipe with a varying convection coefficient")
pipe = EvenlyHeatedPipe(p)
x = pipe.x
alpha_0 = p.given("alpha_0", "200 W/(m^2*K)", vary=(180, 300, 20), sr="коефицијент преласка топлоте на уласку у цев", en="convection coefficient at the inlet")
x_0 = p.given("x_0", "0.25 m", vary=(0.2, 0.5, 0.05), sr="дужина уводне деонице", en="starting length")
alpha = p.function("alpha", "W/(m^2*K)", x, (0, pipe.L), sr="локални коефицијент преласка топлоте", en="local convection coefficient")
theta_max = p.given("theta_max", "80 degC", vary=(80, 110, 5), sr="највиша дозвољена температура цеви", en="highest temperature allowed for the pipe")
Nu, Re, Pr = p.coordinate("Nu"), p.coordinate("Re"), p.coordinate("Pr")
lam, nu = p.coordinate("lam", "W/(m*K)"), p.coordinate("nu", "m^2/s")

p.maths("correlation", Nu, 0.332 * sqrt(Re) * Pr ** Rational(1, 3))
p.statement(
    sr="Локални коефицијент преласка топлоте струјањем на растојању {x} од уласка следи из израза {correlation}. Карактеристична дужина у Нуселтовом и Рејнолдсовом броју је $x "
    "+ x_0$, где је дужина уводне деонице {x_0}. На самом уласку у цев коефицијент износи {alpha_0}.",
    en="The local convection coefficient at a distance {x} from the inlet follows from the correlation {correlation}. The Nusselt and Reynolds numbers are based on the length "
    "$x + x_0$, with a starting length {x_0}. At the inlet itself the coefficient is {alpha_0}.",
)
p.statement(
    sr="Температура цеви нигде не сме да пређе {theta_max} [[find theta_in or find theta_max: , а улазна температура уља је највиша при којој је тај услов испуњен]].",
    en="The pipe temperature must not exceed {theta_max} anywhere [[find theta_in or find theta_max: , and the oil enters at the highest temperature that allows this]].",
)
p.maths("nusselt", Nu, alpha(x) * (x + x_0) / lam)
p.maths("reynolds", Re, pipe.v * (x + x_0) / nu)
p.note(
    sr="По дефиницији је {nusselt} и {reynolds}, где су {lam} и {nu} топлотна проводност и кинематска вискозност уља. Ти параметри, као ни Прандтлов број, нису дати, али су "
    "исти дуж целе цеви. Зато се задати израз напише за место {x} и за улазак у цев, па се та два израза поделе.",
    en="By definition {nusselt} and {reynolds}, where {lam} and {nu} are the oil's thermal conductivity and kinematic viscosity. Neither these nor the Prandtl number is given, "
    "but they are the same all along the pipe. So write the correlation at {x} and at the inlet, and divide one by the other.",
)
p.equation(
    alpha(x) * (x + x_0) / (alpha_0 * x_0),
    sqrt(x + x_0) / sqrt(x_0),
    sr="Сви стални чиниоци се скрате, па је однос Нуселтових бројева једнак корену односа Рејнолдсових",
    en="All the constant factors cancel, so the ratio of the Nusselt numbers is the square root of that of the Reynolds numbers",
)
p.equation(
    pipe.P_l,
    alpha(x) * pi * pipe.d * (pipe.wall(pipe.x) - pipe.oil(pipe.x)),
    sr="Да би снагу грејача струјањем предала уљу, са унутрашње површи обима $pi d$, цев мора имати температуру {wall} вишу од његове",
    en="To pass the heater's power to the oil by convection, from an inner surface of perimeter $pi d$, the pipe must be at a temperature {wall} above the oil's",
)
p.limit(
    pipe.wall(pipe.L) <= theta_max,
    sr="У смеру струјања уље је све топлије, а коефицијент све мањи, па је цев најтоплија на изласку",
    en="Downstream the oil grows warmer and the coefficient smaller, so the pipe is hottest at the outlet",
)
pipe.outlet_and_profiles()
p.conclude(
    sr="Уље сме да уђе са највише {theta_in:value} и тада излази са {theta_out:value}.",
    en="The oil may enter at no more than {theta_in:value}, and then leaves at {theta_out:value}.",
)
p.conclude(
    when=pipe.P_l > 0,
    sr="Гранични слој дебља дуж цеви и све слабије преноси топлоту, па цев низводно мора бити све топлија у односу на уље.",
    en="The boundary layer thickens along the pipe and passes heat ever less well, so downstream the pipe must exceed the oil by more and more.",
)
p.ask(pipe.theta_in)
p.report(pipe.Q, pipe.theta_out)
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha_0, theta_max, set=pipe.theta_in)
