"""JSON with one finding to a line: quick to write, and kind to a diff of a saved baseline."""

import json
from typing import Any

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def render(document: Any) -> str:
    if isinstance(document, list):
        return _rows(document, "") + "\n"
    members = (f" {_encode(key)}: {_rows(value, ' ')}" for key, value in document.items())
    return "{\n" + ",\n".join(members) + "\n}\n"


def _rows(value: Any, indent: str) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(f"{indent} {_encode(item)}" for item in value) + f"\n{indent}]"
    if isinstance(value, dict) and value and all(isinstance(item, dict | list) for item in value.values()):
        rows = (
            f"{indent} {_encode(key)}: {_rows(item, indent + ' ') if isinstance(item, list) else _encode(item)}"
            for key, item in value.items()
        )
        return "{\n" + ",\n".join(rows) + f"\n{indent}}}"
    return _encode(value)
