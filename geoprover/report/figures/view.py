"""The similarity that puts a figure on the page, upright and filling it."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.program import Node, Op
from geoprover.geometry.values import Point, Vector
from geoprover.report.figures.choice import best_similarity
from geoprover.report.figures.drawing import Box, Handle
from geoprover.report.figures.scene import Dot, Role, Round, Scene, Straight
from geoprover.report.figures.tape import Numbers, Pair, Tape, Term
from geoprover.report.figures.tidying import first_triangle
from geoprover.report.figures.ugliness import circle_allowance

_ASPECT = 0.85
_BASELINES_TRIED = 6
# In pixels: a page grows, within these bounds, until points are this far apart.
_NARROWEST, _WIDEST, _GAP = 420, 860, 28


def _finite(values: Sequence[complex]) -> Numbers:
    array = np.array(values, complex)
    return array[np.isfinite(array)]


def _bounds(points: Numbers) -> tuple[complex, complex]:
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())


def _breadth(points: Numbers) -> float:
    """The width of the smallest page that holds the points."""
    low, high = _bounds(points)
    return max((high - low).real, (high - low).imag / _ASPECT)


def _small_gap(points: Numbers) -> float:
    """The distance to the nearest other point, of a point that is more crowded than most."""
    gaps = abs(points[:, None] - points)
    nearest = np.sort(np.where(gaps > 1e-9, gaps, np.inf).min(0, initial=np.inf))
    return float(nearest[len(nearest) // 5]) if len(nearest) else math.inf


class View:
    """`turn` fixes the rotation, as a complex number; `hints` suggest one."""

    def __init__(
        self,
        coordinates: Coordinates,
        scene: Scene,
        tape: Tape,
        hints: Mapping[Vector, complex],
        turn: complex | None,
    ) -> None:
        self._coordinates, self._scene, self.tape = coordinates, scene, tape
        dots = scene.all(Dot)
        places = [dot.at for dot in dots] + [p for each in scene.all(Straight) for p in each.stops]
        pairs = [tape.pair(at) for at in places]
        rounds = [(tape.pair(c.center), tape.load(c.radius), c.role) for c in scene.all(Round)]
        self._places = _finite([pair.value for pair in pairs])
        self._circles = sorted(
            ((r.value, center.value, role) for center, r, role in rounds if r.value < np.inf),
            key=lambda circle: circle[0],
        )
        self._allowance = circle_allowance(len(dots))
        turn = turn or self._hinted_turn(hints)
        turn, self._mirrored = (turn, False) if turn else self._upright()
        covered = self._covered(turn)
        breadth = _breadth(covered) or 1
        gap = _small_gap(_finite([tape.pair(dot.at).value for dot in dots if dot.name]))
        width = max(350 + 12 * min(len(dots), 24), min(_GAP * breadth / gap, 400 + 20 * len(dots)))
        self.scale = min(max(width, _NARROWEST), _WIDEST) / breadth
        low, high = (corner * self.scale for corner in _bounds(covered))
        self.box = Box(0, 0, (high - low).real, (high - low).imag)
        self._origin = Pair(
            tape.input(high.real if self._mirrored else -low.real), tape.input(high.imag)
        )
        turn *= self.scale
        self._factor = self._reach = Pair(tape.input(turn.real), tape.input(turn.imag))
        if coordinates.space.options.keep_scale:
            self._factor = self._reach.unit * self.scale
        # How much larger than at first the figure has become.
        self.growth = self._factor.length / self.scale
        self._pages: dict[Vector, Pair] = {}

    def vector(self, vector: Vector) -> Pair:
        world, k = self.tape.pair(vector), self._factor
        right, left = world.x * k.x, world.y * k.y
        x = left - right if self._mirrored else right - left
        return Pair(x, 0 - (world.x * k.y + world.y * k.x))

    def point(self, at: Vector) -> Pair:
        if at not in self._pages:
            self._pages[at] = self._origin + self.vector(at)
        return self._pages[at]

    def length(self, node: Node) -> Term:
        return self.tape.load(node) * self._factor.length

    def _hinted_turn(self, hints: Mapping[Vector, complex]) -> complex | None:
        if len(hints) < 2:
            return None
        points = np.array([self.tape.pair(at).value for at in hints])
        factor = complex(best_similarity(points, np.array(list(hints.values()))))
        return factor / abs(factor) if factor and cmath.isfinite(factor) else None

    def _upright(self) -> tuple[complex, bool]:
        """A turn that lays an early line flat under the first points, and whether to mirror."""
        scene, tape = self._scene, self.tape
        early = [dot.at for dot in scene.all(Dot) if dot.name][:5]
        lines = [each.line for each in scene.all(Straight, Role.GIVEN)[:_BASELINES_TRIED]]
        bases = [(line.base, line.direction, 1 - 0.04 * i) for i, line in enumerate(lines)]
        if triangle := first_triangle(scene):
            early = [a, b, c] = [dot.at for dot in triangle]
            bases = [(b, c - b, 1.6), (a, b - a, 1.0), (c, a - c, 0.95)]
        points = _finite([tape.pair(at).value for at in early])
        best, best_merit = (complex(1), False), 0.0
        for base, direction, merit in bases:
            along = complex(tape.pair(direction).value)
            if not abs(along) > 1e-9 or not len(points):
                continue
            turn = along.conjugate() / abs(along)
            heights = ((points - tape.pair(base).value) * turn).imag
            upside_down = heights.sum() < -1e-9
            if upside_down:
                turn, heights = -turn, -heights
            merit *= 1 if heights.min() > -1e-9 else 0.85
            merit /= math.sqrt(_breadth(self._covered(turn))) or 1
            if merit > best_merit:
                best, best_merit = (turn, upside_down and not scene.oriented), merit
        return best

    def _covered(self, turn: complex) -> Numbers:
        """Points that the page must hold: the figure's own, and the corners around its circles."""
        covered = self._places * turn if len(self._places) else np.zeros(1, complex)
        own = _breadth(covered)
        for radius, center, role in self._circles:
            wider = np.append(covered, center * turn + radius * np.array([1 + 1j, -1 - 1j]))
            allowance = 1.15 * self._allowance if role > Role.HELPER else (1 + self._allowance) / 2
            # Cutting a circle that goes round everything would leave nothing of it to see.
            surrounds = (abs(covered - center * turn) < 0.9 * radius).all()
            if surrounds or len(self._places) < 3 or _breadth(wider) <= allowance * own:
                covered = wider
        return covered

    def handles(self) -> Iterator[Handle]:
        """The frame's two points move the view itself; any other moves its own parameters."""
        coordinates, sources = self._coordinates, self.tape.sources
        frame = [point.at for point in coordinates.space.frame]
        for name, point in coordinates.values.items():
            if not (isinstance(point, Point) and point in coordinates.movable):
                continue
            own = self._parameters_of(point.at)
            inputs = [sources[node] for node in own if node in sources]
            if point.at in frame:
                moved = self._reach if frame.index(point.at) else self._origin
                inputs += [moved.x, moved.y]
            if inputs:
                choices = self._choices_of(own) if len(inputs) == 1 else []
                yield Handle(name, self.point(point.at), tuple(inputs), tuple(choices))

    def _parameters_of(self, at: Vector) -> list[Node]:
        """A free point's coordinates, or else the newest parameter, which was made for it."""
        if at.x.op is Op.PARAMETER and at.y.op is Op.PARAMETER:
            return [at.x, at.y]
        program, support = self._coordinates.program, at.x.support | at.y.support
        return [p for p in program.parameters if p.support & support and p not in program.pinned][
            -1:
        ]

    def _choices_of(self, parameters: Sequence[Node]) -> list[Term]:
        """The roots in the formula that a hypothesis gave one of these parameters."""
        bindings, bits = self._scene.sample.bindings, self._coordinates.program.bits
        formulas = [bindings[node] for node in parameters if node in bindings]
        return [
            term
            for node, term in self.tape.sources.items()
            if node.op is Op.EITHER_ROOT and any(f.support & bits[node] for f in formulas)
        ][-1:]
