"""Draws docs/console.svg from the real console, run in an emulated terminal.

pip install pyte && python tools/console_picture.py > docs/console.svg
"""

import os
import sys
import tempfile
from html import escape
from itertools import groupby

import pexpect
import pyte

TYPED = [
    "우리가 어려운 문제를 풀었다.",
    ":tree",
    "아이가 배를 먹었다.",
    ":why 배",
    "나는 시장에서 비파를 샀다.",
    ":add 비파 noun loquat",
]
COLUMNS, ROWS, CELL, LINE, MARGIN = 80, 40, 8.4, 20, 16
COLOURS = {"green": "#7ee29a", "cyan": "#6fc9e8", "brown": "#f2c063", "magenta": "#8d99a5"}
FONTS = "Menlo, Consolas, 'DejaVu Sans Mono', 'Noto Sans Mono CJK KR', monospace"


def played() -> pyte.Screen:
    with tempfile.TemporaryDirectory() as home:
        settings = {"KEMTS_HOME": home, "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
        environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
        console = pexpect.spawn(
            sys.executable,
            ["-m", "kemts"],
            env=environment | settings,
            encoding="utf-8",
            dimensions=(ROWS, COLUMNS),
            timeout=120,
        )
        output = ""
        for line in [*TYPED, None]:
            console.expect_exact("\x1b[?2004h")  # each new prompt turns bracketed paste on
            output += console.before
            console.expect_exact("ko-en>")
            output += console.before + console.after
            if line:
                console.send(line + "\r")
        console.close()
    screen = pyte.Screen(COLUMNS, ROWS)
    # pyte has no faint text, so a colour that the console does not use stands in for it.
    pyte.Stream(screen).feed(output.replace("\x1b[2m", "\x1b[35m"))
    return screen


def row(screen: pyte.Screen, number: int) -> str:
    cells = [(column, screen.buffer[number][column]) for column in range(COLUMNS)]
    inked = [(column, cell) for column, cell in cells if cell.data.strip()]
    spans = []
    for (colour, bold), run in groupby(inked, lambda each: (each[1].fg, each[1].bold)):
        columns, letters = zip(*run, strict=True)
        places = " ".join(f"{MARGIN + column * CELL:.0f}" for column in columns)
        style = f' fill="{COLOURS[colour]}"' if colour in COLOURS else ""
        style += ' font-weight="bold"' * bold
        text = escape("".join(letter.data for letter in letters))
        spans.append(f'<text x="{places}" y="{MARGIN + 14 + number * LINE}"{style}>{text}</text>')
    return "".join(spans)


def main() -> None:
    screen = played()
    rows = [row(screen, number) for number in range(screen.cursor.y + 1)]
    width, height = round(COLUMNS * CELL) + 2 * MARGIN, len(rows) * LINE + 2 * MARGIN
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"')
    print(f' viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="14" fill="#e4e8ec">')
    print("<title>The KEMTS console</title>")
    print('<rect width="100%" height="100%" rx="8" fill="#171b20"/>', *rows, "</svg>", sep="\n")


if __name__ == "__main__":
    main()
