"""Times reduced Gröbner bases against Singular's `std` and SymPy's `groebner`, in processor time.

    python tests/benchmarks/ideals.py FOLDER

The folder holds ideal files over Q in grevlex. Exits with status 1 if a basis differs from
Singular's, or if a target is missed.
"""

import argparse
import resource
import sys
import time
from pathlib import Path
from statistics import geometric_mean

import singular
from capped import capped_seconds

from geoprover.algebra import Ideal
from geoprover.cli.algebra.files import read_ideal_file

MOST_TIMES_SINGULAR = 5
LEAST_TIMES_FASTER_THAN_SYMPY = 100
MOST_MEGABYTES = 1024
LEAST_SECONDS = 0.2


def in_geoprover(file):
    """Like Singular's, short work is repeated, from nothing each time."""
    rounds, start = 0, time.process_time()
    while (spent := time.process_time() - start) < LEAST_SECONDS:
        basis, rounds = file.ideal().basis(), rounds + 1
    return basis, spent / rounds


def in_singular(ideal):
    script = f"ring r = 0, ({', '.join(ideal.variables)}), dp; short = 0; ideal g;"
    script += f"ideal i = {', '.join(map(singular.spell, ideal.generators))};"
    script += singular.timed("g = std(i);")
    script += "option(redSB); g = simplify(std(i), 1); int k;"
    script += "for (k = 1; k <= size(g); k++) { print(string(g[k])); }"
    timing, *basis = singular.run(script, timeout=600)
    return Ideal(basis, ideal.variables).generators, max(singular.seconds(timing), 0.001)


def in_sympy(ideal, cap):
    import sympy

    polynomials = [each.to_sympy() for each in ideal.generators]
    symbols = list(map(sympy.Symbol, ideal.variables))
    return capped_seconds(lambda: sympy.groebner(polynomials, *symbols, order="grevlex"), cap)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="a folder of ideal files")
    parser.add_argument("--cap", type=float, default=30, help="seconds for SymPy on each ideal")
    options = parser.parse_args()
    files = [read_ideal_file(str(path)) for path in sorted(options.folder.glob("*.yaml"))]
    rows, all_equal = [], True
    for file in files:
        (basis, ours), (reference, theirs) = in_geoprover(file), in_singular(file.ideal())
        all_equal &= sorted(map(str, basis)) == sorted(map(str, reference))
        rows.append([ours, theirs])
    # Read before SymPy runs, so that the peak is ours.
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{'milliseconds':16}{'ours':>10}{'Singular':>10}{'SymPy':>10}")
    for file, row in zip(files, rows, strict=True):
        row.append(in_sympy(file.ideal(), options.cap))
        print(f"{file.name:16}", *(f"{1000 * each:9.1f}" for each in row), flush=True)
    means = ours, theirs, sympys = [geometric_mean(column) for column in zip(*rows, strict=True)]
    print(f"{'geometric mean':16}", *(f"{1000 * each:9.1f}" for each in means))
    print(f"{ours / theirs:.2f} times Singular's time; {sympys / ours:.0f} times faster than SymPy")
    print(f"peak memory {megabytes:.0f} MB; every basis equals Singular's: {all_equal}")
    return not (
        all_equal
        and ours <= MOST_TIMES_SINGULAR * theirs
        and ours * LEAST_TIMES_FASTER_THAN_SYMPY <= sympys
        and megabytes <= MOST_MEGABYTES
    )


if __name__ == "__main__":
    sys.exit(main())
