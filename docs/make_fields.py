"""Write docs/fields.md from the models: python docs/make_fields.py"""

from pathlib import Path

from pipingcheck.model import blanks
from pipingcheck.model.forms import Choice, Flag, Reference, Several
from pipingcheck.model.project import MODELS
from pipingcheck.model.record import key_of, specs

INTRODUCTION = """\
# Fields

Every field of every table, made by `python docs/make_fields.py`. A spreadsheet's header may be the field's name or
its Spanish one. A unit here is an example; any of its kind will do. A line also takes the fields of its fluid and
its class, and they are listed there.

| Blank | Meaning |
|---|---|
| ask | A rule that needs it is `missing`, from the stage that owes it. |
| none | There is no such thing. |
| derived | Other fields or the criterion give it; if they cannot, it is asked for. |
| assumed | A usual value stands in. A pass must hold at the worst one too, or the field is asked for. |

`HOLD` and the like are not blanks: nothing stands in for them. A breach that holds whatever they become is still
reported.
"""


def values(form):
    if isinstance(form, Several):
        return f"list of {values(form.item)}"
    if isinstance(form, Choice):
        return ", ".join(form.options)
    if isinstance(form, Reference):
        return f"id in `{form.table}`"
    if isinstance(form, Flag):
        return "yes, no"
    return (form.kind.shown or "number") if form.kind else type(form).__name__.lower().replace("form", "text")


def meaning(blank):
    if blank.kind == blanks.ASSUMED:
        return f"assumed: {blank.usual}; at worst, {blank.worst}"
    if blank.safer:
        return "derived; if its cell is 15 % kinder, a pass needs both"
    return "derived; the worse counts" if blank.worse else blank.kind


def page():
    lines = [INTRODUCTION.rstrip()]
    inherited = {*specs(MODELS["fluids"]), *specs(MODELS["classes"])} - {"id"}
    for table, model in ((table, model) for table, model in MODELS.items() if table != "mentions"):
        lines += ["", f"## {table}", "", " ".join(model.__doc__.split()), ""]
        lines += ["| Field | Spanish | Value | Meaning | Blank |", "|---|---|---|---|---|"]
        for name, spec in specs(model).items():
            if table != "lines" or name not in inherited:
                cells = f"`{key_of(name)}`", spec.es, values(spec.form), spec.description, meaning(spec.blank)
                lines.append(f"| {' | '.join(cells)} |")
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    Path(__file__).with_name("fields.md").write_text(page(), "utf-8", newline="\n")
