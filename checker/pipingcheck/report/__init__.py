"""A folder for each output. All render one document, so all give the same verdicts and counts."""

from pipingcheck.moved import forward

forward(
    __name__,
    {
        "content": "document entries outline sentences",
        "exchange": "json_report junit markdown sarif",
        "page": "charts html plot",
        "revisions": "comparison renumbering",
        "sheets": "marked_list spreadsheet workbook",
        "terminal": "calculation catalogue text",
    },
)
