"""The painted iron wall of a transformer tank, heated by stray flux. Indices: u oil, a air, fu and fs inner and outer paint."""

from sympy import Integral, exp

from derive.heat.conduction import plane_resistance
from derive.heat.surfaces import convection_resistance
from derive.sheet.figures import Layer, Side, plane_wall


class TankWall:
    def __init__(self, p, q_v0):
        self.p = p
        self.delta = p.given("delta", "5 mm", vary=(2, 6, 1), sr="дубина продирања", en="penetration depth")
        self.delta_Fe = p.given("delta_Fe", "8 mm", choose=[6, 8, 10, 12], sr="дебљина гвожђа", en="thickness of the iron")
        self.delta_fs = p.given("delta_fs", "0.15 mm", vary=(0.1, 0.3, 0.05), at_least=0, sr="дебљина спољашњег слоја фарбе", en="thickness of the outer paint")
        self.lam_f = p.given("lam_f", "0.2 W/(m*K)", vary=(0.15, 0.3, 0.05), sr="топлотна проводност фарбе", en="thermal conductivity of the paint")
        self.alpha_a = p.given("alpha_a", "5 W/(m^2*K)", vary=(5, 10, 1), sr="коефицијент преласка топлоте на ваздух", en="convection coefficient of the air")
        self.theta_a = p.given("theta_a", "20 degC", vary=(10, 35, 5), sr="температура ваздуха", en="air temperature")
        self.x = p.coordinate("x", "mm")
        self.p_g = p.unknown("p_g", "W/m^2", at_least=0, sr="снага губитака по јединици површине зида", en="loss per unit area of the wall")
        self.theta = p.unknown("theta", "degC", sr="температура гвожђа", en="temperature of the iron")
        self.q_v = q_v0 * exp(-self.x / self.delta)
        p.maths("generation", self.q_v)
        p.statement(
            sr="У равном гвозденом зиду трансформаторског суда (слика {figure:wall}), дебљине {delta_Fe}, губици имају запреминску густину снаге {generation}, где је {q_v0} и "
               "{delta}, а {x} се мери од унутрашње површи гвожђа. Зид је споља поцинкован и премазан фарбом дебљине {delta_fs} и топлотне проводности {lam_f}. Хлади га ваздух "
               "температуре {theta_a}, уз коефицијент преласка топлоте {alpha_a}. Топлотни отпори гвожђа и цинка су занемарљиви, а стање је устаљено.",
            en="The plane iron wall of a transformer tank (Figure {figure:wall}), of thickness {delta_Fe}, has losses of {generation} per unit volume, with {q_v0}, {delta} and "
               "{x} measured from the iron's inner face. Outside, the wall is galvanised and has paint of thickness {delta_fs} and thermal conductivity {lam_f}. Air at "
               "{theta_a} cools it with a convection coefficient {alpha_a}. The iron and the zinc have negligible thermal resistance, and the state is steady.")
        paint = ("фарба", "paint")
        p.figure("wall", lambda: plane_wall(
            [Layer(paint, 3, "dark"), Layer([("гвожђе", "iron"), "$q_v(x)$"], 32, "heated", "{delta_Fe}"), Layer(paint, 3, "dark")], origin=1, height=22,
            left=Side("fluid", [("уље", "oil"), "{theta_u}"]), right=Side("fluid", [("ваздух", "air"), "{theta_a}"])), in_statement=True, sr="Зид суда", en="The tank wall")

    def loss(self):
        self.p.equation(self.p_g, Integral(self.q_v, (self.x, 0, self.delta_Fe)),
                        sr="Све величине рачунају се по јединици површине зида. Укупни губици су интеграл по дебљини гвожђа",
                        en="Everything is reckoned per unit area of the wall. The whole loss is the integral across the iron")

    def path(self, paint, film, thickness, alpha, **words):
        """The resistances, so named, of a coat of paint and of the convection beyond it."""
        R_paint, R_film = self.p.unknown(paint, "m^2*K/W", at_least=0), self.p.unknown(film, "m^2*K/W")
        self.p.equation(R_paint, plane_resistance(thickness, self.lam_f), **words)
        self.p.equation(R_film, convection_resistance(alpha))
        return R_paint, R_film

    def to_air(self):
        return sum(self.path("R_fs", "R_sa", self.delta_fs, self.alpha_a, sr="Ка ваздуху су редно везани отпори спољашње фарбе и струјања",
                             en="Towards the air, the resistances of the outer paint and of convection are in series"))
