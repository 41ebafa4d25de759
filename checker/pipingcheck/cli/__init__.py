"""The command line."""

import gc
import os
from collections.abc import Sequence
from importlib import import_module

from pipingcheck.cli.arguments import parse

_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse(arguments)
    # One thread is quicker to start, and the kernel's arrays are far too small to share out.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    was_collecting = gc.isenabled()
    gc.disable()  # a run is short and frees little
    from pipingcheck.cli import console
    from pipingcheck.language import problems
    from pipingcheck.model.places import InputError

    console.prepare_streams()
    module, _, function = options.run.partition(".")
    try:
        return int(getattr(import_module(f"pipingcheck.cli.{module}"), function)(options))
    except InputError as error:
        console.tell(f"{error.problem.place}: {error.problem.message.render(console.language(options))}")
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if os.environ.get("PIPINGCHECK_DEBUG"):
            raise
        console.tell(problems.INTERNAL(cause=repr(error)).render(console.language(options)))
    finally:
        if arguments is None:
            gc.freeze()  # spares the last collection, which would walk every object as Python exits
        if was_collecting:
            gc.enable()
    return 2
