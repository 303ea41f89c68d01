"""Degenerate figures: named points that coincide, and triangles that are flat.

Such figures count for neither side. Whether a coincidence is a degeneracy depends on the theorem:
it is one only if some figure of the theorem is without it, and no statement asks for it.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from geoprover.geometry.coordinatizer import Coordinates, Goal, asserted
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Undefined
from geoprover.geometry.requirements import distinct, not_collinear
from geoprover.geometry.solution import Solution, Split
from geoprover.geometry.syntax import Call, Expression, Name, Number, call, walk
from geoprover.geometry.values import Circle, Point

# A degeneracy is named by its points.
Degeneracy = tuple[Point, ...]

_MARGIN = 1e-12
_TRIANGLE_WORDS = ("angle", "directed_angle", "area", "signed_area", "similar", "congruent")


def requirement_against(degeneracy: Degeneracy) -> Requirement:
    return distinct(*degeneracy) if len(degeneracy) == 2 else not_collinear(*degeneracy)


class Degeneracies:
    def __init__(self, coordinates: Coordinates, goal: Goal) -> None:
        self.coordinates = coordinates
        self.goal = goal
        self.points = coordinates.space.named_points
        # Only equations can force points together, and only those that they depend on.
        core = goal.core if goal.has_equations else set()
        # The frame's coordinates are constants, which may have been folded away.
        core |= {point.at.x for point in coordinates.space.frame} if core else set()
        self.movable = [p for p in coordinates.movable if p.at.x in core or p.at.y in core]
        self.triangles = list(self._triangles()) if goal.has_equations else []

    def _triangles(self) -> Iterator[Degeneracy]:
        """Three movable points, or three that a statement treats as a triangle.

        Any three would be too many: "A, P, M are not collinear" could then exclude a whole median.
        Points on curves may well line up, as in Menelaus's theorem, so mostly free ones count.
        """
        definitions = self.coordinates.theorem.definitions
        free = {Name(each.name) for each in definitions if each.expression == call("free")}
        found: dict[Degeneracy, None] = {
            triple: None
            for place, triple in enumerate(combinations(self.movable, 3))
            if place == 0 or sum(point.expression in free for point in triple) >= 2
        }
        statements = [self.goal.claim.expression, *(each for _, each in self.goal.hypotheses)]
        for part in (part for statement in statements for part in walk(statement)):
            if isinstance(part, Call) and part.function in (*_TRIANGLE_WORDS, "concyclic"):
                step = 1 if part.function == "concyclic" else 3
                for start in range(0, len(part.arguments) - 2, step):
                    corners = part.arguments[start : start + 3]
                    found[tuple(p for p in self.points if p.expression in corners)] = None
        others = {*self._bare_angles(), *self._diameters()}
        return (
            t for t in found if len(t) == 3 and frozenset(p.expression for p in t) not in others
        )

    def _diameters(self) -> Iterator[frozenset[Expression]]:
        """A centre may well lie on one line with two points of its circle."""
        for circle in self.coordinates.space.curves:
            if isinstance(circle, Circle) and isinstance(circle.center.expression, Name):
                for pair in combinations(circle.through, 2):
                    yield frozenset(point.expression for point in (circle.center, *pair))

    def _bare_angles(self) -> Iterator[frozenset[Expression]]:
        """Two arms of a fan of rays, with nothing that joins their ends, make no triangle."""
        theorem = self.coordinates.theorem
        texts = [*theorem.hypotheses, *theorem.conclusions, *theorem.nondegenerate]
        texts += [definition.expression for definition in theorem.definitions]
        calls = [part for text in texts for part in walk(text) if isinstance(part, Call)]
        for angle in calls if len(self.coordinates.movable) > 3 else ():
            ends = set(angle.arguments[::2])
            if angle.function == "angle" and all(
                each.function == "angle" and set(each.arguments[::2]) == ends
                for each in calls
                if ends <= set(each.arguments)
            ):
                yield frozenset(angle.arguments)

    def always_apart(self) -> list[Requirement]:
        """Hypotheses that force two movable points together contradict each other."""
        pairs = combinations(self.movable, 2)
        return [distinct(*pair) for pair in pairs if not self.is_asked_for(pair)]

    def is_asked_for(self, degeneracy: Degeneracy) -> bool:
        if len(degeneracy) == 2:
            return self.coordinates.space.may_coincide(*(point.expression for point in degeneracy))
        space, claim = self.coordinates.space, self.goal.claim.expression
        if any(
            space.asks_to_coincide(p.expression, q.expression)
            for p, q in combinations(degeneracy, 2)
        ):
            return True
        corners = {point.expression for point in degeneracy}
        statements = [claim, call("not", claim), *(each for _, each in self.goal.hypotheses)]
        return any(
            _says_flat(atom) and corners <= _spoken_of(atom)
            for statement in statements
            for atom in asserted(statement)
        )

    def hypotheses_ask_against(self, requirement: Requirement) -> bool:
        """Whether a hypothesis names the very position that a word of the conclusion excludes."""
        return any(
            asked.function == excluded.function and {*excluded.arguments} <= {*asked.arguments}
            for _, hypothesis in self.goal.hypotheses
            for asked in asserted(hypothesis)
            for excluded in asserted(requirement.statement, positive=False)
        )

    def in_figure(self, figure: Figure) -> list[Degeneracy]:
        """Those that the figure may have. It certainly has no other."""
        balls = [(figure.ball(point.at.x), figure.ball(point.at.y)) for point in self.points]
        # Sorted by their left ends, only neighbours can overlap.
        spans = sorted(
            (float(x) - _MARGIN * (1 + abs(float(x))) - 2 * float(x.rad()), i)
            for i, (x, _) in enumerate(balls)
        )
        pairs = []
        for place, (left, i) in enumerate(spans):
            right = 2 * float(balls[i][0]) - left
            for other in range(place + 1, len(spans)):
                start, j = spans[other]
                if start > right:
                    break
                if all(a.overlaps(b) for a, b in zip(balls[i], balls[j], strict=True)):
                    pairs.append((min(i, j), max(i, j)))
        found: list[Degeneracy] = [(self.points[i], self.points[j]) for i, j in sorted(pairs)]
        flat = (t for t in self.triangles if not figure.likely_sign(*requirement_against(t).parts))
        return [*found, *flat]

    def in_case(self, case: Solution) -> dict[Degeneracy, bool]:
        """Which hold throughout the case, among points that it has already solved."""
        solved = {}
        for point in self.points:
            with suppress(Split, Undefined):
                if (point in self.coordinates.movable and case.bindings) or _is_solved(point, case):
                    solved[point] = case.value(point.at.x), case.value(point.at.y)
        found: dict[Degeneracy, bool] = {}
        for pair in combinations(solved, 2):
            found[pair] = all(map(case.tower.equal, solved[pair[0]], solved[pair[1]]))
        for triangle in self.triangles if case.bindings else ():
            if all(point in solved for point in triangle):
                found[triangle] = case.value(*requirement_against(triangle).parts).is_zero()
        return found


def _spoken_of(statement: Call) -> set[Expression]:
    """Its arguments, and those of the lines, angles and areas among them."""
    inner = (each for each in statement.arguments if isinstance(each, Call))
    words = ("line", "segment", "ray", *_TRIANGLE_WORDS)
    return {
        *statement.arguments,
        *(a for each in inner if each.function in words for a in each.arguments),
    }


def _says_flat(statement: Call) -> bool:
    if statement.function != "=":
        return statement.function in ("collinear", "between", "on")
    words = {side.function for side in statement.arguments if isinstance(side, Call)}
    numbers = {side.value for side in statement.arguments if isinstance(side, Number)}
    return bool(numbers & {0, 180} and words & {"angle", "directed_angle"}) or (
        0 in numbers and bool(words & {"area", "signed_area"})
    )


def _is_solved(point: Point, case: Solution) -> bool:
    return all(node in case.values or not node.arguments for node in (point.at.x, point.at.y))
