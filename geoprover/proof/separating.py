"""Simple statements that tell sample figures of one kind from those of another.

This only guesses, in floating point. A guess is offered as a hypothesis once it has been proved
to suffice.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from operator import sub, truediv
from typing import NamedTuple

from geoprover.geometry.syntax import Expression, call

_TOLERANCE = 1e-9
_MAX_STATEMENTS = 4
_ALL_DISTANCES_UP_TO = 7


class Signs(NamedTuple):
    """A bit for each sample in which a quantity is positive, and each in which it is negative."""

    plus: int
    minus: int

    def times(self, other: "Signs") -> "Signs":
        return Signs(
            self.plus & other.plus | self.minus & other.minus,
            self.plus & other.minus | self.minus & other.plus,
        )


class Candidate(NamedTuple):
    """`true_in` has a bit for each sample. A lower `cost` is easier to read."""

    true_in: int
    cost: float
    make: Callable[..., Expression]
    points: tuple[int, ...]


@dataclass(frozen=True)
class Landmark:
    """A point, with its place in each sample. `cost` ranks it against others that would do."""

    expression: Expression
    places: Sequence[complex]
    cost: float


def separate(landmarks: Sequence[Landmark], holding: int, failing: int) -> list[Expression]:
    """Statements that together are true in many `holding` samples and in no `failing` one."""
    useful = _Candidates(landmarks, holding, failing).gather()
    chosen: list[Expression] = []
    while failing and len(chosen) < _MAX_STATEMENTS:
        useful = [c for c in useful if c.true_in & holding and failing & ~c.true_in]
        if not useful:
            break
        best = max(useful, key=partial(_merit, holding, failing))
        chosen.append(best.make(*(landmarks[index].expression for index in best.points)))
        holding, failing = holding & best.true_in, failing & best.true_in
    return [] if failing else chosen


def is_true_of_a_failure(
    statement: Expression, landmarks: Sequence[Landmark], holding: int, failing: int
) -> bool:
    """Whether one of the statements that `separate` weighs is true in some `failing` sample."""
    candidates = _Candidates(landmarks, holding, failing)
    candidates.gather()
    return any(
        true_in & failing and make(*(landmarks[i].expression for i in points)) == statement
        for true_in, make, points in candidates.offered
    )


def _merit(holding: int, failing: int, candidate: Candidate) -> float:
    kept = (candidate.true_in & holding).bit_count() / holding.bit_count()
    left = (candidate.true_in & failing).bit_count() / failing.bit_count()
    return 1.5 * kept - left - candidate.cost / 40


class _Candidates:
    def __init__(self, landmarks: Sequence[Landmark], holding: int, failing: int) -> None:
        self.landmarks, self.holding, self.failing = landmarks, holding, failing
        self.costs = [landmark.cost for landmark in landmarks]
        self.cheapest: dict[int, Candidate] = {}
        self.offered: list[tuple[int, Callable[..., Expression], tuple[int, ...]]] = []
        self.every = holding | failing
        self.indices = range(len(landmarks))
        self.turns: dict[tuple[int, int, int], Signs] = {}
        self.corners: dict[tuple[int, int, int], Signs] = {}
        for p, vertex in enumerate(landmarks):
            arms = {
                index: [_unit(x - v) for x, v in zip(mark.places, vertex.places, strict=True)]
                for index, mark in enumerate(landmarks)
                if index != p
            }
            for a, b in combinations(arms, 2):
                angles = list(map(truediv, arms[b], arms[a]))
                self.turns[a, p, b] = _signs([angle.imag for angle in angles])
                self.corners[a, p, b] = _signs([angle.real for angle in angles])

    def _offer(
        self, true_in: int, cost: float, make: Callable[..., Expression], *points: int
    ) -> None:
        self.offered.append((true_in, make, points))
        if true_in & self.holding and self.failing & ~true_in:
            cost += sum(map(self.costs.__getitem__, points))
            if true_in not in self.cheapest or cost < self.cheapest[true_in].cost:
                self.cheapest[true_in] = Candidate(true_in, cost, make, points)

    def gather(self) -> list[Candidate]:
        self._of_corners()
        self._of_sides()
        if self.holding not in self.cheapest:
            self._of_distances()
            self._of_orientations()
        return list(self.cheapest.values())

    def _of_corners(self) -> None:
        for points, (acute, obtuse) in self.corners.items():
            if proper := self.turns[points].plus | self.turns[points].minus:
                self._offer(acute, 2, partial(_against_right_angle, "<"), *points)
                self._offer(obtuse, 2, partial(_against_right_angle, ">"), *points)
                self._offer(acute | obtuse, 5, partial(_against_right_angle, "!="), *points)
                self._offer(proper, 4.5, partial(_denied, "collinear"), *points)
            else:
                self._offer(obtuse, 0, partial(call, "between"), *points)
                self._offer(acute, 0.3, partial(_denied, "between"), *points)

    def _of_sides(self) -> None:
        for a, b in combinations(self.indices, 2):
            others = [p for p in self.indices if p not in (a, b)]
            for p, q in combinations(others, 2):
                same, apart = self.turns[a, p, b].times(self.turns[a, q, b])
                if same and apart:
                    self._offer(same, 1, partial(_sides, "same_side"), p, q, a, b)
                    self._offer(apart, 1, partial(_sides, "opposite_sides"), p, q, a, b)
        for a, b, c in combinations(self.indices[:_ALL_DISTANCES_UP_TO], 3):
            for p in (p for p in self.indices if p not in (a, b, c)):
                first, second, third = self.turns[a, p, b], self.turns[b, p, c], self.turns[a, p, c]
                within = first.times(second).plus & first.times(third).minus
                self._offer(within, 1.2, partial(call, "inside"), p, a, b, c)

    def _of_distances(self) -> None:
        pairs = list(combinations(self.indices, 2))
        lengths = {
            (a, b): [
                abs(x - y)
                for x, y in zip(self.landmarks[a].places, self.landmarks[b].places, strict=True)
            ]
            for a, b in pairs
        }
        for one, other in combinations(pairs, 2):
            if len(self.indices) <= _ALL_DISTANCES_UP_TO or set(one) & set(other):
                longer, shorter = _signs(list(map(sub, lengths[one], lengths[other])))
                self._offer(longer, 3, partial(_distances, ">"), *one, *other)
                self._offer(shorter, 3, partial(_distances, "<"), *one, *other)
                self._offer(longer | shorter, 6, partial(_distances, "!="), *one, *other)

    def _of_orientations(self) -> None:
        """Pairs of triangles are too many to weigh, so only those that separate exactly count."""
        clockwise: dict[int, tuple[int, int, int]] = {}
        for triple in combinations(self.indices, 3):
            a, b, c = triple
            turn = self.turns[a, b, c]
            if turn.plus | turn.minus == self.every:
                for points, mask in ((triple, turn.plus), ((a, c, b), turn.minus)):
                    clockwise.setdefault(mask, points)
        for mask, points in clockwise.items():
            self._offer(mask ^ self.every, 3, _counter_clockwise, *points)
            if others := clockwise.get(mask ^ self.failing):
                self._offer(self.holding, 4, _same_orientation, *points, *others)


def _unit(offset: complex) -> complex:
    return offset / abs(offset) if abs(offset) > _TOLERANCE else complex("nan")


def _signs(values: Sequence[float]) -> Signs:
    plus = minus = 0
    for index, value in enumerate(values):
        if value > _TOLERANCE:
            plus |= 1 << index
        elif value < -_TOLERANCE:
            minus |= 1 << index
    return Signs(plus, minus)


def _denied(word: str, *points: Expression) -> Expression:
    return call("not", call(word, *points))


def _against_right_angle(relation: str, *points: Expression) -> Expression:
    return call(relation, call("angle", *points), 90)


def _sides(word: str, p: Expression, q: Expression, *ends: Expression) -> Expression:
    return call(word, p, q, call("line", *ends))


def _distances(relation: str, *ends: Expression) -> Expression:
    return call(relation, call("dist", *ends[:2]), call("dist", *ends[2:]))


def _counter_clockwise(*corners: Expression) -> Expression:
    return call("counter_clockwise", *corners)


def _same_orientation(*corners: Expression) -> Expression:
    return call("same_orientation", *corners)
