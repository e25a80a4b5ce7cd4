from sympy import Integral

from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe-mean", sr="Средња температура грејане цеви", en="Mean temperature of a heated pipe")
pipe = EvenlyHeatedPipe(p)
alpha = pipe.constant_coefficient()
theta_mean = p.given("theta_mean", "60 degC", vary=(55, 85, 5), symbol=("theta_sr", "theta_mean"),
                     sr="највиша дозвољена средња температура цеви", en="highest mean temperature allowed for the pipe")

p.statement(sr="Средња температура цеви не сме да пређе {theta_mean}, а уље у њу улази са највишом температуром која то допушта.",
            en="The pipe's mean temperature must not exceed {theta_mean}, and the oil enters it at the highest temperature that allows this.")
p.limit(Integral(pipe.wall(pipe.x), (pipe.x, 0, pipe.L)) / pipe.L <= theta_mean,
        sr="Ограничена је средња вредност те температуре по дужини цеви", en="The limit is on the mean of that temperature over the pipe's length")
pipe.finish()
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha, theta_mean, pipe.d, set=pipe.theta_in)
