from sympy import atan, log, pi, sqrt

from derive import Problem
from derive.figures import Sketch, oblique

p = Problem("view-factor-offset-rectangles", sr="Фактор виђења управних правоугаоника", en="View factor between perpendicular rectangles")
X = p.given("X", "1 m", vary=(0.8, 2, 0.2), sr="заједничка дужина правоугаоника", en="common length of the rectangles")
Y = p.given("Y", "1 m", vary=(0.6, 2, 0.2), sr="ширина хоризонталног правоугаоника", en="width of the horizontal rectangle")
Z_1 = p.given("Z_1", "1 m", vary=(0.2, 1, 0.1), at_least=0, sr="висина процепа", en="height of the gap")
Z_2 = p.given("Z_2", "1 m", vary=(0.5, 2, 0.25), sr="висина вертикалног правоугаоника", en="height of the vertical rectangle")
W = p.unknown("W", sr="релативна ширина", en="relative width")
H_12 = p.unknown("H_12", sr="релативна укупна висина", en="relative total height")
H_1 = p.unknown("H_1", at_least=0, sr="релативна висина процепа", en="relative height of the gap")
F_12 = p.unknown("F_12", below=1, sr="фактор виђења ка процепу и правоугаонику заједно", en="view factor to the gap and the rectangle together")
F_1 = p.unknown("F_1", at_least=0, below=1, sr="фактор виђења ка процепу", en="view factor to the gap")
F = p.unknown("F", below=1, sr="фактор виђења од хоризонталног ка вертикалном правоугаонику", en="view factor from the horizontal rectangle to the vertical one")

w, h = p.coordinate("w"), p.coordinate("h")
d = w**2 + h**2
logarithms = log((1 + w**2) * (1 + h**2) / (1 + d)) + w**2 * log(w**2 * (1 + d) / ((1 + w**2) * d)) + h**2 * log(h**2 * (1 + d) / ((1 + h**2) * d))
common_edge = p.formula(
    "f",
    (w, h),
    (w * atan(1 / w) + h * atan(1 / h) - sqrt(d) * atan(1 / sqrt(d)) + logarithms / 4) / (pi * w),
    in_statement=True,
    sr="Нека су {w} и {h} ширине два управна правоугаоника са заједничком ивицом, подељене дужином те ивице. Фактор виђења од првог ка другом тада је",
    en="Let {w} and {h} be the widths of two perpendicular rectangles with a common edge, divided by its length. The view factor from the first to the second is then",
)
p.statement(
    sr="На слици {figure:rectangles} хоризонтални правоугаоник има странице {X} и {Y}. Вертикални правоугаоник има исту дужину {X} и висину {Z_2}, а од ивице хоризонталног дели "
    "га процеп висине {Z_1}.",
    en="In Figure {figure:rectangles} the horizontal rectangle has sides {X} and {Y}. The vertical rectangle has the same length {X} and a height {Z_2}, and a gap of height "
    "{Z_1} separates it from the edge of the horizontal one.",
)


def rectangles():
    def upright(bottom, top):
        return oblique(0, 0, bottom), oblique(0, 34, bottom), oblique(0, 34, top), oblique(0, 0, top)

    sketch = Sketch().polygon(oblique(0, 0, 0), oblique(26, 0, 0), oblique(26, 34, 0), oblique(0, 34, 0), fill="shaded")
    sketch.polygon(*upright(0, 11), style="dashed").polygon(*upright(11, 24), fill="shaded")
    sketch.dimension(oblique(0, 34, 0), oblique(0, 34, 11), "{Z_1}", -5).dimension(oblique(0, 34, 11), oblique(0, 34, 24), "{Z_2}", -5)
    sketch.dimension(oblique(26, 0, 0), oblique(26, 34, 0), "{X}", -4).dimension(oblique(26, 0, 0), oblique(0, 0, 0), "{Y}", 4)
    return sketch.picture()


p.figure("rectangles", rectangles, in_statement=True, sr="Управни правоугаоници без заједничке ивице", en="Perpendicular rectangles with no common edge")
p.note(
    sr="Заједничку ивицу са хоризонталним правоугаоником има сам процеп, као и површ коју процеп чини са вертикалним правоугаоником. Дати израз зато важи за обе те површи.",
    en="The gap under the vertical rectangle shares an edge with the horizontal one, and so do the gap and the rectangle taken together. The given formula therefore holds for "
    "both.",
)
p.equation(
    W,
    Y / X,
    sr="Све димензије се деле дужином заједничке ивице, па је релативна ширина",
    en="All dimensions are divided by the length of the common edge, so the relative width is",
)
p.equation(H_12, (Z_1 + Z_2) / X)
p.equation(H_1, Z_1 / X)
p.equation(F_12, common_edge(W, H_12))
p.equation(F_1, common_edge(W, H_1))
p.equation(
    F_12,
    F_1 + F,
    sr="Зрачење које стигне на целу висину дели се на процеп и правоугаоник, па се фактори виђења сабирају",
    en="The radiation that reaches the whole height falls either on the gap or on the rectangle, so the view factors add up",
)
p.conclude(
    sr="На вертикални правоугаоник стиже део {F:value} зрачења хоризонталног: од дела {F_12:value} упућеног ка целој висини, {F_1:value} прође кроз процеп.",
    en="The vertical rectangle receives the fraction {F:value} of the horizontal one's radiation: of the {F_12:value} sent towards the whole height, {F_1:value} escapes through "
    "the gap.",
)
p.conclude(
    sr="Сабирање фактора виђења тако своди нову геометрију на познату, без новог интеграљења.",
    en="Adding view factors thus reduces a new geometry to a known one, with no new integration.",
)
p.ask(F)
p.report(F_12, F_1)
p.turn(Z_1, Z_2, X, set=F)
