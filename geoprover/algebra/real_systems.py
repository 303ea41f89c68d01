"""Whether the signs that a case assumes can all hold at once, at some real point.

Random points answer "yes" quickly. They also suggest a few constraints that cannot hold together,
and only those go to the exact decomposition, which alone may answer "no".
"""

import random
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from operator import or_

from flint import ctx, fmpq

from geoprover.algebra.budget import Budget
from geoprover.algebra.real_cells import TooHard, check_resultant_cost, sample_points
from geoprover.algebra.real_points import Branch, RealPoints, Unsure, strict_sign
from geoprover.algebra.real_signs import MINUS, Sign, Signs
from geoprover.algebra.tower import Element, set_bits

Parameters = Mapping[int, fmpq]

_RANDOM_POINTS = 40
_MAX_ROUNDS = 25
_MAX_TERMS = 3000
_PRECISION = 512


def random_rational(rng: random.Random, *, positive: bool = False, wild: bool = False) -> fmpq:
    """Of the size of a unit figure or, if `wild`, of any size from 1/100 to 100."""
    if wild:
        value = 10 ** rng.uniform(-2, 2) * (1 if positive else rng.choice((1, -1)))
    else:
        value = 3 ** rng.uniform(-1, 1) if positive else rng.uniform(-1.3, 1.7)
    return fmpq(int(value * 2**19) * 2 + 1, 2**20)


@dataclass(frozen=True)
class Constraint:
    """The generators are real, and the product of the factors is positive, or `negative`."""

    factors: tuple[Element, ...]
    negative: bool
    generators: int


def find_real_point(signs: Signs, roots: Iterable[int], budget: Budget) -> dict[int, fmpq] | None:
    """Parameters in the case at which these generators are real, or None. Raises `TooHard`."""
    with ctx.workprec(_PRECISION):
        return _System(signs, roots, budget).solve()


def contradictory_signs(signs: Signs, roots: Iterable[int]) -> list[Constraint] | None:
    """A few constraints of the case that no real point meets, or None. Raises `TooHard`."""
    with ctx.workprec(_PRECISION):
        system = _System(signs, roots, Budget())
        return None if system.solve() else system.core


