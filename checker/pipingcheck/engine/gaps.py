"""Missing data, by field: which rows are blank, and which rules wait on them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain

from pipingcheck.analysis.inheritance import parent_field
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.loose_links import loose_links
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.judge import Outcome
from pipingcheck.model.record import key_of
from pipingcheck.model.unknown import Unknown, known

Rows = list[tuple[str, str]]  # each field to fill in, with the id of its row
_SEARCHED_NEIGHBOURS = 3
_OF_A_LINE = ("lines", "classes", "fluids")


@dataclass(frozen=True)
class Gap:
    """A blank field: the rows where it is blank, and the rules that wait on it."""

    field: str
    subjects: tuple[str, ...]
    rules: tuple[str, ...]
    checks: int


def find_gaps(outcomes: Iterable[Outcome], position: Callable[[Subject], int]) -> list[Gap]:
    """With the largest gain first."""
    waiting: dict[str, dict[str, list[Subject]]] = {}
    for outcome in outcomes:
        for fields, subjects in outcome.waiting.items():
            for field in fields:
                waiting.setdefault(field, {}).setdefault(outcome.rule.id, []).extend(subjects)
    rows = defaultdict[str, dict[str, None]](dict)
    rules: dict[str, dict[str, None]] = {}
    checks = Counter[str]()
    for field, by_rule in waiting.items():
        named: dict[Subject, str] = {}
        listed: dict[int, Rows] = {}  # many lines may wait on the same rows, through their pump
        by_asker: dict[Subject, Rows] = {}
        table, _, name = field.partition(".")
        in_order = sorted(set().union(*by_rule.values()), key=position)
        users = in_order[0].design.project.extra_fields.get(table, ()) if in_order else ()
        is_a_lines_own = table == "lines" and key_of(name, users) == name and not parent_field(name)
        is_its_own = table in ("declarations", "questions")
        for subject in in_order:
            is_blank = is_a_lines_own and type(subject) is Line and type(getattr(subject, name, None)) is Unknown
            if is_blank or is_its_own:
                named[subject], rows[field][subject.id] = field, None  # the usual case, and thousands of lines long
                continue
            is_as_its_line = subject.table == "supports" and table in _OF_A_LINE and known(subject.given.get("line"))
            asker = subject.given.get("line", subject) if is_as_its_line else subject  # its supports all wait alike
            blank = by_asker.get(asker) or by_asker.setdefault(asker, where_blank(subject, field))
            named[subject] = blank[-1][0]
            if id(blank) not in listed:
                listed[id(blank)] = blank
                for other, row in blank:
                    rows[other][row] = None
        for rule, subjects in by_rule.items():
            for name, count in Counter(map(named.__getitem__, subjects)).items():
                rules.setdefault(name, {})[rule] = None
                checks[name] += count
    gaps = (Gap(name, tuple(rows[name]), tuple(rules[name]), checks[name]) for name in rules)
    return sorted(gaps, key=lambda gap: (gap.field not in ("fluids.service", "lines.fluid"), -gap.checks, gap.field))


def where_blank(subject: Subject, field: str) -> Rows:
    """The rows that a subject is waiting on: a pump waits on its lines, and a line on its fluid."""
    table, _, name = field.partition(".")
    if table in ("project", "site"):
        return [(field, table)]
    if field == "pumps.shutoff_head" and (pump := subject.given.get("unlisted_pump")):
        return [(field, pump)]
    if table == "stated":
        return [(f"{subject.table}.{field}", subject.id)]
    if table in ("declarations", "questions"):
        return [(field, subject.id)]
    if (table, subject.table) == ("lines", "classes") and name in subject.terms:  # the pipe of one of its sizes
        return [subject.where_blank(name)]
    if table == subject.table and not known(getattr(subject, name, subject.field(name))):
        return [subject.where_blank(name)]
    if name in ("line", "neighbour") and (loose := _loose(subject, table, name)):
        return loose
    for depth in range(_SEARCHED_NEIGHBOURS + 1):
        if blank := _blank_at(subject, table, name, depth):
            return blank
    if loose := _loose(subject, table, name):
        return loose
    if table == "lines" and isinstance(line := subject.given.get("line"), Line):  # a default hides that it is blank
        return [(field, line.id)]
    return [subject.where_blank(name) if table == subject.table else (field, subject.id)]


def _loose(subject: Subject, table: str, name: str) -> Rows:
    """The rows whose pending link may join them to anything."""
    kept, key = subject.design.settings.kept(), f"loose {table}.{name}"
    if key not in kept:
        kept[key] = [link.row.where_blank(name) for link in loose_links(subject.design, table) if link.field == name]
    return kept[key]  # type: ignore[no-any-return]


def _blank_at(subject: Subject, table: str, name: str, depth: int) -> Rows:
    """The blank rows that many steps away. Each subject keeps its answer, as a pump's serves all its lines."""
    if depth == 0:
        is_blank = subject.table == table and not known(getattr(subject, name, subject.field(name)))
        return [subject.where_blank(name)] if is_blank else []
    key = f"blank {table}.{name} at {depth}"
    if key not in vars(subject):
        found = {id(rows): rows for near in subject.neighbours() if (rows := _blank_at(near, table, name, depth - 1))}
        parts = list(found.values())
        subject.kept()[key] = parts[0] if len(parts) == 1 else list(dict.fromkeys(chain(*parts)))
    return vars(subject)[key]  # type: ignore[no-any-return]
