"""A glossary as a third layer of the dictionary, over the user's and the shipped ones."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from dprolog import Store
from dprolog.terms import Compound, Term, Var
from kemts import cache
from kemts.dictionary import open_shipped, semantic_classes
from kemts.errors import KemtsError
from kemts.formats import glossaries
from kemts.lexicon.acquisition import Deriver, Draft
from kemts.lexicon.clauses import to_clause
from kemts.lexicon.entries import PREDICATES, Entry, EntryError, Slot
from kemts.lexicon.user import senses

LONGEST_TERM = 100
_KEPT_FEATURES = ("mass", "the", "bare", "prep", "of", "male", "female", "it", "conj")
_CITATION_FORM = re.compile("[가-힣 ]*[가-힣](?<![습입합됩립었았했였됐한된])(?<!.니)다")
_log = logging.getLogger("kemts")


@dataclass(frozen=True)
class Glossary:
    """The terms themselves, a line each, so that a worker on another machine needs no file."""

    lines: str

    def layer(self, shipped_version: str) -> Path:
        key = cache.fingerprint([self.lines, shipped_version, Path(__file__).read_bytes()])
        return cache.built("glossary", key, self._build)

    def _build(self, folder: Path) -> None:
        rows = (line.split("\t") for line in self.lines.split("\n"))
        with open_shipped() as shipped, Store(folder, base=shipped) as layer:
            maker = _Maker(shipped)
            entries = [entry for row in rows for entry in maker.entries(*row)]
            layer.add_all(_clauses(entries))
            for entry in entries:  # 배포되다 is then the passive of the glossary's 배포하다
                if entry.part_of_speech == "verb" and re.fullmatch("..+하", entry.key):
                    for suffix in ("되", "시키", "받", "당하"):
                        key = entry.key[:-1] + suffix
                        listed = Compound("entry", (key, "verb", Var(), Var(), Var()))
                        layer.remove_all(shipped.query(listed))


def load_glossary(name: str, source: str, target: str) -> Glossary:
    """Where a term comes twice, the first translation is the one that is used."""
    if (source, target) != ("ko", "en"):
        raise KemtsError(f"a glossary is for ko to en, not {source} to {target}")
    chosen: dict[str, glossaries.Term] = {}
    for term in glossaries.read_glossary(name):
        if len(term.source) > LONGEST_TERM:
            raise KemtsError(f"{term.place}: a term of over {LONGEST_TERM} characters")
        first = chosen.setdefault(term.source.replace(" ", ""), term)
        if first.target != term.target and first.place != term.place:
            message = "%s: %s is already '%s' (%s), which is used"
            _log.warning(message, term.place, term.source, first.target, first.place)
    if not chosen:
        raise KemtsError(f"{name} holds no terms")
    return Glossary("\n".join(f"{t.source}\t{t.target}\t{t.pos}" for t in chosen.values()))


def _clauses(entries: list[Entry]) -> Iterator[Term]:
    """The entries, and for prolog/korean/terminals/glossary_terms.pl their keys, longest first."""
    for entry in entries:
        *arguments, features = to_clause(entry).args
        assert isinstance(features, list)
        # A name such as iPhone keeps its spelling even at the start of a sentence.
        literal = entry.part_of_speech == "name" and not entry.english[0].isupper()
        marks: list[Term] = ["glossary", "literal"] if literal else ["glossary"]
        if literal:
            arguments[2] = [entry.english]
        yield Compound("entry", (*arguments, [*marks, *features]))
    keys = [entry.key for entry in entries if entry.part_of_speech not in PREDICATES]
    yield Compound("glossary_key", ("any", ""))
    for key in sorted(keys, key=len, reverse=True):
        yield Compound("glossary_key", (key[0], key))


class _Maker:
    """Works out from the shipped dictionary what a glossary does not say."""

    def __init__(self, shipped: Store) -> None:
        self._shipped, self._deriver = shipped, Deriver(shipped, semantic_classes())

    def entries(self, korean: str, english: str, part: str) -> Iterator[Entry]:
        if korean == english:
            yield self._word(korean, english, "name")
            return
        if part in PREDICATES and not korean.endswith("다"):
            yield self._predicate(korean + "하다", english, part) or self._word(korean, english, "")
            return
        nominal = any(e.part_of_speech in ("noun", "name") for e in self._listed(korean))
        could_be = part in PREDICATES or (not part and not nominal)
        if could_be and (entry := self._predicate(korean, english, part)):
            yield entry
            return
        yield self._word(korean, english, part)
        # 배포, deploy: the English is a verb, so the term is 배포하다 too.
        verbs = [e for e in self._listed(korean + "하다") if e.part_of_speech == "verb"]
        same = any(english in (verb.english, *verb.synonyms) for verb in verbs)
        only_verb = self._alike(english, "verb") and not self._alike(english, "noun")
        also_verb = not part and verbs and (same or only_verb)
        if also_verb and (entry := self._predicate(korean + "하다", english, "verb")):
            yield entry

    def _predicate(self, korean: str, english: str, part: str) -> Entry | None:
        listed = [entry for entry in self._listed(korean) if entry.part_of_speech in PREDICATES]
        if not (listed or part or _CITATION_FORM.fullmatch(korean)):
            return None
        if english[0].isupper() and english[1:].islower():
            if not (listed or part or korean.endswith(("하다", "되다"))):
                return None  # a name, as 혼다 is
            english = english.lower()
        try:
            entry = self._deriver.entry(Draft(korean, part, english.replace(",", "\\,")))
        except EntryError:
            return None
        if entry.part_of_speech not in PREDICATES:
            return None
        entry = _plain(entry)
        if not listed or entry.english in (each.english for each in listed):
            return entry
        # The Korean word keeps its class, its conjugation and the phrases that it takes.
        model = listed[0]
        slots = [replace(item, fillers=()) for item in model.template if isinstance(item, Slot)]
        own = [item.marker for item in entry.template if isinstance(item, Slot)]
        template = entry.template
        if not self._alike(entry.english, entry.part_of_speech) and entry.english == english:
            template = (*english.split(), *slots)
        elif "obj" not in own and any(slot.marker == "obj" for slot in slots):
            items = [
                replace(i, marker="obj") if isinstance(i, Slot) and i.marker == own[0] else i
                for i in template
            ]
            template = (*items, *([] if own else [Slot("obj")]))
        features = entry.features | {k: v for k, v in model.features.items() if k == "conj"}
        return replace(
            entry, template=template, semantic_class=model.semantic_class, features=features
        )

    def _word(self, korean: str, english: str, part: str) -> Entry:
        listed = [e for e in self._listed(korean) if e.part_of_speech not in PREDICATES]
        article = re.match("(the|an?) (?=.)", english)
        english = english[article.end() :] if article and korean != english else english
        words = english.split()
        head = re.split(r" (?:of|for|in) | \(", english)[0].split()[-1].lower()
        nouns = self._alike(english.lower(), "noun") or self._alike(head, "noun")
        if part not in ("noun", "name", "adv"):
            part = _part_of_speech(english, {e.part_of_speech for e in listed}, bool(nouns))
        own = [entry for entry in listed if entry.part_of_speech == part]
        same = [e for e in own if english.lower() in map(str.lower, (e.english, *e.synonyms))]
        alike = self._alike(english, part) or (nouns if part == "noun" else [])
        habits = next((_plain(entry).features for entry in alike), {})
        if len(words) > 1 and alike and alike[0].english != english.lower():
            habits = {k: v for k, v in habits.items() if k not in ("the", "bare")}
        if article and article[1] == "the":
            habits = habits | {"the": ()}
        widest = "manner" if part == "adv" else "anything"
        kind = next((entry.semantic_class for entry in (*same, *own, *alike)), widest)
        return Entry(korean, part, tuple(words), (), kind, habits)

    def _listed(self, headword: str) -> list[Entry]:
        return [sense.entry for sense in senses(self._shipped, headword)]

    def _alike(self, english: str, part: str) -> list[Entry]:
        return self._deriver.meaning(english, part)


def _part_of_speech(english: str, listed: set[str], ends_in_noun: bool) -> str:
    """Glossaries often give capitals to common nouns, which still take articles and plurals."""
    if "adv" in listed and "noun" not in listed:
        return "adv"
    if english[0].islower():
        return "name" if re.match("[a-z]+[A-Z]", english) else "noun"
    return "noun" if "noun" in listed or (ends_in_noun and "name" not in listed) else "name"


def _plain(entry: Entry) -> Entry:
    """Without the synonyms, and the other forms, that would be used in the term's place."""
    features = {name: value for name, value in entry.features.items() if name in _KEPT_FEATURES}
    return replace(entry, synonyms=(), features=features)
