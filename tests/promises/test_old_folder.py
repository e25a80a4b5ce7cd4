"""A folder takes a late student although its answers differ in digits that no key prints."""

import json

import pytest

from derive import DeriveError, build


@pytest.mark.parametrize(("factor", "is_taken"), [(1 + 2e-6, True), (1 + 2e-4, False)])
def test_a_late_student_needs_no_force_unless_an_answer_has_changed(tmp_path, factor, is_taken):
    recipe, folder = tmp_path / "exam.toml", tmp_path / "out"
    recipe.write_text('format = 1\n[[problem]]\nid = "tap-mixing"\n', encoding="utf-8")
    manifest = build(recipe, folder, variants=1, seed=3).manifest
    for answer in manifest["variants"][0]["problems"][0]["answers"].values():
        answer["value"] *= factor
    (folder / "manifest.json").write_text(json.dumps(manifest), encoding="utf-8")
    if is_taken:
        assert len(build(recipe, folder, variants=2).manifest["variants"]) == 2
    else:
        with pytest.raises(DeriveError, match="other numbers"):
            build(recipe, folder, variants=2)
