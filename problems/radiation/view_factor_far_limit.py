from sympy import Integral, Max, atan, sqrt

from derive import Problem
from derive.figures import Sketch, oblique
from derive.heat.view_factors import view_kernel

p = Problem("view-factor-far-limit", sr="Фактор виђења удаљених површи", en="View factor between distant surfaces")
a = p.given("a", "5 cm", vary=(3, 12, 1), sr="страница квадрата", en="side of the square")
b = p.given("b", "8 cm", vary=(6, 16, 1), sr="дужина правоугаоника", en="length of the rectangle")
c = p.given("c", "3 cm", vary=(2, 5, 0.5), sr="ширина правоугаоника", en="width of the rectangle")
angle = p.given("angle", "1 deg", choose=[1, 1.5, 2, 3, 5], below=90, symbol=("γ_doz", "γ_lim"), sr="дозвољени угао потега", en="permitted angle of a ray")
tolerance = p.given(
    "tolerance", "1 %", choose=[0.1, 0.2, 0.5, 1, 2], symbol="δ", sr="дозвољено релативно одступање дужине потега", en="permitted relative excess of a ray's length"
)
k = p.unknown("k", sr="однос фактора виђења $F_21/F_12$", en="ratio $F_21/F_12$ of the view factors")
s = p.unknown("s", "cm", sr="највећи бочни померај", en="largest sideways offset")
L_angle = p.unknown("L_angle", "cm", symbol="L_γ", sr="најмање растојање по критеријуму угла", en="least distance by the angle criterion")
L_distance = p.unknown("L_distance", "cm", symbol="L_R", sr="најмање растојање по критеријуму дужине потега", en="least distance by the length criterion")
L_min = p.unknown("L_min", "m", sr="најмање растојање површи", en="least distance between the surfaces")
L, y_1, z_1, y_2, z_2 = (p.coordinate(name, "m") for name in ("L", "y_1", "z_1", "y_2", "z_2"))

p.statement(
    sr="Квадрат 1, странице {a}, и правоугаоник 2, страница {b} и {c}, леже у паралелним равнима на растојању {L}, тако да су им странице паралелне, а средишта на "
    "заједничкој нормали (слика {figure:surfaces}). Подинтегрална функција у изразу за фактор виђења сме се сматрати константном ако ниједан потег између површи "
    "не заклапа са нормалом угао већи од {angle} и ако релативно одступање његове дужине од {L} не прелази {tolerance}.",
    en="Square 1, of side {a}, and rectangle 2, of sides {b} and {c}, lie in parallel planes a distance {L} apart, with their sides parallel and their centres on a "
    "common normal (Figure {figure:surfaces}). The integrand of the view factor may be taken as constant if no ray between the surfaces "
    "is inclined to the normal by more than {angle}, and the relative excess of a ray's length over {L} is at most {tolerance}.",
)


def surfaces():
    def corners(depth, y, height):
        return [oblique(i * depth, y, j * height) for i, j in ((1, -1), (-1, -1), (-1, 1), (1, 1))]

    square, rectangle = corners(10, 0, 10), corners(17, 56, 6)
    sketch = Sketch().polygon(*square, fill="shaded").polygon(*rectangle, fill="shaded").line((0, 0), (56, 0), style="axis").dot((0, 0), "1", "n").dot((56, 0), "2", "n")
    sketch.dimension(square[0], square[3], "{a}", 4).dimension(square[3], square[2], "{a}", 4)
    sketch.dimension(rectangle[3], rectangle[2], "{b}", 4).dimension(rectangle[1], rectangle[2], "{c}", -4)
    return sketch.dimension((0, 0), (56, 0), "{L}", -17).picture()


p.figure("surfaces", surfaces, in_statement=True, sr="Квадрат и правоугаоник на заједничкој оси", en="A square and a rectangle on a common axis")
ray = sqrt(L**2 + (y_2 - y_1) ** 2 + (z_2 - z_1) ** 2)
p.formula(
    "F_12",
    (a, b, c, L),
    Integral(view_kernel(L / ray, L / ray, ray), (z_2, -c / 2, c / 2), (y_2, -b / 2, b / 2), (z_1, -a / 2, a / 2), (y_1, -a / 2, a / 2)) / a**2,
    sr="Потег дужине $R$ спаја тачку $(y_1, z_1)$ квадрата и тачку $(y_2, z_2)$ правоугаоника. Са обе нормале заклапа исти угао, за који је $cos gamma = L/R$, "
    "па је по дефиницији фактора виђења",
    en="A ray of length $R$ joins the point $(y_1, z_1)$ of the square to the point $(y_2, z_2)$ of the rectangle. It makes the same angle with both normals, with "
    "$cos gamma = L/R$, so by the definition of the view factor",
)
p.equation(
    k,
    a**2 / (b * c),
    sr="Због узајамности је $a^2 F_12 = b c F_21$, па је однос $F_21/F_12$ једнак односу површина",
    en="By reciprocity $a^2 F_12 = b c F_21$, so $F_21/F_12$ is the ratio of the areas",
)
p.equation(
    s,
    sqrt((a + b) ** 2 + (a + c) ** 2) / 2,
    sr="Најдужи и најкосији потег спаја теме квадрата са наспрамним теменом правоугаоника. Његови крајеви су бочно померени за",
    en="The longest and most oblique ray joins a corner of the square to the opposite corner of the rectangle. Its ends are offset sideways by",
)
p.limit(
    atan(s / L_angle) <= angle,
    sr="На растојању {L_angle} угао тог потега према нормали не сме прећи дозвољени",
    en="At a distance {L_angle}, that ray's angle to the normal must stay within the limit",
)
p.limit(
    L_distance**2 + s**2 <= (1 + tolerance) ** 2 * L_distance**2,
    sr="На растојању {L_distance} дужина тог потега сме бити највише $(1 + tolerance) L_distance$, па по Питагориној теореми важи",
    en="At a distance {L_distance}, that ray may be at most $(1 + tolerance) L_distance$ long, so by Pythagoras' theorem",
)
p.equation(
    L_min, Max(L_angle, L_distance), sr="Оба критеријума морају бити испуњена, па је меродавно веће растојање", en="Both criteria must be met, so the greater distance governs"
)
p.ask(
    k,
    L_min,
    sr="Написати израз за фактор виђења $F_12$ и одредити однос $k = F_21/F_12$. Колико износи најмање растојање {L_min} при коме интеграл није потребно решавати?",
    en="Write the expression for the view factor $F_12$ and find the ratio $k = F_21/F_12$. What is the least distance {L_min} at which the integral need not be worked out?",
)
p.report(L_angle, L_distance)
p.turn(angle, b, set=L_angle)
p.turn(tolerance, b, set=L_distance)
