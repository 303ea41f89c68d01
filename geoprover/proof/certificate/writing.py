"""A theorem's result, with the evidence for each of its verdicts."""

from collections.abc import Sequence
from dataclasses import replace

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import coordinatize, is_geometric
from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.syntax import Expression, spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.language import dumps, loads
from geoprover.proof.certificate.checking import FORMAT, VERSION
from geoprover.proof.certificate.exhibits import exhibit
from geoprover.proof.certificate.forms import Form, Json
from geoprover.proof.certificate.refuting import refutation
from geoprover.proof.geometric import Attempt
from geoprover.proof.prover import prove_with_attempts
from geoprover.proof.result import Result
from geoprover.proof.search import Search
from geoprover.proof.strategy import search_goal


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
    verdict, plan, reference = attempt.result.verdict, search.regions.plan, search.found.reference
    touching = search.regions.coordinates.space.options.variant.touching
    if reference is None:
        return [_without_figure(_again(search, frozenset()) if touching else search)]
    if verdict is Verdict.PROVED:
        form = _form(search, search.conditions())
        evidence = {"no counterexample": refutation(form, plan, denied=True)}
        evidence["figure"] = exhibit(form, reference.figure, form.claim)
        forced = (_again(search, touching - {each}) for each in sorted(touching, key=spell))
        return [_part(form, evidence), *map(_without_figure, forced)]
    form, evidence = _form(search, ()), {}
    if attempt.counterexample:
        evidence["counterexample"] = exhibit(form, attempt.counterexample, form.denial)
    if verdict is Verdict.PARTIAL:
        example = reference if attempt.touching else search.example()
        assert example is not None
        evidence["figure"] = exhibit(form, example.figure, form.claim, with_neighbours=True)
    parts = [_part(form, evidence)]
    if attempt.touching:
        form, figure = _form(attempt.touching, ()), attempt.touching.found.failing[0].figure
        parts.append(_part(form, {"counterexample": exhibit(form, figure, form.denial)}))
    return parts


def _again(search: Search, touching: frozenset[Expression]) -> Search:
    regions = search.regions
    variant = regions.coordinates.space.options.variant
    coordinates = coordinatize(regions.coordinates.theorem, replace(variant, touching=touching))
    return search_goal(
        coordinates, coordinates.goals[regions.coordinates.goals.index(regions.goal)]
    )


def _without_figure(search: Search) -> Json:
    form = _form(search, search.conditions())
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
