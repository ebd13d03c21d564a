"""member, reduce, syzygies, info and expand: each answer is verified by gbcheck, and compared with
Singular's on random systems."""

import itertools
import json
import random
import re

import pytest

from programs import DATA, gbcert, gbcheck, run
from random_ideals import (
    SCALE,
    System,
    assert_singular_confirms,
    random_polynomial,
    random_system,
    singular_answers,
)

CUBIC = "x,y\n0\nx^2-y,\nx*y-1\n"
NILPOTENT = "x,t\n0\nx^3,\nt^2*(t-1)\n"
CONFORMANCE = DATA / "conformance"


def random_cases(seed, count, fields=(0, 2, 32003, 2**255 - 19)):
    rng = random.Random(seed)
    for k in range(count * SCALE):
        system = random_system(rng, fields[k % len(fields)], most_variables=3)
        yield rng, system


def any_polynomial(rng, system):
    return random_polynomial(rng, system.variables, system.characteristic, 2, 3)


def ask(command, system, *arguments, **options):
    return gbcert(command, "-", *arguments, "--check", stdin=system.text(), **options)


def certificate_of(text, *options):
    return gbcert("solve", "-", "-o", "/dev/null", "-c", "-", *options, stdin=text).stdout


def test_membership_and_cofactors_agree_with_singular():
    scripts, statuses = [], set()
    for rng, system in random_cases(1, 24):
        p = "+".join(f"({any_polynomial(rng, system)})*({f})" for f in system.inputs)
        p = rng.choice([p, any_polynomial(rng, system)])
        done = ask("member", system, p, "--cofactors", status=None)
        statuses.add(done.returncode)
        script = system.singular() + f"poly p = {p};\n"
        if done.returncode == 0:
            assert len(done.stdout.splitlines()) == len(system.inputs)
            script += f"ideal Q = {done.stdout}; (matrix(I) * transpose(matrix(Q)))[1, 1] == p;"
        else:
            assert (done.returncode, done.stdout) == (1, ""), done.stderr
            script += "reduce(p, std(I)) != 0;"
        scripts.append(script)
    assert statuses == {0, 1}
    assert_singular_confirms(scripts)


def test_radical_membership_agrees_with_singular():
    scripts, powers = [], set()
    for rng, system in random_cases(2, 18, (0, 3, 32003)):
        p = any_polynomial(rng, system)
        if rng.random() < 0.6:
            system.inputs[-1] = f"({p})^{rng.randint(2, 3)}+({system.inputs[0]})"
        done = ask("member", system, p, "--radical", status=None)
        if done.returncode == 0:
            k = int(re.fullmatch(r"yes: .* k = (\d+)\n", done.stdout)[1])
            powers.add(k)
            scripts.append(
                f"{system.singular()} ideal G = std(I); poly p = {p}; reduce(p^{k}, G) == 0;"
                f"{k} == 1 || reduce(p^{k - 1}, G) != 0;"
            )
        else:
            assert done.returncode == 1, done.stderr
            powers.add(None)
            ring = system.singular(variables=system.variables + ["t"])
            scripts.append(ring + f"dim(std(I + (1 - t*({p})))) >= 0;")
    assert {None, 1, 2} < powers
    assert_singular_confirms(scripts)


def test_normal_forms_agree_with_singular():
    scripts = []
    for rng, system in random_cases(3, 12):
        order, ordering = rng.choice([("grevlex", "dp"), ("lex", "lp")])
        polynomials = [f"-({any_polynomial(rng, system)})^2" for _ in range(3)]
        forms = ask("reduce", system, *polynomials, "--order", order).stdout
        scripts.append(
            f"{system.singular(ordering)} ideal P = {','.join(polynomials)}; ideal N = {forms};"
            "matrix(reduce(P, std(I))) == matrix(N);"
        )
    assert_singular_confirms(scripts)


def test_syzygies_are_a_minimal_groebner_basis_of_singulars_module():
    scripts = []
    for rng, system in random_cases(4, 21, (0, 2, 32003)):
        order, ordering = rng.choice([("pot", "(C,dp)"), ("top", "(dp,C)"), ("schreyer", "dp")])
        engine = rng.choice(["auto", "rb", "matrix", "f5c"])
        vectors = ask("syzygies", system, "--module-order", order, "--engine", engine).stdout
        script = system.singular(ordering) + (
            f"module M = {vectors}; module S = std(syz(I));"
            "size(reduce(M, S)) == 0; size(reduce(S, std(M))) == 0;"
        )
        if order != "schreyer":
            script += "size(reduce(lead(S), std(lead(M)))) == 0; size(M) == size(S);"
        scripts.append(script)
    assert_singular_confirms(scripts)


