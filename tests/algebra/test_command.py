import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from geoprover.cli import main

CIRCLE = "variables: [x, y]\npolynomials:\n  - x^2 + y^2 = 2\n  - x - y\n"
NAMES = [f"x{i}" for i in range(11)]
SUMS = [" + ".join("*".join((NAMES * 2)[i : i + k]) for i in range(11)) for k in range(1, 11)]
ENDLESS = json.dumps({"variables": NAMES, "polynomials": [*SUMS, "*".join(NAMES) + " - 1"]})


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("point.yaml").write_text("variables: x y\npolynomials: [x - 1, y - 1]")

    def run(operation, *operands, ideal=CIRCLE):
        Path("ideal.yaml").write_bytes(ideal if isinstance(ideal, bytes) else ideal.encode())
        return main(["algebra", operation, "ideal.yaml", *operands]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("command", "record", "line"),
    [
        ("basis", {"name": "ideal", "basis": ["y^2 - 1", "x - y"]}, "x - y"),
        ("basis --order weighted(1,2)", {"basis": ["x^2 - 1", "y - x"]}, "y - x"),
        ("basis --order block(lex(1),1)", {"basis": ["x - y", "y^2 - 1"]}, "x - y"),
        ("trace", {"basis": ["y^2 - 1", "x - y"]}, "g2 = y^2 - 1"),
        ("is-basis", {"is_basis": False}, "no"),
        ("reduce x*y", {"remainder": "1", "quotients": ["1", "y"]}, "  + (y) * (x - y)"),
        ("member 2*y^2-2", {"member": True, "cofactors": ["1", "-x - y"]}, "yes"),
        ("member x", {"member": False, "cofactors": None}, "no"),
        ("radical x*y-1", {"member": True}, "yes"),
        ("compare point.yaml", {"subset": True, "equal": False}, "strictly contained"),
        ("dimension", {"solvable": True, "dimension": 0, "count": 2}, "2 solutions"),
        ("quotient", {"monomials": ["1", "y"]}, "y"),
        ("multiply x x+1", {"product": "y + 1"}, "y + 1"),
        ("inverse 2*x", {"inverse": "y/2"}, "y/2"),
        ("minpoly x+y", {"minimal_polynomial": "t^2 - 4"}, "t^2 - 4"),
        ("eliminate y", {"basis": ["x^2 - 1"]}, "x^2 - 1"),
        ("saturate x-1", {"basis": ["x + 1", "y + 1"]}, "x + 1"),
        ("intersect point.yaml", {"basis": ["y^2 - 1", "x - y"]}, "x - y"),
        ("gcd", {"gcd": "1"}, "1"),
        ("syzygies", {"syzygies": [["-x + y", "x^2 + y^2 - 2"]]}, "(-x + y, x^2 + y^2 - 2)"),
        ("linear 3*x-3*y", {"particular": ["0", "3"]}, "(0, 3)"),
        ("express 2*x*y", {"expression": "-i2^2 + i1 + 2"}, "where i2 = x - y"),
    ],
)
def test_every_operation(run, command, record, line):
    status, out, err = run(*command.split(), "--json")
    answer = json.loads(out)
    assert (status, err) == (0, "") and answer["seconds"] >= 0
    assert {key: answer[key] for key in record} == record
    assert line in run(*command.split())[1]


def test_solutions_as_json(run):
    _, out, _ = run("solve", "--json", "--digits", "5", ideal="variable: x\npolynomial: x^3 - 2")
    real, *others = json.loads(out)["solutions"]
    assert (real["real"], [each["real"] for each in others]) == (True, [False, False])
    assert (real["values"]["x"]["text"], real["values"]["x"]["exact"]) == ("1.2599", None)
    assert real["values"]["x"]["enclosure"]["real"].startswith("[1.259921")


