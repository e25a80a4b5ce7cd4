import pytest

from derive.exam.recipe import bundled_recipes, load_recipe
from derive.web.catalogue import load_table
from derive.web.contents import Contents

pytestmark = pytest.mark.xdist_group("web-contents")


@pytest.fixture(scope="module")
def contents():
    return Contents(load_table([]))


def ids(groups):
    return [problem["id"] for group in groups for problem in group["problems"]]


def test_every_sheet_is_listed_as_it_is_built_with_the_newest_first(contents):
    exams = contents.listed("en")["exams"]
    built = {name: load_recipe(name).tasks for name in bundled_recipes() if name != "course"}
    assert {exam["id"]: ids([exam]) for exam in exams} == {
        name: [task.problem.id for task in tasks] for name, tasks in built.items()
    }
    titles = [exam["title"] for exam in exams]
    assert titles.index("Examination, 13 February 2023") < titles.index("Second midterm test, 28 December 2020")
    assert titles.index("Second midterm test, 28 December 2020") < titles.index("Midterm test A")


@pytest.mark.parametrize(
    ("search", "found", "not_found"),
    [
        ("Cable AIR", "cable-in-air", "buried-cables"),
        ("cables", "cable-in-air", "tank-wall"),
        ("кабл у ваздуху", "cable-in-air", "buried-cables"),
        ("razmenjivaci", "cooler-fouling", "cable-in-air"),
        ("provodjenje", "tank-wall", "cable-in-air"),
        ("ребро", "rod-two-zones", "cable-in-air"),
        ("fin", "fin-conical", "cable-in-air"),
        ("single-core copper", "cable-in-air", "tank-wall"),
    ],
)
def test_a_search_takes_either_language_and_script_and_the_statements_words(contents, search, found, not_found):
    listed = ids(contents.listed("en", search)["topics"])
    assert (found in listed, not_found in listed) == (True, False)


@pytest.mark.parametrize("search", ["26.5.2022.", "2022-05-26", "maj 2022", "26 May"])
def test_a_date_finds_its_exam(contents, search):
    listed = contents.listed("sr", search)
    assert [exam["id"] for exam in listed["exams"]] == ["2022-05-26"]
    assert sorted(ids(listed["topics"])) == sorted(ids(listed["exams"]))


def test_a_teachers_problem_is_on_no_exam_even_under_a_bundled_id(sources, tmp_path):
    source = (sources[0] / "ohm.py").read_text(encoding="utf-8")
    (tmp_path / "own.py").write_text(source.replace('"ohm"', '"cable-in-air"'), encoding="utf-8")
    listed = Contents(load_table([tmp_path])).listed("en")
    assert (ids(listed["topics"]), listed["exams"]) == (["cable-in-air"], [])
