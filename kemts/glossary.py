"""A glossary as a third layer of the dictionary, over the user's and the shipped ones."""

from __future__ import annotations

import functools
import logging
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from dprolog import Store
from dprolog.terms import Compound, Term, Var
from kemts import cache
from kemts.dictionary import open_shipped, semantic_classes
from kemts.errors import KemtsError
from kemts.formats import glossaries
from kemts.lexicon import families
from kemts.lexicon.acquisition import Deriver, Draft
from kemts.lexicon.clauses import to_clause
from kemts.lexicon.entries import PREDICATES, Entry, EntryError, Slot
from kemts.lexicon.user import senses

LONGEST_TERM = 100
_COMMON = 750  # the rank at which morphology costs a word as it does one with no rank
_KEPT_FEATURES = ("mass", "the", "bare", "prep", "of", "male", "female", "it", "conj")
_CITATION_FORM = re.compile("[가-힣 ]*[가-힣](?<![습입합됩립었았했였됐한된])(?<!.니)다")
_log = logging.getLogger("kemts")


@dataclass(frozen=True)
class Glossary:
    """The terms themselves, a line each, so that a worker on another machine needs no file."""

    lines: str
    source: str = "ko"

    def layer(self, shipped_version: str) -> Path:
        code = (Path(name).read_bytes() for name in (__file__, families.__file__))
        key = cache.fingerprint([self.lines, self.source, shipped_version, *code])
        return cache.built("glossary", key, self._build)

    def _build(self, folder: Path) -> None:
        rows = [line.split("\t") for line in self.lines.split("\n")]
        with open_shipped() as shipped, Store(folder, base=shipped) as layer:
            if self.source == "en":
                layer.add_all(clause for row in rows for clause in _thai_clauses(shipped, *row))
                return
            maker = _Maker(shipped)
            entries = [maker.entry(*row) for row in rows]
            given = {entry.key for entry in entries}
            derived = map(maker.with_hada, list(entries))
            entries += [entry for entry in derived if entry and entry.key not in given]
            counters = filter(None, map(maker.as_counter, entries))
            layer.add_all(_clauses([*entries, *counters], maker.rank))
            layer.remove_all([clause for entry in entries for clause in maker.rivals(entry)])


def load_glossary(name: str, source: str, target: str) -> Glossary:
    """Where a term comes twice, the first translation is the one that is used."""
    if (source, target) not in (("ko", "en"), ("en", "th")):
        raise KemtsError(f"a glossary is for ko to en or en to th, not {source} to {target}")
    chosen: dict[str, glossaries.Term] = {}
    for term in glossaries.read_glossary(name, source=source, target=target):
        if len(term.source) > LONGEST_TERM:
            raise KemtsError(f"{term.place}: a term of over {LONGEST_TERM} characters")
        first = chosen.setdefault(term.source.replace(" ", ""), term)
        if first.target != term.target and first.place != term.place:
            message = "%s: %s is already '%s' (%s), which is used"
            _log.warning(message, term.place, term.source, first.target, first.place)
    if not chosen:
        raise KemtsError(f"{name} holds no terms")
    return Glossary("\n".join(f"{t.source}\t{t.target}\t{t.pos}" for t in chosen.values()), source)


def _thai_clauses(shipped: Store, english: str, thai: str, part: str) -> Iterator[Term]:
    """A term keeps the class of the dictionary's word, or of its last word, and its classifier."""
    is_plain = english != thai and all(word[1:].islower() for word in english.split())
    headword = english.lower() if is_plain else english
    for word in (headword, headword.split()[-1]):
        found = shipped.query(Compound("en_th", (word, part or Var(), Var(), Var(), Var())))
        if models := [clause.args for clause in found if isinstance(clause, Compound)]:
            break
    whole = bool(models) and word == headword and english != thai
    usual = "noun" if headword[0].islower() else "name"
    parts = [part] if part else [model[1] for model in models] if whole else [usual]
    for each in dict.fromkeys(parts):
        model = next((m for m in models if m[1] == each), (word, each, [], "anything", []))
        features = model[4] if isinstance(model[4], list) else []
        kept = [f for f in features if not isinstance(f, Compound) or f.name in ("cl", "prep")]
        yield Compound("en_th", (headword, each, [thai], model[3], ["glossary", *kept]))


