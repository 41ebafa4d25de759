from pathlib import Path

import pipingcheck_codelco
from pipingcheck.testing import Cases

CASES = Cases(sorted(Path(__file__).with_name("cases").rglob("*.yaml")), pipingcheck_codelco)
