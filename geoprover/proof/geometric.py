"""Verdicts on the conclusions of a theorem about the real plane."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.english import English
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Requirement, holds
from geoprover.geometry.polynomials import polynomial_form
from geoprover.geometry.program import Unsupported
from geoprover.geometry.requirements import as_touching
from geoprover.geometry.sampling import Test, likely
from geoprover.geometry.syntax import Call, Expression, spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.cases import describe_cases
from geoprover.proof.conditions import essential
from geoprover.proof.counterexample import counterexample, simplified
from geoprover.proof.direct import NEEDS_SIGNS, run_tests
from geoprover.proof.evidence import tests_of
from geoprover.proof.existence import contradiction
from geoprover.proof.result import Case, ConclusionResult, Condition
from geoprover.proof.search import Search
from geoprover.proof.strategy import search_goal
from geoprover.proof.touching import (
    needs_more_touching,
    other_ways_to_touch,
)
from geoprover.proof.variants import explore_variants

_ORDER_WORDS = (
    *("<", ">", "<=", ">=", "between", "same_side", "opposite_sides", "inside"),
    *("counter_clockwise", "same_orientation", "crosses"),
)
_MOVES_FOR_JOINT_FIGURE = 300
_UNSETTLED = "some cases could be neither ruled out nor shown to have a figure"
_TOUCHES_ALONE = "curves touch here that do not for the other conclusions: prove this one alone"
_CUT_SHORT = "no case was found in which it holds, but not every case was examined"
_NOT_A_FIELD = "a root of the construction could not be told from its conjugates"


@dataclass(frozen=True)
class Attempt:
    """A conclusion's result, with the search and the figure that it rests on."""

    result: ConclusionResult
    search: Search | None = None
    requirements: Sequence[Requirement] = ()
    counterexample: Figure | None = None
    # A search in which other curves touch, and which alone holds or alone fails.
    touching: Search | None = None


def decide_geometric(
    theorem: Theorem, *, method: str, details: bool
) -> tuple[list[Attempt], tuple[Condition, ...]]:
    """An attempt at each conclusion, and the conditions for all of them together."""
    try:
        coordinates, searches = explore_variants(theorem, _search_every_goal)
    except (Unsupported, ZeroDivisor) as limit:
        goals = [(each, False) for each in theorem.conclusions]
        goals += [(each, True) for each in theorem.hypotheses if theorem.converse]
        return [_undecided(*goal, str(limit) or _NOT_A_FIELD) for goal in goals], ()
    attempts = list(_with_joint_figure([_decide(each, method, details) for each in searches]))
    if len(attempts) == 1:
        return attempts, attempts[0].result.conditions
    needed = [requirement for attempt in attempts for requirement in attempt.requirements]
    return attempts, _in_words(coordinates, essential(coordinates, needed))


def _search_every_goal(coordinates: Coordinates) -> list[Search]:
    return [search_goal(coordinates, goal) for goal in coordinates.goals]


def _undecided(statement: Expression, converse: bool, reason: str) -> Attempt:
    return Attempt(
        ConclusionResult(spell(statement), Verdict.UNDECIDED, reason=reason, converse=converse)
    )


def _decide(search: Search, method: str, details: bool) -> Attempt:
    goal = search.regions.goal
    try:
        attempt = _judge(search, patient=details)
        if method == "direct" and attempt.result.verdict is Verdict.PROVED:
            attempt = _proved_directly(search, attempt, details)
        elif details and search.found.reference:
            attempt = replace(attempt, result=replace(attempt.result, tests=tests_of(search)))
    except (Unsupported, ZeroDivisor) as limit:
        attempt = _undecided(goal.claim.expression, goal.converse, str(limit) or _NOT_A_FIELD)
    return replace(attempt, search=search)


def _judge(search: Search, *, patient: bool) -> Attempt:
    coordinates, goal, found = search.regions.coordinates, search.regions.goal, search.found
    theorem, statement = coordinates.theorem, goal.claim.expression
    result = ConclusionResult(spell(statement), _verdict(search), converse=goal.converse)
    if result.verdict is Verdict.UNDECIDED:
        raise found.limit or Unsupported(
            _UNSETTLED if found.reference else "no figure that meets the hypotheses was found"
        )
    if result.verdict is Verdict.INCONSISTENT:
        if needs_more_touching(search):
            raise Unsupported(_TOUCHES_ALONE)
        given = replace(theorem, hypotheses=theorem.conclusions) if goal.converse else theorem
        return Attempt(replace(result, reason=contradiction(given, statement)))
    figure = simplified(search, found.failing[0]) if found.failing else None
    if figure:
        result = replace(result, counterexample=counterexample(coordinates, figure))
    if result.verdict is Verdict.DISPROVED:
        result = replace(result, reason=_CUT_SHORT if found.is_cut_short else "")
        return _with_holding_touch(search, Attempt(result, counterexample=figure))
    requirements = essential(coordinates, search.conditions())
    cases = describe_cases(search, patient=patient) if result.verdict is Verdict.PARTIAL else ()
    reason = "" if figure or not cases else _UNSETTLED
    result = replace(
        result, conditions=_in_words(coordinates, requirements), cases=cases, reason=reason
    )
    attempt = Attempt(result, search, requirements, figure)
    return _with_failing_touch(search, attempt) if result.verdict is Verdict.PROVED else attempt


