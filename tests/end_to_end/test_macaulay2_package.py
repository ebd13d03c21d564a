"""The package GBCert in the real Macaulay2, whose own bases are the second opinion."""

import random

import pytest

from bridges import BREAKDOWNS, environment, random_inputs
from programs import ROOT, gbcheck, run
from random_ideals import SCALE

PACKAGE = ROOT / "integrations" / "macaulay2" / "GBCert.m2"
ORDERS = [
    *("GRevLex", "Lex", "GLex", "Eliminate 2", "{1,3}", "{Lex => 2}", "{GRevLex => {2,3,1,5}}"),
    *("{GRevLex => 2, Lex => 2}", "{Position => Down, Lex => 1, GRevLex => {1,4}}"),
    *("{Weights => {1,0,2}}", "{Lex => 1, Weights => {0,3}, Lex => 3}", "Lex, MonomialSize => 8"),
    *("{Weights => {1,1,1,1}, Weights => {0,-2,1}, Lex}", "GRevLex, Weights => {0,1,0,2}"),
    *("{Weights => {1,2,1,1}, RevLex}, Global => false", "GRevLex, Degrees => {3,1,2,1}"),
    "GRevLex, Degrees => {{1,0},{0,1},{2,1},{1,1}}",
]
# Prints true if the package and Macaulay2 agree about I.
COMPARE = """
monic = G -> set apply(first entries gens G, g -> (1 / leadCoefficient g) * g);
agrees = I -> (
    ours := gbcertGB I;
    print(monic ours === monic gb I and gens I % ours == 0
        and gbcertAudit(I, gb I, RequireReduced => true)));
"""


def macaulay2(script, variables, status=0):
    text = f'loadPackage("GBCert", FileName => "{PACKAGE}");\n{COMPARE}{script}\n'
    with open("script.m2", "w", encoding="utf-8") as file:
        file.write(text)
    return run("M2", "--script", "script.m2", env=variables, status=status)


def test_every_global_order_gives_macaulay2s_basis(folder):
    rng = random.Random(2)
    scripts = []
    for k, order in enumerate(ORDERS * SCALE):
        p = [0, 2, 0, 32003][k % 4]
        ring = f"R = {f'ZZ/{p}' if p else 'QQ'}[w,x,y,z, MonomialOrder => {order}];"
        inputs = random_inputs(rng, ["w", "x", "y", "z"], p)
        scripts.append(f"{ring} agrees ideal(0_R, {inputs});")
        scripts.append("agrees ideal((w+2*x+y+z+1)^2 - x^2, x*y - z^2 + w);")
    lines = macaulay2("\n".join(scripts), environment(folder)).stdout.splitlines()
    assert list(zip(scripts, lines)) == [(script, "true") for script in scripts]


def test_corners_and_odd_names(folder):
    rings = ["QQ[x_1..x_3]", "QQ[y_(1,1)..y_(1,3)]", "QQ[z',α,e]", "QQ[u_-1..u_1]"]
    rings += ["QQ[Variables => 3]", 'QQ[v_"\\"", v_{1}, w]', "QQ[s,s,t]", "(GF 7)[a,b,c]"]
    rings += ["(ZZ/(2^61-1))[a,b,c]"]
    inputs = "ideal(3*R_0^2 - R_1, R_0*R_2 - 2*R_1^2, R_2^2 - 5)"
    scripts = [f"R = {ring}; agrees {inputs};" for ring in rings]
    for inputs in ("0_R", "0, a, 0", "2_R", "a, a+1", "a - b/10^90, 7*b^3000 - 1"):
        scripts.append(f"R = QQ[a,b]; agrees ideal({inputs});")
    scripts.append("agrees ideal map(R^1, R^0, 0);")
    scripts.append("R = QQ[a..f]; agrees minors(2, genericMatrix(R, 2, 3));")
    lines = macaulay2("\n".join(scripts), environment(folder)).stdout.splitlines()
    assert lines == ["true"] * len(scripts)


def test_fields_with_parameters_or_a_generator(folder):
    fields = ["GF(9, Variable => u)", "GF(2, 20, Variable => u)", "GF(ZZ/2[u]/(u^8+u^4+u^3+u+1))"]
    fields += ["toField(QQ[u]/(u^3-u/2+3))", "frac(QQ[u,v])", "frac(ZZ[u])", "frac(ZZ/7[v',u])"]
    inputs = "ideal(x^2 - (1/(u+1))*y, u*x*y - 3*x + 1/u)"
    scripts = [f"K = {field}; R = K[x,y]; agrees {inputs}; u = symbol u;" for field in fields]
    scripts.append("R = frac(QQ[w_1])[x,y]; G = gbcertGB ideal(x + w_1*y, x + 2*y - 1);")
    scripts[-1] += "print(gbcertExceptions G == {w_1 - 2});"
    lines = macaulay2("\n".join(scripts), environment(folder)).stdout.splitlines()
    assert lines == ["true"] * len(scripts)


