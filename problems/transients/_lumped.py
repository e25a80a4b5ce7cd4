"""An isothermal body behind a thermal resistance. Its rise is counted from the ambient temperature."""

import numpy as np
from scipy.integrate import cumulative_trapezoid

from derive.figures import Node, network


def course(start, end, rate):
    """The times and temperatures, for a drawing, of a body whose temperature changes at `rate(temperature)`."""
    temperatures = np.linspace(start, end, 61)
    return cumulative_trapezoid(1 / rate(temperatures), temperatures, initial=0), temperatures


def approach(start, end, steady, time_constant):
    """The course of a rise that tends to its steady value."""
    return course(start, end, lambda rise: (steady - rise) / time_constant)


def draw_network(p, power, capacity, resistance, switched=False):
    """The labels are the problem's own quantities."""
    p.figure(
        "network",
        lambda: network(Node("$rise$", power=power, switched=switched, capacitance=capacity), resistance, Node(grounded=True)),
        sr="Топлотна шема; $rise$ је пораст температуре у односу на амбијент",
        en="The thermal network; $rise$ is the temperature rise above ambient",
    )
