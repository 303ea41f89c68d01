"""Whether a nondegeneracy condition follows from earlier ones, by the factors of their polynomials.

A value is not zero where its numerator is not. A value with no root in it has, in lowest terms, a
denominator that earlier conditions keep from zero, so for it the converse holds too.
"""

from collections.abc import Sequence
from contextlib import suppress

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import semidefinite_terms
from geoprover.algebra.real_signs import MINUS, PLUS
from geoprover.algebra.tower import Element, ZeroDivisor, coefficients, set_bits
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Node, Undefined
from geoprover.geometry.solution import Solution, Split
from geoprover.geometry.space import Space

# A condition that needs more is kept without a look: listing it is always sound.
_MAX_TERMS = 120
_BUDGET_FOR_EACH = 60_000
_GIVE_UP = (Split, Undefined, ZeroDivisor, OutOfBudget)


class Implications:
    """A condition must follow for all parameters, and at each end of a range that is a figure."""

    def __init__(self, space: Space) -> None:
        self.solution = solution = space.solution().fork()
        limited = {node for node, _ in space.limits}
        never_zero = [
            solution.parameters.index(node)
            for node in solution.parameters
            if node in space.program.positive and node not in limited
        ]
        ends = [
            (solution.parameters.index(n), end)
            for n, end in space.limits
            if n in solution.parameters
        ]
        self.charts = [_Chart(solution, never_zero, end) for end in (None, *ends)]

    def _values(self, nodes: Sequence[Node]) -> list[Element]:
        self.solution.tower.budget = Budget(_BUDGET_FOR_EACH)
        values = [self.solution.value(node) for node in nodes]
        if any(value.terms > _MAX_TERMS for value in values):
            raise OutOfBudget
        return values

    def add(self, requirement: Requirement) -> None:
        if not all(part.rational for part in requirement.parts):
            return
        with suppress(*_GIVE_UP):
            values, tower = self._values(requirement.parts), self.solution.tower
            if len(values) > 1:
                values = [tower.dot(values, values)]
            if not values[0].mask & ~tower.constants and values[0].terms <= _MAX_TERMS:
                for chart in self.charts:
                    chart.add(values[0])

    def implies(self, requirement: Requirement) -> bool:
        with suppress(*_GIVE_UP):
            values = self._values(requirement.parts)
            if requirement.positive and self.solution.symbolic_sign(requirement.parts[0]) != PLUS:
                return False
            return all(chart.keeps_from_zero(values) for chart in self.charts)
        return False


class _Chart:
    """Irreducible polynomials that are known not to be zero, with one parameter at an `end`."""

    def __init__(
        self, solution: Solution, never_zero: list[int], end: tuple[int, int] | None
    ) -> None:
        self.solution, self.tower, self.end = solution, solution.tower, end
        self.known = {str(self.tower.parameter(index).num) for index in never_zero}
        self.excluded = False

    def _numerator(self, value: Element) -> fmpz_mpoly | None:
        """None where the value has no limit that can be read off."""
        tower = self.tower
        tower.current(value)
        if self.end is None or not tower.parameters_in(value) >> self.end[0] & 1:
            return value.num
        index, end = self.end
        if any(tower.parameters_in(tower.generator(g)) >> index & 1 for g in set_bits(value.mask)):
            return None
        top, bottom = (coefficients(each, tower.slots + index) for each in (value.num, value.den))
        if end == 0:
            return top[0]
        return (
            top[-1]
            if len(top) == len(bottom)
            else value.num * 0
            if len(top) < len(bottom)
            else None
        )

    def add(self, value: Element) -> None:
        numerator = self._numerator(value)
        if numerator is not None:
            self.excluded |= numerator.is_zero() and self.end is not None
            self.known |= set(map(str, irreducible_factors([numerator])))

    def keeps_from_zero(self, values: list[Element]) -> bool:
        """Whether they are never all zero."""
        if self.excluded or any(map(self._keeps_one_from_zero, values)):
            return True
        return len(values) > 1 and self._keeps_one_from_zero(self.tower.dot(values, values))

    def _keeps_one_from_zero(self, value: Element) -> bool:
        numerator = self._numerator(value)
        return numerator is not None and self._never_zero(numerator)

    def _never_zero(self, polynomial: fmpz_mpoly) -> bool:
        if polynomial.is_zero() or len(polynomial) > _MAX_TERMS:
            return False
        return all(map(self._is_safe, irreducible_factors([self.tower.convert(polynomial)])))

    def _is_safe(self, factor: fmpz_mpoly) -> bool:
        if str(factor) in self.known:
            return True
        safe = self._by_terms(factor) or self._by_conjugates(factor)
        if safe:
            self.known.add(str(factor))
        return safe

    def _by_terms(self, factor: fmpz_mpoly) -> bool:
        """Terms that are never negative add up to zero only where each of them is zero."""
        if len(factor) == 1 or not semidefinite_terms(
            factor, self.solution.signs.positive_variables
        ):
            return False
        ring = self.tower.ring
        return any(
            all(self._is_safe(ring.gen(v)) for v, exponent in enumerate(monomial) if exponent)
            for monomial in reversed(factor.monoms())
        )

    def _by_conjugates(self, factor: fmpz_mpoly) -> bool:
        """Its norm is never zero, or it is a quadratic that never has a real root."""
        element = self.tower.whole(factor)
        if element.mask:
            return self._never_zero(self.tower.cofactor_and_norm(element)[1].num)
        if 2 not in factor.degrees():
            return False
        c, b, a = coefficients(factor, factor.degrees().index(2))
        discriminant = b * b - 4 * a * c
        if discriminant.leading_coefficient() > 0 or not self._never_zero(discriminant):
            return False
        return self.solution.signs.of(self.tower.whole(discriminant)) == MINUS
