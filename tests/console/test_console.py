"""The console, as a user meets it."""

import random

import pytest

from kemts.console.commands import COMMANDS

READ = "나는 책을 읽었다."
UNKNOWN = "나는 뷁쉛을 샀다."


def test_an_added_word_is_used_at_once_and_after_a_restart(terminal):
    console = terminal("console")
    assert "! unknown: 뷁쉛" in console.enter(UNKNOWN)
    assert "\x1b[33m" in console.raw
    after = console.enter(":add 뷁쉛 noun widget")
    assert "I bought a widget." in after and "unknown" not in after
    assert console.leave() == 0

    console = terminal()  # a bare `kemts`
    assert "I bought a widget." in console.enter("\x1b[A\x1b[A")  # recalled from the history
    assert "(yours)" in console.enter(":why widget")
    assert "! unknown: 뷁쉛" in console.enter(":remove 뷁쉛")
    assert console.leave(":quit\r") == 0


def test_another_process_s_entry_is_used_by_the_next_sentence(terminal, kemts_process):
    console = terminal("console")
    assert "unknown" in console.enter(UNKNOWN)
    for english in ("widget", "gadget"):  # the first creates the user's dictionary
        kemts_process("lexicon", "remove", "뷁쉛")
        assert kemts_process("lexicon", "add", "뷁쉛", "noun", english).returncode == 0
        assert english in console.enter(UNKNOWN)


def test_keys(terminal):
    console = terminal("console")
    assert "I read" not in console.press(READ + "\x03")
    assert "translate a sentence first" in console.enter(":tree")
    pasted = console.enter(f"\x1b[200~{READ}\n:deep\n비가 온다.\x1b[201~")
    assert pasted.index("I read") < pasted.index("object: 책") < pasted.index("rain")
    console.enter(UNKNOWN)
    console.press(":wh\t", until="whynot")
    console.press("\x03")
    console.press(":why 뷁\t", until="쉛")
    assert ":add 뷁쉛 noun" in console.enter("")
    assert "no Korean" in console.enter("help")
    assert console.leave() == 0


def test_a_pipe_gets_translations_and_no_colour(kemts_process):
    done = kemts_process("console", stdin=f"{READ}\n\n:tree\n", FORCE_COLOR="1", LC_ALL="C")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("I read a book.\nsentence\n") and "\x1b" not in done.stdout


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        (":morph", "책/NNG + 을/JKO"),
        (":tree", "└─ object: np 책을"),
        (":deep", "├─ subject: 나"),
        (":frame", ":pred {p 읽다"),
        (":trace", "나는 책을 ┃ [clause 읽었다.] [sentence]\n      clause: "),
        (":align", "읽었다."),
        (":explain", "3. Deep structure"),
        (":why 읽다", "placed by  main_phrase"),
        (":why 책을", "책을 → book"),
        (":why book", "책을 → book"),
        (":why 2", "책을 → book"),
        (":why a", "No source word gave"),
        (":whynot subject", "subject fails at case(next, 가)\n        next is 책을"),
        (":show 책", "책\tnoun\tbook"),
        (":pair", "The pair is ko-en"),
        (":pair ko-ko", "The pair is ko-ko"),
        (":ls", "entry/5"),
        (":query class(fruit, X)", "class(fruit,"),
    ],
)
def test_commands(piped, command, shown):
    status, out, err = piped(READ, command)
    assert (status, err) == (0, "")
    assert shown in out.removeprefix("I read a book.\n")


def test_help_lists_every_command(piped):
    out = piped(":help")[1]
    assert all(f"  :{name} " in out for name in COMMANDS)


def test_why_shows_the_senses_that_lost(piped):
    out = piped("아이가 배를 먹었다.", ":why 배")[1]
    assert "● pear" in out and "○ ship" in out and "because" in out


def test_context_carries_until_it_is_reset(piped):
    lines = ["그녀는 학교에 갔다.", "책을 읽었다.", ":again", ":reset", "책을 읽었다."]
    _, carried, again, _, alone = piped(*lines)[1].splitlines()
    assert carried == again and carried.startswith("She ") and not alone.startswith("She ")


def test_a_recovered_parse_is_marked(piped, tmp_path):
    (tmp_path / "r.pl").write_text(
        'recovery(rescue, clause, "", example(""), if([case(next, obj)]),'
        " then([create(np, object), attach(head)]))."
    )
    out = piped(READ, options=["--rules", "r.pl"])[1]
    assert "! not parsed: the recovery rule rescue placed 책을" in out


def test_dprolog_commands(piped):
    lines = [":add srel(a,b)", "add(srel(c, b)).", "remove(srel(a,b)).", ":export srel -o s.pl"]
    lines += [":remove srel", ":import s.pl", "listall(srel)."]
    status, out, _ = piped(*lines)
    assert (status, out.count("srel("), out.splitlines()[-1]) == (0, 1, "srel(c,b).")


def test_save_keeps_the_corrected_translation_and_no_file_is_lost(piped, tmp_path):
    (tmp_path / "old.tsv").write_text("mine")
    lines = [UNKNOWN, ":add 뷁쉛 noun baker's widget", ":save a.tsv", READ, ":save a.tsv"]
    status, _, err = piped(*lines, ":save a.html", ":save old.tsv")
    rows = [row.split("\t") for row in (tmp_path / "a.tsv").read_text("utf-8").splitlines()]
    assert [row[0] for row in rows] == [UNKNOWN, READ] and "baker's widget" in rows[0][1]
    assert (tmp_path / "a.html").read_text("utf-8").count("<article>") == 2
    assert (status, (tmp_path / "old.tsv").read_text()) == (2, "mine") and "--force" in err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (":tre", "did you mean :tree?"),
        (":why", "write :why WORD"),
        (":tree now", "write :tree"),
        (":why 코끼리", "not in the last sentence"),
        (":whynot objet", "there is object"),
        (":add 뷁쉛", "give its part of speech"),
        (":add 뷁쉛 thing widget", "unknown part of speech"),
        (":add srel(a,", "syntax error"),
        (":import -", "name a file"),
        (":pair ko-xx", "cannot translate ko to xx"),
        (":rules missing.pl", "cannot read"),
        (":save missing/a.tsv", "cannot write"),
    ],
)
def test_a_refused_line_is_explained_and_the_console_goes_on(piped, line, cause):
    status, out, err = piped(READ, line, ":again")
    assert (status, out) == (2, "I read a book.\n" * 2)
    assert cause in err


def test_no_input_meets_a_bug(piped):
    pieces = [READ, "뷁", "(", "'", '"', "\\", "[/b]", "%s", "ที่นี่", "\x1b[2J", "😀", "-h", "3개", ""]
    commands = [f":{name}" for name in COMMANDS if name != "quit"] + [":", "", "", "", ""]
    chance = random.Random(6)
    lines = [
        " ".join([command, *chance.choices(pieces, k=count)])
        for count in (0, 1, 2, 0, 1, 3, 0)
        for command in chance.sample(commands, len(commands))
    ]
    _, out, err = piped(*(line for line in lines if line != ":export"), ":reset", READ)
    assert "could not be done" not in err and "no answer" not in err
    assert out.endswith("I read a book.\n")
