"""What all marks share. A mark is drawn only if it is true of the figure."""

import cmath
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from geoprover.report.figures.drawing import Ink, Path
from geoprover.report.figures.scene import Dot, Element, Role, Scene, Straight
from geoprover.report.figures.tape import Pair, Term
from geoprover.report.figures.view import View

SAME = 1e-5
_STYLES = 3
# With more points than this, only what the theorem states outright is marked.
_UNCROWDED = 9

Member = TypeVar("Member")


class Sheet:
    """The page as it is before any mark. `lines` are the ends of the visible ones."""

    def __init__(self, view: View, scene: Scene, ends: dict[Straight, tuple[Pair, Pair]]) -> None:
        self.view, self.scene, self.ends = view, scene, ends
        dots = [view.point(dot.at).value for dot in scene.all(Dot)]
        self.dots = np.array([dot for dot in dots if cmath.isfinite(dot)], complex)
        self.least = Role.GIVEN if len(dots) > _UNCROWDED else Role.HELPER
        self.lines = [(p.value, q.value) for each, (p, q) in ends.items() if each.role]


def mark(
    element: Element, commands: str, points: Sequence[Pair], error: Term | None, ink: Ink = Ink.MARK
) -> Path:
    role, topics = max(element.role, Role.GIVEN), frozenset(element.topics)
    return Path(commands, tuple(points), error, ink=ink, role=role, topics=topics)


def spot(at: Pair) -> Hashable:
    """Equal for equal points. The shift keeps round numbers away from where rounding jumps."""
    return round(at.value.real * 10 + 0.123), round(at.value.imag * 10 + 0.123)


@dataclass(frozen=True)
class Equal(Generic[Member]):
    """One of some equal things. `error` is zero while it stays equal to the others."""

    member: Member
    element: Element
    error: Term


def in_groups(
    equalities: Sequence[Sequence[Equal[Member]]], key: Callable[[Member], Hashable]
) -> list[list[Equal[Member]]]:
    """Join the equalities that share a member, and keep as many as there are styles of mark."""
    groups: list[dict[Hashable, Equal[Member]]] = []
    for equality in sorted(equalities, key=lambda each: each[0].element.role):
        new = {key(each.member): each for each in equality}
        joined = [group for group in groups if not group.keys().isdisjoint(new)]
        groups = [group for group in groups if group.keys().isdisjoint(new)]
        groups.append({k: v for group in joined for k, v in group.items()} | new)
    listed = [list(group.values()) for group in groups]
    if len(listed) <= _STYLES:
        return listed
    # Marking only some of a construction's like steps would suggest a difference between them.
    return [g for g in listed if any(each.element.role > Role.HELPER for each in g)][-_STYLES:]
