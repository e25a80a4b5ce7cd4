"""Figures, plots and tables of results as blocks of a document."""

import inspect
from collections.abc import Collection
from itertools import pairwise
from pathlib import Path
from typing import Literal

import numpy as np

from derive.errors import ModelError, Place
from derive.figures import Curve, Mark, Point, plot
from derive.figures.picture import Picture
from derive.model.python_errors import authors_error
from derive.model.quantities import Quantity
from derive.model.script import Drawing, Plot, ResultTable
from derive.model.words import Words, words_of
from derive.sheet.document import Figure, Maths, PlacedLabel, Prose, Table
from derive.sheet.maths.notation import Boxed
from derive.sheet.wording import Shown, Wording
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.solution import Solution

_POINTS_OF_A_CURVE = 81


def depends_on_numbers(item: Drawing | Plot) -> bool:
    if isinstance(item, Plot):
        return True
    return any(each.default is each.empty for each in inspect.signature(item.draw).parameters.values())


def figure(item: Drawing | Plot, wording: Wording, solution: Solution, shown: Shown, with_numbers: bool) -> Figure:
    picture = _plotted(item, solution, with_numbers) if isinstance(item, Plot) else _drawn(item, solution)
    labels = []
    for label in picture.labels:
        prose = wording.prose(words_of(label.text), item.place, shown)
        labels.append(PlacedLabel(label.x, label.y, tuple(dict.fromkeys(prose)), label.anchor, label.upright))
    text = wording.prose(item.words, item.place, shown)
    caption = wording.voice.say("caption.figure", number=wording.figure_number(item.name, item), text=text)
    return Figure(picture.svg, picture.width, picture.height, tuple(labels), caption)


def table(item: ResultTable, wording: Wording, shown: Shown, boxed: Collection[Quantity] = ()) -> Table:
    def cell(content: Words | Quantity) -> Prose:
        if isinstance(content, Quantity):
            value = shown(content) or wording.formulas(content)
            return ((Maths(Boxed(value) if content in boxed else value),),)
        return tuple(dict.fromkeys(wording.prose(content, item.place, shown)))

    number = wording.table_number(item)
    caption = wording.voice.say("caption.table", number=number, text=wording.prose(item.words, item.place, shown))
    rows = tuple(tuple(map(cell, row)) for row in item.rows)
    if any(len(row) != len(item.header) for row in rows):
        raise ModelError("every row of a table must be as long as its header", item.place)
    align: list[Literal["left", "center"]] = ["center" if column else "left" for column in range(len(item.header))]
    return Table(tuple(map(cell, item.header)), rows, tuple(align), caption)


def _drawn(item: Drawing, solution: Solution) -> Picture:
    try:
        picture = item.draw(solution) if depends_on_numbers(item) else item.draw()
    except Exception as error:  # the author's own code
        place = item.place or Place("")
        raise authors_error(error, Path(place.file), place.line) from None
    if not isinstance(picture, Picture):
        raise ModelError(f"the figure '{item.name}' must return a picture", item.place)
    return picture


def _plotted(item: Plot, solution: Solution, with_numbers: bool) -> Picture:
    """Plots the functions. Those whose spans join end to end make one profile; any others are labelled curves."""
    first, values = item.functions[0], solution.values
    x = first.coordinate
    is_profile = all(one.over[1] == other.over[0] for one, other in pairwise(item.functions))
    curves = []
    for function in item.functions:
        points = points_along(function, values, _POINTS_OF_A_CURVE)
        heights = first.reading_of(function, np.asarray(values[function.name](points, 0)))
        curves.append(Curve(x.reading(points), heights, "" if is_profile else f"{{{function.name}}}"))
    joints = [x.reading(float(evaluate(each.over[0], values))) for each in item.functions[1:]] if is_profile else []
    marks = [
        Point(
            x.reading(float(evaluate(at, values))), first.reading_of(result, values[result.name]), f"{{{result.name}}}"
        )
        for at, result in item.marks
    ]
    height = f"{{{first.name}}}" if len(curves) == 1 else f"${first.spelling().base}$"

    def with_unit(label: str, quantity: Quantity) -> str:
        return f"{label} [{quantity.unit.printed}]" if with_numbers and quantity.unit.text else label

    y_label = with_unit(height, first)
    levels = [Mark(first.reading_of(each, values[each.name]), f"{{{each.name}}}") for each in item.levels]
    x_label = with_unit(f"{{{x.name}}}", x)
    return plot(curves, x_label, y_label, points=marks, levels=levels, dividers=joints, schematic=not with_numbers)
