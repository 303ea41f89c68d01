"""Runs Newclid on a JGEX file, and prints a JSON line for each problem.

`jgex_speed.py` starts this with the interpreter of an environment that holds Newclid.
"""

import json
import logging
import signal
import sys
import time

from newclid import GeometricSolverBuilder
from newclid.jgex.problem_builder import JGEXProblemBuilder

CAP_SECONDS = 60


class OutOfTime(BaseException):
    pass


def stop(*_):
    raise OutOfTime


def solves(problem):
    setup = JGEXProblemBuilder(rng=0).with_problem_from_txt(problem).build()
    return bool(GeometricSolverBuilder(rng=0).build(setup).run())


def main():
    logging.disable(logging.CRITICAL)
    signal.signal(signal.SIGALRM, stop)
    with open(sys.argv[1], encoding="utf-8") as file:
        lines = [line.strip() for line in file if line.strip()]
    for name, problem in zip(lines[::2], lines[1::2], strict=True):
        start = time.perf_counter()
        signal.alarm(CAP_SECONDS)
        try:
            outcome = "proved" if solves(problem) else "not proved"
        except (Exception, OutOfTime) as error:
            outcome = type(error).__name__
        signal.alarm(0)
        seconds = time.perf_counter() - start
        print(json.dumps({"name": name, "verdict": outcome, "seconds": seconds}), flush=True)


if __name__ == "__main__":
    main()
