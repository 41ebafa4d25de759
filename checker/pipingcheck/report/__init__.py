"""One file a format. Each renders the same document, so all give the same verdicts and counts."""
