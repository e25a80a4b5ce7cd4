"""Answers as people type them. The heater has I = 5 A, P = 1500 W (1 point) and theta = 57.5 °C (3 points)."""

import datetime
import io

import openpyxl
import pytest

from derive import DeriveError
from derive.exam.roster import Student
from derive.exam.variants import Variant
from derive.marking.answers.owners import Owners

CLASS = '[[problem]]\nid = "heater.py"\n', ("ET21/0007,Ана Ђурић", "ET21/0012,Marko Ilić", "0031,Jo Li")


def one(marked, power="1500", temperature="57.5", header="P;theta"):
    (student,), warnings = marked(f"id;{header}\nown;{power};{temperature}")
    return student, student.problems[0].results, warnings


@pytest.mark.parametrize(
    "text",
    ["1500", "1500.", "1510 W", "1.5 kW", "1,5kW", "1,5 кВт", "1.5e3", "1,5E+03 W", "1.5·10³", "1.5x10^3 W",
     "1 500", "1\u00a0500,0", "1,500.0", "1.500,0", "1'500", "P = 1500", "≈1500", "~1500 watts", "'1500", "1500 [W]",
     "+1500 J/s", "1, 5 kW", "1,500", "15*10^(2)"],
)  # fmt: skip
def test_a_right_power(marked, text):
    student, _, warnings = one(marked, text)
    assert (student.total, warnings) == (4, [])


@pytest.mark.parametrize(
    "text", ["57,5", "57.5°", "57.5 C", "57.5 °С", "57.5℃", "57.5 degC", "330.65 K", "135.5 °F", "57.5 oC"]
)
def test_a_right_temperature(marked, text):
    assert one(marked, temperature=text)[0].total == 4


@pytest.mark.parametrize("text", ["1530", "-1500", "1.5 W", "1500 kW", "0", "150"])
def test_a_wrong_power(marked, text):
    student, results, _ = one(marked, text)
    assert (student.total, results["P"].verdict, student.status) == (3, "wrong", "marked")


@pytest.mark.parametrize(
    "text",
    ["abc", "1500 or 1600", "15 00", "1.5.0", "3000/2", "1e999999", "nan", "inf", "9" * 500, "1500 V", "1.500", "12, 5",
     "#VALUE!", "__import__('os')", "1500 W^9^9^9", "😀", "B", "?"],
)  # fmt: skip
def test_what_cannot_be_read_is_named_with_its_row_and_left_open(marked, text):
    student, results, (warning,) = one(marked, text)
    assert (results["P"].verdict, student.status, student.problems[0].undecided) == ("unreadable", "open", 1)
    assert warning.startswith("typed.csv:2: own, P: ") and "not marked" in warning


def test_a_comma_is_ambiguous_beside_decimal_commas(marked):
    _, results, (warning,) = one(marked, "1,500", "57,5")
    assert results["P"].verdict == "unreadable" and "'1,500'" in warning
    assert one(marked, "1,500 kW", "57,5")[0].total == 4


@pytest.mark.parametrize(("text", "remark"), [("2,500", "whether"), ("12 V", "its unit should be like W")])
def test_a_doubt_that_cannot_make_an_answer_right_is_still_told(marked, text, remark):
    _, results, (warning,) = one(marked, text)
    assert results["P"].verdict == "wrong" and remark in warning


def test_kelvins_without_their_unit_are_pointed_out(marked):
    student, _, (warning,) = one(marked, temperature="330.65")
    assert student.total == 1 and "right in another unit" in warning


@pytest.mark.parametrize(
    ("header", "power"),
    [("1. heater: P [W];1. heater: theta [degC]", "1500"), ("1. P;1) THETA *", "1500"), ("P (kW);ϑ (°C)", "1.5"),
     ("Problem 1: power;Задатак 1 - temperature", "1500"), ("heater P;7. heater: theta", "1500"),
     ("1. HEATER: P [W];1. HEATER: THETA [DEGC]", "1500")],
)  # fmt: skip
def test_headings(marked, header, power):
    student, _, warnings = one(marked, power, header=header)
    assert (student.total, warnings) == (4, [])


