"""The cases of a `partial` verdict in words, with a hypothesis that makes the conclusion true."""

from contextlib import suppress
from dataclasses import dataclass, replace

from geoprover.algebra.budget import Budget
from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import coordinatize
from geoprover.geometry.english import English
from geoprover.geometry.figure import Figure
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.syntax import Call, Expression, names_in, opposite, spell
from geoprover.geometry.values import Circle, Point
from geoprover.proof.families import family_of
from geoprover.proof.regions import Plan
from geoprover.proof.result import Case
from geoprover.proof.search import Search
from geoprover.proof.separating import Landmark, is_true_of_a_failure, separate
from geoprover.proof.strategy import search_within

_MAX_LANDMARKS = 13
_OPPOSITES = {"same_side": "opposite_sides", "opposite_sides": "same_side", "<": ">", ">": "<"}

Places = dict[Expression, complex]


@dataclass(frozen=True)
class Effort:
    """`allowance` and `moves` are for proving all guesses together."""

    samples: int
    guesses: int
    allowance: int
    moves: int


# The verdict stands without a hypothesis to add, so only a report waits long for one. In a small
# figure each step is cheap.
_QUICK = Effort(samples=14, guesses=2, allowance=3_000_000, moves=150)
_FOR_FEW_POINTS = Effort(samples=14, guesses=3, allowance=8_000_000, moves=600)
_PATIENT = Effort(samples=40, guesses=6, allowance=60_000_000, moves=4000)
_FEW_POINTS = 6


def describe_cases(search: Search, *, patient: bool) -> tuple[Case, ...]:
    """A case that holds, and the one that the counterexample lies in."""
    is_small = len(search.degeneracies.points) <= _FEW_POINTS
    effort = _PATIENT if patient else _FOR_FEW_POINTS if is_small else _QUICK
    example, failing = search.example(), search.found.failing
    assert example is not None
    if not failing:
        return (Case(_like(search, example.figure), holds=True),)
    samples = _Samples(search)
    for holds, witness in ((True, example), (False, failing[0])):
        for figure in family_of(search, witness, holds=holds).some(effort.samples):
            samples.add(_places(search, figure), holds=holds)
    english = English(search.regions.coordinates.theorem)
    plan = replace(search.regions.plan, budget=Budget(effort.allowance), moves=Budget(effort.moves))
    first_guess: list[Expression] = []
    for _ in range(effort.guesses):
        guess = samples.separate()
        first_guess = first_guess or guess
        trial = _assuming(search, guess, plan) if guess else None
        if trial and trial.is_proof():
            hypothesis = _joined("and", guess)
            advice = "" if hypothesis == search.regions.goal.claim.expression else spell(hypothesis)
            holding = Case(f"where {english.say(hypothesis)}", True, advice)
            if other := _coincidence(search) or samples.other_side(guess):
                return holding, Case(f"in some figures where {english.say(other)}", holds=False)
            return holding, Case("otherwise, in some figures", holds=False)
        if not (trial and trial.found.failing):
            break
        for figure in family_of(trial, trial.found.failing[0], holds=False).some(4):
            samples.add(_places(trial, figure), holds=False)
    text = _like(search, example.figure)
    if first_guess:
        text = f"in some figures, perhaps all, where {english.say(_joined('and', first_guess))}"
    return Case(text, holds=True), Case("in figures like the counterexample", holds=False)


class _Samples:
    def __init__(self, search: Search) -> None:
        goal = search.regions.goal
        self.places: list[Places] = []
        self.holding = self.failing = 0
        mentioned, core = names_in(goal.claim.expression), goal.core
        movable = [point.expression for point in search.regions.coordinates.movable]
        self.costs = {
            point.expression: 0.6 * isinstance(point.expression, Call)
            + 0.15 * (spell(point.expression) not in mentioned)
            + 0.1 * (point.expression not in movable)
            + 0.5 * (point.at.x not in core and point.at.y not in core)
            for point in _landmarks(search)
        }

    def add(self, places: Places, *, holds: bool) -> None:
        self.holding |= holds << len(self.places)
        self.failing |= (not holds) << len(self.places)
        self.places.append(places)

    def separate(self) -> list[Expression]:
        return separate(self._landmarks(), self.holding, self.failing)

    def other_side(self, guess: list[Expression]) -> Expression | None:
        """The negation of one statement, less the boundary if a failing sample lies beyond that."""
        statement, *others = guess
        if isinstance(statement, Call) and statement.function in _OPPOSITES and not others:
            beyond = Call(_OPPOSITES[statement.function], statement.arguments)
            if is_true_of_a_failure(beyond, self._landmarks(), self.holding, self.failing):
                return beyond
        return None if others else opposite(statement)

    def _landmarks(self) -> list[Landmark]:
        known = [each for each in self.costs if all(each in places for places in self.places)]
        kept = sorted(known, key=self.costs.__getitem__)[:_MAX_LANDMARKS]
        return [
            Landmark(each, [places[each] for places in self.places], self.costs[each])
            for each in known
            if each in kept
        ]


def _landmarks(search: Search) -> list[Point]:
    """The named points, then the centres of circles that have no name."""
    space = search.regions.coordinates.space
    centers = [curve.center for curve in space.curves if isinstance(curve, Circle)]
    points: dict[object, Point] = {}
    for point in (*space.named_points, *centers):
        points.setdefault(point.at, point)
    return list(points.values())


def _places(search: Search, figure: Figure) -> Places:
    places = {}
    for point in _landmarks(search):
        with suppress(Undefined):
            places[point.expression] = complex(*figure.position(point.at))
    return places


def _assuming(search: Search, statements: list[Expression], plan: Plan) -> Search | None:
    """A bounded attempt at the same goal with more hypotheses."""
    coordinates, goal = search.regions.coordinates, search.regions.goal
    theorem = coordinates.theorem
    given = theorem.conclusions if goal.converse else theorem.hypotheses
    narrower = replace(
        theorem,
        hypotheses=(*given, *statements),
        conclusions=(goal.claim.expression,),
        converse=False,
    )
    try:
        coordinates = coordinatize(narrower, coordinates.space.options.variant)
    except (Unsupported, ZeroDivisor):
        return None
    return search_within(coordinates, coordinates.goals[0], plan)


def _joined(word: str, statements: list[Expression]) -> Expression:
    return statements[0] if len(statements) == 1 else Call(word, tuple(statements))


def _coincidence(search: Search) -> Expression | None:
    """That two points coincide in the counterexample, which they do not in general."""
    found = search.degeneracies.in_figure(search.found.failing[0].figure)
    pairs = (each for each in found if len(each) == 2 and each not in search.reference.inherent)
    return next((Call("=", tuple(point.expression for point in pair)) for pair in pairs), None)


def _like(search: Search, figure: Figure) -> str:
    points = search.regions.coordinates.space.named_points
    places = (
        f"{spell(point.expression)} = ({round(x, 9) + 0.0:.3g}, {round(y, 9) + 0.0:.3g})"
        for point in points
        for x, y in [figure.position(point.at)]
    )
    return f"in figures like the one with {', '.join(places)}"
