"""No breach goes away when a datum is put on HOLD, nor when it is left blank, unless its field says that it may."""

import re
from dataclasses import replace

import pytest

import pipingcheck
from pipingcheck.analysis.design import SUBJECTS
from pipingcheck.analysis.subject import Derived
from pipingcheck.engine.judge import Outcome
from pipingcheck.language import problems
from pipingcheck.model import blanks
from pipingcheck.model.project import MODELS, TABLES
from pipingcheck.model.record import name_of, specs
from pipingcheck.read.assemble.case_design import ROWS
from tests.designs import ROOT, SAMPLES, verdicts
from tests.rules.all_cases import CASES

# What each kind of blank may not give. A general line, which a blank role means, is outside the scope of many rules.
ESCAPES = {blanks.ASK: ("pass", "silent"), blanks.ASSUMED: ("silent",), blanks.NONE: (), blanks.DERIVED: ()}
# With one of these blank, a rule has nothing to compare, and is silent. The rules that need the field ask for it.
NOTHING_TO_COMPARE = {
    "class.pressure-break": ("design_pressure", "flange_class"),
    "class.wall": ("max_pressure",),
    "document.consistency": ("rated_flow", "size"),
    "method.coefficients": ("roughness", "hazen_williams_c"),
    "plant.pressure-break": ("design_pressure",),
    "steam.trap-assembly": ("type",),
    "surge.column-separation": ("material",),
    "surge.slurry-devices": ("type",),
}
# What is written breaks the rule, and these could only show an exception. The breach stands while they are pending.
COULD_ONLY_EXCUSE = {
    "branch.block-valve": ("destination",),
    "branch.orientation": ("size", "type"),
    "buried.cover": ("stage",),
    "drain.low-points": ("origin",),
    "gasket.thickness": ("services",),
    "insulation.components": ("gasket", "joint"),
    "joint.vibration": ("type",),
    "orifice.cavitation": ("conditions",),
    "plant.flow-balance": ("destination",),
    "pump.check-valve": ("type",),
    "spacing.rack": ("ends",),
    "tunnel.exclusive-trench": ("distance",),
    "valve.application": ("role",),
    "velocity.water": ("flow", "operating_pressure"),
}
# Plant air is taken for a control valve's by these, where no role says so.
ONLY_HINT_AT_THE_SCOPE = {"air.dryer": ("size", "destination")}
# The clause's own data settle these rules. Such a field, where it is written, only casts doubt on those.
ONLY_CAST_DOUBT = {
    "choke.head-loss": ("downstream_pressure",),
    "class.flange-rating": ("material",),
    "flexibility.sustained": ("installation", "weight"),
    "pump.head": ("rated_flow",),
    "route.under-slab": ("exposure",),
    "sleeve.penetration": ("sleeve_material",),
    "support.span-steel": ("insulation", "mass"),
    "surge.column-separation": ("surge_protection",),
    "surge.overpressure": ("surge_protection",),
    "tunnel.buried": ("installation",),
    "wall.plastic": ("ambient_max",),
}
BROKEN, UNSETTLED = {}, {}
for case in CASES.all:
    if case.expected in ("fail", "warn"):
        BROKEN.setdefault(case.rule.id, []).append(case)
    elif case.expected in ("missing", "manual"):
        UNSETTLED.setdefault(case.rule.id, []).append(case)


def cells(row, table):
    """Each datum of a row: its table, its field, and a function that gives the row with something else there."""
    for key, value in row.items():
        prefix, _, rest = key.partition(".")
        is_prefixed = rest and prefix in (*ROWS, "project", "site")
        own, name = (ROWS.get(prefix, (prefix,))[0], rest) if is_prefixed else (table, key)
        if isinstance(value, list) and all(isinstance(item, dict) for item in value) and name in (*TABLES, "ranges"):
            for at, item in enumerate(value):
                for *field, put in cells(item, "classes" if name == "ranges" else name):
                    yield (
                        *field,
                        lambda text, k=key, v=value, at=at, put=put: row | {k: [*v[:at], put(text), *v[at + 1 :]]},
                    )
        elif name == "stated":
            for inner in value:
                yield own, f"stated.{inner}", lambda text, k=key, v=value, inner=inner: row | {k: v | {inner: text}}
        elif value != "" and name not in ("subject", "id"):
            yield own, name_of(name), lambda text, key=key: row | {key: text}


def has_a_rival(case, name):
    """Taking away one of two figures that disagree mends a design, and no default is needed."""
    rivals = {"schedule": "wall", "wall": "schedule", "pn": "sdr"}
    is_about_rivals = case.place.file.endswith("unearned_passes.yaml")
    return (
        is_about_rivals or name.startswith("stated.") or any(key.endswith(rivals.get(name, "?")) for key in case.values)
    )


def outcome(case, values):
    """The verdict. An input that is refused is neither a pass nor silence."""
    review = (changed := replace(case, values=values)).review()
    errors = [error for outcome in review.outcomes for _, error in outcome.errors]
    assert not errors, f"{case}: {errors}"
    assert all(gap.field for gap in review.missing)  # nor may it stop the requests
    if review.findings and "HOLD" in str(values):
        pipingcheck.Report.of(review)  # a pending value must not stop the wording either
    if any(problem.message is not problems.NOTHING_JUDGED for problem in review.problems):
        return "problem", set()
    findings = changed.findings(review)
    notes = {note.render("en") for finding in findings if finding.verdict == "pass" for note in finding.notes}
    return next((finding.verdict for finding in findings), "silent"), notes


