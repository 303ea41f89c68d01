"""The cases of a `partial` verdict in words, with a hypothesis that makes the conclusion true."""

from contextlib import suppress
from dataclasses import replace
from itertools import islice

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import coordinatize
from geoprover.geometry.english import English
from geoprover.geometry.figure import Figure
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.syntax import Call, Expression, names_in, opposite, spell
from geoprover.geometry.values import Circle, Point
from geoprover.proof.families import family_of
from geoprover.proof.result import Case
from geoprover.proof.search import Search
from geoprover.proof.separating import Landmark, separate
from geoprover.proof.strategy import search_briefly

_SAMPLES_OF_EACH_KIND = 12
_MAX_LANDMARKS = 16
_MAX_GUESSES = 4
_OPPOSITES = {"same_side": "opposite_sides", "opposite_sides": "same_side", "<": ">", ">": "<"}

Places = dict[Expression, complex]


def describe_cases(search: Search) -> tuple[Case, ...]:
    """A case that holds, and the one that the counterexample lies in."""
    example, failing = search.example(), search.found.failing
    assert example is not None
    if not failing:
        return (Case(_like(search, example.figure), holds=True),)
    samples = _Samples(search)
    for holds, witness in ((True, example), (False, failing[0])):
        others = islice(family_of(search, witness, holds=holds).samples(0), _SAMPLES_OF_EACH_KIND)
        for figure in (witness.figure, *others):
            samples.add(_places(search, figure), holds=holds)
    english = English(search.regions.coordinates.theorem)
    first_guess = guess = samples.separate()
    for _ in range(_MAX_GUESSES):
        trial = _assuming(search, guess) if guess else None
        if trial and trial.is_proof():
            hypothesis = _joined("and", guess)
            otherwise = "otherwise, in some figures"
            if len(guess) == 1:
                otherwise = f"in some figures where {english.say(_other_side(guess[0]))}"
            holding = Case(f"where {english.say(hypothesis)}", True, spell(hypothesis))
            return holding, Case(otherwise, holds=False)
        if not (trial and trial.found.failing):
            break
        witness = trial.found.failing[0]
        for figure in (
            witness.figure,
            *islice(family_of(trial, witness, holds=False).samples(0), 3),
        ):
            samples.add(_places(trial, figure), holds=False)
        guess = samples.separate()
    text = _like(search, example.figure)
    if first_guess:
        text = f"in some figures where {english.say(_joined('and', first_guess))}"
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
        known = [each for each in self.costs if all(each in places for places in self.places)]
        kept = sorted(known, key=self.costs.__getitem__)[:_MAX_LANDMARKS]
        landmarks = [
            Landmark(each, [places[each] for places in self.places], self.costs[each])
            for each in known
            if each in kept
        ]
        return separate(landmarks, self.holding, self.failing)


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


def _assuming(search: Search, statements: list[Expression]) -> Search | None:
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
        coordinates = coordinatize(narrower, coordinates.space.options.touching)
    except (Unsupported, ZeroDivisor):
        return None
    rational = bool(search.regions.plan.rewrites)
    return search_briefly(coordinates, coordinates.goals[0], rational=rational)


def _joined(word: str, statements: list[Expression]) -> Expression:
    return statements[0] if len(statements) == 1 else Call(word, tuple(statements))


def _other_side(statement: Expression) -> Expression:
    """The negation, less the boundary between the two."""
    if isinstance(statement, Call) and statement.function in _OPPOSITES:
        return Call(_OPPOSITES[statement.function], statement.arguments)
    return opposite(statement)


def _like(search: Search, figure: Figure) -> str:
    points = search.regions.coordinates.space.named_points
    places = (
        f"{spell(point.expression)} = ({x:.3g}, {y:.3g})"
        for point in points
        for x, y in [figure.position(point.at)]
    )
    return f"in figures like the one with {', '.join(places)}"
