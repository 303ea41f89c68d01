"""Proves polynomial statements, and times Singular on the same Nullstellensatz tests.

    python tests/benchmarks/polynomial_statements.py FOLDER

Singular computes, over Q(parameters) in grevlex, the basis of the hypotheses and, for each
conclusion c, that of the hypotheses and c*z - 1. Our times also include the search for
conditions, cases and counterexamples.

Exits with status 1 if a verdict is not as expected or the target is missed.
"""

import argparse
import sys
import time
from pathlib import Path

import singular

from geoprover.geometry.syntax import spell
from geoprover.language import load
from geoprover.proof.polynomial import decide_polynomial
from geoprover.proof.result import overall_verdict

MOST_TIMES_SINGULAR = 3


def difference(equation):
    assert equation.function == "=", "only equations are passed on to Singular"
    left, right = map(spell, equation.arguments)
    return f"({left}) - ({right})"


def in_singular(theorem):
    field = ", ".join(("0", *theorem.parameters))
    script = f"ring r = ({field}), (slack, {', '.join(theorem.variables[::-1])}), dp;"
    script += f"ideal hypotheses = {', '.join(map(difference, theorem.hypotheses))}; ideal g;"
    tests = "g = std(hypotheses);"
    for number, conclusion in enumerate(theorem.conclusions):
        script += f"ideal denied{number} = hypotheses, ({difference(conclusion)}) * slack - 1;"
        tests += f"g = std(denied{number});"
    return singular.seconds(singular.run(script + singular.timed(tests), timeout=300)[0])


def in_geoprover(theorem):
    start = time.process_time()
    verdict = overall_verdict(decide_polynomial(theorem))
    return verdict, time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="a folder of polynomial statements")
    files = sorted(parser.parse_args().folder.glob("*.yaml"))
    theorems = [theorem for file in files for theorem in load(file)]
    ours = theirs = expected = 0
    print(f"{'':24}{'verdict':>10}{'ours, ms':>12}{'Singular':>12}")
    for theorem in theorems:
        (verdict, own), peer = in_geoprover(theorem), in_singular(theorem)
        ours, theirs, expected = ours + own, theirs + peer, expected + (verdict == theorem.expect)
        print(f"{theorem.name:24}{verdict:>10}{own * 1000:12.1f}{peer * 1000:12.1f}", flush=True)
    print(f"{expected} of {len(theorems)} as expected")
    print(f"total {ours:.2f} s, {ours / theirs:.2f} times Singular's {theirs:.2f} s")
    return expected < len(theorems) or ours > MOST_TIMES_SINGULAR * theirs


if __name__ == "__main__":
    sys.exit(main())
