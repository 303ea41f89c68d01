"""Runs the Singular script of every theorem, and counts what Singular says.

    python tests/benchmarks/second_opinion.py theorems [more files or folders] [--cap SECONDS]

Each part of a script has its own run and its own cap, so a slow first part cannot hide the second.
A theorem counts under the worst outcome of its conclusions. The exit status is 1 if Singular
disagrees or reports an error.
"""

import argparse
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import singular

from geoprover import load
from geoprover.report import write_report

FAULTS = ("error", "DISAGREES")
# The worst first. All but "error", "timed out" and "no test" are words that the scripts print.
OUTCOMES = (
    *FAULTS,
    *("timed out", "too large", "it follows", "not confirmed", "agrees", "confirmed"),
    *("same ideal", "no test"),
)


def parts_of(script):
    """Each part as a script of its own."""
    opening, _, rest = script.partition('\nprint("Part 1')
    first, heading, second = rest.partition('\nprint("Part 2')
    return f'{opening}\nprint("Part 1{first}', opening + heading + second


def outcome(script, cap):
    try:
        printed = "\n".join(singular.run(script, cap))
    except subprocess.TimeoutExpired:
        return "timed out"
    except (RuntimeError, subprocess.CalledProcessError):
        return "error"
    return next((each for each in OUTCOMES if each in printed), "no test")


def main(paths, cap, scratch):
    files = [f for p in paths for f in (sorted(p.rglob("*.yaml")) if p.is_dir() else [p])]
    counts = Counter(), Counter()
    for theorem in (theorem for file in files for theorem in load(file)):
        entry = write_report(theorem, scratch, format="singular")
        found = [outcome(part, cap) for part in parts_of(scratch.read_text(encoding="utf-8"))]
        print(f"{theorem.name} ({entry.verdict}): {'; '.join(found)}", flush=True)
        for count, each in zip(counts, found, strict=True):
            count[each] += 1
    for number, count in enumerate(counts, start=1):
        print(f"part {number}:", ", ".join(f"{n} {each}" for each, n in count.most_common()))
    return any(count[fault] for count in counts for fault in FAULTS)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--cap", type=float, default=5, help="seconds for each part of a script")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(options.paths, options.cap, Path(folder) / "script.sing"))
