"""`gbcert report`, with its pages loaded by the real Chromium."""

import json
import os
import re

import pytest

from programs import DATA, gbcert, run

SHAPES = "x,y\n0\nx^3,\nx*y,\ny^2"
# Runs in a page beside the report, which itself allows no script.
PROBE = """<iframe src="report.html" width=500 onload="const d = this.contentDocument;
  document.body.textContent = JSON.stringify({
    text: d.body.innerText, tags: [...d.querySelectorAll('*')].map(e => e.localName),
    cells: d.querySelectorAll('.face2:not(.endless)').length,
    dead_links: [...d.links].filter(a => !d.querySelector(a.hash)).length,
    overflows: d.documentElement.scrollWidth > 500})"></iframe>"""


def seen_in_browser(folder):
    (folder / "probe.html").write_text("<meta charset=utf-8>" + PROBE)
    options = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync".split()
    options += ["--disable-background-networking", "--disable-component-update"]
    options += ["--no-sandbox"] * (os.geteuid() == 0) + ["--allow-file-access-from-files"]
    page = (folder / "probe.html").as_uri()
    dom = run("chromium", *options, f"--user-data-dir={folder}/profile", "--dump-dom", page).stdout
    body = re.search("<body>(.*)</body>", dom, re.S)[1]
    return json.loads(body.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))


def test_the_page_shows_the_result_and_text_stays_text(folder):
    name = "<img src=x onerror=alert(1)>&amp;.json"
    gbcert("solve", "-", "-c", name, stdin="x,y\n0\nx^2-y,\nx*y-1")
    gbcert("report", name, "-o", "report.html")
    page = seen_in_browser(folder)
    for part in [f"VERIFIED {name}", "x·y − 1", "The rewrite basis", "is derived"]:
        assert part in page["text"]
    assert not {"img", "script", "link"} & set(page["tags"])
    assert (page["cells"], page["tags"].count("circle"), page["dead_links"]) == (3, 3, 0)


def test_a_large_certificate_gives_a_small_page(folder):
    gbcert("solve", DATA / "systems/bench/katsura-8-q.ms", "-o", "basis", "-c", "cert")
    gbcert("report", "cert", "-o", "report.html")
    assert (folder / "report.html").stat().st_size < 400_000 < (folder / "cert").stat().st_size / 10
    page = seen_in_browser(folder)
    assert "and 83 more" in page["text"] and not page["overflows"] and page["dead_links"] == 0


@pytest.mark.parametrize(
    "problem, faces",
    [("x,y,z\n0\nx^2,y,z", 5), ("x,y\n0\nx^9999,y^9999", 1), ("x,y\n0\n1", 0), ("x\n0\nx", 0)],
)
def test_the_staircase_has_its_visible_faces(folder, problem, faces):
    gbcert("solve", "-", "-c", "cert", stdin=problem)
    assert gbcert("report", "cert").stdout.count("<polygon") == faces


def test_any_step_can_be_explained(folder):
    gbcert("member", "-", "x^3-1", "-c", "cert", stdin="x,y\n0\nx^2-y,\nx*y-1")
    (folder / "cert").write_text((folder / "cert").read_text().replace('"g1"', '"first"'))
    assert "How first is derived" in gbcert("report", "cert", "--derive", "first").stdout
    assert "It is an input" in gbcert("report", "cert", "--derive", "f2").stdout
    assert "no input or step" in gbcert("report", "cert", "--derive", "g1", status=2).stderr


def test_a_rejected_certificate_gets_its_verdict_alone(folder):
    gbcert("solve", "-", "-c", "cert", stdin=SHAPES)
    page = gbcert("report", "cert", "--input", "-", stdin=SHAPES + "+1", status=1).stdout
    assert "REJECTED" in page and "basis</h2>" not in page
    assert gbcert("report", "-", stdin="{", status=2).stdout == ""