class _System:
    def __init__(self, signs: Signs, roots: Iterable[int], budget: Budget) -> None:
        self.budget = budget
        self.signs, self.tower = signs, signs.tower
        self.points = RealPoints(self.tower, signs.positive_generators)
        self.rng = random.Random(0)
        self.constraints = [self._constraint(row) for row in self._rows_without_choices()]
        self.constraints += [
            Constraint((), False, self.tower.closure(1 << index)) for index in roots
        ]
        self.generators = reduce(or_, (each.generators for each in self.constraints), 0)
        self.everything = (1 << len(self.constraints)) - 1
        self.satisfiable = {0}
        self.core: list[Constraint] = []

    def _rows_without_choices(self) -> list[Sign]:
        """A free choice can meet any one assumption that holds it, and so removes that one."""
        choices = sum(1 << i for i, piece in enumerate(self.signs.pieces) if piece is None) & ~MINUS
        rows, pivots = [], dict[int, Sign]()
        for row in self.signs.assumed:
            while (top := (row & choices).bit_length()) in pivots:
                row ^= pivots[top]
            if top:
                pivots[top] = row
            else:
                rows.append(row)
        return rows

    def _constraint(self, row: Sign) -> Constraint:
        factors = tuple(p for i in set_bits(row) if (p := self.signs.pieces[i]) is not None)
        mask = reduce(or_, (factor.mask for factor in factors), 0)
        return Constraint(factors, bool(row & MINUS), self.tower.closure(mask))

    def solve(self) -> dict[int, fmpq] | None:
        for attempt in range(_RANDOM_POINTS):
            if point := self._complete({}, {}, wild=attempt % 2 == 1):
                return point
        for index in set_bits(self.generators & ~self.tower.constants):
            relation = self.tower.current(self.tower.generators[index].relation).num
            if self.tower.generators[index].degree > 2:
                check_resultant_cost(relation, relation, self.tower.variable(index))
        by_cost = sorted(range(len(self.constraints)), key=self._cost, reverse=True)
        for _ in range(_MAX_ROUNDS):
            core = self.everything
            for index in by_cost:
                smaller = core ^ 1 << index
                if all(smaller & ~known for known in self.satisfiable):
                    core = smaller
            self.core = [self.constraints[index] for index in set_bits(core)]
            try:
                solutions = self._solutions(self.core)
            except Unsure as error:
                raise TooHard from error
            if not solutions:
                return None
            self.satisfiable.add(core)
            for parameters, branch in solutions:
                for _ in range(3):
                    if point := self._complete(parameters, branch, wild=False):
                        return point
        raise TooHard

    def _cost(self, index: int) -> tuple[int, int]:
        constraint = self.constraints[index]
        elements = self._elements([constraint])
        variables = reduce(or_, map(self.tower.parameters_in, elements), 0).bit_count()
        return variables + constraint.generators.bit_count(), sum(e.terms for e in elements)

    def _elements(self, constraints: list[Constraint]) -> list[Element]:
        """The elements whose zeros bound the regions on which the constraints keep their truth."""
        generators = reduce(or_, (each.generators for each in constraints), 0)
        factors = dict.fromkeys(factor for each in constraints for factor in each.factors)
        return [
            *factors,
            *map(self.tower.discriminant, set_bits(generators & ~self.tower.constants)),
        ]

    def _solutions(self, core: list[Constraint]) -> list[tuple[Parameters, Branch]]:
        """A few solutions of these constraints, and none only if there are none."""
        tower, elements = self.tower, self._elements(core)
        if any(element.terms << 2 * element.mask.bit_count() > _MAX_TERMS for element in elements):
            raise TooHard
        polynomials = [factor for element in elements for factor in tower.norm_factors(element)]
        positive = [tower.slots + index for index in self.signs.positive_parameters]
        generators = reduce(or_, (each.generators for each in core), 0)
        involved = list(set_bits(reduce(or_, map(tower.parameters_in, elements), 0)))
        found: list[tuple[Parameters, Branch]] = []
        for point in sample_points(polynomials, positive):
            self.budget.spend(1)
            parameters = {index: point.get(tower.slots + index, fmpq(1)) for index in involved}
            for branch in self.points.branches(generators, parameters):
                if all(self._holds(each, parameters, branch) for each in core):
                    found.append((parameters, branch))
            if len(found) >= 8:
                break
        return found

    def _holds(self, constraint: Constraint, parameters: Parameters, branch: Branch) -> bool:
        if any(index not in branch for index in set_bits(constraint.generators)):
            return False
        values = (self.points.value(factor, parameters, branch) for factor in constraint.factors)
        return sum(strict_sign(value) < 0 for value in values) % 2 == constraint.negative

    def _complete(self, given: Parameters, start: Branch, *, wild: bool) -> dict[int, fmpq] | None:
        """Fill the rest in at random, and note which constraints hold. The point, if all do."""
        parameters, branch = dict(given), dict(start)
        for index in range(self.tower.parameter_count):
            positive = index in self.signs.positive_parameters
            unusual = wild and self.rng.random() < 0.5
            parameters.setdefault(index, random_rational(self.rng, positive=positive, wild=unusual))
        with suppress(Unsure):
            for index in sorted(set_bits(self.generators)):
                below = set_bits(self.tower.generators[index].below)
                if index not in branch and all(each in branch for each in below):
                    roots = self.points.roots(index, parameters, branch)
                    branch.update({index: self.rng.choice(roots)} if roots else {})
            met = (self._holds(each, parameters, branch) for each in self.constraints)
            mask = sum(holds << index for index, holds in enumerate(met))
            self.satisfiable.add(mask)
            if mask == self.everything:
                return parameters
        return None
