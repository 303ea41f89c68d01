from xml.etree import ElementTree

import pytest
from cli.running import ROOT, endless, records, theorem, verdicts, write

TRUE, FALSE = theorem("true"), theorem("false", "MA = AB")
BROKEN = theorem("broken", "colinear(A, B, Z)")


def test_pappus_is_proved_with_its_conditions_in_words(run):
    done = run("prove", ROOT / "theorems/pappus.yaml")
    assert (done.status, done.err) == (0, "")
    assert done.out.startswith("Pappus: proved\n  P, Q, S are collinear\n  provided that\n")
    assert "is not parallel to" in done.out


def test_a_counterexample_has_its_numbers(run, tmp_path):
    done = run("prove", write(tmp_path / "t.yaml", FALSE))
    assert "counterexample" in done.out
    assert "M = (1/2, 0)" in done.out


def test_a_partial_verdict_says_what_to_add(run):
    done = run("prove", ROOT / "theorems/fallacies/inscribed_angles.yaml")
    assert "    it holds where C and D are on the same side of AB\n" in done.out
    assert "add the hypothesis: same_side(C, D, line(A, B))\n" in done.out


def test_json_is_in_input_order_and_an_error_stops_nothing(run, tmp_path):
    write(tmp_path / "in/b.yml", BROKEN, FALSE)
    write(tmp_path / "in/a.yaml", TRUE)
    write(tmp_path / "in/c/d.txt", "jgex\na b = segment ? cong a b b a\n")
    write(tmp_path / "in/.hidden.yaml", BROKEN)
    write(tmp_path / "in/notes.md", "text")
    done = run("prove", "in", "missing.yaml", "--json", "--jobs", 2)
    assert verdicts(done.out) == [
        ("true", "proved"),
        ("broken", "error"),
        ("false", "disproved"),
        ("jgex", "proved"),
        ("missing", "error"),
    ]
    true, broken, false, *_ = records(done.out)
    assert {"name", "file", "verdict", "seconds", "conditions", "conclusions"} <= true.keys()
    assert true["conclusions"][0]["statement"] == "dist(M, A) = dist(M, B)"
    assert broken["message"].endswith("b.yml:4:29: unknown name `Z`")
    assert false["conclusions"][0]["counterexample"]["values"][0]["name"] == "A"
    assert "2 proved, 2 errors, 1 disproved" in done.err


def test_an_error_shows_its_line_with_a_marker(run, tmp_path):
    write(tmp_path / "t.yaml", BROKEN)
    assert run("prove", "t.yaml").err.splitlines() == [
        "t.yaml:4:29: unknown name `Z`",
        "    conclusions: colinear(A, B, Z)",
        "                                ^",
    ]


def test_a_long_line_is_shown_around_its_fault(run, tmp_path):
    write(tmp_path / "t.txt", "long\na b = segment" + " " * 300 + "? coll a b z" + " " * 300 + ";")
    _, line, marker = run("prove", "t.txt").err.splitlines()
    assert len(line) < 120
    assert line[marker.index("^")] == "z"


@pytest.mark.parametrize(
    ("theorems", "status"),
    [
        ([TRUE, TRUE], 0),
        ([TRUE, FALSE], 1),
        ([FALSE, BROKEN], 2),
        (["points: [A]"], 2),
        ([TRUE, endless("slow")], 3),
        ([endless("slow"), FALSE], 1),
    ],
    ids=["proved", "false", "broken", "no conclusion", "slow", "slow and false"],
)
def test_exit_status(run, tmp_path, theorems, status):
    assert run("prove", write(tmp_path / "t.yaml", *theorems), "--timeout", 1).status == status


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["prove"],
        ["prove", "."],
        *(["prove", "t", o, v] for o, v in [("--jobs", 0), ("--timeout", "nan")]),
    ],
)
def test_bad_usage(run, arguments):
    done = run(*arguments)
    assert done.status == 2
    assert done.err


def test_only_selects_by_name(run, tmp_path):
    path = write(tmp_path / "t.yaml", theorem("[a] 1"), BROKEN, theorem("[a] 2"), FALSE)
    done = run("prove", path, "--json", "--only", "[a] *", "--only", "false")
    assert [name for name, _ in verdicts(done.out)] == ["[a] 1", "[a] 2", "false"]
    missed = run("prove", path, "--only", "flase")
    assert missed.status == 2
    assert "did you mean `false`?" in missed.err


def test_verdicts_are_compared_with_expect_and_written_as_junit(run, tmp_path):
    expected = theorem("<&>", "MA = AB", "expect: disproved")
    assert run("test", write(tmp_path / "good.yaml", TRUE, expected)).status == 0
    unexpected = theorem("surprise", more="expect: partial")
    done = run("test", "good.yaml", write(tmp_path / "bad.yaml", unexpected))
    assert done.status == 1
    assert "FAILED  surprise: proved, expected partial" in done.out
    assert "2 of 3 as expected" in done.out
    run("test", "good.yaml", "bad.yaml", "missing.yaml", "--junit", "out/junit.xml")
    [suite] = ElementTree.parse(tmp_path / "out/junit.xml").getroot()
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["4", "1", "1"]
    assert [(case.get("name"), [each.tag for each in case]) for case in suite] == [
        ("true", []),
        ("<&>", []),
        ("surprise", ["failure"]),
        ("missing", ["error"]),
    ]
