"""The help, the man pages and the completions know the same commands and options."""

import os
import re

import pytest

from programs import BIN, ROOT, run

COMMANDS = "solve audit member reduce syzygies info roots decide expand convert report".split()
PACKAGING = ROOT / "packaging"
SHELLS = {
    "bash": 'source "$1.bash"; read -ra COMP_WORDS <<<"$2_"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1));'
    'COMP_WORDS[-1]=${COMP_WORDS[-1]%_}; _gbcert; echo "${COMPREPLY[@]}"',
    # zsh completes only on a terminal, so its two ways to answer are stood in for.
    "zsh": "compadd() { shift; echo $@ }; _files() {}; words=(${(s: :)2}); CURRENT=$#words;"
    "() { source $1.zsh } $1",
    "fish": "source $argv[2].fish; complete -C $argv[3] | cut -f1",
}
NEWER_HELP = """OPTIONS:
  -o,     --output FILE       Write the basis here, and see also
                              --wrapped
          --to plain|json     Write the basis as a file that this system loads

SUBCOMMANDS:
  solve                       Compute the reduced basis
"""


def completions(shell, typed, folder):
    environment = {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}"}
    arguments = [SHELLS[shell], shell, PACKAGING / "completions" / "gbcert", typed]
    return run(shell, "-c", *arguments, env=environment).stdout.split()


@pytest.mark.parametrize("words", [["gbcheck"], *(["gbcert", name] for name in COMMANDS)], ids=str)
def test_help_has_examples_and_the_man_page_has_every_option(words):
    text = run(BIN / words[0], *words[1:], "--help").stdout
    assert f"Examples:\n  {' '.join(words)} " in text
    page = (PACKAGING / "man" / f"{words[0]}.1").read_text().replace("\\-", "-")
    options = re.findall(r"^ {2,12}(?:-\w, *)*(--[a-z-]+)", text, re.M)
    assert len(options) > 5 and {*options, words[-1]} <= set(re.findall(r"[a-z-]+", page))


@pytest.mark.parametrize("shell", SHELLS)
@pytest.mark.parametrize(
    "typed, offered",
    [
        ("gbcert so", "solve"),
        ("gbcert member --ra", "--radical"),
        ("gbcheck --sk", "--skip-buchberger"),
    ],
)
def test_completions(shell, typed, offered):
    assert offered in completions(shell, typed, BIN)


@pytest.mark.parametrize("shell", SHELLS)
def test_completions_read_the_layout_of_newer_cli11(shell, tmp_path):
    (tmp_path / "gbcert").write_text(f"#!/bin/sh\ncat <<END\n{NEWER_HELP}END\n")
    (tmp_path / "gbcert").chmod(0o755)
    assert "solve" in completions(shell, "gbcert so", tmp_path)
    assert set(completions(shell, "gbcert solve --", tmp_path)) == {"--output", "--to"}
