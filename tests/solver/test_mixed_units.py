"""Random small problems in mixed units and scales, against a plain calculation in SI that shares no code with them."""

import math

import pytest
from calculator import check_lines
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import declared

from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice
from derive.solver.solve import solve

# For each sort of quantity: its range in SI, and each unit's factor and offset. A speed is in turns per second.
SORTS = {
    "hot": ((400, 900), {"K": (1, 0), "degC": (1, 273.15), "degF": (5 / 9, 459.67 * 5 / 9), "degR": (5 / 9, 0)}),
    "cold": ((230, 330), {"K": (1, 0), "degC": (1, 273.15), "degF": (5 / 9, 459.67 * 5 / 9)}),
    "rise": ((2, 50), {"K": (1, 0), "degC": (1, 0), "degF": (5 / 9, 0), "mK": (1e-3, 0)}),
    "length": ((0.01, 3), {"m": (1, 0), "mm": (1e-3, 0), "in": (0.0254, 0), "um": (1e-6, 0), "km": (1e3, 0)}),
    "conductance": ((1, 50), {"W/K": (1, 0), "kW/K": (1e3, 0), "W/degC": (1, 0), "kJ/(h*K)": (1 / 3.6, 0)}),
    "power": ((10, 300), {"W": (1, 0), "kW": (1e3, 0), "mW": (1e-3, 0), "kJ/h": (1 / 3.6, 0)}),
    "speed": ((2, 60), {"rpm": (1 / 60, 0), "Hz": (1, 0), "1/min": (1 / 60, 0), "rev/s": (1, 0)}),
    "angular": ((10, 400), {"rad/s": (1, 0), "deg/s": (math.pi / 180, 0)}),
    "velocity": ((1, 30), {"m/s": (1, 0), "km/h": (1 / 3.6, 0), "ft/s": (0.3048, 0)}),
    "angle": ((0.1, 1.4), {"deg": (math.pi / 180, 0), "rad": (1, 0)}),
    "share": ((0.1, 0.9), {"": (1, 0), "%": (0.01, 0)}),
}
NAMES = {"hot": ["T_1", "Th", "theta_1"], "cold": ["T_2", "Tc", "t_out"], "rise": ["dT", "Delta_T", "x_r"]}
WORDS = {"hot": "temperature", "cold": "temperature", "rise": "temperature rise"}
# The sorts of a, b, c and of the result y; the equation; and y from plain SI values.
LAWS = [
    ("hot cold conductance power", "{y}, {c} * ({a} - {b})", lambda a, b, c: c * (a - b)),
    ("cold power conductance hot", "{b}, {c} * ({y} - {a})", lambda a, b, c: a + b / c),
    ("cold rise share hot", "{y}, {a} + {c} * {b}", lambda a, b, c: a + c * b),
    ("hot cold share rise", "{y} / {c}, {a} - {b}", lambda a, b, c: c * (a - b)),
    ("hot cold power power", "{y}, {c} * (1 - kelvin({b}) / kelvin({a}))", lambda a, b, c: c * (1 - b / a)),
    ("cold share share hot", "kelvin({y})**4 * {b} * {c}, kelvin({a})**4", lambda a, b, c: a / (b * c) ** 0.25),
    ("speed length share velocity", "{y}, pi * {b} * {a} * {c}", lambda a, b, c: math.pi * a * b * c),
    ("speed share share speed", "{y} * {c}, {a} * {b}", lambda a, b, c: a * b / c),
    ("speed share share angular", "{y}, 2 * pi * {a} * {b} * {c}", lambda a, b, c: math.tau * a * b * c),
    ("length length angle length", "{y}**2, {a}**2 + ({b} * sin({c}))**2",
     lambda a, b, c: math.hypot(a, b * math.sin(c))),
    ("length length share angle", "tan({y}), {c} * {a} / {b}", lambda a, b, c: math.atan(c * a / b)),
]  # fmt: skip


@pytest.mark.parametrize(("sorts", "equation", "plainly"), LAWS)
@settings(max_examples=20, deadline=None, derandomize=True, database=None)
@given(generator=st.randoms(use_true_random=True))
def test_the_answer_is_that_of_a_plain_calculation(sorts, equation, plainly, generator):
    names, declarations, in_si, settings_ = {}, [], [], {}
    for role, sort in zip("abcy", sorts.split(), strict=True):
        (low, high), units = SORTS[sort]
        name = names[role] = generator.choice(NAMES.get(sort, [f"q_{role}"]))
        unit, other = (generator.choice(sorted(units)) for _ in range(2))
        factor, offset = units[unit]
        if role == "y":
            declarations.append(f"{name} in {unit}: {WORDS.get(sort, '')}")
            break
        reading = float(f"{(generator.uniform(low, high) - offset) / factor:.4g}")
        declarations.append(f"{name} = {reading} {unit}: {WORDS.get(sort, '')}")
        if generator.random() < 0.3 and other:
            factor, offset = units[other]
            reading = float(f"{(generator.uniform(low, high) - offset) / factor:.4g}")
            settings_[name] = f"{reading} {other}"
        in_si.append(reading * factor + offset)
    solution = solve(declared("; ".join(declarations), equation.format(**names)), settings_)
    assert solution[name] * factor + offset == pytest.approx(plainly(*in_si), rel=1e-8)
    blocks = problem_sheet(solution, Voice(("en",))).worked(solution)
    if unit not in ("degF", "rpm", "rev/s"):  # the calculator of the tests knows no offsets and no counts of turns
        assert not check_lines(blocks, solution.problem)[1]
