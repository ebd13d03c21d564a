"""The commands over extensions and fields of rational functions."""

import json
import re

import jsonschema
import pytest

from programs import DATA, ROOT, gbcert, gbcheck

pytestmark = pytest.mark.usefixtures("folder")

CASES = sorted((DATA / "fields").glob("*.sing"))
TANGENT = DATA / "fields" / "tangent.sing"
GAUSSIAN = DATA / "fields" / "gaussian.sing"


def write(name, text):
    with open(name, "w", encoding="utf-8") as file:
        file.write(text)
    return name


def load(name):
    with open(name, encoding="utf-8") as file:
        return json.load(file)


def verdict(*arguments, status=0):
    return json.loads(gbcheck("--json", *arguments, status=status).stdout)


@pytest.mark.parametrize("problem", CASES, ids=lambda path: path.stem)
def test_right_and_wrong_bases(problem):
    basis = gbcert("solve", problem, "-c", "c.json", "--check").stdout
    assert gbcert("solve", problem).stdout == basis
    for mode in ("--plain", "--fast"):
        gbcheck("c.json", mode, "--input", problem, "--basis", problem.with_suffix(".right"))
    gbcert("audit", problem, problem.with_suffix(".right"))
    report = gbcert("audit", problem, problem.with_suffix(".wrong"), "--json", status=1)
    lacks_one = problem.stem in ("gf103-squared", "two-tanks", "special-value")
    kind = json.loads(report.stdout)["faults"][0]["kind"]
    assert kind == ("not-groebner" if lacks_one else "outside-ideal")


def test_certificates_fit_the_schema_and_survive_packing():
    schema = load(ROOT / "certificates" / "certificate.schema.json")
    for problem in (TANGENT, GAUSSIAN):
        gbcert("solve", problem, "-c", "c.json", "--order", "weights(2,1,3)")
        gbcert("convert", "c.json", "--pack", "-o", "packed.json")
        gbcert("convert", "packed.json", "--unpack", "-o", "unpacked.json")
        for name in ("c.json", "packed.json", "unpacked.json"):
            jsonschema.validate(load(name), schema)
            gbcheck(name, "--input-certificate", "c.json")
        assert "solutions: " in gbcert("info", "packed.json", "--check").stdout


def test_the_field_comes_from_options():
    problem = write("p.txt", "x^2 - a*y, x*y - 1/a")
    assert gbcert("solve", problem, "--vars=x,y", "--parameters=a", "--check").stdout == (
        "(a^2)*y^2-x,\n(a)*x*y-1,\nx^2+(-a)*y\n"
    )
    assert gbcert("solve", problem, "--vars=x,y", "--minpoly=a^2+1", "--check").stdout == (
        "y^2+x,\nx*y+(a),\nx^2+(-a)*y\n"
    )


@pytest.mark.parametrize(
    "options, words",
    [
        (["--minpoly=a^4+4"], r"reducible.*factor a\^2[-+]2\*a\+2"),
        (["--minpoly=a^2+1", "--char=5"], r"reducible.*factor a\+[23]"),
        (["--minpoly=a^2+2*a+1"], r"reducible.*factor a\+1"),
        (["--minpoly=7*a+1", "--char=7"], "constant"),
        (["--minpoly=a"], r"p.txt:1:\d+: division by zero"),
        (["--parameters=a", "--engine=rb"], "--engine"),
        (["--parameters=a", "--modular"], "--modular"),
        (["--parameters=a", "--to=msolve"], "Q and GF"),
        (["--parameters=a", "--eliminate=a"], "'a'"),
    ],
)
def test_refusals(options, words):
    done = gbcert("solve", write("p.txt", "x - 1/a"), "--vars=x", *options, status=2)
    assert re.search(words, done.stderr) and not done.stdout


def test_commands_that_need_a_prime_field_say_so():
    gbcert("solve", TANGENT, "-c", "c.json")
    for words in (
        ["syzygies", TANGENT],
        ["syzygies", "c.json"],
        ["expand", "c.json"],
        ["report", "c.json"],
        ["member", TANGENT, "0", "--cofactors"],
        ["member", GAUSSIAN, "0", "--to=lean"],
    ):
        done = gbcert(*words, status=2)
        assert re.search("Q and (GF|prime)", done.stderr) and not done.stdout, words


def test_a_theorem_comes_with_its_conditions():
    # The diagonals of a parallelogram bisect each other, unless it is flat.
    figure = write("p.txt", "x*w - y*(u+v), (x-u)*w - y*(v-u)")
    options = ["--vars=x,y", "--parameters=u,v,w"]
    answer = gbcert("member", figure, "2*y-w", *options, "-c", "c.json", "--check").stdout
    listed = verdict("c.json", "--input", figure, *options, "--member", "2*y-w")["exceptions"]
    assert answer.startswith("yes")
    assert {"u"} <= set(listed) == set(re.findall(r"^  ([^,\n]+)", answer, re.M)) <= {"u", "w"}
    gbcert("member", figure, "y-w", *options, "--check", status=1)


@pytest.mark.parametrize("field", ["--parameters=a", "--minpoly=a^3-2", "--minpoly=a^2+2 --char=5"])
def test_questions(field):
    options = [write("p.txt", "(a*x-1)^2, y^2-a*x/(a+1)"), "--vars=x,y", *field.split()]
    gbcert("solve", *options, "-c", "stored.json")
    for subject in (options, ["stored.json"]):
        for check in ([], ["--check"]):

            def ask(command, *words, status=0):
                return gbcert(command, *subject, *words, *check, status=status).stdout

            assert ask("member", "(x-1/a)^2/(a+2)").startswith("yes")
            assert ask("member", "x-1/a", status=1).startswith("no")
            assert "k = 2" in ask("member", "(a+1)*y^2-1", "--radical")
            assert ask("member", "y/a", "--radical", status=1).startswith("no")
            assert ask("reduce", "a*x^2+1/a", "y+(1+1/a)*y^2") == "2*x,\nx+y\n"
            assert json.loads(ask("info", "--json"))["solutions"] == 4


