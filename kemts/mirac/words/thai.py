"""Thai words, which no spaces divide."""

from __future__ import annotations

import os
import re

from kemts.mirac.words.english import whole_glosses
from kemts.mirac.words.glosses import thai_glosses
from kemts.mirac.words.model import NUMBER, Glosses, Kind, Word, alone, keys_of, number_keys

_TOKEN = re.compile(rf"{NUMBER}|[\u0e01-\u0e2e\u0e30-\u0e45\u0e47-\u0e4e]+|[A-Za-zÀ-ɏ]+\d*|\S")
_JOINING = {"ของ", "แห่ง", "การ", "ความ", "ทาง", "-"}
_PREFIX = re.compile("^(?:การ|ความ|อย่าง|ชาว|ประเทศ|ที่)(?=..)")
# Hangul's skeletons merge the same sounds (kemts/relations/sounds/shapes.py).
_SOUNDS = {"K": "กขคฆ", "S": "จฉชซศษส", "T": "ฎฏฐฑฒดตถทธ", "P": "บปผพฟภ", "N": "ณนง", "M": "ม"}
_SKELETON = {letter: sound for sound, letters in _SOUNDS.items() for letter in letters}
_SKELETON |= dict.fromkeys("รลฬ", "L")
_BUDDHIST_ERA = 543


class ThaiReader:
    def __init__(self) -> None:
        os.environ.setdefault("PYTHAINLP_READ_ONLY", "1")  # or it makes a folder in the user's home
        from pythainlp.corpus import thai_stopwords
        from pythainlp.tokenize.newmm import segment

        self._segment = segment
        self._stop_words = thai_stopwords()
        self._glosses = thai_glosses()

    def __call__(self, text: str) -> list[Word]:
        words, phrase, place = [], 0, 0
        for found in _TOKEN.finditer(text):
            start = found.start()
            for token in self._tokens(found[0]):
                kind, glosses = self._analysed(token)
                if kind:
                    span, keys = (start, start + len(token)), keys_of(glosses)
                    words.append(Word(token.lower(), *span, kind, keys, place, phrase, glosses))
                elif token not in _JOINING:
                    phrase += 1
                start, place = start + len(token), place + 1
        return words

    def _tokens(self, run: str) -> list[str]:
        """The segmenter's words, joined where the lexicon has two or three of them as one."""
        if not "\u0e01" <= run[0] <= "\u0e4e":
            return [run]
        pieces, tokens = self._segment(run, safe_mode=True), []
        while pieces:
            size = next((n for n in (3, 2) if "".join(pieces[:n]) in self._glosses), 1)
            tokens.append("".join(pieces[:size]))
            pieces = pieces[size:]
        return tokens

    def _analysed(self, token: str) -> tuple[Kind | None, Glosses]:
        if token[0].isdecimal():
            is_year = token.isdecimal() and len(token) == 4 and int(token) > 2200
            year = str(int(token) - _BUDDHIST_ERA) if is_year else token
            return "number", alone(number_keys(token) | number_keys(year))
        if len(token) < 2 or token in _JOINING:
            return None, frozenset()
        if token[0] < "\u0e00":
            return "name", whole_glosses([token])
        forms = (token, _PREFIX.sub("", token), "การ" + token, "ความ" + token)
        glosses = whole_glosses(gloss for form in forms for gloss in self._glosses.get(form, ()))
        if token in self._stop_words:
            return "other" if glosses else None, glosses
        sounded = re.sub(".[ิุ]?์", "", token)  # the mark ์ silences its consonant
        skeleton = "".join(_SKELETON.get(letter, "") for letter in sounded)
        return "noun", glosses or alone(["♪" + skeleton] if len(skeleton) > 2 else ())
