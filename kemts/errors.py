"""The errors that a user can put right."""


class KemtsError(Exception):
    """Bad input or a broken installation. The message is one line, and names cause and place."""