def _clauses(entries: list[Entry], rank: Callable[[Entry], int | None]) -> Iterator[Term]:
    """The entries, and for prolog/korean/terminals/glossary_terms.pl their keys, longest first."""
    for entry in entries:
        *arguments, features = to_clause(entry, rank(entry)).args
        assert isinstance(features, list)
        # A name such as iPhone keeps its spelling even at the start of a sentence.
        literal = entry.part_of_speech == "name" and not entry.english[0].isupper()
        marks: list[Term] = ["glossary", "literal"] if literal else ["glossary"]
        if literal:
            arguments[2] = [entry.english]
        yield Compound("entry", (*arguments, [*marks, *features]))
    keys = dict.fromkeys(entry.key for entry in entries if entry.part_of_speech not in PREDICATES)
    yield Compound("glossary_key", ("any", ""))
    for key in sorted(keys, key=len, reverse=True):
        yield Compound("glossary_key", (key[0], key))


class _Maker:
    """Works out from the shipped dictionary what a glossary does not say."""

    def __init__(self, shipped: Store) -> None:
        self._shipped, self._deriver = shipped, Deriver(shipped, semantic_classes())
        self._alike = functools.cache(self._deriver.meaning)
        self._listed = functools.cache(self._entries)
        self._fused = functools.cache(self._verbs_with_auxiliaries)

    def entry(self, korean: str, english: str, part: str) -> Entry:
        if korean == english:
            return self._word(korean, english, "name")
        if part in PREDICATES and not korean.endswith("다"):
            return self._predicate(korean + "하다", english, part) or self._word(
                korean, english, ""
            )
        nominal = any(e.part_of_speech in ("noun", "name") for e in self._listed(korean))
        could_be = part in PREDICATES or (not part and not nominal)
        predicate = self._predicate(korean, english, part) if could_be else None
        return predicate or self._word(korean, english, part)

    def with_hada(self, noun: Entry) -> Entry | None:
        """With 실행 as execution, 실행하다 is execute. The English must have such a word."""
        if noun.part_of_speech != "noun":
            return None
        korean, english = noun.headword + "하다", noun.english.lower()
        listed = [entry for entry in self._listed(korean) if entry.part_of_speech in PREDICATES]
        if not listed and self._listed(noun.headword):
            return None
        part = listed[0].part_of_speech if listed else "verb"
        known = {word for entry in listed for word in (entry.english, *entry.synonyms)}
        phrasal = families.phrasal_verb(english) if part == "verb" else None
        guesses = [" ".join(phrasal)] if phrasal and self._alike(phrasal[0], part) else []
        if english in known or (self._alike(english, part) and not self._alike(english, "noun")):
            guesses.insert(0, english)
        guesses += [b for b in families.bases(english, part) if b in known or self._alike(b, part)]
        if not listed and english.endswith("ing") and " " not in english:
            guesses.append(english.removesuffix("ing"))
        if not guesses:
            return None
        return self._predicate(
            korean, guesses[0], part, phrasal=bool(phrasal) and " " in guesses[0]
        )

    def as_counter(self, term: Entry) -> Entry | None:
        """After a number, 원 as KRW is still the term, and 원 as ring is another word."""
        listed = self._listed(term.headword)
        counter = next((entry for entry in listed if entry.part_of_speech == "counter"), None)
        if not counter or counter.english == "-" or term.part_of_speech not in ("noun", "name"):
            return None
        english = term.english.lower()
        if english not in (counter.english, *counter.synonyms):
            alike = {entry.semantic_class for entry in self._alike(english.split()[-1], "noun")}
            nouns = {entry.english for entry in listed if entry.part_of_speech == "noun"}
            coined = not alike and (len(term.key) > 1 or counter.semantic_class == "currency")
            if nouns - {counter.english} and not coined and counter.semantic_class not in alike:
                return None
        if counter.semantic_class == "time_unit" and len(term.key) == 1:
            return None  # a date is written in English's own way
        invariable: dict[str, tuple[str, ...]] = {"mass": ()} if term.english.isupper() else {}
        features = counter.features | invariable
        return replace(counter, template=term.template, synonyms=(), features=features)

    def rank(self, term: Entry) -> int | None:
        """A common word is no less readily found for being a term, and a syllable no more so."""
        pattern = Compound("entry", (term.key, term.part_of_speech, Var(), Var(), Var()))
        short = len(term.key) == 1
        ranks = re.findall(r"\brank\((\d+)\)", " ".join(self._shipped.query_text(pattern)))
        return next((int(rank) for rank in ranks[:1] if int(rank) < _COMMON or short), None)

    def rivals(self, term: Entry) -> Iterator[Term]:
        """The dictionary's verbs that are only a form of this one: 배포되다, 도와주다, 만들어지다.

        Without them the grammar takes the form apart, and finds the term.
        """
        if term.part_of_speech != "verb":
            return
        if re.fullmatch("..+하", term.key):
            for suffix in ("되", "시키", "받", "당하"):
                pattern = Compound("entry", (term.key[:-1] + suffix, "verb", Var(), Var(), Var()))
                yield from self._shipped.query(pattern)
        start = unicodedata.normalize("NFD", term.key)[:-1]
        for own in self._listed(term.headword)[:1] if len(term.key) < 4 else ():
            for spelling, stem_length, other in self._fused():
                if spelling.startswith(start) and stem_length - len(term.key) in (0, 1):
                    passive = other.key[-1] == "지" and other.template[0] == "be"
                    alike = passive and other.semantic_class == own.semantic_class
                    if alike or other.english == own.english:
                        pattern = Compound("entry", (other.key, "verb", Var(), Var(), Var()))
                        yield from self._shipped.query(pattern)

    def _verbs_with_auxiliaries(self) -> list[tuple[str, int, Entry]]:
        """Each in jamo, with the number of syllables before its auxiliary."""
        return [
            (unicodedata.normalize("NFD", verb.key), len(verb.key) - len(auxiliary), verb)
            for auxiliary in ("주", "드리", "지")
            for verb in self._deriver.ending_in(auxiliary, "verb")
        ]

    def _predicate(
        self, korean: str, english: str, part: str, *, phrasal: bool = False
    ) -> Entry | None:
        """In a `phrasal` verb, the last word is no preposition."""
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
        if phrasal and not listed:
            return replace(entry, template=(*english.split(), Slot("obj")))
        phrasal = phrasal or any(
            each.english.split()[1:] == english.split()[1:] != [] for each in listed
        )
        if not listed or (entry.english in (each.english for each in listed) and not phrasal):
            return entry
        # The Korean word keeps its class, its conjugation and the phrases that it takes.
        model = listed[0]
        slots = [replace(item, fillers=()) for item in model.template if isinstance(item, Slot)]
        own = [item.marker for item in entry.template if isinstance(item, Slot)]
        template = entry.template
        if phrasal or (entry.english == english and not self._alike(english, entry.part_of_speech)):
            direct = (Slot("obj") if slot.marker == "obj" else slot for slot in slots)
            template = (*english.split(), *direct)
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
        habits = next((_plain(entry).features for entry in alike or same or own), {})
        if len(words) > 1 and alike and alike[0].english != english.lower():
            habits = {k: v for k, v in habits.items() if k not in ("the", "bare")}
        if article and article[1] == "the":
            habits = habits | {"the": ()}
        widest = "manner" if part == "adv" else "anything"
        kind = next((entry.semantic_class for entry in (*same, *own, *alike)), widest)
        return Entry(korean, part, tuple(words), (), kind, habits)

    def _entries(self, headword: str) -> list[Entry]:
        return [sense.entry for sense in senses(self._shipped, headword)]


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
