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
_IN_ADDRESS = r"(?:[!\#-&+-;=?-Z^-_a-z~]|\([!-'*-~가-힣]*\))"
_WORD_END = r"""[.,;:?!)\]"'”’]*(?:\s|$)"""
_PARTICLE = (
    "(?:에서?|으?로|부터|까지)[는도의]?|[을를이가은는와과의도]|입니다|이[다며고]|예요|이에요"
)
# Hangul is part of an address where it opens a name in it, as in /wiki/세종. Only the particles
# that end no common noun are taken off the end.
HANGUL_ADDRESS = re.compile(
    rf"""(?:https?://|www\.){_IN_ADDRESS}{{1,300}}?(?<=[/=\#_-])(?!(?:{_PARTICLE}){_WORD_END})
        [가-힣](?:[가-힣]|{_IN_ADDRESS}){{0,300}}?
        (?: (?<=[A-Za-z)/])(?=[가-힣]+{_WORD_END})(?!(?<=/)(?!(?:{_PARTICLE}){_WORD_END}))
          | (?=(?:를|(?<![마가노])을|에서[는도]?|으로|입니다)?{_WORD_END})
          | (?![가-힣]|{_IN_ADDRESS})
        )
    """,
    re.VERBOSE,
)
_MARKUP = re.compile(
    rf"{HANGUL_ADDRESS.pattern}|{CODE_WORD.pattern}"
    r"|\*\*[^*]+\*\*|`[^`]+`|\]\([^()\s]*[/.\#]|</\w+>|%[sd][^%]*%[sd]",
    re.VERBOSE,
)


def has_markup(line: str) -> bool:
    """Whether it has code, emphasis, a link, a tag, or placeholders whose order matters."""
    return _MARKUP.search(line) is not None
