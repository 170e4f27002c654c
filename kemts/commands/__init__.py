"""One module a command. Each parses arguments, calls the library and prints.

`register(commands)` adds its parser, whose `run` gives the exit status. The library is imported
only in `run`, so that `--help` is instant.
"""

from __future__ import annotations

import argparse
from typing import Any, TypeAlias

Commands: TypeAlias = "argparse._SubParsersAction[Any]"
