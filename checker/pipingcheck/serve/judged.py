"""A review as the page holds it: judged once, and put into words as it is looked at."""

from collections.abc import Iterator, Sequence
from typing import Any

from pipingcheck.engine.review import Review
from pipingcheck.language.labels import Speaker
from pipingcheck.language.spelling import plain
from pipingcheck.model.comments import Decisions
from pipingcheck.model.places import Remark
from pipingcheck.report.content import outline
from pipingcheck.report.content.comments import decisions
from pipingcheck.report.content.comments.entries import comment_entry
from pipingcheck.report.content.comments.register import Comment
from pipingcheck.report.content.document import Document, build, comments_of
from pipingcheck.report.content.entries import Entry
from pipingcheck.report.content.locations import Locator
from pipingcheck.serve.excerpts import Excerpts

STATES = ("to_do", "agreed", "dismissed", "accepted", "corrected")


class Judged:
    def __init__(self, review: Review) -> None:
        self.review, self.comments, self.excerpts = review, comments_of(review), Excerpts(review.project)
        self.lapsed: list[Remark] = []
        self.decisions_stamp = ""
        self._summaries: dict[str, Document] = {}
        self._worded: dict[tuple[Any, ...], tuple[Entry, str]] = {}

    def decide(self, decided: Decisions) -> None:
        self.review.project.decisions = decided
        self.lapsed = decisions.apply(self.comments, self.review.project)

    def summary(self, language: str) -> Document:
        """The report, less its findings and most of its comments' words."""
        if language not in self._summaries:
            self._summaries[language] = build([self.review], language, calculations=0, is_brief=True)
        return self._summaries[language]

    def own_comments(self) -> list[Entry]:
        return decisions.own_comments(self.review.project, self.comments)

    def word(self, comments: Sequence[Comment], language: str) -> None:
        """Many at once, as their sizes are then searched for together."""
        waiting = [comment for comment in comments if (comment, comment.decision, language) not in self._worded]
        self.review.resizer.search(finding.subject for comment in waiting for finding in comment.findings)
        for comment in waiting:
            self._words(comment, language)

    def entry(self, comment: Comment, language: str) -> Entry:
        return self._words(comment, language)[0]

    def _words(self, comment: Comment, language: str) -> tuple[Entry, str]:
        """A comment's entry, and the text in which it is searched for."""
        key = comment, comment.decision, language
        if key not in self._worded:
            entry = comment_entry(comment, Speaker(language), Locator())
            texts = entry["message"], entry["action"], entry["reply"] or "", *entry["rules"], *entry["subjects"]
            self._worded[key] = entry, plain(" ".join(texts))
        return self._worded[key]

    def matching(self, language: str, search: str = "", rank: str = "", state: str = "") -> Iterator[Comment]:
        words = plain(search).split()
        self.word(self.comments if words else (), language)
        for comment, brief in zip(self.comments, self.summary(language)["comments"], strict=True):
            is_chosen = rank in ("", brief["rank"]) and state in ("", state_of(comment, brief))
            if is_chosen and all(word in self._words(comment, language)[1] for word in words):
                yield comment


def state_of(comment: Comment, entry: Entry) -> str:
    closed = outline.state_of(entry | {"decision": None})
    return closed if closed in STATES else comment.decision.decision if comment.decision else "to_do"
