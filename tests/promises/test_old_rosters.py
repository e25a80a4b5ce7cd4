"""A roster gives the numbers that release 4b0e698 gave it, although more of its headings are now known.

`rosters_dealt_by_4b0e698.jsonl` holds what that release drew for `RECIPE` with the seed 2026. Never write it again.
"""

import json
from pathlib import Path

import pytest

from derive import DeriveError, build
from derive.exam.output.manifest import manifest_of
from derive.exam.recipe import load_recipe
from derive.exam.roster import read_roster
from derive.exam.roster.layout import NamedColumns
from derive.exam.roster.students import load_roster
from derive.exam.variants import deal

RELEASED = [*map(json.loads, Path(__file__).with_name("rosters_dealt_by_4b0e698.jsonl").read_bytes().splitlines())]
RECIPE = 'format = 1\n[[problem]]\nid = "tap-mixing"\n'
WHOLE_NAMES = "Matrikelnummer;Name\n4711001;Jonas Weber\n4711002;Lena Vogt\n"


@pytest.fixture
def built(tmp_path):
    (tmp_path / "exam.toml").write_text(RECIPE, encoding="utf-8")

    def run(roster, folder="out", **options):
        (tmp_path / "class.csv").write_text(roster, encoding="utf-8")
        return build(
            tmp_path / "exam.toml", tmp_path / folder, roster=tmp_path / "class.csv", solutions=False, **options
        )

    return run


def givens(made):
    return {each["student_id"]: each["problems"][0]["given"] for each in made.manifest["variants"]}


@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["roster"].partition("\n")[0])
def test_each_header_gives_the_released_numbers(case, tmp_path):
    (tmp_path / "exam.toml").write_text(RECIPE, encoding="utf-8")
    (tmp_path / "class.csv").write_text(case["roster"], encoding="utf-8")
    recipe = load_recipe(tmp_path / "exam.toml")
    dealt = manifest_of(recipe.tasks, list(deal(recipe, read_roster(tmp_path / "class.csv"), 2026)), 2026)["variants"]
    drawn = [{name: given["value"] for name, given in each["problems"][0]["given"].items()} for each in dealt]
    assert drawn == case["given"]


def test_a_new_folder_has_the_ids_and_the_released_numbers_and_keeps_them(built):
    first = built(WHOLE_NAMES, seed=2026)
    before = givens(first)
    assert list(before) == ["4711001", "4711002"] and (first.folder / "variants" / "4711001").is_dir()
    assert [{name: each["value"] for name, each in own.items()} for own in before.values()] == RELEASED[0]["given"]
    assert "drawn by 'Name'" in first.roster_summary[-1]
    # A namesake comes in above, and a name is respelt.
    after = givens(built("Matrikelnummer;Name\n4711000;Lena Vogt\n4711001;Jonas Webber\n4711002;Lena Vogt\n"))
    by_id = givens(built("id;Name\n4711000;Lena Vogt\n", "other", seed=2026))
    assert after == before | by_id


def test_a_later_namesake_and_a_named_id_column_are_drawn_by_the_id(tmp_path):
    (tmp_path / "class.csv").write_text(WHOLE_NAMES + "4711003;Lena Vogt\n", encoding="utf-8")
    assert [each.draw_key for each in read_roster(tmp_path / "class.csv")] == ["Jonas Weber", "Lena Vogt", "4711003"]
    named = load_roster(tmp_path / "class.csv", NamedColumns("Matrikelnummer")).students
    assert [each.draw_key for each in named] == ["4711001", "4711002", "4711003"]


@pytest.mark.parametrize(
    ("roster", "late", "ids"),
    [
        (WHOLE_NAMES, "4711003;Mia Roth\n", ["Jonas Weber", "Lena Vogt", "Mia Roth"]),
        # The release knew 'Name' and not 'Vorname'.
        ("Matrikelnummer;Vorname;Name\n71;Jonas;Weber\n72;Lena;Vogt\n", "73;Mia;Roth\n", ["Weber", "Vogt", "Roth"]),
    ],
)
def test_a_late_student_changes_nobodys_numbers(built, roster, late, ids):
    before = givens(built(roster, seed=3, id_column="none", name_columns="Name"))
    after = built(roster + late)
    assert list(givens(after)) == ids
    assert list(givens(after).values())[:2] == list(before.values())
    assert "kept" in after.roster_summary[-1] and "Matrikelnummer" not in after.roster_summary[0]


def test_a_late_namesake_is_refused_with_the_remedy(built, tmp_path):
    roster = "Name;Email\nJonas Weber;jw@example.org\nLena Vogt;lv@example.org\n"
    before = built(roster, seed=3).manifest
    with pytest.raises(DeriveError, match=r"class.csv:4: .*dealt by name, and 'Lena Vogt' is there twice; .*initial"):
        built(roster + "Lena Vogt;lv2@example.org\n")
    assert json.loads((tmp_path / "out" / "manifest.json").read_bytes()) == before


def test_another_class_with_the_same_row_numbers_is_another_exam(built):
    built("id;name\n1;Ana Ilić\n2;Iva Savić\n", seed=3)
    with pytest.raises(DeriveError, match="another exam"):
        built("Nr;Matrikelnummer;Name\n1;4711001;Jonas Weber\n2;4711002;Lena Vogt\n")
