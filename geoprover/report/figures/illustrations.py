"""What each word of the language adds to a figure, beyond its arguments and its result.

A word that is not listed adds nothing more, so a new word is drawn without any change here.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeVar

from geoprover.geometry.program import Op
from geoprover.geometry.syntax import Name
from geoprover.geometry.values import Circle, Curve, Line, Point, Quantity, Vector
from geoprover.report.figures.constructs import (
    circle_through,
    contact,
    join,
    length,
    line_through,
    nearest_on_segment,
)
from geoprover.report.figures.scene import (
    Corner,
    EqualAngles,
    EqualLengths,
    Parallels,
    Region,
    RightAngle,
    Role,
    Scene,
    Wedge,
)

Illustration = TypeVar("Illustration", bound=Callable[..., Any])

# Constructions take the scene, the result and the arguments.
CONSTRUCTIONS: dict[str, Callable[..., None]] = {}
# Statements and measures take the scene, the role and the arguments.
RELATIONS: dict[str, Callable[..., None]] = {}


def _enter(table: dict[str, Any], *words: str) -> Callable[[Illustration], Illustration]:
    def enter(illustration: Illustration) -> Illustration:
        table.update(dict.fromkeys(words, illustration))
        return illustration

    return enter


def opening(degrees: Fraction) -> float:
    """The size, from 0 to 180, of the angle that a turn leaves between its arms."""
    return float(abs((degrees + 180) % 360 - 180))


def _halves(scene: Scene, start: Vector, middle: Vector, end: Vector, role: Role) -> None:
    scene.extend(scene.segment(start, end, role), middle)
    scene.add(EqualLengths(((start, middle), (middle, end)), role=Role.HELPER))


def _drop(scene: Scene, start: Vector, foot: Vector, line: Line, role: Role) -> None:
    """The perpendicular from a point to a line."""
    sides = scene.segment(start, foot, role), scene.straight(line, Role.GIVEN, foot)
    scene.add(RightAngle(foot, sides, role=min(role, Role.GIVEN)))


def _arms(scene: Scene, a: Point, b: Point, c: Point, role: Role = Role.GIVEN) -> None:
    scene.segment(b.at, a.at, role)
    scene.segment(b.at, c.at, role)


@_enter(CONSTRUCTIONS, "on", "intersection", "other_intersection")
def _on_curves(scene: Scene, point: Point, *curves: Curve | Point) -> None:
    for curve in curves:
        if isinstance(curve, Line):
            others = (other.at for other in curves if isinstance(other, Point))
            scene.straight(curve, Role.GIVEN, point.at, *map(curve.foot, others))


@_enter(CONSTRUCTIONS, "midpoint")
def _midpoint(scene: Scene, point: Point, a: Point, b: Point) -> None:
    _halves(scene, a.at, point.at, b.at, Role.GIVEN)


@_enter(CONSTRUCTIONS, "divide")
def _divide(scene: Scene, point: Point, a: Point, b: Point, _: Quantity) -> None:
    scene.extend(scene.segment(a.at, b.at), point.at)


@_enter(CONSTRUCTIONS, "foot")
def _foot(scene: Scene, point: Point, start: Point, line: Line) -> None:
    named = isinstance(start.expression, Name)
    _drop(scene, start.at, point.at, line, Role.GIVEN if named else Role.HELPER)


@_enter(CONSTRUCTIONS, "reflect")
def _reflect(scene: Scene, image: Point | Line, source: Point | Line, mirror: Point | Line) -> None:
    if isinstance(image, Point) and isinstance(source, Point):
        middle = mirror.at if isinstance(mirror, Point) else (image.at + source.at) / 2
        _halves(scene, source.at, middle, image.at, Role.HELPER)
        if isinstance(mirror, Line):
            across = scene.segment(source.at, image.at, Role.HELPER)
            sides = across, scene.straight(mirror, Role.GIVEN, middle)
            scene.add(RightAngle(middle, sides, role=Role.HELPER))
    elif isinstance(source, Line) and isinstance(mirror, Line):
        vertex = scene.crossing(source, mirror)
        for line in (image, source, mirror) if vertex else ():
            assert isinstance(line, Line) and vertex
            scene.straight(line, Role.GIVEN, vertex)


@_enter(CONSTRUCTIONS, "translate")
def _translate(scene: Scene, image: Point, source: Point, a: Point, b: Point) -> None:
    scene.polygon([a.at, b.at, image.at, source.at])


@_enter(CONSTRUCTIONS, "rotate")
def _rotate(
    scene: Scene, image: Point | Line, source: Point | Line, pivot: Point, angle: Quantity
) -> None:
    size = opening(angle.constant or Fraction(0))
    if isinstance(image, Point) and isinstance(source, Point):
        _arms(scene, source, pivot, image)
        if size == 60:
            scene.segment(source.at, image.at)
            return
        if size == 90:
            for near in (source, image):
                scene.segment(near.at, source.at + (image - pivot), Role.HELPER)
        corner = Corner(pivot.at, source - pivot, image - pivot)
    else:
        assert isinstance(image, Line) and isinstance(source, Line)
        if image.base != pivot.at:
            return
        scene.straight(source, Role.GIVEN, pivot.at)
        corner = Corner(pivot.at, source.direction, image.direction, directed=True)
    if size:
        scene.add(Wedge(corner, size, role=Role.GIVEN))
    elif angle.expression in scene.corners:
        scene.add(EqualAngles((scene.corners[angle.expression], corner), role=Role.GIVEN))


@_enter(CONSTRUCTIONS, "invert")
def _invert(scene: Scene, image: Point, source: Point, circle: Circle) -> None:
    scene.extend(scene.segment(circle.center.at, source.at, Role.HELPER), image.at)


@_enter(CONSTRUCTIONS, "centroid")
def _centroid(scene: Scene, _: Point, a: Point, b: Point, c: Point) -> None:
    scene.polygon([a.at, b.at, c.at])
    for p, q, r in ((a, b, c), (b, c, a), (c, a, b)):
        scene.segment(p.at, (q.at + r.at) / 2, Role.HELPER)


@_enter(CONSTRUCTIONS, "circumcenter")
def _circumcenter(scene: Scene, center: Point, *vertices: Point) -> None:
    _inscribed(scene, None, *vertices)
    scene.round(center.at, length(vertices[0] - center), Role.HELPER)


@_enter(CONSTRUCTIONS, "circle")
def _inscribed(scene: Scene, _: Circle | None, *arguments: Point | Quantity) -> None:
    """Three points make a triangle worth drawing only if it is the one the figure starts from."""
    vertices = [each.at for each in arguments if isinstance(each, Point)]
    if len(vertices) == 3 and set(vertices) == set(scene.free[:3]):
        scene.polygon(vertices)


@_enter(CONSTRUCTIONS, "orthocenter")
def _orthocenter(scene: Scene, center: Point, a: Point, b: Point, c: Point) -> None:
    for p, q, r in ((a, b, c), (b, c, a), (c, a, b)):
        side = scene.segment(q.at, r.at)
        foot = join(q, r).foot(p.at)
        altitude = scene.segment(p.at, foot, Role.HELPER)
        scene.extend(altitude, center.at)
        scene.segment(nearest_on_segment(foot, q.at, r.at), foot, Role.HELPER)
        scene.add(RightAngle(foot, (altitude, side), role=Role.HELPER))


@_enter(CONSTRUCTIONS, "incenter")
def _incenter(scene: Scene, center: Point, a: Point, b: Point, c: Point) -> None:
    scene.polygon([a.at, b.at, c.at])
    scene.round(center.at, length(join(a, b).foot(center.at) - center.at), Role.HELPER)


@_enter(CONSTRUCTIONS, "excenter")
def _excenter(scene: Scene, center: Point, *vertices: Point) -> None:
    scene.polygon(vertex.at for vertex in vertices)
    # An excentre lies far out, which is worth the room only if it has a name.
    role = Role.HELPER if isinstance(center.expression, Name) else Role.HIDDEN
    for vertex in vertices[1:]:
        scene.segment(vertex.at, center.at, role)


@_enter(CONSTRUCTIONS, "incircle", "excircle")
def _touching_sides(scene: Scene, circle: Circle, a: Point, b: Point, c: Point) -> None:
    for side in (join(a, b), join(b, c), join(c, a)):
        scene.straight(side, Role.GIVEN, side.foot(circle.center.at))


@_enter(CONSTRUCTIONS, "corner_circle")
def _corner_circle(scene: Scene, circle: Circle, a: Point, b: Point, c: Point, _: Circle) -> None:
    for side in (join(b, a), join(b, c)):
        scene.straight(side, Role.GIVEN, side.foot(circle.center.at))


@_enter(CONSTRUCTIONS, "similar_point", "mirror_similar_point")
def _similar_point(scene: Scene, point: Point, *vertices: Point) -> None:
    scene.polygon(vertex.at for vertex in vertices[:3])
    scene.polygon(vertex.at for vertex in (*vertices[3:], point))


@_enter(CONSTRUCTIONS, "diameter_circle")
def _diameter(scene: Scene, _: Circle, a: Point, b: Point) -> None:
    scene.segment(a.at, b.at, Role.HELPER)


@_enter(CONSTRUCTIONS, "parallel_through")
def _parallel_through(scene: Scene, line: Line, _: Point, other: Line) -> None:
    scene.add(Parallels((scene.straight(line), scene.straight(other)), role=Role.HELPER))


@_enter(CONSTRUCTIONS, "perpendicular_through")
def _perpendicular_through(scene: Scene, line: Line, point: Point, other: Line) -> None:
    _perpendicular(scene, Role.GIVEN, line, other)


@_enter(CONSTRUCTIONS, "perpendicular_bisector")
def _perpendicular_bisector(scene: Scene, line: Line, a: Point, b: Point) -> None:
    _halves(scene, a.at, line.base, b.at, Role.GIVEN)
    straight = scene.straight(line, Role.GIVEN, line.base)
    straight.overhangs = True
    scene.add(RightAngle(line.base, (straight, scene.segment(a.at, b.at)), role=Role.GIVEN))


@_enter(CONSTRUCTIONS, "bisector")
def _bisector(scene: Scene, line: Line, a: Point, b: Point, c: Point) -> None:
    _arms(scene, a, b, c)
    corners = Corner(b.at, a - b, line.direction), Corner(b.at, line.direction, c - b)
    scene.add(EqualAngles(corners, role=Role.HELPER))
    scene.straight(line).spare = scene.crossing(line, join(a, c))


@_enter(CONSTRUCTIONS, "external_bisector")
def _external_bisector(scene: Scene, line: Line, a: Point, b: Point, c: Point) -> None:
    _arms(scene, a, b, c)
    scene.straight(line).overhangs = True
    corners = Corner(b.at, a - b, line.direction, True), Corner(b.at, c - b, line.direction, True)
    scene.add(EqualAngles(corners, role=Role.HELPER))


@_enter(CONSTRUCTIONS, "trisector")
def _trisector(scene: Scene, line: Line, a: Point, b: Point, c: Point) -> None:
    _arms(scene, a, b, c)
    first = line.direction
    second = first.times((a - b).angle_to(first))
    corners = Corner(b.at, a - b, first), Corner(b.at, first, second), Corner(b.at, second, c - b)
    scene.add(EqualAngles(corners, role=Role.HELPER))


@_enter(CONSTRUCTIONS, "polar", "radical_axis")
def _across_circle(scene: Scene, line: Line, _: Point | Circle, circle: Circle) -> None:
    """As long as its chord or, where it misses the circle, as a tangent from its nearest point."""
    foot = line.foot(circle.center.at)
    share = abs(circle.equation(foot)) / line.direction.norm
    half = line.direction * share.program.unary(Op.LENGTH, share)
    scene.straight(line, Role.GIVEN, foot - half, foot + half).overhangs = True


@_enter(CONSTRUCTIONS, "tangent_through", "common_tangent", "inner_common_tangent")
def _tangents(scene: Scene, line: Line, *arguments: Point | Circle) -> None:
    circles = [each for each in arguments if isinstance(each, Circle)]
    feet = [line.foot(circle.center.at) for circle in circles]
    scene.straight(line, Role.GIVEN, *feet).overhangs = True


@_enter(RELATIONS, "dist")
def _distance(scene: Scene, role: Role, start: Point, end: Point | Line) -> None:
    if isinstance(end, Point):
        scene.segment(start.at, end.at, role)
    else:
        _drop(scene, start.at, end.foot(start.at), end, role)


@_enter(RELATIONS, "radius")
def _radius(scene: Scene, role: Role, circle: Circle) -> None:
    scene.circle(circle, role)


@_enter(RELATIONS, "power")
def _power(scene: Scene, role: Role, point: Point, circle: Circle) -> None:
    scene.dot(point.at, role)


@_enter(RELATIONS, "area", "signed_area")
def _area(scene: Scene, role: Role, *vertices: Point) -> None:
    corners = tuple(vertex.at for vertex in vertices)
    scene.polygon(corners)
    scene.add(Region(corners, role=role), frozenset(corners))


@_enter(RELATIONS, "ratio", "between")
def _along(scene: Scene, role: Role, a: Point, point: Point, b: Point) -> None:
    _arms(scene, a, point, b, min(role, Role.GIVEN))
    scene.dot(point.at, role)


def corner_of(scene: Scene, role: Role, directed: bool, *sides: Point | Line) -> Corner | None:
    """Draw the arms of an angle between three points or two lines."""
    match sides:
        case Point() as a, Point() as b, Point() as c:
            _arms(scene, a, b, c, min(role, Role.GIVEN))
            return Corner(b.at, a - b, c - b, directed)
        case Line() as first, Line() as second if vertex := scene.crossing(first, second):
            scene.straight(first, min(role, Role.GIVEN), vertex)
            scene.straight(second, min(role, Role.GIVEN), vertex)
            return Corner(vertex, first.direction, second.direction, directed)
    return None


@_enter(RELATIONS, "collinear")
def _collinear(scene: Scene, role: Role, *points: Point) -> None:
    for point in points:
        scene.dot(point.at, role)
    if ends := line_through(scene, points):
        line = join(*ends)
        straight = scene.straight(line, role, *(line.foot(point.at) for point in points[2:]))
        straight.overhangs |= role is Role.GOAL
        straight.joins = False


@_enter(RELATIONS, "concyclic")
def _concyclic(scene: Scene, role: Role, *points: Point) -> None:
    for point in points:
        scene.dot(point.at, role)
    if circle := circle_through(scene, points):
        scene.circle(circle, role)


@_enter(RELATIONS, "concurrent")
def _concurrent(scene: Scene, role: Role, *lines: Line) -> None:
    point = next(filter(None, (scene.crossing(lines[0], line) for line in lines[1:])), None)
    for line in lines:
        scene.straight(line, role, *([line.foot(point)] if point else []))
    if point:
        scene.dot(point, role)


@_enter(RELATIONS, "parallel")
def _parallel(scene: Scene, role: Role, first: Line, second: Line) -> None:
    scene.add(Parallels((scene.straight(first, role), scene.straight(second, role)), role=role))


@_enter(RELATIONS, "perpendicular")
def _perpendicular(scene: Scene, role: Role, first: Line, second: Line) -> None:
    sides = scene.straight(first, role), scene.straight(second, role)
    if vertex := scene.crossing(first, second):
        for side in sides:
            scene.extend(side, vertex)
        scene.add(RightAngle(vertex, sides, role=role))


@_enter(RELATIONS, "tangent")
def _tangent(scene: Scene, role: Role, first: Curve, second: Curve) -> None:
    if isinstance(second, Line):
        first, second = second, first
    assert isinstance(second, Circle)
    scene.circle(second, role)
    if isinstance(first, Line):
        point: Vector | None = first.foot(second.center.at)
        scene.straight(first, role, first.foot(second.center.at)).overhangs = True
    else:
        point = contact(scene, first, second)
        scene.circle(first, role)
    if point and scene.is_zero(second.equation(point)):
        scene.dot(point, role)


@_enter(RELATIONS, "on")
def _lies_on(scene: Scene, role: Role, point: Point, curve: Curve) -> None:
    scene.dot(point.at, role)
    scene.curve(curve, role, *([curve.foot(point.at)] if isinstance(curve, Line) else []))


@_enter(RELATIONS, "similar", "directly_similar", "oppositely_similar", "congruent")
def _triangles(scene: Scene, role: Role, *vertices: Point) -> None:
    for triangle in (vertices[:3], vertices[3:]):
        _area(scene, role, *triangle)
        scene.polygon((vertex.at for vertex in triangle), role)


@_enter(RELATIONS, "same_side", "opposite_sides")
def _sides(scene: Scene, role: Role, first: Point, second: Point, line: Line) -> None:
    scene.dot(first.at, role)
    scene.dot(second.at, role)
    scene.straight(line, role)


@_enter(RELATIONS, "inside")
def _inside(scene: Scene, role: Role, point: Point, *vertices: Point) -> None:
    scene.dot(point.at, role)
    scene.polygon((vertex.at for vertex in vertices), role)