def series_coefficients(text, count):
    numerator, _, denominator = text.partition("/")
    coefficients = [0] * count
    for term in re.findall(r"[+-]?[^+\-()]+", numerator):
        number, t, exponent = re.fullmatch(r"([+-]?\d*)\*?(t?)\^?(\d*)", term).groups()
        if (degree := int(exponent or len(t))) < count:
            coefficients[degree] = int(number if number.strip("+-") else number + "1")
    for _ in range(int(denominator.partition("^")[2] or bool(denominator))):
        coefficients = list(itertools.accumulate(coefficients))
    return coefficients


def test_invariants_agree_with_singular():
    rng = random.Random(5)
    systems = [system for _, system in random_cases(5, 21, (0, 2, 32003))]
    for _ in range(10 * SCALE):
        monomials = ["*".join(rng.choices("abcdef", k=rng.randint(2, 5))) for _ in range(9)]
        systems.append(System(list("abcdef"), 7, monomials))
    counts = "ideal G = std(I); dim(G); mult(G) * (dim(G) >= 0); ideal L = std(lead(G));"
    counts += "for (int k = 0; k < 9; k++) { size(kbase(L, k)); }"
    for system, lines in zip(systems, singular_answers([s.singular() + counts for s in systems])):
        dimension, degree, *series = map(int, lines)
        order = rng.choice(["grevlex", "lex"])
        facts = json.loads(ask("info", system, "--json", "--order", order).stdout)
        assert (facts["dimension"], facts["degree"]) == (dimension, degree), system.text()
        assert facts["solutions"] == (degree if dimension <= 0 else None)
        assert series_coefficients(facts["hilbert_series"], 9) == series, system.text()


def test_invariants_of_huge_and_of_wide_ideals():
    def facts(variables, inputs):
        text = System(variables, 7, inputs).text()
        return json.loads(gbcert("info", "-", "--json", stdin=text).stdout)

    assert facts(list("xyz"), [f"{x}^16000000" for x in "xyz"])["solutions"] == 16000000**3
    # The independent sets of a path on 100 vertices: 51 of them have the largest size, 50.
    path = facts([f"x{k}" for k in range(100)], [f"x{k}*x{k + 1}" for k in range(99)])
    assert (path["dimension"], path["degree"]) == (50, 51)


def test_the_certificate_of_an_answer_states_that_answer(tmp_path):
    yes = gbcert("member", "-", "x^3=1", "-c", "-", stdin=CUBIC).stdout
    assert "basis" not in json.loads(yes)
    gbcheck("-", "--member", "x^3-1", stdin=yes)
    gbcheck("-", "--member", "x^3+1", stdin=yes, status=1)

    no = gbcert("member", "-", "-x+1", "-c", "-", stdin=CUBIC, status=1).stdout
    assert json.loads(no)["nonmembers"] == ["-x+1"]
    gbcheck("-", stdin=no)

    none = gbcert("member", "-", "t", "--radical", "-c", "-", stdin=NILPOTENT, status=1).stdout
    stated = json.loads(none)
    assert stated["variables"] == ["x", "t", "t0"] and stated["nonmembers"] == ["1"]
    assert stated["inputs"] == ["x^3", "t^3-t^2", "-t*t0+1"]
    gbcheck("-", stdin=none)


def test_a_no_leaves_earlier_cofactors_alone(tmp_path):
    (tmp_path / "q").write_text("earlier")
    gbcert("member", "-", "x", "--cofactors", "-o", tmp_path / "q", stdin=CUBIC, status=1)
    assert (tmp_path / "q").read_text() == "earlier"


def test_a_stored_certificate_stands_for_its_problem():
    stored = certificate_of(CUBIC)
    for arguments, status in [
        (["member", "-", "x^3-1"], 0),
        (["member", "-", "x"], 1),
        (["member", "-", "x", "--radical"], 1),
        (["reduce", "-", "x^5", "-y^7"], 0),
    ]:
        expected = gbcert(*arguments, stdin=CUBIC, status=status).stdout
        assert gbcert(*arguments, "--check", stdin=stored, status=status).stdout == expected
    facts = json.loads(gbcert("info", "-", "--json", stdin=stored).stdout)
    assert (facts["solutions"], facts["steps"]) == (3, len(json.loads(stored)["steps"]))
    assert facts["claims"] == ["reduced basis", "minimal rewrite basis"]


def test_a_stored_certificate_is_used_only_for_what_it_proves():
    stored = certificate_of(CUBIC)
    forged = stored.replace('"y^2-x"', '"y^2+x"')
    for command in (["member", "-", "y^2+x"], ["reduce", "-", "x"], ["info", "-"], ["expand", "-"]):
        done = gbcert(*command, stdin=forged, status=2)
        assert done.stdout == "" and "REJECTED" in done.stderr
    gbcert("reduce", "-", "x", "--order", "lex", stdin=stored, status=2)
    gbcert("reduce", "-", "x", "--char", 7, stdin=stored, status=2)

    member = gbcert("member", "-", "x^3-1", "-c", "-", stdin=CUBIC).stdout
    gbcert("member", "-", "x^3-1", stdin=member)
    assert "no basis" in gbcert("member", "-", "x", stdin=member, status=2).stderr

    parabola = certificate_of("x,y\n0\nx-y^2", "--order", "lex")
    facts = json.loads(gbcert("info", "-", "--json", stdin=parabola).stdout)
    assert (facts["dimension"], facts["degree"], facts["hilbert_series"]) == (1, None, None)


