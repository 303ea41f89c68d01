"""A theorem's result, with the evidence for each of its verdicts."""

from collections.abc import Sequence
from dataclasses import replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import is_geometric
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.language import dumps, loads
from geoprover.proof.certificate.checking import FORMAT, VERSION
from geoprover.proof.certificate.exhibits import exhibit
from geoprover.proof.certificate.forms import Form, Json, added_condition
from geoprover.proof.certificate.refuting import refutation
from geoprover.proof.geometric import Attempt
from geoprover.proof.prover import prove_with_attempts
from geoprover.proof.result import Result
from geoprover.proof.search import Search
from geoprover.proof.touching import proper_subsets, search_again, touching_of


def certify(theorem: Theorem, *, method: str = "auto") -> tuple[Result, Json | None]:
    """The result and its certificate, which is None for `undecided` or if evidence is lacking."""
    statement = dumps(replace(theorem, expect=Verdict.PROVED, figure=(), description="", source=""))
    # The checker numbers the parameters in the order in which it reads the definitions.
    (read,) = loads(statement)
    order = {definition.name: place for place, definition in enumerate(read.definitions)}
    definitions = tuple(sorted(theorem.definitions, key=lambda each: order[each.name]))
    result, attempts = prove_with_attempts(
        replace(theorem, definitions=definitions), method=method, details=False
    )
    result = replace(result, theorem=theorem)
    if result.verdict is Verdict.UNDECIDED:
        return result, None
    if is_geometric(theorem):
        try:
            conclusions = list(map(_conclusion, attempts))
        except (Unsupported, ZeroDivisor, Undefined):
            return result, None
    else:
        from geoprover.proof.polynomial.certificate import certify_polynomial

        conclusions = certify_polynomial(theorem)
    head = {"format": FORMAT, "version": VERSION, "name": theorem.name, "statement": statement}
    return result, {**head, "verdict": result.verdict.value, "conclusions": conclusions}


def _conclusion(attempt: Attempt) -> Json:
    result, search = attempt.result, attempt.search
    entry = {"statement": result.statement, "converse": result.converse}
    parts = _parts(attempt, search) if search and result.verdict is not Verdict.UNDECIDED else []
    return {**entry, "verdict": result.verdict.value, "parts": parts}


def _parts(attempt: Attempt, search: Search) -> list[Json]:
    if search.found.reference is None:
        search = search_again(search, frozenset()) if touching_of(search) else search
        return [_without_figure(search, _form(search, search.conditions()))]
    if attempt.result.verdict is Verdict.PROVED:
        return _proof(search)
    if other := attempt.touching:
        holding, failing = (other, search) if search.found.failing else (search, other)
        assert holding.found.reference is not None
        figure = attempt.counterexample or failing.found.failing[0].figure
        return [
            _figures(holding, holding.found.reference.figure, None),
            _figures(failing, None, figure),
        ]
    example = search.example() if attempt.result.verdict is Verdict.PARTIAL else None
    return [_figures(search, example.figure if example else None, attempt.counterexample)]


def _proof(search: Search) -> list[Json]:
    """The proof itself, and that there is no figure in which fewer curves touch."""
    regions, reference = search.regions, search.found.reference
    assert reference is not None
    empty = [search_again(search, fewer) for fewer in proper_subsets(touching_of(search))]
    forms = [_form(each, each.conditions()) for each in empty]
    borrowed = [
        added_condition(regions.coordinates, regions.goal, each.statement)
        for form in forms
        for each in form.added
    ]
    form = _form(search, [*search.conditions(), *borrowed])
    evidence = {"no counterexample": refutation(form, regions.plan, denied=True)}
    evidence["figure"] = exhibit(form, reference.figure, form.claim)
    return [_part(form, evidence), *map(_without_figure, empty, forms)]


def _figures(search: Search, holding: Figure | None, failing: Figure | None) -> Json:
    form, evidence = _form(search, ()), {}
    if failing:
        evidence["counterexample"] = exhibit(form, failing, form.denial)
    if holding:
        evidence["figure"] = exhibit(form, holding, form.claim, with_neighbours=True)
    return _part(form, evidence)


def _without_figure(search: Search, form: Form) -> Json:
    return _part(form, {"no figure": refutation(form, search.regions.plan, denied=False)})


def _form(search: Search, conditions: Sequence[Requirement]) -> Form:
    goal = search.regions.goal
    own = {requirement.key for requirement in goal.requirements}
    added = {each.key: each for each in conditions if each.key not in own}
    return Form(search.regions.coordinates, goal, list(added.values()))


def _part(form: Form, evidence: Json) -> Json:
    return {
        "touching": sorted(map(spell, form.coordinates.space.options.variant.touching)),
        "angles": form.coordinates.space.options.variant.angles,
        "conditions": [spell(each.statement) for each in form.added],
        "form": form.json,
        "evidence": evidence,
    }
