"""What a draughtsman would add to a scene or leave out of it, once it is all there."""

from collections import Counter
from itertools import combinations

from geoprover.geometry.values import Vector
from geoprover.report.figures.scene import Dot, Element, Role, Round, Scene, Straight

_MOST_HELPERS = 7.0
_MOST_STROKES = 16
_CIRCLE_WEIGHT = 1.6
# The open side of a square adds little clutter; a line from an unnamed point to its foot, much.
_LINE_WEIGHTS = {"rotate": 0.3, "orthocenter": 0.5, "excenter": 0.5, "foot": 2.0}
_MOST_VERTICES = 8


def tidy(scene: Scene, placed: list[Vector]) -> None:
    """`placed` are the points that were given by their coordinates."""
    joins = scene.joins()
    missing = [side for side in combinations(scene.free[:4], 2) if frozenset(side) not in joins]
    if len(scene.free) == 3 and len(missing) == 1:
        scene.segment(*missing[0])
    if len(placed) in (3, 4) and all(each.role is Role.GOAL for each in scene.all(Straight)):
        scene.polygon(placed)
    first = next(iter(scene.all(Dot)), None)
    for straight in scene.all(Straight):
        if not straight.stops:
            straight.stops.append(straight.line.foot(first.at) if first else straight.line.base)
    _hide_doubles(scene)
    _thin_helpers(scene)
    stranded = {stop for each in scene.all(Straight, Role.HIDDEN) for stop in each.stops}
    stranded -= {stop for each in scene.all(Straight) for stop in each.stops}
    for dot in scene.all(Dot):
        if not dot.name and dot.role is Role.GIVEN and dot.at in stranded:
            dot.role = Role.HIDDEN


def _hide_doubles(scene: Scene) -> None:
    """A line that is drawn twice looks heavier."""
    kept: dict[Vector, list[Straight]] = {}
    for straight in sorted(scene.all(Straight), key=lambda each: (-len(each.stops), -each.role)):
        stops = set(straight.stops)
        if straight.joins and not (straight.name or straight.overhangs):
            others = kept.get(straight.stops[0], ())
            if any(each.role == straight.role and stops <= set(each.stops) for each in others):
                straight.role = Role.HIDDEN
                continue
        for stop in stops:
            kept.setdefault(stop, []).append(straight)


def _thin_helpers(scene: Scene) -> None:
    """Hide helper lines, a word's all at once, until the figure has room for the rest."""
    strokes = [*scene.all(Straight), *scene.all(Round)]
    room = min(_MOST_HELPERS, max(2, _MOST_STROKES - sum(e.role is Role.GIVEN for e in strokes)))
    clutter = Counter[str]()
    for each in strokes:
        if each.role is Role.HELPER:
            weight = _CIRCLE_WEIGHT if isinstance(each, Round) else _LINE_WEIGHTS.get(each.word, 1)
            clutter[each.word] += round(10 * weight)
    while clutter.total() > 10 * (room + 0.6):
        word = clutter.most_common(1)[0][0]
        del clutter[word]
        for element in scene.all(Element):
            if element.word == word and element.role is Role.HELPER:
                element.role = Role.HIDDEN


def first_triangle(scene: Scene) -> list[Dot]:
    """The triangle that the figure is built on, with its apex first, or nothing.

    The base is the pair whose names are nearest in the alphabet: BC in ABC, and AB in OAB.
    """
    named, joins = [dot for dot in scene.all(Dot) if dot.name], scene.joins()
    free = [dot for dot in named if dot.at in scene.free[:3]]
    for corners in (free, *combinations(named[:4] if len(scene.free) < 4 else [], 3)):
        if len(corners) == 3 and all(
            frozenset((p.at, q.at)) in joins for p, q in combinations(corners, 2)
        ):
            a, b, c = sorted(corners, key=lambda dot: dot.name)
            if not scene.is_zero((b.at - a.at).cross(c.at - a.at)):
                first, second, third = (ord(dot.name[0]) for dot in (a, b, c))
                return [a, b, c] if third - second <= second - first else [c, a, b]
    return []


def first_polygon(scene: Scene) -> list[Dot]:
    """The longest run of four or more points, in the order of their names, with all sides."""
    named, joins = [dot for dot in scene.all(Dot) if dot.name], scene.joins()
    named.sort(key=lambda dot: (dot.name[1:], dot.name))
    for count in range(_MOST_VERTICES, 3, -1):
        for start in range(len(named) - count + 1):
            run = named[start : start + count]
            at = [dot.at for dot in run]
            if (
                ord(run[-1].name[0]) - ord(run[0].name[0]) in (0, count - 1)
                and all(frozenset((at[i - 1], at[i])) in joins for i in range(count))
                and not any(
                    scene.is_zero((at[i] - at[i - 1]).cross(at[i - 2] - at[i - 1]))
                    for i in range(count)
                )
            ):
                return run
    return []
