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
    stops = [view.point(at) for at in straight.stops or [straight.line.base]]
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


def strokes(
    view: View, scene: Scene, ends: dict[Straight, tuple[Pair, Pair]]
) -> Iterator[Path | Disc]:
    for region in scene.all(Region):
        points = tuple(map(view.point, region.vertices))
        commands = "M".ljust(len(points), "L")
        yield Path(
            commands, points, ink=Ink.FILL, role=region.role, topics=frozenset(region.topics)
        )
    for circle in scene.all(Round, Role.HIDDEN):
        center, radius = view.point(circle.center), view.length(circle.radius)
        yield Disc(center, radius, ink=Ink.LINE, role=circle.role, topics=frozenset(circle.topics))
    for straight, pair in ends.items():
        yield Path("ML", pair, ink=Ink.LINE, role=straight.role, topics=frozenset(straight.topics))
    for dot in scene.all(Dot, Role.HIDDEN):
        radius = view.tape.constant((3.0 if dot.name else 2.1) + 0.7 * (dot.role is Role.GOAL))
        yield Disc(
            view.point(dot.at), radius, ink=Ink.DOT, role=dot.role, topics=frozenset(dot.topics)
        )
