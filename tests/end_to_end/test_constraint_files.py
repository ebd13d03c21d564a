"""What gbcert decide reads of SMT-LIB and .anf files, and what it refuses."""

import pytest

from programs import gbcert, gbcheck
from random_constraints import BLS

HEAD = """(set-logic QF_FF) (define-sort F () (_ FiniteField 7))
(declare-const x F) (declare-fun y () F)
"""


def printed(text, *options):
    return gbcert("decide", "-", "--check", *options, stdin=text).stdout


def refusal(text, *options, status=2):
    done = gbcert("decide", "-", *options, stdin=text, status=status)
    assert done.stdout == ("unknown\n" if status == 3 else "")
    return done.stderr


@pytest.mark.parametrize(
    "commands, start",
    [
        ("(assert (= x (ff.bitsum #f1m7 #f0m7 #f1m7)))", "sat\nx = 5\n"),
        ("(assert (= x (ff.neg (as ff-10 (_ FiniteField 7)))))", "sat\nx = 3\n"),
        ("(define-fun two () F (as ff2 F)) (assert (= x y two))", "sat\nx = 2\ny = 2\n"),
        ("(assert (= x #f1m7)) (assert (let ((x y) (y x)) (distinct x y)))", "sat\nx = 1\n"),
        ("(assert (and (let ((x y)) (= x #f1m7)) (= x #f2m7)))", "sat\nx = 2\ny = 1\n"),
        ("(assert (! (= x y) :named same)) (assert (not same))", "unsat"),
        ("(assert (distinct x y x))", "unsat"),
        ("(assert false)", "unsat"),
        ("(assert (not false)) (check-sat) (get-model) (exit)", "sat"),
        ("; (assert false)\n(set-info :source |(assert false)|)", "sat"),
        ('(echo """)(assert false")', "sat"),
        ("(set-info :status unsat) (check-sat)", "sat"),
    ],
)
def test_what_smtlib_means(commands, start):
    assert printed(HEAD + commands).startswith(start)


def test_symbols_stay_apart_whatever_their_names():
    names = ["|a b|", "a.b", "a_b", "_inverse1", "|7|", "||", "|é\"|"]
    text = HEAD + "".join(f"(declare-const {name} F)" for name in names)
    lines = printed(f"{text}(assert (distinct {' '.join(names)}))").splitlines()[3:]
    assert [line[:-4] for line in lines] == [name.strip("|") for name in names]
    assert sorted(line[-1] for line in lines) == list("0123456")


@pytest.mark.parametrize(
    "commands, words",
    [
        *(
            (f"(assert ({name} (= x y) (= x y)))", f"3:10: '{name}' is not supported")
            for name in ("or", "xor", "=>", "ite", "forall", "exists")
        ),
        ("(assert (not (and (= x y) (= y x))))", "3:15: 'not' of this 'and'"),
        ("(assert (not (= x y y)))", "3:15: 'not' of this '='"),
        ("(assert (not (distinct x y y)))", "3:15: 'not' of this 'distinct'"),
        ("(assert (= (= x y) (= y x)))", "3:10: '=' is not supported on Boolean"),
        ("(declare-const b Bool)", "3:16: a variable of sort 'Bool'"),
        ("(declare-const n Int)", "3:18: expected a sort"),
        ("(declare-const z (_ FiniteField 7 2))", "3:35: expected ')', since only fields of prime"),
        ("(declare-fun f (F) F)", "3:14: 'declare-fun' with parameters"),
        ("(declare-const x F)", "3:16: 'x' is already declared"),
        ("(assert (= x (ff.div x y)))", "3:15: the operator 'ff.div'"),
        ("(assert (= x (ff.neg x y)))", "3:15: 'ff.neg' takes one"),
        ("(assert (= x #f1m5))", "3:14: this is a second field"),
        ("(assert (= x 1))", "3:14: expected a term"),
        ("(assert (= x z))", "3:14: 'z' is not declared"),
        ("(assert (let ((z x) (z y)) (= z x)))", "3:22: 'z' is bound twice"),
        ("(assert (and (let ((z x)) true) (= z x)))", "3:36: 'z' is not declared"),
        ("(assert x)", "3:2: an assertion is Boolean"),
        ("(assert (= x y)", "expected ')' but found the end of the file"),
        ("(set-info :a b (assert false))", "3:17: a ')' is missing"),
        ("(set-info :a |b) (assert false)", "3:14: this | is never closed"),
        ("(push 1)", "3:2: the command 'push'"),
        ("(check-sat) (assert false)", "3:14: 'assert' comes after (check-sat)"),
        ("(exit) (assert false)", "3:9: 'assert' comes after (exit)"),
    ],
)
def test_what_is_refused_in_smtlib(commands, words):
    assert words in refusal(HEAD + commands)


