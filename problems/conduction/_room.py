"""A heated room that loses heat through insulated outer walls. Indices: a and b the walls of those lengths, p still air, v wind."""

from derive.figures import Sketch


class Room:
    def __init__(self, p):
        self.p = p
        self.alpha_p = p.given("alpha_p", "5 W/(m^2*K)", vary=(4, 8, 1), sr="коефицијент преласка топлоте у мирном ваздуху", en="convection coefficient in still air")
        self.alpha_v = p.given("alpha_v", "20 W/(m^2*K)", vary=(15, 30, 5), sr="коефицијент преласка топлоте на ветру", en="convection coefficient in wind")
        self.lam = p.given("lam", "0.03 W/(m*K)", vary=(0.03, 0.045, 0.005), sr="топлотна проводност изолације", en="thermal conductivity of the insulation")
        self.a = p.given("a", "5 m", vary=(5, 8, 0.5), sr="дужина просторије", en="length of the room")
        self.b = p.given("b", "4 m", vary=(3, 4.5, 0.5), sr="ширина просторије", en="width of the room")
        self.h = p.given("h", "2.5 m", vary=(2.4, 3, 0.1), sr="висина просторије", en="height of the room")
        self.d = p.given("d", "5 cm", choose=[3, 4, 5, 6, 8, 10], at_least=0, sr="дебљина изолације", en="thickness of the insulation")
        self.theta = p.given("theta", "20 degC", vary=(18, 24, 1), sr="температура просторије", en="room temperature")
        self.S_a = p.unknown("S_a", "m^2")
        self.S_b = p.unknown("S_b", "m^2")
        p.statement(
            sr="Просторија дужине {a}, ширине {b} и висине {h} загревањем се одржава на температури {theta}. Њени спољашњи зидови имају изолацију дебљине {d} и топлотне "
            "проводности {lam}; отпор осталих слојева је занемарљив. Коефицијент преласка топлоте струјањем је {alpha_p} у просторији и напољу без ветра [[alpha_v: , а "
            "{alpha_v} на површи изложеној ветру]]. Изнад и испод просторије су грејани простори исте температуре.",
            en="A room of length {a}, width {b} and height {h} is kept at {theta} by heating. Its outer walls have insulation of thickness {d} and thermal conductivity {lam}; "
            "their other layers have negligible resistance. The convection coefficient is {alpha_p} indoors and in still air outdoors [[alpha_v: , and {alpha_v} on a surface "
            "exposed to wind]]. Above and below the room are heated spaces at the same temperature.",
        )

    def walls(self, short_walls, outside):
        """Draws the plan, with one long and `short_walls` short outer walls, and finds their areas."""

        def plan():
            sketch = Sketch().rectangle((0, 0), (40, 28)).label((20, 15), "{theta}").rectangle((-2.5, 28), (40 + 2.5 * (short_walls - 1), 30.5), "insulation")
            for left in (-2.5, 40)[:short_walls]:
                sketch.rectangle((left, 0), (left + 2.5, 28), "insulation")
            sketch.label((20, 31), outside, "n").dimension((0, 0), (40, 0), "{a}", -4).dimension((-2.5, 0), (-2.5, 28), "{b}", 4)
            return sketch.leader((32, 29), (38, 35), "{d}, {lam}").picture()

        self.p.figure("plan", plan, sr="Основа просторије; шрафирани су спољашњи зидови", en="Plan of the room; the outer walls are hatched")
        self.p.equation(
            self.S_a,
            self.a * self.h,
            sr="Топлота се губи само кроз спољашње зидове (слика {figure:plan}), јер је са обе стране осталих зидова, пода и таванице иста температура. Површине зидова дужине "
            "{a} и {b} су",
            en="Heat is lost only through the outer walls (Figure {figure:plan}), since there is no temperature difference across the other walls, the floor or the ceiling. The "
            "areas of the walls of length {a} and {b} are",
        )
        self.p.equation(self.S_b, self.b * self.h)
