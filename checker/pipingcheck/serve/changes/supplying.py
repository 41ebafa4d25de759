"""What the reviewer adds to the design: values for its blanks, sign-offs and evidence."""

import datetime
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pipingcheck.engine.finding import MANUAL
from pipingcheck.engine.review import Review
from pipingcheck.language import Listed, Wording, problems
from pipingcheck.language.labels import TABLES as TABLE_NAMES
from pipingcheck.language.serving import PAGE
from pipingcheck.language.spelling import did_you_mean
from pipingcheck.model.approvals import Declaration, Signoff
from pipingcheck.model.citations import cites
from pipingcheck.model.forms import NONE, Reference
from pipingcheck.model.piping_class import WALL_FIELDS
from pipingcheck.model.project import TABLES
from pipingcheck.model.quantity import Notation
from pipingcheck.model.record import Spec, name_of, specs
from pipingcheck.model.unknown import known
from pipingcheck.report.content.sentences import field_spec
from pipingcheck.serve import choices
from pipingcheck.serve.changes.change import Change, checked
from pipingcheck.serve.folder import Tree, load, refusal, save

APPROVALS = ("waivers", "signoffs", "declarations")
AMENDED = ("document", "by", "evidence", "remark", "reason", "approver")
_NOT_SUPPLIED = ("id", "profile", "previous", "decisions", "register_file")


class Supplied(NamedTuple):
    field: str
    id: str  # of its row, or else its table
    value: str


def sign_off(change: Change) -> Wording:
    document = _evidence(change, "document", specs(Signoff))
    if document == NONE:
        raise refusal(PAGE["is_needed"](what=PAGE["document"]))
    rule, subject = change.needed("rule"), change.text("subject")
    row: Tree = {"rule": rule, "by": change.needed("by"), "document": document, "date": str(datetime.date.today())}
    if change.text("met") == "no":
        row |= {"met": "no", "remark": change.needed("remark")}
    elif change.text("remark"):  # Enter presses the form's first button
        raise refusal(PAGE["has_a_remark"])
    # It covers what the item listed, and nothing that comes under the rule later.
    items = (f for f in change.judged.review.findings if f.rule.id == rule and f.verdict == MANUAL)
    listed = [subject] if subject else [covered.id for item in items for covered in item.covers or (item.subject,)]
    if not listed:
        raise refusal(PAGE["nothing_to_sign"])
    _append(change, "signoffs", [row | {"subject": listed}])
    return PAGE["did_sign"](document=document)


def declare(change: Change) -> Wording:
    row = {"rule": change.needed("rule"), "evidence": _evidence(change, "evidence", specs(Declaration))}
    row["met"] = "no" if change.text("met") == "no" else "yes"
    _append(change, "declarations", [row])
    is_for_a_person = row["met"] == "yes" and row["evidence"] != NONE and not cites(row["evidence"])
    return PAGE["did_declare_uncited" if is_for_a_person else "did_declare"](document=row["evidence"])


def _evidence(change: Change, name: str, fields: dict[str, Spec]) -> str:
    checked(change.needed(name), name, fields[name])
    return str(fields[name].form.parse(change.text(name), Notation()))


def _append(change: Change, table: str, rows: list[Tree]) -> None:
    tree = load(change.folder.project)
    save(change.folder.project, tree | {table: [*tree.get(table, []), *rows]})


