from derive import Problem, constant

from ._pipe import PipeWithVaryingOil

p = Problem("heated-pipe-outlet", sr="Температура уља на изласку из грејане цеви", en="Outlet temperature of a heated pipe")
pipe = PipeWithVaryingOil(p, L="2 m", d="1 cm", v="25 cm/s", P_l="1000 W/m", lengths=(1.5, 3, 0.25), diameters=(1, 1.6, 0.2), speeds=(15, 35, 5), powers=(600, 1400, 100))
p.conclude(sr="Уље се загреје са {theta_in:value} на {theta_out:value}.", en="The oil warms from {theta_in:value} to {theta_out:value}.")
p.conclude(
    sr="Рачунато је са {c_p:value}, вредношћу на средњој температури. Сва снага грејача мора прећи на уље, па коефицијент преласка топлоте није потребан.",
    en="This uses {c_p:value}, the value at the mean temperature. All the heater's power must pass to the oil, so no convection coefficient is needed.",
)
p.ask(pipe.theta_out)
p.report(pipe.Q)
p.prefer(pipe.theta_out > pipe.theta_in + constant("15 K"), pipe.theta_out < constant("110 degC"))
p.turn(pipe.P_l, pipe.L, pipe.v, pipe.theta_in, set=pipe.theta_out)
