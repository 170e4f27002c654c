"""prolog/optimiser.pl changes no answer."""

import subprocess

import pytest

from kemts import paths
from kemts.grammar import find_swipl

HELPER = """
:- module(helper, [key/2, kind/2, twice/2, small/1, never/1, same/2, cell/3, if_any/1]).
key(m(Key, _), Key).
kind(X, number) :- number(X), !.
kind([], empty) :- !.
kind(_, other).
twice(X, Y) :- own(X, Y).
own(X, X-X).
small(X) :- member(X, [1, 2, 3]), X > 1, !.
never(a).
same(X, X).
cell(next, [X|_], X).
cell(second, [_, X|_], X).
if_any(X) :- X = a -> X = b.
"""
CASES = [
    "key(m(a, b), R)",
    "X = m(a, b), key(X, a), R = X",
    "member(X, [1, [], a]), kind(X, R)",
    "kind(1, other), R = steadfast_or_not",
    "twice(a, R)",
    "member(R, [a, b]), same(R, a)",
    "cell(second, [a, b], R)",
    "cell(_, [a, b], R)",
    "( if_any(a) ; R = none )",
    "member(Y, [a, b]), small(X), R = X-Y",
    "( never(b) -> R = yes ; R = no )",
    "member(R, [a, b, c]), !",
    "member(R, [a, b]), once(member(_, [1, 2]))",
    "member(R, [a, z]), memberchk(R, [a, b, c, d, e, f, g, h])",
    "memberchk(R, [a, b, c, d, e, f, g, h])",
    "member(K, [b, g, z]), memberchk(K-R, [a-1, b-2, b-3, c-4, d-5, e-6, f-7, g-8])",
    "memberchk(x-y-R, [x-z-1, x-_-2, _-_-3])",
    "memberchk(a, []), R = a",
    "maplist(twice, [a, b], R)",
    "maplist(twice, R, [a-a, b-b])",
    "L = [1, 2, 3], foldl([X, A, B]>>(B is A * 10 + X), L, 0, R)",
    "foldl([X, A, [X|A]]>>true, [a, b], [], R)",
    "L = [1, 2], foldl([X, Y, A, [X-Y|A]]>>true, L, [a, b], [], R)",
    "Least = 2, partition([X]>>(X >= Least), [1, 2, 3], A, B), R = A-B",
    "include([X]>>(Y is X * 2, Y > 2), [1, 2, 3], R), Y = later",
    "exclude(never, [a, b], A), convlist(key, [m(1, 2), x], B), R = A-B",
    "maplist([m(K, _), K]>>true, [m(a, 1), m(b, 2)], R)",
    "member(L, [[], [a-1, b-2, a-3]]), findall(V, member(a-V, L), R)",
    "member(L, [[], [1, 2]]), findall(X, ( member(X, L), X > 1 ), R, [end])",
    "findall(X, ( member(X, [1, 2]), ! ), R)",
    "aggregate_all(max(X, Y), ( member(X-Y, [1-a, 3-b, 3-c]), X > 0 ), R)",
    "aggregate_all(count, member(_, [a, b]), R)",
    "aggregate_all(sum(X), member(X, [1, 2]), R)",
    "( aggregate_all(max(X, X), member(X, []), R) -> true ; R = none )",
    "member(L, [[2], [1, 2]]), forall(member(X, L), X > 1), R = L",
    "member(R, [f(1), g(1)]), R \\= f(_)",
    "put_dict([a=1], t{a:0, b:2}, D), put_dict([c=3, b=4], D, R)",
    "( member(R, [1, 2]) *-> true ; R = none )",
]


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    folder = tmp_path_factory.mktemp("optimiser").resolve()
    (folder / "helper.pl").write_text(HELPER)
    clauses = "".join(f"case({number}, R) :- {body}.\n" for number, body in enumerate(CASES))
    header = ":- module(cases, [case/2]).\n:- use_module(helper).\n"
    (folder / "cases.pl").write_text(header + clauses)
    each = f"between(0, {len(CASES) - 1}, N), findall(R, case(N, R), Rs)"
    show = f"use_module(cases), forall(({each}), (print(Rs), nl)), clause(case(0, _), B), print(B)"

    def run(*goals):
        options = [option for goal in goals for option in ("-g", goal)]
        command = [find_swipl(), "-O", "-q", "-f", "none", *options, "-t", "halt"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
        return done.stdout.splitlines()

    return run(show), run(f"use_module('{paths.PROLOG.as_posix()}/optimiser')", show)


@pytest.mark.parametrize("number", range(len(CASES)), ids=CASES)
def test_the_answers_are_the_same(answers, number):
    written, optimised = answers
    assert optimised[number] == written[number]


def test_an_accessor_is_compiled_away(answers):
    written, optimised = answers
    assert "key(" in written[-1]
    assert "key(" not in optimised[-1]
