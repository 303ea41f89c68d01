"""How ugly or misleading a figure is, for many candidates at once.

Arrays have one column for each candidate, and points are complex numbers. Distances are measured
in parts of the figure's size. An exact incidence is the theorem's; a near miss is a fault, for it
suggests something that is not so.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise

import numpy as np

from geoprover.report.figures.scene import Dot, RightAngle, Role, Round, Scene, Straight
from geoprover.report.figures.tape import Numbers, Pair, Tape, Term
from geoprover.report.figures.tidying import first_polygon, first_triangle

_EXACT = 1e-7
# Beyond this many points, lines or circles, only the first ones are judged.
_MOST = 48
_EARLY = 5


def circle_allowance(dots: int) -> float:
    """A circle may make a figure this much larger than its points do, before it is cut."""
    return min(max(2.6 - dots / 15, 1.1), 2.0)


def _near_miss(gap: Numbers, room: float) -> Numbers:
    """From 1 for a hair's breadth to 0 for a gap of `room`, summed for each candidate."""
    closeness = np.maximum(room - gap, 0)
    closeness *= gap > _EXACT
    closeness = closeness.reshape(-1, gap.shape[-1])
    return np.einsum("ij,ij->j", closeness, closeness) / room**2


def _span(low: Numbers, high: Numbers) -> Numbers:
    width, height = high.real.max(0) - low.real.min(0), high.imag.max(0) - low.imag.min(0)
    return 0.7 * np.maximum(width, height) + 0.3 * np.hypot(width, height)


def _in_sequence(names: Sequence[str]) -> bool:
    """As A, B, C are, or A1, B1, C1, or P1, P2, P3."""
    if not all(names):
        return False
    steps = {
        tuple(ord(b) - ord(a) for a, b in zip(*pair, strict=False)) for pair in pairwise(names)
    }
    return len(steps) == 1 and sum(map(abs, step := steps.pop())) == 1 == sum(step)


def _columns(rows: Iterable[Sequence[int]], width: int) -> Numbers:
    return np.array(list(dict.fromkeys(rows)), int).reshape(-1, width).T


class Ugliness:
    def __init__(self, scene: Scene, tape: Tape) -> None:
        dots, rounds = scene.all(Dot)[:_MOST], scene.all(Round)[:_MOST]
        straights = [
            each
            for each in scene.all(Straight)[: 2 * _MOST]
            if not scene.is_zero(each.line.direction.norm)
        ]
        triangle, polygon = first_triangle(scene), first_polygon(scene)
        weights = {each.vertex: 0.3 for each in scene.all(RightAngle, Role.GIVEN)[:_MOST]}
        weights |= {dot.at: 1.0 if dot.name else 0.4 for dot in (*dots, *triangle, *polygon)}
        places = dict.fromkeys([*weights, *(at for each in straights for at in each.stops)])
        row = {at: index for index, at in enumerate(places)}
        self._allowance = circle_allowance(len(dots))
        self._oriented = scene.oriented
        self._places = [tape.pair(at) for at in places]
        self._weights = np.array(list(weights.values()))
        self._pairs = np.triu_indices(len(weights), 1)
        self._apart: Numbers = None
        self._bases = [tape.pair(each.line.base) for each in straights]
        self._directions = [tape.pair(each.line.direction) for each in straights]
        self._centers = [tape.pair(each.center) for each in rounds]
        self._radii = [tape.load(each.radius) for each in rounds]
        self._must_fit = np.array([[0.3 + (each.role > Role.HELPER)] for each in rounds])
        self._triangle = [row[dot.at] for dot in triangle]
        self._polygon = [row[dot.at] for dot in polygon]
        self._stretches = _columns(
            (
                (row[each.stops[0]], row[each.stops[1]], row[stop])
                for each in straights
                if each.joins and each.role > Role.HELPER
                for stop in each.stops[2:]
            ),
            3,
        )
        on_triangle = np.isin(self._stretches[:2], self._triangle).all(0)
        names = {row[dot.at]: dot.name for dot in dots if dot.movable and not triangle}
        rows_of_points = [
            _in_sequence([names.get(i, "") for i in each]) for each in self._stretches.T
        ]
        self._stiffness = (1 + on_triangle + 2 * np.array(rows_of_points))[:, None]
        self._middles = np.where(rows_of_points, 2.0, 0.5)[:, None]
        early = [row[dot.at] for dot in dots if dot.name][:_EARLY]
        movable = [row[dot.at] for dot in dots if dot.movable][:8]
        self._rivals = _columns(
            ((p, *pair) for p in movable for pair in combinations(early, 2) if p not in pair), 3
        )
        free = [row[at] for at in scene.free if at in row and row[at] not in self._triangle]
        self._insiders = free if len(free) == 1 and triangle and not polygon else []

    def __call__(self, count: int) -> Numbers:
        """For the tape's present inputs. The first call's first candidate must be a true figure."""

        def rows(terms: Sequence[Pair | Term], kind: type = complex) -> Numbers:
            table: Numbers = np.empty((len(terms), count), kind)
            for index, term in enumerate(terms):
                if isinstance(term, Pair):
                    table.real[index], table.imag[index] = term.x.value, term.y.value
                else:
                    table[index] = term.value
            return table

        places, cost = rows(self._places), np.zeros(count)
        if not len(places):
            return cost
        dots, size = places[: len(self._weights)], _span(places, places)
        centers, radii = rows(self._centers), rows(self._radii, float)
        if self._centers:
            cost += 2 * (np.log(np.maximum(radii / size / 0.8, 1)) * self._must_fit).sum(0)
            reach = radii * (1 + 1j)
            whole = _span(
                np.vstack([places, centers - reach]), np.vstack([places, centers + reach])
            )
            size = np.minimum(whole, self._allowance * size) if len(places) > 1 else whole
        if not self._triangle:
            # The first line will lie level, and a page is wider than high.
            cost += np.maximum(np.ptp(places.imag, axis=0) / size - 0.65, 0) * 2
        places, dots, centers, radii = places / size, dots / size, centers / size, radii / size
        cost += self._crowding(dots) + self._arrangement(places)
        if self._centers:
            cost += _circle_cost(dots, centers, radii)
        if self._bases:
            cost += _line_cost(
                dots, rows(self._bases) / size, rows(self._directions), centers, radii
            )
        return cost

    def _crowding(self, dots: Numbers) -> Numbers:
        first, second = self._pairs
        gaps = abs(dots[first] - dots[second])
        weights = self._weights[first] * self._weights[second]
        if self._apart is None:
            self._apart = (gaps[:, :1] > _EXACT) & (weights[:, None] == 1)
        room = min(0.16, 0.33 / max(self._weights.sum(), 1) ** 0.5)
        closeness = room / (gaps + 1e-4) * ((gaps > _EXACT) | self._apart)
        return weights @ (closeness * closeness * (0.3 + 0.7 * np.minimum(closeness, 2)))

    def _arrangement(self, places: Numbers) -> Numbers:
        """Points belong within their segments but off the middle, and not at equal distances.

        In a row of points that are named in sequence, the third belongs beyond the second.
        """
        start, end, stop = places[self._stretches]
        off_middle = abs(((stop - start) / (end - start + 1e-15)).real - self._middles)
        off_middle /= np.maximum(self._middles, 1)
        beyond = 0.5 * (off_middle > 0.5 + _EXACT) + 0.2 * np.clip(off_middle - 0.5, 0, 3)
        cost = (beyond * self._stiffness).sum(0) + 0.5 * _near_miss(off_middle, 0.12)
        point, first, second = places[self._rivals]
        cost += 0.35 * _near_miss(abs(abs(point - first) - abs(point - second)), 0.1)
        if self._triangle:
            corners = places[self._triangle]
            cost += _triangle_cost(corners, self._oriented) * max(1, self._weights.sum() / 7)
            for insider in self._insiders:
                arms = corners - places[insider]
                cost += abs(np.angle(arms / arms[[1, 2, 0]]).sum(0)) < np.pi
        if self._polygon:
            cost += _polygon_cost(places[self._polygon])
        return cost


