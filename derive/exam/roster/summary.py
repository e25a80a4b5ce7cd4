"""What a build says about the roster that it read, so that a teacher can see a misreading before printing."""

from collections.abc import Iterator

from derive.exam.roster.students import Roster

_MOST_ROWS_SHOWN = 8


def summary_of(roster: Roster, file: str) -> Iterator[str]:
    students, table = roster.students, roster.table
    count = f"{len(students)} student{'s' * (len(students) != 1)}"
    sheet = f", sheet '{table.sheet}'" if table.sheet else ""
    lists = f", in {len(roster.layouts)} lists side by side" if roster.layouts[1:] else ""
    yield f"Read {count} from {file}{sheet}{lists}: {_columns(roster)}."
    ends = [", ".join(dict.fromkeys(filter(None, (each.name, each.id)))) for each in (students[0], students[-1])]
    if students[1:]:
        yield f"The first is {ends[0]}; the last is {ends[1]}."
    if table.encoding and not table.encoding.startswith("utf"):
        examples = "; ".join([each.name for each in students if not each.name.isascii()][:3])
        yield f"The file was read as {table.encoding}{f' ({examples})' * bool(examples)}; --encoding names another."
    if 0 < len(roster.with_spare_ids) < len(students):
        shown = _some([f"row {each.row} ({each.id})" for each in roster.with_spare_ids])
        yield f"For want of another id, an e-mail address or a user name serves in {shown}."
    layout = roster.layouts[0]
    if layout.id_column is not None and set(roster.key_columns) & set(layout.name_columns):
        by = " and ".join(map(layout.label, roster.key_columns))
        yield f"The numbers are drawn by {by}, as in earlier releases; with --id-column they are drawn by the ids."
    read = {each.row for each in students} | {each.header.number for each in roster.layouts if each.header}
    if passed := [row for row in table.rows if row.number not in read]:
        yield f"Passed over {_some([f'row {row.number} ({next(filter(None, row.cells)):.40})' for row in passed])}."


def _columns(roster: Roster) -> str:
    layout = roster.layouts[0]
    names = f"names from {' and '.join(map(layout.label, layout.name_columns))}" if layout.name_columns else "no names"
    if len(roster.with_spare_ids) == len(roster.students):
        used = [each for each in layout.spare_ids if any(row.cell(each) for row in layout.rows)]
        return f"ids from {layout.label(used[0])}, {names}"
    if layout.id_column is None:
        return f"{names}, which also serve as ids"
    return f"ids from {layout.label(layout.id_column)}, {names}"


def _some(texts: list[str]) -> str:
    more = len(texts) - _MOST_ROWS_SHOWN
    return ", ".join(texts[:_MOST_ROWS_SHOWN]) + f" and {more} more" * (more > 0)
