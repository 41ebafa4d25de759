"""Formats for other tools: JSON, SARIF, JUnit and Markdown."""
