"""Comparing words as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from pipingcheck.language import problems
from pipingcheck.language.phrase import Phrase

_NOT_ALPHANUMERIC = re.compile(r"[^a-z0-9]+")
_PLAIN_ASCII = bytes(code if chr(code).isalnum() else ord(" ") for code in range(256)).lower()


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """Lower case, with no accents, and one space for any punctuation."""
    if text.isascii():
        return " ".join(text.encode().translate(_PLAIN_ASCII).decode().split())
    letters = unicodedata.normalize("NFKD", text.replace("º", " ").replace("ª", " ")).casefold()
    return _NOT_ALPHANUMERIC.sub(" ", "".join(c for c in letters if not unicodedata.combining(c))).strip()


def did_you_mean(typed: str, options: Iterable[str]) -> Phrase | str:
    """A sentence naming the closest option, or nothing if none is close."""
    from difflib import get_close_matches

    by_plain = {plain(option): option for option in options}
    close = get_close_matches(plain(typed[:80]), by_plain, n=1, cutoff=0.7)
    return problems.DID_YOU_MEAN(option=by_plain[close[0]]) if close else ""
