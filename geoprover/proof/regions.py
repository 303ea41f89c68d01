"""The regions of a problem: the cases, in each stratum, in which its hypotheses hold."""

import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from flint import fmpq

from geoprover.algebra.budget import Budget
from geoprover.algebra.real_cells import TooHard
from geoprover.algebra.real_systems import find_real_point
from geoprover.algebra.tower import Element
from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import And, Formula, Positive, conjuncts, holds, is_open, support
from geoprover.geometry.program import Node, Undefined
from geoprover.geometry.sampling import Sampler, Test, likely, passes
from geoprover.geometry.solution import Solution, Split
from geoprover.geometry.syntax import Expression
from geoprover.proof.degeneracy import Degeneracies
from geoprover.proof.rationalizing import Rewrite
from geoprover.proof.solvable import key_of, solvable_factors
from geoprover.proof.strata import Stratum, substrata
from geoprover.proof.truth import Thin, impose, impose_if_unsplit, truth

_MOVES_A_STRATUM_IS_WORTH = 10
_QUICK_MOVES = 40
_PATIENT_MOVES = 600


@dataclass(frozen=True, eq=False)
class Plan:
    """A way to search: `strata` that cover all figures, and the `rewrites` that they come from."""

    strata: tuple[Stratum, ...] = (Stratum(),)
    rewrites: tuple[Rewrite, ...] = ()
    eager: bool = False
    # For arithmetic in towers; and for the rest, counted in sample figures.
    budget: Budget = field(default_factory=Budget)
    moves: Budget = field(default_factory=Budget)


PLAIN = Plan()


@dataclass(frozen=True, eq=False)
class Region:
    stratum: Stratum
    case: Solution

    @property
    def dimension(self) -> int:
        """Relative to the construction without its hypotheses."""
        return self.stratum.rewrites - len(self.stratum.bindings)

    def signs(self) -> list[Test]:
        """The tests that a figure of the stratum passes if it lies in this case."""
        case = self.case
        return [Test(case.support_of(s), partial(_has_plus, case, s)) for s in case.signs.assumed]


def _has_plus(case: Solution, sign: int, figure: Figure) -> bool:
    return figure.has_plus(case, sign)


@dataclass(frozen=True)
class Constraint:
    """A hypothesis or a requirement, with the statement to blame where it cannot hold."""

    formula: Formula
    statement: Expression
    is_requirement: bool = False


class Unsettled(Exception):
    """A region was neither shown to be empty, nor found to hold a figure."""


