from sympy import pi

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe", sr="Уље у равномерно грејаној цеви", en="Oil in a uniformly heated pipe")
pipe = EvenlyHeatedPipe(p)
alpha = p.given("alpha", "80 W/(m^2*K)", vary=(70, 150, 10), sr="коефицијент преласка топлоте струјањем", en="convection coefficient")
theta_max = p.given("theta_max", "80 degC", vary=(70, 100, 5), sr="највиша дозвољена температура цеви", en="highest temperature allowed for the pipe")

p.statement(
    sr="Коефицијент преласка топлоте струјањем са цеви на уље дуж целе цеви износи {alpha}.",
    en="The convection coefficient between the pipe and the oil is {alpha} all along the pipe.",
)
p.statement(
    sr="Температура цеви нигде не сме да пређе {theta_max} [[find theta_in or find theta_max: , а улазна температура уља је највиша при којој је тај услов испуњен]].",
    en="The pipe temperature must not exceed {theta_max} anywhere [[find theta_in or find theta_max: , and the oil enters at the highest temperature that allows this]].",
)
p.equation(
    pipe.P_l,
    alpha * pi * pipe.d * (pipe.wall(pipe.x) - pipe.oil(pipe.x)),
    sr="Да би снагу грејача струјањем предала уљу, са унутрашње површи обима $pi d$, цев мора имати температуру {wall} вишу од његове",
    en="To pass the heater's power to the oil by convection, from an inner surface of perimeter $pi d$, the pipe must be at a temperature {wall} above the oil's",
)
p.limit(
    pipe.wall(pipe.L) <= theta_max,
    sr="Температура цеви расте у смеру струјања, па је ограничење најстроже на изласку",
    en="The pipe grows hotter in the direction of flow, so the limit is tightest at the outlet",
)
pipe.outlet_and_profiles()
p.conclude(
    sr="Уље сме да уђе са највише {theta_in:value} и тада излази са {theta_out:value}.",
    en="The oil may enter at no more than {theta_in:value}, and then leaves at {theta_out:value}.",
)
p.conclude(
    when=pipe.P_l > 0,
    sr="Цев је свуда за исто толико топлија од уља, па дозвољену температуру достиже само на изласку.",
    en="The pipe is hotter than the oil by the same amount everywhere, so it reaches the permitted temperature only at the outlet.",
)
p.ask(pipe.theta_in)
p.report(pipe.Q, pipe.theta_out)
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha, theta_max, pipe.d, set=pipe.theta_in)
