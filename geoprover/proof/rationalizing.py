"""New parameters in which lengths need no square root.

A squared length is often a·v² + b·v + c in some parameter v, with 4ac − b² the square of a
polynomial h. As t runs over the positive numbers, v = (h·(1 − t²)/(2t) − b)/(2a) takes every real
value, and the length becomes a rational multiple of √a. For a triangle this arrives, by itself, at
the tangents of half its angles.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from operator import methodcaller

from flint import fmpz_mpoly
from flint.utils.flint_exceptions import DomainError

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.factoring import factor
from geoprover.algebra.tower import ZeroDivisor, coefficients
from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.logic import NonZero, Zero
from geoprover.geometry.program import Node, Op
from geoprover.geometry.solution import Solution
from geoprover.proof.strata import Nodes, Stratum

_MAX_REWRITES = 12
_MAX_TERMS = 200
_BUDGET = 1_000_000


@dataclass(frozen=True)
class Rewrite:
    """`parameter` = (`spread`·(1 − t²)/(2t) − `shift`)/`divisor`, where t is `tangent`."""

    parameter: Node
    tangent: Node
    shift: Node
    spread: Node
    divisor: Node

    def strata(self, stratum: Stratum) -> tuple[Stratum, Stratum]:
        """The figures that the new parameter reaches, and those that it does not."""
        t, reach = self.tangent, self.spread * self.divisor
        top = self.spread * (1 - t * t) - t * self.shift * 2
        formula = t.program.fresh(Op.DIVIDE, top, t * self.divisor * 2)
        reached, missed = NonZero(reach), Zero(reach)
        labels: dict[object, str] = dict.fromkeys((reached, missed), stratum.label("reach"))
        general = stratum.child("general", labels).bound(self.parameter, formula, reached)
        return (
            replace(general, rewrites=stratum.rewrites + 1),
            stratum.child("missed", labels).exception(missed),
        )


def strata_after(rewrites: Sequence[Rewrite], goal: Goal) -> tuple[Stratum, ...]:
    """Without equations, continuity covers the figures that the new parameters miss."""
    general, exceptions = Stratum(), []
    for rewrite in rewrites:
        general, missed = rewrite.strata(general)
        exceptions.append(missed)
    return (general, *exceptions) if goal.has_equations else (general,)


def rationalize(coordinates: Coordinates, goal: Goal) -> tuple[Rewrite, ...]:
    """Rewrites for the lengths that the conclusion and the equations rest on, earliest first."""
    lengths = sorted((node for node in goal.core if node.op is Op.LENGTH), key=lambda n: n.index)
    rewrites: list[Rewrite] = []
    with suppress(OutOfBudget, ZeroDivisor):
        while len(rewrites) < _MAX_REWRITES:
            case = Solution(coordinates.program, strata_after(rewrites, goal)[0].bindings)
            case.tower.budget, case.eager = Budget(_BUDGET), True
            found = next(_rewrites(case, lengths), None)
            if found is None:
                break
            rewrites.append(found)
    return tuple(rewrites)


def _rewrites(case: Solution, lengths: list[Node]) -> Iterator[Rewrite]:
    """A parameter under a root that stays is left alone: that root would only grow."""
    tied = sum(1 << i for i, node in enumerate(case.parameters) if node in case.program.pinned)
    for length in lengths:
        solved = next(case.cases(methodcaller("value", length.arguments[0])), None)
        if solved is None:
            return
        case, squared = solved
        tower = case.tower
        content = tower.split_content(squared)[0] if squared.mask else tower.current(squared)
        for polynomial in (content.den, content.num):
            for part, exponent in factor(polynomial) if len(polynomial) <= _MAX_TERMS**2 else ():
                if exponent % 2 and len(part) <= _MAX_TERMS:
                    yield from _rewrites_of(case, part, tied)
                    tied |= tower.parameters_in(tower.whole(part))


def _rewrites_of(case: Solution, polynomial: fmpz_mpoly, tied: int) -> Iterator[Rewrite]:
    options = []
    for index, degree in enumerate(polynomial.degrees()[case.tower.slots :]):
        if degree == 2 and not tied >> index & 1:
            c, b, a = coefficients(polynomial, case.tower.slots + index)
            with suppress(DomainError):
                options.append((len(a), index, (b, (4 * a * c - b * b).sqrt(), 2 * a)))
    for _, index, parts in sorted(options, key=lambda option: option[:2]):
        parameter, program = case.parameters[index], case.program
        meaning = f"the tangent of half an angle, in place of {program.parameters[parameter]}"
        tangent = program.parameter(meaning, positive=True)
        yield Rewrite(parameter, tangent, *map(Nodes(case).of, parts))
