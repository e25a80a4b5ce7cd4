from derive import Problem, constant
from derive.figures import beside
from derive.heat.conduction import cylinder_resistance

from ._shield import ShieldedPipes, chain

p = Problem("radiation-shield-thick", sr="Дебео екран између цеви", en="A thick shield between pipes")
pipes = ShieldedPipes(p, ("6.5 cm", "7 cm"), [6, 6.2, 6.5], [7, 7.2, 7.5])
lam = p.given("lam", "30 W/(m*K)", choose=[1.5, 2, 5, 15, 30, 50], sr="топлотна проводност екрана", en="thermal conductivity of the shield")
R_T = p.unknown("R_T", "m*K/W", at_least=0, symbol="R^T", sr="подужни топлотни отпор екрана", en="thermal resistance of one metre of the shield")
theta_eu = p.unknown("theta_eu", "degC", sr="температура унутрашње површи екрана", en="temperature of the shield's inner face")
theta_es = p.unknown("theta_es", "degC", sr="температура спољашње површи екрана", en="temperature of the shield's outer face")


def networks():
    inside = chain("u", "{R_u}", "$J_u$", "{R_us}", "$J_eu$", "{R_eu}", "eu")
    outside = chain("es", "{R_es}", "$J_es$", "{R_ess}", "$J_s$", "{R_s}", "s2")
    return beside([inside, outside], [("унутар екрана", "inside the shield"), ("изван екрана", "outside the shield")])


p.statement(sr="Топлотна проводност материјала екрана износи {lam}.", en="The shield's material has a thermal conductivity {lam}.")
pipes.without_shield()
p.part(sr="Са екраном", en="With the shield")
p.figure("shielded", networks, sr="Радијационе шеме са екраном", en="Radiation networks with the shield")
pipes.shield_resistances()
pipes.exchange(
    pipes.theta_u,
    theta_eu,
    pipes.R_u + pipes.R_us + pipes.R_eu,
    sr="Снага се најпре зрачењем преноси са унутрашње цеви на екран",
    en="The power first passes by radiation from the inner pipe to the shield",
)
p.equation(
    R_T,
    cylinder_resistance(pipes.D_eu, pipes.D_es, lam),
    sr="Екран је цилиндрични слој, па његов подужни отпор провођењу износи",
    en="The shield is a cylindrical layer, so the conduction resistance of one metre of it is",
)
p.equation(
    theta_eu - theta_es,
    pipes.q_l * R_T,
    sr="Иста снага се проводи кроз екран и на њему ствара пад температуре",
    en="The same power is conducted through the shield, with a temperature drop",
)
pipes.exchange(
    theta_es,
    pipes.theta_shielded,
    pipes.R_es + pipes.R_ess + pipes.R_s,
    sr="Најзад, снага се зрачењем преноси са екрана на спољашњу цев",
    en="Finally, the power passes by radiation from the shield to the outer pipe",
)
p.ask(
    pipes.theta_bare,
    pipes.theta_shielded,
    sr="За оба случаја нацртати радијационе шеме и одредити температуру унутрашње површи спољашње цеви.",
    en="For both cases, draw the radiation networks and find the temperature of the outer pipe's inner surface.",
)
p.report(theta_eu, theta_es)
p.prefer(pipes.theta_shielded > constant("100 degC"))
p.turn(pipes.theta_u, set=pipes.theta_shielded)
p.turn(pipes.eps_e, pipes.q_l, set=theta_eu)
