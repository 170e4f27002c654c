"""`kemts debug`, and a user's own rules."""

import os
import shutil
import subprocess
import sys

import pytest

import kemts
from kemts import paths

READ = "나는 책을 읽었다."
FRUIT = "나는 사과 포도를 샀다."
FRUIT_RULES = paths.PROLOG.parent / "examples" / "fruit-lists.pl"


def rule(conditions="bare(next)", actions="drop, attach", partition="np", name="mine"):
    return (
        f'rule({name}, {partition}, "Why.", example("…"), if([{conditions}]), then([{actions}])).\n'
    )


def test_stepping_breaking_editing_and_tracing(terminal, tmp_path):
    file = tmp_path / "mine.pl"
    text = FRUIT_RULES.read_text("utf-8")
    file.write_text(text.replace("class(next, fruit)", "class(next, ship)"), "utf-8")
    os.utime(file, (1, 1))
    prolog = terminal("debug", "--rules", file)
    assert "trace_parse(Text)" in prolog.greeting

    assert "sentence: main_phrase will fire next" in prolog.enter(f'debug_parse("{FRUIT}").')
    assert "포도를 ┃ [clause 샀다.] [sentence]" in prolog.enter("step.")
    stopped = prolog.enter("break_on(compound), go.")
    assert "np: compound will fire next (break)" in stopped and "compound →" not in stopped
    why = prolog.enter("why_not(fruit_list).")
    assert "fails at class(next, ship)" in why and "class fruit" in why
    assert "compound → 사과 joins 포도를" in prolog.enter("step.")

    file.write_text(text, "utf-8")
    assert "ERROR" not in prolog.enter("make.")
    assert "np: fruit_list will fire next" in prolog.enter("back.")
    assert "conjunct: np 사과" in prolog.enter("go.")
    assert " and " in prolog.enter(f'english_of("{FRUIT}", English).')

    prolog.enter("spy(korean_conditions:case/2).")
    assert "Call:" in prolog.enter(f'tree_of("{READ}", Tree).', until=r"case\(<책을>, .* \? ")
    assert "Tree = <sentence root>" in prolog.press("n")
    assert "words_of(" in prolog.enter(f'trace, words_of("{READ}", _).', until=r" \? ")
    prolog.press("n")
    assert prolog.leave("halt.\r") == 0


def test_a_goal_prints_the_steps_that_the_translator_takes(kemts_process):
    phases = "words_of(S, W), terminals_of(W, T), tree_of(T, R), frame_of(R, F), phrase_of(F, P)"
    goal = f'S = "{READ}", trace_parse(S), {phases}, english_of(P, E), maplist(show, [W,T,R,F,P,E])'
    done = kemts_process("debug", "-g", goal, LC_ALL="C")
    fired = [line.split()[1] for line in done.stdout.splitlines() if " → " in line]
    result = kemts.Translator().explain(READ)
    assert (done.returncode, done.stderr, fired) == (0, "", result["rules"])
    assert done.stdout.endswith(result["translation"] + "\n")


def test_make_reloads_one_of_the_grammar_s_own_files(tmp_path):
    for folder in ("prolog", "kemts"):
        shutil.copytree(paths.PROLOG.parent / folder, tmp_path / folder)
    file = tmp_path / "prolog" / "korean" / "rules" / "clause.pl"
    edited = file.read_text("utf-8").replace("rule(object,", "rule(renamed,")
    (tmp_path / "edited.pl").write_text(edited, "utf-8")
    os.utime(file, (1, 1))
    goal = f"copy_file('edited.pl', '{file}'), make, trace_parse(\"그것을 어제 읽었다.\")"
    done = subprocess.run(
        [sys.executable, "-m", "kemts", "debug", "-g", goal],
        cwd=tmp_path,
        env={**os.environ, "KEMTS_DICTIONARIES": str(paths.dictionaries())},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert "clause: renamed → 그것을" in done.stdout, done.stderr


def test_rules_belong_to_their_translator(tmp_path):
    file = shutil.copy(FRUIT_RULES, tmp_path / "과일 it's.pl")
    plain, own = kemts.Translator(), kemts.Translator(rules=[file])
    for _ in range(2):
        assert "fruit_list" in own.explain(FRUIT)["rules"]
        assert "fruit_list" not in plain.explain(FRUIT)["rules"]
    file.write_text("% none now\n")
    assert own.translate(FRUIT) == plain.translate(FRUIT)
    file.write_text("rule(")
    with pytest.raises(kemts.KemtsError, match="pl:1: Syntax error"):
        own.translate(FRUIT)
    shutil.copy(FRUIT_RULES, file)
    assert " and " in own.translate(FRUIT)


def test_workers_use_the_rules():
    translator = kemts.Translator(rules=[FRUIT_RULES], jobs=2)
    wanted = kemts.Translator(rules=[FRUIT_RULES]).translate(FRUIT)
    assert list(translator.translate_lines([FRUIT] * 20)) == [wanted] * 20


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rule("bare(next"), "Syntax error"),
        (rule("bore(next)"), "mine has an unknown condition: bore(next)"),
        (rule("bare(nxt)"), "unknown node: nxt"),
        (rule(actions="pop"), "unknown action: pop"),
        (rule(actions="attach(objet)"), "unknown role: objet"),
        (rule(actions="create(Type, Type)"), "no condition binds"),
        (rule(partition="noun"), "unknown partition: noun"),
        (rule(name="first"), "already has a rule named first"),
        (rule().replace("rule", "rul"), "A rule is rule(Name"),
        (":- module(mine, []).", "no module header"),
        (rule("case(next, obj)", "create(np, object)", "clause"), "mine loops"),
        (rule("forever(next)"), "mine loops: one of its conditions never ends"),
        (rule("adjacent(next, curent)"), "mine raised type_error"),
        (rule("", "drop", "sentence"), "mine fired where its actions cannot be done"),
    ],
)
def test_a_faulty_rule_is_named_with_its_file_and_line(kemts_command, tmp_path, text, cause):
    file = tmp_path / "mine.pl"
    file.write_text(f"forever(X) :- forever(X).\n{rule('fail', name='first')}{text}", "utf-8")
    status, out, err = kemts_command("translate", "--rules", file, "-t", READ)
    assert (status, out) == (2, "")
    assert err.startswith(f"kemts: {file}:3: ") and cause in err


def test_the_debugger_reports_a_faulty_rule(kemts_process, tmp_path):
    (tmp_path / "mine.pl").write_text("\n" + rule("bore(next)"), "utf-8")
    done = kemts_process("debug", "--rules", tmp_path / "mine.pl", "-g", "true")
    assert done.returncode == 2 and "mine.pl:2:" in done.stderr
