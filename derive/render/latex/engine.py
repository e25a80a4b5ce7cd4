"""Runs the user's TeX in a temporary folder, with a time limit, no shell escape and no files from elsewhere."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.errors import DeriveError
from derive.render.prose import Source
from derive.render.templating import Templates
from derive.render.typst.engine import TIMESTAMP, has_character, missing_character

TIME_LIMIT = 120.0
"""Seconds for one pass."""
_INSTALL = (
    "on Debian or Ubuntu install texlive-latex-base, texlive-lang-cyrillic and cm-super-minimal; elsewhere, TeX Live "
    "or MiKTeX. The default engine, typst, needs no TeX"
)
_SETTINGS = {
    "openin_any": "p",
    "openout_any": "p",
    "shell_escape": "f",
    "max_print_line": "10000",
    "SOURCE_DATE_EPOCH": str(TIMESTAMP),
    "FORCE_SOURCE_DATE": "1",
}


@dataclass(frozen=True)
class TexRun:
    pdf: bytes
    log: str

    @property
    def overfull_boxes(self) -> list[str]:
        return re.findall(r"^Overfull \\[hv]box.*", self.log, re.M)


def run_tex(source: Source, templates: Templates, program: str = "pdflatex", time_limit: float = TIME_LIMIT) -> TexRun:
    """Typesets the source. A character that the fonts lack is an error."""
    executable = shutil.which(program)
    if executable is None:
        raise DeriveError(f"{program} was not found: {_INSTALL}")
    with TemporaryDirectory(prefix="derive-") as name:
        folder = Path(name)
        for file, content in {"sheet.tex": source.text.encode(), **source.files}.items():
            (folder / file).write_bytes(content)
        contents = b""
        # The list of contents moves the pages that it names, so it takes up to three passes to settle.
        for _ in range(3):
            succeeded, log = _one_pass(executable, folder, time_limit)
            if not succeeded or "\nMissing character: " in log:
                raise _failure(log, source, templates, program)
            earlier, contents = contents, _read(folder / "sheet.toc")
            if contents == earlier:
                break
        if not (pdf := _read(folder / "sheet.pdf")):
            raise DeriveError(f"{program} made no pages", templates.origin(source.text, None))
        return TexRun(pdf, log)


def _one_pass(executable: str, folder: Path, time_limit: float) -> tuple[bool, str]:
    try:
        finished = subprocess.run(
            [executable, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"],
            cwd=folder,
            env=os.environ | _SETTINGS,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            timeout=time_limit,
        )
    except subprocess.TimeoutExpired:
        raise DeriveError(f"TeX did not finish in {time_limit:g} s and was stopped") from None
    log = _read(folder / "sheet.log") or finished.stderr
    return finished.returncode == 0, log.decode("utf-8", "replace")


def _read(path: Path) -> bytes:
    return path.read_bytes() if path.is_file() else b""


def _failure(log: str, source: Source, templates: Templates, program: str) -> DeriveError:
    if lacking := re.search(r"(?:Unicode character|Missing character: There is no) .*?\((?:U\+|\")([0-9A-F]+)\)", log):
        character = chr(int(lacking[1], 16))
        remedy = "leave out --engine latex, since the default engine has it, or replace it"
        return missing_character(character, program, remedy if has_character(character) else "replace it")
    error = re.search(r"^(?:! ?|(?=Missing character))(.*)", log, re.M)
    cause = error[1].strip() if error else log.strip()[-200:]
    at = re.search(r"^l\.(\d+) (.*)", log, re.M)
    place = templates.origin(source.text, int(at[1]) if at else None)
    if not place and re.search("not found|not loadable|Encoding file", cause):
        return DeriveError(f"{program} lacks a package ({cause}): {_INSTALL}")
    return DeriveError(f"{program} failed: {cause}" + (f" near '{at[2].strip()}'" if at else ""), place)
