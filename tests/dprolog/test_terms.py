"""The reader and the writer, with swipl itself as the judge."""

import json
import random
import subprocess
from pathlib import Path

import pytest

from dprolog import ClauseError
from dprolog.clauses import Pattern
from dprolog.terms import Compound, Rational, String, Var, read_term, write_term
from dprolog.terms.canonical import canonical
from dprolog.terms.plain import read_plain
from dprolog.terms.writer import write_clause

SOURCES = [
    *["$obj", "[regard, $obj, as, $adv]", "- 1", "-(1)", "-1", "- - 1", "a- -1", "a -1", "+1"],
    *["1-2-3", "2^3^4", "a:b:c", "-a^2", "-1^2", "\\+a,b", "\\+ (a,b)", "a=b=c", "a= \\+b"],
    *["f(a:-b)", "f(:-)", "[-]", "- = a", "* = *", "f(- , a)", "-(-)", "f(a|b)", "(a|b)", "[a|b]"],
    *["[a|[b|[]]]", "'[|]'(a,[])", "'[]'", "[ ]", "{}", "{a,b}", "{}(a)", "f()", "dynamic a/1,b/2"],
    *["0'a", "0'\\n", "0'''", "0' ", "0xFF", "0o17", "0b101", "36'zz", "1_000_000", "1 000", "007"],
    *["1e10", "1.5E-3", "1.0Inf", "-1.0Inf", "1.5NaN", "1e999", "2r4", "4r2", "1r0", "0x", "2'3"],
    *["'\\x41\\'", "'\\101\\'", "'\\uAC00'", "'\\U0001F600'", "'\\e\\s\\0\\'", "'\\z'", "'a''b'"],
    *["'a\\c\n  b'", "'a\nb'", '"a""b"', '"\\""', "`ab`", "a /* c */ + % d\n b", "a→b", "→", "Éa"],
    *["f(a", "f(a,)", "f (a)", "[a,]", "[a|b,c]", "a b", "'a", '"a', ")", "1 -", "f(,)", "X(a)"],
    *[
        "사람(먹, ㄴ다)",
        "a mod b",
        "a ',' b",
        "a '|' b",
        "a 'mod' b",
        "mod(a,b)",
        "a is(b)",
        "- (1)",
        "-(a)^2",
        "9" * 3000,
    ],
]


def ask_swipl(texts):
    done = subprocess.run(
        [
            "swipl",
            "-g",
            "prompt(_, ''), describe",
            "-t",
            "halt",
            Path(__file__).with_name("describe.pl"),
        ],
        input="".join(f"{list(map(ord, text))}.\n" for text in texts),
        capture_output=True,
        text=True,
        check=True,
    )
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(answers) == len(texts), done.stderr
    return [
        (rebuild(answer[0]), list(map(characters, answer[1]))) if answer else (None, [])
        for answer in answers
    ]


def characters(codes):
    return "".join(map(chr, codes))


def rebuild(structure):
    match structure:
        case ["list", items]:
            return list(map(rebuild, items))
        case ["atom", codes]:
            return characters(codes)
        case ["string", codes]:
            return String(characters(codes))
        case ["integer", value]:
            return value
        case ["rational", numerator, denominator]:
            return Rational(numerator, denominator)
        case ["float", text]:
            return float(text.replace("1.0Inf", "inf").replace("1.5NaN", "nan"))
        case ["compound", name, args]:
            return Compound(characters(name), map(rebuild, args))
    return Var()


def our_reading(text):
    try:
        term = read_term(text)
    except ClauseError:
        return None
    return Var() if isinstance(term, Var) else term


# Terms are compared by repr, because Python takes 1 for 1.0 and 0.0 for -0.0.


def test_text_is_read_or_refused_as_swipl_does():
    theirs = {text: repr(term) for text, (term, _) in zip(SOURCES, ask_swipl(SOURCES), strict=True)}
    assert {text: repr(our_reading(text)) for text in SOURCES} == theirs


