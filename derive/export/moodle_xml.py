"""Moodle's XML format and its syntax of gaps, with the escapes that each needs."""

import re
from base64 import b64encode
from collections.abc import Sequence
from decimal import Decimal

from derive.exam.recipe.tolerance import Band
from derive.export.questions import RichText
from derive.render.prose import clean

START = '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
END = "</quiz>\n"
FILES_AT = "@@PLUGINFILE@@/"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_NAME = 200
# Moodle decodes the entities in a gap's feedback once, and then drops a backslash before } or #.
_IN_A_GAP = str.maketrans({"&": "&amp;", "}": r"\}", "#": r"\#", "~": "&#126;"})


def gap(weight: int, right: Band, slips: Sequence[tuple[Band, str]]) -> str:
    """A numerical cloze gap. Each slip is a band of wrong values with its hint in HTML."""
    wrong = "".join(f"~%0%{_band(band)}#{hint.translate(_IN_A_GAP)}" for band, hint in slips)
    return f"{{{weight}:NUMERICAL:={_band(right)}{wrong}}}"


def choice(weight: int, options: Sequence[tuple[str, bool, str]]) -> str:
    """A drop-down list. Each option has its text, whether it is right, and its hint if any."""
    listed = (
        ("=" if is_right else "%0%") + text.translate(_IN_A_GAP) + f"#{hint.translate(_IN_A_GAP)}" * bool(hint)
        for text, is_right, hint in options
    )
    return f"{{{weight}:MULTICHOICE:{'~'.join(listed)}}}"


def category(*names: str) -> str:
    """The entry that puts the questions after it into a category. Each name is one level of its path."""
    # A slash in a name is doubled. One at either end gets spaces, to keep it apart from the path's separator.
    levels = (re.sub("^/|/$", r" \g<0> ", _name(name)).replace("/", "//") for name in names)
    return _question("category", f"<category>{_text('/'.join(['$course$', 'top', *levels]))}</category>")


def cloze(name: str, text: RichText, solution: RichText) -> str:
    """A cloze question. Its mark is the sum of its gaps' weights."""
    return _question("cloze", *_common(name, text, solution))


def essay(name: str, text: RichText, solution: RichText, mark: int) -> str:
    return _question(
        "essay",
        *_common(name, text, solution),
        f"<defaultgrade>{mark}</defaultgrade>",
        "<responseformat>editor</responseformat>",
        # A derivation or a sketch is handed in as a photograph, with nothing typed.
        "<responserequired>0</responserequired>",
        "<attachments>3</attachments>",
        _rich("graderinfo", solution),
    )


def _common(name: str, text: RichText, solution: RichText) -> tuple[str, ...]:
    return f"<name>{_text(_name(name))}</name>", _rich("questiontext", text), _rich("generalfeedback", solution)


def _question(kind: str, *elements: str) -> str:
    return "\n".join([f'<question type="{kind}">', *elements, "</question>\n"])


def _rich(tag: str, text: RichText) -> str:
    files = "".join(
        f'\n<file name="{name}" path="/" encoding="base64">{b64encode(content).decode()}</file>'
        for name, content in text.files.items()
    )
    return f'<{tag} format="html">{_text(text.html)}{files}</{tag}>'


def _text(text: str) -> str:
    content = _NOT_IN_XML.sub(" ", text).replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{content}]]></text>"


def _name(name: str) -> str:
    """A name escaped and cut to length. Unescaped, Moodle would strip whatever looks like a tag."""
    escaped = clean(name).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"&\w*$", "", escaped[:_LONGEST_NAME]).strip()


def _band(band: Band) -> str:
    return f"{_number(band.middle)}:{_number(band.margin)}"


def _number(number: Decimal) -> str:
    return format(number, "f" if -7 < number.adjusted() < 12 else "e")
