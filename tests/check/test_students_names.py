"""Work by students who know only a problem's public names. The verdicts are model-labelled."""

import pytest
from check.marks import assert_verdicts

from derive import check_work

WALL, BOILER, PIPE, FIN = "wall-generation", "boiler-thermostat", "heated-pipe", "fin-insulated-tip"
WORK = {
    "one name for the profile in both layers": (WALL, r"""
        ok d^2 theta/dx^2 + q_v/lam_A = 0
        ok \frac{d^2\vartheta}{dx^2} = -\frac{q_v}{\lambda_A}
        ok theta(x) = -q_v*x^2/(2*lam_A) + C_1*x + C_2
        ok theta'(0) = 0
        ok theta(0) = 140 °C
        ok theta''(x) = 0
        ok theta(x) = theta_1 - q_v L_A (x - L_A)/lam_B
        no theta(0) = theta_2"""),
    "a wrong profile is no definition": (WALL, """
        no theta(x) = theta_0 - q_v*x^2/lam_A
        !! theta_1 = theta_0 - q_v*L_A^2/lam_A"""),
    "a wrong law is carried into its solution": (WALL, """
        no theta''(x) = q_v/lam_A
        -> theta(x) = q_v x^2/(2 lam_A) + C_1 x + C_2"""),
    "a temperature where the solution has a rise": (BOILER, """
        ok C dtheta/dt = P - (theta - theta_a)/R
        ok theta(t) = theta_a + P R (1 - exp(-t/(R C)))
        ok theta(t) = theta_a + (theta_set + band - theta_a) exp(-t/(R C))
        ok theta(t_cool) = theta_set - band
        no theta(t) = theta_set + P R (1 - exp(-t/(R C)))"""),
    "a rise and a temperature side by side": (BOILER, """
        ok θ(t) = ϑ(t) - ϑ_a
        ok C dθ/dt + θ/R = P
        ok ϑ(t_first) = 95 °C"""),
    "the oil is not the pipe": (PIPE, """
        ok m = rho v pi d^2/4
        ok T(z) = theta_in + P_l z/(m c_p)
        ok theta_w(x) = theta_in + P_l x/(m c_p) + P_l/(alpha pi d)
        no T(L) = theta_max"""),
    "a wrong condition on an own function": (FIN, """
        ok k = sqrt(4 alpha/(lam D))
        ok z(x) = theta(x) - theta_a
        ok z(x) = C_1 e^(k x) + C_2 e^(-k x)
        no C_1 e^(k L) + C_2 e^(-k L) = 0
        !! C_1 = (theta_b - theta_a)/(1 - e^(2 k L))"""),
    "results named as a function is printed": ("short-circuit-temperature", """
        ok theta_1 = 180 °C
        no theta_2 = 180 °C"""),
    "a given named as the coordinate is printed": ("short-circuit-current", """
        ok ∫ dtheta/(1 + alpha_Cu (theta - 20)) = I^2/(rho c sigma_20 S^2) ∫ dt
        ok I^2 t alpha_Cu = S^2 rho c sigma_20 ln((1 + alpha_Cu (theta_max - 20))/(1 + alpha_Cu (theta_0 - 20)))
        ok theta(t) = theta_max"""),
    "an own function named as a coordinate": ("short-circuit-dc-offset", """
        ~~ i(t) = I (sqrt(2) cos(2 pi f t) + exp(-t/tau))"""),
    "an own function of an own variable": ("critical-insulation", """
        ~~ R(r) = ln(2r/D)/(2 pi lam) + 1/(2 pi r alpha)
        ~~ dR/dr = 1/(2 pi lam r) - 1/(2 pi alpha r^2)
        !! dR/dr = 1/(2 pi lam r) + 1/(2 pi alpha r^2)"""),
    "the solution's letters for other things": ("furnace-charge", """
        ok tau = -t_test/ln(1 - rise_test/rise_inf) = 2,885 h
        ok C = tau P_0/rise_inf = 25,97 kJ/K
        ok t_1 = -R (C + m c) ln(1 - rise_end/(P_n R)) = 9,39 h"""),
    "a letter borne out by a line in kelvins": ("radiation-shield", """
        ok R = 1/(eps_u pi D_u) + (1 - eps_s)/(eps_s pi D_s)
        ok T_bare = (T_u^4 - q_l R/5.67e-8)^(1/4) = 1036,9 K"""),
    "indefinite integrals": ("cone-conduction", """
        ok q ∫ dx/(D_0 + a x)^2 = -(lam pi/4) ∫ dT
        no q ∫ dx/(D_0 + a x)^2 = (lam pi/4) ∫ dT
        ok ∫ dx/(D_0 + a x)^2 = -1/(a (D_0 + a x)) + K
        !! ∫ dx/(D_0 + a x)^2 = -1/(D_0 + a x) + K
        !! x ∫ dx = x^2"""),
    "equations in sentences": ("cable-in-air", """
        ok The loss per metre is therefore P_l = J^2*S/sigma, which is dissipated in the copper.
        ok Одавде се добија да је губитак по метру P_l = 5,79 W/m, што је мало.
        -- If the cable were bare we would have delta = 0 all along it.
        -- It is not true that theta_s = theta_a in this case.
        -- The balance says that heat in = heat out for each metre of it.
        !! From the balance on the outer surface we get theta_s = 70 °C as the surface temperature."""),
    "a profile where the solution has a number of that letter": ("wall-three-layers", """
        ok theta''(x) = -2 q_v0 x/(L_B lam_B)
        ok theta(x) = -q_v0 x^3/(3 L_B lam_B) + A x + B
        ok B = theta_1"""),
    "degrees Celsius where the solution has kelvins": ("cone-conduction", """
        ok theta(x) = T_1 - 273,15 - 4 q/(pi lam a) (1/D_0 - 1/(D_0 + a x))"""),
    "an argument without brackets": (FIN, r"""
        ok \frac{\vartheta(x)-\vartheta_a}{\vartheta_b-\vartheta_a} = \frac{\cosh m(L-x)}{\cosh mL}"""),
    "a value read off a wrong profile": ("cone-conduction", """
        no T(x) = T_1 + (T_2 - T_1) x/L
        -> T_mid = 500 K"""),
    "rounded results excuse no formula": ("conductor-in-oil", """
        ok D_Cu = sqrt(4 S/pi) = 18.31 mm
        no -R_c(delta) = ∫_(D_Cu/2)^(delta + D_Cu/2) (1/(2 π λ r)) dr"""),
    "steradians": ("grey-body-intensity", """
        ok J_0 = q/π = 16,75 kW/(m²·sr)"""),
}  # fmt: skip


@pytest.mark.parametrize("name", WORK)
def test_verdicts_whatever_the_names(name):
    assert_verdicts(*WORK[name])


def test_both_diameters_taken_for_radii_are_named_so():
    report = check_work("sphere-resistance", "R = (1/D_u - 1/D_s)/(4*pi*lam)", lang="en")
    assert "radius and a diameter" in str(report)


def test_a_function_counts_as_found_once_its_parts_are():
    work = "T(x) = T_1 - 4 q/(pi lam a) (1/D_0 - 1/(D_0 + a x))\nq = -2.123 W"
    assert [each.name for each in check_work("cone-conduction", work).missing] == ["T_mid"]
