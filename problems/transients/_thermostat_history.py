"""The thermostat's whole period, pieced together from the three curves that the solver found."""

import numpy as np

from derive.figures import Curve, Mark, plot

_MOST_CYCLES_WITH_CORNERS = 300


def history(solution, first, cooling, reheating):
    v = solution.values
    cycle = v["t_cool"] + v["t_heat"]
    switchings = v["t_first"] + np.add.outer(cycle * np.arange(min(v["n"], _MOST_CYCLES_WITH_CORNERS) + 1), [0, v["t_cool"]])
    times = np.union1d(np.linspace(0, v["period"], 241), switchings[switchings < v["period"]])
    phase = (times - v["t_first"]) % cycle
    cycling = np.where(phase < v["t_cool"], v[cooling.name](phase), v[reheating.name](np.maximum(phase - v["t_cool"], 0)))
    rises = np.where(times < v["t_first"], v[first.name](times), cycling)
    return plot([Curve(times / 3600, rises)], "{t} [h]", "$rise$ [K]", levels=[Mark(v["rise_off"], "{rise_off}"), Mark(v["rise_on"], "{rise_on}")])
