"""Nothing is left untranslated."""

import ast
import re

import pytest

from pipingcheck.analysis.design import SUBJECTS
from pipingcheck.language.labels import LABELS
from tests.designs import ROOT, SAMPLES, project
from tests.rules.all_cases import CASES

ENGLISH = re.compile(r"(?i)\b(the|is|and|of|with|not|blank|above|below|must|line|size)\b")


def placeholders(text):
    return set(re.findall(r"\{(\w+)", text))


def test_every_phrase_in_the_source_has_its_spanish():
    untranslated, count = [], 0
    for path in [*ROOT.glob("checker/**/*.py"), *ROOT.glob("rules/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Phrase":
                texts = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
                count += bool(texts)
                has_words = texts and re.search("[a-z]", re.sub(r"\{.*?\}", "", texts[0]))
                if has_words and (len(texts) < 2 or placeholders(texts[0]) != placeholders(texts[1])):
                    untranslated.append(texts[0])
    assert count > 100 and untranslated == []


def test_every_label_and_field_has_its_spanish():
    assert [key for key, phrase in LABELS.items() if not phrase.es] == []
    assert [name for subject in SUBJECTS.values() for name, spec in subject.terms.items() if not spec.es] == []


def test_every_rule_has_its_spanish():
    for rule in CASES.book.rules.values():
        spanish = rule.paragraphs("es")
        assert len(spanish) == len(rule.paragraphs("en")) and not ENGLISH.search(
            re.sub("`.*?`", "", " ".join(spanish))
        ), rule.id


@pytest.mark.parametrize("sample", ["plant/rev-a", "tailings", "ovejeria", "chalcobamba"])
def test_findings_differ_only_in_their_words(cli, sample):
    english, spanish = (
        cli("check", SAMPLES / sample, "--format", "json", "--lang", lang).json for lang in ("en", "es")
    )
    for first, second in zip(english["findings"], spanish["findings"], strict=True):
        assert (first.keys(), first["rule"], first["verdict"]) == (second.keys(), second["rule"], second["verdict"])
        assert not ENGLISH.search(" ".join([second["message"], second.get("fix") or "", *second.get("notes", ())]))


def test_the_flag_then_the_project_then_the_locale(cli, write, monkeypatch):
    plain, spanish = (
        write(project("id: A, size: 5 in")),
        write(project("id: A, size: 5 in", settings="language: es"), "es.yaml"),
    )
    assert "NO CUMPLE" in cli("check", spanish).out
    assert "NO CUMPLE" not in cli("check", spanish, "--lang", "en").out + cli("check", plain).out
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, "es_CL.UTF-8")
    assert "NO CUMPLE" in cli("check", plain).out
