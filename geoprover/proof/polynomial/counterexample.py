"""Algebraic numbers that meet the premises and break the conclusion, checked exactly."""

from itertools import count

from flint import acb, acb_poly, arb, ctx, fmpq, fmpq_poly, fmpz, fmpz_mpoly, fmpz_poly

from geoprover.algebra.groebner import Basis
from geoprover.algebra.points import AlgebraicPoint, roots, square_part
from geoprover.algebra.spelling import spell_terms
from geoprover.proof.polynomial.formulas import holds
from geoprover.proof.polynomial.problem import Problem, polynomials_of
from geoprover.proof.polynomial.samples import sample_points
from geoprover.proof.result import Counterexample, Value

_ATTEMPTS = 60
_ATTEMPTS_FOR_A_REAL_ONE = 4
_DIGITS = 6


def find_counterexample(problem: Problem, hypotheses: Basis) -> AlgebraicPoint | None:
    """A zero of the hypotheses and the denial, slack variables included; a real one if easy."""
    system = polynomials_of(problem.hypotheses + problem.denial)
    best = None
    for attempt, point in enumerate(sample_points(hypotheses, system, _ATTEMPTS), 1):
        if point and _refutes(point, problem) and (best is None or point.can_be_real):
            best = point
        if best and (best.can_be_real or attempt >= _ATTEMPTS_FOR_A_REAL_ONE):
            break
    return best


def _refutes(point: AlgebraicPoint, problem: Problem) -> bool:
    """Evaluate the statements themselves, so that nothing rests on a basis."""

    def is_zero(polynomial: fmpz_mpoly) -> bool:
        return point.is_zero_of(problem.lift(polynomial))

    allowed = all(holds(premise.formula, is_zero) for premise in problem.premises)
    return allowed and not holds(problem.conclusion.formula, is_zero)


def describe(point: AlgebraicPoint, problem: Problem) -> Counterexample:
    unknowns = problem.unknowns
    minimal = point.minimal_polynomial
    coordinates = dict(zip(unknowns.names, point.coordinates[problem.slack_count :], strict=True))
    if minimal.degree() == 2:
        radicand, old_root = _by_a_square_root(minimal)
        minimal = fmpz_poly([-radicand, 0, 1])
        coordinates = {name: value(old_root) for name, value in coordinates.items()}
        symbol = f"sqrt({radicand})"
    else:
        symbol = next(name for i in count() if (name := f"t{i or ''}") not in coordinates)
    bits = max(p.height_bits() for p in (minimal, *(c.numer() for c in coordinates.values())))
    with ctx.workprec(128 + 2 * bits * minimal.degree()):
        root = max(roots(minimal), key=_preference)
        values = tuple(
            Value(
                name,
                (_spell(coordinates[name], symbol),),
                (_approximate(acb_poly(coordinates[name])(root)),),
            )
            for name in unknowns.parameters + unknowns.variables
        )
        where = f"{symbol} is the root of {_spell(minimal, symbol)} near {_approximate(root)}"
    return Counterexample(
        values,
        (where,)
        if minimal.degree() > 2 and any(c.degree() > 0 for c in coordinates.values())
        else (),
        "The hypotheses hold at these values, and the conclusion does not.",
    )


def _by_a_square_root(quadratic: fmpz_poly) -> tuple[fmpz, fmpq_poly]:
    """An integer d, and a root of the quadratic as a polynomial in the square root of d."""
    c, b, a = quadratic.coeffs()
    radicand = b * b - 4 * a * c
    outside = square_part(radicand)
    return radicand // outside**2, fmpq_poly([fmpq(-b, 2 * a), fmpq(outside, 2 * a)])


def _preference(root: acb) -> tuple[bool, bool, arb]:
    # For t^2 = d this picks the principal square root.
    return root.imag.is_zero(), root.imag > 0, root.real.mid()


def _spell(polynomial: fmpq_poly | fmpz_poly, symbol: str) -> str:
    terms = [((power,), c) for power, c in enumerate(fmpq_poly(polynomial).coeffs())]
    return spell_terms(terms[::-1], [symbol])


def _approximate(number: acb) -> str:
    real, imaginary = (
        0.0 if part.contains(0) else float(part) for part in (number.real, number.imag)
    )
    if not imaginary:
        return f"{real:.{_DIGITS}g}"
    if not real:
        return f"{imaginary:.{_DIGITS}g}i"
    return f"{real:.{_DIGITS}g} {'-' if imaginary < 0 else '+'} {abs(imaginary):.{_DIGITS}g}i"
