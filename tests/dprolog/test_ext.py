"""ext/1 in a stock swipl, over a real pipe."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from dprolog.server import Responder
from dprolog.swipl import prolog_folder, run_swipl
from dprolog.terms import Compound

PROGRAM = """
srel(X, Y) :- ext(srel(X, Y)).
first(X) :- srel(X, _), !.
path(X, Z) :- srel(X, Y), srel(Y, Z).
show(Template, Goal) :- findall(Template, Goal, All), print(All), nl.
"""


class Counting(Responder):
    queries = 0

    def answer(self, request):
        self.queries += request.startswith("query")
        return super().answer(request)


@pytest.fixture
def program(store, tmp_path):
    store.add_all(["srel(a,b)", "srel(b,c)", "srel(b,우리)", "srel(d,d)"])
    (tmp_path / "규칙.pl").write_text(PROGRAM)
    return tmp_path / "규칙.pl"


def test_backtracking_cuts_and_nesting_under_the_c_locale(dprolog, program):
    goal = """show(X, first(X)), show(X-Z, path(X, Z)), show(X, srel(X, X)), show(X, srel(X, 우리)),
              show(Y, (dif(Y, c), srel(b, Y))), show(X, srel(z, X))"""
    assert dprolog.process("prolog", program, "-g", goal, env=os.environ | {"LC_ALL": "C"}) == (
        0,
        "[a]\n[a-c,a-우리,d-d]\n[d]\n[b]\n[우리]\n[]\n",
        "",
    )


def test_the_commands_are_goals(dprolog, program):
    goal = """\\+ srel(e, _), add(srel(e, "f")), srel(e, "f"), remove(srel(a, b)), \\+ srel(a, _),
              listall(srel), ls, remove(srel), \\+ srel(_, _), \\+ remove(srel)"""
    status, output, _ = dprolog.process("prolog", program, "-g", goal)
    assert status == 0
    assert output.split()[:6] == [
        *["srel(b,c).", "srel(b,우리).", "srel(d,d).", 'srel(e,"f").'],
        *["srel/2", "4"],
    ]


@pytest.mark.parametrize(
    ("goal", "status", "message"),
    [("ext(p(_))", 1, "failed"), ("add(p(_))", 2, "not ground"), ("ext(_)", 2, "instantiated")],
)
def test_exit_status(dprolog, goal, status, message):
    found, _, error = dprolog.process("prolog", "-g", goal)
    assert (found, message in error) == (status, True)


def test_the_top_level_reads_standard_input(dprolog, program):
    assert "X = a" in dprolog.process("prolog", program, input="first(X).\n")[1]


def test_generated_terms_cross_the_pipe_both_ways(store, generated):
    store.add_all(Compound("p", pair) for pair in enumerate(generated[:600]))
    goal = "forall(ext(p(N, T)), (ext(p(M, T)), M == N)), aggregate_all(count, ext(p(_, _)), 600)"
    assert run_swipl(Responder(store), goal=goal) == 0


def test_a_large_answer_set_with_calls_inside_it(store):
    store.add_all(Compound("p", (n, "x" * 40)) for n in range(30_000))
    goal = """findall(N, (ext(p(N, _)), (N mod 1000 =:= 0 -> ext(p(N, _)) ; true)), All),
              numlist(0, 29999, All)"""
    assert run_swipl(Responder(store), goal=goal) == 0


def test_answers_are_cached_until_the_store_changes(store, program):
    responder = Counting(store, {("change", 0): lambda: ["change"] * store.add("srel(z,z)")})
    goal = """forall(between(1, 5, _), (srel(a, b), \\+ srel(z, _), ext_refresh)),
              ext_uncached(change), ext_refresh, srel(z, _)"""
    assert run_swipl(responder, [program], goal) == 0
    assert responder.queries == 4


def test_a_full_cache_starts_again_and_spares_running_goals(store, program):
    responder = Counting(store)
    goal = """set_prolog_flag(ext_cache_size, 1000), once(srel(b, _)),
              findall(Y, (srel(b, Y), forall(between(1, 50, N), \\+ srel(N, _))), [c, 우리])"""
    assert run_swipl(responder, [program], goal) == 0
    assert responder.queries > 51


def test_an_interrupted_request_does_not_confuse_the_next(store, program):
    goal = """forall(between(1, 120, Limit),
                     (   add(n(Limit)),
                         call_with_inference_limit(findall(Y, srel(b, Y), _), Limit, _),
                         findall(Y, srel(b, Y), [c, 우리]),
                         srel(a, b)
                     ))"""
    assert run_swipl(Responder(store), [program], goal) == 0


def test_threads_share_the_pipe(store, program):
    goal = "concurrent_forall(between(1, 200, N), (\\+ srel(N, _), path(a, c)), [threads(4)])"
    assert run_swipl(Responder(store), [program], goal) == 0


def test_computed_relations_and_their_errors(store):
    computed = {("half", 2): lambda n, _: [Compound("half", (n, n // 2))]}
    goal = """ext(half(8, 4)), \\+ ext(half(8, 5)),
              catch((ext(half(a, _)), fail), error(dprolog(internal, _), _), true)"""
    assert run_swipl(Responder(store, computed), goal=goal) == 0


def test_another_carrier(store):
    goal = """assertz(canned("query p(_)", "ok(v,[p(1),p(2)])")), use_carrier(canned),
              findall(X, ext(p(X)), [1, 2]),
              catch((ext(q(_)), fail), error(dprolog(connection, _), _), true)"""
    assert run_swipl(Responder(store), goal=goal) == 0


def test_a_goal_raises_when_the_other_end_has_died(dprolog, program):
    goal = """srel(a, b), writeln(ready), flush_output, read(_),
              forall(between(1, 2, _),
                     catch(srel(a, b), error(dprolog(Kind, _), _), writeln(Kind)))"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([*dprolog.line, "prolog", program, "-g", goal], **pipes) as server:
        assert server.stdout.readline() == "ready\n"
        server.kill()
        server.wait()
        assert server.communicate("go.\n")[0].count("connection") == 2


def test_an_open_prolog_sees_what_another_process_adds(dprolog, store, program):
    goal = "\\+ srel(z, _), writeln(ready), flush_output, read(_), srel(z, _)"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([*dprolog.line, "prolog", program, "-g", goal], **pipes) as process:
        assert process.stdout.readline() == "ready\n"
        store.add("srel(z,z)")
        process.communicate("go.\n")
    assert process.returncode == 0


def test_a_plain_swipl_starts_its_own_server(store, program):
    goal = f"set_prolog_flag(dprolog_db, '{store.path}'), ext(srel(a, X)), print(X)"
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["swipl", "-g", goal, "-t", "halt", prolog_folder() / "ext.pl"],
        env=os.environ | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert (done.stdout, done.stderr) == ("b", "")
