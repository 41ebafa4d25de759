"""Writing a file so that a crash or a full disk loses nothing."""

import os
from collections.abc import Iterable
from pathlib import Path


def write_whole(output: Path, data: bytes | Iterable[bytes]) -> None:
    """The earlier file stays whole until the new one is."""
    pieces = [data] if isinstance(data, bytes) else data
    if output.exists() and not output.is_file():  # a device or a pipe cannot be replaced
        with output.open("wb") as stream:
            stream.writelines(pieces)
        return
    output = output.resolve()
    output.parent.mkdir(parents=True, exist_ok=True)
    draft = output.with_name(f".{output.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as stream:
            stream.writelines(pieces)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(output)
    finally:
        draft.unlink(missing_ok=True)
