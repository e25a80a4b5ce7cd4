"""An asked function is printed in numbers, in the units that its coordinate and its value were declared in."""

import pytest
from small_problems import solved


@pytest.mark.parametrize(
    ("unit", "start", "end", "line"),
    [
        ("degC", 20, 100, "h(ϑ) = −20000 + 1000 · ϑ"),
        ("degF", 68, 212, "h(ϑ) = −37778 + 555.6 · ϑ"),  # 1000 · (ϑ − 68)/1.8
    ],
)
def test_a_temperature_as_the_coordinate_is_read_on_its_own_scale(unit, start, end, line):
    solution = solved(
        f"c = 1000 J/(kg*K); theta_0 = {start} {unit}; theta_1 = {end} {unit}; theta along {unit}",
        "h = p.function('h', 'J/kg', of=theta, over=(theta_0, theta_1))",
        "h(theta), c * (theta - theta_0)",
        "p.ask(h)",
    )
    assert line in str(solution)
