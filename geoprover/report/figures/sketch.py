"""Reads a theorem's expressions into a scene."""

from collections.abc import Mapping, Sequence

from geoprover.geometry.coordinatizer import Claim, Coordinates
from geoprover.geometry.figure import Figure
from geoprover.geometry.syntax import COMPARISONS, Call, Expression, Name, Number, spell, walk
from geoprover.geometry.values import Circle, Line, Point, Quantity, Value, Vector
from geoprover.report.figures.constructs import join
from geoprover.report.figures.illustrations import (
    CONSTRUCTIONS,
    RELATIONS,
    corner_of,
    opening,
)
from geoprover.report.figures.scene import (
    Corner,
    Dot,
    Element,
    EqualAngles,
    EqualLengths,
    Role,
    Scene,
    Wedge,
)
from geoprover.report.figures.tidying import tidy

_ANGLES = ("angle", "directed_angle")
_ORIENTED = ("point", "rotate", "directed_angle", "signed_area", "angle_circle")


def topic_of(expression: Expression) -> str:
    """What ties a sentence to its elements: a statement's spelling, or a definition's name."""
    return spell(expression)


def value_of(coordinates: Coordinates, claim: Claim | None, part: Expression) -> Value | None:
    """What a part of a claim, or of a definition, denotes."""
    if isinstance(part, Name):
        return coordinates.values.get(part.text)
    if isinstance(part, Number):
        return coordinates.evaluate(part)
    value = (claim.scope if claim else coordinates.space.scope).memory.get(part)
    return value if isinstance(value, Value) else None


def sketch(
    coordinates: Coordinates,
    sample: Figure,
    given: Sequence[Claim],
    goals: Sequence[Claim],
    mentions: Mapping[str, Sequence[Expression]],
) -> Scene:
    """The construction and the claims, and hidden elements for the topics in `mentions`."""
    reader = _Reader(coordinates, Scene(sample))
    scene = reader.scene
    for definition in coordinates.theorem.definitions:
        scene.topic = definition.name
        reader.define(definition.name, definition.expression)
    for claims, role in (([*given, *coordinates.nondegenerate], Role.GIVEN), (goals, Role.GOAL)):
        for claim in claims:
            scene.topic, reader.claim = topic_of(claim.expression), claim
            reader.show(claim.expression, role)
    scene.topic, reader.claim = "", None
    theorem = coordinates.theorem
    wholes = [each.expression for each in theorem.definitions]
    wholes += [*theorem.hypotheses, *theorem.nondegenerate, *theorem.conclusions]
    words = {part.function for whole in wholes for part in walk(whole) if isinstance(part, Call)}
    scene.oriented = not words.isdisjoint(_ORIENTED)
    tidy(scene, reader.placed)
    scene.ceiling = Role.HIDDEN
    for scene.topic, expressions in mentions.items():
        for expression in expressions:
            reader.show(expression, Role.HIDDEN)
    return scene


