"""Prolog terms as Python values, read and written as SWI-Prolog does.

A `str` is an atom and a `list` is a proper list; `int` and `float` are themselves.
"""

from dprolog.terms.model import Compound, Rational, String, Term, Var
from dprolog.terms.reader import read_term
from dprolog.terms.writer import write_term

__all__ = ["Compound", "Rational", "String", "Term", "Var", "read_term", "write_term"]
