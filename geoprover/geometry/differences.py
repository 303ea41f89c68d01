"""Equations that follow from two hypotheses, and are simpler than either."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.tower import coefficients
from geoprover.geometry.logic import Formula, Zero, conjuncts
from geoprover.geometry.program import Node, Undefined
from geoprover.geometry.solution import Split
from geoprover.geometry.space import Space
from geoprover.geometry.syntax import Expression, call

_BUDGET_FOR_AN_EQUATION = 50_000


def differences(
    space: Space, hypotheses: list[tuple[Formula, Expression]]
) -> Iterator[tuple[Formula, Expression]]:
    """Two circles on which a point must lie give a line, which is far easier to solve for."""
    equations = [
        (part.node, statement)
        for formula, statement in hypotheses
        for part in conjuncts(formula)
        if isinstance(part, Zero) and part.node.rational and part.node.support
    ]
    first: dict[int, tuple[Node, Expression]] = {}
    for node, statement in equations if len(equations) > 1 else ():
        if scaled := _monic_quadratic(space, node):
            other, text = first.setdefault(node.support.bit_length(), (scaled, statement))
            if other is not scaled:
                yield Zero(scaled - other), call("and", text, statement)


def _monic_quadratic(space: Space, node: Node) -> Node | None:
    """A multiple of the node that is v² + … in its last parameter v, if it is that simple."""
    solution = space.solution().fork()
    solution.tower.budget = Budget(_BUDGET_FOR_AN_EQUATION)
    with suppress(Split, Undefined, OutOfBudget):
        value, tower = solution.value(node), solution.tower
        bits = [space.program.bits[parameter] for parameter in solution.parameters]
        last = bits.index(1 << node.support.bit_length() - 1)
        parts = coefficients(value.num, tower.slots + last)
        if len(parts) == 3 and parts[2].is_constant() and value.den.is_constant():
            lead, den = (int(each.leading_coefficient()) for each in (parts[2], value.den))
            return node * Fraction(den, lead)
    return None
