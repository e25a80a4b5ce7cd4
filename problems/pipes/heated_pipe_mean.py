from sympy import Integral

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-mean", sr="Средња температура грејане цеви", en="Mean temperature of a heated pipe")
pipe = EvenlyHeatedPipe(p)
alpha = pipe.constant_coefficient()
theta_mean = p.given("theta_mean", "60 degC", vary=(55, 85, 5), symbol=("theta_doz", "theta_lim"),
                     sr="највиша дозвољена средња температура цеви", en="highest mean temperature allowed for the pipe")
mean = p.unknown("mean", "degC", symbol=("theta_sr", "theta_mean"), sr="средња температура цеви", en="mean temperature of the pipe")

p.statement(sr="Средња температура цеви не сме да пређе {theta_mean}, а улазна температура уља је највиша при којој је тај услов испуњен.",
            en="The pipe's mean temperature must not exceed {theta_mean}, and the oil enters at the highest temperature that allows this.")
p.equation(mean, Integral(pipe.wall(pipe.x), (pipe.x, 0, pipe.L)) / pipe.L,
           sr="Средња температура цеви је просек по њеној дужини", en="The mean temperature of the pipe is the average over its length")
p.limit(mean <= theta_mean, sr="Она не сме да пређе дозвољену вредност", en="It must not exceed the permitted value")
pipe.finish()
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha, theta_mean, pipe.d, set=pipe.theta_in)
