"""Verdicts on statements about the real plane.

A refutation shows that no figure meets all the facts. It splits the figures by signs, and where a
fact holds only if some polynomial is zero, into the families that solve that for a parameter.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from math import prod
from typing import Any

from flint import ctx, fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.checker import need
from geoprover.checker.case import Case
from geoprover.checker.real import Figure, need_empty
from geoprover.checker.terms import coefficients, factors, symbols

_PRECISION = 1024
_OPERATION = re.compile(r"any|cosine|(number|=|abs|length|sqrt|either|[-+*/] \S+|root( \S+)+) \S+")
Families = Iterator[tuple[str, Any, Any]]


def check_plane(form: Any, role: str, evidence: Any) -> None:
    """`role` says what to show: "no counterexample", "no figure", "figure" or "counterexample"."""
    nodes = {name: text.split() for name, text in form["nodes"].items()}
    facts = dict(form["facts"])
    if role != "no figure":
        facts["conclusion"] = form["conclusion" if role == "figure" else "denial"]
    roots = [f"r{i}" for i in range(min(evidence["roots"], 200), 0, -1)]
    # Polynomials are told apart by their text, so no name may look like another or like a sum.
    names = [*dict.fromkeys(re.findall(r"u[1-9][0-9]*", " ".join(evidence["parameters"])))]
    need(names == evidence["parameters"], "a name is not allowed")
    ring = fmpz_mpoly_ctx.get((*roots, *names), "lex")
    with ctx.workprec(_PRECISION):
        if role.startswith("no "):
            return _refute(Case(ring, form["divisions"], nodes, facts), evidence["steps"], 1, set())
        for name, text in evidence["nodes"].items():
            need(name[0] in "tu" and nodes.get(name, ["any"]) == ["any"], f"{name} is not free")
            nodes[name] = text.split()
            need(_OPERATION.fullmatch(text), f"{name} is no operation")
        figure = Figure(ring, form["divisions"], nodes, facts)
        figure.place(evidence["point"], form["pinned"])
        for step in evidence["steps"]:
            need("value" in step or "root" in step, "a figure has only values and roots")
            figure.take(step)
        for name in form["nodes"]:
            figure.ball(name)
        for label, fact in facts.items():
            need(figure.where(fact) is None, f"the {role} does not meet the fact {label!r}")


def _refute(case: Case, steps: Any, depth: int, done: set[object]) -> None:
    need(steps, "a case is left out")
    for step in takewhile(lambda _: not case.is_empty, steps[:-1]):
        case.take(step)
    if case.is_empty:
        return
    if "split" in (last := steps[-1]):
        sign = case.sign(*map(case.read, last["split"]))
        for side, key in enumerate(("positive", "negative")):
            (twin := case.fork()).assume(sign ^ side)
            _refute(twin, last.get(key), depth, done)
    elif name := last.get("divides by zero"):
        need(case.nodes[name][0] == "/" and case.is_zero(case.nodes[name][2]), f"{name} is defined")
    elif "products" in last:
        need_empty(case, last)
    elif "trade" in last:
        _descend(case, _traded(case, last, f"s{depth}"), last["families"], depth)
    else:
        nodes = case.where(case.facts[last["fails"]])
        need(nodes is not None, f"the fact {last['fails']!r} is not shown to fail")
        for name in nodes or ():
            _cover(case, case.value(name)[0], last["unless"], depth, done)


def _cover(case: Case, zero: fmpz_mpoly, unless: Any, depth: int, done: set[object]) -> None:
    """That no figure of the case has this polynomial zero."""
    for factor, _ in factors(zero):
        if case.never_zero(factor) or case.kinds.get(str(factor)) == "sign":
            continue
        need(how := unless.get(str(factor)), f"the case {str(factor)[:60]} = 0 is left out")
        if how == "by its norm":
            _cover(case, case.norm(factor), unless, depth, done)
        elif isinstance(how, list):
            times, *pieces = map(case.read, how)
            need(not case.reduce(factor * times - prod(pieces)), "a factorization is wrong")
            _cover(case, prod(pieces, start=case.one), unless, depth, done)
        elif how == "divides the conclusion":
            # With no root about, the facts keep a denominator in lowest terms from zero.
            (twin := case.fork()).modulus = factor
            need(not case.relations and twin.where(case.facts["conclusion"]) == [], "no divisor")
        else:
            roots = set(symbols(factor)) - case.free
            for name in reversed(case.relations):
                roots |= symbols(case.relations[name]) - case.free if name in roots else set()
            below = [(n, case.relations[n], case.kinds[n]) for n in case.relations if n in roots]
            meanings = [(n in case.positive, case.origins.get(n)) for n, _, _ in below]
            if (key := (str(factor), str(below), str(meanings))) not in done:
                families = _solved(case, factor, below, how, f"s{depth}")
                _descend(case, families, how.get("families", {}), depth)
                done.add(key)


def _descend(case: Case, families: Families, proofs: Any, depth: int) -> None:
    for key, nodes, facts in families:
        family = Case(case.ring, case.divisions, dict(nodes), dict(facts))
        _refute(family, proofs.get(key), depth + 1, set())


def _solved(case: Case, factor: fmpz_mpoly, below: Any, how: Any, tag: str) -> Families:
    """Families that hold every zero of the factor: the general one, and the exceptions to it."""
    nodes, facts, names = dict(case.nodes), dict(case.facts), dict[str, str]()
    # To forget that a parameter is a root loses no figure.
    nodes |= {name: ["any"] for name in how.get("frees", ()) if nodes[name][0] == "root"}
    unknown = how["solve for"]

    def fact(kind: str, label: str, given: fmpz_mpoly) -> dict[str, Any]:
        nodes[f"{tag}.{label}"] = ["polynomial", given, {**names}]
        return {f"{tag}.{label}": [kind, f"{tag}.{label}"]}

    def bound(top: fmpz_mpoly, bottom: fmpz_mpoly) -> dict[str, Any]:
        nodes[f"{tag}.top"] = ["polynomial", top, {**names, unknown: f"{tag}.root"}]
        nodes[f"{tag}.bottom"] = ["polynomial", bottom, names]
        return nodes | {unknown: ["/", f"{tag}.top", f"{tag}.bottom"]}

    for name, relation, kind in below:
        radicand, names[name] = case.symbol(name) ** 2 - relation, f"{tag}.{name}"
        if kind == "root":
            node, (top, bottom) = case.origins[name]
            need(top.is_one() and bottom.is_constant(), f"{name} is no multiple of its node")
            nodes[names[name]] = ["polynomial", bottom * case.symbol(name), {name: node}]
            continue
        plain = not {name, unknown} & symbols(radicand)
        need(kind == "cosine" or plain, f"{name} keeps the factor from being solved for {unknown}")
        positive = fact("positive", f"{name}^2", radicand)
        if kind not in ("cosine", "length"):
            yield name, nodes, facts | {f"{tag}.{name}^2": ["zero", f"{tag}.{name}^2"]}
            facts |= positive
        op = "sqrt" if name in case.positive else "either"
        nodes[names[name]] = ["cosine"] if kind == "cosine" else [op, f"{tag}.{name}^2"]
    *rest, lead = parts = coefficients(factor, unknown)
    need(unknown in case.free and rest, f"{unknown} is not a parameter of the factor")
    whole = fact("zero", "whole", factor)
    if symbols(lead):
        yield "lead", nodes, facts | fact("zero", "lead", lead) | whole
    if len(parts) > 3:
        double = fact("zero", "discriminant", case.reduce(factor.discriminant(unknown))) | whole
        yield "multiple", nodes, facts | double | fact("zero", "slope", factor.derivative(unknown))
    facts |= fact("nonzero", "lead", lead)
    if len(parts) == 2:
        yield "general", bound(-rest[0], lead), facts
    elif len(parts) == 3:
        discriminant = rest[1] ** 2 - 4 * lead * rest[0]
        exception = facts | fact("zero", "discriminant", discriminant)
        yield "multiple", bound(-rest[1], 2 * lead), exception
        facts |= fact("positive", "discriminant", discriminant)
        nodes[f"{tag}.root"] = ["either", f"{tag}.discriminant"]
        yield "general", bound(case.symbol(unknown) - rest[1], 2 * lead), facts
    else:
        labels = [label for i, part in enumerate(parts) for label in fact("", f"c{i}", part)]
        yield "general", nodes | {unknown: ["root", *labels]}, facts | whole


def _traded(case: Case, step: Any, tag: str) -> Families:
    """As t runs over the positive numbers, (h·(1 − t²)/(2t) − b)/a takes every real value."""
    old, new, (h, b, a) = step["trade"], step["for"], map(case.read, step["by"])
    others, t = case.free - {old}, case.symbol(new)
    fresh = old in case.free and new not in case.nodes and new[0] == "u"
    need(fresh and h * a and symbols(h * a) | symbols(b) <= others, "a trade loses figures")
    nodes = case.nodes | {f"{tag}.reach": ["polynomial", h * a, {}]}
    # Where no fact is an equation, figures near any one meet them too, and are reached.
    if "'zero'" in str(case.facts):
        yield "missed", nodes, case.facts | {f"{tag}.reach": ["zero", f"{tag}.reach"]}
    top, bottom = ["polynomial", h * (1 - t * t) - 2 * t * b, {}], ["polynomial", 2 * t * a, {}]
    bound = {new: ["any"], f"{tag}.top": top, f"{tag}.bottom": bottom}
    facts = {f"{tag}.reach": ["nonzero", f"{tag}.reach"], new: ["positive", new]}
    yield "general", nodes | bound | {old: ["/", f"{tag}.top", f"{tag}.bottom"]}, case.facts | facts
