"""Packed certificates: their form, `gbcert convert`, --compact, and the commands that read them."""

import json
import re
import string

import pytest

from programs import DATA, ROOT, files, gbcert, gbcheck

EXAMPLES = ROOT / "certificates" / "examples"
DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "-_"
MODES = [[], ["--plain"], ["--fast"]]


def example_of(page):
    return json.loads(re.search(r"```json\n(.*?)```", (ROOT / "docs" / page).read_text(), re.S)[1])


PACKED = example_of("packed-format.md")
LEMMA = example_of("certificate-format-2.md")


def number(value):
    return DIGITS[value] if value < 32 else DIGITS[32 + value % 32] + number(value // 32)


def integer(value):
    digits = [DIGITS[abs(value) >> shift & 63] for shift in range(0, value.bit_length(), 6)]
    return number(2 * len(digits) + (value < 0)) + "".join(digits)


def changed(root=(), **step):
    return json.dumps(PACKED | {"steps": [PACKED["steps"][0] | step]} | dict(root))


def convert(text, option, **options):
    return gbcert("convert", "-", option, stdin=text, **options).stdout


BIG = 3**200
SPELLINGS = {
    "the page's": changed(),
    "the table last": json.dumps(dict(sorted(PACKED.items(), key=lambda i: i[0] == "monomials"))),
    "two runs": changed(polynomial="@CBACAAADBCB"),
    "like terms and a zero": changed(polynomial="@ECACCAACDDCDBA"),
    "an entry twice": changed({"monomials": "BBABAABBBBBB"}, polynomial="@CDABAAACBDB"),
    "one denominator": changed(polynomial=f"@CCBAB{integer(BIG)}{integer(BIG)}{integer(-BIG)}"),
    "two denominators": changed(polynomial="@CCBACCCCDBCDADC"),
    "residues": changed({"characteristic": "7"}, polynomial="@CCBCAIAGA"),
    "the widest": changed({"characteristic": "7"}, polynomial="@CCBKABAAAAAAAAA-_________"),
    "an integer among words": changed(polynomial="@CCBCABA__DB"),
    "a wide prime": changed({"characteristic": str(2**127 - 1)}),
    "escapes": changed().replace("@C", "\\u0040\\u0043"),
    "an input": changed({"inputs": ["x^2-y", "x*y-1", "@BAAAACB"]}),
    "readable cofactors": changed(cofactors={"f1": "-y", "f2": "x"}),
}
FORGERIES = {
    "a coefficient": changed(polynomial="@CCBAACCDB"),
    "a sign": changed(polynomial="@CCBAACBCB"),
    "a high digit": changed(polynomial=f"@CCBAA{integer(2**64 + 1)}DB"),
    "a run": changed(polynomial="@CBBAACBDB"),
    "a denominator": changed(polynomial="@CCBABCCCBDB"),
    "the choice of denominator": changed(polynomial="@CCBACCCCDACDADC"),
    "a place": changed(cofactors="@CAAABAADBCB"),
    "the table": changed({"monomials": "BBABAABBC"}),
}
BREACHES = [
    (changed({"version": 1}), "needs version 2"),
    (changed().replace('"monomials": "BBABAABBB", ', ""), "needs the key 'monomials'"),
    (changed({"monomials": ["y"]}), "expected a string"),
    (changed({"monomials": "DAAAAAA"}), "too many variables"),
    (changed({"monomials": "BCA"}), "no such variable"),
    (changed({"monomials": "CBAAA"}), "no such variable"),
    (changed(polynomial="@CCBAACBD="), "expected a base-64 digit"),
    (changed(polynomial="@CCBAACBé"), "expected a base-64 digit"),
    (changed(polynomial="@igggggg" + "ACBAACBDB"), "more than 7 digits"),
    (changed(polynomial="@______fCBAACBDB"), "ends early"),
    (changed(polynomial="@CCBAA______fB"), "ends early"),
    (changed(polynomial="@CCBA______fB"), "ends early"),
    (changed(polynomial="@CCBAACBDBA"), "goes on"),
    (changed(polynomial="@CDBAACBDB"), "no such monomial"),
    (changed(polynomial="@CABAACBDB"), "no such monomial"),
    (changed(polynomial="@CCCAACBDB"), "too many terms"),
    (changed(polynomial="@CCBLA" + "A" * 22), "width is above 10"),
    (changed(polynomial="@CCBABACBDB"), "not positive"),
    (changed(polynomial="@CCBABDBDBCB"), "not positive"),
    (changed(polynomial="@CCBACCCCDCCDADC"), "no such denominator"),
    (changed({"characteristic": "7"}, polynomial="@CCBABCBCBDB"), "only Q has denominators"),
    (changed(cofactors="@CAABDAADBCB"), "no such monomial"),
    (changed(cofactors="@CBABBAADBCB"), "no earlier input or step"),
    (changed(cofactors="@BCAAACB"), "no earlier input or step"),
    (changed(cofactors="CAABBAADBCB"), "an object, or else packed"),
    (changed(cofactors={"f1": "@BAAAADB", "f2": "x"}), "cofactor of f1"),
]


@pytest.mark.parametrize("name", SPELLINGS)
def test_each_spelling_is_verified_and_survives_conversion(name):
    for mode in MODES:
        gbcheck("-", *mode, stdin=SPELLINGS[name])
    readable = convert(SPELLINGS[name], "--unpack")
    assert "@" not in readable and json.loads(readable)["version"] == 1
    for text in readable, convert(SPELLINGS[name], "--pack"):
        gbcheck("-", stdin=text)


@pytest.mark.parametrize("name", FORGERIES)
def test_a_forgery_is_rejected_in_either_spelling(name):
    for mode in MODES:
        assert "identity" in gbcheck("-", *mode, stdin=FORGERIES[name], status=1).stdout
    gbcheck("-", stdin=convert(FORGERIES[name], "--unpack"), status=1)


@pytest.mark.parametrize("text, complaint", BREACHES, ids=[words for _, words in BREACHES])
def test_a_breach_of_form_is_named(text, complaint):
    assert complaint in json.loads(gbcheck("-", "--json", stdin=text, status=2).stdout)["message"]


def test_every_truncation_is_malformed(folder):
    whole = {"polynomial": "@CCBACCCCDBCDADC", "cofactors": PACKED["steps"][0]["cofactors"]}
    texts = [changed(**{key: s[:k]}) for key, s in whole.items() for k in range(len(s))]
    texts += [changed({"monomials": PACKED["monomials"][:k]}) for k in range(9)]
    for k, text in enumerate(texts):
        (folder / f"{k}.json").write_text(text)
    lines = gbcheck(*files(folder), "--json", status=2).stdout.splitlines()
    assert [json.loads(line)["outcome"] for line in lines] == ["malformed"] * len(texts)


def test_the_limit_on_exponents_applies_to_the_table():
    for exponent, status in (2**24, 0), (2**24 + 1, 3):
        table = PACKED["monomials"] + "BA" + number(exponent - 1)
        gbcheck("-", stdin=changed({"monomials": table}), status=status)


def test_steps_wait_for_a_table_that_comes_last():
    steps = [PACKED["steps"][0] | {"id": f"g{k}"} for k in range(20000)]
    root = {key: value for key, value in PACKED.items() if key != "monomials"}
    text = json.dumps(root | {"steps": steps, "monomials": PACKED["monomials"]})
    gbcheck("-", "--threads=1", stdin=text)


@pytest.mark.parametrize("characteristic", [0, 2, 67, 4099, 2**30 + 3, 2**64 - 59, 2**521 - 1])
def test_compact_with_an_engine_only_packs(characteristic):
    def certificate(*more):
        options = ["--char", characteristic, "--engine", "matrix", "-o", "/dev/null", "-c", "-"]
        return gbcert("solve", EXAMPLES / "katsura-3.ms", *options, *more).stdout

    readable, packed = certificate(), certificate("--compact", "--check", "--skip-buchberger")
    assert '"cofactors": "@' in packed
    assert convert(packed, "--unpack") == readable
    assert convert(convert(readable, "--pack"), "--unpack") == readable


def test_conversion_keeps_every_outcome_of_the_conformance_suite(folder):
    def outcomes(paths):
        lines = gbcheck(*paths, "--json", status=1).stdout.splitlines()
        return [(v["outcome"], v.get("rule"), v.get("proved")) for v in map(json.loads, lines)]

    suite = DATA / "conformance"
    originals = [*sorted((suite / "verified").iterdir()), *sorted((suite / "rejected").iterdir())]
    for k, file in enumerate(originals):
        gbcert("convert", file, "--pack", "-o", f"{k}.packed")
        gbcert("convert", f"{k}.packed", "--unpack", "-o", f"{k}.readable")
    expected = outcomes(originals)
    for suffix in "packed", "readable":
        assert outcomes([f"{k}.{suffix}" for k in range(len(originals))]) == expected


def test_conversion_copies_all_but_the_polynomials():
    meta = '"meta": {"n": 1.10, "big": 123456789012345678901234567890, "s": "@\\\\\\"]}\\\\"},'
    text = convert(changed(id="σ").replace('"g1"', '"σ"'), "--unpack").replace("{", "{" + meta, 1)
    assert '"polynomial": "y^2-x", "cofactors": {"f1": "-y", "f2": "x"}' in text
    assert convert(convert("\ufeff" + text, "--pack"), "--unpack") == "\ufeff" + text


def test_conversion_refuses_a_malformed_file_and_keeps_the_old_output(folder):
    (folder / "out.json").write_text("earlier")
    text = changed(polynomial="@CCBAACBD")
    done = gbcert("convert", "-", "--unpack", "-o", "out.json", stdin=text, status=2)
    assert re.search(r"line 1, column \d+: g1: at byte 9: the packing ends early", done.stderr)
    assert files(folder) == ["out.json"] and (folder / "out.json").read_text() == "earlier"
    for options in [], ["--pack", "--unpack"]:
        assert "choose" in gbcert("convert", "out.json", *options, status=2).stderr


# Its second lemma takes its premises out of order, and is followed by a step.
STAGED = LEMMA | {
    "steps": LEMMA["steps"]
    + [
        {
            "route": "A",
            "from": ["g2", "f1", "g1"],
            "states": [
                {"id": f"h{k}", "polynomial": stated["polynomial"]}
                for k, stated in enumerate(LEMMA["steps"][0]["states"])
            ],
            "steps": [
                {"id": "n1", "polynomial": "x^2-y+2*x*y-1", "cofactors": {"f1": "1", "g2": "2"}},
                {"id": "n2", "polynomial": "x^2-y", "cofactors": {"g2": "-2", "n1": "1"}},
            ],
        },
        {"id": "k", "polynomial": "x*y^2-1/2*y", "cofactors": {"h1": "y"}},
    ]
}


def test_lemmas_are_packed_and_unpacked():
    packed = convert(json.dumps(STAGED), "--pack")
    assert json.loads(packed)["steps"][1]["steps"][1]["cofactors"].startswith("@")
    gbcheck("-", stdin=packed)
    assert json.loads(convert(packed, "--unpack")) == STAGED


def test_a_packed_modular_step_names_only_its_premises():
    outside = json.loads(convert(json.dumps(STAGED), "--pack"))
    outside["steps"][1]["steps"][0]["cofactors"] = "@BBAAACB"
    assert "f2 is not in 'from'" in gbcheck("-", stdin=json.dumps(outside), status=2).stdout


@pytest.mark.parametrize("spelling", ["--pack", "--unpack"])
@pytest.mark.parametrize("compact", [[], ["--compact"]])
def test_the_commands_take_lemmas(spelling, compact, folder):
    def ask(command, *arguments, status=0):
        options = ["--check", "-c", "new.json", *compact]
        return gbcert(command, "stored.json", *arguments, *options, status=status).stdout

    (folder / "stored.json").write_text(convert(json.dumps(STAGED), spelling))
    assert ask("reduce", "y^2") == "1/2*x\n"
    assert ask("member", "2*y^2-x").startswith("yes")
    assert ask("member", "y", status=1).startswith("no")
    assert ask("syzygies").count("[") == 1
    facts = json.loads(ask("info", "--json"))
    assert (facts["solutions"], facts["lemmas"], facts["modular_steps"]) == (3, 2, 3)
    assert "modulo 101, by route H" in gbcert("report", "stored.json").stdout


@pytest.mark.parametrize(
    "words",
    [["expand", "-"], *(["member", "-", "2*y^2-x", o] for o in ("--cofactors", "--to=coq"))],
)
def test_what_needs_cofactors_says_how_to_get_them(words):
    done = gbcert(*words, stdin=json.dumps(LEMMA), status=2)
    assert "without --compact" in done.stderr and done.stdout == ""


@pytest.mark.parametrize(
    "words",
    [["expand"], ["reduce", "x^4"], ["member", "x^3-1", "--to=lean"], ["syzygies"]],
    ids=lambda words: words[0],
)
def test_packing_changes_no_answer(words):
    readable = gbcert("solve", EXAMPLES / "cubic.ms", "-o", "/dev/null", "-c", "-").stdout
    arguments = [words[0], "-", *words[1:]]
    packed = convert(readable, "--pack")
    assert gbcert(*arguments, stdin=packed).stdout == gbcert(*arguments, stdin=readable).stdout


@pytest.mark.parametrize("words", [["member", "x^3-1", "--cofactors"], ["syzygies"]], ids=str)
def test_compact_keeps_the_cofactors_that_are_asked_for(words, folder):
    arguments = [words[0], EXAMPLES / "cubic.ms", *words[1:], "--check", "-c"]
    assert gbcert(*arguments, "packed", "--compact").stdout == gbcert(*arguments, "plain").stdout
    assert convert((folder / "packed").read_text(), "--unpack") == (folder / "plain").read_text()


def test_check_passes_its_options_on(folder):
    def rules(*options):
        said = gbcert("solve", EXAMPLES / "cubic.ms", "-c", "c.json", "--check", *options).stderr
        return re.search("rules: .*", said)[0]

    assert "buchberger" in rules() and "(exact)" in rules()
    assert "buchberger" not in rules("--skip-buchberger")
    assert "(randomised)" in rules("--fast")
    assert "needs --check" in gbcert("solve", EXAMPLES / "cubic.ms", "--fast", status=2).stderr
