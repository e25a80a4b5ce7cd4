"""A small element under two half discs on its axis. Indices: L the left half disc, D the right one."""

from sympy import Integral, pi, sqrt

from derive.figures import Sketch, beside
from derive.heat.view_factors import view_kernel


class HalfDiscs:
    def __init__(self, p):
        self.p = p
        self.H = p.given("H", "1 m", vary=(0.6, 1.5, 0.1), sr="висина левог полудиска", en="height of the left half disc")
        self.r_L = p.given("r_L", "25 cm", vary=(20, 60, 5), at_least=0, sr="полупречник левог полудиска", en="radius of the left half disc")
        self.r_D = p.given("r_D", "25 cm", vary=(20, 60, 5), at_least=0, symbol=("r_D", "r_R"), sr="полупречник десног полудиска", en="radius of the right half disc")
        self.r = p.coordinate("r", "m")
        self.F_L = p.unknown("F_L", at_least=0, sr="фактор виђења ка левом полудиску", en="view factor to the left half disc")
        p.statement(
            sr="Изнад хоризонталне елементарне површи 1 налази се површ 2, коју чине два хоризонтална полудиска и вертикална равна трака која спаја њихове пречнике "
            "(слика {figure:discs}). Средишта оба полудиска леже на нормали површи 1. Леви има полупречник {r_L} и налази се на висини {H}, а десни има полупречник {r_D}.",
            en="Surface 1 is a small horizontal element. Above it is surface 2, made of two horizontal half discs and a flat vertical strip that joins their diameters "
            "(Figure {figure:discs}). The centres of both half discs lie on the element's normal. The left one has radius {r_L} and is at a height {H}; "
            "the right one has radius {r_D}.",
        )
        p.figure("discs", _views, in_statement=True, sr="Елементарна површ и два полудиска, нацртани за $h > 0$", en="The element and the two half discs, drawn for $h > 0$")

    def left_half(self):
        p = self.p
        p.note(
            sr="Трака лежи у равни која пролази кроз површ 1, па се са те површи не види и не доприноси фактору виђења. Полудискови не заклањају један други.",
            en="The strip lies in a plane through the element, so it is seen edge-on and adds nothing to the view factor. Neither half disc hides the other.",
        )
        p.equation(
            self.F_L,
            self.seen(self.r_L, self.H),
            sr="Леви полудиск се дели на полупрстенове полупречника $r$ и површине $dS = pi r dr$. Потег до полупрстена има дужину $R$, где је $R^2 = H^2 + r^2$, "
            "и са обе нормале заклапа угао $gamma$, где је $cos gamma = H/R$. Фактор виђења је интеграл израза $cos^2 gamma/(pi R^2)$ по површи",
            en="The left half disc is divided into half rings of radius $r$ and area $dS = pi r dr$. The ray to a half ring has length $R$, with $R^2 = H^2 + r^2$, "
            "and makes an angle $gamma$ with both normals, with $cos gamma = H/R$. The view factor is the integral of $cos^2 gamma/(pi R^2)$ over the surface",
        )

    def seen(self, radius, height):
        """The view factor to a half disc."""
        ray = sqrt(height**2 + self.r**2)
        return Integral(view_kernel(height / ray, height / ray, ray) * pi * self.r, (self.r, 0, radius))


def _views():
    side = Sketch().line((0, 0), (0, 30), style="axis").line((-3, 0), (3, 0), style="thick").line((-16, 28), (0, 28), (0, 35), (19, 35), style="thick")
    side.label((3, 0), "1", "e").label((-9, 28), "2", "n").dimension((-16, 0), (-16, 28), "{H}", 3).line((-16, 0), (-4, 0), style="thin")
    side.dimension((19, 28), (19, 35), "$h$", -3).line((1, 28), (19, 28), style="thin")
    plan = Sketch().arc((0, 0), 16, 90, 270, "thick").arc((0, 0), 19, -90, 90, "thick").line((0, -19), (0, 19), style="thick").dot((0, 0))
    plan.arrow((0, 0), (-16, 0), "{r_L}", "n", "thin").arrow((0, 0), (19, 0), "{r_D}", "n", "thin")
    return beside([side.picture(), plan.picture()], [("поглед са стране", "side view"), ("поглед одозго", "top view")])
