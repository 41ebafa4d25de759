"""Checks a piping design against a design criterion.

`check(path)` judges a project or a line list, and `load(path)` only reads it. Rule packs import
from `pipingcheck.plugin`.
"""

__version__ = "1.0.0"
__all__ = ["InputError", "Review", "__version__", "check", "load"]

# Nothing is imported yet: `python -m pipingcheck` must first take the project's folder off sys.path.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from pipingcheck.api import InputError, Review, check, load


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(name)
    import pipingcheck.api

    return getattr(pipingcheck.api, name)
