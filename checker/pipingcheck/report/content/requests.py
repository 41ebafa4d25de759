"""The data request: what the consultant owes, by the document that owes it. Our own reading trouble is not in it."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence

from pipingcheck.engine.checks import REMARKED
from pipingcheck.engine.review import Review
from pipingcheck.language import Listed, Phrase, problems, requests
from pipingcheck.language.labels import Speaker
from pipingcheck.language.spelling import plain
from pipingcheck.model import units
from pipingcheck.model.forms import Choice, Flag
from pipingcheck.model.places import Place
from pipingcheck.model.project import MODELS, TABLES
from pipingcheck.model.record import name_of
from pipingcheck.model.unknown import known
from pipingcheck.report.content.locations import Entry
from pipingcheck.report.content.sentences import field_spec

_MOST_NAMED, _MOST_OPTIONS, _SHORT_WORD = 4, 5, 5
_BROKEN = (problems.ERROR_CELL.en, problems.UNSAVED_FORMULA.en)


def requests_of(review: Review, gaps: Sequence[Entry], say: Speaker) -> list[Entry]:
    """Data that the same rows lack make one request. Within a document, the largest gain is first."""
    troubled = {remark.place for remark in review.problems} | {question.place for question in review.questions}
    remarked = {(f.subject.table, f.check.what, f.subject.id) for f in review.findings if f.check.test is REMARKED}
    alike: dict[tuple[str, tuple[str, ...], str], list[str]] = {}
    for gap in gaps:
        table = gap["field"].partition(".")[0]
        if table in MODELS and not gap.get("for_reviewer") and (subjects := _owed(review, gap, troubled, remarked)):
            key = ("project", (), "") if table in ("project", "site") else (table, subjects, "")
            alike.setdefault((*key[:2], gap["field"]) if table == "declarations" else key, []).append(gap["field"])
    order = [table for table in requests.DOCUMENTS if table != "declarations"]
    order += [*(table for table in TABLES if table not in requests.DOCUMENTS), "declarations"]
    rows = [
        {
            "document": _document(review, table, say), "fields": fields, "subjects": list(subjects),
            "message": _asked(review, fields, subjects, say), "rows": _rows(review, table, subjects, say),
        }
        for (table, subjects, _), fields in sorted(alike.items(), key=lambda item: order.index(item[0][0]))
    ]  # fmt: skip
    return [*rows, *_broken_cells(review, say)]


def _owed(review: Review, gap: Entry, troubled: set[Place], remarked: Container[object]) -> tuple[str, ...]:
    """Not the rows whose cell is filled in, with something that we could not read or that a person must."""
    table, _, key = gap["field"].partition(".")
    name = name_of(key)
    rows = review.project.tables.get(table, ()) if troubled else ()
    unread = {vars(row).get("id") for row in rows if row.source.has(name) and row.source.place(name) in troubled}
    return tuple(id for id in gap["subjects"] if id not in unread and (table, name, id) not in remarked)


def _document(review: Review, table: str, say: Speaker) -> str:
    numbers = dict.fromkeys(d.number for d in review.project.documents if d.table == table and d.number)
    name = say.render(requests.DOCUMENTS[table]) if table in requests.DOCUMENTS else say.table(table).capitalize()
    return f"{name} {say.render(Listed(numbers, 2))}".strip()


def _asked(review: Review, fields: list[str], subjects: tuple[str, ...], say: Speaker) -> str:
    table, _, rule = fields[0].partition(".")
    if table == "declarations":
        return say.render(requests.SHOW(text=review.book.rules[rule].paragraphs(say.language)[0]))
    if fields[0] in requests.OF_AN_END and {line.id for line in review.project.lines}.isdisjoint(subjects):
        return say.render(requests.OF_AN_END[fields[0]](ends=Listed(subjects, _MOST_NAMED)))
    data = (_with_those_given(review, field, subjects, _datum(review, field, say)) for field in fields)
    is_unlisted = table == "pumps" and {pump.id for pump in review.project.pumps}.isdisjoint(subjects)
    asked = say.render((requests.DATA_SHEET if is_unlisted else requests.STATE)(data=Listed(data, separator="; ")))
    return " ".join([asked, *(say.render(requests.NOTED(text=text)) for text in _remarks(review, fields, subjects))])


def _remarks(review: Review, fields: list[str], subjects: tuple[str, ...]) -> list[str]:
    """One row's remarks that have a figure, and share a word with what is asked."""
    rows = review.project.tables.get(fields[0].partition(".")[0], ()) if len(subjects) == 1 else ()
    extra: dict[str, str] = next((vars(row).get("extra", {}) for row in rows if vars(row).get("id") == subjects[0]), {})
    labels = [field_spec(field, review.project.extra_fields)[0] for field in fields]
    asked = {word for label in labels for word in plain(f"{label.en} {label.es}").split() if len(word) > _SHORT_WORD}
    return [text for text in extra.values() if any(map(str.isdigit, text)) and asked & set(plain(text).split())]


