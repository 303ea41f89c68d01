"""The corpus under `auto`, against SymPy's `groebner` on the polynomials of the direct method.

    python tests/benchmarks/corpus.py [FOLDER]

`--direct` also runs that method, to see that it agrees. All times are CPU times. Exits with
status 1 if the methods contradict each other or a target is missed.
"""

import argparse
import resource
import statistics
import sys
import time
from collections import Counter
from pathlib import Path

from capped import capped_seconds
from flint import fmpz_mpoly_ctx

import geoprover
from geoprover.checker.terms import polynomial, symbols
from geoprover.geometry.polynomials import polynomial_form
from geoprover.proof.direct import generators
from geoprover.proof.polynomial.certificate import polynomial_forms
from geoprover.proof.prover import prove_with_attempts

LEAST_TIMES_FASTER = 20
MOST_MEGABYTES = 300


def systems_of(theorem):
    """Each Nullstellensatz test of the theorem, as its polynomials, variables and parameters."""
    attempts = prove_with_attempts(theorem, method="auto", details=False)[1]
    for search in (attempt.search for attempt in attempts):
        form = polynomial_form(search.regions.coordinates, search.regions.goal, search.conditions())
        for denial in form.denials:
            rows = generators(form, denial)
            yield [row.polynomial for row in rows], form.variables, form.parameters
    for form in [] if attempts else polynomial_forms(theorem):
        ring = fmpz_mpoly_ctx.get(tuple(form["names"]))
        variables = [name for name in form["names"] if name not in form["parameters"]]
        texts = form["hypotheses"] + form["denial"]
        yield [polynomial(text, ring) for text in texts], variables, form["parameters"]


def in_sympy(systems, order, cap):
    """Only `groebner` itself is timed."""
    import sympy

    calls = []
    for polynomials, variables, parameters in (each for each in systems if each[0]):
        used = set().union(*map(symbols, polynomials))
        unknowns = [sympy.Symbol(name) for name in variables if name in used] or [sympy.Dummy()]
        known = [sympy.Symbol(name) for name in parameters if name in used]
        domain = sympy.QQ.frac_field(*known) if known else sympy.QQ
        names = sympy.symbols(polynomials[0].context().names())
        terms = ({tuple(map(int, e)): int(c) for e, c in each.terms()} for each in polynomials)
        expressions = [sympy.Poly.from_dict(each, *names).as_expr() for each in terms if each]
        calls.append(([sympy.Poly(e, *unknowns, domain=domain) for e in expressions], unknowns))

    def compute():
        for polynomials, unknowns in calls:
            sympy.groebner(polynomials, *unknowns, order=order)

    return capped_seconds(compute, cap)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, nargs="?", default=Path("theorems"))
    parser.add_argument("--cap", type=float, default=10, help="seconds for each theorem")
    parser.add_argument("--order", default="grevlex", help="SymPy's term order")
    parser.add_argument("--direct", action="store_true", help="also compare the two methods")
    options = parser.parse_args()
    theorems = [t for path in sorted(options.folder.rglob("*.yaml")) for t in geoprover.load(path)]
    ours, verdicts = [], []
    for theorem in theorems:
        start = time.process_time()
        verdicts.append(geoprover.prove(theorem).verdict)
        ours.append(time.process_time() - start)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"auto: {len(theorems)} theorems in {sum(ours):.2f} s, median "
        f"{1000 * statistics.median(ours):.0f} ms, slowest {max(ours):.2f} s, {megabytes:.0f} MB",
        flush=True,
    )
    direct = Counter()
    for theorem, verdict in zip(theorems, verdicts, strict=True) if options.direct else ():
        other = geoprover.prove(theorem, method="direct", timeout=options.cap)
        direct["agrees" if other.verdict == verdict else other.reason or "CONTRADICTS"] += 1
    for what, count in direct.most_common():
        print(f"direct: {count} {what}", flush=True)
    theirs = [in_sympy(list(systems_of(each)), options.order, options.cap) for each in theorems]
    print(
        f"SymPy: {sum(theirs):.1f} s, {sum(each >= options.cap for each in theirs)} capped; "
        f"auto takes 1/{sum(theirs) / sum(ours):.0f} of that"
    )
    fast = sum(ours) * LEAST_TIMES_FASTER <= sum(theirs)
    return not (fast and megabytes <= MOST_MEGABYTES and not direct["CONTRADICTS"])


if __name__ == "__main__":
    sys.exit(main())
