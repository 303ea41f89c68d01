"""The real solutions of an equation, as a few families that are constructions again.

An irreducible p(v) = a·vⁿ + … = 0 is solved for a parameter v. That reaches every solution except
where a = 0 or where two roots meet; those get families of their own, with one more equation each.
So no real solution is lost, whichever parameter is chosen: Wu's decomposition, over the reals.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from flint import fmpz_mpoly

from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import plainly_signed
from geoprover.algebra.tower import Element, ZeroDivisor, coefficients, set_bits
from geoprover.geometry.logic import Formula, NonZero, Positive, Zero
from geoprover.geometry.program import Node, Op
from geoprover.geometry.solution import Solution


@dataclass(frozen=True, eq=False)
class Stratum:
    """The figures in which the bound parameters take their formulas' values.

    `guards` keep those formulas defined, and `equations` remain to be solved. A `boundary` stratum
    arose as an exception to another. `solved` holds the equations used so far, and `steps` each
    polynomial that was set to zero, with the stratum and the case that it came from. So many of
    the bindings are `rewrites`, which only trade one parameter for another.
    """

    bindings: Mapping[Node, Node] = field(default_factory=dict)
    guards: tuple[Formula, ...] = ()
    equations: tuple[Formula, ...] = ()
    boundary: bool = False
    solved: frozenset[Node] = frozenset()
    steps: tuple["Step", ...] = ()
    rewrites: int = 0


@dataclass(frozen=True, eq=False)
class Step:
    stratum: Stratum
    case: Solution
    polynomial: fmpz_mpoly


def solvable_factors(case: Solution, element: Element) -> Iterator[tuple[fmpz_mpoly, int]]:
    """Polynomials, one of them zero wherever the element is, each with a variable to solve for."""
    tower = case.tower
    for factor in irreducible_factors([tower.current(element).num]):
        part = tower.whole(factor)
        if plainly_signed(factor, _never_zero_variables(case)):
            continue
        variable = _best_variable(case, part)
        if variable is not None:
            yield factor, variable
        elif part.mask:
            norm = tower.cofactor_and_norm(part)[1]
            if norm.is_zero():
                raise ZeroDivisor
            yield from solvable_factors(case, norm)


def _never_zero_variables(case: Solution) -> list[int]:
    return [case.tower.slots + index for index in case.signs.positive_parameters]


def _best_variable(case: Solution, element: Element) -> int | None:
    """The parameter of lowest degree that no generator of the element depends on."""
    tower, tied = case.tower, 0
    for index in set_bits(element.mask):
        if index in case.origins and case.origins[index][0].op is Op.REAL_ROOT:
            return None
        tied |= tower.parameters_in(tower.generator(index))
    degrees = [int(degree) for degree in element.num.degrees()[tower.slots :]]
    # With a root among the coefficients, an irreducible polynomial may still have a double root.
    limit = 2 if element.mask & ~tower.constants else max(degrees)
    free = [i for i, degree in enumerate(degrees) if 0 < degree <= limit and not tied >> i & 1]

    def cost(index: int) -> tuple[int, bool, int, int]:
        leading = coefficients(element.num, tower.slots + index)[-1]
        exceptions = not plainly_signed(leading, _never_zero_variables(case))
        return degrees[index], exceptions, len(leading), -index

    return tower.slots + min(free, key=cost) if free else None


def substrata(stratum: Stratum, case: Solution, factor: fmpz_mpoly, variable: int) -> list[Stratum]:
    """Strata that cover the zeros of a solvable factor, the general one first."""
    nodes = Nodes(case)
    parameter = case.parameters[variable - case.tower.slots]
    polynomials = coefficients(factor, variable)
    parts = [nodes.of(polynomial) for polynomial in polynomials]
    leading, whole = parts[-1], Zero(nodes.of(factor))
    base = replace(stratum, steps=(*stratum.steps, Step(stratum, case, factor)))

    def bound(formula: Node, *guards: Formula) -> Stratum:
        bindings = {**stratum.bindings, parameter: formula}
        return replace(base, bindings=bindings, guards=(*base.guards, NonZero(leading), *guards))

    def exception(of: Stratum, *equations: Formula) -> Stratum:
        return replace(of, equations=(*equations, *of.equations), boundary=True)

    if len(parts) == 2:
        found = [bound(-parts[0] / leading)]
    elif len(parts) == 3:
        discriminant = parts[1] * parts[1] - leading * parts[0] * 4
        root = case.program.either_root(discriminant)
        found = [
            bound((root - parts[1]) / (leading * 2), Positive(discriminant)),
            exception(bound(-parts[1] / (leading * 2)), Zero(discriminant)),
        ]
    else:
        derivative = Zero(nodes.of(factor.derivative(variable)))
        root = case.program.real_root(parts)
        # A multiple root is a common root with the derivative, whose degree is lower.
        found = [bound(root), exception(base, derivative, whole)]
    if not polynomials[-1].is_constant():
        found.append(exception(base, Zero(leading), whole))
    return found


class Nodes:
    """Polynomials of a case's tower as program nodes, so that any other case can evaluate them."""

    def __init__(self, case: Solution) -> None:
        self.case = case
        self._generators: dict[int, Node] = {}

    def of(self, polynomial: fmpz_mpoly) -> Node:
        program, tower = self.case.program, self.case.tower
        if polynomial.is_constant():
            return program.constant(int(polynomial.leading_coefficient()) if polynomial else 0)
        variable = next(v for v, degree in enumerate(polynomial.degrees()) if degree > 0)
        if variable < tower.slots:
            node = self._generator(tower.variable(variable))
        else:
            node = self.case.parameters[variable - tower.slots]
        total = program.zero
        for coefficient in reversed(coefficients(polynomial, variable)):
            total = total * node + self.of(coefficient)
        return total

    def _generator(self, index: int) -> Node:
        case, tower = self.case, self.case.tower
        if index not in case.origins:
            return case.program.cosine(Fraction(1, tower.divisions)) * 2
        if index not in self._generators:
            radicand = self.of(tower.current(tower.generators[index].radicand).num)
            positive = case.positive_generators >> index & 1
            root = (
                case.program.unary(Op.SQRT, radicand)
                if positive
                else case.program.either_root(radicand)
            )
            self._generators[index] = root
        return self._generators[index]
