"""What the problems about round copper conductors share."""

from sympy import pi

from derive import constant


def round_conductor(p, S, D):
    p.equation(S, pi * D**2 / 4, sr="Проводник је кружног попречног пресека", en="The conductor has a circular cross-section")


def insulated(p, inner, outer, thickness):
    p.equation(outer, inner + 2 * thickness, sr="Спољашњи пречник је већи за двоструку дебљину изолације",
               en="The outer diameter is larger by twice the thickness of the insulation")


def resistance_at_limit(p, rho_20, alpha_Cu, S, theta_max):
    """The electrical resistance of one metre, with the copper as hot as its insulation may be."""
    R_Cu = p.unknown("R_Cu", "ohm/m", symbol="R'_Cu", sr="подужна електрична отпорност", en="electrical resistance of one metre")
    p.equation(R_Cu, rho_20 * (1 + alpha_Cu * (theta_max - constant("20 degC"))) / S,
               sr="Изолација је најтоплија уз бакар, па је при највећој дозвољеној струји бакар на температури {theta_max}. Његова подужна електрична отпорност тада износи",
               en="The insulation is hottest next to the copper, so at the largest permissible current the copper is at {theta_max}. Its electrical resistance per metre is then")
    return R_Cu
