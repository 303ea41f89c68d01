"""The sets of coordinates to try, where the first does not suit the theorem."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.constant_angles import FIRST_READINGS, Variation
from geoprover.geometry.coordinatizer import Coordinates, coordinatize
from geoprover.geometry.program import Unsupported
from geoprover.geometry.space import Variant
from geoprover.geometry.theorem import Theorem
from geoprover.proof.touching import Explore, Explored, with_forced_touching

_MAX_VARIATIONS = 12


def explore_variants(theorem: Theorem, explore: Explore) -> Explored:
    """With constant angles as variables if that decides every goal, and else as they are."""
    with suppress(Unsupported, ZeroDivisor):
        first = coordinatize(theorem, Variant(angles=FIRST_READINGS))
        if not first.program.pinned:
            # No constant was other than simple, so these are the plain coordinates.
            return with_forced_touching(first, explore)
        for coordinates in islice(_other_readings(first), _MAX_VARIATIONS):
            explored = with_forced_touching(coordinates, explore)
            if all(search.has_verdict for search in explored[1]):
                return explored
    return with_forced_touching(coordinatize(theorem), explore)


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
