"""Runs every `console` block of the documentation, and compares what it prints with the page.

Each page gets a scratch copy of the repository and one shell, with the programs on PATH. A command
begins with `$ `, and goes on after a backslash or through a here-document. The lines below it are
its standard output and error. `...` stands for any lines, or within a line for any text.
"""

import os
import re
import shutil
from dataclasses import dataclass

import pytest

from programs import BIN, ROOT, run

PAGES = sorted({*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md")})
END = "\x1e"


@dataclass
class Example:
    command: str
    shown: list


def is_unfinished(command):
    here = re.search(r"(?<!<)<<-?\s*['\"]?(\w+)", command)
    return command.endswith("\\") or bool(here and here[1] not in command.splitlines()[1:])


def examples_of(text):
    examples = []
    for indent, block in re.findall(r"^( *)```console\n(.*?)^ *```", text, re.M | re.S):
        lines = [line.removeprefix(indent) for line in block.splitlines()]
        assert lines[0].startswith("$ "), f"a console block begins with a command: {block}"
        for line in lines:
            if examples and is_unfinished(examples[-1].command):
                examples[-1].command += "\n" + line.removeprefix("> ")
            elif line.startswith("$ "):
                examples.append(Example(line[2:], []))
            else:
                examples[-1].shown.append(line.rstrip())
    return examples


def fits(shown, printed):
    pattern = ""
    for line in shown:
        parts = map(re.escape, line.split("..."))
        pattern += r"(?:.*\n)*?" if line.strip() == "..." else ".*".join(parts) + r"\n"
    return re.fullmatch(pattern, "".join(f"{line.rstrip()}\n" for line in printed.splitlines()))


def replay(examples, folder):
    """What each command prints, and its exit status, which the next one still sees as `$?`."""
    script = "exec 2>&1\n"
    for example in examples:
        script += f"{example.command}\nended=$?; printf '{END}%s{END}' $ended; (exit $ended)\n"
    environment = {**os.environ, "PATH": f"{BIN}:/usr/bin:{os.environ['PATH']}"}
    parts = run("bash", "-c", script, cwd=folder, env=environment, status=None).stdout.split(END)
    assert len(parts) == 2 * len(examples) + 1, f"the shell stopped early: {parts[-1]}"
    return list(zip(parts[0::2], map(int, parts[1::2])))


def mismatches(text, folder):
    examples = examples_of(text)
    found = []
    for k, (printed, status) in enumerate(replay(examples, folder)):
        command, shown = examples[k].command, examples[k].shown
        says_why = any(line.strip() != "..." for line in shown)
        shows_status = k + 1 < len(examples) and "$?" in examples[k + 1].command
        if not fits(shown, printed) or (status != 0 and not says_why and not shows_status):
            found.append(f"$ {command}\n{printed[:3000]}(exit status {status})")
    return found


def page_name(page):
    return str(page.relative_to(ROOT))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```console" in page.read_text("utf-8")], ids=page_name
)
def test_the_commands_print_what_the_page_shows(page, tmp_path):
    def unwanted(folder, names):
        return [n for n in names if n == ".git" or os.path.exists(f"{folder}/{n}/CMakeCache.txt")]

    copy = shutil.copytree(ROOT, tmp_path / "gbcert", ignore=unwanted)
    (copy / "build").mkdir(exist_ok=True)
    (copy / "build" / "bin").symlink_to(BIN)
    found = mismatches(page.read_text("utf-8"), copy)
    if found:
        pytest.fail("\n\n".join(["These print something else:", *found]), pytrace=False)


@pytest.mark.parametrize(
    "block, count",
    [
        ("$ seq 4\n1\n...\n4", 0),
        ("$ echo took 3 s\ntook ... s", 0),
        ("$ cat <<'END' | \\\n  rev\n$ ab\nEND\nba $", 0),
        ("$ false\n$ echo $?\n1", 0),
        ("$ seq 4\n1\n...\n3", 1),
        ("$ echo 1 >&2", 1),
        ("$ no-such-program\n...", 1),
    ],
)
def test_a_page_that_shows_something_else_is_noticed(block, count, tmp_path):
    assert len(mismatches(f"```console\n{block}\n```", tmp_path)) == count
