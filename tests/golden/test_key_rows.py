"""Each row of the key against a calculation by hand from that student's own printed paper. No golden file is read."""

import csv
import re
from io import BytesIO

import pdfplumber
import pypdfium2
import pytest
from formula_reader import plain
from golden_exam import FOLDER, UNITS, divider, key, slab, stone

from derive.render import output

GIVENS = {stone: ["m", "h", "v_0"], slab: ["L", "k", "q", "ϑ_1", "ϑ_2"], divider: ["U", "R_1", "R_2", "U_2"]}
RESULTS = ["t", "E_0", "E", "ϑ_m", "U", "R_1", "I", "U_2", "P"]
UNIT = "|".join(map(re.escape, sorted(UNITS, key=len, reverse=True)))
ROSTER = dict(list(csv.reader((FOLDER / "roster.csv").read_text("utf-8").splitlines()))[1:])

pytestmark = pytest.mark.xdist_group("golden")


def as_in_a_pdf(name):
    return plain(name.replace("_", ""))


def worked_from(paper):
    """Every result that follows from a paper's givens, and the names of those that it asks for."""
    results = {}
    for calculation, names in GIVENS.items():
        found = {name: re.search(rf"{as_in_a_pdf(name)}=(−?[\d.]+)({UNIT})", paper) for name in names}
        givens = {name: float(each[1].replace("−", "-")) * UNITS[each[2]] for name, each in found.items() if each}
        # Python folds ϑ to θ in a parameter's name.
        results |= calculation(**{plain(name): value for name, value in givens.items()})
    asked = {name for name in RESULTS if f"({as_in_a_pdf(name)})" in paper}
    return {name: results[name] for name in RESULTS if name in results}, asked


@pytest.fixture(scope="module")
def students(built):
    """By the id that is printed on the paper."""
    found = {}
    for path in built.glob("variants/*/exam.pdf"):
        with pypdfium2.PdfDocument(path) as pdf:
            paper = plain("".join(page.get_textpage().get_text_range() for page in pdf))
        (student,) = (each for each, name in ROSTER.items() if each in paper and plain(name) in paper)
        found[student] = worked_from(paper)
    assert set(found) == set(ROSTER)
    assert len({frozenset(asked) for _, asked in found.values()}) == 2, "the seed must deal both turns"
    return found


def cells_of(pdf):
    """(student, result, unit, printed number, whether it is bold) for each cell that is not a dash."""
    names = {as_in_a_pdf(name): name for name in RESULTS}
    with pdfplumber.open(BytesIO(pdf)) as opened:
        lines = [line for page in opened.pages for line in page.extract_text_lines(y_tolerance=5)]
    for line in lines:
        if header := re.findall(rf"({'|'.join(names)})\[(.+?)\]", plain(line["text"]).replace("◦", "°")):
            columns = header
        elif (words := line["text"].split())[0] in ROSTER:
            assert plain("".join(words[1 : -len(columns)])) == plain(ROSTER[words[0]])
            letters = line["chars"][::-1]
            fonts = (letter["fontname"] for letter in letters if letter["text"].strip())
            for (symbol, unit), cell in reversed(list(zip(columns, words[-len(columns) :], strict=True))):
                is_bold = all([re.search("Bold|BX", next(fonts)) for _ in cell])  # noqa: C419 (all must be taken)
                if cell != "–":
                    yield words[0], names[symbol], unit, cell, is_bold


def assert_is_the_key_of(students, pdf, decimal_mark):
    cells = list(cells_of(pdf))
    assert sorted(cell[:2] for cell in cells) == sorted((each, name) for each in students for name in students[each][0])
    for student, name, unit, cell, is_bold in cells:
        results, asked = students[student]
        last_place = 10.0 ** -len(cell.partition(decimal_mark)[2])
        printed, right = float(cell.replace(decimal_mark, ".").replace("−", "-")), results[name] / UNITS[unit]
        assert abs(printed - right) <= min(0.5001 * last_place, 0.001 * abs(right)), (student, name)
        assert is_bold == (name in asked), (student, name)


def test_each_row_of_the_pdf_answers_that_students_paper(built, students):
    assert_is_the_key_of(students, (built / "key.pdf").read_bytes(), ".")


@pytest.mark.needs_tex
def test_so_does_each_row_that_latex_sets_in_serbian(students):
    assert_is_the_key_of(students, output.pdf(key("sr"), "latex"), ",")


def test_so_does_each_row_of_the_spreadsheet(built, students):
    header, *rows = csv.reader((built / "key.csv").read_text("utf-8-sig").splitlines())
    spelt = (each.replace("theta", "ϑ").replace("degC", "°C").replace("ohm", "Ω") for each in header[2:])
    columns = [re.search(r"(\w+) \[(.+)\]", each).groups() for each in spelt]
    assert [tuple(row[:2]) for row in rows] == list(ROSTER.items())
    for student, _, *cells in rows:
        found = {name: float(cell) * UNITS[unit] for (name, unit), cell in zip(columns, cells, strict=True) if cell}
        assert found == pytest.approx(students[student][0], rel=1e-6)
