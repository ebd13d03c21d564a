"""The schema and the examples in certificates/."""

import json

import jsonschema
import pytest

from programs import DATA, ROOT, gbcert, gbcheck

EXAMPLES = ROOT / "certificates" / "examples"
SCHEMA = json.loads((ROOT / "certificates" / "certificate.schema.json").read_text("utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


def test_every_example_is_in_the_manifest_and_verifies():
    listed = json.loads((EXAMPLES / "manifest.json").read_text())
    named = {
        entry[key] for entry in listed for key in ("certificate", "input", "basis") if key in entry
    }
    assert named | {"manifest.json"} == {file.name for file in EXAMPLES.iterdir()}
    gbcheck("--manifest", EXAMPLES / "manifest.json")


def test_the_packed_seeds_of_the_fuzzer_verify():
    gbcheck(*(DATA / "packed").iterdir())


def test_the_schema_admits_what_is_well_formed():
    VALIDATOR.check_schema(SCHEMA)
    stored = [*EXAMPLES.glob("*.cert.json"), *(DATA / "conformance" / "verified").iterdir()]
    stored += (DATA / "packed").iterdir()
    texts = [file.read_text("utf-8-sig") for file in stored if file.stat().st_size < 20000]
    texts.append(gbcert("solve", EXAMPLES / "cyclic-4.ms", "-o", "/dev/null", "-c", "-").stdout)
    assert len(texts) > 20
    for text in texts:
        VALIDATOR.validate(json.loads(text))


@pytest.mark.parametrize(
    "change",
    [
        {"version": 3},
        {"monomials": "A"},
        {"version": 2, "inputs": ["@AAA"]},
        {"version": 2, "prime": "7"},
        {"steps": [{"route": "count", "states": [], "counted": []}]},
        {"version": 2, "steps": [{"route": "count", "states": []}]},
        {"version": 2, "steps": [{"route": "A", "states": []}]},
        {"version": 2, "prime": "7", "steps": [{"route": "A", "states": [], "truncated": True}]},
        {"inputs": ["x%"]},
        {"order": "revlex"},
        {"note": 1},
        {"steps": [{"id": "g"}]},
    ],
)
def test_the_schema_refuses_what_is_not(change):
    assert not VALIDATOR.is_valid(json.loads((EXAMPLES / "cubic.cert.json").read_text()) | change)
