import os
import sys

# `python -m` puts the current folder first on the path, and that may be the project being checked.
_here = os.getcwd()  # noqa: PTH109 - importing pathlib could already run a file from there
_home = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))  # noqa: PTH100, PTH120
sys.path[:] = [entry for entry in sys.path if entry not in ("", _here) or entry == _home]

from pipingcheck.cli import main  # noqa: E402

sys.exit(main())
