"""A problem from a few lines of text, for tests that need many small ones."""

import sympy

import derive
from derive import Problem


def declared(quantities, *lines):
    """`quantities` are parted by semicolons: `name = value` is a given, `name in unit` an asked unknown, and
    `name along unit` a coordinate. Words may follow a colon, and options a bar. A line is a call on `p`, or the two
    sides of an equation."""
    p = Problem("small", en="A small problem")
    names = {**vars(sympy), "p": p, "constant": derive.constant, "kelvin": derive.kelvin}
    for each in quantities.split(";"):
        head, _, options = each.partition("|")
        head, _, words = head.partition(":")
        name, how, *rest = head.split()
        make = {"=": p.given, "in": p.unknown, "along": p.coordinate}[how]
        names[name] = make(name, " ".join(rest), en=words.strip(), **eval(f"dict({options})", names))
    for line in lines:
        exec(line if line.startswith("p.") or " = p." in line else f"p.equation({line})", names)
    p.ask(*(each for each in p.unknowns if each not in p.asked))
    return p


def solved(quantities, *lines, values=None):
    """The sheet is made too, since its printed lines are checked as they are set."""
    solution = derive.solve(declared(quantities, *lines), values, lang="en")
    str(solution)
    return solution
