from sympy import Integral, pi

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-mean", sr="Средња температура грејане цеви", en="Mean temperature of a heated pipe")
pipe = EvenlyHeatedPipe(p)
alpha = p.given("alpha", "80 W/(m^2*K)", vary=(70, 150, 10), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
theta_mean = p.given(
    "theta_mean", "60 degC", vary=(55, 85, 5), symbol=("theta_doz", "theta_lim"), sr="највиша дозвољена средња температура цеви", en="highest mean temperature allowed for the pipe"
)
mean = p.unknown("mean", "degC", symbol=("theta_sr", "theta_mean"), sr="средња температура цеви", en="mean temperature of the pipe")

p.statement(
    sr="Коефицијент преласка топлоте струјањем са цеви на уље дуж целе цеви износи {alpha}.",
    en="The convection coefficient between the pipe and the oil is {alpha} all along the pipe.",
)
p.equation(
    pipe.P_l,
    alpha * pi * pipe.d * (pipe.wall(pipe.x) - pipe.oil(pipe.x)),
    sr="Да би снагу грејача струјањем предала уљу, са унутрашње површи обима $pi d$, цев мора имати температуру {wall} вишу од његове",
    en="To pass the heater's power to the oil by convection, from an inner surface of perimeter $pi d$, the pipe must be at a temperature {wall} above the oil's",
)
p.statement(
    sr="Средња температура цеви не сме да пређе {theta_mean} [[find theta_in or find theta_mean: , а улазна температура уља је највиша при којој је тај услов испуњен]].",
    en="The pipe's mean temperature must not exceed {theta_mean} [[find theta_in or find theta_mean: , and the oil enters at the highest temperature that allows this]].",
)
p.equation(
    mean,
    Integral(pipe.wall(pipe.x), (pipe.x, 0, pipe.L)) / pipe.L,
    sr="Средња температура цеви је просек по њеној дужини",
    en="The mean temperature of the pipe is the average over its length",
)
p.limit(mean <= theta_mean, sr="Она не сме да пређе дозвољену вредност", en="It must not exceed the permitted value")
pipe.outlet_and_profiles()
p.conclude(
    sr="Уље сме да уђе са највише {theta_in:value} и тада излази са {theta_out:value}.",
    en="The oil may enter at no more than {theta_in:value}, and then leaves at {theta_out:value}.",
)
p.conclude(
    when=pipe.P_l > 0,
    sr="Температура цеви расте линеарно, па је средња вредност она на половини дужине; друга половина цеви топлија је од {theta_mean:number}.",
    en="The pipe's temperature rises linearly, so its mean is the value at mid-length; the second half of the pipe is hotter than {theta_mean:number}.",
)
p.ask(pipe.theta_in)
p.report(pipe.Q, pipe.theta_out)
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha, theta_mean, pipe.d, set=pipe.theta_in)
