from sympy import Integral, cos, pi, sin

from derive import Problem
from derive.figures import Sketch, beside, polar
from derive.heat.radiation_networks import emitted_flux

p = Problem("grey-body-intensity", sr="Јачина зрачења сивог тела", en="Radiant intensity of a grey body")
eps = p.given("eps", "0.7", vary=(0.3, 0.95, 0.05), at_least=0, at_most=1, sr="емисивност тела", en="emissivity of the body")
theta = p.given("theta", "800 degC", vary=(400, 1200, 50), sr="температура тела", en="temperature of the body")
phi = p.given("phi", "30 deg", vary=(20, 75, 5), at_least=0, at_most=90, sr="угао према нормали", en="angle to the normal")
q = p.unknown("q", "kW/m^2", at_least=0, symbol="q_s", sr="површинска густина снаге зрачења", en="emitted flux")
J_0 = p.unknown("J_0", "kW/m^2", at_least=0, sr="јачина зрачења у правцу нормале", en="intensity along the normal")
J = p.unknown("J", "kW/m^2", at_least=0, symbol="J_φ", sr="јачина зрачења у посматраном правцу", en="intensity in the oblique direction")
gamma = p.coordinate("gamma", "rad")

p.statement(
    sr="Идеално сиво тело има температуру {theta} и емисивност {eps}. Посматра се правац који са нормалом на његову површ заклапа угао {phi}. Под јачином зрачења подразумева се "
    "снага коју квадратни метар површи израчи по јединици просторног угла (по стерадијану, који се у јединици не пише).",
    en="An ideal grey body has a temperature {theta} and an emissivity {eps}. Consider an oblique direction, at an angle {phi} to the normal to its surface. Intensity here "
    "means the power that one square metre of the surface emits per unit solid angle (per steradian, which is not written in the unit).",
)
p.note(
    sr="[[find J: Идеално сиво тело на свакој таласној дужини зрачи исти део {eps} снаге црног тела исте температуре, па његов спектар има исти облик и исти "
    "положај максимума као спектар црног тела. "
    "Емисивност не зависи ни од правца: тело зрачи и одбија зрачење дифузно. Од упадног зрачења апсорбује део једнак емисивности (Кирхофов закон), а остатак одбија, јер зрачење "
    "не пропушта.]]",
    en="[[find J: At every wavelength an ideal grey body emits the same fraction {eps} of what a black body at its temperature does, so the two spectra have the same shape and "
    "peak at the same wavelength. Nor does the emissivity depend on direction: the body emits and reflects diffusely. It absorbs a fraction of incident radiation equal to its "
    "emissivity (Kirchhoff's law) and, being opaque, reflects the rest.]]",
)


def lobe():
    tip = polar((0, 15), 15, 18)
    sketch = Sketch().wall((-24, 0), (24, 0)).circle((0, 15), 15, style="dashed")
    return sketch.arrow((0, 0), (0, 30), "{J_0}", style="hot").arrow((0, 0), tip, "{J}", style="hot").angle((0, 0), (0, 9), tip, "{phi}", 9).picture()


def hemisphere():
    band = [polar((0, 0), 24, angle) for angle in (50, 58, 122, 130)]
    sketch = Sketch().wall((-28, 0), (28, 0)).polygon(*band, fill="heated", style="thin").arc((0, 0), 24, 0, 180).line((0, 0), (0, 28), style="axis")
    sketch.line(band[0], (0, 0), band[1], style="thin").angle((0, 0), (0, 9), band[1], "{gamma}", 9).label(polar((0, 0), 25, 54), "$dgamma$", "ne")
    return sketch.leader((-10, 19.4), (-20, 27), "$2 pi sin(gamma) dgamma$").picture()


p.equation(q, emitted_flux(emissivity=eps, temperature=theta))
p.figure(
    "lobe",
    lambda: beside([lobe(), hemisphere()]),
    sr="Јачина зрачења дифузне површи у зависности од правца и елементарни појас јединичне полусфере",
    en="Intensity of a diffuse surface against direction, and an elementary band of the unit hemisphere",
)
p.equation(
    q,
    Integral(J_0 * 2 * pi * cos(gamma) * sin(gamma), (gamma, 0, pi / 2)),
    sr="По Ламбертовом закону јачина зрачења под углом {gamma} је $J_0 cos gamma$, где је {J_0} јачина у правцу нормале (слика {figure:lobe}). Њен интеграл по полупростору, "
    "подељеном на елементарне просторне углове $2 pi sin(gamma) dgamma$ (појасеве јединичне сфере, полупречника $sin gamma$ и ширине $dgamma$), даје сву израчену снагу",
    en="By Lambert's law the intensity at an angle {gamma} is $J_0 cos gamma$, where {J_0} is that along the normal (Figure {figure:lobe}). Its integral over the hemisphere, in "
    "elements of solid angle $2 pi sin(gamma) dgamma$ (bands of the unit sphere, of radius $sin gamma$ and width $dgamma$), is the whole emitted flux",
)
p.equation(J, J_0 * cos(phi), sr="По истом закону, у посматраном правцу је", en="By the same law, in the oblique direction")
p.conclude(
    sr="Јачина зрачења највећа је у правцу нормале, {J_0:value} по стерадијану, а под углом {phi:number} износи {J:value} по стерадијану.",
    en="The intensity is greatest along the normal, {J_0:value} per steradian, and is {J:value} per steradian at an angle of {phi:number}.",
)
p.conclude(
    sr="Јачина опада са косинусом угла зато што површ, гледана искоса, изгледа мања у том односу.",
    en="The intensity falls with the cosine of the angle because the surface, seen obliquely, looks smaller in that ratio.",
)
p.ask(
    q,
    J_0,
    J,
    sr="Навести особине идеалног сивог тела. Одредити површинску густину снаге зрачења ({q}) и јачине зрачења у правцу нормале ({J_0}) и у посматраном правцу ({J}).",
    en="State the properties of an ideal grey body. Find the emitted flux ({q}), and the intensities along the normal ({J_0}) and in the oblique direction ({J}).",
)
p.turn(theta, eps, phi, set=J)
