"""A division's addendum: changes and new rules in YAML, with no code."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pipingcheck.analysis.design import SUBJECTS
from pipingcheck.engine import checks, limits
from pipingcheck.engine.checks import Check
from pipingcheck.engine.packs import Change, Rulebook
from pipingcheck.engine.rule import COMPUTED, Rule
from pipingcheck.engine.terms import term
from pipingcheck.language import Listed, Wording, problems
from pipingcheck.language.spelling import did_you_mean
from pipingcheck.model.forms import Flag, Form, NominalSize, Reference, Several, Statement
from pipingcheck.model.places import BadValue, InputError, Place
from pipingcheck.model.quantity import Dependent, Notation
from pipingcheck.model.record import OURS, Spec, name_of
from pipingcheck.model.schema import addendum_schema
from pipingcheck.model.units import KINDS
from pipingcheck.read.sources.yaml_tree import Sequence, line_of, require_format

_FORMS: dict[str, Form] = {"text": Form(), "flag": Flag(), "size": NominalSize()}


class Addendum:
    def __init__(self, tree: Any, file: str, book: Rulebook) -> None:
        self.tree, self.file, self.book = tree, file, book

    def apply(self) -> None:
        require_format(self.tree, self.file)
        self._validate()
        self.name = self.tree["name"]
        self.book.addenda.append(self.name)
        for table, fields in self.tree.get("fields", {}).items():
            for name, about in fields.items():
                form = _FORMS.get(about["kind"]) or KINDS[about["kind"]]
                spec = term(form, name.replace("_", " "), about.get("es", ""), about.get("description", ""))
                self.book.add_field(table, name, spec, self.name, self._place(fields, name))
        for id, change in self.tree.get("change", {}).items():
            self._change(self.book.rule(id, self._place(self.tree["change"], id)), change)
        for node in self.tree.get("rules", []):
            self.book.add_rule(
                replace(self._new_rule(node), rank=node.get("rank", "function")), self._place(node, "id")
            )
            self.book.changes.append(Change(self.name, node["id"], "added", limits.TIGHTENED))

    def _place(self, node: Any, key: str) -> Place:
        return Place(self.file, line_of(node, key))

    def _refuse(self, message: Wording, node: Any, key: str) -> InputError:
        return InputError(message, self._place(node, key))

    def _validate(self) -> None:
        import jsonschema

        error = jsonschema.exceptions.best_match(
            jsonschema.Draft202012Validator(addendum_schema()).iter_errors(self.tree)
        )
        if error is None:
            return
        node, line = self.tree, 1
        for step in error.absolute_path:
            line = (node.lines[int(step)] if isinstance(node, Sequence) else line_of(node, str(step))) or line
            node = node[step]
        if error.validator == "additionalProperties":
            allowed = error.schema["properties"]
            key = next(key for key in node if key not in allowed)
            raise self._refuse(problems.UNKNOWN_KEY(key=key, hint=did_you_mean(key, allowed)), node, key)
        path = ".".join(map(str, error.absolute_path)) or self.file
        raise InputError(problems.AGAINST_SCHEMA(key=path, cause=error.message[:200]), Place(self.file, line))

    def _change(self, rule: Rule, change: Any) -> None:
        book, reason = self.book, change.get("reason", "")
        book.originals.setdefault(rule.id, rule)
        if "disabled" in change:
            try:
                reason = Statement().parse(change["disabled"], Notation())
            except BadValue as error:
                raise self._refuse(error.message, change, "disabled") from None
            if reason in ("", "none"):
                raise self._refuse(problems.BARE_YES(value=change["disabled"]), change, "disabled")
            book.changes.append(Change(self.name, rule.id, "disabled", limits.LOOSENED, reason=reason))
            del book.rules[rule.id]
            return
        if force := change.get("force"):
            effect = limits.LOOSENED if force == checks.SHOULD else limits.TIGHTENED
            book.changes.append(Change(self.name, rule.id, "force", effect, "", rule.force, force, reason))
            rule = replace(rule, force=force, force_is_fixed=True)
        if rank := change.get("rank"):
            book.changes.append(Change(self.name, rule.id, "rank", limits.CHANGED, "", rule.rank, rank, reason))
            rule = replace(rule, rank=rank, rank_is_fixed=True)
        for name, written in change.get("limits", {}).items():
            if name not in rule.limits:
                raise self._refuse(
                    problems.NO_SUCH_LIMIT(name=name, options=Listed(rule.limits or "-")), change["limits"], name
                )
            try:
                rule = self._with_limit(rule, name, written, reason)
            except BadValue as error:
                raise self._refuse(
                    problems.IN_FIELD(field=name, problem=error.message), change["limits"], name
                ) from None
        book.rules[rule.id] = rule

    def _with_limit(self, rule: Rule, name: str, written: Any, reason: str) -> Rule:
        current = rule.overrides.get(name, rule.limits[name])
        changed = replace(rule, overrides=rule.overrides | {name: limits.overridden(current, written)})
        texts = [dict(limits.cells(limit, (name,))) for limit in (current, changed.overrides[name])]
        before = dict(limits.cells(rule.values[name], (name,)))
        for path, after in limits.cells(changed.values[name], (name,)):
            if after != before.get(path):
                effect = limits.direction(path, before.get(path), after)
                shown = texts[0].get(path, ()), texts[1][path]
                self.book.changes.append(Change(self.name, rule.id, "limit", effect, ".".join(path), *shown, reason))
        return changed

    def _new_rule(self, node: Any) -> Rule:
        table = node.get("subject", "lines")
        when, require = (
            [self._test(table, node[key], name) for name in node.get(key, {})] for key in ("when", "require")
        )
        clauses = node.get("clauses", ())
        spanish = {node["id"]: node.get("summary_es", "")}

        def function(subject: Any) -> Check:
            return checks.all_of(*(test(subject) for test in require))

        return Rule(
            node["id"], tuple(clauses.split() if isinstance(clauses, str) else clauses),
            node.get("force", checks.SHALL), COMPUTED, (table,), function, node["summary"], tuple(when),
            together=True, pack=self.name, spanish=lambda: spanish,
        )  # fmt: skip

    def _spec(self, table: str, path: str, node: Any) -> tuple[list[str], Spec]:
        """Only named values can be reached: `velocity`, `line.size`, `stated.velocity`."""
        steps: list[Any] = []
        rest = path
        while True:
            terms = SUBJECTS[table].terms | self.book.fields.get(table, {})
            step, _, after = rest.partition(".")
            if (name := name_of(rest, terms)) in terms:
                return [*steps, *name.split(".")], terms[name]
            if step not in terms or not isinstance(form := terms[step].form, Reference):
                message = problems.NO_SUCH_FIELD(field=path, table=table, hint=did_you_mean(rest, terms))
                raise self._refuse(message, node, path)
            steps, table, rest = [*steps, step], form.table, after

    def _test(self, table: str, node: Any, path: str) -> Callable[[Any], Check]:
        steps, spec = self._spec(table, path, node)
        form = spec.form.item if isinstance(spec.form, Several) else spec.form
        bound = node[path] if isinstance(node[path], dict) else {"one_of": node[path]}

        def parse(raw: Any) -> Any:
            if isinstance(value := form.parse(raw, Notation("", ".")), Dependent) or value is None:
                raise BadValue(problems.CANNOT_CONVERT(example=form.kind.shown if form.kind else ""))
            return value

        try:
            if not bound or (form.kind is None and bound.keys() & {"min", "max"}):
                raise BadValue(problems.NO_SUCH_LIMIT(name=next(iter(bound), ""), options="one_of, none_of"))
            low, high = (parse(bound[side]) if side in bound else None for side in ("min", "max"))
            sets = {
                key: [parse(item) for item in (bound[key] if isinstance(bound[key], list) else [bound[key]])]
                for key in ("one_of", "none_of")
                if key in bound
            }
        except BadValue as error:
            raise self._refuse(problems.IN_FIELD(field=path, problem=error.message), node, path) from None

        what = ".".join(steps) if spec.is_users or OURS in path else path

        def test(subject: Any) -> Check:
            value = subject
            for step in steps:
                value = getattr(value, step) if hasattr(value, step) else value.field(step)
            value = value.id if isinstance(form, Reference) and not isinstance(value, tuple) else value
            return checks.all_of(
                checks.NOT_APPLICABLE if low is None and high is None else checks.within(value, low, high, what),
                *(getattr(checks, key)(value, options, what) for key, options in sets.items()),
            )

        return test
