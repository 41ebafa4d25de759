"""JUnit XML. What fails the run is a failure; anything else that did not pass is skipped, never passed."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from pipingcheck.engine.finding import FAIL, MISSING, PASS
from pipingcheck.language.labels import Speaker
from pipingcheck.report.content import outline
from pipingcheck.report.content.document import Document
from pipingcheck.report.content.entries import subject_id
from pipingcheck.report.content.locations import place_of

_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(document: Document, fail_on: str = FAIL, everything: bool = False) -> str:
    say = Speaker(document["language"])
    root = Element("testsuites", name="pipingcheck")
    suite = SubElement(root, "testsuite", name=outline.title(document, say))
    properties = SubElement(suite, "properties")
    for name, value in (
        ("verdict", document["verdict"]),
        *document["counts"].items(),
        ("criteria", "; ".join(outline.criterion_names(document))),
        *((f"document: {place}", title) for place, title, _ in outline.document_rows(document, say)),
    ):
        SubElement(properties, "property", name=name, value=str(value))

    def case(group: str, name: str, verdict: str, message: str = "", body: str = "", is_known: bool = False) -> None:
        element = SubElement(suite, "testcase", classname=group, name=name)
        if verdict != PASS:
            fails = verdict in outline.FAIL_ON[fail_on] and not is_known
            tag = "error" if verdict == "problem" else "failure" if fails else "skipped"
            SubElement(
                element, tag, type=verdict, message=message if tag != "skipped" else f"{verdict}: {message}"
            ).text = body

    for problem in document["problems"]:
        case("input", place_of(problem["location"]), "problem", problem["message"])
    for question in document["questions"]:
        case("question", place_of(question["location"]), MISSING, outline.question_text(question, say))
    for f in outline.by_consequence(document):
        name = " ".join(filter(None, (f.get("project"), subject_id(f), f.get("aspect"))))
        case(
            f["rule"],
            name,
            f["verdict"],
            f["message"],
            f"{place_of(f['location'])}\n{f.get('fix', '')}",
            "baseline" in f,
        )
    for gap in [] if everything else document["missing"]:
        case(
            MISSING,
            " ".join(filter(None, (gap.get("project"), gap["field"]))),
            MISSING,
            gap["message"],
            is_known="baseline" in gap,
        )
    for project in [] if everything else document["projects"]:
        for rule, counts in project["rules"].items():
            if PASS in counts:
                case(rule, say("passing", count=counts[PASS]), PASS)
    totals = {"tests": len(suite.findall("testcase"))} | {
        key: len(suite.findall(f"testcase/{tag}")) for key, tag in _TOTALS.items()
    }
    for element in (root, suite):
        element.attrib |= {key: str(count) for key, count in totals.items()}
    indent(root)
    xml = outline.printable(tostring(root, encoding="unicode")).encode("ascii", "xmlcharrefreplace").decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}\n'