def test_exceptions_take_in_what_the_ties_divide_by():
    problem = write("p.txt", "x - 1/(u-1)")
    options = ["--input", problem, "--vars=x,y", "--parameters=u"]
    gbcert("solve", *options[1:], "-c", "c.json")

    def exceptions(*ties):
        return set(verdict("c.json", *options, *ties)["exceptions"])

    assert exceptions() == {"u-1"}
    assert exceptions("--member", "((u-1)*x-1)/(u-2)") == {"u-1", "u-2"}
    assert exceptions("--nonmember", "(u-3)*y") == {"u-1", "u-3"}
    assert exceptions("--basis", write("b.txt", "(u-4)*((u-1)*x-1)")) == {"u-1", "u-4"}
    tied = ["c.json", *options, "--nonmember=(u^2-9)*y", "--exceptions"]
    gbcheck(*tied, write("e.txt", "u+3, u, 2*u-2, u-3"))
    gbcheck(*tied, write("e.txt", "u-3, (u^2-9)*(u-1)"))
    for lacking in ("", "u-1", "u^2-9", "u-1, u-3"):
        assert verdict(*tied, write("e.txt", lacking), status=1)["rule"] == "exceptions"
    for no_scalar in ("0", "2", "x*(u-1)", "1/u"):
        gbcheck(*tied, write("e.txt", f"u-1, u^2-9, {no_scalar}"), status=2)
    scaled = {"inputs": ["u*x", "u^2*x+5*u*x"], "steps": [], "basis": ["f1"]}
    write("c.json", json.dumps({**load("c.json"), **scaled}))
    write("p.txt", "u*x, x")
    assert exceptions() == {"u", "u+5"}


def test_ties_reject_another_field_or_problem():
    gbcert("solve", write("p.txt", "x^2-a"), "--vars=x", "--minpoly=a^2+1", "-c", "root.json")
    gbcert("solve", "p.txt", "--vars=x", "--parameters=a", "-c", "free.json")
    gbcert("solve", "p.txt", "--vars=x,a", "-c", "plain.json")
    fields = {
        "root.json": ["--vars=x", "--minpoly=2*a^2+2"],
        "free.json": ["--vars=x", "--parameters=a"],
        "plain.json": ["--vars=x,a"],
        None: ["--vars=x", "--minpoly=a^2+2"],
    }
    for name in filter(None, fields):
        for other, options in fields.items():
            status = int(name != other)
            gbcheck(name, "--input=p.txt", *options, status=status)
            if other:
                gbcheck(name, "--input-certificate", other, status=status)
        for text in ("x^2+a", "x*(x^2-a)", "0"):
            tied = verdict(name, "--input", write("q.txt", text), *fields[name], status=1)
            assert tied["rule"] == "input"
    for name in ("root.json", "free.json"):
        basis = write("b.sing", "ring r=(0,a),x,dp; minpoly=a^2+2; ideal G=x^2-a;")
        assert verdict(name, "--basis", basis, status=1)["rule"] == "basis-ring"
        gbcheck(name, "--reduce=x^3", "--normal-forms", write("n.txt", "a*x"))
        for wrong in ("x", "a*x/(a+1)", "x^3"):
            gbcheck(name, "--reduce=x^3", "--normal-forms", write("n.txt", wrong), status=1)
        gbcheck(name, "--invariants", write("i.txt", "dimension: 1"), status=1)
        gbcheck(name, "--member=x^2-a", "--cofactors", write("q.txt", "1"), status=1)


def test_ties_hold_at_every_root_of_a_reducible_polynomial():
    certificate = {
        **dict(format="gbcert", version=2, variables=["x", "y", "a"], characteristic="0"),
        **dict(order="lex", field={"generator": "a", "minpoly": "a^2-a"}),
        **dict(inputs=["x"], steps=[], basis=["f1"]),
    }
    write("c.json", json.dumps(certificate))
    gbcheck("c.json", "--nonmember=(a+1)*y", "--member=x/(a+1)", "--basis", write("b", "(a+1)*x"))
    assert verdict("c.json", "--nonmember=a*y", status=1)["rule"] == "nonmember"
    assert verdict("c.json", "--basis", write("b", "a*x"), status=1)["rule"] == "basis-file"
    assert "vanishes at a root" in verdict("c.json", "--member=x/a", status=2)["message"]
    assert "reducible" in gbcert("info", "c.json", status=2).stderr


@pytest.mark.parametrize(
    "text, options, basis",
    [
        # Beyond interpolation.
        ("x-u^9000*y, y^2-x", "--parameters=u", "x+(-u^9000)*y,\ny^2+(-u^9000)*y\n"),
        # The two inputs agree at every point of the prime field.
        ("x+u^101*y, x+u*y", "--parameters=u --char=101", "y,\nx\n"),
        # Hardly any prime splits it.
        ("u*x-1, y-x^2", "--minpoly=u^9-u-1", "y+(u^8-u^7-1),\nx+(-u^8+1)\n"),
        ("0", "--parameters=u", "0\n"),
        ("u", "--minpoly=u^2-2", "1\n"),
    ],
)
def test_corners(text, options, basis):
    words = ["solve", write("p.txt", text), "--vars=x,y", *options.split()]
    assert gbcert(*words).stdout == gbcert(*words, "--check").stdout == basis
