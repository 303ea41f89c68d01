"""Verdicts on polynomial statements, over the complex numbers.

The conclusion fails at the common zeros of the form's `hypotheses` and `denial`. A refutation shows
that a system has no zero at which some given polynomials are nonzero. Each of its `cases` refutes
the system together with one more polynomial, which from then on is nonzero too. The first name, z,
is spare, so `inverted`*z - 1 may join the system. A step's `polynomial`, `times` nonzero factors,
is a `sum` of multiples of the system and of earlier steps, so it vanishes too. The last one is 1.
"""

from math import prod
from typing import Any

from flint import fmpq_poly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.checker import need
from geoprover.checker.terms import polynomial, symbols

Polynomials = list[fmpz_mpoly]


def check_ideals(form: Any, verdict: str, evidence: Any) -> None:
    """Raises `Refused` unless the evidence shows the verdict, under its `conditions`."""
    ring = fmpz_mpoly_ctx.get(tuple(form["names"]))
    hypotheses = [_given(text, ring) for text in form["hypotheses"]]
    denied = hypotheses + [_given(text, ring) for text in form["denial"]]
    conditions = [_given(text, ring) for text in evidence["conditions"]]
    for each in conditions:
        need(each and symbols(each) <= set(form["parameters"]), "a condition is not on parameters")
    need(verdict in ("proved", "partial", "disproved", "inconsistent"), "the verdict is unknown")
    if verdict == "inconsistent":
        _refute(evidence["refutation"], hypotheses, conditions, ring)
    elif verdict == "proved":
        _refute(evidence["refutation"], denied, conditions, ring)
        _check_point(evidence["solution"], hypotheses, conditions, ring)
    else:
        _check_point(evidence["counterexample"], denied, [], ring)
    if verdict == "partial":
        need(evidence["holds"], "no case is proved")
        for case in evidence["holds"]:
            nonzero = [*conditions, _given(case["nonzero"], ring)]
            _refute(case["refutation"], denied, nonzero, ring)
            _check_point(case["solution"], hypotheses, nonzero, ring)


def _given(text: str, ring: fmpz_mpoly_ctx) -> fmpz_mpoly:
    given = polynomial(text, ring)
    need(given.degrees()[0] <= 0, "the spare name is in use")
    return given


def _refute(proof: Any, system: Polynomials, nonzero: Polynomials, ring: fmpz_mpoly_ctx) -> None:
    for case in proof["cases"]:
        zero = _given(case["zero"], ring)
        _refute(case["refutation"], [*system, zero], nonzero, ring)
        nonzero = [*nonzero, zero]
    known = [*system, polynomial(proof["inverted"], ring) * ring.gen(0) - 1]
    for text in [proof["inverted"], *(text for step in proof["steps"] for text in step["times"])]:
        factor = polynomial(text, ring)
        is_nonzero = factor in nonzero or (factor.is_constant() and len(factor))
        need(is_nonzero, f"{text[:60]} is divided by, but no condition keeps it from zero")
    for step in proof["steps"]:
        need(all(0 <= i < len(known) for i, _ in step["sum"]), "a step uses an unknown polynomial")
        total = sum(known[i] * polynomial(cofactor, ring) for i, cofactor in step["sum"])
        known.append(polynomial(step["polynomial"], ring))
        multiple = prod((polynomial(text, ring) for text in step["times"]), start=known[-1])
        need(multiple == total, "a step is not the combination that it claims to be")
    need(known[-1].is_one(), "a derivation does not end in 1")


def _check_point(point: Any, zero: Polynomials, nonzero: Polynomials, ring: fmpz_mpoly_ctx) -> None:
    """Each value is a fraction of a polynomial in t, which is any root of `root_of`."""
    modulus = _in_t(point["root_of"])
    fractions = [point["values"][name] for name in ring.names()]
    need(modulus.degree() > 0 and all(fmpz(d) != 0 for _, d in fractions), "a point is undefined")
    values = [_in_t(numerator) / fmpz(denominator) for numerator, denominator in fractions]
    for number, each in enumerate([*zero, *nonzero]):
        terms = (c * prod(map(pow, values, map(int, powers))) for powers, c in each.terms())
        common = modulus.gcd(sum(terms, fmpq_poly(0)))
        need(common.degree() == (modulus.degree() if number < len(zero) else 0), "a point is wrong")


def _in_t(text: str) -> fmpq_poly:
    read = polynomial(text, fmpz_mpoly_ctx.get(("t",)))
    return fmpq_poly(fmpz_poly([read[(power,)] for power in range(int(read.total_degree()) + 1)]))
