"""Lays a scene out on the page."""

import cmath
import math
from collections.abc import Sequence

from geoprover.report.figures.angle_marks import AngleMarks
from geoprover.report.figures.drawing import Box, Disc, Ink, Label, Path
from geoprover.report.figures.labels import Labeller, half_extent
from geoprover.report.figures.line_marks import LineMarks
from geoprover.report.figures.marks import Sheet
from geoprover.report.figures.scene import Dot, Role, Round, Scene, Straight
from geoprover.report.figures.strokes import ends_of, strokes
from geoprover.report.figures.tape import Pair
from geoprover.report.figures.view import View
from geoprover.report.symbols import symbol_of

_MARGIN = 14
_ROOMY = 12
_SHARES_OF_A_LINE = (0.92, 0.08, 0.8, 0.2, 0.65, 0.35, 0.5)
_TURNS_OF_A_CIRCLE = [cmath.rect(1, math.radians(-135 + 22.5 * step)) for step in range(16)]


def lay_out(view: View, scene: Scene) -> tuple[Box, tuple[Path | Disc, ...], tuple[Label, ...]]:
    """The page, the shapes in the order of painting, and the labels."""
    straights = scene.all(Straight, Role.HIDDEN)
    ends = {straight: pair for straight in straights if (pair := ends_of(view, straight))}
    sheet = Sheet(view, scene, ends)
    angles = AngleMarks(sheet)
    drawn = (*strokes(view, scene, ends), *angles.all(), *LineMarks(sheet).all())
    shapes = [shape for shape in drawn if _exists(shape)]
    shapes.sort(key=lambda shape: (list(Ink).index(shape.ink), shape.role or len(Role)))
    labeller = Labeller(shapes, view.box)
    for dot in scene.all(Dot):
        if dot.name and cmath.isfinite(view.point(dot.at).value):
            labeller.for_point(dot, view.point(dot.at))
    for size in angles.sizes:
        labeller.for_angle(size)
    for straight, (start, end) in ends.items():
        if straight.name and _has_room(sheet, straight.name):
            normal = (end - start).unit.normal.value
            outward = start.value - complex(view.box.width, view.box.height) / 2
            normal *= math.copysign(1, (outward / normal).real)
            spots = [(start + (end - start) * share, normal) for share in _SHARES_OF_A_LINE]
            labeller.for_curve(straight, spots)
    for circle in scene.all(Round):
        center, radius = view.point(circle.center), view.length(circle.radius)
        if (
            circle.name
            and _has_room(sheet, circle.name)
            and cmath.isfinite(center.value + radius.value)
        ):
            rim = [(center + Pair(radius * t.real, radius * t.imag), t) for t in _TURNS_OF_A_CIRCLE]
            labeller.for_curve(circle, rim)
    labels = tuple(labeller.placed())
    return _page(view.box, shapes, labels), tuple(shapes), labels


def _has_room(sheet: Sheet, name: str) -> bool:
    """A crowded figure does without a curve's name if that is a whole word."""
    return len(sheet.dots) <= _ROOMY or not symbol_of(name).upright


def _exists(shape: Path | Disc) -> bool:
    """A statement's own objects may be missing from a figure chosen for another statement."""
    if isinstance(shape, Disc):
        return cmath.isfinite(shape.center.value + shape.radius.value)
    return all(cmath.isfinite(point.value) for point in shape.points)


def _page(box: Box, shapes: Sequence[Path | Disc], labels: Sequence[Label]) -> Box:
    points = [0j, complex(box.width, box.height)]
    points += [p.value for s in shapes if isinstance(s, Path) and s.role for p in s.points]
    for label in labels:
        half = half_extent(label.symbol, label.size)
        points += [label.at.value - half, label.at.value + half]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    left, top = math.floor(min(xs)) - _MARGIN, math.floor(min(ys)) - _MARGIN
    return Box(left, top, math.ceil(max(xs)) + _MARGIN - left, math.ceil(max(ys)) + _MARGIN - top)
