"""An isothermal body behind a thermal resistance. Its rise is counted from the ambient temperature."""

from derive.figures import Node, network
from derive.heat.lumped import stored_and_lost


def stage(p, t, symbol, *, power, capacity, resistance, start, end, duration, during, begins, ends):
    """Declares one stretch of heating or cooling, with time counted from its start, and returns its curve.

    `during` names the stretch, `begins` says how it starts and `ends` what ends it; each is (sr, en).
    """
    rise = p.function(f"rise_{symbol}_of_t", "K", t, (0, duration), symbol=f"rise_{symbol}", sr=f"пораст температуре {during[0]}", en=f"temperature rise {during[1]}")
    curve, moment = f"{{{rise.name}}}", f"{{{duration.name}}}"
    p.equation(
        power,
        stored_and_lost(capacity=capacity, resistance=resistance, rise=rise),
        sr=f"Пораст {curve} {during[0]} {begins[0]}; ако се време мери од тог тренутка, биланс снага и почетни услов гласе",
        en=f"The rise {curve} {during[1]} {begins[1]}; with time counted from that moment, the power balance and the initial condition are",
    )
    p.condition(rise(0), start)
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


FROM_AMBIENT = ("полази од нуле", "starts from zero")
