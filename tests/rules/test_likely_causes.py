"""`stated.agreement` names the slip that explains a wrong figure. Each figure is worked by hand with that slip."""

import pytest

from tests.designs import project

PIPE = "id: A, size: 8 in, flow: 120 m3/h"  # f = 0.0174
PUMP = """\
site: {altitude: 4000 m}
pumps: [{id: P, discharge: [A], elevation: 0 m, suction_level: 1 m, suction_loss: 0.5 m,
         stated: {npsh_available: 10.61 m}}]
"""


@pytest.mark.parametrize(
    ("design", "cause"),
    [
        (project(PIPE + ", stated: {friction_factor: 0.00435}"), "Fanning"),
        (project("id: A, size: 2 in, schedule: 160, flow: 14.6 m3/h, stated: {velocity: 2.00 m/s}"), "nominal"),
        (project(PIPE, rest=PUMP), "sea level"),
    ],
    ids=["fanning", "nominal", "sea-level"],
)
def test_cause(cli, write, design, cause):
    (finding,) = cli("check", write(design), "--format", "json", "--select", "stated.agreement").json["findings"]
    assert finding["verdict"] == "warn" and cause in finding["message"].replace("-", " ")