@pytest.mark.parametrize(
    "text, words",
    [
        (HEAD.replace("7", "9"), "1:52: the characteristic is not a prime"),
        (HEAD.replace("7", "0"), "1:52: the order of a field is a prime"),
        ("(set-logic QF_FF) (check-sat)", "names no finite field"),
        ("x\n0\nx^2-2", "over Q"),
        ("ring r = (7,t),(x),dp; ideal i = x-t;", "parameters"),
        ("ring r = (7,a),(x),dp; minpoly = a2+1; ideal i = x2+1;", "extension"),
    ],
)
def test_only_prime_fields(text, words):
    assert words in refusal(text)


def test_no_option_changes_the_field_of_such_a_file():
    assert "no option changes them" in refusal(HEAD, "--char", 5)


def chain(step, depth, last, prime=BLS):
    lets = "".join(f"(let ((t {step}))" for _ in range(depth))
    return HEAD.replace("7", str(prime)) + f"(assert (let ((t x)) {lets} {last}{')' * depth}))"


def test_let_nests_deeply():
    text = chain("(ff.add t (as ff1 F))", 50000, "(and (= x (as ff0 F)) (= y t))")
    assert printed(text) == "sat\nx = 0\ny = 50000\n"
    assert printed(HEAD + f"(assert {'(not ' * 100001}(= x x){')' * 100001})") == "unsat\n"


@pytest.mark.parametrize(
    "step, rule",
    [
        ("(ff.add t t)", lambda t: 2 * t),
        ("(ff.mul t t)", lambda t: t * t),
        ("(ff.add (ff.mul t t t) t x)", lambda t: t**3 + t + 3),
    ],
)
def test_shared_terms_do_not_blow_up(step, rule):
    value = 3
    for _ in range(300):
        value = rule(value) % BLS
    from_three = chain(step, 300, "(and (= x (as ff3 F)) (= y t))")
    assert printed(from_three) == f"sat\nx = 3\ny = {value}\n"
    assert printed(f"{from_three}(assert (distinct y (as ff{value} F)))") == "unsat\n"


def test_shared_formulas_do_not_blow_up():
    lets = "(let ((a (and a a))) " * 200
    assert printed(HEAD + f"(assert (let ((a (distinct x x))) {lets} a{')' * 202}") == "unsat\n"


def test_too_many_disequations_are_refused():
    assert "more than 4096" in refusal(HEAD + f"(assert (distinct {'x ' * 100000}))", status=3)


def test_what_an_anf_file_means(folder):
    (folder / "ONE.ANF").write_text("c a comment\nx1 + 1")
    assert gbcert("decide", "ONE.ANF", "--check").stdout == "sat\nx1 = 1\n"
    text = "c x(9)\r\nx(10)*x2 + 1\r\n\r\n X0 + x(2)*x(2) + 1 + 0\r\nc UNSAT : false\r\n"
    assert printed(text, "--from", "anf") == "sat\nx0 = 0\nx2 = 1\nx10 = 1\n"
    assert printed("c because it is UNSAT\n1\n", "--from", "anf") == "unsat\n"
    assert printed("c nothing is left\n", "--from", "anf") == "sat\n"


@pytest.mark.parametrize(
    "line, words",
    [
        ("x1 x2", "2:4: expected '+', '*' or the end"),
        ("x1 + 10", "2:7: expected '+'"),
        ("x1 +", "2:5: expected a variable"),
        ("x(1 + x2)", "2:5: expected ')'"),
        ("(x1 + x2)*x3", "2:1: expected a variable"),
        ("x1 + x", "2:7: expected an index"),
        ("x1 + x2, x3", "2:8: expected '+'"),
        ("c a\rx1", "carriage return"),
    ],
)
def test_what_is_refused_in_an_anf_file(line, words):
    assert words in refusal(f"x1\n{line}\n", "--from", "anf")


@pytest.mark.parametrize("text", ["x*y = 1\nx, y != 0", "x^2 = 4, x != 0, 1", "[x != 0, -1]"])
def test_a_relation_is_not_shared_between_items(text):
    assert "!=" in refusal(text, "--char", "7", "--vars", "x,y")


def test_items_beside_a_disequation_that_are_beyond_doubt():
    text = "x\ny != 0, y - 3, x - y != 0"
    assert printed(text, "--char", "7", "--vars", "x,y") == "sat\nx = 0\ny = 3\n"


def test_names_that_decoding_would_merge_are_refused():
    assert "line break" in refusal(HEAD + "(assert (let ((|a\r\nb| x)) true))")


def test_boolean_equations_are_not_taken_for_rational_ones(folder):
    (folder / "t.anf").write_text("x1 + x2\nx1 + x2 + 1 + 1\n")
    assert "gbcert decide" in gbcert("solve", "t.anf", status=2).stderr
    assert gbcert("solve", "t.anf", "--char", "2").stdout == "x1+x2\n"
    gbcert("solve", "t.anf", "--from", "plain", "-c", "unit.json")
    gbcheck("unit.json", "--input", "t.anf", status=2)
