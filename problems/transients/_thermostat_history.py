"""The thermostat's whole period, pieced together from the first heating, the cooling and the reheating."""

import numpy as np

from derive.figures import Curve, Mark, plot

from ._lumped import approach

_MOST_CYCLES_WITH_CORNERS = 300


def history(solution):
    v = solution.values
    first = approach(0, v["rise_off"], v["rise_inf"], v["tau"])
    cooling = approach(v["rise_off"], v["rise_on"], 0, v["tau"])
    reheating = approach(v["rise_on"], v["rise_off"], v["rise_inf"], v["tau"])
    cycle = v["t_cool"] + v["t_heat"]
    switchings = v["t_first"] + np.add.outer(cycle * np.arange(min(v["n"], _MOST_CYCLES_WITH_CORNERS) + 1), [0, v["t_cool"]])
    times = np.union1d(np.linspace(0, v["period"], 241), switchings[switchings < v["period"]])
    phase = (times - v["t_first"]) % cycle
    cycling = np.where(phase < v["t_cool"], np.interp(phase, *cooling), np.interp(phase - v["t_cool"], *reheating))
    rises = np.where(times < v["t_first"], np.interp(times, *first), cycling)
    return plot([Curve(times / 3600, rises)], "{t} [h]", "$rise$ [K]", levels=[Mark(v["rise_off"], "{rise_off}"), Mark(v["rise_on"], "{rise_on}")])
