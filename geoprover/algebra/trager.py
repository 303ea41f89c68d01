"""Square roots and factors over any tower, by Trager's method.

The norm of p(x − α), for a combination α of the generators, factors over the rationals as p does
over the tower. Each factor of p is then its greatest common divisor with one of the norm's.
"""

from collections.abc import Sequence
from functools import reduce
from math import prod
from operator import or_

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.factoring import factor
from geoprover.algebra.real_cells import TooHard, check_resultant_cost
from geoprover.algebra.tower import Element, Tower, coefficients, set_bits

_MAX_DEGREE = 96
_SHIFTS = 3
_RESULTANT_COST = 300

# Coefficients, the constant one first.
Polynomial = list[Element]


def square_root(tower: Tower, element: Element, generators: int) -> Element | None:
    """A root in the field of these generators, if one is found. It is verified."""
    whole = tower.whole(tower.current(element).num * element.den)
    factors = _factors(tower, [-whole, tower.constant(0), tower.constant(1)], generators)
    root = factors[0][0]
    if len(factors) == 2 and tower.equal(tower.multiply(root, root), whole):
        return tower.divide(root, tower.whole(element.den))
    return None


def split(tower: Tower, irreducible: fmpz_mpoly, variable: int, generators: int) -> list[Element]:
    """Monic factors of what is irreducible over the rationals, each as often as it occurs.

    None of the generators may depend on the variable.
    """
    rest = _monic(tower, list(map(tower.whole, coefficients(irreducible, variable))))
    found, point = [], tower.whole(tower.ring.gen(variable))
    while len(rest) > 1:
        slope = [tower.multiply(tower.constant(k), c) for k, c in enumerate(rest)][1:]
        repeated = _gcd(tower, rest, slope) if tower.mask_of(irreducible) else rest[-1:]
        found += _factors(tower, _divided(tower, rest, repeated)[0], generators)
        rest = repeated
    return [
        reduce(lambda total, c: tower.add(tower.multiply(total, point), c), each[::-1])
        for each in found
    ]


def _factors(tower: Tower, monic: Polynomial, generators: int) -> list[Polynomial]:
    """Monic factors of a square-free polynomial: the irreducible ones, unless that is too hard."""
    indices = list(set_bits(tower.closure(reduce(or_, (c.mask for c in monic), generators))))
    degree = prod(tower.generators[index].degree for index in indices) * (len(monic) - 1)
    for shift in range(1, _SHIFTS + 1) if len(monic) > 2 and degree <= _MAX_DEGREE else ():
        weights = [tower.constant((shift + 1) ** k * shift) for k in range(len(indices))]
        alpha = tower.dot(weights, list(map(tower.generator, indices)))
        try:
            # One point of the parameters tells cheaply whether the norm can factor.
            sampled = factor(_norm(tower, monic, alpha, indices, sample=True))
            if any(exponent > 1 for _, exponent in sampled):
                continue
            norms = factor(_norm(tower, monic, alpha, indices)) if len(sampled) > 1 else []
        except TooHard:
            break
        found = [_gcd(tower, monic, _shifted(tower, each, alpha, monic)) for each, _ in norms]
        found = [each for each in found if len(each) > 1]
        return found if sum(len(each) - 1 for each in found) == len(monic) - 1 else [monic]
    return [monic]


def _norm(
    tower: Tower, monic: Polynomial, alpha: Element, indices: Sequence[int], *, sample: bool = False
) -> fmpz_mpoly:
    ring = fmpz_mpoly_ctx.get(("x", *tower.ring.names()), "lex")

    def lift(polynomial: fmpz_mpoly) -> fmpz_mpoly:
        lifted = tower.convert(polynomial)
        return (tower.at_a_point(lifted) if sample else lifted).project_to_context(ring)

    common = reduce(lambda a, b: a * b / a.gcd(b), (tower.current(c).den for c in monic))
    norm = ring.constant(0)
    for each in reversed(monic):
        norm = norm * (ring.gen(0) - lift(alpha.num)) + lift(each.num * (common / each.den))
    for index in indices:
        relation, variable = lift(tower.generators[index].relation.num), 1 + tower.variable(index)
        tower.budget.spend(_RESULTANT_COST * len(norm) * len(relation))
        check_resultant_cost(norm, relation, variable)
        norm = norm.resultant(relation, variable)
    return norm


def _shifted(tower: Tower, norm: fmpz_mpoly, alpha: Element, modulus: Polynomial) -> Polynomial:
    """norm(x + α), modulo a polynomial."""
    total: Polynomial = []
    for part in reversed(coefficients(norm, 0)):
        raised = [tower.whole(part.project_to_context(tower.ring)), *total]
        for power, each in enumerate(total):
            raised[power] = tower.add(raised[power], tower.multiply(each, alpha))
        total = _divided(tower, raised, modulus)[1]
    return total


def _divided(
    tower: Tower, dividend: Polynomial, monic: Polynomial
) -> tuple[Polynomial, Polynomial]:
    quotient, rest = list[Element](), list(dividend)
    while len(rest) >= len(monic):
        quotient.insert(0, rest.pop())
        for power, each in enumerate(monic[:-1], start=len(rest) - len(monic) + 1):
            rest[power] = tower.subtract(rest[power], tower.multiply(quotient[0], each))
    while rest and rest[-1].is_zero():
        rest.pop()
    return quotient, rest


def _monic(tower: Tower, polynomial: Polynomial) -> Polynomial:
    inverse = tower.inverse(polynomial[-1])
    return [tower.multiply(each, inverse) for each in polynomial]


def _gcd(tower: Tower, monic: Polynomial, other: Polynomial) -> Polynomial:
    while other:
        other = _monic(tower, other)
        monic, other = other, _divided(tower, monic, other)[1]
    return monic
