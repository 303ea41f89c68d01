"""A scene's lines, circles, regions and points as shapes on the page."""

import cmath
from collections.abc import Iterator

from geoprover.report.figures.drawing import Disc, Ink, Path
from geoprover.report.figures.scene import Dot, Region, Role, Round, Scene, Straight
from geoprover.report.figures.tape import Pair
from geoprover.report.figures.view import View

_OVERHANG = 22
_LONE_LINE = 70


def ends_of(view: View, straight: Straight) -> tuple[Pair, Pair] | None:
    """The ends of as much of the line as matters, or None if that is nothing."""
    places = straight.stops or [straight.line.base]
    if straight.spare and len(places) == 1:
        places = [*places, straight.spare]
    stops = [view.point(at) for at in places]
    stops = [stop for stop in stops if cmath.isfinite(stop.value)]
    direction = view.vector(straight.line.direction)
    if not stops or not abs(direction.value) > 1e-9:
        return None
    overhang = _OVERHANG * straight.overhangs
    if max(abs(stop.value - stops[0].value) for stop in stops) < 1:
        if straight.joins:
            return None
        overhang = _LONE_LINE
    if len(stops) == 2 and not overhang:
        return stops[0], stops[1]
    along, tape = direction.unit, view.tape
    distances = [(stop - stops[0]).dot(along) for stop in stops]
    low, high = tape.fold("min", distances) - overhang, tape.fold("max", distances) + overhang
    return stops[0] + along * low, stops[0] + along * high


def distance(point: complex, start: complex, end: complex) -> float:
    """From a point to a segment."""
    share = min(max(((point - start) / (end - start)).real, 0), 1)
    return abs(start + (end - start) * share - point)


def _covers(outer: tuple[Pair, Pair], inner: tuple[Pair, Pair]) -> bool:
    return all(distance(end.value, outer[0].value, outer[1].value) < 1e-4 for end in inner)


def strokes(
    view: View, scene: Scene, ends: dict[Straight, tuple[Pair, Pair]]
) -> Iterator[Path | Disc]:
    for region in scene.all(Region):
        points = tuple(map(view.point, region.vertices))
        commands = "M".ljust(len(points), "L")
        yield Path(
            commands, points, ink=Ink.FILL, role=region.role, topics=frozenset(region.topics)
        )
    painted: list[tuple[complex, float]] = []
    for circle in sorted(scene.all(Round, Role.HIDDEN), key=lambda each: -each.role):
        center, radius = view.point(circle.center), view.length(circle.radius)
        at, size = center.value, radius.value
        again = any(abs(at - other) + abs(size - length) < 1e-6 for other, length in painted)
        # A goal's circle may part from the one under it, when a point is dragged out of its case.
        painted += [(at, size)] * (circle.role is not Role.GOAL)
        role = Role.HIDDEN if again else circle.role
        yield Disc(center, radius, ink=Ink.LINE, role=role, topics=frozenset(circle.topics))
    solid = [pair for straight, pair in ends.items() if straight.role > Role.HELPER]
    for straight, pair in ends.items():
        covered = straight.role is Role.HELPER and any(_covers(other, pair) for other in solid)
        role = Role.HIDDEN if covered else straight.role
        yield Path("ML", pair, ink=Ink.LINE, role=role, topics=frozenset(straight.topics))
    for straight in scene.all(Straight):
        if straight.role is Role.HELPER and straight.joins and straight not in ends:
            # It has no length now, but may get one when a point is dragged.
            points = tuple(map(view.point, straight.stops[:2]))
            yield Path("ML", points, ink=Ink.LINE, role=Role.HELPER, topics=frozenset())
    for dot in scene.all(Dot, Role.HIDDEN):
        radius = view.tape.constant(3.7 if dot.role is Role.GOAL else 3.0 if dot.name else 2.1)
        yield Disc(
            view.point(dot.at),
            radius,
            dot.name,
            ink=Ink.DOT,
            role=dot.role,
            topics=frozenset(dot.topics),
        )
