"""A rod heater on the axis of a half-cylinder screen. Indices: g heater, e screen, a surroundings, A the screen's opening."""

from sympy import Rational, pi

from derive.figures import Sketch, polar
from derive.heat.radiation_networks import radiated_power, space_resistance, surface_resistance


class RodHeater:
    def __init__(self, p, insulated):
        self.p = p
        self.eps_g = p.given("eps_g", "0.95", vary=(0.7, 0.95, 0.05), at_most=1, sr="емисивност грејача", en="emissivity of the heater")
        self.eps_e = p.given("eps_e", "0.2", vary=(0.1, 0.4, 0.05), at_most=1, sr="емисивност екрана", en="emissivity of the screen")
        self.L = p.given("L", "80 cm", vary=(50, 100, 10), sr="дужина грејача", en="length of the heater")
        self.d = p.given("d", "1 cm", choose=[0.8, 1, 1.2, 1.5], sr="пречник грејача", en="diameter of the heater")
        self.D = p.given("D", "10 cm", vary=(8, 16, 1), above=self.d, sr="пречник екрана", en="diameter of the screen")
        self.P = p.given("P", "1 kW", choose=[0.6, 0.75, 0.8, 1, 1.2, 1.5], at_least=0, sr="снага грејача", en="power of the heater")
        self.theta_a = p.given("theta_a", "20 degC", vary=(10, 30, 5), sr="температура амбијента", en="ambient temperature")
        self.q_g = p.unknown("q_g", "W/m", at_least=0, symbol="q'_g", sr="подужна снага грејача", en="heater's power per metre")
        self.O_g, self.O_e = p.unknown("O_g", "cm"), p.unknown("O_e", "cm")
        self.F_ea = p.unknown("F_ea", sr="фактор виђења од екрана ка амбијенту", en="view factor from the screen to the surroundings")
        self.R_g, self.R_e, self.R_ge, self.R_ga, self.R_ea = (p.unknown(f"R_{index}", "m^-1", at_least=0) for index in ("g", "e", "ge", "ga", "ea"))
        self.T_g = p.unknown("T_g", "K", sr="температура грејача", en="temperature of the heater")
        self.T_e = p.unknown("T_e", "K", sr="температура екрана", en="temperature of the screen")
        p.statement(
            sr="Штапни грејач дужине {L}, пречника {d}, снаге {P} и емисивности {eps_g} лежи у оси полуцилиндричног екрана исте дужине, пречника {D} и емисивности {eps_e} "
            "(слика {figure:heater}). Температура амбијента је {theta_a}. Струјање и ефекти крајева су занемарљиви, као и то што грејач заклања један део екрана од другог.",
            en="A rod heater of length {L}, diameter {d}, power {P} and emissivity {eps_g} lies on the axis of a half-cylinder screen of the same length, of diameter {D} and "
            "emissivity {eps_e} (Figure {figure:heater}). The surroundings are at {theta_a}. Convection and end effects are negligible, and so is the heater's shading of "
            "one part of the screen from another.",
        )
        p.figure("heater", lambda: _section(insulated), in_statement=True, sr="Попречни пресек грејача и екрана", en="Cross-section of the heater and the screen")
        p.require(pi * self.d < 2 * self.D, sr="грејач мора бити танак у односу на екран", en="the heater must be thin compared with the screen")

    def view_factors(self):
        p = self.p
        F_ge, F_ga, F_ee = (p.unknown(f"F_{index}") for index in ("ge", "ga", "ee"))
        F_eg = p.unknown("F_eg", sr="фактор виђења од екрана ка грејачу", en="view factor from the screen to the heater")
        F_eA = p.unknown("F_eA", sr="фактор виђења од екрана ка отвору", en="view factor from the screen to its opening")
        p.part(sr="Фактори виђења", en="View factors")
        p.equation(
            self.O_g,
            pi * self.d,
            sr="Рачуна се по метру дужине, па уместо површина стоје обим грејача и лук екрана",
            en="Everything is taken per metre of length, so the heater's perimeter and the screen's arc replace their areas",
        )
        p.equation(self.O_e, pi * self.D / 2)
        p.equation(
            F_ge,
            Rational(1, 2),
            sr="Грејач (g) не види сам себе, а екран (e) и амбијент (a) види под једнаким угловима, од по 180°",
            en="The heater (g) does not see itself, and the screen (e) and the surroundings (a) each fill half of its view",
        )
        p.equation(F_ga, 1 - F_ge)
        p.equation(self.O_e * F_eg, self.O_g * F_ge, sr="За екран и грејач важи узајамност", en="Reciprocity holds between the screen and the heater")
        p.equation(
            self.O_e * F_eA,
            self.D,
            sr="Замишљена равна површ (A) ширине {D}, која затвара отвор екрана, види само екран. Зато је $F_Ae = 1$, па узајамност даје",
            en="An imaginary flat surface (A) of width {D} across the screen's opening sees only the screen. Hence $F_Ae = 1$, and by reciprocity",
        )
        p.equation(
            F_ee, 1 - F_eA, sr="Зрачење екрана које не стигне до отвора пада на сам екран", en="Radiation from the screen that misses the opening falls on the screen itself"
        )
        p.equation(F_ee + F_eg + self.F_ea, 1, sr="Збир свих фактора виђења са екрана једнак је јединици", en="The view factors from the screen add up to one")
        return F_ge, F_ga

    def resistances(self, F_ge, F_ga, draw_network):
        p = self.p
        p.part(sr="Радијациона шема", en="The radiation network")
        p.figure(
            "network",
            draw_network,
            sr="Радијациона шема; $T$ је апсолутна температура, а $J$ густина снаге која напушта површ",
            en="The radiation network; $T$ is a surface's absolute temperature and $J$ its radiosity",
        )
        p.equation(
            self.R_g,
            surface_resistance(self.eps_g, self.O_g),
            sr="Амбијент се понаша као црно тело, па у шеми (слика {figure:network}) нема отпор површи. За грејач тај отпор износи",
            en="The surroundings act as a black body, so they have no surface resistance in the network (Figure {figure:network}). The heater's is",
        )
        p.equation(self.R_e, surface_resistance(self.eps_e, self.O_e), sr="Отпор површи екрана износи", en="The screen's surface resistance is")
        p.equation(self.R_ge, space_resistance(F_ge, self.O_g), sr="Отпори простора између три чвора износе", en="The space resistances between the three nodes are")
        p.equation(self.R_ga, space_resistance(F_ga, self.O_g))
        p.equation(self.R_ea, space_resistance(self.F_ea, self.O_e))

    def heater_temperature(self, onward, **words):
        """`onward` is the resistance from the screen's node to the surroundings. Returns the power that reaches that node."""
        p, by_screen = self.p, self.R_ge + onward
        R = p.unknown("R", "m^-1", symbol=("R_uk", "R_tot"), sr="укупан отпор између грејача и амбијента", en="total resistance between the heater and the surroundings")
        q_ge = p.unknown("q_ge", "W/m", at_least=0, symbol="q'_ge", sr="подужна снага од грејача ка екрану", en="power per metre from the heater to the screen")
        p.equation(R, self.R_g + self.R_ga * by_screen / (self.R_ga + by_screen), **words)
        p.part(sr="Температуре", en="Temperatures")
        p.equation(self.q_g, self.P / self.L, sr="Подужна снага грејача износи", en="The heater's power per metre is")
        p.equation(self.q_g, radiated_power(self.T_g, self.theta_a, R), sr="Сва та снага зрачењем одлази у амбијент", en="All that power is radiated to the surroundings")
        p.equation(
            q_ge,
            self.q_g * self.R_ga / (self.R_ga + by_screen),
            sr="Снага се на паралелне гране дели обрнуто сразмерно њиховим отпорима, па ка екрану иде",
            en="The power divides between parallel branches in inverse proportion to their resistances, so the branch to the screen takes",
        )
        return q_ge


def _section(insulated):
    sketch = Sketch()
    if insulated:
        outline = [polar((0, 0), 24, angle) for angle in range(0, 181, 4)] + [polar((0, 0), 20, angle) for angle in range(180, -1, -4)]
        sketch.polygon(*outline, fill="insulation", style="thin").leader(polar((0, 0), 22, 140), (-27, 21), ("изолација", "insulation"))
    sketch.arc((0, 0), 20, 0, 180, "thick").circle((0, 0), 2.5, "heated").leader(polar((0, 0), 20, 40), (27, 21), [("екран", "screen"), "{eps_e}"])
    sketch.leader((0, 1), (0, 6), [("грејач", "heater"), "{eps_g}"]).dimension((-2.5, 0), (2.5, 0), "{d}", -5)
    return sketch.dimension((-20, 0), (20, 0), "{D}", -12).label((30, -6), "{theta_a}").picture()
