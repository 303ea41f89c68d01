"""The conditions that a proof lists: enough of them, none twice, and none that the others imply."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from flint import fmpz_mpoly, fmpz_mpoly_vec

from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import plainly_signed, semidefinite_terms
from geoprover.algebra.real_signs import PLUS
from geoprover.algebra.tower import Element, ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Node, Op, Undefined, replay
from geoprover.geometry.requirements import distinct
from geoprover.geometry.solution import Solution, Split

# A condition whose polynomials are larger is kept without a look: listing it is always sound.
_MAX_TERMS = 150


def covering(
    excused: Sequence[Sequence[Requirement]], listed: Sequence[Requirement]
) -> list[Requirement]:
    """A few more conditions, so that each excused region is excluded by at least one."""
    chosen: list[Requirement] = []
    remaining = [list(options) for options in excused]
    while True:
        keys = {key for each in (*listed, *chosen) for key in (each.key, *each.implies)}
        remaining = [options for options in remaining if not any(o.key in keys for o in options)]
        if not remaining:
            return chosen
        counts = Counter(option.key for options in remaining for option in options)
        # Among equals, "A ≠ B" excludes less than "A, B, C are not collinear".
        candidates = (option for options in remaining for option in options)
        chosen.append(max(candidates, key=lambda o: (counts[o.key], -len(o.implies))))


def essential(coordinates: Coordinates, requirements: Sequence[Requirement]) -> list[Requirement]:
    """The requirements, in construction order, less those that the rest imply."""
    known = _KnownNonzero(coordinates.space.solution().fork())
    kept, frame = [], coordinates.space.frame
    for requirement in _not_plainly_implied(requirements):
        if not known.implies(requirement):
            kept.append(requirement)
        elif len(frame) == 2:
            # The coordinates take the frame's points to differ, so that much is still needed.
            kept.append(distinct(*frame))
        known.add(requirement)
    return _not_plainly_implied(kept)


def _not_plainly_implied(requirements: Sequence[Requirement]) -> list[Requirement]:
    implied = {key for requirement in requirements for key in requirement.implies}
    unique: dict[object, Requirement] = {}
    for requirement in requirements:
        if requirement.key not in implied:
            unique.setdefault(requirement.key, requirement)
    return list(unique.values())


class _KnownNonzero:
    """Irreducible polynomials that earlier conditions keep from zero.

    A value that is rational in the parameters has, in lowest terms, a denominator that earlier
    conditions keep from zero. So it is zero exactly where its numerator is.
    """

    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self.positive = [solution.tower.slots + i for i in solution.signs.positive_parameters]
        self.factors: list[fmpz_mpoly] = []
        self._rational: dict[Node, Element | None] = {}

    def _numerators(self, requirement: Requirement) -> list[fmpz_mpoly] | None:
        values = [replay(part, self._rational, {}, self._value) for part in requirement.parts]
        found = [self.solution.tower.current(value).num for value in values if value is not None]
        return found if len(found) == len(values) else None

    def _value(self, node: Node) -> Element | None:
        """The value, if it is small and was reached without any root."""
        if node.op not in _RATIONAL or any(self._rational[a] is None for a in node.arguments):
            return None
        with suppress(Split, Undefined, ZeroDivisor):
            value = self.solution.value(node)
            return value if value.terms <= _MAX_TERMS else None
        return None

    def add(self, requirement: Requirement) -> None:
        numerators = self._numerators(requirement)
        if numerators and any(numerators):
            if len(numerators) == 2:
                numerators = [numerators[0].gcd(numerators[1]), *self._squares(requirement)]
            self.factors += [f for f in irreducible_factors(numerators) if f not in self.factors]

    def _squares(self, requirement: Requirement) -> list[fmpz_mpoly]:
        x, y = requirement.parts
        value = replay(x * x + y * y, self._rational, {}, self._value)
        return [] if value is None else [self.solution.tower.current(value).num]

    def implies(self, requirement: Requirement) -> bool:
        numerators = self._numerators(requirement)
        if not numerators or not any(numerators):
            return False
        common = numerators[0].gcd(numerators[-1])
        if not all(map(self._never_zero, irreducible_factors([common]))):
            return False
        if requirement.positive:
            return self.solution.symbolic_sign(requirement.parts[0]) == PLUS
        return len(numerators) == 1 or self._no_common_zero([each / common for each in numerators])

    def _never_zero(self, factor: fmpz_mpoly) -> bool:
        if factor in self.factors or plainly_signed(factor, self.positive):
            return True
        # A sum of squares is zero only where each of them is.
        return semidefinite_terms(factor, self.positive) and any(
            self._never_zero_term(monomial) for monomial in factor.monoms()
        )

    def _never_zero_term(self, monomial: Sequence[int]) -> bool:
        ring = self.solution.tower.ring
        return all(ring.gen(v) in self.factors for v, exponent in enumerate(monomial) if exponent)

    def _no_common_zero(self, polynomials: list[fmpz_mpoly]) -> bool:
        """Whether one is never zero, or their ideal plainly holds something that is never zero."""
        polynomials = [polynomial for polynomial in polynomials if polynomial]
        if any(all(map(self._never_zero, irreducible_factors([p]))) for p in polynomials):
            return True
        ideal = fmpz_mpoly_vec(polynomials, self.solution.tower.ring)
        return any(factor.reduction_primitive_part(ideal).is_zero() for factor in self.factors)


_RATIONAL = (Op.CONSTANT, Op.PARAMETER, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.UNKNOWN)