@pytest.mark.parametrize("write", [write_term, canonical])
def test_swipl_and_we_read_what_we_write(generated, write):
    texts = list(map(write, generated))
    for term, text, (read, _) in zip(generated, texts, ask_swipl(texts), strict=True):
        assert repr(read) == repr(term), text
        assert repr(read_term(text)) == repr(term), text


def test_we_read_what_swipl_writes(generated):
    answers = ask_swipl(list(map(canonical, generated)))
    written = [(term, text) for term, texts in answers for text in texts]
    # Where swipl cannot read its own output back, there is nothing to agree with.
    again = ask_swipl([text for _, text in written])
    sound = [pair for pair, (term, _) in zip(written, again, strict=True) if term == pair[0]]
    assert len(sound) > 0.95 * len(written)
    assert [text for term, text in sound if repr(our_reading(text)) != repr(term)] == []


def test_every_letter_left_unquoted_is_one_for_swipl():
    letters = [chr(code) for code in range(0x80, 0x20100) if chr(code).isprintable()]
    first = [each for each in letters if write_term(each) == each]
    later = "a" + "".join(each for each in letters if write_term("a" + each) == "a" + each)
    assert "가" in first
    assert [term for term, _ in ask_swipl([write_term(first), later])] == [first, later]


def test_the_shortcuts_agree_with_the_parser(generated):
    for term in generated:
        fact = Compound("p", (term, "a"))
        assert Pattern.of(write_term(fact)).bound == Pattern.of(fact).bound
        assert write_clause(canonical(fact)) == write_term(fact) + "."


@pytest.mark.parametrize(
    "text",
    ["srel(우리,'a b',\"s\",-1,2.5,[x|y])", "t([regard,$obj])", "a-b*(c+d)", "a- -1", "{a,b}"],
)
def test_ordinary_terms_are_written_as_they_were_typed(text):
    assert write_term(read_term(text)) == text


def test_superscripts_and_fractions_are_atoms_without_quotes():
    assert read_term("f(²,½)") == Compound("f", ("²", "½"))


def test_integers_pass_pythons_limit_on_digits():
    assert read_term("-1" + "0" * 20000) == -(10**20000)
    assert write_term(10**20000 + 7) == "1" + "0" * 19999 + "7"


@pytest.mark.parametrize(
    "nest",
    [
        lambda n: "f(" * n + "a" + ")" * n,
        lambda n: "[" * n + "a" + "]" * n,
        lambda n: "a" + "+a" * n,
        lambda n: "a-(" * n + "a" + ")" * n,
    ],
)
def test_depth_stops_at_200(nest):
    deepest = read_term(nest(200))
    assert canonical(read_term(write_term(deepest))) == canonical(deepest)
    for depth in (201, 20000):
        with pytest.raises(ClauseError, match="deeper than the limit of 200"):
            read_term(nest(depth))


@pytest.mark.parametrize("value", [None, True, (1, 2), b"a", Var("x")])
def test_other_python_values_are_refused(value):
    with pytest.raises(ClauseError, match="is not a"):
        write_term([value])


def test_the_short_cut_reads_as_the_parser_does():
    chance = random.Random(9)
    pieces = [
        "f(",
        "[",
        "]",
        ")",
        ",",
        ",",
        "a",
        "is",
        "말",
        "_",
        "X",
        "12",
        "''",
        "'a\\'b'",
        " ",
        "'",
    ]
    texts = {"".join(chance.choices(pieces, k=chance.randint(1, 7))) for _ in range(100_000)}
    read = {text: term for text in texts if (term := read_plain(text)) is not None}
    assert len(read) > 200
    assert read == {text: read_term(f"{text} ") for text in read}
    assert read_plain("f([[a,'B'],[]],_)") == Compound("f", ([["a", "B"], []], Var()))
