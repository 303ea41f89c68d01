"""Whether a theorem has a figure at all and, if not, which step or hypotheses are at fault."""

from bisect import bisect_left
from dataclasses import replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.english import English
from geoprover.geometry.program import Unsupported
from geoprover.geometry.syntax import Expression, opposite
from geoprover.geometry.theorem import Theorem
from geoprover.proof.search import Search
from geoprover.proof.variants import explore_variants


def inhabited(theorem: Theorem) -> tuple[Coordinates, Search]:
    """A search that has gone as far as one figure of the construction and the hypotheses."""

    def explore(coordinates: Coordinates) -> list[Search]:
        search = Search(coordinates, coordinates.premises)
        search.find_reference()
        return [search]

    coordinates, (search,) = explore_variants(theorem, explore)
    return coordinates, search


def _has_no_figure(theorem: Theorem) -> bool:
    try:
        return inhabited(theorem)[1].is_empty
    except (Unsupported, ZeroDivisor):
        return False


def contradiction(theorem: Theorem, conclusion: Expression | None = None) -> str:
    """Why a theorem has no figure, or none in which the conclusion's words have a meaning."""
    english = English(theorem)
    bare = replace(theorem, hypotheses=(), nondegenerate=(), conclusions=(), converse=False)
    if _has_no_figure(bare):
        return _impossible_step(bare, english)
    kept = [*theorem.hypotheses, *theorem.nondegenerate]
    if conclusion is not None and not _has_no_figure(replace(bare, hypotheses=tuple(kept))):
        return f"no figure gives a meaning to “{english.say(conclusion)}”"
    for statement in kept[::-1]:
        others = [other for other in kept if other is not statement]
        if _has_no_figure(replace(bare, hypotheses=tuple(others))):
            kept = others
    listed = " and ".join(f"“{english.say(statement)}”" for statement in kept)
    return f"no nondegenerate figure meets {listed or 'the hypotheses'}"


def _impossible_step(construction: Theorem, english: English) -> str:
    def up_to(index: int) -> Theorem:
        return replace(construction, definitions=construction.definitions[: index + 1])

    indices = range(len(construction.definitions) - 1)
    index = bisect_left(indices, True, key=lambda each: _has_no_figure(up_to(each)))
    step = construction.definitions[index]
    place = f" (line {step.position.line})" if step.position.line else ""
    text = f"{step.name}{place} cannot be constructed as {english.say(step.expression)}"
    coordinates, search = inhabited(up_to(index))
    needs = [c for c in search.regions.blamed.values() if c.is_requirement]
    if len(needs) == 1 and needs[0].statement not in coordinates.space.may_touch:
        return f"{text}: in every figure, {english.say(opposite(needs[0].statement))}"
    return f"{text}: there is none in any figure"