def supply(change: Change) -> Wording:
    """Values for one field: `value` for every row where it is blank, and `value:ID` for one, blank or supplied."""
    field, review, tree = change.text("field"), change.judged.review, load(change.folder.project)
    if (spec := choices.spec_of(field, review)) is None:
        raise refusal(PAGE["bad_request"])
    table, _, key = field.partition(".")
    label, gap = spec.label(name_of(key)), next((gap for gap in review.missing if gap.field == field), None)
    blank = fillable(review, field, gap.subjects if gap else (table,) * (table not in TABLES))
    typed = dict.fromkeys(blank if change.text("value") else (), change.text("value"))
    open_ids = (*blank, *(own.id for own in supplied(tree) if own.field == field))
    typed |= {id: text for id in open_ids if (text := change.text(f"value:{id}"))}
    if not typed:
        raise refusal(PAGE["is_needed"](what=label))
    values = {text: _value(text, name_of(key), spec, review) for text in set(typed.values())}
    if table in TABLES:
        rows = {row.get("id"): row for row in tree.get(table, [])}
        for id, text in typed.items():
            rows.setdefault(id, {"id": id})[key] = values[text]
        tree[table] = list(rows.values())
    else:
        tree.setdefault(table, {})[key] = values[typed[table]]
    save(change.folder.project, tree)

    def verify(after: Review) -> None:
        if gap and gap in after.missing and not typed.keys().isdisjoint(blank):
            raise refusal(PAGE["no_effect"](what=label))

    change.verify = verify
    return PAGE["did_supply"](what=label, values=Listed(values.values(), 3), count=len(typed))


def _value(text: str, name: str, spec: Spec, review: Review) -> str:
    ids = choices.ids_for(spec, review)
    if isinstance(spec.form, Reference) and spec.form.table not in ("fluids", "classes") and text not in ids:
        table = TABLE_NAMES[spec.form.table]
        raise refusal(problems.NO_SUCH_ID(id=text, table=table, hint=did_you_mean(text, ids)))
    return checked(text, name, spec)


def fillable(review: Review, field: str, blank: Sequence[str]) -> list[str]:
    """Not a row that the documents lack, nor a cell that names one: those are the consultant's to mend."""
    table, _, key = field.partition(".")
    if table not in TABLES:
        return list(blank)
    rows = (vars(row) for row in review.project.tables.get(table, ()))
    open_rows = {row.get("id") for row in rows if _is_blank(row, name_of(key))}
    return [id for id in blank if id in open_rows]


def _is_blank(row: Tree, name: str) -> bool:
    """A class whose ranges all have their walls lacks none. What it lacks is a size."""
    if name in WALL_FIELDS and row.get("ranges"):
        return any(all(_is_blank(vars(part), wall) for wall in WALL_FIELDS) for part in row["ranges"])
    names_nothing = any(dangling.field == name for dangling in row.get("dangling", ()))
    return not (names_nothing or (name in row and known(row[name])))


def supplied(tree: Tree) -> Iterator[Supplied]:
    for table, node in tree.items():
        if table not in ("format", "base", *APPROVALS):
            for row in node if isinstance(node, list) else [node]:
                keys = (key for key in row if key not in _NOT_SUPPLIED)
                yield from (Supplied(f"{table}.{key}", row.get("id", table), str(row[key])) for key in keys)


def withdraw(change: Change) -> Wording:
    """One supplied value. With no `id`, all those of its field."""
    tree, table, name, id = load(change.folder.project), change.text("table"), change.text("name"), change.text("id")
    field = f"{table}.{name}"
    if not (ids := {own.id for own in supplied(tree) if own.field == field and id in ("", own.id)}):
        raise refusal(PAGE["not_there"])
    rows = tree[table] if isinstance(tree[table], list) else [tree[table]]
    for row in (row for row in rows if row.get("id", table) in ids):
        del row[name]
    if isinstance(tree[table], list):
        tree[table] = [row for row in rows if row.keys() - {"id"}]
    save(change.folder.project, tree)
    label = field_spec(field, change.judged.review.project.extra_fields)[0]
    return PAGE["did_withdraw_values"](what=label, count=len(ids))


def amend(change: Change) -> Wording:
    """A sign-off, a declaration or a waiver: its texts anew, or with `withdraw` none of it."""
    tree, table, position = load(change.folder.project), change.text("table"), change.whole("position")
    rows = tree.get(table, []) if table in APPROVALS else []
    if [row.get("rule") for row in rows[position : position + 1]] != [change.text("rule")]:
        raise refusal(PAGE["not_there"])
    if change.text("withdraw"):
        del rows[position]
    else:
        names = (name for name in AMENDED if name in rows[position])
        rows[position] |= {name: _evidence(change, name, specs(TABLES[table])) for name in names}
    save(change.folder.project, tree)
    return PAGE["did_withdraw_approval" if change.text("withdraw") else "did_amend"]