@pytest.mark.parametrize(
    ("ideal", "basis"),
    [
        ("variables: [x]\npolynomials: [x - 0.125]", "x - 1/8"),
        ("variables: [x]\nmodulus: 7\npolynomials: [3*x - 1]", "x + 2"),
        ("variables: [x]\nparameters: [a]\npolynomials: [a*x - 1/a]", "x - 1/a^2"),
        ("variables: [no, y]\norder: LEX\npolynomials: [y^2 - no]", "no - y^2"),
        ("variables: [x]\npolynomials:\n- x^2\n  - 1", "x^2 - 1"),
        ("variables: [x]\npolynomials: []", "0"),
        ("Variables: ω, x′\r\npolynomials:\r\n  - ω² − 2·x′\r\n".encode("utf-16"), "ω^2 - 2*x'"),
    ],
)
def test_files_as_people_write_them(run, ideal, basis):
    assert run("basis", ideal=ideal) == (0, basis + "\n", "")


def test_a_matrix(run):
    matrix = "variables: [x, y]\npolynomials: [[x, y], [0, 1]]"
    assert run("linear", "x + y^2", "y", ideal=matrix)[1] == "(1, y)\n"
    assert "only `linear` takes rows" in run("basis", ideal=matrix)[2]


@pytest.mark.parametrize(
    ("ideal", "message"),
    [
        ("", "ideal.yaml:1: expected an ideal"),
        ("variables: [x]", ":1:1: `polynomials` is missing"),
        ("variables: [x]\npolynomials: [x]\nodrer: lex", ":3:1: unknown key `odrer`; did you mean"),
        ("variables: [x]\npolynomials: [x]\nmodulus: 6", ":3:10: the modulus 6 is not a prime"),
        ("variables: [x]\npolynomials: [x]\nmodulus: -7", ":3:10: the modulus must be a prime"),
        ("variables: [x]\npolynomials: [x]\norder: revlex", ":3:8: unknown term order"),
        ("variables: [x]\npolynomials: [x]\norder: weighted(1, 2)", ":3:8: a weighted order needs"),
        ("variables: [x, x]\npolynomials: [x]", ":1:16: `x` is listed twice"),
        ("variables: [x, y]\npolynomials: [1 + xy]", ":2:19: `xy` is no variable or parameter; a"),
        ("variables: [x]\npolynomials: [sin(x)]", ":2:15: `sin(x)` is not a polynomial"),
        ("variables: [x]\npolynomials: [x, 1/x]", ":2:18: `1/x` is not a polynomial"),
        ("variables: [x]\npolynomials: [x^9^9]", ":2:15: `x^(9^9)` is too large"),
        ("variables: [x]\npolynomials:\n  - x\n   - 1", ":4:4: this dash may be a minus"),
        ("variables: [x]\npolynomials:\n  - x\n  - - x", ":4:5: expected a polynomial"),
        ("variables: [x]\npolynomials:\n  - - x", ":3:3: only `linear` takes rows"),
        (CIRCLE + "---\n" + CIRCLE, ":5:1: a file may hold only one ideal"),
    ],
)
def test_bad_files(run, ideal, message):
    status, out, err = run("basis", ideal=ideal)
    assert (status, out) == (2, "") and message in err


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("inverse x-1", "ideal.yaml: x - 1 has no inverse"),
        ("member w", "`w` is no variable"),
        ("eliminate w", "`w` is not a variable"),
        ("compare missing.yaml", "missing.yaml: cannot read"),
        ("basis --order best", "--order: unknown term order"),
        ("solve --digits 0", "digits"),
    ],
)
def test_bad_requests(run, command, message):
    status, _, err = run(*command.split())
    assert status == 2 and message in err


def test_the_time_limit(run):
    status, out, err = run("basis", "--json", "--timeout", "0.2", ideal=ENDLESS)
    assert status == 3 and "out of time" in err and "out of time" in json.loads(out)["stopped"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_until_ctrl_c(tmp_path):
    (tmp_path / "ideal.yaml").write_text(ENDLESS)
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "geoprover", "algebra", "basis", tmp_path / "ideal.yaml"]
    with subprocess.Popen(command, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"pairs left" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130
    os.close(screen)