def _circle_cost(dots: Numbers, centers: Numbers, radii: Numbers) -> Numbers:
    """Tiny circles, and circles that nearly pass through a point, nearly touch or nearly agree."""
    cost = ((0.06 / radii) ** 2).sum(0)
    cost += 0.7 * _near_miss(abs(abs(dots[:, None] - centers) - radii), 0.04)
    apart, unequal = abs(centers[:, None] - centers), abs(radii[:, None] - radii)
    touching = np.minimum(abs(apart - unequal), abs(apart - radii[:, None] - radii))
    cost += _near_miss(apart + unequal, 0.15) + 0.5 * _near_miss(touching, 0.07)
    return cost + _near_miss(unequal, 0.08) / len(radii)


def _line_cost(
    dots: Numbers, bases: Numbers, directions: Numbers, centers: Numbers, radii: Numbers
) -> Numbers:
    """Lines that nearly pass through a point, nearly touch a circle or are nearly parallel."""
    turns = directions.conj() / (abs(directions) + 1e-300)
    offsets = (bases * turns).imag

    def heights(points: Numbers) -> Numbers:
        return abs(points.real[:, None] * turns.imag + points.imag[:, None] * turns.real - offsets)

    cost = _near_miss(heights(dots), 0.05)
    cost += 0.5 * _near_miss(abs(heights(centers) - radii[:, None]), 0.03)
    few = turns[:10]
    parallel = _near_miss(abs((few[:, None] * few.conj()).imag), 0.2)
    return cost * min(1, 10 / len(turns)) + 0.1 * parallel


def _turns(vertices: Numbers) -> Numbers:
    """The signed outer angles, in degrees."""
    before = np.arange(len(vertices)) - 1
    sides = vertices - vertices[before]
    return np.angle(sides / sides[before], deg=True)


def _triangle_cost(vertices: Numbers, oriented: bool) -> Numbers:
    """A triangle in general is drawn acute and plainly scalene, and counter-clockwise."""
    turns = _turns(vertices)
    angles = 180 - abs(turns)
    special = _near_miss(abs(angles - angles[[1, 2, 0]]), 12) + _near_miss(abs(angles - 90), 12)
    thin = (np.maximum(42 - angles, 0) / 18) ** 2 + 1.2 * (angles > 90 + 1e-5)
    return 2 * special + thin.sum(0) + 2 * oriented * (turns[0] < 0)


def _polygon_cost(vertices: Numbers) -> Numbers:
    """A polygon is drawn convex, and with no angle that only looks right or straight."""
    turns = abs(_turns(vertices))
    excess = (turns.sum(0) - 360) / 360
    special = _near_miss(turns, 30) + 0.5 * _near_miss(abs(turns - 90), 12)
    sides = abs(vertices - vertices[np.arange(len(vertices)) - 1])
    special += _near_miss(abs(sides[:, None] - sides), 0.12) / len(sides)
    return 1.5 * (excess > 1e-6) + 2 * excess + special
