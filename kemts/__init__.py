"""KEMTS: an offline, deterministic, rule-based Korean-English translator."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kemts.errors import KemtsError

__all__ = ["KemtsError", "Translator", "check", "translate"]

if TYPE_CHECKING:
    from kemts.mirac.checking import check
    from kemts.translator import Translator, translate
else:

    def __getattr__(name: str) -> object:
        """Imported on first use, so that `kemts --help` is instant."""
        if name not in __all__:
            raise AttributeError(f"module 'kemts' has no attribute '{name}'")
        if name == "check":
            from kemts.mirac.checking import check

            return check
        from kemts import translator

        return getattr(translator, name)
