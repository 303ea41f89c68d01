"""The sets of coordinates to try, where the first does not suit the theorem."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.constant_angles import FIRST_READINGS, Variation
from geoprover.geometry.coordinatizer import Coordinates, coordinatize
from geoprover.geometry.program import Unsupported
from geoprover.geometry.space import Variant
from geoprover.geometry.theorem import Theorem
from geoprover.proof.search import Search

Explore = Callable[[Coordinates], Sequence[Search]]
Explored = tuple[Coordinates, Sequence[Search]]

_MAX_VARIATIONS = 12


def explore_variants(theorem: Theorem, explore: Explore) -> Explored:
    """With constant angles as variables if that decides every goal, and else as they are."""
    with suppress(Unsupported, ZeroDivisor):
        first = coordinatize(theorem, Variant(angles=FIRST_READINGS))
        if not first.program.pinned:
            # No constant was other than simple, so these are the plain coordinates.
            return _with_touching(first, explore)
        for coordinates in islice(_other_readings(first), _MAX_VARIATIONS):
            explored = _with_touching(coordinates, explore)
            if all(search.has_verdict for search in explored[1]):
                return explored
    return _with_touching(coordinatize(theorem), explore)


def _other_readings(first: Coordinates) -> Iterator[Coordinates]:
    """The first readings, then others, for the last constant sooner than for earlier ones."""
    yield first
    assert first.space.variable_angles
    counts = first.space.variable_angles.counts
    variations: list[Variation] = [
        (i, k) for i, count in enumerate(counts) for k in range(1, count)
    ]
    for variation in sorted(
        variations, key=lambda each: (each[1] + (each[0] < len(counts) - 1), -each[0])
    ):
        yield coordinatize(first.theorem, Variant(angles=variation))


def _with_touching(coordinates: Coordinates, explore: Explore) -> Explored:
    """Explore again if the hypotheses make the two solutions of a step fall together."""
    while True:
        searches = explore(coordinates)
        blamed = [s for search in searches if search.is_empty for s in search.regions.blamed]
        forced = next((s for s in blamed if s in coordinates.space.may_touch), None)
        if forced is None or any(search.found.reference for search in searches):
            return coordinates, searches
        variant = coordinates.space.options.variant
        touching = variant.touching | {forced}
        coordinates = coordinatize(coordinates.theorem, replace(variant, touching=touching))
