"""Reading a user's text file in whatever encoding it was saved, and writing a file whole or not at all."""

import codecs
import errno
import os
import re
import secrets
import unicodedata
from contextlib import suppress
from pathlib import Path

from derive.errors import DeriveError, Place

_SAVE_AS_UTF8 = "save the file as UTF-8 (in Excel: 'CSV UTF-8')"
_USUAL_CODE_PAGES = "windows-1250 (Central Europe), windows-1251 (Cyrillic) and windows-1252 (Western Europe)"
# The mark of UTF-32 begins with the mark of UTF-16, so it is tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_UNUSUAL = re.compile("[^\t-\r\x1a -\u04ff\u2000-\u22ff]")
_OPENING_FENCE = re.compile(r"(\n*)```\w*(?=\n)")
AUTO = "auto"
"""Pass this as the encoding to detect it, as None does, but with `--encoding` offered in a refusal."""


class UnknownEncodingError(DeriveError):
    """The bytes make as much sense in one code page as in another."""


def read_text(path: str | Path, max_bytes: int, encoding: str | None = None) -> str:
    """The text of a file, as `decode` gives it."""
    return decode(read_bytes(path, max_bytes), str(path), encoding)


def read_bytes(path: str | Path, max_bytes: int) -> bytes:
    """The content of a file. No more than the limit is ever read."""
    place = Place(str(path))
    try:
        if Path(path).is_dir():
            raise DeriveError("this is a folder, not a file", place)
        with Path(path).open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise DeriveError("there is no such file", place) from None
    except OSError as error:
        raise DeriveError(f"cannot read the file: {explain(error)}", place) from None
    if len(data) > max_bytes:
        raise DeriveError(f"the file is too large: the limit is {_size(max_bytes)}", place)
    return data


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Text in NFC with `\\n` line ends, from UTF-8, UTF-16, UTF-32 or a code page. `name` is for messages."""
    encoding = encoding_of(data, name, encoding)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _line_after(data[: error.start].decode(encoding, "replace"))
        cause = f"this line is damaged, or is not in {encoding} like the rest; retype it and {_SAVE_AS_UTF8}"
        raise DeriveError(cause, Place(name, line)) from None
    if control := _CONTROL.search(text):
        line = _line_after(text[: control.start()])
        cause = "this line holds a control character; retype it, or save the file as plain text"
        raise DeriveError(cause, Place(name, line))
    # Files that were joined have marks in the middle, and old editors end a file with Ctrl-Z.
    text = unicodedata.normalize("NFC", _unix_lines(text).replace("\ufeff", "").rstrip("\x1a"))
    return _without_fence(text)


def encoding_of(data: bytes, name: str, named: str | None = None) -> str:
    """The name of the encoding that the bytes are in.

    `named` is the user's choice, and counts only for a file that is not Unicode. Without it the code page is detected,
    and an `UnknownEncodingError` is raised if that stays in doubt.
    """
    chosen = _known(named) if named and named != AUTO else None
    if wide := _marked_encoding(data) or _wide_encoding(data):
        return wide
    if chosen and chosen.startswith("utf"):
        return chosen
    is_utf8 = data.decode("utf-8", "ignore").encode() == data
    if not is_utf8 and _CONTROL.search(data.decode("latin-1")):
        raise DeriveError("this is not a text file; save it as plain text in UTF-8", Place(name))
    if chosen:
        return "utf-8" if is_utf8 else chosen
    return "utf-8" if _is_mostly_utf8(data) else _code_page(data, name, offers_flag=named == AUTO)


def write_whole(path: str | Path, data: bytes) -> None:
    """Write a file, making its folder if need be. After a failure the earlier file is as it was."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".derive-{secrets.token_hex(6)}.tmp"
    try:
        if target.is_dir():
            raise DeriveError("this is a folder; give the name of a file", Place(str(path)))
        if target.exists() and not target.is_file():
            raise DeriveError("this is a device or a pipe; give the name of a file", Place(str(path)))
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise DeriveError(f"cannot write the file: {explain(error)}", Place(str(path))) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def explain(error: OSError) -> str:
    """Why the system refused, with what the user can do about it."""
    if isinstance(error, PermissionError):
        return "permission denied; close it if it is open in another program, and check that it is not read-only"
    if error.errno in (errno.ENOTDIR, errno.EEXIST):
        return "a part of the path is a file, not a folder"
    return (error.strerror or str(error)).lower()


def _size(count: int) -> str:
    for unit, sizes in (("MB", (2**20, 10**6)), ("kB", (2**10, 10**3))):
        for size in sizes:
            if count % size == 0:
                return f"{count // size} {unit}"
    return f"{count} bytes"


def _unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _without_fence(text: str) -> str:
    """Blanks the two lines of ``` round a text that was copied from a chat or a README. Line numbers stay."""
    opening, body = _OPENING_FENCE.match(text), text.rstrip()
    if not opening or not body.endswith("\n```") or body.count("```") != 2:
        return text
    return opening[1] + body[opening.end() : -3]


def _line_after(text: str) -> int:
    """The number of the line on which this start of a text ends."""
    return _unix_lines(text).count("\n") + 1


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS.items() if data.startswith(mark)), None)


def _wide_encoding(data: bytes) -> str | None:
    """Which UTF-16 or UTF-32 the bytes are in, when they have no byte-order mark. None for any other text.

    Read in a wrong one of these, a text turns into control characters or Chinese.
    """
    start = data[:4096]
    if _CONTROL.search(start.decode("latin-1")):
        for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            text = start.decode(encoding, "replace")
            if len(_UNUSUAL.findall(text)) <= len(text) / 5:
                return encoding
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    """Whether the bytes are UTF-8, perhaps with a few damaged ones.

    A damaged file must be reported as such: a code page would turn it into nonsense without a complaint.
    """
    valid = data.decode("utf-8", "ignore")
    return len(valid) - len(valid.encode("ascii", "ignore")) >= len(data) - len(valid.encode())


def _known(encoding: str) -> str:
    """Python's name for an encoding that the user named. Codecs that are not text encodings are refused."""
    try:
        b"a\0\0\0".decode(encoding)
        if "escape" not in (name := codecs.lookup(encoding).name):
            return name
    except (LookupError, ValueError):
        pass
    raise DeriveError(f"there is no encoding '{encoding:.40}'; the usual ones are {_USUAL_CODE_PAGES}")


def _code_page(data: bytes, name: str, offers_flag: bool) -> str:
    """The detected code page. If it is in doubt, the error shows one word in each likely code page."""
    from derive.code_pages.detection import doubtful_word, readings, sure_reading

    ranked = readings(data)
    if sure := sure_reading(data, ranked):
        return sure.code_page
    line, versions = doubtful_word(data, ranked)
    shown = " and ".join(f"'{word}' in {code_page}" for code_page, word in versions.items())
    flag = f", or name its encoding, as in --encoding {ranked[0].code_page}" if offers_flag else ""
    cause = f"cannot tell the encoding: this line has {shown}; {_SAVE_AS_UTF8}{flag}"
    raise UnknownEncodingError(cause, Place(name, line))
