import json

import pytest
from cli.running import endless, records, theorem, verdicts, write

from geoprover import load

AWKWARD = ["same", "same", "SAME", "same-2", "../up", "/etc/x", "..", "nul", "ω" * 300, "a.b\\c"]


def test_awkward_names_neither_collide_nor_leave_the_folder(run, tmp_path):
    write(tmp_path / "t.yaml", *map(theorem, AWKWARD))
    done = run("convert", "t.yaml", "-o", "deep/out", "--json")
    written = [tmp_path / record["output"] for record in records(done.out)]
    assert [load(path)[0].name for path in written] == AWKWARD
    assert len({path.name.casefold() for path in written}) == len(AWKWARD)
    everything = {path for path in tmp_path.rglob("*") if path.is_file()}
    assert everything == {tmp_path / "t.yaml", *(tmp_path / "deep/out").iterdir()}
    assert everything == {tmp_path / "t.yaml", *written}


def test_convert_keeps_verdicts(run, tmp_path):
    figure = "a b c = triangle; d = eq_triangle a b; e = eq_triangle a c; m = midpoint a b ? "
    goals = {"1 true": "cong d a d b", "2 sided": "cong d c b e", "3 false": "coll m b c"}
    write(tmp_path / "set.txt", *(f"{name}\n{figure}{goal}\n" for name, goal in goals.items()))
    assert run("convert", "set.txt", "-o", "out").status == 0
    expected = list(zip(goals, ["proved", "partial", "disproved"], strict=True))
    for path in ("set.txt", "out"):
        assert verdicts(run("prove", path, "--json").out) == expected


def test_convert_never_writes_over_its_input(run, tmp_path):
    text = "# a comment\n" + theorem("t")
    run("convert", write(tmp_path / "t.yaml", text), "-o", ".")
    assert (tmp_path / "t.yaml").read_text() == text
    assert load(tmp_path / "t-2.yaml")[0].name == "t"


def test_an_output_that_cannot_be_written_is_named(run, tmp_path):
    write(tmp_path / "t.yaml", theorem("t"))
    (tmp_path / "out/t.yaml").mkdir(parents=True)
    for output, cause in [("t.yaml", "cannot make the folder"), ("out", "cannot write the file")]:
        done = run("convert", "t.yaml", "-o", output)
        assert done.status == 2
        assert cause in done.err
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["t.yaml"]


def test_the_index_lists_reports_and_what_has_none(run, tmp_path):
    write(tmp_path / "t.yaml", theorem("index"), theorem("Misspelt", "nonsense"))
    done = run("report", "t.yaml", "-o", "out")
    assert done.status == 2
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"index.html", "index-2.html"}
    index = (tmp_path / "out/index.html").read_text("utf-8")
    assert "index-2.html" in index
    assert "Misspelt" in index


def test_draw_needs_one_theorem_and_no_conclusion(run, tmp_path):
    write(tmp_path / "t.yaml", "name: bare\npoints: [A, B, C]\n", theorem("other"))
    assert "--only" in run("draw", "t.yaml", "-o", "f.png").err
    assert ".svg" in run("draw", "t.yaml", "-o", "f.jpg", "--only", "bare").err
    assert run("draw", "t.yaml", "-o", "new/f.png", "--only", "bare").status == 0
    assert (tmp_path / "new/f.png").read_bytes().startswith(b"\x89PNG")


def test_a_figure_that_cannot_be_drawn_names_its_step(run, tmp_path):
    lines = "[line(A, B), parallel_through(C, AB)]"
    write(tmp_path / "t.yaml", f"points: [A, B, C]\nintersections:\n  Far: {lines}\n")
    done = run("draw", "t.yaml", "-o", "f.svg")
    assert done.status == 2
    assert "Far" in done.err.splitlines()[0]
    assert not (tmp_path / "f.svg").exists()


@pytest.fixture
def certificate(run, tmp_path):
    write(tmp_path / "t.yaml", theorem("true"), endless("slow"))
    assert run("prove", "t.yaml", "--certificate", "out", "--timeout", 1).status == 3
    [path] = (tmp_path / "out").iterdir()
    return path


def test_certificates_are_written_and_checked(run, certificate):
    done = run("check", "out", "--json")
    assert (done.status, verdicts(done.out)) == (0, [("true", "valid")])
    text = json.dumps(json.loads(certificate.read_text("utf-8")))
    assert "dist(M, B)" in text
    certificate.write_text(text.replace("dist(M, B)", "dist(A, B)"))
    assert run("check", certificate).status == 1
    certificate.write_text("{")
    assert run("check", certificate).status == 2
