from sympy import atan, log, pi, sqrt

from derive import Problem
from derive.figures import Sketch, oblique

p = Problem("view-factor-offset-rectangles", sr="Фактор виђења управних правоугаоника", en="View factor between perpendicular rectangles")
X = p.given("X", "1 m", vary=(0.8, 2, 0.2), sr="заједничка дужина правоугаоника", en="common length of the rectangles")
Y = p.given("Y", "1 m", vary=(0.6, 2, 0.2), sr="ширина хоризонталног правоугаоника", en="width of the horizontal rectangle")
Z_1 = p.given("Z_1", "1 m", vary=(0.2, 1, 0.1), at_least=0, sr="висина процепа", en="height of the gap")
Z_2 = p.given("Z_2", "1 m", vary=(0.5, 2, 0.25), sr="висина вертикалног правоугаоника", en="height of the vertical rectangle")
W, H_12, H_1 = p.unknown("W"), p.unknown("H_12", symbol="H"), p.unknown("H_1", at_least=0)
A, B = p.unknown("A"), p.unknown("B", signed=True)
F_12 = p.unknown("F_12", below=1, symbol="F_1+2", sr="фактор виђења ка процепу и правоугаонику заједно", en="view factor to the gap and the rectangle together")
F_1 = p.unknown("F_1", at_least=0, below=1, sr="фактор виђења ка процепу", en="view factor to the gap")
F = p.unknown("F", below=1, sr="фактор виђења од хоризонталног ка вертикалном правоугаонику", en="view factor from the horizontal rectangle to the vertical one")

w, h = p.coordinate("w"), p.coordinate("h")


def angles(w, h):
    return w * atan(1 / w) + h * atan(1 / h) - sqrt(w**2 + h**2) * atan(1 / sqrt(w**2 + h**2))


def logarithms(w, h):
    d = w**2 + h**2
    return log((1 + w**2) * (1 + h**2) / (1 + d)) + w**2 * log(w**2 * (1 + d) / ((1 + w**2) * d)) + h**2 * log(h**2 * (1 + d) / ((1 + h**2) * d))


common_edge = p.formula(
    "f",
    (w, h),
    1 / (pi * w) * (angles(w, h) + 1 / 4 * logarithms(w, h)),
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
    return sketch.label(oblique(0, 17, 5.5), "1").label(oblique(0, 17, 17.5), "2").picture()


p.figure("rectangles", rectangles, in_statement=True, sr="Управни правоугаоници без заједничке ивице", en="Perpendicular rectangles with no common edge")
p.note(
    sr="Дати израз важи само за правоугаонике са заједничком ивицом, а вертикални правоугаоник (2) не додирује хоризонтални. Додирују га процеп (1) и цела површ 1 + 2, "
    "па се тражени фактор виђења добија као разлика фактора виђења ка те две површи.",
    en="The given formula needs a common edge, which the vertical rectangle (2) lacks. The gap (1) has one, and so has the whole surface 1 + 2, so the view factor sought is the "
    "difference of the view factors to those two.",
)
p.equation(
    W,
    Y / X,
    sr="Ширина хоризонталног правоугаоника и висине те две површи деле се дужином заједничке ивице",
    en="The horizontal rectangle's width and the heights of those two surfaces are divided by the length of the common edge",
)
p.equation(H_12, (Z_1 + Z_2) / X)
p.equation(H_1, Z_1 / X)
p.equation(A, angles(W, H_12), sr="За целу површ, чланови са аркус тангенсом (у радијанима) дају", en="For the whole surface, the arctangent terms (in radians) give")
p.equation(B, logarithms(W, H_12), sr="Чланови са логаритмом дају", en="The logarithmic terms give")
p.equation(
    F_12,
    common_edge(W, H_12),
    sr="[[A: Дати израз је $(A + B/4)/(pi W)$, па фактор | Фактор]] виђења ка целој површи износи",
    en="[[A: The given formula is $(A + B/4)/(pi W)$, so the | The]] view factor to the whole surface is",
)
p.equation(F_1, common_edge(W, H_1), sr="Исти рачун за сам процеп даје", en="The same calculation for the gap alone gives")
p.equation(
    F_12,
    F_1 + F,
    sr="Зрачење које стигне на целу висину дели се на процеп и правоугаоник, па се фактори виђења сабирају",
    en="The radiation that reaches the whole height falls either on the gap or on the rectangle, so the view factors add up",
)
p.conclude(
    sr="Удео зрачења хоризонталног правоугаоника који стигне на вертикални је {F:value}, док кроз процеп одлази удео {F_1:value}.",
    en="The vertical rectangle receives the fraction {F:value} of the horizontal one's radiation, while the fraction {F_1:value} escapes through the gap.",
)
p.conclude(
    sr="Сабирање фактора виђења тако своди нову геометрију на познату, без новог интеграљења.",
    en="Adding view factors thus reduces a new geometry to a known one, with no new integration.",
)
p.ask(F)
p.report(F_12, F_1)
p.turn(Z_1, Z_2, X, set=F)
