"""Only evidence that cites a document earns a pass. Whatever else is typed still opens, and is never one."""

from dataclasses import replace

import pytest

from tests.rules.all_cases import CASES

CITED = (
    "410-MC-011", "No. 4410-STD-12", "NO-4410", "Según plano 4410", "Nota técnica 12", "Informe N° 45", "4501-002",
    "Memoria de cálculo de anclajes 410-MC-011 Rev. 0", "Drawing A12", "anclajes.pdf", "MC011", "1234",
    "MC-011, aprobada sin observaciones", "Flexibility analysis to ASME B31.4, report 500-MC-010 of 2026-11-02",
)  # fmt: skip
UNCITED = (
    "Conforme", "Cumple con el criterio", "OK según norma", "Requerido", "Satisfactorio", "Correcto", "Adecuado",
    "Falta", "Próxima etapa", "Queda para más adelante", "Sin observaciones", "Ver plano", "Memoria de cálculo",
    "Etapa 2", "Cumple 100 %", "Cumple 6.1.1.3.3", "Según ASME B31.4", "MSS SP-58", "SGP-02CAN-CRTTC-00001",
    "Se entrega el 15/03/2027", "2027-03-15", "No pipe passes under the slab", "410-MC-XXX", "Rev-B2",
    "410-MC-011 en borrador", "MC-011 no emitida", "Rechazado, ver MC-011", "MC-011 se emitirá en marzo",
    "Drawing 12 will be issued later", "410-MC-011 (anulada)", "Plano 12 por actualizar", "410-MC-HOLD",
    "Taller programado para marzo, ver 410-INF-003", "MC-011 (reemplazada)", "Workshop planned, see report 3",
    "Plano 410-PL-011: bandejas sobre las cañerías", "410-PL-011 (drain runs to the creek)",
    "Flanges descubiertos según plano 410-PL-012", "Unguarded, see 410-PL-012", "410-ET-011 solo el primer tramo",
)  # fmt: skip
DENIED = ("none", "No entregado", "No se considera", "Not provided.", "Sin memoria", "Falta el plano", "No cumple")
PENDING = (
    "HOLD",
    "A definir por el proveedor",
    "En espera",
    "Por realizar",
    "Pendiente de emisión",
    "MC-011 (por emitir)",
)


@pytest.mark.parametrize("rule", ["fuel.risk-workshop", "tunnel.trench-design"])
def test_a_denial_for_a_line_outweighs_a_general_citation_for_its_fluid_or_tunnel(rule):
    rows = [{"rule": rule, "evidence": "410-MC-003"}, {"rule": rule, "subject": "L", "evidence": "MC-4", "met": "no"}]
    assert verdicts(rule, declarations=rows) == ["fail"]


def verdicts(rule, **values):
    case = next(case for case in CASES.all if case.rule.id == rule and case.expected == "pass")
    case = replace(case, values=case.values | values)
    review = case.review()
    assert not review.problems
    return [finding.verdict for finding in case.findings(review)]


def declared(*rows):
    return verdicts("pipeline.anchors", declarations=[{"rule": "pipeline.anchors", **row} for row in rows])


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        (text, verdict)
        for texts, verdict in ((CITED, "pass"), (UNCITED, "manual"), (DENIED, "fail"), (PENDING, "missing"))
        for text in texts
    ],
)
def test_a_declaration_and_a_line_s_report_are_read_alike(text, verdict):
    assert declared({"evidence": text}) == [verdict]
    assert verdicts("flexibility.analysis", flexibility_report=text) == [verdict]


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ({"evidence": "HOLD"}, "missing"),
        ({"evidence": "MC-2", "met": "HOLD"}, "missing"),
        ({"evidence": "Bien"}, "manual"),
    ],
)
def test_a_general_declaration_does_not_hide_an_unsettled_one(row, verdict):
    assert declared(row | {"subject": "*"}, {"evidence": "MC-1"}) == [verdict]


def test_a_person_signs_off_a_stated_fact():
    declaration = {"rule": "pipeline.anchors", "evidence": "The loads come from the stress model"}
    signoff = {"rule": "pipeline.anchors", "by": "QA", "date": "2026-12-01", "document": "Aprobado en reunión"}
    assert verdicts("pipeline.anchors", declarations=[declaration], signoffs=[signoff]) == ["pass"]


@pytest.mark.parametrize(
    ("colour", "verdict"), [("Verde con franja blanca", "pass"), ("C1", "pass"), ("Según norma", "manual")]
)
def test_a_colour_is_named_or_coded(colour, verdict):
    assert verdicts("document.line-list", colour_code=colour) == [verdict]
