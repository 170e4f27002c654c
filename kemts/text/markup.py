"""What is not language in a line of plain text."""

from __future__ import annotations

import re

CODE_WORD = re.compile(
    r"""  (?<![\w./\\:~-])
          (?: [A-Za-z]:\\[A-Za-z0-9_.\\-]*[A-Za-z0-9\\]                 # C:\Users
            | (?:~|\.\.?)?/[A-Za-z.][A-Za-z0-9_./-]*[A-Za-z0-9/]        # /etc/hosts
            | --[a-z][a-z0-9-]*(?:=[A-Za-z0-9_]+)?                      # --force
            | [A-Za-z_][A-Za-z0-9_.]*\(\)                               # main()
          )
    """,
    re.VERBOSE,
)
_MARKUP = re.compile(
    rf"{CODE_WORD.pattern}|\*\*[^*]+\*\*|`[^`]+`|\]\([^()\s]*[/.\#]|</\w+>|%[sd][^%]*%[sd]",
    re.VERBOSE,
)


def has_markup(line: str) -> bool:
    """Whether it has code, emphasis, a link, a tag, or placeholders whose order matters."""
    return _MARKUP.search(line) is not None
