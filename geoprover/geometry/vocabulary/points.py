"""Words that construct one definite point from others."""

from geoprover.geometry.angles import in_degrees, unit_turn_by
from geoprover.geometry.requirements import distinct, not_collinear
from geoprover.geometry.space import Space
from geoprover.geometry.values import Circle, Line, Point, Quantity, Vector
from geoprover.geometry.vocabulary.arithmetic import number
from geoprover.geometry.vocabulary.incidence import meet
from geoprover.geometry.vocabulary.lines import line, perpendicular_bisector, perpendicular_through
from geoprover.geometry.vocabulary.word import word


@word("midpoint", "the midpoint of {joined}")
def midpoint(space: Space, A: Point, B: Point) -> Point:
    """The point halfway between A and B."""
    return space.point((A.at + B.at) / 2)


@word("divide", "the point {2} of the way from {0} to {1}")
def divide(space: Space, A: Point, B: Point, t: Quantity) -> Point:
    """The point A + t(B − A)."""
    space.same_degree(t.degree, 0)
    return space.point(A.at + (B - A) * number(t))


@word("foot", "the foot of the perpendicular from {0} to {1}")
def foot(space: Space, P: Point, m: Line) -> Point:
    """The foot of the perpendicular from P to m."""
    return space.point(m.foot(P.at), m, perpendicular_through(space, P, m))


@word("reflect", "the reflection of {0} in {1}")
def reflect_in_line(space: Space, P: Point, m: Line) -> Point:
    """The mirror image of P in the line m."""
    return space.point(m.foot(P.at) * 2 - P.at)


@word("reflect", "the reflection of {0} in {1}")
def reflect_in_point(space: Space, P: Point, Q: Point) -> Point:
    """The point opposite P, with Q as the midpoint."""
    return space.point(Q.at * 2 - P.at)


@word("translate", "{0} shifted by the vector from {1} to {2}")
def translate(space: Space, P: Point, A: Point, B: Point) -> Point:
    """The point P + (B − A)."""
    return space.point(P.at + (B - A))


@word("rotate", "{0} turned about {1} by {2:angle}")
def rotate(space: Space, P: Point, Q: Point, degrees: Quantity) -> Point:
    """P turned counter-clockwise about Q."""
    return space.point(Q.at + (P - Q).times(unit_turn_by(space, in_degrees(degrees))))


@word("invert", "the inverse of {0} in {1}")
def invert(space: Space, P: Point, c: Circle) -> Point:
    """The image of P under inversion in c."""
    space.require(distinct(P, c.center))
    outward = P - c.center
    return space.point(c.center.at + outward * (c.radius_squared / outward.norm))


@word("center", "the centre of {0}")
def center(space: Space, c: Circle) -> Point:
    """The centre of a circle."""
    return c.center


@word("centroid", "the centroid of {joined}")
def centroid(space: Space, A: Point, B: Point, C: Point) -> Point:
    """Where the medians meet."""
    return space.point((A.at + B.at + C.at) / 3)


@word("circumcenter", "the circumcentre of {joined}")
def circumcenter(space: Space, A: Point, B: Point, C: Point) -> Point:
    """The centre of the circle through A, B and C."""
    return meet(space, perpendicular_bisector(space, A, B), perpendicular_bisector(space, B, C))


@word("orthocenter", "the orthocentre of {joined}")
def orthocenter(space: Space, A: Point, B: Point, C: Point) -> Point:
    """Where the altitudes meet."""
    from_c = perpendicular_through(space, C, line(space, A, B))
    return meet(space, from_c, perpendicular_through(space, A, line(space, B, C)))


@word("incenter", "the incentre of {joined}")
def incenter(space: Space, A: Point, B: Point, C: Point) -> Point:
    """The centre of the inscribed circle."""
    return _tritangent_center(space, A, B, C, 1)


@word("excenter", "the excentre of {joined} opposite {0}")
def excenter(space: Space, A: Point, B: Point, C: Point) -> Point:
    """The centre of the escribed circle opposite A."""
    return _tritangent_center(space, A, B, C, -1)


def _tritangent_center(space: Space, A: Point, B: Point, C: Point, sign_of_a: int) -> Point:
    """Barycentric coordinates (±a : b : c), scaled by c, which saves a square root."""
    space.require(not_collinear(A, B, C))
    c = (A - B).norm
    a, b = space.length((B - C).norm * c) * sign_of_a, space.length((C - A).norm * c)
    return space.point(A.at + ((B - A) * b + (C - A) * c) / (a + b + c))


@word("similar_point", "the point that completes {3}, {4} to a triangle like {0}, {1}, {2}")
def similar_point(space: Space, A: Point, B: Point, C: Point, P: Point, Q: Point) -> Point:
    """The point R for which PQR is similar to ABC, with the same orientation."""
    return space.point(P.at + (Q - P).times(_shape(space, A, B, C)))


@word("mirror_similar_point", "the point that completes {3}, {4} to mirror {0}, {1}, {2}")
def mirror_similar_point(space: Space, A: Point, B: Point, C: Point, P: Point, Q: Point) -> Point:
    """The point R for which PQR is similar to ABC, with the opposite orientation."""
    return space.point(P.at + (Q - P).times(_shape(space, A, B, C).conjugate))


def _shape(space: Space, A: Point, B: Point, C: Point) -> Vector:
    space.require(distinct(A, B))
    return (B - A).angle_to(C - A) / (B - A).norm
