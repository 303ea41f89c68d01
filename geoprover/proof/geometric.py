"""Verdicts on the conclusions of a theorem about the real plane."""

from collections.abc import Sequence
from dataclasses import replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates, Goal, coordinatize
from geoprover.geometry.english import English
from geoprover.geometry.logic import Requirement, holds
from geoprover.geometry.program import Unsupported
from geoprover.geometry.syntax import Call, Expression, spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.conditions import covering, essential
from geoprover.proof.counterexample import counterexample, simplified
from geoprover.proof.result import ConclusionResult, Condition
from geoprover.proof.search import Search

_ORDER_WORDS = ("<", ">", "<=", ">=", "between", "same_side", "opposite_sides", "inside")
_NOT_A_FIELD = "a root of the construction could not be told from its conjugates"


def decide_geometric(
    theorem: Theorem, *, method: str, details: bool
) -> tuple[tuple[ConclusionResult, ...], tuple[Condition, ...]]:
    """Each conclusion's result, and the conditions for all of them together."""
    try:
        coordinates = drawable_coordinates(theorem)
    except Unsupported as limit:
        return tuple(_undecided(each, str(limit)) for each in theorem.conclusions), ()
    results, needed = [], []
    for goal in coordinates.goals:
        try:
            result, requirements = _decide(coordinates, goal, method, details)
        except (Unsupported, ZeroDivisor) as limit:
            result, requirements = _undecided(goal.claim.expression, str(limit) or _NOT_A_FIELD), []
        results.append(replace(result, converse=goal.converse))
        needed += requirements
    if len(results) == 1:
        return tuple(results), results[0].conditions
    return tuple(results), _in_words(theorem, essential(coordinates, needed))


def drawable_coordinates(theorem: Theorem) -> Coordinates:
    return coordinatize(theorem)


def _undecided(statement: Expression, reason: str) -> ConclusionResult:
    return ConclusionResult(spell(statement), Verdict.UNDECIDED, reason=reason)


def _decide(
    coordinates: Coordinates, goal: Goal, method: str, details: bool
) -> tuple[ConclusionResult, list[Requirement]]:
    search = Search(coordinates, goal)
    found, statement = search.run(), goal.claim.expression
    if found.reference is None:
        if found.unsettled:
            return _undecided(statement, "no figure that meets the hypotheses was found"), []
        reason = _contradiction(search)
        return ConclusionResult(spell(statement), Verdict.INCONSISTENT, reason=reason), []
    requirements = _requirements(search)
    result = ConclusionResult(spell(statement), _verdict(search, requirements))
    if found.failing:
        figure = simplified(search, found.failing[0])
        result = replace(result, counterexample=counterexample(coordinates, figure))
    if result.verdict is Verdict.UNDECIDED:
        reason = "some cases could be neither ruled out nor shown to have a figure"
        return _undecided(statement, reason), []
    if result.verdict is Verdict.DISPROVED:
        return result, []
    requirements = essential(coordinates, requirements)
    return replace(result, conditions=_in_words(coordinates.theorem, requirements)), requirements


def _requirements(search: Search) -> list[Requirement]:
    regions = search.regions
    listed = [*regions.goal.requirements, *search.found.provisos]
    apart = [[each] for each in regions.apart if each.statement in regions.blamed]
    return listed + covering([*search.found.excused, *apart], listed)


def _verdict(search: Search, requirements: Sequence[Requirement]) -> Verdict:
    found = search.found
    assert found.reference is not None
    if found.proved:
        sign = found.reference.figure.sign
        real = all(holds(requirement.formula, sign) for requirement in requirements)
        return Verdict.PROVED if real else Verdict.UNDECIDED
    # An inequality that fails somewhere is false, however often it holds elsewhere.
    if not _is_order(search.regions.goal.claim.expression) and search.example():
        return Verdict.PARTIAL
    return Verdict.DISPROVED if found.failing else Verdict.UNDECIDED


def _is_order(statement: Expression) -> bool:
    if isinstance(statement, Call) and statement.function in ("and", "or", "not"):
        return all(map(_is_order, statement.arguments))
    return isinstance(statement, Call) and statement.function in _ORDER_WORDS


def _contradiction(search: Search) -> str:
    english = English(search.regions.coordinates.theorem)
    return "; ".join(english.say(s) for s in search.regions.blamed)


def _in_words(theorem: Theorem, requirements: Sequence[Requirement]) -> tuple[Condition, ...]:
    english = English(theorem)
    found = (Condition(english.say(r.statement), spell(r.statement)) for r in requirements)
    return tuple(dict.fromkeys(found))
