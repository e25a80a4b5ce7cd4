"""A beam on two supports under a uniform load: a fourth-order boundary-value problem."""

from derive import Problem
from derive.figures import Sketch

p = Problem("beam-deflection", sr="Угиб просте греде", en="Deflection of a simply supported beam")

q = p.given("q", "12 kN/m", vary=(6, 16, 1), sr="подужно оптерећење", en="load per unit length")
L = p.given("L", "5 m", vary=(4, 6, 0.25), sr="распон греде", en="span of the beam")
E = p.given("E", "210 GPa", choose=[200, 205, 210], sr="модул еластичности", en="Young's modulus")
I = p.given("I", "3890 cm^4", vary=(3000, 6000, 10), sr="момент инерције пресека", en="second moment of area")
h = p.given("h", "240 mm", choose=[220, 240, 270], sr="висина пресека", en="depth of the section")

w_max = p.unknown("w_max", "mm", sr="највећи угиб", en="greatest deflection")
M_max = p.unknown("M_max", "kN*m", sr="највећи момент савијања", en="greatest bending moment")
sigma = p.unknown("sigma", "MPa", sr="највећи нормални напон", en="greatest bending stress")

x = p.coordinate("x", "m", sr="растојање од левог ослонца", en="distance from the left support")
w = p.function("w", "mm", x, (0, L), sr="угиб", en="deflection")

p.statement(
    sr="Проста челична греда распона {L} носи равномерно оптерећење {q} (слика {figure:beam}). Симетрични попречни пресек има [[h: висину {h} и]] момент инерције {I}, а модул "
    "еластичности челика је {E}.",
    en="A simply supported steel beam of span {L} carries a uniform load {q} (Figure {figure:beam}). Its symmetric section has [[h: a depth {h} and]] a second moment of area "
    "{I}, and the steel has a Young's modulus {E}.",
)


def beam():
    sketch = Sketch().rectangle((0, 0), (70, 3), fill="metal").line((0, 11), (70, 11), style="thin")
    for position in range(0, 71, 7):
        sketch.arrow((position, 11), (position, 3))
    for support in (0, 70):
        sketch.polygon((support, 0), (support - 3, -5), (support + 3, -5), fill="white")
    sketch.wall((-5, -5), (5, -5)).line((66, -6.5), (74, -6.5))
    return sketch.label((35, 11), "{q}", "n").dimension((0, -8), (70, -8), "{L}", -5).picture()


p.figure("beam", beam, in_statement=True, sr="Греда и њено оптерећење", en="The beam and its load")

p.equation(
    E * I * w.slope(x, 4), q, sr="Угиб, мерен наниже, задовољава једначину еластичне линије", en="The deflection, measured downwards, obeys the equation of the elastic line"
)
p.condition(w(0), 0, sr="Над ослонцима нема угиба", en="The beam does not deflect at the supports")
p.condition(w(L), 0)
p.condition(w.slope(0, 2), 0, sr="Зглобови не преносе момент савијања", en="The hinges carry no bending moment")
p.condition(w.slope(L, 2), 0)
p.equation(w_max, w(L / 2), sr="Због симетрије угиб је највећи на средини распона", en="By symmetry the deflection peaks at midspan")
p.equation(M_max, -E * I * w.slope(L / 2, 2), sr="Ту је највећи и момент савијања", en="The bending moment is greatest there too")
p.equation(sigma, M_max * h / (2 * I), sr="Напон је највећи у крајњим влакнима", en="The stress is greatest in the outer fibres")
p.plot("line", w, marks=[(L / 2, w_max)], sr="Угиб дуж греде", en="The deflection along the beam")

p.require(w_max < L / 50, sr="теорија важи само за мале угибе", en="the theory holds only for small deflections")
p.conclude(
    sr="Греда је најугроженија на средини распона, где је угиб {w_max:value}, а напон {sigma:value}.",
    en="The beam is worst off at midspan, where the deflection is {w_max:value} and the stress {sigma:value}.",
)
p.conclude(
    sr="Угиб расте са четвртим степеном распона, па двоструко дужа греда има шеснаест пута већи угиб.",
    en="The deflection grows with the fourth power of the span, so a beam twice as long sags sixteen times as much.",
)
p.ask(w_max, sigma)
p.report(M_max)
p.turn(q, L, I, set=w_max)
