"""QTI 1.2 in the form that Canvas exports and imports."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from derive.exam.recipe.tolerance import Band

FIGURES = "images/"
FIGURES_AT = f"%24IMS-CC-FILEBASE%24/{FIGURES}"
GROUP_END = "</section>\n"
ASSESSMENT_END = "</section>\n</assessment>\n</questestinterop>\n"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_FULL_SCORE = '<setvar action="Set" varname="SCORE">100</setvar>'


@dataclass(frozen=True)
class Item:
    """The common part of a question. `text` and `solution` are HTML."""

    ident: str
    title: str
    points: Decimal
    text: str
    solution: str


def assessment_path(quiz: str) -> str:
    return f"{quiz}/{quiz}.xml"


def settings_path(quiz: str) -> str:
    return f"{quiz}/assessment_meta.xml"


def manifest(quiz: str, figures: Sequence[str]) -> str:
    files = "".join(
        f'<resource identifier="{quiz}_figure_{number}" type="webcontent" href="{FIGURES}{name}">'
        f'<file href="{FIGURES}{name}"/></resource>\n'
        for number, name in enumerate(figures, 1)
    )
    return f"""{_DECLARATION}\
<manifest identifier="{quiz}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
<organizations/>
<resources>
<resource identifier="{quiz}" type="imsqti_xmlv1p2">
<file href="{assessment_path(quiz)}"/><dependency identifierref="{quiz}_settings"/>
</resource>
<resource identifier="{quiz}_settings" type="associatedcontent/imscc_xmlv1p1/learning-application-resource" \
href="{settings_path(quiz)}"><file href="{settings_path(quiz)}"/></resource>
{files}</resources>
</manifest>
"""


def settings(quiz: str, title: str, points: Decimal) -> str:
    """The quiz's settings: unpublished, one attempt, and results hidden, since they hold the worked solutions."""
    return f"""{_DECLARATION}\
<quiz identifier="{quiz}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
<title>{_text(title)}</title>
<description></description>
<shuffle_answers>false</shuffle_answers>
<hide_results>always</hide_results>
<quiz_type>assignment</quiz_type>
<points_possible>{points:f}</points_possible>
<allowed_attempts>1</allowed_attempts>
<available>false</available>
</quiz>
"""


def assessment_start(quiz: str, title: str) -> str:
    return (
        f'{_DECLARATION}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">\n'
        f'<assessment ident="{quiz}" title="{_text(title)}">\n{_metadata(cc_maxattempts="1")}\n'
        '<section ident="root_section">\n'
    )


def group_start(ident: str, title: str, points: Decimal) -> str:
    return (
        f'<section ident="{ident}" title="{_text(title)}">\n'
        "<selection_ordering><selection><selection_number>1</selection_number><selection_extension>"
        f"<points_per_item>{points:f}</points_per_item></selection_extension></selection></selection_ordering>\n"
    )


def numerical(item: Item, right: Band) -> str:
    """A numerical question. It has no hints for slips, since Canvas imports every numeric condition as right."""
    low, high = right.middle - right.margin, right.middle + right.margin
    within = f"<and>{_compared('vargte', f'{low:f}')}{_compared('varlte', f'{high:f}')}</and>"
    scoring = _condition(f"<or>{_compared('varequal', f'{right.middle:f}')}{within}</or>", _FULL_SCORE, True)
    # Some readers take the first condition for the answer.
    return _item(item, "numerical_question", _box(' fibtype="Decimal"'), scoring + _show_solution())


def multiple_choice(item: Item, options: Sequence[tuple[str, bool, str]]) -> str:
    """A multiple-choice question. Each option is its text, whether it is right, and its hint if any."""
    labels = hinting = scoring = hints = ""
    for number, (text, is_right, hint) in enumerate(options, 1):
        ident = f"{item.ident}_option_{number}"
        labels += f'<response_label ident="{ident}">{_material(text)}</response_label>'
        if hint:
            hinting += _condition(_compared("varequal", ident), _shown(f"{ident}_fb"), True)
            hints += _feedback(f"{ident}_fb", hint)
        if is_right:
            scoring += _condition(_compared("varequal", ident), _FULL_SCORE, False)
    choice = f'<response_lid ident="response1" rcardinality="Single"><render_choice>{labels}</render_choice>'
    return _item(
        item, "multiple_choice_question", f"{choice}</response_lid>", _show_solution() + hinting + scoring, hints
    )


def essay(item: Item) -> str:
    return _item(item, "essay_question", _box(""), _show_solution() + _condition("<other/>", "", False))


def _item(item: Item, kind: str, response: str, conditions: str, hints: str = "") -> str:
    metadata = _metadata(
        question_type=kind, points_possible=f"{item.points:f}", assessment_question_identifierref=f"{item.ident}_ref"
    )
    return (
        f'<item ident="{item.ident}" title="{_text(item.title)}">\n<itemmetadata>{metadata}</itemmetadata>\n'
        f"<presentation>{_material(item.text)}{response}</presentation>\n"
        '<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>\n'
        f"{conditions}</resprocessing>\n"
        f"{_feedback('general_fb', item.solution)}{hints}</item>\n"
    )


def _show_solution() -> str:
    return _condition("<other/>", _shown("general_fb"), True)


def _box(attributes: str) -> str:
    box = f'<render_fib{attributes}><response_label ident="answer1"/></render_fib>'
    return f'<response_str ident="response1" rcardinality="Single">{box}</response_str>'


def _condition(test: str, action: str, goes_on: bool) -> str:
    start = f'<respcondition continue="{"Yes" if goes_on else "No"}">'
    return f"{start}<conditionvar>{test}</conditionvar>{action}</respcondition>\n"


def _compared(tag: str, value: str) -> str:
    return f'<{tag} respident="response1">{value}</{tag}>'


def _shown(feedback: str) -> str:
    return f'<displayfeedback feedbacktype="Response" linkrefid="{feedback}"/>'


def _feedback(ident: str, html: str) -> str:
    return f'<itemfeedback ident="{ident}"><flow_mat>{_material(html)}</flow_mat></itemfeedback>\n'


def _material(html: str) -> str:
    return f'<material><mattext texttype="text/html">{_text(html)}</mattext></material>'


def _metadata(**fields: str) -> str:
    entries = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        for label, entry in fields.items()
    )
    return f"<qtimetadata>{entries}</qtimetadata>"


def _text(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text))