def test_a_missing_column_is_not_a_blank_answer(marked):
    student, results, warnings = one(marked, header="P;thta")
    assert (results["theta"].verdict, student.status) == ("unmarked", "open")
    assert "thta" in warnings[0] and "no column holds theta" in warnings[1]
    assert one(marked, temperature="")[1]["theta"].verdict == "blank"


@pytest.mark.parametrize(
    ("header", "cells", "total"),
    [("1 points", "2,5", 2.5), ("Поени 1", "0", 0), ("1. heater: points", "4", 4), ("1b points", "1.5", 2.5),
     ("teacher's mark", "3.5", 3.5), ("1 points", "", 1)],
)  # fmt: skip
def test_the_teachers_own_marks_go_before_ours(marked, header, cells, total):
    student = one(marked, temperature=f"99;{cells}", header=f"P;theta;{header}")[0]
    assert (student.total, student.status) == (total, "marked")


@pytest.mark.parametrize(
    ("header", "points"), [("1 points", "5"), ("1 points", "-1"), ("1c points", "1"), ("points", "ok")]
)
def test_points_that_cannot_be_meant_leave_the_mark_open(marked, header, points):
    student, _, warnings = one(marked, temperature=f"57.5;{points}", header=f"P;theta;{header}")
    assert student.status == "open" and warnings[-1].startswith("typed.csv:2: own")


def statuses(marked, *rows, header="id;name;P;theta"):
    students, warnings = marked("\n".join([header, *rows]), *CLASS)
    return [each.status for each in students], " | ".join(warnings)


@pytest.mark.parametrize("who", ["et21/7;", "ЕТ 21-0007;", "ET21-0007;Djuric Ana", ";ана ђурић"])
def test_a_student_is_found_by_a_retyped_id_or_by_name(marked, who):
    assert statuses(marked, f"{who};1;1", "31.0;;1;1")[0] == ["marked", "absent", "marked"]


def test_an_unknown_id_and_one_beside_anothers_name_are_named(marked):
    found, warnings = statuses(marked, "ET21/0008;Ана Ђурић;1;1", "0031;Marko Ilić;1;1", ";;1;1")
    assert found == ["absent"] * 3
    assert (
        "csv:2: 'ET21/0008' is no id" in warnings
        and "csv:3: the id is 0031" in warnings
        and "csv:4: the row" in warnings
    )


def test_a_repeated_student_is_marked_only_if_the_rows_agree(marked):
    found, warnings = statuses(marked, "0031;;1;1", "ET21/0007;;1;1", "31;;2;1", "ET21/7;;1;1")
    assert found == ["marked", "absent", "open"]
    assert "0031 is repeated, in rows 2, 4, with different answers" in warnings


def test_a_decimal_comma_that_splits_a_cell_stops_its_row(marked):
    found, warnings = statuses(marked, "0031,,1500,5,57", header="id,name,P,theta")
    assert found[2] == "open" and "more cells than the header" in warnings


def test_a_forms_table(marked):
    found, warnings = statuses(marked, "x", "3.2.2027;1;0031;1", header="Exam\nTimestamp;1. P;Who are you?;1. theta")
    assert found == ["absent", "absent", "marked"] and "passed over: Timestamp" in warnings


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("a;b\n1;2", "no column is headed"),
        ("id;P;1. P\n31;1;2", "the same thing"),
        ("x;P\nq;1", "no column holds the ids"),
    ],
)
def test_a_table_that_cannot_be_marked_is_refused(marked, table, cause):
    with pytest.raises(DeriveError, match=cause):
        marked(table, *CLASS)


def test_a_workbook_keeps_its_numbers_and_reports_its_dates(marked):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["id", "P [kW]", "theta", "I"], ["own", 1.501, datetime.date(2027, 5, 5), 5000]):
        book.active.append(row)
    book.create_sheet().append(["notes"])
    book.save(saved)
    (student,), (warning,) = marked(saved.getvalue())
    assert [each.verdict for each in student.problems[0].results.values()] == ["wrong", "correct", "unreadable"]
    assert "a date" in warning


@pytest.mark.parametrize("typed", ["20,210,007", "20.210.007", "20 210 007"])
def test_an_id_is_known_with_marks_of_thousands(typed):
    variants = [Variant(id_, Student(id_, "", 1), ()) for id_ in ("20210112", "20210007")]
    assert Owners(variants).with_id(typed) == 1
