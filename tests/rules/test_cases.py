"""Every rule's cases, from the YAML files beside this one. Their limits are the criterion's, or worked by hand."""

import pytest

from tests.rules.all_cases import CASES


@pytest.mark.parametrize("case", CASES.all, ids=str)
def test_case(case):
    case.verify()


def test_every_rule_has_its_five_cases():
    assert CASES.lacking() == []
