"""The painted iron wall of a transformer tank, heated by stray flux. Indices: u oil, a air, fu and fs inner and outer paint."""

from sympy import exp

from derive.figures import Layer, Side, plane_wall


class TankWall:
    def __init__(self, p, q_v0):
        self.p = p
        self.delta = p.given("delta", "5 mm", vary=(2, 6, 1), sr="дубина продирања", en="penetration depth")
        self.delta_Fe = p.given("delta_Fe", "8 mm", choose=[6, 8, 10, 12], sr="дебљина гвожђа", en="thickness of the iron")
        self.delta_fs = p.given("delta_fs", "0.15 mm", vary=(0.1, 0.3, 0.05), at_least=0, sr="дебљина спољашњег слоја фарбе", en="thickness of the outer paint")
        self.lam_f = p.given("lam_f", "0.2 W/(m*K)", vary=(0.15, 0.3, 0.05), sr="топлотна проводност фарбе", en="thermal conductivity of the paint")
        self.alpha_a = p.given("alpha_a", "5 W/(m^2*K)", vary=(5, 10, 1), sr="коефицијент преласка топлоте на ваздух", en="air-side convection coefficient")
        self.theta_a = p.given("theta_a", "20 degC", vary=(10, 35, 5), sr="температура ваздуха", en="air temperature")
        self.x = p.coordinate("x", "mm")
        self.p_g = p.unknown("p_g", "W/m^2", at_least=0, sr="снага губитака по јединици површине зида", en="loss per unit area of the wall")
        self.theta = p.unknown("theta", "degC", sr="температура гвожђа", en="temperature of the iron")
        self.q_v = q_v0 * exp(-self.x / self.delta)
        p.maths("generation", self.q_v)
        p.statement(
            sr="Раван гвоздени зид трансформаторског суда (слика {figure:wall}) има дебљину {delta_Fe}. Запреминска густина губитака у њему опада од вредности {q_v0} по закону "
            "{generation}, са дубином продирања {delta}; {x} се мери од унутрашње површи гвожђа. Зид је споља поцинкован и премазан фарбом дебљине {delta_fs} и топлотне "
            "проводности {lam_f}. Са те стране зид се хлади ваздухом температуре {theta_a}, уз коефицијент преласка топлоте {alpha_a}. "
            "Топлотни отпори гвожђа и цинка су занемарљиви, а "
            "стање је устаљено.",
            en="The plane iron wall of a transformer tank (Figure {figure:wall}) has a thickness {delta_Fe}. The loss per unit volume in it decays from {q_v0} as "
            "{generation}, with a penetration depth {delta}; {x} is measured from the inner face of the iron. On the outside the wall is galvanised and has a coat of paint "
            "of thickness {delta_fs} and thermal conductivity {lam_f}. Air at {theta_a} cools it with a convection coefficient {alpha_a}. Assume steady state, and neglect "
            "the thermal resistances of the iron and the zinc.",
        )
        paint = ("фарба", "paint")
        p.figure(
            "wall",
            lambda: plane_wall(
                [Layer(paint, 3, "dark"), Layer([("гвожђе", "iron"), "$q_v(x)$"], 32, "heated", "{delta_Fe}"), Layer(paint, 3, "dark")],
                origin=1,
                height=22,
                left=Side("fluid", [("уље", "oil"), "{theta_u}"]),
                right=Side("fluid", [("ваздух", "air"), "{theta_a}"]),
            ),
            in_statement=True,
            sr="Зид суда",
            en="The tank wall",
        )

    def branch(self, fluid, paint, thickness, alpha, towards):
        """The convection resistance and the whole resistance from the iron to a fluid; `fluid` and `paint` are indices."""
        p, (sr, en) = self.p, towards
        R_paint = p.unknown(f"R_{paint}", "m^2*K/W", at_least=0)
        R_film = p.unknown(f"R_s{fluid}", "m^2*K/W", sr=f"отпор преласку топлоте струјањем ка {sr}", en=f"convection resistance on the {en} side")
        R = p.unknown(f"R_{fluid}", "m^2*K/W", sr=f"отпор гране ка {sr}", en=f"resistance of the branch to the {en}")
        p.equation(
            R_paint,
            thickness / self.lam_f,
            sr=f"У грани ка {sr} топлота се проводи кроз фарбу, па прелази струјањем. Отпор фарбе је",
            en=f"In the branch to the {en}, heat is conducted through the paint and then convected. The paint's resistance is",
        )
        p.equation(R_film, 1 / alpha)
        p.equation(R, R_paint + R_film, sr="Ова два отпора везана су редно", en="The two resistances are in series")
        return R_film, R

    def to_air(self):
        return self.branch(fluid="a", paint="fs", thickness=self.delta_fs, alpha=self.alpha_a, towards=("ваздуху", "air"))[1]
