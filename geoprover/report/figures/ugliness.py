"""How ugly or misleading a figure is, for many candidates at once.

Arrays have one column for each candidate, and points are complex numbers. Distances are measured
in parts of the figure's size. An exact incidence is the theorem's; a near miss is a fault.
"""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from geoprover.geometry.values import Vector
from geoprover.report.figures.scene import Dot, Role, Round, Scene, Straight
from geoprover.report.figures.tape import Numbers, Pair, Tape, Term

_EXACT = 1e-7
# Beyond this many points, lines or circles, only the first ones are judged.
_MOST = 48
_MOST_VERTICES = 8
# A circle may make a figure this much larger than its points do, before it is cut.
CIRCLE_ALLOWANCE = 2.0


def _near_miss(gap: Numbers, room: float) -> Numbers:
    """From 1 for a hair's breadth to 0 for a gap of `room`, summed for each candidate."""
    closeness = np.maximum(1 - gap / room, 0) * (gap > _EXACT)
    return (closeness * closeness).reshape(-1, gap.shape[-1]).sum(0)


def _span(low: Numbers, high: Numbers) -> Numbers:
    width, height = high.real.max(0) - low.real.min(0), high.imag.max(0) - low.imag.min(0)
    return 0.7 * np.maximum(width, height) + 0.3 * np.hypot(width, height)


class Ugliness:
    def __init__(self, scene: Scene, tape: Tape) -> None:
        dots = scene.all(Dot)[:_MOST]
        straights = scene.all(Straight)[: 2 * _MOST]
        rounds = scene.all(Round)[:_MOST]
        places = list(
            dict.fromkeys([*(d.at for d in dots), *(p for s in straights for p in s.stops)])
        )
        row = {at: index for index, at in enumerate(places)}
        self._places = [tape.pair(at) for at in places]
        self._dots = len(dots)
        self._bases = [tape.pair(each.line.base) for each in straights]
        self._directions = [tape.pair(each.line.direction) for each in straights]
        self._centers = [tape.pair(each.center) for each in rounds]
        self._radii = [tape.load(each.radius) for each in rounds]
        self._must_fit = np.array([[each.role > Role.HELPER] for each in rounds])
        self._pairs = np.triu_indices(len(dots), 1)
        weights = np.array([1.0 if dot.name else 0.5 for dot in dots])
        self._weights = (weights[self._pairs[0]] * weights[self._pairs[1]])[:, None]
        self._apart: Numbers = None
        stretches = [
            (row[each.stops[0]], row[each.stops[1]], row[stop])
            for each in straights
            if each.joins and each.role > Role.HELPER
            for stop in each.stops[2:]
        ]
        self._stretches = np.array(list(dict.fromkeys(stretches)), int).reshape(-1, 3).T
        named = [dot.at for dot in dots if dot.name]
        self._triangle = [row[at] for at in first_triangle(scene, named)]
        self._polygon = [row[at] for at in _polygon(scene, named)]

    def __call__(self, count: int) -> Numbers:
        """For the tape's present inputs. The first call's first candidate must be a true figure."""

        def rows(terms: Sequence[Pair | Term], kind: type = complex) -> Numbers:
            table: Numbers = np.empty((len(terms), count), kind)
            for index, term in enumerate(terms):
                table[index] = term.value
            return table

        places = rows(self._places)
        if not len(places):
            return np.zeros(count)
        dots, size = places[: self._dots], _span(places, places)
        cost = np.zeros(count)
        if self._centers:
            centers, radii = rows(self._centers), rows(self._radii, float)
            reach = radii * (1 + 1j)
            whole = _span(
                np.vstack([places, centers - reach]), np.vstack([places, centers + reach])
            )
            cost += 2 * (np.log(np.maximum(radii / size, 0.8) / 0.8) * (0.3 + self._must_fit)).sum(
                0
            )
            size = np.minimum(whole, CIRCLE_ALLOWANCE * size) if len(places) > 1 else whole
            cost += ((0.06 * size / radii) ** 2).sum(0)
            cost += 0.7 * _near_miss(abs(abs(dots[:, None] - centers) - radii) / size, 0.04)
            offsets = abs(centers[:, None] - centers) + abs(radii[:, None] - radii)
            cost += _near_miss(offsets / size, 0.1)
        cost += self._crowding(dots, size)
        if self._bases:
            directions = rows(self._directions)
            turns = np.nan_to_num(directions.conj() / abs(directions))
            heights = (dots[:, None] * turns).imag - (rows(self._bases) * turns).imag
            weight = min(1, 10 / len(turns))
            cost += weight * _near_miss(np.where(turns == 0, 0, abs(heights)) / size, 0.05)
            few = turns[:12]
            cost += 0.1 * _near_miss(abs((few[:, None] * few.conj()).imag), 0.2)
        start, end, stop = places[self._stretches]
        outside = np.nan_to_num(abs(((stop - start) / (end - start)).real - 0.5) - 0.5)
        cost += (0.5 * (outside > _EXACT) + 0.2 * np.clip(outside, 0, 3)).sum(0)
        if self._triangle:
            cost += _triangle_cost(places[self._triangle], len(dots))
        if self._polygon:
            cost += _polygon_cost(places[self._polygon])
        return cost

    def _crowding(self, dots: Numbers, size: Numbers) -> Numbers:
        gaps = abs(dots[self._pairs[0]] - dots[self._pairs[1]]) / size
        if self._apart is None:
            self._apart = gaps[:, :1] > _EXACT
        together = (gaps <= _EXACT) & (~self._apart | (self._weights < 1))
        room = min(0.16, 0.33 / max(len(dots), 1) ** 0.5)
        closeness = np.where(together, 0, room / (gaps + 1e-4))
        return (self._weights * closeness**2 * (0.3 + 0.7 * np.minimum(closeness, 2))).sum(0)


