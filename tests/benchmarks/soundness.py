"""Checks the prover's verdicts on random or given statements against 80-digit figures.

    python tests/benchmarks/soundness.py --count 5000 --save flagged
    python tests/benchmarks/soundness.py --files theorems imo_ag_30.txt

Exits with status 1 if any figure contradicts a verdict.
"""

import argparse
import re
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

# Ahead of this folder, where this script would shadow the package of the same name.
sys.path.insert(0, str(Path(__file__).parents[1]))

from soundness.audit import Defect, Doubt
from soundness.trial import run_trial, try_text

from geoprover.geometry.theorem import Verdict
from geoprover.language import dumps, load
from geoprover.proof.prover import prove


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=500, help="how many statements")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the first statement")
    parser.add_argument("--files", type=Path, nargs="+", help="files or folders to audit instead")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each statement")
    parser.add_argument("--jobs", type=int, default=1, help="statements at a time")
    parser.add_argument("--save", type=Path, help="a folder for the flagged statements")
    return parser.parse_args()


def given_theorems(paths):
    """Each as a label that can name a file, and its text."""
    files = [
        f for path in paths for f in (sorted(path.rglob("*.yaml")) if path.is_dir() else [path])
    ]
    theorems = [theorem for file in files for theorem in load(file)]
    labels = [re.sub(r"\W+", "_", f"{i} {each.name}") for i, each in enumerate(theorems, start=1)]
    return labels, list(map(dumps, theorems))


def trials(pool, arguments):
    options = {"prove": prove, "seconds": arguments.timeout}
    if arguments.files:
        return pool.map(partial(try_text, **options), *given_theorems(arguments.files))
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    return pool.map(partial(run_trial, **options), seeds)


def save(trial, folder):
    for finding in trial.findings:
        path = folder / finding.kind.name.lower() / f"{trial.label}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(trial.as_file(), encoding="utf-8")


def print_counts(title, labels, counts):
    print(title)
    for label in labels:
        print(f"{counts[label]:8}  {label}")


def main():
    arguments = parse_arguments()
    counts = Counter()
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for trial in trials(pool, arguments):
            counts.update({trial.outcome, *(finding.kind for finding in trial.findings)})
            for defect in trial.defects:
                print(f"{trial.label}: {defect.kind}", file=sys.stderr)
            if arguments.save:
                save(trial, arguments.save)
    outcomes = (*Verdict, "no answer")
    print_counts(
        f"Verdicts on {sum(counts[each] for each in outcomes)} statements", outcomes, counts
    )
    print_counts("Defects", Defect, counts)
    print_counts("Doubts", Doubt, counts)
    return 1 if any(counts[defect] for defect in Defect) else 0


if __name__ == "__main__":
    sys.exit(main())
