"""Seeded scripts, odd corners included, are run in the real systems. Each is either read as the
problem that reaches its first request for a basis there, or refused."""

import json
import random
import re
from fractions import Fraction

import pytest

import macaulay2_grammar
import singular_grammar
from grammar import sample
from programs import gbcert
from random_ideals import SCALE

REFUSED = "refused"


def name(spelling):
    """x(1)(2), x_(1,2) and x_1_2 are the same variable."""
    return "_".join(re.findall(r"[^\W_]+'*", spelling))


def split(text):
    """At the commas that no bracket encloses."""
    return re.split(r",(?![^()]*\))", text)


def terms(polynomial, p):
    """In the order printed, so that comparing them compares the monomial orders too."""
    found = []
    for sign, term in re.findall(r"([+-]?)([^+-]+)", polynomial):
        coefficient, powers = Fraction(f"{sign}1"), {}
        for factor in term.split("*"):
            base, _, exponent = factor.partition("^")
            if base[0] in "(0123456789":
                coefficient *= Fraction(base.strip("()"))
            else:
                powers[name(base)] = int(exponent or 1)
        found.append((coefficient % p if p else coefficient, sorted(powers.items())))
    return found


def problem(characteristic, variables, basis):
    p = int(characteristic) if characteristic.isdigit() else None
    if p is None:
        return REFUSED
    return p, list(map(name, variables)), sorted(terms(g, p) for g in basis if g not in ("", "0"))


def fails_in_problem(language, script):
    """Whether a failure in the system can lie only in the ring or a generator. A statement that the
    problem does not depend on is passed over, even if it is faulty."""
    if len(script.oddities) != 1 or script.oddities[0] in language.TOLERATED:
        return False
    rules = ["field", "order", "weight", "c", "term", "plus"]
    return any(script.oddities[0] in language.RULES[rule].odd for rule in rules)


def theirs(report):
    if not report:
        return REFUSED
    characteristic, variables, basis = report.split("|")
    return problem(characteristic, split(variables), split(basis))


def ours(path):
    done = gbcert("solve", path, "--to", "json", status=None)
    assert done.returncode in (0, 2), (path.read_text(), done.stderr)
    if done.returncode == 2:
        return REFUSED
    answer = json.loads(done.stdout)
    if "parameters" in answer or "minpoly" in answer or "the generator of GF" in done.stderr:
        return REFUSED  # As `problem` takes the system's; test_field_scripts.py has these fields.
    return problem(str(answer["characteristic"]), answer["variables"], answer["basis"])


def compare(language, folder, seed):
    """Yields each script with what its system, and what gbcert, makes of it."""
    scripts = sample(language, random.Random(seed))
    reports = language.reports(folder, scripts)
    assert len(reports) == len(scripts)
    for k, (script, report) in enumerate(zip(scripts, reports)):
        path = folder / f"{k}.{language.SUFFIX}"
        path.write_text(script.text)
        if report is not None or not script.oddities or fails_in_problem(language, script):
            yield script, theirs(report), ours(path)


@pytest.mark.parametrize("language", [singular_grammar, macaulay2_grammar], ids=lambda m: m.SUFFIX)
@pytest.mark.parametrize("seed", range(SCALE))
def test_a_script_is_read_as_its_system_reads_it_or_refused(folder, language, seed):
    odd_ones_read = []
    for script, expected, found in compare(language, folder, seed):
        if not script.oddities:
            assert found == expected != REFUSED, script.text
        assert found in (expected, REFUSED), f"{script.oddities}\n{script.text}"
        if script.oddities and expected != REFUSED:
            odd_ones_read.append(found != REFUSED)
    assert sum(odd_ones_read) > len(odd_ones_read) / 4
