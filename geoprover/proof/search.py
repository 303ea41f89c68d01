"""The search for a counterexample, which is a proof when it ends without one.

A figure that meets the hypotheses lies in the closure of a region. In each region the conclusion
is an identity, or fails almost everywhere. A failing region is dismissed only for an exact reason:
it holds no real figure, or it is degenerate throughout, and the condition against that is listed.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import NonZero, Proviso, Requirement, disjuncts, holds, negation
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.sampling import Test, exactly, likely
from geoprover.geometry.solution import Solution, Split
from geoprover.proof.conditions import covering
from geoprover.proof.degeneracy import Degeneracy, requirement_against
from geoprover.proof.regions import Region, Regions, Unsettled
from geoprover.proof.strata import Step, Stratum
from geoprover.proof.truth import Thin, truth

_MAX_STRATA = 3000
# Past this many strata, a degenerate one is excluded by a condition without a look inside.
_THOROUGH_STRATA = 40
# Enough failing regions to describe; the verdict needs only one.
_ENOUGH_FAILURES = 12
_MOVES_TO_SEPARATE = 12


@dataclass(frozen=True)
class Witness:
    region: Region
    figure: Figure


@dataclass
class Findings:
    """`excused` holds, for each degenerate failing region, the conditions that would exclude it."""

    reference: Witness | None = None
    holding: list[Region] = field(default_factory=list)
    failing: list[Witness] = field(default_factory=list)
    unsettled: list[Region] = field(default_factory=list)
    excused: list[list[Requirement]] = field(default_factory=list)
    provisos: list[Requirement] = field(default_factory=list)
    emptied: list[Region] = field(default_factory=list)
    limit: Exception | None = None

    @property
    def proved(self) -> bool:
        return bool(self.reference) and not (self.failing or self.unsettled or self.limit)


class Search:
    def __init__(self, coordinates: Coordinates, goal: Goal, seed: int = 0) -> None:
        self.regions = Regions(coordinates, goal, seed)
        self.degeneracies = self.regions.degeneracies
        self.denial = negation(goal.claim.formula)
        self.found = Findings()
        self._general = deque([Stratum()])
        self._exceptional: deque[Stratum] = deque()
        self._strata = 0
        self._inherent: list[Degeneracy] = []
        self._implying: dict[Step, bool] = {}
        self._example: Witness | None = None
        self._examined = 0

    def run(self) -> Findings:
        try:
            for region in self.inhabited_regions():
                self._decide(region)
                if self._has_enough():
                    break
        except (Unsupported, ZeroDivisor) as limit:
            self.found.limit = limit
        return self.found

    def conditions(self) -> list[Requirement]:
        """The goal's requirements, and those that exclude the regions that were passed over."""
        regions = self.regions
        listed = [*regions.goal.requirements, *self.found.provisos]
        apart = [[each] for each in regions.apart if each.statement in regions.blamed]
        return listed + covering([*self.found.excused, *apart], listed)

    def is_proof(self) -> bool:
        """Whether no counterexample is left, and a real figure meets all the conditions."""
        reference = self.found.reference
        if reference is None or not self.found.proved:
            return False
        return all(holds(each.formula, reference.figure.sign) for each in self.conditions())

    def find_reference(self) -> None:
        next(self.inhabited_regions(), None)

    @property
    def is_empty(self) -> bool:
        """Whether the search has shown that there is no figure."""
        return not (self.found.reference or self.found.unsettled or self.found.limit)

    def _has_enough(self) -> bool:
        return len(self.found.failing) >= _ENOUGH_FAILURES and self.example() is not None

    def inhabited_regions(self) -> Iterator[Region]:
        """The regions that may hold a figure. Before the first, a reference figure is chosen."""
        regions = list(self._drain(self._general))
        quick = (Witness(r, figure) for r in regions if (figure := self.regions.quick_figure(r)))
        self._choose_reference(list(islice(quick, 8)))
        waiting: list[Region] = []
        for region in chain(regions, self._drain(self._exceptional)):
            waiting.append(region)
            if not self.found.reference:
                try:
                    figure = self.regions.figure_in(region)
                except Unsettled:
                    continue
                if figure is None:
                    waiting.pop()
                    continue
                self._choose_reference([Witness(region, figure)])
            yield from waiting
            waiting = []
        self.found.unsettled += waiting

    def _drain(self, queue: deque[Stratum]) -> Iterator[Region]:
        while queue:
            stratum = queue.popleft()
            self._strata += 1
            if self._strata > _MAX_STRATA:
                raise Unsupported(f"the hypotheses split into more than {_MAX_STRATA} families")
            case = self.regions.solve(stratum)
            if stratum.boundary and self.found.holding and self._needs_no_look(stratum, case):
                continue
            for part in self.regions.divide(stratum, case):
                if isinstance(part, Region):
                    yield part
                else:
                    (self._exceptional if part.boundary else self._general).append(part)

    def _needs_no_look(self, stratum: Stratum, case: Solution) -> bool:
        if any(map(self._implies_conclusion, stratum.steps)):
            return True
        if self._strata > _THOROUGH_STRATA:
            return self._excuse(self.degeneracies.in_case(case), strictly=False)
        return False

    def _implies_conclusion(self, step: Step) -> bool:
        """Whether the step's polynomial divides the conclusion's, with no root involved.

        A rational function that the requirements keep finite is then zero wherever the polynomial
        is, so the exceptions to the way that it was solved need no proof of their own.
        """
        if step not in self._implying:
            self._implying[step] = False
            case = self.regions.solve(step.stratum)
            with suppress(Split, Undefined, ZeroDivisor):
                parts = list(disjuncts(self.denial))
                nodes = [p.node for p in parts if isinstance(p, NonZero) and not p.turning]
                provisos = [p.requirement for p in parts if isinstance(p, Proviso) and not p.holds]
                if len(nodes) + len(provisos) == len(parts) and not step.case.tower.generators:
                    values = [case.value(node) for node in nodes]
                    divisor = case.tower.convert(step.polynomial)
                    if (
                        case.parameters == step.case.parameters
                        and not case.origins
                        and not case.tower.constants
                        and all((case.tower.current(v).num % divisor).is_zero() for v in values)
                        and self._reference_meets(provisos)
                    ):
                        self.found.provisos += provisos
                        self._implying[step] = True
        return self._implying[step]

    def _reference_meets(self, requirements: list[Requirement]) -> bool:
        reference = self.found.reference
        assert reference is not None
        return all(holds(each.formula, reference.figure.likely_sign) for each in requirements)

    def _choose_reference(self, candidates: list[Witness]) -> None:
        """The least degenerate figure at hand: what it has in spite of all efforts is inherent."""
        if candidates:
            best = min(
                map(self._separated, candidates),
                key=lambda w: (len(self.degeneracies.in_figure(w.figure)), -w.region.dimension),
            )
            self.found.reference = best
            self._inherent = self.degeneracies.in_figure(best.figure)

    def _separated(self, witness: Witness) -> Witness:
        """The witness, moved within its stratum to have as few coincidences as can be found."""
        stratum, figure = witness.region.stratum, witness.figure
        pairs = [each for each in self.degeneracies.in_figure(figure) if len(each) == 2]
        for pair in pairs:
            current = self.degeneracies.in_figure(figure)
            if pair not in current:
                continue

            def fewer(moved: Figure, current: list[Degeneracy] = current) -> bool:
                return set(self.degeneracies.in_figure(moved)) < set(current)

            wish = likely(requirement_against(pair).formula)
            tests = [*self.regions.tests(stratum), wish, Test(wish.support, fewer)]
            moved = self.regions.sampler(stratum).search(tests, _MOVES_TO_SEPARATE, figure)
            figure = self.regions.certify(stratum, moved) or figure
        return Witness(witness.region, figure)

    def _decide(self, region: Region) -> None:
        seen: set[str] = set()
        for case, (denied, provisos) in region.case.fork().cases(self._denial_in):
            part = Region(region.stratum, case)
            if denied is True:
                self._settle(part)
            else:
                self.found.holding.append(part)
                self.found.provisos += provisos
            if isinstance(denied, Thin):
                parent = replace(region.stratum, boundary=True)
                self._exceptional.extend(self.regions.below(parent, case, denied, seen))
            if self._has_enough():
                break

    def _denial_in(self, case: Solution) -> tuple[bool | Thin, list[Requirement]]:
        provisos: list[Requirement] = []
        return truth(self.denial, case, provisos), provisos

    def _settle(self, region: Region) -> None:
        """A region in which the conclusion fails: dismiss it, or find the counterexample."""
        if self._excuse(self.degeneracies.in_case(region.case)) or self._excuse_by_proviso(region):
            return
        try:
            figure = self.regions.figure_in(region, [exactly(self.denial)])
        except Unsettled:
            for case, _ in region.case.fork().cases(self._solve_all_points):
                if not self._excuse(self.degeneracies.in_case(case)):
                    self.found.unsettled.append(region)
                    break
            return
        if figure is None:
            self.found.emptied.append(region)
            return
        witness = self._separated_within(Witness(region, figure), exactly(self.denial))
        if not self._excuse_by_figure(witness):
            self.found.failing.append(witness)

    def _solve_all_points(self, case: Solution) -> None:
        for point in self.degeneracies.points:
            case.value(point.at.x)
            case.value(point.at.y)

    def _excuse(self, known: dict[Degeneracy, bool], *, strictly: bool = True) -> bool:
        """Exclude a region by a condition, if it is more degenerate than the reference figure."""
        if strictly and not all(known.get(each, True) for each in self._inherent):
            return False
        conditions = [
            requirement_against(each)
            for each, present in known.items()
            if present and each not in self._inherent and not self.degeneracies.is_asked_for(each)
        ]
        if conditions:
            self.found.excused.append(conditions)
        return bool(conditions)

    def _excuse_by_proviso(self, region: Region) -> bool:
        """Exclude a region in which a word of the conclusion loses its meaning."""
        for part in disjuncts(self.denial):
            if isinstance(part, Proviso) and not part.holds:
                requirement = part.requirement
                with suppress(Split):
                    if truth(part, region.case) is True and self._reference_meets([requirement]):
                        self.found.excused.append([requirement])
                        return True
        return False

    def _extra_degeneracies(self, figure: Figure) -> list[Degeneracy]:
        """What makes the figure more degenerate than the reference, if it is."""
        found = self.degeneracies.in_figure(figure)
        if not set(self._inherent) <= set(found):
            return []
        return [
            d for d in found if d not in self._inherent and not self.degeneracies.is_asked_for(d)
        ]

    def _separated_within(self, witness: Witness, *wishes: Test) -> Witness:
        """The witness, or a nondegenerate one of its region if a short search finds that."""
        extra = self._extra_degeneracies(witness.figure)
        if not extra:
            return witness
        tests = [likely(requirement_against(each).formula) for each in extra]
        tests += [Test(-1, lambda figure: not self._extra_degeneracies(figure)), *wishes]
        better = self.regions.quick_figure(witness.region, tests)
        return Witness(witness.region, better) if better else witness

    def _excuse_by_figure(self, witness: Witness) -> bool:
        """Confirm exactly a degeneracy that the figure suggests for its whole region."""
        suspects = self._extra_degeneracies(witness.figure)
        for suspect in suspects:
            requirement = requirement_against(suspect)
            if all(witness.region.case.fork().always_zero(part) for part in requirement.parts):
                self.found.excused.append([requirement])
                return True
        if suspects:
            self.found.unsettled.append(witness.region)
        return bool(suspects)

    def example(self) -> Witness | None:
        """A figure that is not degenerate, in a whole case in which the conclusion holds."""
        assert self.found.reference is not None
        # A special position within a larger family is not a case of its own.
        general = [w.region for w in (self.found.reference, *self.found.failing)]
        lowest = max(region.dimension for region in general)
        while not self._example and self._examined < len(self.found.holding):
            region = self.found.holding[self._examined]
            self._examined += 1
            if region.stratum.boundary and region.dimension < lowest:
                continue
            with suppress(Unsettled):
                figure = self.regions.figure_in(region)
                witness = figure and self._separated_within(Witness(region, figure))
                if witness and not self._extra_degeneracies(witness.figure):
                    self._example = witness
        return self._example
