"""A result together with the figures behind it, for reports and drawings."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.errors import InputError
from geoprover.geometry.coordinatizer import Coordinates, is_geometric
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Unsupported
from geoprover.geometry.sampling import likely
from geoprover.geometry.theorem import Theorem
from geoprover.proof.existence import contradiction, inhabited
from geoprover.proof.families import Family, family_of
from geoprover.proof.geometric import Attempt
from geoprover.proof.prover import prove_with_attempts
from geoprover.proof.result import Result

_MOVES_FOR_A_CONCLUSION = 120


@dataclass(frozen=True)
class Families:
    """The figures in which a conclusion holds, and those in which it fails."""

    holding: Family | None = None
    failing: Family | None = None


@dataclass(frozen=True)
class Workings:
    """The three tuples have an entry for each of the result's conclusions."""

    result: Result
    coordinates: Coordinates | None
    families: tuple[Families, ...]
    counterexamples: tuple[Figure | None, ...]
    conditions: tuple[Sequence[Requirement], ...]


def work_out(theorem: Theorem, *, method: str = "auto") -> Workings:
    result, attempts = prove_with_attempts(theorem, method=method, details=True)
    attempts = attempts or [Attempt(each) for each in result.conclusions]
    searches = [attempt.search for attempt in attempts if attempt.search]
    return Workings(
        result,
        searches[0].regions.coordinates if searches else None,
        tuple(map(_families, attempts)),
        tuple(attempt.counterexample for attempt in attempts),
        tuple(attempt.search.conditions() if attempt.search else () for attempt in attempts),
    )


def _families(attempt: Attempt) -> Families:
    search = attempt.search
    if search is None or search.found.reference is None:
        return Families()
    found = search.found
    example = found.reference if found.proved else search.example()
    return Families(
        family_of(search, example, holds=True) if example else None,
        family_of(search, found.failing[0], holds=False) if found.failing else None,
    )


def drawable(theorem: Theorem) -> tuple[Coordinates, Family]:
    """Figures that meet the hypotheses and, where a short search finds such, the conclusions."""
    if not is_geometric(theorem):
        raise InputError("a statement without points has no figure", theorem.position)
    try:
        coordinates, search = inhabited(theorem)
    except (Unsupported, ZeroDivisor) as limit:
        raise InputError(f"no figure was found: {limit}", theorem.position) from None
    if search.found.reference is None:
        cause = contradiction(theorem) if search.is_empty else "no figure was found"
        raise InputError(cause, theorem.position)
    family = family_of(search, search.found.reference)
    for claim in coordinates.conclusions:
        wishes = [requirement.formula for requirement in claim.scope.requirements]
        wishes += [formula for formula, _ in claim.scope.assumptions]
        for formulas in (wishes, [claim.formula]):
            tests = [*family.tests, *map(likely, formulas)]
            with suppress(Unsupported, ZeroDivisor):
                found = family.sampler(0).search(tests, _MOVES_FOR_A_CONCLUSION, family.figure)
                family = replace(family, figure=found, tests=tests) if found else family
    return coordinates, family