def _with_those_given(review: Review, field: str, subjects: tuple[str, ...], datum: object) -> object:
    """A class or a fluid is asked for what only some of its lines give."""
    table, _, key = field.partition(".")
    parent, name = {"classes": "piping_class", "fluids": "fluid"}.get(table), name_of(key)
    lines = review.project.lines if parent and name in review.design.line_fields else ()
    rows = (vars(line) for line in lines if name in vars(line))
    given = [
        row["id"]
        for row in rows
        if type(code := row.get(parent or "")) is str and code in subjects and known(row[name])
    ]
    return requests.BUT_FOR(datum=datum, lines=Listed(given, _MOST_NAMED)) if given else datum


def _datum(review: Review, field: str, say: Speaker) -> object:
    label, spec = field_spec(field, review.project.extra_fields)
    form = getattr(spec.form, "item", spec.form) if spec else None
    hint: object = ""
    if form and form.kind and form.kind.shown and form.kind not in (units.LIFE, units.SIZE):
        hint = units.unit_name(units.as_shown(form.kind))
    elif isinstance(form, Choice) and not requests.asked(field):
        options = [say.word(option) for option in form.options if option != "none"]
        hint = ", ".join(options[:_MOST_OPTIONS]) + ", …" * (len(options) > _MOST_OPTIONS)
    elif isinstance(form, Flag) and not requests.asked(field):
        hint = f"{say.render(True)}/no"
    label = requests.asked(field) or label
    return Phrase("{label} ({hint})")(label=label, hint=hint) if hint else label


def _rows(review: Review, table: str, subjects: tuple[str, ...], say: Speaker) -> str:
    if not subjects or subjects == ("project",):
        return say.table("project")
    if len(subjects) <= _MOST_NAMED or sum(map(len, subjects)) < 80:
        return ", ".join(subjects)
    listed = review.design.subjects
    if table not in listed:
        table = next((name for name, rows in listed.items() if any(row.id == subjects[0] for row in rows)), "lines")
    phrase = requests.ALL if len(subjects) == len(listed[table]) else requests.SOME
    return say.render(phrase(count=len(subjects), table=say.table(table)))


def _broken_cells(review: Review, say: Speaker) -> Iterator[Entry]:
    """An error in a formula is the consultant's, whoever reads it."""
    cells = defaultdict[str, list[str]](list)
    for problem in review.problems:
        inner = (getattr(problem.message, "arguments", None) or {}).get("problem", problem.message)
        if getattr(inner, "en", "") in _BROKEN:
            cells[problem.place.file].append(str(problem.place).removeprefix(problem.place.file).lstrip(",: "))
    for file, places in cells.items():
        rows = say.render(Listed(places, 2 * _MOST_NAMED))
        message = say.render(requests.BROKEN_CELLS)
        yield {"document": file, "fields": [f"cells.{file}"], "subjects": places, "message": message, "rows": rows}
