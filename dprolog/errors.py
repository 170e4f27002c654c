"""The two ways a command can be refused. Either way, nothing was changed."""


class StoreError(Exception):
    """The store cannot be opened, read or written."""


class ClauseError(ValueError):
    """A clause or query is malformed, too large, not ground, or against the schema."""


class TermSyntaxError(ClauseError):
    """Text is not a Prolog term. `offset` is the index of the character at fault."""

    def __init__(self, message: str, offset: int = 0) -> None:
        """Keep the place apart, so that a caller can turn it into a line of a file."""
        super().__init__(message)
        self.offset = offset
