"""What expressions denote: points, lines, circles, quantities and statements over program nodes.

Each value remembers the expression it came from, so that conditions can be put in words.
"""

from dataclasses import dataclass, field
from fractions import Fraction

from geoprover.geometry.logic import Formula, Requirement
from geoprover.geometry.program import Node, Operand
from geoprover.geometry.syntax import Expression, Name

_UNNAMED = Name("?")


@dataclass(frozen=True, slots=True)
class Vector:
    """A vector of the plane, which also serves as the complex number x + iy."""

    x: Node
    y: Node

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: "Vector") -> "Vector":
        return Vector(self.x - other.x, self.y - other.y)

    def __mul__(self, factor: Operand) -> "Vector":
        return Vector(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: Operand) -> "Vector":
        return Vector(self.x / divisor, self.y / divisor)

    def dot(self, other: "Vector") -> Node:
        return self.x * other.x + self.y * other.y

    def cross(self, other: "Vector") -> Node:
        return self.x * other.y - self.y * other.x

    def times(self, other: "Vector") -> "Vector":
        """The complex product: this vector turned by the other's angle, and stretched."""
        return Vector(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)

    def angle_to(self, other: "Vector") -> "Vector":
        """A complex number whose argument is the turn from this vector to the other."""
        return Vector(self.dot(other), self.cross(other))

    @property
    def norm(self) -> Node:
        """The squared length."""
        return self.dot(self)

    @property
    def normal(self) -> "Vector":
        return Vector(-self.y, self.x)

    @property
    def conjugate(self) -> "Vector":
        return Vector(self.x, -self.y)


@dataclass(frozen=True, eq=False)
class Point:
    at: Vector
    expression: Expression = _UNNAMED

    def __sub__(self, other: "Point") -> Vector:
        return self.at - other.at


@dataclass(frozen=True, eq=False)
class Line:
    """The line through `base` along `direction`, which the requirements keep from zero.

    `ends` holds a ray's start or a segment's two ends. `through` collects the points that lie on
    it by definition. `along` gives two points that it is parallel to or, if `across`, normal to.
    """

    base: Vector
    direction: Vector
    through: list[Point] = field(default_factory=list)
    ends: tuple[Point, ...] = ()
    along: tuple[Point, Point] | None = None
    across: bool = False
    expression: Expression = _UNNAMED

    def equation(self, at: Vector) -> Node:
        """Zero on the line, positive on its left."""
        return self.direction.cross(at - self.base)

    def foot(self, at: Vector) -> Vector:
        direction = self.direction
        return self.base + direction * (direction.dot(at - self.base) / direction.norm)


@dataclass(frozen=True, eq=False)
class Circle:
    """A circle whose requirements keep `radius` positive. `rim` is one point of it."""

    center: Point
    radius: Node
    radius_squared: Node
    rim: Vector
    through: list[Point] = field(default_factory=list)
    expression: Expression = _UNNAMED

    def equation(self, at: Vector) -> Node:
        """The power of a point: zero on the circle, positive outside."""
        return (at - self.center.at).norm - self.radius_squared


Curve = Line | Circle


@dataclass(frozen=True, eq=False)
class Arc:
    """A measured angle, as the argument of a complex number that is never zero.

    An ordinary angle lies in [0, 180]; a directed one is known only modulo 180. `proper` says
    that its arms are not on one line.
    """

    turn: Vector
    proper: Requirement
    directed: bool = False


@dataclass(frozen=True)
class Combination:
    """constant + Σ coefficient · term, where a term is an arc or a parameter's name."""

    constant: Fraction = Fraction(0)
    terms: tuple[tuple[Arc | str, Fraction], ...] = ()

    def __add__(self, other: "Combination") -> "Combination":
        terms = dict(self.terms)
        for term, coefficient in other.terms:
            terms[term] = terms.get(term, Fraction(0)) + coefficient
        # A directed angle that cancels still makes the sum one modulo 180.
        kept = tuple((t, c) for t, c in terms.items() if c or (isinstance(t, Arc) and t.directed))
        return Combination(self.constant + other.constant, kept)

    def __mul__(self, factor: Fraction) -> "Combination":
        terms = tuple((term, coefficient * factor) for term, coefficient in self.terms if factor)
        return Combination(self.constant * factor, terms)


@dataclass(frozen=True, eq=False)
class Quantity:
    """A real number. An angle has no `node`, only its `linear` form in degrees.

    `degree` is the power of length that it carries (None for zero, which fits every power).
    `square` is set only on a quantity that is never negative, and has fewer roots unless `is_sum`.
    `nonzero` holds geometric conditions that together keep it from zero. `provided` must hold for
    it to mean anything, as the three points of a ratio must lie on one line.
    """

    node: Node | None
    degree: Fraction | None = Fraction(0)
    square: Node | None = None
    linear: Combination | None = None
    nonzero: tuple[Requirement, ...] | None = None
    provided: tuple[Formula, ...] = ()
    is_sum: bool = False
    expression: Expression = _UNNAMED

    @property
    def constant(self) -> Fraction | None:
        return self.linear.constant if self.linear and not self.linear.terms else None


@dataclass(frozen=True, eq=False)
class Statement:
    formula: Formula
    expression: Expression = _UNNAMED


Value = Point | Line | Circle | Quantity | Statement
