"""Finds SWI-Prolog, and compiles the grammar to quick-load files in the cache."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

from kemts import cache, paths
from kemts.errors import KemtsError

UNICODE_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
_COMPILE = (
    "use_module(optimiser), set_prolog_flag(qcompile, auto), use_module(bridge), "
    "expand_file_name('services/*.pl', Files), "
    "forall((member(File, Files), file_name_extension(Name, pl, File)), use_module(Name, []))"
)
_MESSAGES = "messages.txt"


def find_swipl() -> str:
    if swipl := shutil.which("swipl"):
        return swipl
    how = {
        "darwin": "brew install swi-prolog",
        "win32": "winget install SWI-Prolog.SWI-Prolog",
    }.get(sys.platform, "sudo apt-get install swi-prolog-nox")
    raise KemtsError(
        f"SWI-Prolog 9 is needed, and there is no swipl on the PATH: run `{how}`, "
        "or see https://www.swi-prolog.org/download/stable"
    )


def compiled_grammar() -> tuple[Path, str]:
    """A copy of prolog/ with a .qlf file beside each source, and what the compiler said of it."""
    swipl = os.path.realpath(find_swipl())
    sources = {
        path.relative_to(paths.PROLOG).as_posix(): path.read_bytes()
        for path in sorted(paths.PROLOG.rglob("[!.]*.pl"))
    }
    release = f"{swipl} {os.stat(swipl).st_mtime_ns}"
    key = cache.fingerprint([release, _COMPILE, *sources, *sources.values()])
    folder = cache.built("grammar", key, lambda draft: _compile(swipl, sources, draft))
    return folder, (folder / _MESSAGES).read_text(encoding="utf-8")


def _compile(swipl: str, sources: dict[str, bytes], folder: Path) -> None:
    for name, content in sources.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    done = subprocess.run(
        [swipl, "-O", "-q", "-f", "none", "--no-packs", "-g", _COMPILE, "-t", "halt"],
        cwd=folder,
        env={**os.environ, "LC_ALL": UNICODE_LOCALE},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        check=False,
    )
    messages = done.stderr.decode("utf-8", "replace").replace(str(folder), str(paths.PROLOG))
    if done.returncode not in (0, 1) or not (folder / "bridge.qlf").exists():
        cause = " ".join(messages.split())[:500] or f"exit status {done.returncode}"
        raise KemtsError(f"{swipl} cannot compile the grammar: {cause}")
    (folder / _MESSAGES).write_text(messages.strip(), encoding="utf-8")
