from derive import Problem, constant

from ._pipe import EvenlyHeatedPipe

p = Problem("heated-pipe", sr="Уље у равномерно грејаној цеви", en="Oil in a uniformly heated pipe")
pipe = EvenlyHeatedPipe(p)
alpha = pipe.constant_coefficient()
theta_max = pipe.limit_hottest_point((70, 100, 5))
p.prefer(pipe.theta_in > constant("10 degC"))
p.turn(pipe.P_l, alpha, theta_max, pipe.d, set=pipe.theta_in)
