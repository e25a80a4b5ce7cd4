from sympy import pi

from derive import Problem
from derive.figures import Layer, concentric

p = Problem("sphere-resistance", symbolic=True, sr="Топлотни отпор сферне љуске", en="Thermal resistance of a spherical shell")
lam = p.given("lam", "0.5 W/(m*K)", choose=[0.04, 0.08, 0.15, 0.2, 0.35, 0.5, 0.8, 1.2], sr="топлотна проводност љуске", en="thermal conductivity of the shell")
D_u = p.given("D_u", "100 mm", vary=(50, 130, 10), sr="унутрашњи пречник љуске", en="inner diameter of the shell")
D_s = p.given("D_s", "160 mm", vary=(150, 260, 10), above=D_u, sr="спољашњи пречник љуске", en="outer diameter of the shell")
q = p.arbitrary("q", "10 W", sr="снага провођења", en="conducted power")
theta_u = p.arbitrary("theta_u", "100 degC", sr="температура унутрашње површи", en="temperature of the inner face")
r = p.coordinate("r", "mm")
theta = p.function("theta", "degC", r, (D_u / 2, D_s / 2), sr="расподела температуре у љусци", en="temperature profile in the shell")
R = p.unknown("R", "K/W", symbol="R^T", sr="топлотни отпор љуске", en="thermal resistance of the shell")

p.statement(
    sr="Простор између две концентричне сфере, пречника {D_u} (унутрашња) и {D_s} (спољашња), испуњен је материјалом топлотне проводности {lam}, у коме се топлота не генерише. "
    "Обе сферне површи су изотермичке, а стање је устаљено. [[find R: Поћи од Фуријеовог закона.]]",
    en="The space between two concentric spheres, of inner diameter {D_u} and outer diameter {D_s}, is filled with a material of thermal conductivity {lam} that generates no "
    "heat. Both surfaces are isothermal, and conditions are steady. [[find R: Start from Fourier's law.]]",
)
p.figure(
    "shell",
    lambda: concentric(
        [Layer("", 9, "white", "{D_u}"), Layer("{lam}", 8, "shaded", "{D_s}")],
        faces=["{theta_u}", ""],
        extra=lambda sketch: (
            sketch.circle((0, 0), 13, style="dashed").arrow((0, 0), (0, 13), style="thin").label((0, 4.5), "{r}", "e").arrow((9.2, 9.2), (17, 17), "{q}", style="hot")
        ),
    ),
    sr="Љуска и замишљена сфера полупречника {r}",
    en="The shell and an imaginary sphere of radius {r}",
)
p.note(
    sr="Због симетрије температура {theta} зависи само од полупречника {r}, па се топлота проводи радијално. У љусци нема ни генерисања ни акумулисања топлоте: "
    "сва снага која уђе "
    "кроз унутрашњу површ мора проћи кроз сваку замишљену сферу (слика {figure:shell}). Зато снага {q} не зависи од {r}, иако површина сфере расте.",
    en="By symmetry the temperature {theta} depends on the radius {r} alone, so heat flows radially. The shell neither generates nor stores heat: all the power that enters "
    "through the inner surface must cross every imaginary sphere (Figure {figure:shell}). The power {q} is therefore the same at every {r}, although the area of the sphere grows.",
)
p.equation(
    q,
    -lam * 4 * pi * r**2 * theta.slope(r),
    sr="По Фуријеовом закону, кроз сферу површине $4 pi r^2$ проводи се снага",
    en="By Fourier's law, the power conducted through a sphere of area $4 pi r^2$ is",
)
p.condition(theta(D_u / 2), theta_u, sr="Нека је {theta_u} температура унутрашње површи", en="Let {theta_u} be the temperature of the inner surface")
p.equation(
    R,
    (theta_u - theta(D_s / 2)) / q,
    sr="Топлотни отпор је количник разлике температура граничних површи и снаге провођења",
    en="The thermal resistance is the temperature difference between the two surfaces divided by the power",
)
p.conclude(
    sr="Отпор {R:value} зависи само од димензија и материјала љуске, а не од снаге ни од температура.",
    en="The resistance {R:value} depends only on the shell's size and material, not on the power or the temperatures.",
)
p.conclude(
    claim=1 / (2 * pi * lam * D_u) > R,
    sr="Отпору највише доприносе унутрашњи слојеви, чија је површина најмања, па ни бесконачно дебела љуска нема отпор већи од $1/(2 pi lam D_u)$.",
    en="The inner layers, whose area is smallest, contribute most, so even an infinitely thick shell has no more resistance than $1/(2 pi lam D_u)$.",
)
p.ask(R)
p.turn(lam, D_s, D_u, set=R)
