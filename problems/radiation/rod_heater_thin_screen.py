from derive import Problem
from derive.figures import Circuit
from derive.heat.radiation_networks import radiated_power, space_resistance

from ._rod_heater import RodHeater

p = Problem("rod-heater-thin-screen", sr="Штапни грејач са танким екраном", en="Rod heater with a thin screen")
heater = RodHeater(p, insulated=False)
R_ea2 = p.unknown("R_ea2", "m^-1", symbol="R_2", sr="отпор простора иза екрана", en="space resistance behind the screen")
R_back = p.unknown("R_back", "m^-1", symbol=("R_z", "R_b"), sr="отпор гране кроз екран", en="resistance of the branch through the screen")
R_p = p.unknown("R_p", "m^-1", sr="отпор од чвора екрана до амбијента", en="resistance from the screen's node to the surroundings")
q_e = p.unknown("q_e", "W/m", at_least=0, symbol="q'_e", sr="подужна снага кроз екран", en="power per metre through the screen")


def network():
    rod, front, screen, back, ambient = (0, 0), (22, 24), (46, 24), (70, 24), (70, 0)
    circuit = Circuit().element("resistance", (-24, 0), rod, "{R_g}", "s").element("resistance", rod, ambient, "{R_ga}", "s")
    circuit.element("resistance", rod, front, "{R_ge}", "nw").element("resistance", front, ambient, "{R_ea}", "sw").element("resistance", back, ambient, "{R_ea2}", "e")
    circuit.element("resistance", front, screen, "{R_e}").element("resistance", screen, back, "{R_e}").arrow((-32, 0), (-25, 0), "{q_g}", "n", "hot")
    circuit.dot((-24, 0), "$sigma_c T_g^4$", "s").dot(rod, "$J_g$", "s").dot(ambient, "$sigma_c T_a^4$", "s")
    return circuit.dot(front, "$J_e$", "n").dot(screen, "$sigma_c T_e^4$", "n").dot(back, "$J_e2$", "n").picture()


p.statement(
    sr="Екран је танак и изотермички. Његова спољашња страна има исту емисивност као унутрашња и зрачи ка амбијенту.",
    en="The screen is thin and isothermal. Its back has the same emissivity as its front and radiates to the surroundings.",
)
heater.resistances(*heater.view_factors(), network)
p.equation(
    R_ea2,
    space_resistance(1, heater.O_e),
    sr="Спољашња страна екрана види само амбијент, па је отпор простора иза ње",
    en="The back of the screen sees only the surroundings, so the space resistance behind it is",
)
p.equation(
    R_back,
    2 * heater.R_e + R_ea2,
    sr="Грану кроз екран чине редно везани отпори обеју његових површи и тог простора",
    en="The branch through the screen has the resistances of both its faces and of that space in series",
)
p.equation(R_p, heater.R_ea * R_back / (heater.R_ea + R_back), sr="Та грана је паралелна отпору {R_ea}", en="That branch is in parallel with {R_ea}")
q_ge = heater.heater_temperature(
    R_p,
    sr="Редна веза {R_ge} и {R_p} паралелна је са {R_ga}, па је укупан отпор",
    en="With {R_ge} and {R_p} in series, and that branch in parallel with {R_ga}, the total resistance is",
)
p.equation(
    q_e, q_ge * heater.R_ea / (heater.R_ea + R_back), sr="По истом правилу, од тога кроз екран пролази", en="By the same rule, the part of it that goes through the screen is"
)
p.equation(
    q_e,
    radiated_power(heater.T_e, heater.theta_a, heater.R_e + R_ea2),
    sr="Ту снагу спољашња страна екрана зрачи ка амбијенту",
    en="The back of the screen radiates that power to the surroundings",
)
p.ask(
    heater.T_g,
    heater.T_e,
    sr="Нацртати радијациону шему, израчунати њене отпоре и одредити температуре грејача и екрана.",
    en="Draw the radiation network, work out its resistances, and find the temperatures of the heater and the screen.",
)
p.report(heater.F_ea)
p.turn(heater.P, heater.L, heater.eps_g, set=heater.T_g)
p.turn(heater.P, set=heater.T_e)