def test_a_wrong_basis_is_explained_and_a_certificate_kept(folder):
    problem = "R = ZZ/7[x_1, y, MonomialOrder => Lex]; I = ideal(x_1^2 - y, x_1*y - 1);\n"
    script = """print gbcertAudit(I, I);
        G = first entries gens gbcertGB(I, CertificateFile => "!my proof") | I_*;
        print gbcertAudit(I, G);
        print gbcertAudit(I, G, RequireReduced => true, Verbose => false);
        print gbcertAudit(I, {1}, Verbose => false);"""
    lines = macaulay2(problem + script, environment(folder)).stdout.splitlines()
    assert "not-groebner" in lines[1] and "y^3" in lines[1]
    assert lines[-4:] == ["false", "true", "false", "false"]
    gbcheck("!my proof", "--input", "-", stdin=problem)


def test_other_rings_are_errors(folder):
    refused = [
        ("QQ[x,y]/(y^2)", "quotient"),
        ("QQ[x,y, MonomialOrder => RevLex, Global => false]", "local"),
        ("QQ[x,y, MonomialOrder => {Weights => {1,-1}}, Global => false]", "local"),
        ("QQ[x,y, MonomialOrder => Lex, Inverses => true]", "inverses"),
        ("QQ[x,y, WeylAlgebra => {x => y}]", "noncommutative"),
        ("QQ[x,y, SkewCommutative => true]", "noncommutative"),
        *((f"({K})[x,y]", "coefficients") for K in ["ZZ", "RR_53", "QQ[t]", "frac((GF 4)[t])"]),
        ("(QQ[t]/(t^2+1))[x,y]", "coefficients"),
        ("(toField(QQ[s,t]/(s^2-2,t^2+1)))[x,y]", "coefficients"),
        ("(toField(QQ[t]/(t^2-1)))[x,y]", "reducible"),
        ("QQ", "polynomial ring"),
    ]
    session = f'loadPackage("GBCert", FileName => "{PACKAGE}");\n'
    for ring, _ in refused:
        session += f"R = {ring}; I = ideal 1_R;\ngbcertGB I\ngbcertAudit(I, I)\n"
    session += "R = QQ[x]; I = ideal x; S = QQ[x];\ngbcertAudit(I, {x})\n"
    session += "gbcertAudit(I, gbcertGB I)\n"
    done = run("M2", "-q", "--silent", "--no-debug", stdin=session, env=environment(folder))
    errors = [line for line in done.stderr.splitlines() if "error" in line]
    reasons = [reason for _, reason in refused for _ in range(2)] + ["ring of the ideal"]
    assert all(reason in error for reason, error in zip(reasons, errors, strict=True)), errors
    assert done.stdout.count("= true") == 1


@pytest.mark.parametrize("program, script, reason", [*BREAKDOWNS, ("gbcheck", None, "PATH")])
def test_a_failure_is_an_error(folder, program, script, reason):
    calls = 'R = QQ[x,y]; gbcertGB(ideal(x^2-y), CertificateFile => "proof");'
    assert reason in macaulay2(calls, environment(folder, program, script), status=1).stderr
    assert not (folder / "proof").exists()


def test_an_audit_needs_a_verdict(folder):
    calls = "R = QQ[x]; gbcertAudit(ideal x, {x});"
    assert "status 0" in macaulay2(calls, environment(folder, "gbcert", "exit 0"), status=1).stderr


def test_the_documentation_installs(folder):
    script = f"""installed = installPackage("GBCert", FileName => "{PACKAGE}",
        InstallPrefix => "{folder}/installed/", MakeInfo => false); check installed;"""
    # Macaulay2 runs the examples by a shell command of its own, which needs a plain TMPDIR.
    done = macaulay2(script, environment(folder) | {"TMPDIR": str(folder)})
    assert "warning" not in done.stderr.lower(), done.stderr
    pages = [page.read_text("utf-8") for page in folder.glob("installed/**/*Audit.html")]
    assert len(pages) == 1 and "not-groebner" in pages[0]
