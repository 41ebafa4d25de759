"""The reader refuses whatever the published schema does."""

import jsonschema
import pytest
import yaml

import pipingcheck
from pipingcheck.model.project import MODELS, TABLES
from pipingcheck.model.record import key_of, specs
from pipingcheck.model.schema import project_schema

VALIDATOR = jsonschema.Draft202012Validator(project_schema())
WRONG = ["banana", {"a": 1}, [[1, 2, 3]], 7.25, -3]


@pytest.mark.parametrize("table", MODELS)
@pytest.mark.parametrize("value", WRONG, ids=str)
def test_a_value_that_the_schema_refuses_is_a_problem_at_its_line(write, table, value):
    model, refused = MODELS[table], {}
    required = dict.fromkeys(model.required, "A")
    for name in (name for name in specs(model) if not name.startswith(("stated.", "packs", "addenda"))):
        row = required | {key_of(name): value}
        tree = {"format": 1, "lines": [{"id": "A"}]} | {table: [row] if table in TABLES else row}
        if not VALIDATOR.is_valid(tree):
            refused[key_of(name)] = tree
    accepted = [key for key, tree in refused.items() if not pipingcheck.load(write(yaml.safe_dump(tree))).problems]
    assert accepted == [] and (refused or not isinstance(value, dict))
