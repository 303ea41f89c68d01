"""The workspace in which the vocabulary builds: it records what each step needs and assumes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar, cast

from geoprover.geometry.constant_angles import VariableAngles, Variation
from geoprover.geometry.logic import Formula, Positive, Requirement, Zero
from geoprover.geometry.program import Node, Op, Program, Unsupported
from geoprover.geometry.requirements import as_touching, positive
from geoprover.geometry.solution import Solution
from geoprover.geometry.syntax import Expression, Name, call
from geoprover.geometry.values import Curve, Line, Point, Vector

Remembered = TypeVar("Remembered")

# A shadow this small suggests an identity. Missing one costs time, never a wrong verdict.
_SUSPICIOUSLY_SMALL = 1e-6


@dataclass(frozen=True)
class Variant:
    """Which of several sets of coordinates to take.

    `touching` names conditions of the form "two common points" that the hypotheses turn into
    "one". With `angles`, constant angles are variables.
    """

    touching: frozenset[Expression] = frozenset()
    angles: Variation | None = None


@dataclass(frozen=True)
class Options:
    """What the coordinates must allow for. A step that finds them too narrow raises `Widen`.

    `exhaustive` is set where equations constrain the figure: they can single out a position that
    a parametrization misses, which otherwise continuity covers.
    """

    keep_position: bool = False
    keep_scale: bool = False
    exhaustive: bool = False
    variant: Variant = Variant()
    half_angles: bool = False
    angle_divisor: int = 1


class Widen(Exception):
    def __init__(self, options: Options) -> None:
        self.options = options


@dataclass(frozen=True)
class Equation:
    """`node` = 0 ties an unknown point to earlier ones. `statement` says it in the language."""

    node: Node
    statement: Expression


@dataclass
class Scope:
    """What the construction, or one statement, adds to the problem.

    `assumptions` are hypotheses that words carry, such as a point's staying on its segment.
    `presupposed` states those of them that may fail, and so are conditions too.
    `provided` must hold for the step in hand to have a meaning.
    `gaps` exclude what a parametrization misses; they matter only in exhaustive coordinates.
    """

    requirements: list[Requirement] = field(default_factory=list)
    assumptions: list[tuple[Formula, Expression]] = field(default_factory=list)
    presupposed: list[Expression] = field(default_factory=list)
    gaps: list[Requirement] = field(default_factory=list)
    provided: list[Formula] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    memory: dict[object, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Unknown:
    """A constructed point with the equations that fix it, and conditions that only they need."""

    point: Point
    equations: tuple[Equation, ...]
    subsidiary: tuple[Requirement, ...] = ()


class Space:
    def __init__(
        self, options: Options, meant_to_coincide: frozenset[frozenset[Expression]]
    ) -> None:
        self.options = options
        self.program = Program()
        self.scope = Scope()
        variation = options.variant.angles
        self.variable_angles = variation and VariableAngles(
            self.program, variation, options.half_angles
        )
        # For each name, the part of the figure that it is in; and each part's first free points.
        self.parts: dict[Expression, int] = {}
        self.frames: dict[int, list[Point]] = {}
        self.named_points: list[Point] = []
        self.curves: list[Curve] = []
        self.frame: list[Point] = []
        self.unknowns: list[Unknown] = []
        self.angle_parameters: dict[str, Vector] = {}
        # A parameter with an end of its range, 0 or −1 for infinity, that stands for a figure too.
        self.limits: list[tuple[Node, int]] = []
        self.may_touch: set[Expression] = set()
        self.subject: Expression = Name("?")
        self._meant_to_coincide = meant_to_coincide
        self._touching: dict[Expression, Node] = {}
        self._solution: Solution | None = None

    def require(self, *requirements: Requirement) -> None:
        self.scope.requirements.extend(requirements)

    def assume(self, formula: Formula, statement: Expression) -> None:
        self.scope.assumptions.append((formula, statement))

    def presuppose(self, formula: Formula, statement: Expression) -> None:
        self.assume(formula, statement)
        self.scope.presupposed.append(statement)

    def remember(self, key: object, make: Callable[[], Remembered]) -> Remembered:
        if key not in self.scope.memory:
            self.scope.memory[key] = make()
        return cast(Remembered, self.scope.memory[key])

    def leave_out(self, gap: Requirement) -> None:
        self.scope.gaps.append(replace(gap, is_gap=True))

    def asks_to_coincide(self, first: Expression, second: Expression) -> bool:
        """Whether the theorem speaks of these two points being equal."""
        return frozenset((first, second)) in self._meant_to_coincide

    def may_coincide(self, first: Expression, second: Expression) -> bool:
        """Only two points that have names are presumed to differ."""
        named = isinstance(first, Name) and isinstance(second, Name)
        return not named or self.asks_to_coincide(first, second)

    def same_degree(self, *degrees: Fraction | int | None) -> Fraction | None:
        """The common power of length. Where there is none, the figure's size matters."""
        found = {Fraction(degree) for degree in degrees if degree is not None}
        if len(found) > 1 and not self.options.keep_scale:
            raise Widen(replace(self.options, keep_scale=True))
        return max(found, default=None)

    def length(self, squared: Node) -> Node:
        return self.program.unary(Op.LENGTH, squared)

    def vector(self, x: int | Fraction, y: int | Fraction) -> Vector:
        return Vector(self.program.constant(x), self.program.constant(y))

    def positive_parameter(self, meaning: str) -> Node:
        parameter = self.program.parameter(meaning, positive=True)
        self.assume(Positive(parameter), self.subject)
        return parameter

    def either_root(self, discriminant: Node, two_solutions: Expression) -> Node:
        """±√discriminant, for a step with two solutions, which may always fall together."""
        if self.has_two_roots(discriminant, two_solutions):
            return self.program.either_root(discriminant)
        return self.program.zero

    def has_two_roots(self, radicand: Node, statement: Expression) -> bool:
        """Require the radicand to be positive, unless the theorem makes it zero."""
        if self.always_zero(radicand):
            return False
        if statement in self.options.variant.touching:
            if self._touching.setdefault(statement, radicand) is not radicand:
                raise Unsupported("two steps that read alike may touch apart: name their curves")
            self.assume(Zero(radicand), self.subject)
            self.scope.presupposed.append(as_touching(statement))
            return False
        self.require(positive(radicand, statement))
        self.may_touch.add(statement)
        return True

    def point(
        self, at: Vector, *curves: Curve, subsidiary: Callable[[Point], Requirement] | None = None
    ) -> Point:
        """The point with this formula, as an unknown. Two curves give it its equations."""
        unknown = Vector(self.program.unknown(at.x), self.program.unknown(at.y))
        point = Point(unknown, self.subject)
        if len(curves) == 2:
            equations = [
                Equation(curve.equation(unknown), call("on", self.subject, curve.expression))
                for curve in curves
            ]
        else:
            offset = unknown - at
            equations = [Equation(offset.x, self.subject), Equation(offset.y, self.subject)]
        for curve in curves:
            curve.through.append(point)
        extra = (subsidiary(point),) if subsidiary else ()
        self.unknowns.append(Unknown(point, tuple(equations), extra))
        return point

    def solution(self) -> Solution:
        """The construction solved so far. The proof goes on from here, with its values."""
        if self._solution is None or not self._solution.covers_constants():
            self._solution = Solution(self.program, {})
        return self._solution

    @contextmanager
    def own_scope(self) -> Iterator[Scope]:
        """Keep what one statement requires, and the roots it takes, from all other statements."""
        outer, solution = self.scope, self.solution()
        self.scope = Scope(lines=list(outer.lines), memory=dict(outer.memory))
        self._solution = solution.fork()
        marks = [(curve, len(curve.through)) for curve in self.curves]
        yield self.scope
        for curve, length in marks:
            del curve.through[length:]
        self.scope, self._solution = outer, solution

    def always_zero(self, *nodes: Node) -> bool:
        """Whether all are zero in every figure, by exact arithmetic."""
        if any(looks_nonzero(node) for node in nodes):
            return False
        return all(self.solution().always_zero(node) for node in nodes)


def looks_nonzero(node: Node) -> bool:
    """Whether the shadow is far from zero, for the size of the terms that it came from."""
    size = sum(abs(argument.shadow) for argument in node.arguments)
    return abs(node.shadow) > _SUSPICIOUSLY_SMALL * max(size, 1)
