from derive import Problem
from derive.figures import Node, triangle
from derive.heat.radiation_networks import radiated_power

from ._rod_heater import RodHeater

p = Problem("rod-heater-insulated-screen", sr="Штапни грејач са изолованим екраном", en="Rod heater with an insulated screen")
heater = RodHeater(p, insulated=True)


def network():
    surfaces = [("{R_g}", Node("$sigma_c T_g^4$", power="{q_g}")), None, ("{R_e}", Node("$sigma_c T_e^4$"))]
    return triangle(["$J_g$", "$sigma_c T_a^4$", "$J_e$"], ["{R_ga}", "{R_ge}", "{R_ea}"], surfaces)


p.statement(sr="Спољашња површ екрана је идеално топлотно изолована.", en="The back of the screen is perfectly insulated.")
heater.resistances(*heater.view_factors(), network)
q_ge = heater.heater_temperature(
    heater.R_ea,
    sr="Изоловани екран израчи сву снагу коју апсорбује, па кроз {R_e} снага не пролази. Редна веза {R_ge} и {R_ea} паралелна је са {R_ga}, па је укупан отпор",
    en="The insulated screen re-radiates all that it absorbs, so no power passes through {R_e}. With {R_ge} and {R_ea} in series, and that branch in parallel "
    "with {R_ga}, the total resistance is",
)
p.equation(
    q_ge,
    radiated_power(heater.T_e, heater.theta_a, heater.R_ea),
    sr="Та снага даље кроз {R_ea} одлази у амбијент. На {R_e} нема пада потенцијала, па је $J_e = sigma_c T_e^4$ ма колика била емисивност екрана",
    en="That power goes on through {R_ea} to the surroundings. There is no drop across {R_e}, so $J_e = sigma_c T_e^4$ whatever the screen's emissivity",
)
p.ask(heater.T_g, heater.T_e)
p.report(heater.F_ea)
p.turn(heater.P, heater.L, heater.eps_g, set=heater.T_g)
p.turn(heater.P, set=heater.T_e)
