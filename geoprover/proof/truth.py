"""A formula's truth in one case of a solved construction."""

from contextlib import suppress
from dataclasses import dataclass

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.logic import (
    And,
    Formula,
    NonZero,
    Or,
    Positive,
    Proviso,
    Requirement,
    Zero,
    conjuncts,
    disjuncts,
    negation,
    provisos_denied,
)
from geoprover.geometry.program import Node, Undefined
from geoprover.geometry.solution import Solution, Split

_BUDGET_TO_DIVIDE = 500_000


@dataclass(frozen=True)
class Thin:
    """False almost everywhere in the case. It can hold only where one of these nodes is zero."""

    nodes: tuple[Node, ...]


def truth(formula: Formula, case: Solution, listed: list[Requirement] | None = None) -> bool | Thin:
    """True: it holds almost everywhere in the case. False: nowhere, not even on its boundary.

    With `listed`, a proviso that holds almost everywhere is put there and taken to hold. Raises
    `Split` where the answer depends on a sign.
    """
    match formula:
        case Zero(node, turning):
            if not case.is_zero(node):
                return Thin((node,))
            return not (turning and turning.excess(case.sign))
        case NonZero(node, turning):
            return not case.is_zero(node) or bool(turning and turning.excess(case.sign))
        case Positive(node, turning):
            return ((turning.excess(case.sign) if turning else 0) or case.sign(node)) > 0
        case Proviso(requirement, otherwise, holds):
            assert not holds, "only the denial of a claim keeps its provisos"
            broken = truth(negation(requirement.formula), case)
            if isinstance(broken, Thin) and listed is not None:
                listed.append(requirement)
                return False
            return truth(negation(otherwise), case, listed) if broken is True else broken
        case And(parts):
            thin: bool | Thin = True
            for part in parts:
                found = truth(part, case, listed)
                if found is False:
                    return False
                thin = found if thin is True else thin
            return thin
        case Or(parts):
            nodes: list[Node] = []
            for part in parts:
                found = truth(part, case, listed)
                if found is True:
                    return True
                nodes += found.nodes if isinstance(found, Thin) else ()
            return Thin(tuple(nodes)) if nodes else False


def divides_claim(polynomial: fmpz_mpoly, denial: Formula, case: Solution) -> bool:
    """Whether the polynomial divides the claim's own, with no root involved, provisos aside.

    A rational function that the requirements keep finite is then zero wherever the polynomial is.
    """
    parts = list(disjuncts(denial))
    nodes = [part.node for part in parts if isinstance(part, NonZero) and not part.turning]
    if case.tower.generators or len(nodes) + len(provisos_denied(denial)) < len(parts):
        return False
    case.tower.budget = Budget(_BUDGET_TO_DIVIDE)
    try:
        values = [case.value(node) for node in nodes]
    except (Split, Undefined, ZeroDivisor, OutOfBudget):
        return False
    tower = case.tower
    remainders = (tower.current(value).num % tower.convert(polynomial) for value in values)
    return not tower.generators and not any(remainders)


def impose(formula: Formula, case: Solution) -> bool:
    """Narrow the case to an open formula, or return False if it holds nowhere in the case."""
    for part in conjuncts(formula):
        if isinstance(part, Positive) and not part.turning:
            sign = case.symbolic_sign(part.node)
            if sign is None or not case.assume(sign):
                return False
        elif truth(part, case) is False:
            return False
    return True


def impose_if_unsplit(formula: Formula, case: Solution) -> bool:
    """Like `impose`, but leaves out what would need a split."""
    with suppress(Split):
        return impose(formula, case)
    return True
