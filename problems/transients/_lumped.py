"""An isothermal body behind a thermal resistance. Its rise is counted from the ambient temperature."""

from derive.figures import Node, network
from derive.heat.lumped import stored_and_lost


def stage(p, t, symbol, *, power, capacity, resistance, start, end, duration, words):
    """Declares one stretch of heating or cooling, with time counted from its start, and returns its curve.

    `words` holds the sentences (sr, en) of the balance, of the start and of the end; a balance without one uses the law's own.
    """
    rise = p.function(f"rise_{symbol}_of_t", "K", t, (0, duration), symbol=f"rise_{symbol}", sr="пораст температуре", en="temperature rise")
    balance, begins, ends = words
    law, curve, moment = stored_and_lost(capacity=capacity, resistance=resistance, rise=rise), f"{{{rise.name}}}", f"{{{duration.name}}}"
    p.equation(power, law, sr=f"Нека је {curve} пораст температуре. {balance[0] or law.words.sr}", en=f"Let {curve} be the temperature rise. {balance[1] or law.words.en}")
    p.condition(rise(0), start, sr=begins[0], en=begins[1])
    p.equation(rise(duration), end, sr=f"{ends[0]}, у тренутку {moment}", en=f"{ends[1]}, at the time {moment}")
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
