"""The formats of documents, and which one a file's name shows."""

from __future__ import annotations

import os

from kemts.errors import KemtsError

TEXT = "text"
READERS = {
    "md": ("markdown", "read_markdown"),
    "html": ("html_pages", "read_html"),
    "docx": ("word", "read_word"),
    "hwpx": ("hangul", "read_hangul"),
    "srt": ("subtitles", "read_subtitles"),
    "vtt": ("subtitles", "read_subtitles"),
    "smi": ("html_pages", "read_sami"),
    "po": ("po", "read_po"),
    "xliff": ("xliff_targets", "read_xliff"),
    "csv": ("columns", "read_column"),
    "tsv": ("columns", "read_column"),
    "xlsx": ("sheets", "read_workbook"),
}
TABLES = ("csv", "tsv", "xlsx")
OTHER_WORKBOOKS = ("xls", "ods", "numbers", "cell")
ZIPPED = ("docx", "hwpx", "xlsx")

_OTHER_SUFFIXES = {
    **dict.fromkeys(("markdown", "mdown", "mkd"), "md"),
    **dict.fromkeys(("htm", "xhtml"), "html"),
    **dict.fromkeys(("xlf", "sdlxliff", "mqxliff"), "xliff"),
    **{"docm": "docx", "dotx": "docx", "xlsm": "xlsx", "sami": "smi", "pot": "po"},
}
_SAVE_AS = {
    **dict.fromkeys(("doc", "odt", "rtf", "pdf", "ppt", "pptx", "epub"), "DOCX or text"),
    **dict.fromkeys(OTHER_WORKBOOKS, "XLSX or CSV"),
    **{"hwp": "HWPX", "ass": "SRT", "ssa": "SRT", "tmx": "XLIFF", "tbx": "CSV"},
}


def kind_of(name: str) -> str:
    """A key of READERS, or TEXT."""
    suffix = os.path.splitext(name)[1].lower().removeprefix(".")
    if suffix in _SAVE_AS:
        raise KemtsError(
            f"{name}: {suffix.upper()} is not translated; save it as {_SAVE_AS[suffix]}"
        )
    return suffix if suffix in READERS else _OTHER_SUFFIXES.get(suffix, TEXT)


def check_output(kind: str, name: str) -> None:
    """Refuses a name that promises another format than the one that is written."""
    suffix = os.path.splitext(name)[1].lower().removeprefix(".")
    promised = _OTHER_SUFFIXES.get(suffix, suffix)
    written = TEXT if kind == "hwpx" else kind
    zipped = written in ZIPPED and (promised in READERS or promised == "txt")
    if promised != written and (zipped or promised in ZIPPED or promised in _SAVE_AS):
        raise KemtsError(f"the translation is {written}, so it cannot be saved as {name}")