def assert_expands(text):
    before = json.loads(text.lstrip("\ufeff"))
    after = json.loads(gbcert("expand", "-", "--check", stdin=text).stdout)
    assert len(after["steps"]) == len(before["steps"])
    assert all(name[0] == "f" for step in after["steps"] for name in step["cofactors"])
    for claim in ("basis", "members", "nonmembers"):
        assert len(after.get(claim, [])) == len(before.get(claim, []))
    assert after.get("reduced", False) == before.get("reduced", False)
    inputs = {f"f{k + 1}" for k in range(len(before["inputs"]))}
    over_inputs = set(before.get("rewrite_basis", {}).get("generators", [])) <= inputs
    assert ("rewrite_basis" in after) == ("rewrite_basis" in before and over_inputs)


def test_expansion_keeps_the_claims_of_random_systems():
    for _, system in random_cases(6, 12):
        assert_expands(certificate_of(system.text()))


def test_expansion_keeps_the_claims_of_other_writers():
    paths = sorted((CONFORMANCE / "verified").glob("*.json"))
    assert len(paths) > 20
    for path in paths:
        assert_expands(path.read_text(encoding="utf-8"))


def test_expansion_obeys_the_limits(tmp_path):
    stored = certificate_of((DATA / "systems/paper/cyclic-7.ms").read_text(), "--char", 32003)
    gbcert("expand", "-", "-o", tmp_path / "all", "--timeout", 1, stdin=stored, status=3)
    assert not list(tmp_path.iterdir())


FORMAL_CASES = [
    (CUBIC, "x^3/2-1/2", []),
    (CUBIC, "0", []),
    (NILPOTENT, "x+t^2-t", ["--radical"]),
    ("fun,Q,α,step_1,I\n0\nfun*Q-α/3,0,α-step_1*I,fun,I*step_1-1", "1", []),
    ("x,y,z\n0\nx+2*y+2*z-1,x^2+2*y^2+2*z^2-x,2*x*y+2*y*z-y", "84*z^4-40*z^3+z^2+z", []),
]


def test_coq_accepts_the_proofs_and_no_altered_one(tmp_path):
    proofs = [
        gbcert("member", "-", p, "--to", "coq", *options, stdin=text).stdout
        for text, p, options in FORMAL_CASES
    ]
    assert "x^2 - y == 0 ->\n  x*y - 1 == 0 ->\n  (1#2)*x^3 - (1#2) == 0." in proofs[0]
    modules = "".join(
        f"Module M{k}.\n{proof}Print Assumptions member.\nEnd M{k}.\n"
        for k, proof in enumerate(proofs[1:])
    )
    (tmp_path / "Good.v").write_text(proofs[0] + "Print Assumptions member.\n" + modules, "utf-8")
    done = run("coqc", "Good.v", cwd=tmp_path)
    assert done.stdout.count("Closed under the global context") == len(proofs)
    (tmp_path / "Bad.v").write_text(proofs[0].replace("x^3 - ", "x^3 + "))
    assert "ring" in run("coqc", "Bad.v", cwd=tmp_path, status=1).stderr


@pytest.mark.parametrize(
    "text, p, options", FORMAL_CASES[:1] + FORMAL_CASES[2:3] + FORMAL_CASES[4:]
)
def test_each_linear_combination_for_lean_is_an_identity(text, p, options):
    proof = gbcert("member", "-", p, "--to", "lean", *options, stdin=text).stdout
    script = f"ring R = 0, ({text.split()[0]}), dp;\n"
    for name, polynomial in re.findall(r"(\w+) : \(([^:]*) : ℚ\) = 0", proof):
        script += f"poly {name} = {polynomial};\n"
    steps = re.findall(r"have (\w+) .*\n +linear_combination (.*(?:\n +\+.*)*)", proof)
    script += "".join(f"{name} == {combination};\n" for name, combination in steps)
    exponent = (re.findall(r"\(n := (\d+)\)", proof) or ["1"])[0]
    power = f"({p.replace('/', ' * 1/')})^{exponent}"  # Singular would read x^3/2 as x^(3/2).
    assert_singular_confirms([script + f"{proof.split()[-1]} == {power};"])


def test_formal_proofs_are_over_q_only():
    done = gbcert("member", "-", "x", "--to", "coq", "--char", 7, stdin=CUBIC, status=2)
    assert "over Q" in done.stderr
