"""Running the command, and theorems with known verdicts to run it on."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "geoprover"]


def theorem(name, conclusion="MA = MB", more=""):
    points = "points: {A: free, B: free, M: 'midpoint(A, B)'}"
    return f"---\nname: {json.dumps(name)}\n{points}\nconclusions: {conclusion}\n{more}\n"


def endless(name):
    """Cyclic-12, which no Gröbner engine finishes."""
    x = [f"x{i}" for i in range(12)]
    sums = [
        " + ".join("*".join((x + x)[i : i + length]) for i in range(12)) + " = 0"
        for length in range(1, 12)
    ]
    lines = "".join(f"  - {each}\n" for each in [*sums, "*".join(x) + " = 1"])
    return f"---\nname: {name}\nvariables: {' '.join(x)}\nhypotheses:\n{lines}conclusion: x0 = x1\n"


def write(path, *theorems):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(theorems), "utf-8")
    return path


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def verdicts(text):
    return [(record["name"], record["verdict"]) for record in records(text)]


def start(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen([*COMMAND, *map(str, arguments)], text=True, **options)


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
    return found


def descendants(pid=None):
    return psutil.Process(pid or os.getpid()).children(recursive=True)


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True
