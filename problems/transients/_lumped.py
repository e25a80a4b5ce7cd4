"""An isothermal body behind a thermal resistance. Its rise is counted from the ambient temperature."""

from derive.figures import Node, network
from derive.heat.lumped import stored_and_lost


def stage(p, t, symbol, *, power, capacity, resistance, start, end, duration, words):
    """Declares one stretch of heating or cooling, with time counted from its start, and returns its curve.

    `words` holds the sentences (sr, en) of the balance, of the start and of the end; a balance without one uses the law's own.
    """
    rise = p.function(f"rise_{symbol}_of_t", "K", t, (0, duration), symbol=f"rise_{symbol}", sr="пораст температуре", en="temperature rise")
    balance, begins, ends = ({"sr": sr, "en": en} for sr, en in words)
    p.equation(power, stored_and_lost(capacity=capacity, resistance=resistance, rise=rise), **balance)
    p.condition(rise(0), start, **begins)
    p.equation(rise(duration), end, **ends)
    return rise


def draw_network(p, power, capacity, resistance, switched=False):
    """The labels are the problem's own quantities."""
    p.figure(
        "network",
        lambda: network(Node("$rise$", power=power, switched=switched, capacitance=capacity), resistance, Node(grounded=True)),
        sr="Топлотна шема; $rise$ је пораст температуре у односу на амбијент",
        en="The thermal network; $rise$ is the temperature rise above ambient",
    )


LAW = ("", "")
