"""Text that is put into words only when it is shown."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

LANGUAGES = ("en", "es")


class Wording:
    """Anything that reads differently in each language."""

    __slots__ = ()

    def render(self, language: str) -> str:
        raise NotImplementedError


class Phrase(Wording):
    """A sentence in both languages. Call it to fill its `{placeholders}`."""

    __slots__ = ("arguments", "en", "es")

    def __init__(self, en: str, es: str | None = None, arguments: dict[str, object] | None = None) -> None:
        self.en, self.es, self.arguments = en, es or en, arguments

    def __call__(self, **arguments: object) -> "Phrase":
        return Phrase(self.en, self.es, arguments)

    def __repr__(self) -> str:
        return f"Phrase({self.render('en')!r})"

    def render(self, language: str) -> str:
        template = self.es if language == "es" else self.en
        if not (arguments := self.arguments):
            return template
        words = {}
        for name in _placeholders(template):
            if name in arguments:
                words[name] = render(arguments[name], language)
        if "|" in template:
            words = {name: _Words(text) for name, text in words.items()}
        return template.format_map(words)


@lru_cache(maxsize=4096)
def _placeholders(template: str) -> list[str]:
    return re.findall(r"\{(\w+)", template)


class _Words(str):
    def __format__(self, forms: str) -> str:
        """`{count:line|lines}` gives "1 line" or "2 lines"."""
        return f"{self!s} {forms.split('|')[self != '1']}" if forms else str(self)


class Listed(Wording):
    """Several things, cut short after `most` of them."""

    __slots__ = ("items", "most", "separator")

    def __init__(self, items: Iterable[object], most: int | None = None, separator: str = ", ") -> None:
        self.items, self.most, self.separator = list(items), most, separator

    def render(self, language: str) -> str:
        shown = self.items[: self.most]
        text = self.separator.join(render(item, language) for item in shown)
        return f"{text} (+{len(self.items) - len(shown)})" if len(shown) < len(self.items) else text


def number(value: float, language: str = "en", digits: int = 3) -> str:
    """A figure with no exponent and no thousands mark, which either language could misread."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "∞"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if language == "es" else text


def render(value: object, language: str) -> str:
    """Any value, in words."""
    if type(value) is str:
        return value
    if isinstance(value, Wording):
        return value.render(language)
    if isinstance(value, bool):
        return ("sí" if language == "es" else "yes") if value else "no"
    if isinstance(value, float):
        return number(value, language)
    return str(value)
