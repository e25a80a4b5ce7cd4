"""Random integrals, series and equations on all scales, solved as problems and compared with mpmath at 30 digits."""

import random
import sys
from collections import Counter

import mpmath as mp
import sympy
from sympy import Abs, Integral, Sum, cos, exp, log, oo, sin, sqrt, tan

import derive
from derive.errors import GaveUpError

mp.mp.dps = 30
a, b, c, x = sympy.symbols("a b c x")
# `a` is a scale from 1e-9 to 1e9, `b` a number from 0.1 to 0.9, and `c` a width from 1e-6 to 0.1.
# Each integral has its value, or else the points in units of `a` at which mpmath cuts it; None if it diverges.
INTEGRALS = [
    (exp(-x / a) * (x / a) ** -b / a, 0, oo, lambda b, c: mp.gamma(1 - b)),
    (exp(-(((x / a - b) / c) ** 2)) / (a * c), 0, oo, lambda b, c: [0, max(b - 9 * c, 0), b, b + 9 * c, mp.inf]),
    (c / a / (c**2 + (x / a - b) ** 2), -oo, oo, lambda b, c: +mp.pi),
    ((a / x) ** 5 / (exp(a / x) - 1) / a, b * a, oo, lambda b, c: [b, 1, 10, mp.inf]),
    (log(x / a) * cos(b * x / a) / a, 0, a, lambda b, c: [0, 1]),
    (exp(x / a) / sqrt(Abs(x / a - b)) / a, 0, a, lambda b, c: [0, b, 1]),
    (sin(40 * b * x / a) ** 2 / (1 + (x / a) ** 3) / a, 0, 5 * a, lambda b, c: mp.linspace(0, 5, 60)),
    ((1 + x / a) ** (-1 - b) / a, 0, oo, lambda b, c: 1 / b),
    (exp(-x / a) * (x / a) ** (-1 - b) / a, 0, a, None),
    (exp(-((x / a) ** 2)) / (x / a - b) ** 2 / a, 0, a, None),
    ((1 + x / a) ** -b / a, 0, oo, None),
]
SERIES = [
    (1 / (x + b) ** (2 + b), lambda b, c: mp.zeta(2 + b, 1 + b)),
    ((-1) ** x / x**b, lambda b, c: -mp.altzeta(b)),
    (exp(-c * x**2), lambda b, c: (mp.sqrt(mp.pi / c) * mp.jtheta(3, 0, mp.exp(-(mp.pi**2) / c)) - 1) / 2),
    (cos(b * x) / x**2, lambda b, c: mp.clcos(2, b)),
    (1 / x**b, None),
]
# An expression in x/a that is zero, the bounds of x/a, and a bracket round each root.
ROOTS = [
    (x * exp(-x) - (1 - c**2) / exp(1), (0, 50), lambda b, c: [(0.1, 1), (1, 3)]),
    (x * exp(x) - b / c, (0, None), lambda b, c: [(0, 20)]),
    (x * tan(x) - b / c, (0, 3), lambda b, c: [(0.1, mp.pi / 2 - 1e-9)]),
    (sin(x) - b, (0, 7), lambda b, c: [(0, 1.57), (1.58, 3.2)] + [(6.2, 7)] * (b < mp.sin(7))),
    (cos(x) - b, (4, 6.4), lambda b, c: [(4, 6.28)]),
    (x**5 + x + b, (-9, 9), lambda b, c: [(-1, 0)]),
    (x / (1 + ((x - 2) / c) ** 2) - b - 0.5, (2, 9), lambda b, c: [(2, 2 + 9 * c)]),
    (log(x) - x - b, (0, None), lambda b, c: []),
]


def outcome(declare, numbers, expected):
    """`expected` holds the right values. Unless there is exactly one, the problem must be refused."""
    if len(expected) == 2 and abs(expected[1] / expected[0] - 1) < 1e-5:
        return "too close to judge"
    p = derive.Problem("sweep", en="Sweep")
    names = {symbol: p.given(symbol.name, repr(value)) for symbol, value in numbers.items()}
    p.ask(declare(p, names))
    try:
        found = derive.solve(p)["y"]
    except derive.DeriveError as error:
        if isinstance(error, GaveUpError) or "gave up" in error.cause:
            return "gave up"
        is_true = len(expected) != 1 and ("several" in error.cause) == (len(expected) > 1)
        return "rightly refused" if is_true else f"WRONGLY REFUSED: {error.cause}"
    is_right = len(expected) == 1 and abs(found - expected[0]) <= 1e-6 * abs(expected[0])
    return "right" if is_right else f"WRONG: {found} for {expected}"


def value(expression, whole=False):
    def declare(p, names):
        result = p.unknown("y", signed=True)
        p.equation(result, expression.xreplace(names | {x: p.coordinate("x", whole=whole)}))
        return result

    return declare


def root(expression, bounds):
    def declare(p, names):
        limits = {key: end * names[a] for key, end in zip(("above", "below"), bounds, strict=True) if end}
        result = p.unknown("y", signed=bounds[0] < 0, **limits)
        p.equation(expression.xreplace(names | {x: result / names[a]}), 0)
        return result

    return declare


def cases(numbers):
    shape = mp.mpf(numbers[b]), mp.mpf(numbers[c])

    def function(expression):
        return sympy.lambdify(
            x, expression.xreplace({a: 1, b: sympy.Float(shape[0]), c: sympy.Float(shape[1])}), "mpmath"
        )

    for integrand, lower, upper, known in INTEGRALS:
        found = known and known(*shape)
        expected = [] if not known else [mp.quad(function(integrand), found) if isinstance(found, list) else found]
        yield "integrals", integrand, value(Integral(integrand, (x, lower, upper))), expected
    for term, known in SERIES:
        yield "series", term, value(Sum(term, (x, 1, oo)), whole=True), [known(*shape)] if known else []
    for expression, bounds, brackets in ROOTS:
        roots = (
            mp.findroot(function(expression), each, "bisect", verify=False, maxsteps=80) for each in brackets(*shape)
        )
        yield "equations", expression, root(expression, bounds), [numbers[a] * each for each in roots]


def main(rounds):
    generator, tally = random.Random(1), Counter()
    for _ in range(rounds):
        drawn = (10 ** generator.uniform(-9, 9), generator.uniform(0.1, 0.9), 10 ** generator.uniform(-6, -1))
        numbers = {symbol: float(f"{each:.3g}") for symbol, each in zip((a, b, c), drawn, strict=True)}
        for family, expression, declare, expected in cases(numbers):
            result = outcome(declare, numbers, expected)
            tally[family, result.partition(":")[0]] += 1
            if result not in ("right", "rightly refused", "too close to judge"):
                print(expression, numbers, result)
    for (family, result), count in sorted(tally.items()):
        print(f"{count:5} {family}: {result}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 20)
