"""The library's report is the command line's, and has the published shape."""

import json

import jsonschema
import pytest

import pipingcheck
from pipingcheck.plugin import Phrase
from tests.designs import ROOT, SAMPLES, project


def closed(schema):
    """The schema with no room for a key that it does not name."""
    if not isinstance(schema, dict):
        return schema
    inner = {key: closed(value) for key, value in schema.items()}
    return inner | {"additionalProperties": False} if "properties" in schema else inner


@pytest.mark.parametrize("samples", [["package"], ["tailings", "--all"], ["plant/rev-a", "plant/rev-b"]])
def test_the_published_schema_names_every_key_of_a_report(cli, samples):
    published = json.loads((ROOT / "schemas" / "report.schema.json").read_text("utf-8"))
    assert cli("schema", "report").json == published
    report = cli("check", *(name if name == "--all" else SAMPLES / name for name in samples), "--format", "json").json
    jsonschema.validate(report, closed(published))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(report | {"verdict": "fine"}, published)


@pytest.mark.parametrize("format", ["json", "html", "markdown", "junit"])
def test_the_library_renders_what_the_command_prints(cli, format):
    run = cli("check", SAMPLES / "package", "--format", format)
    report = pipingcheck.Report.of(pipingcheck.check(SAMPLES / "package"), format)
    assert (report.render().decode(), report.exit_code()) == (run.out, 1)


def test_a_baseline_spares_what_it_holds(tmp_path):
    review = pipingcheck.check(SAMPLES / "package")
    (tmp_path / "known.json").write_bytes(pipingcheck.Report.of(review).render())
    report = pipingcheck.Report.of(review, baseline=tmp_path / "known.json")
    assert (report.data["verdict"], report.exit_code()) == ("fail", 0)


def test_a_finding_knows_its_size_before_any_report_is_made(write):
    # 200 m3/h runs at 6.8 m/s in 4 in and 2.98 in 6 in (154 mm); 30 m3/h at 1.01 in 4 in, and 1.75 in 3 in.
    design = write(project("id: A, size: 4 in, flow: 200 m3/h", "id: B, size: 6 in, flow: 30 m3/h"))
    found = pipingcheck.check(design, select=["velocity.water"]).findings
    assert [finding.resized.render("en")[:8] for finding in found] == ["Use 6 in", "Use 3 in"]


def test_a_program_may_replace_a_findings_size(write):
    review = pipingcheck.check(write(project("id: A, size: 4 in, flow: 200 m3/h")), select=["velocity.water"])
    review.findings[0].resized = Phrase("Use 8 in, which is in stock.")
    assert pipingcheck.Report.of(review).data["findings"][0]["fix"] == "Use 8 in, which is in stock."
