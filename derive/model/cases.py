"""Conditional passages in an author's text, which a turned question may drop or change.

`[[P_2: text]]` stays if the answer needs P_2. `[[given d: text | other text]]` reads the first text if d is given, and
`find d` tests whether d is sought; `and` and `or` join such tests. A problem that is not turned always reads the first
text.
"""

import re
from collections.abc import Callable

_TEST = r"(?:(?:given|find) )?[^\W\d]\w*"
_CASE = re.compile(rf"\[\[({_TEST}(?: (?:and|or) {_TEST})*): ?((?:(?!\[\[|\]\]).)*)\]\]", re.DOTALL)


def has_cases(text: str) -> bool:
    return "[[" in text and _CASE.search(text) is not None


def resolved(text: str, passes: Callable[[str, str], bool] = lambda test, name: True) -> str:
    """The text with each `[[…]]` replaced by the passage that applies.

    `passes` decides one test. It takes "given", "find" or "", and a quantity's name.
    """

    def chosen(case: re.Match[str]) -> str:
        first, _, second = re.sub(r" ?\| ?", "|", case[2], count=1).partition("|")
        groups = [[test.rpartition(" ") for test in group.split(" and ")] for group in case[1].split(" or ")]
        outcomes = [[passes(test, name) for test, _, name in group] for group in groups]
        return first if any(map(all, outcomes)) else second

    while has_cases(text):  # the innermost first
        text = _CASE.sub(chosen, text)
    return re.sub(r" +(?=[ ,;:]|\.(?!\d))", "", text).strip()
