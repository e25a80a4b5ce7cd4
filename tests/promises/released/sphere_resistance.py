from sympy import pi

from derive import Problem
from derive.figures import Layer, concentric
from derive.heat.conduction import conducted_power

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
    sr="Простор између две концентричне сфере, пречника {D_u} (унутрашња) и {D_s} (спољашња), испуњен је материјалом топлотне проводности {lam}, "
    "у коме се топлота не генерише. Обе сферне површи су изотермичке, а стање је устаљено. Поћи од Фуријеовог закона.",
    en="The space between two concentric spheres, of inner diameter {D_u} and outer diameter {D_s}, is filled with a material of thermal conductivity {lam} "
    "that generates no heat. Both surfaces are isothermal, and conditions are steady. Start from Fourier's law.",
)
p.figure(
    "shell",
    lambda: concentric(
        [Layer("", 9, "white", "{D_u}"), Layer("{lam}", 8, "shaded", "{D_s}")],
        faces=["{theta_u}", ""],
        extra=lambda sketch: sketch.circle((0, 0), 13, style="dashed").arrow((0, 0), (0, 13), style="thin").label((0, 4.5), "{r}", "e"),
    ),
    sr="Љуска и замишљена сфера полупречника {r}",
    en="The shell and an imaginary sphere of radius {r}",
)
p.equation(
    q,
    conducted_power(lam, 4 * pi * r**2, theta.slope(r)),
    sr="Због симетрије температура зависи само од полупречника {r}. Кроз сваку сферу у љусци (слика {figure:shell}) пролази иста снага {q}, која по Фуријеовом закону износи",
    en="By symmetry the temperature depends on the radius {r} alone. The same power {q} crosses every sphere in the shell (Figure {figure:shell}), and by Fourier's law it is",
)
p.condition(theta(D_u / 2), theta_u, sr="Нека је {theta_u} температура унутрашње површи", en="Let {theta_u} be the temperature of the inner surface")
p.equation(
    R,
    (theta_u - theta(D_s / 2)) / q,
    sr="Топлотни отпор је количник разлике температура граничних површи и снаге провођења",
    en="The thermal resistance is the temperature difference between the two surfaces divided by the power",
)
p.ask(R)
p.turn(lam, D_s, D_u, set=R)
