"""Splits a piece of work into statements: lines that continue one another are joined, and numbering is blanked out."""

import re
from dataclasses import dataclass

from derive.check.parse.latex import closing_brace, is_maths_command
from derive.check.parse.limits import LONGEST_STATEMENT

_WRAPPER = re.compile(r"\s*\\Equation(?=\{)")
_NUMBERING = re.compile(
    r"\s*(?:(?:\(\d+(?:\.\d+)*[a-z]?\)[.:]?|\d+(?:\.\d+)*[a-z]?[.)]|\(?(?P<part>[a-hа-ђ]|[iv]{1,3}|[IV]{1,3}|[A-D])\)"
    r"|[•*>]|\\item|[-–](?=\s+[^\W\d][^-+*/=(]*=))(?:\s+(?![+*/=·^]|[-−] )|\s*$))+"
)
_TAG = re.compile(
    r"(?<=[^-+*/·^=(\s−×])(?<!ln)(?<!sqrt)(?<!exp)(?<!log)(?<!sin)(?<!cos)(?<!tan)(?<!\\cdot)\s+(?:(?:\.{2,}|…) ?)?"
    r"[(\[](?:\d{1,2}(?:\.\d{1,2})*[a-zа-ш]?|\*+|[IV]{1,3}|i{2,3})[)\]][\s$]*$"
)
_COMMENT = re.compile(r"(?:^|(?<=\s))(?:#|//).*|^\s*%.*")
_LAYOUT = re.compile(r"\\(?:begin|end|hspace|tag|label)\*?\{[^{}]*\}|\\q?quad|\\[\[\],;]|\{\}|[&$\s]")
_TABLE_MARKUP = re.compile(r"\\begin\{Table\}|\\(?:tabularnewline|endfirsthead|endhead)\b")
"""Each line of a table in our own .tex files has one of these."""
_BOLD = re.compile(r"(?<![\w)\]])\*\*(?=\w)(.*?)(?<=\S)\*\*(?![\w(])")
_CONTINUES = re.compile(r"=(?!=?>)|[≈≤≥+·×]|\\(?:approx|cdot|times|leq?|geq?)(?![a-z])")
_INDENTED = re.compile(r"(?:\\begin\{aligned\}|\{\}|[&\s])*\\hspace")
_LEFT_OPEN = re.compile(r"(?:[-−=≈+*·/×]|\\cdot)(?:\\\\)?$")


@dataclass
class Statement:
    """One line of the work, or several that continue one another.

    `text` has a line for each of `numbers`, with every character in its original column.
    """

    numbers: list[int]
    text: str
    is_markup: bool = False
    part: str = ""
    """The label of the part of the question that it begins, such as the b of `(b)`."""

    def place(self, position: int) -> tuple[int, int]:
        """The line number and the column of a position in `text`."""
        before = self.text[:position]
        return self.numbers[before.count("\n")], len(before) - before.rfind("\n")


def statements_in(lines: list[str]) -> list[Statement]:
    found: list[Statement] = []
    open_braces, last = 0, None
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST_STATEMENT:
            found.append(Statement([number], line))
            last = None
            continue
        line, open_braces = _unwrapped(line, open_braces)
        for pattern in (_COMMENT, _TAG):
            line = pattern.sub(lambda match: " " * len(match[0]), line)
        line, part = _BOLD.sub(r"  \1  ", line), ""
        if numbering := _NUMBERING.match(line):
            line, part = " " * numbering.end() + line[numbering.end() :], numbering["part"] or ""
        command = re.match(r"\s*\\([A-Za-z]+)", line)
        if not _LAYOUT.sub("", line) and not (last and _in_cases(last.text)):
            found += [Statement([number], line, True, part)] if lines[number - 1].strip() else []
        elif _TABLE_MARKUP.search(line) or (
            command and not is_maths_command(command[1]) and re.match(r"[A-Z]|.*(command|def|let|new|set)", command[1])
        ):
            found.append(Statement([number], line, is_markup=True))
            last = None
        elif last and len(last.text) <= LONGEST_STATEMENT and _continues(last.text, line):
            last.numbers.append(number)
            last.text += "\n" + line
        else:
            found.append(last := Statement([number], line, part=part))
    return found


def _in_cases(text: str) -> bool:
    return text.count(r"\begin{cases}") > text.count(r"\end{cases}")


def _continues(before: str, line: str) -> bool:
    start, end = _LAYOUT.sub("", line), _LAYOUT.sub("", before)
    has_relation = re.compile(r"[=≈≤≥<>]|\\(approx|leq?|geq?)(?![a-z])").search
    is_broken = end.endswith("\\\\")
    if _in_cases(before) or (is_broken and (not has_relation(start) or not has_relation(end))):
        return True
    if not has_relation(end) and not _INDENTED.match(line) and not re.match("=(?!=?>)|≈", start):
        return False
    if _CONTINUES.match(start) or _INDENTED.match(line):
        return bool(start.strip("="))
    is_term = start[0] in "-−" and not re.search(r"[^\W\d_]{4,} [^\W\d_]{2,}|^-+$", line.strip())
    return not has_relation(start) and (is_term or bool(_LEFT_OPEN.search(end)))


def _unwrapped(line: str, open_braces: int) -> tuple[str, int]:
    """Blanks out `\\Equation{tag}{…}`, which our own .tex files put round each equation."""
    if (wrapper := _WRAPPER.match(line)) and (tag_end := closing_brace(line, wrapper.end(), len(line))):
        line, open_braces = " " * (tag_end + 2) + line[tag_end + 2 :], 1
    if open_braces:
        open_braces = max(0, open_braces + line.count("{") - line.count("}"))
        if not open_braces:
            line = " ".join(line.rsplit("}", 1))
    return line, open_braces
