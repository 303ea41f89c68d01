"""A square root in any tower, by Trager's method.

The norm of (x − α)² − d, for a combination α of the generators, has a proper factor exactly when d
is a square. That factor at y + α, modulo y² − d, is linear in y, and its root is √d.
"""

from collections.abc import Sequence
from math import prod

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.factoring import factor
from geoprover.algebra.tower import Element, Tower, coefficients, set_bits

_MAX_DEGREE = 48
_SHIFTS = 3
_RESULTANT_COST = 300


def square_root(tower: Tower, element: Element, generators: int) -> Element | None:
    """A root in the field of these generators, if one is found. It is verified."""
    indices = list(set_bits(tower.closure(generators | element.mask)))
    if prod(tower.generators[index].degree for index in indices) > _MAX_DEGREE:
        return None
    whole = tower.whole(tower.current(element).num * element.den)
    for shift in range(1, _SHIFTS + 1):
        weights = [tower.constant((shift + 1) ** k) for k in range(len(indices))]
        alpha = tower.dot(weights, list(map(tower.generator, indices)))
        # One point of the parameters tells cheaply whether the norm can factor.
        sampled = factor(_norm(tower, whole, alpha, indices, sample=True))
        if any(exponent > 1 for _, exponent in sampled):
            continue
        if len(sampled) == 1:
            return None
        factors = [f for f, _ in factor(_norm(tower, whole, alpha, indices)) if f.degrees()[0]]
        root = _common_root(tower, min(factors, key=len), whole, alpha)
        if root is not None and tower.equal(tower.multiply(root, root), whole):
            return tower.divide(root, tower.whole(element.den))
        return None
    return None


def _norm(
    tower: Tower, square: Element, alpha: Element, indices: Sequence[int], *, sample: bool = False
) -> fmpz_mpoly:
    ring = fmpz_mpoly_ctx.get(("x", *tower.ring.names()), "lex")
    point = {f"u{i + 1}": 1009 + 7919 ** (i + 1) % 10_007 for i in range(tower.parameter_count)}

    def lift(element: Element) -> fmpz_mpoly:
        lifted = tower.current(element).num.project_to_context(ring)
        return lifted.subs(dict(point.items())) if sample else lifted

    norm = (ring.gen(0) - lift(alpha)) ** 2 - lift(square)
    for index in indices:
        relation = lift(tower.generators[index].relation)
        tower.budget.spend(_RESULTANT_COST * len(norm) * len(relation))
        norm = norm.resultant(relation, 1 + tower.variable(index))
    return norm


def _common_root(
    tower: Tower, divisor: fmpz_mpoly, square: Element, alpha: Element
) -> Element | None:
    even = odd = tower.constant(0)
    for part in reversed(coefficients(divisor, 0)):
        constant = tower.whole(part.project_to_context(tower.ring))
        even, odd = (
            tower.add(tower.dot((odd, even), (square, alpha)), constant),
            tower.add(even, tower.multiply(odd, alpha)),
        )
    return None if odd.is_zero() else tower.divide(even, odd)
