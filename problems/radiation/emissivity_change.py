from derive import Problem
from derive.heat.surfaces import radiation

p = Problem("emissivity-change", sr="Промена емисивности цеви", en="A change of emissivity")
eps_1 = p.given("eps_1", "0.8", vary=(0.6, 0.95, 0.05), at_most=1, sr="почетна емисивност", en="original emissivity")
eps_2 = p.given("eps_2", "0.2", vary=(0.15, 0.5, 0.05), at_most=1, sr="нова емисивност", en="new emissivity")
theta_1 = p.given("theta_1", "800 degC", vary=(300, 900, 50), sr="почетна температура цеви", en="original temperature of the pipe")
theta_a = p.given("theta_a", "20 degC", vary=(10, 40, 5), sr="температура околине", en="temperature of the surroundings")
q_s = p.unknown("q_s", "kW/m^2", signed=True, sr="површинска густина снаге", en="net flux")
theta_2 = p.unknown("theta_2", "degC", sr="нова температура цеви", en="new temperature of the pipe")

p.statement(
    sr="Цев температуре {theta_1}, чија површ има емисивност {eps_1}, размењује топлоту само зрачењем, са слободним простором температуре {theta_a}. Површ се затим обради тако "
    "да јој емисивност буде {eps_2}, а снага која се са цеви одводи остаје иста.",
    en="A pipe at {theta_1}, whose surface has an emissivity {eps_1}, exchanges heat by radiation alone with large surroundings at {theta_a}. The surface is then refinished to "
    "an emissivity {eps_2}, and the power that the pipe gives off stays the same.",
)
p.equation(
    q_s,
    radiation(emissivity=eps_1, area=1, surface=theta_1, surroundings=theta_a),
    sr="Слободан простор се понаша као црно тело, па се са јединице површине цеви у почетку одводи снага",
    en="Large surroundings act as a black body, so the net flux from the pipe is initially",
)
p.equation(
    q_s,
    radiation(emissivity=eps_2, area=1, surface=theta_2, surroundings=theta_a),
    sr="Ни снага ни површина цеви се не мењају, па и са новом емисивношћу важи",
    en="Neither the power nor the pipe's area changes, so the flux is the same with the new emissivity",
)
p.conclude(
    when=(eps_2 < eps_1) & (theta_1 > theta_a),
    sr="Површ која слабије зрачи мора бити топлија да би одала исту снагу: {theta_2:value} уместо {theta_1:value}. Зрачење расте са четвртим степеном апсолутне температуре, па "
    "она порасте много мање пута него што емисивност опадне.",
    en="A surface that radiates less well must be hotter to give off the same power: {theta_2:value} instead of {theta_1:value}. Radiation grows with the fourth power of the "
    "absolute temperature, so that temperature rises by a far smaller factor than the emissivity falls.",
)
p.ask(theta_2)
p.report(q_s)
p.turn(eps_2, eps_1, theta_1, set=theta_2)