def first_triangle(scene: Scene, named: Sequence[Vector]) -> Sequence[Vector]:
    """The triangle that the figure is built on, if there is one."""
    for corners in (scene.free[:3], *combinations(named[:4], 3)):
        if (
            len(corners) == 3
            and set(corners) <= set(named)
            and all(scene.has_segment(*side) for side in combinations(corners, 2))
            and not scene.is_zero((corners[1] - corners[0]).cross(corners[2] - corners[0]))
        ):
            return corners
    return ()


def _polygon(scene: Scene, named: Sequence[Vector]) -> Sequence[Vector]:
    """The longest early run of points, four or more, whose sides are all drawn."""
    for count in range(_MOST_VERTICES, 3, -1):
        for start in range(min(3, len(named) - count + 1)):
            run = named[start : start + count]
            if all(scene.has_segment(run[i - 1], run[i]) for i in range(count)):
                return run
    return ()


def _turns(vertices: Numbers) -> Numbers:
    """The signed outer angles, in degrees."""
    sides = np.roll(vertices, -1, 0) - vertices
    return np.angle(sides / np.roll(sides, 1, 0), deg=True)


def _triangle_cost(vertices: Numbers, dots: int) -> Numbers:
    """A triangle in general is drawn acute and plainly scalene, and counter-clockwise."""
    turns = _turns(vertices)
    angles = 180 - abs(turns)
    special = _near_miss(abs(angles - np.roll(angles, 1, 0)), 12) + _near_miss(abs(angles - 90), 12)
    thin = (np.maximum(40 - angles, 0) / 20) ** 2 + 0.3 * (angles > 90 + 1e-5)
    return (2 * special + thin.sum(0) + 0.2 * (turns[0] < 0)) * max(1, dots / 8)


def _polygon_cost(vertices: Numbers) -> Numbers:
    """A polygon is drawn convex, and with no angle that only looks right or straight."""
    turns = _turns(vertices)
    convex = abs(turns.sum(0)) > abs(turns).sum(0) - 1e-5
    simple = convex & (abs(turns).sum(0) < 361)
    return 3 * ~simple + _near_miss(abs(turns), 30) + 0.5 * _near_miss(abs(abs(turns) - 90), 12)
