"""The conditions that a proof lists: enough of them, none twice, and none that the others imply."""

from collections import Counter
from collections.abc import Sequence

from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.logic import Requirement
from geoprover.geometry.requirements import distinct
from geoprover.proof.implication import Implications


def covering(
    excused: Sequence[Sequence[Requirement]], listed: Sequence[Requirement]
) -> list[Requirement]:
    """A few more conditions, so that each excused region is excluded by at least one."""
    chosen: list[Requirement] = []
    remaining = [list(options) for options in excused]
    while True:
        keys = {key for each in (*listed, *chosen) for key in (each.key, *each.implies)}
        remaining = [options for options in remaining if not any(o.key in keys for o in options)]
        if not remaining:
            return chosen
        counts = Counter(option.key for options in remaining for option in options)
        # Among equals, "A ≠ B" excludes less than "A, B, C are not collinear".
        candidates = (option for options in remaining for option in options)
        chosen.append(max(candidates, key=lambda o: (counts[o.key], -len(o.implies))))


def essential(coordinates: Coordinates, requirements: Sequence[Requirement]) -> list[Requirement]:
    """The requirements, in construction order, less those that the rest imply."""
    known, frame = Implications(coordinates.space), coordinates.space.frame
    gaps = {requirement.key for requirement in requirements if requirement.is_gap}
    kept: dict[object, Requirement] = {}
    seen: set[object] = set()
    for requirement in requirements:
        if requirement.key in seen:
            continue
        if requirement.key in gaps or not known.implies(requirement):
            kept[requirement.key] = requirement
        elif len(frame) == 2:
            # The coordinates take the frame's points to differ, so that much is still needed.
            kept.setdefault(distinct(*frame).key, distinct(*frame))
        known.add(requirement)
        seen |= {requirement.key, *requirement.implies}
    implied = {key for requirement in kept.values() for key in requirement.implies}
    return [requirement for key, requirement in kept.items() if key not in implied]
