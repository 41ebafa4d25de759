"""`diff`."""

import argparse

from pipingcheck.cli import console
from pipingcheck.cli.checking import language_of, review_of
from pipingcheck.language.labels import Speaker
from pipingcheck.report.content import document
from pipingcheck.report.exchange import json_report, markdown
from pipingcheck.report.revisions import comparison
from pipingcheck.report.terminal import text


def diff(options: argparse.Namespace) -> int:
    paths = options.old, options.new
    format = console.chosen_format(options)
    console.guard(options, paths)
    with console.progress_bar(Speaker(console.language(options))("checking")) as progress:
        reviews = {path: review_of([path], options, progress) for path in paths if path.suffix.lower() != ".json"}
        language = language_of((), list(reversed(reviews.values())), options)
        old, new = (
            document.build([reviews[path]], language) if path in reviews else comparison.read_saved(path)
            for path in paths
        )
        changes = comparison.compare(old, new, language)
    if changes["old"]["name"] == changes["new"]["name"]:  # two lists under one project file, say
        for side, path in zip(("old", "new"), paths, strict=True):
            changes[side]["name"] += f" ({path.name if len({p.name for p in paths}) > 1 else path.as_posix()})"
    inputs = [*paths, *(file for review in reviews.values() for file in review.project.files.values())]
    if format == "text":
        console.show(text.diff(changes, options.details), options.output, inputs)
    elif format == "xlsx":
        from pipingcheck.report.sheets import workbook

        console.deliver(workbook.diff(changes), options.output, inputs)
    elif format == "html":
        from pipingcheck.report.page import html

        console.deliver(html.diff(changes), options.output, inputs)
    else:
        content = json_report.render(changes) if format == "json" else markdown.diff(changes, options.details)
        console.deliver(content, options.output, inputs)
    return 2 if new["problems"] else int(changes["new_fails"] > 0)
