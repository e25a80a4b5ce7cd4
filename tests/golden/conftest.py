import pytest
from golden_exam import FOLDER, SEED

from derive import build


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The folder of the three students' exam, in English."""
    output = tmp_path_factory.mktemp("golden") / "out"
    return build(FOLDER / "class.toml", output, roster=FOLDER / "roster.csv", seed=SEED, lang="en").folder
