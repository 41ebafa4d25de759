"""A field that asks for a document takes one, and no mere statement that all is well."""

import pytest

from pipingcheck.model.forms import Document
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import Notation


@pytest.mark.parametrize(
    "text", ["Sí", "Conforme", "Cumple con el criterio", "OK según norma", "Requerido", "As per design criteria"]
)
def test_assent_names_no_document(text):
    with pytest.raises(BadValue, match="is not evidence"):
        Document().parse(text, Notation())


@pytest.mark.parametrize("text", ["4410-STD-12", "Según plano 4410", "Memoria de la zanja", "1", "Verde"])
def test_a_name_or_a_number_is_kept(text):
    assert Document().parse(text, Notation()) == text


@pytest.mark.parametrize(("text", "read"), [("Aprobado", "Aprobado"), ("No se entrega", "none")])
def test_one_who_signs_may_assent_and_a_denial_is_still_none(text, read):
    assert Document(is_signed=True).parse(text, Notation()) == read