class _Reader:
    def __init__(self, coordinates: Coordinates, scene: Scene) -> None:
        self.coordinates, self.scene = coordinates, scene
        self.claim: Claim | None = None
        self.placed: list[Vector] = []
        self._chosen: dict[Expression, Value] = {}

    def define(self, name: str, expression: Expression) -> None:
        value = self.coordinates.values[name]
        word = expression.function if isinstance(expression, Call) else ""
        if isinstance(value, Point) and word in ("free", "point"):
            (self.scene.free if word == "free" else self.placed).append(value.at)
        self._chosen = self.coordinates.chosen[name]
        element = self._construct(expression, value)
        self._chosen = {}
        if isinstance(element, Dot):
            element.movable |= word in ("free", "on")
        if element:
            element.name = f"{element.name} = {name}" if element.name else name

    def show(self, expression: Expression, role: Role = Role.GIVEN) -> Value | None:
        value = self._chosen.get(expression) or value_of(self.coordinates, self.claim, expression)
        if isinstance(value, Point | Line | Circle):
            self._construct(expression, value)
        elif isinstance(expression, Call):
            return self._relate(expression, role) or value
        return value

    def _construct(self, expression: Expression, value: Value) -> Element | None:
        scene = self.scene
        if isinstance(value, Point):
            element: Element = scene.dot(value.at)
        elif isinstance(value, Line):
            element = scene.straight(value, Role.GIVEN, *(p.at for p in value.through))
        elif isinstance(value, Circle):
            element = scene.circle(value)
        else:
            return None
        if isinstance(expression, Call):
            arguments = [self._argument(argument) for argument in expression.arguments]
            if expression.function in CONSTRUCTIONS and None not in arguments:
                scene.word = expression.function
                CONSTRUCTIONS[expression.function](scene, value, *arguments)
        return element

    def _argument(self, expression: Expression) -> Value | None:
        """An angle that a construction copies is marked by that construction."""
        if not (isinstance(expression, Call) and expression.function in _ANGLES):
            return self.show(expression)
        if corner := self._corner(expression, Role.GIVEN):
            self.scene.corners[expression] = corner
        return value_of(self.coordinates, self.claim, expression)

    def _relate(self, expression: Call, role: Role) -> Value | None:
        function, parts = expression.function, expression.arguments
        if function == "not":
            self._deny(parts[0], role)
        elif function in _ANGLES:
            self._mark_angle(expression, role)
        elif function in COMPARISONS and self._compare(function, parts, role):
            pass
        else:
            arguments = [self.show(part, role) for part in parts]
            match function, arguments:
                case "line", [Point() as first, Point() as second]:
                    # A condition may speak of a line that the theorem never made.
                    self.scene.segment(first.at, second.at)
                    return join(first, second)
                case "=" | "!=", [Point() as first, Point() as second]:
                    self.scene.dot(first.at, role)
                    self.scene.dot(second.at, role)
                case _ if function in RELATIONS and None not in arguments:
                    RELATIONS[function](self.scene, role, *arguments)
        return None

    def _deny(self, statement: Expression, role: Role) -> None:
        """Show what a denied statement is about, but not the line or circle that it denies."""
        assert isinstance(statement, Call)
        if statement.function in ("and", "or", "not", *COMPARISONS):
            self.show(statement, role)
            return
        scene, values = self.scene, [self.show(part) for part in statement.arguments]
        points = [value.at for value in values if isinstance(value, Point)]
        for point in points:
            scene.dot(point, role)
        for value in values:
            if isinstance(value, Line | Circle):
                scene.curve(value, role)
        if statement.function == "collinear" and (
            role is not Role.GIVEN or set(points) <= set(scene.free[:3])
        ):
            scene.polygon(points)

    def _corner(self, angle: Call, role: Role) -> Corner | None:
        sides = [self.show(part) for part in angle.arguments]
        shown = [side for side in sides if isinstance(side, Point | Line)]
        if len(shown) < len(sides):
            return None
        return corner_of(self.scene, role, angle.function == "directed_angle", *shown)

    def _mark_angle(self, angle: Call, role: Role, size: float = 0) -> None:
        if corner := self._corner(angle, role):
            self.scene.add(Wedge(corner, size, role=role), (corner, size))

    def _bisects(self, point: Expression, ends: Sequence[Expression], role: Role) -> None:
        match [value_of(self.coordinates, self.claim, each) for each in (point, *ends)]:
            case Point(middle), Point(start), Point(end):
                self.scene.segment(start, end, role)
                self.scene.add(EqualLengths(((start, middle), (middle, end)), role=role))

    def _compare(self, function: str, sides: Sequence[Expression], role: Role) -> bool:
        """Mark two equal lengths or angles, or an angle of known size. True if that is all."""
        first, second = sides if isinstance(sides[0], Call) else sides[::-1]
        if not isinstance(first, Call):
            return False
        other = value_of(self.coordinates, self.claim, second)
        if first.function in _ANGLES and isinstance(other, Quantity) and other.constant is not None:
            if function == "=" or role is Role.GOAL:
                self._mark_angle(first, role, opening(other.constant) * (function == "="))
            else:
                self._corner(first, role)
            return True
        for midpoint, point in ((first, second), (second, first)):
            if function == "=" and isinstance(midpoint, Call) and midpoint.function == "midpoint":
                self._bisects(point, midpoint.arguments, role)
        if function != "=" or not isinstance(second, Call):
            return False
        if first.function in _ANGLES and second.function in _ANGLES:
            corners = self._corner(first, role), self._corner(second, role)
            if corners[0] and corners[1]:
                self.scene.add(EqualAngles((corners[0], corners[1]), role=role))
            return True
        if first.function == second.function == "dist":
            ends = [
                [value_of(self.coordinates, self.claim, end) for end in side.arguments]
                for side in (first, second)
            ]
            segments = [
                (start.at, end.at if isinstance(end, Point) else end.foot(start.at))
                for start, end in ends
                if isinstance(start, Point) and isinstance(end, Point | Line)
            ]
            self.scene.add(EqualLengths(tuple(segments), role=role))
        return False