class Regions:
    """Splits a goal's figures into regions, and finds a figure in one or shows that it has none."""

    def __init__(self, coordinates: Coordinates, goal: Goal, plan: Plan) -> None:
        self.coordinates, self.goal, self.plan = coordinates, goal, plan
        self.degeneracies = Degeneracies(coordinates, goal)
        self.rng = random.Random(0)
        self.apart = self.degeneracies.always_apart()
        self.requirements = [
            Constraint(each.formula, each.statement, is_requirement=True)
            for each in (*goal.requirements, *self.apart)
        ]
        hypotheses = [
            Constraint(part, statement)
            for formula, statement in goal.hypotheses
            for part in conjuncts(formula)
        ]
        self.equations = [each for each in hypotheses if not is_open(each.formula)]
        self.inequalities = [each for each in hypotheses if is_open(each.formula)]
        relevant = support(And((goal.claim.formula, *(each.formula for each in self.equations))))
        self._early = [c for c in self.inequalities if not support(c.formula) & ~relevant]
        self._early_requirements = [
            c for c in self.requirements if not support(c.formula) & ~relevant
        ]
        # What emptied a case: the reasons for `inconsistent`, and the distinct points relied on.
        self.blamed: dict[Expression, Constraint] = {}
        # Conditions that a step has two solutions, which a whole case breaks by having one.
        self.touched: dict[Expression, None] = {}
        self._figures: dict[Stratum, list[Figure]] = {}

    def solve(self, stratum: Stratum) -> Solution:
        self.plan.moves.spend(_MOVES_A_STRATUM_IS_WORTH)
        if stratum.bindings:
            case = Solution(self.coordinates.program, stratum.bindings)
        else:
            case = self.coordinates.space.solution().fork()
        case.tower.budget, case.eager = self.plan.budget, self.plan.eager
        return case

    def divide(self, stratum: Stratum, case: Solution) -> Iterator[Region | Stratum]:
        """The stratum's regions, and the strata in which a further equation holds."""
        seen: set[str] = set()
        for part, found in case.cases(partial(self._hypotheses_in, stratum)):
            if found is True:
                yield Region(stratum, part)
            elif isinstance(found, Thin) and not (stratum.steps and self._is_empty(part)):
                yield from self.below(stratum, part, found, seen)

    def _is_empty(self, case: Solution) -> bool:
        with suppress(TooHard):
            return self._real_point(case) is None
        return False

    def below(
        self, stratum: Stratum, case: Solution, thin: Thin, seen: set[str]
    ) -> Iterator[Stratum]:
        for node in thin.nodes:
            # An equation that was solved already is thin only in the wrong case of a sign.
            again = stratum.boundary or node in stratum.solved
            parent = replace(stratum, solved=stratum.solved | {node}, boundary=again)
            for part, value in case.cases(partial(_unsigned_value, node)):
                for factor, variable in solvable_factors(part, value):
                    key = key_of(part, factor)
                    if key not in seen:
                        seen.add(key)
                        yield from substrata(parent, part, factor, variable)

    def _hypotheses_in(self, stratum: Stratum, case: Solution) -> bool | Thin:
        if not all(impose_if_unsplit(guard, case) for guard in stratum.guards):
            return False
        for constraint in (*(self._early_requirements if stratum.steps else ()), *self._early):
            if not impose_if_unsplit(constraint.formula, case):
                return self._blame(constraint, stratum, case)
        for equation in stratum.equations:
            if (found := truth(equation, case)) is not True:
                return found
        for constraint in self.equations:
            if (found := truth(constraint.formula, case)) is not True:
                return found or self._blame(constraint, stratum, case)
        return True

    def _blame(self, constraint: Constraint, stratum: Stratum, case: Solution) -> bool:
        statement, formula = constraint.statement, constraint.formula
        self.blamed[statement] = constraint
        if statement in self.coordinates.space.may_touch and isinstance(formula, Positive):
            with suppress(Split):
                if not stratum.boundary and case.is_zero(formula.node):
                    self.touched[statement] = None
        return False

    def tests(self, stratum: Stratum) -> list[Test]:
        return [likely(formula) for formula in self._formulas(stratum)]

    def _formulas(self, stratum: Stratum) -> list[Formula]:
        constraints = (*self.requirements, *self.inequalities, *self.equations)
        # Earlier steps first: the search then builds the figure in order.
        formulas = [*stratum.guards, *(each.formula for each in constraints)]
        return sorted(formulas, key=lambda formula: support(formula).bit_length())

    def sampler(self, stratum: Stratum) -> Sampler:
        return Sampler(self.coordinates.program, stratum.bindings, self.rng, self.plan.moves)

    def certify(self, stratum: Stratum, figure: Figure | None) -> Figure | None:
        """The figure, if exact arithmetic confirms every hypothesis and requirement in it."""
        if figure is None:
            return None
        try:
            for point in self.degeneracies.points:
                figure.position(point.at)
            if not all(holds(formula, figure.sign) for formula in self._formulas(stratum)):
                return None
        except Undefined:
            return None
        self._figures.setdefault(stratum, []).append(figure)
        return figure

    def known_figure(self, region: Region, extra: Sequence[Test] = ()) -> Figure | None:
        tests = [*region.signs(), *extra]
        return next((f for f in self._figures.get(region.stratum, ()) if passes(f, tests)), None)

    def quick_figure(self, region: Region, extra: Sequence[Test] = ()) -> Figure | None:
        """A figure of the region, if a short search finds one."""
        return self.known_figure(region, extra) or self.search_figure(region, extra, _QUICK_MOVES)

    def search_figure(
        self,
        region: Region,
        extra: Sequence[Test],
        moves: int,
        near: dict[Node, fmpq] | None = None,
    ) -> Figure | None:
        sampler = self.sampler(region.stratum)
        tests = [*region.signs(), *self.tests(region.stratum), *extra]
        start = sampler.fresh()
        if near:
            # The point found may be special, and the region around it may be very narrow.
            exact, signs = start.changed(near, {}), region.signs()
            for exponent in (8, 20, 60, 200):
                start = sampler.nudged(exact, list(near), fmpq(1, 2**exponent))
                if sampler.search(signs, 16, start, list(near)):
                    break
        return self.certify(region.stratum, sampler.search(tests, moves, start, list(near or ())))

    def figure_in(self, region: Region, extra: Sequence[Test] = ()) -> Figure | None:
        """A figure of the region, or None if exact reasoning shows that it has none."""
        known = self.known_figure(region, extra)
        if known:
            return known
        try:
            if self._real_point(region.case) is None:
                return None
        except TooHard:
            pass
        found = self.search_figure(region, extra, _QUICK_MOVES)
        if found:
            return found
        unsettled = False
        for case, possible in region.case.fork().cases(partial(self._impose_all, region.stratum)):
            narrow = Region(region.stratum, case)
            try:
                point = self._real_point(case) if possible else None
                if point is None:
                    continue
                found = self.search_figure(narrow, extra, _QUICK_MOVES * 2, point)
            except TooHard:
                found = None
            found = found or self.search_figure(
                region, extra, _QUICK_MOVES if unsettled else _PATIENT_MOVES
            )
            if found:
                return found
            unsettled = True
        if unsettled:
            raise Unsettled
        return None

    def _impose_all(self, stratum: Stratum, case: Solution) -> bool:
        constraints = (*self.requirements, *self.inequalities)
        # What needs no split may empty the case before any split multiplies it.
        for attempt in (impose_if_unsplit, impose):
            if not all(attempt(guard, case) for guard in stratum.guards):
                return False
            for constraint in constraints:
                if not attempt(constraint.formula, case):
                    return self._blame(constraint, stratum, case)
        return True

    def _real_point(self, case: Solution) -> dict[Node, fmpq] | None:
        self.plan.moves.spend(_MOVES_A_STRATUM_IS_WORTH)
        point = find_real_point(case.signs, case.origins, self.plan.moves)
        if point is None:
            return None
        constrained = case.constrained_parameters()
        return {node: point[i] for i, node in enumerate(case.parameters) if node in constrained}


def _unsigned_value(node: Node, case: Solution) -> Element:
    return case.without_signs(case.value(node))[1]
