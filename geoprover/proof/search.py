"""The search for a counterexample, which is a proof when it ends without one.

A figure that meets the hypotheses lies in the closure of a region. In each region the conclusion
is an identity, or fails almost everywhere. A failing region is dismissed only for an exact reason:
it holds no real figure, or it is degenerate throughout, and the condition against that is listed.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.figure import NearFigure
from geoprover.geometry.logic import And, Requirement, holds, negation, provisos_denied
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.sampling import exactly, likely
from geoprover.geometry.solution import Solution, Split
from geoprover.proof.conditions import covering
from geoprover.proof.degeneracy import requirement_against
from geoprover.proof.findings import Findings, Witness
from geoprover.proof.reference import Reference
from geoprover.proof.regions import PLAIN, Plan, Region, Regions, Unsettled
from geoprover.proof.strata import Step, Stratum
from geoprover.proof.truth import Thin, divides_claim, truth

_MAX_STRATA = 3000
# Past this many strata, a degenerate one is excluded by a condition without a look inside.
_THOROUGH_STRATA = 40
_CANDIDATES_FOR_REFERENCE = 8
_MOVES_TO_FAIL = 30
_MOVES_TO_HOLD = 250
_DEPENDS_ON_CONSTANTS = "the conclusion depends on the very values of the constant angles"


class Search:
    def __init__(self, coordinates: Coordinates, goal: Goal, plan: Plan = PLAIN) -> None:
        self.regions = Regions(coordinates, goal, plan)
        self.degeneracies = self.regions.degeneracies
        self.denial = negation(goal.claim.formula)
        self.found = Findings()
        self.reference: Reference
        self._general = deque(stratum for stratum in plan.strata if not stratum.boundary)
        self._exceptional = deque(stratum for stratum in plan.strata if stratum.boundary)
        self._strata = 0
        self._implying: dict[Step, bool] = {}
        self._example: Witness | None = None
        self._examined = 0
        self._wants_example = True

    def run(self, *, sample_first: bool = False, cases: bool = True) -> None:
        """Go on until there is a proof, or a counterexample and, for `cases`, one that holds."""
        self._wants_example = cases
        try:
            for region in self._inhabited_regions(sample_first):
                if self._has_enough():
                    break
                self._decide(region)
            if cases and self.found.reference and not self.found.proved:
                self._find_example()
        except (Unsupported, ZeroDivisor) as limit:
            self.found.limit = limit

    def find_reference(self) -> None:
        try:
            next(self._inhabited_regions(sample_first=False), None)
        except (Unsupported, ZeroDivisor) as limit:
            self.found.limit = limit

    @property
    def is_empty(self) -> bool:
        """Whether the search has shown that there is no figure."""
        return not (self.found.reference or self.found.unsettled or self.found.limit)

    @property
    def has_verdict(self) -> bool:
        return not self.found.limit and bool(self.found.failing or not self.found.unsettled)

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

    def _has_enough(self) -> bool:
        return bool(self.found.failing) and not (self._wants_example and self.example() is None)

    def _inhabited_regions(self, sample_first: bool) -> Iterator[Region]:
        """The regions that may hold a figure. Before the first, a reference figure is chosen."""
        regions = list(self._drain(self._general))
        quick = (Witness(r, figure) for r in regions if (figure := self.regions.quick_figure(r)))
        if witnesses := list(islice(quick, _CANDIDATES_FOR_REFERENCE)):
            self._choose_reference(witnesses)
            if sample_first:
                self._sample(witnesses)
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
            if self._has_enough():
                return
        self.found.unsettled += waiting

    def _choose_reference(self, candidates: list[Witness]) -> None:
        self.reference = Reference(self.regions, candidates)
        self.found.reference = self.reference.witness

    def _sample(self, starts: list[Witness]) -> None:
        """Look for a failing and a holding figure: then only one case needs a proof."""
        general, claim = self.reference.nondegenerate, negation(self.denial)
        for start in starts:
            tests = [likely(self.denial), general, exactly(self.denial)]
            if figure := self.regions.search_figure(start.region, tests, _MOVES_TO_FAIL):
                self.found.failing.append(Witness(start.region, figure))
                break
        else:
            return
        equations = [each.formula for each in self.regions.equations]
        for start in starts:
            moves = _MOVES_TO_HOLD // len(starts)
            if figure := self.regions.search_figure(start.region, [likely(claim), general], moves):
                near = NearFigure(figure, list(figure.parameters))
                with suppress(Undefined):
                    if holds(And((*equations, claim)), near.sign):
                        self._example = Witness(start.region, figure, near)
                        return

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
        return self._strata > _THOROUGH_STRATA and self._excuse(case, strictly=False)

    def _implies_conclusion(self, step: Step) -> bool:
        """If so, the exceptions to the way that the step was solved need no proof of their own."""
        if step not in self._implying:
            provisos = provisos_denied(self.denial)
            implied = (
                not step.case.tower.generators
                and self.reference.meets(provisos)
                # Solved anew: the step serves other cases than the one that it was found in.
                and divides_claim(step.polynomial, self.denial, self.regions.solve(step.stratum))
            )
            self.found.provisos += provisos if implied else []
            self._implying[step] = implied
        return self._implying[step]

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
        if self.found.failing:
            return
        if self._excuse(region.case) or self._excuse_by_proviso(region):
            return
        if self.regions.coordinates.program.pinned:
            figure = self.regions.quick_figure(region)
            if figure and not holds(self.denial, figure.likely_sign):
                raise Unsupported(_DEPENDS_ON_CONSTANTS)
        try:
            figure = self.regions.figure_in(region, [exactly(self.denial)])
        except Unsettled:
            cases = region.case.fork().cases(self._solve_all_points)
            if not all(self._excuse(case) for case, _ in cases):
                self.found.unsettled.append(region)
            return
        if figure is not None:
            witness = self.reference.separated_within(Witness(region, figure), exactly(self.denial))
            if not self._excuse_by_figure(witness):
                self.found.failing.append(witness)

    def _solve_all_points(self, case: Solution) -> None:
        for point in self.degeneracies.points:
            case.value(point.at.x)
            case.value(point.at.y)

    def _excuse(self, case: Solution, *, strictly: bool = True) -> bool:
        """Exclude a case by a condition, if it is more degenerate than the reference figure."""
        known = self.degeneracies.in_case(case)
        if conditions := self.reference.conditions_against(known, strictly=strictly):
            self.found.excused.append(conditions)
        return bool(conditions)

    def _excuse_by_proviso(self, region: Region) -> bool:
        """Exclude a region in which a word of the conclusion loses its meaning."""
        for requirement in provisos_denied(self.denial):
            if self.degeneracies.hypotheses_ask_against(requirement):
                continue
            with suppress(Split):
                broken = truth(negation(requirement.formula), region.case) is True
                if broken and self.reference.meets([requirement]):
                    self.found.excused.append([requirement])
                    return True
        return False

    def _excuse_by_figure(self, witness: Witness) -> bool:
        """Confirm exactly a degeneracy that the figure suggests for its whole region."""
        suspects = self.reference.extra_degeneracies(witness.figure)
        for suspect in suspects:
            requirement = requirement_against(suspect)
            if all(witness.region.case.fork().always_zero(part) for part in requirement.parts):
                self.found.excused.append([requirement])
                return True
        if suspects:
            self.found.unsettled.append(witness.region)
        return bool(suspects)

    def _find_example(self) -> None:
        if self.example() is None and self.regions.coordinates.program.pinned:
            tests = [likely(negation(self.denial)), self.reference.nondegenerate]
            for witness in (self.reference.witness, *self.found.failing):
                region = Region(witness.region.stratum, self.regions.solve(witness.region.stratum))
                if self.regions.search_figure(region, tests, _MOVES_TO_FAIL):
                    raise Unsupported(_DEPENDS_ON_CONSTANTS)

    def example(self) -> Witness | None:
        """A figure that is not degenerate, in a whole case in which the conclusion holds."""
        while not self._example and self._examined < len(self.found.holding):
            region = self.found.holding[self._examined]
            self._examined += 1
            with suppress(Unsettled):
                figure = self.regions.figure_in(region)
                witness = figure and self.reference.separated_within(Witness(region, figure))
                if witness and self._is_whole_case(witness):
                    self._example = witness
        return self._example

    def _is_whole_case(self, witness: Witness) -> bool:
        """A special position within a larger family is not a case of its own."""
        if self.reference.extra_degeneracies(witness.figure):
            return False
        region = witness.region
        general = max(w.region.dimension for w in (self.reference.witness, *self.found.failing))
        return not region.stratum.boundary or region.dimension >= general
