"""Figures in which the two solutions of a step fall together, as where a line touches a circle.

The usual coordinates require two solutions. Each set of steps that touch has coordinates of its
own, and such figures are not degenerate.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from geoprover.geometry.coordinatizer import Coordinates, coordinatize
from geoprover.geometry.program import Unsupported
from geoprover.geometry.syntax import Expression, spell
from geoprover.proof.search import Search
from geoprover.proof.strategy import search_goal

Touching = frozenset[Expression]
Explore = Callable[[Coordinates], Sequence[Search]]
Explored = tuple[Coordinates, Sequence[Search]]

_MAX_TOUCHING = 6
_TOO_MANY = "the hypotheses make too many curves touch"


def touching_of(search: Search) -> Touching:
    return search.regions.coordinates.space.options.variant.touching


def proper_subsets(touching: Touching) -> Iterator[Touching]:
    for size in range(len(touching)):
        yield from map(frozenset, combinations(sorted(touching, key=spell), size))


def search_again(search: Search, touching: Touching) -> Search:
    """The same goal, where just these steps touch."""
    coordinates = search.regions.coordinates
    other = _coordinates_for(coordinates, touching)
    return search_goal(other, other.goals[coordinates.goals.index(search.regions.goal)])


def with_forced_touching(first: Coordinates, explore: Explore) -> Explored:
    """Let steps touch only as far as the hypotheses force it: with fewer, there is no figure."""
    explored: dict[Touching, Explored] = {frozenset(): (first, explore(first))}

    def searches(touching: Touching) -> Sequence[Search]:
        if touching not in explored:
            coordinates = _coordinates_for(first, touching)
            explored[touching] = coordinates, explore(coordinates)
        return explored[touching][1]

    # Breadth first, so that a set comes after all its subsets.
    pending: list[Touching] = [frozenset()]
    while pending:
        touching = pending.pop(0)
        if len(touching) > _MAX_TOUCHING:
            raise Unsupported(_TOO_MANY)
        for subset in (*proper_subsets(touching), touching):
            if not all(search.is_empty for search in searches(subset)):
                return explored[subset]
        larger = (touching | {each} for s in searches(touching) for each in _blamed_crossings(s))
        pending += [each for each in dict.fromkeys(larger) if each not in pending]
    return explored[frozenset()]


def other_ways_to_touch(search: Search) -> Iterator[tuple[Expression, Search]]:
    """Whole cases that the search excludes, each with the condition that excludes it."""
    touching = touching_of(search)
    pending = [(each, touching | {each}) for each in search.regions.touched]
    for fewer in proper_subsets(touching):
        blamed = _blamed_crossings(search_again(search, fewer))
        pending += [(each, fewer | {each}) for each in blamed if each not in touching]
    seen: set[Touching] = set()
    for statement, steps in pending:
        if steps not in seen:
            seen.add(steps)
            if len(seen) > 2**_MAX_TOUCHING:
                raise Unsupported(_TOO_MANY)
            yield statement, (other := search_again(search, steps))
            if other.is_empty:
                pending += [(statement, steps | {each}) for each in _blamed_crossings(other)]


def needs_more_touching(search: Search) -> bool:
    """Whether a search that found no figure might have found one, had a further step touched."""
    more = (touching_of(search) | {each} for each in _blamed_crossings(search))
    return not all(search_again(search, touching).is_empty for touching in more)


def _blamed_crossings(search: Search) -> list[Expression]:
    may_touch = search.regions.coordinates.space.may_touch
    return [statement for statement in search.regions.blamed if statement in may_touch]


def _coordinates_for(coordinates: Coordinates, touching: Touching) -> Coordinates:
    variant = replace(coordinates.space.options.variant, touching=touching)
    return coordinatize(coordinates.theorem, variant)