def giving_on_hold(cases, wrong, but=()):
    """The data of these cases that give one of the wrong verdicts when put on HOLD."""
    return [
        f"{case.place}: {table}.{name}"
        for case in cases
        for table, name, put in cells(case.values, case.table)
        if name not in but and outcome(case, put("HOLD"))[0] in wrong
    ]


@pytest.mark.parametrize("rule", BROKEN)
def test_a_breach_never_passes_on_hold_and_when_blank_only_as_declared(rule):
    escapes = []
    for case in BROKEN[rule]:
        said = {note.render("en") for finding in case.findings() for note in finding.notes}
        for table, name, put in cells(case.values, case.table):
            if (verdict := outcome(case, put("HOLD"))[0]) in ("pass", "silent"):
                escapes.append(f"{case.place}: {table}.{name} on HOLD is {verdict}")
            if table == "lines" and f"fluid.{name}" in case.values:  # left blank, it has its fluid's
                continue
            if name in case.second:  # left blank, it contradicts nothing
                continue
            verdict, notes = outcome(case, put(""))
            is_allowed = verdict == "silent" and name in ("role", *NOTHING_TO_COMPARE.get(rule, ()))
            if verdict in ESCAPES[specs(MODELS[table])[name].blank.kind] and not is_allowed:
                escapes.append(f"{case.place}: {table}.{name} blank is {verdict}")
            elif verdict == "pass" and notes <= said and not has_a_rival(case, name):
                escapes.append(f"{case.place}: {table}.{name} blank is a pass that names no default")
    assert not escapes, "\n".join(escapes)


@pytest.mark.parametrize("rule", UNSETTLED)
def test_what_is_unsettled_never_passes_on_hold_nor_falls_silent(rule):
    escapes = giving_on_hold(UNSETTLED[rule], ("pass", "silent"), but=ONLY_HINT_AT_THE_SCOPE.get(rule, ()))
    assert not escapes, "\n".join(escapes)


@pytest.mark.parametrize("rule", UNSETTLED)
def test_what_is_unsettled_does_not_pass_when_a_field_that_asks_is_left_blank(rule):
    passes = [
        f"{case.place}: {table}.{name}"
        for case in UNSETTLED[rule]
        for table, name, put in cells(case.values, case.table)
        if name not in (*case.second, *ONLY_CAST_DOUBT.get(rule, ()))
        and specs(MODELS[table])[name].blank.kind == blanks.ASK
        and outcome(case, put(""))[0] == "pass"
    ]
    assert not passes, "\n".join(passes)


def test_that_thousands_of_data_are_tried():
    assert sum(1 for own in BROKEN.values() for case in own for _ in cells(case.values, case.table)) > 3500


def test_a_field_that_is_asked_for_has_no_default():
    defaulted = {
        f"{table}.{name}"
        for table, subject in SUBJECTS.items()
        for name, spec in specs(MODELS[table]).items()
        if spec.blank.kind == blanks.ASK and isinstance(getattr(subject, name), Derived)
    }
    assert defaulted == set()


@pytest.mark.parametrize("rule", sorted({case.rule.id for case in CASES.all if case.expected == "pass"}))
def test_a_pending_value_that_could_pass_never_fails(rule):
    cases = [case for case in CASES.all if case.rule.id == rule and case.kind == "pass"]
    false_fails = giving_on_hold(cases, ("fail", "warn"), but=COULD_ONLY_EXCUSE.get(rule, ()))
    assert not false_fails, "\n".join(false_fails)


def test_whatever_the_analysis_assumes_is_declared():
    source = "".join(path.read_text("utf-8") for path in ROOT.glob("checker/pipingcheck/analysis/**/*.py"))
    assumed = set(re.findall(r'assume\(\s*"(\w+)\.(\w+)"', source))
    assert len(assumed) > 10
    assert {(table, name) for table, name in assumed if specs(MODELS[table])[name].blank.kind == blanks.ASK} == set()


def test_no_rule_takes_a_blank_for_none_where_its_field_asks():
    source = "".join(path.read_text("utf-8") for path in ROOT.glob("rules/**/*.py"))
    kinds = {
        name: {specs(model)[name].blank.kind for model in MODELS.values() if name in specs(model)}
        for name in re.findall(r'gives\("(\w+)"\)', source)
    }
    assert len(kinds) > 20 and [name for name, own in kinds.items() if own == {blanks.ASK}] == []


@pytest.mark.parametrize("sample", ["hot-water", "package", "issued"])
def test_sparing_a_rule_its_second_judging_changes_no_verdict(monkeypatch, sample):
    spared = pipingcheck.check(SAMPLES / sample)
    assert not all(outcome.may_lean for outcome in spared.outcomes)
    monkeypatch.setattr(Outcome, "may_lean", property(lambda _: True, lambda *_: None))
    assert verdicts(pipingcheck.check(SAMPLES / sample)) == verdicts(spared)
