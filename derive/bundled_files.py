"""Where the bundled templates, problems and recipes are: inside an installed package, or beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
PROBLEMS = _ROOT / "problems"
RECIPES = _ROOT / "build"