def _with_failing_touch(search: Search, attempt: Attempt) -> Attempt:
    """Curves that touch are not degenerate, so a whole case of them counts against a proof."""
    english = English(search.regions.coordinates.theorem)
    for statement, other in other_ways_to_touch(search):
        if other.found.failing:
            figure = simplified(other, other.found.failing[0])
            result = replace(
                attempt.result,
                verdict=Verdict.PARTIAL,
                counterexample=counterexample(other.regions.coordinates, figure),
                cases=(
                    Case(f"where {english.say(statement)}", True, spell(statement)),
                    Case(f"in some figures where {english.say(as_touching(statement))}", False),
                ),
            )
            return replace(attempt, result=result, touching=other)
    return attempt


def _with_holding_touch(search: Search, attempt: Attempt) -> Attempt:
    """Likewise, a whole case of them may keep a statement from being false in general."""
    if _is_order(search.regions.goal.claim.expression):
        return attempt
    english = English(search.regions.coordinates.theorem)
    for statement, other in other_ways_to_touch(search):
        if other.is_proof():
            cases = (
                Case(f"in some figures where {english.say(as_touching(statement))}", True),
                Case(f"in some figures where {english.say(statement)}", False),
            )
            result = replace(attempt.result, verdict=Verdict.PARTIAL, cases=cases)
            return replace(attempt, result=result, touching=other)
    return attempt


def _with_joint_figure(attempts: list[Attempt]) -> Iterator[Attempt]:
    """A theorem lists its conclusions' conditions together, so one figure must meet them all."""
    earlier: dict[bool, list[Attempt]] = {False: [], True: []}
    for attempt in attempts:
        if attempt.result.verdict is Verdict.PROVED:
            together = [*earlier[attempt.result.converse], attempt]
            wishes = [likely(r.formula) for each in together for r in each.requirements]
            if len(together) > 1 and not any(_has_figure(each, wishes) for each in together):
                reason = "no figure was found that also meets the earlier conclusions' conditions"
                result = attempt.result
                undecided = ConclusionResult(result.statement, Verdict.UNDECIDED, reason=reason)
                attempt = Attempt(replace(undecided, converse=result.converse), attempt.search)
            else:
                earlier[attempt.result.converse] = together
        yield attempt


def _has_figure(attempt: Attempt, wishes: list[Test]) -> bool:
    assert attempt.search and attempt.search.found.reference
    regions, reference = attempt.search.regions, attempt.search.found.reference
    found = regions.known_figure(reference.region, wishes)
    return bool(found or regions.search_figure(reference.region, wishes, _MOVES_FOR_JOINT_FIGURE))


def _proved_directly(search: Search, attempt: Attempt, details: bool) -> Attempt:
    """The search lends its figure and its conditions. The proof itself is the basis {1}."""
    coordinates, reference = search.regions.coordinates, search.found.reference
    form = polynomial_form(coordinates, search.regions.goal, search.conditions())
    assert reference is not None
    if not all(holds(each.formula, reference.figure.sign) for each in form.conditions):
        raise Unsupported("the polynomial form needs a condition that the figures do not meet")
    tests = run_tests(form)
    if any(test.basis != ("1",) for test in tests):
        raise Unsupported(NEEDS_SIGNS)
    requirements = essential(coordinates, form.conditions)
    conditions = _in_words(coordinates, requirements)
    result = replace(attempt.result, conditions=conditions, tests=tuple(tests) if details else ())
    return Attempt(result, search, requirements)


def _verdict(search: Search) -> Verdict:
    found = search.found
    if found.reference is None:
        return Verdict.INCONSISTENT if search.is_empty else Verdict.UNDECIDED
    if search.is_proof():
        return Verdict.PROVED
    if found.proved:
        return Verdict.UNDECIDED
    # An inequality that fails somewhere is false, however often it holds elsewhere.
    if not _is_order(search.regions.goal.claim.expression) and search.example():
        return Verdict.PARTIAL
    return Verdict.DISPROVED if found.failing and not found.limit else Verdict.UNDECIDED


def _is_order(statement: Expression) -> bool:
    if isinstance(statement, Call) and statement.function in ("and", "or", "not"):
        return all(map(_is_order, statement.arguments))
    return isinstance(statement, Call) and statement.function in _ORDER_WORDS


def _in_words(
    coordinates: Coordinates, requirements: Sequence[Requirement]
) -> tuple[Condition, ...]:
    """The requirements, after those of the theorem's own conditions that are of no usual kind."""
    english, stated = English(coordinates.theorem), coordinates.theorem.nondegenerate
    statements = [each for each in stated if not coordinates.as_requirement(each)]
    statements += coordinates.presupposed()
    statements += [requirement.statement for requirement in requirements]
    return tuple(dict.fromkeys(Condition(english.say(each), spell(each)) for each in statements))
