"""The points, lines and circles of the language."""

from soundness.curves import Circle, Line, common_points, crossing, sine_between, turn, unit
from soundness.precision import Undefined, is_positive, is_zero, mp, nonzero, real_root
from soundness.quantities import Directed, degrees_of, power


def line(a, b):
    return Line(a, unit(b - a))


def perpendicular_through(point, base):
    return Line(point, base.direction * mp.j)


def perpendicular_bisector(a, b):
    return perpendicular_through((a + b) / 2, line(a, b))


def angle_divider(a, b, c, parts):
    """The line from B that turns away from BA by one of `parts` equal parts of the angle."""
    first, second = unit(a - b), unit(c - b)
    nonzero((second / first).imag)
    return Line(b, first * mp.expj(mp.arg(second / first) / parts))


def bisector(a, b, c):
    return angle_divider(a, b, c, 2)


def external_bisector(a, b, c):
    return perpendicular_through(b, bisector(a, b, c))


def foot(point, base):
    return base.at(base.local(point).real)


def reflect(shape, mirror):
    if isinstance(shape, Line):
        return line(reflect(shape.at(0), mirror), reflect(shape.at(1), mirror))
    if isinstance(mirror, Line):
        return mirror.at(mirror.local(shape).conjugate())
    return 2 * mirror - shape


def rotate(shape, pivot, degrees):
    if isinstance(shape, Line):
        if isinstance(degrees, Directed):
            degrees = degrees.degrees
        return line(rotate(shape.at(0), pivot, degrees), rotate(shape.at(1), pivot, degrees))
    return pivot + (shape - pivot) * turn(degrees)


def invert(point, mirror):
    return mirror.center + mirror.radius**2 / nonzero(point - mirror.center).conjugate()


def circumcenter(a, b, c):
    return crossing(perpendicular_bisector(a, b), perpendicular_bisector(a, c))


def orthocenter(a, b, c):
    return crossing(perpendicular_through(b, line(a, c)), perpendicular_through(c, line(a, b)))


def incenter(a, b, c):
    return crossing(bisector(a, b, c), bisector(a, c, b))


def excenter(a, b, c):
    return crossing(external_bisector(a, b, c), external_bisector(a, c, b))


def other_intersection(first, second, known):
    points = common_points(first, second)
    others = [point for point in points if not is_zero(point - known)]
    if len(points) != 2 or len(others) != 1:
        raise Undefined
    if not (first.spans(others[0]) and second.spans(others[0])):
        raise Undefined
    return others[0]


def circle(first, second, third=None):
    if third is not None:
        return circle(circumcenter(first, second, third), first)
    return Circle(first, abs(second - first) if isinstance(second, mp.mpc) else second)


def touching_circle(center, b, c):
    return Circle(center, abs(line(b, c).offset(center)))


def polar(point, base):
    return perpendicular_through(invert(point, base), line(base.center, point))


def radical_axis(first, second):
    axis = line(first.center, second.center)
    # The difference of the two powers is linear along the line of centers.
    start, end = (power(axis.at(t), first) - power(axis.at(t), second) for t in (0, 1))
    return perpendicular_through(axis.at(start / (start - end)), axis)


def similar_point(a, b, c, p, q):
    return p + (q - p) * (c - a) / nonzero(b - a)


def angle_circle(a, b, degrees):
    """The centre sees the chord at twice the angle."""
    doubled = turn(2 * degrees_of(degrees))
    return circle((b - a * doubled) / nonzero(1 - doubled), a)


def tangents_through(point, base):
    length = real_root(power(point, base))
    towards = base.center - point
    return [Line(point, unit(towards * mp.mpc(length, s * base.radius))) for s in (1, -1)]


def common_tangents(first, second, side):
    """`side` is 1 for the outer tangents, and -1 for those that pass between the circles."""
    axis = line(first.center, second.center)
    cosine = (first.radius - side * second.radius) / abs(second.center - first.center)
    sine = real_root(1 - cosine**2)
    spokes = [axis.direction * mp.mpc(cosine, sign * sine) for sign in (1, -1)]
    return [Line(first.center + first.radius * spoke, spoke * mp.j) for spoke in spokes]


def corner_circles(a, b, c, outer):
    """The circles in the angle at B that touch `outer` from within."""
    axis = bisector(a, b, c)
    sine = abs(sine_between(axis, line(b, a)))

    def misfit(radius):
        return abs(axis.at(radius / sine) - outer.center) ** 2 - (outer.radius - radius) ** 2

    # The misfit is quadratic in the radius, so three values give its coefficients.
    below, constant, above = map(misfit, (-1, 0, 1))
    leading, linear = nonzero((above + below) / 2 - constant), (above - below) / 2
    root = real_root(linear**2 - 4 * leading * constant)
    radii = [(sign * root - linear) / (2 * leading) for sign in (1, -1)]
    return [
        Circle(axis.at(radius / sine), radius)
        for radius in radii
        if is_positive(radius) and is_positive(outer.radius - radius)
    ]


# Each gives the list of the objects that the word may mean.
ALTERNATIVES = {
    "intersection": common_points,
    "tangent_through": tangents_through,
    "common_tangent": lambda first, second: common_tangents(first, second, 1),
    "inner_common_tangent": lambda first, second: common_tangents(first, second, -1),
    "corner_circle": corner_circles,
}

CONSTRUCTIONS = {
    "point": mp.mpc,
    "midpoint": lambda a, b: (a + b) / 2,
    "divide": lambda a, b, t: (1 - t) * a + t * b,
    "foot": foot,
    "reflect": reflect,
    "translate": lambda point, a, b: point + b - a,
    "rotate": rotate,
    "invert": invert,
    "centroid": lambda a, b, c: (a + b + c) / 3,
    "circumcenter": circumcenter,
    "orthocenter": orthocenter,
    "incenter": incenter,
    "excenter": excenter,
    "center": lambda base: base.center,
    "other_intersection": other_intersection,
    "similar_point": similar_point,
    "mirror_similar_point": lambda a, b, c, p, q: similar_point(*map(mp.conj, (a, b, c)), p, q),
    "line": line,
    "segment": lambda a, b: Line(a, unit(b - a), mp.zero, abs(b - a)),
    "ray": lambda a, b: Line(a, unit(b - a), mp.zero),
    "parallel_through": lambda point, base: Line(point, base.direction),
    "perpendicular_through": perpendicular_through,
    "perpendicular_bisector": perpendicular_bisector,
    "bisector": bisector,
    "external_bisector": external_bisector,
    "trisector": lambda a, b, c: angle_divider(a, b, c, 3),
    "polar": polar,
    "radical_axis": radical_axis,
    "circle": circle,
    "diameter_circle": lambda a, b: circle((a + b) / 2, a),
    "angle_circle": angle_circle,
    "incircle": lambda a, b, c: touching_circle(incenter(a, b, c), b, c),
    "excircle": lambda a, b, c: touching_circle(excenter(a, b, c), b, c),
}
