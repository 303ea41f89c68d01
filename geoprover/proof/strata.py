"""The real solutions of an equation, as a few families that are constructions again.

An irreducible p(v) = a·vⁿ + … = 0 is solved for a parameter v. That reaches every solution except
where a = 0 or where two roots meet; those get families of their own, with one more equation each.
So no real solution is lost, whichever parameter is chosen: Wu's decomposition, over the reals.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import prod
from typing import TypeVar

from flint import fmpz_mpoly

from geoprover.algebra import trager
from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import TooHard, check_resultant_cost, plainly_signed
from geoprover.algebra.tower import Element, ZeroDivisor, coefficients, set_bits
from geoprover.geometry.logic import Formula, NonZero, Positive, Zero
from geoprover.geometry.program import Node, Op, Unsupported, ancestors
from geoprover.geometry.solution import Solution

_MAX_DEGREE = 12

Labelled = TypeVar("Labelled")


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
    # What a certificate calls this stratum, and the nodes and formulas made on the way to it.
    key: str = ""
    depth: int = 1
    labels: Mapping[object, str] = field(default_factory=dict)

    def label(self, what: str) -> str:
        return f"s{self.depth}.{what}"

    def child(self, key: str, labels: Mapping[object, str]) -> "Stratum":
        return replace(self, key=key, depth=self.depth + 1, labels={**self.labels, **labels})

    def bound(self, parameter: Node, formula: Node, *guards: Formula) -> "Stratum":
        bindings = {**self.bindings, parameter: formula}
        return replace(self, bindings=bindings, guards=(*self.guards, *guards))

    def exception(self, *equations: Formula) -> "Stratum":
        return replace(self, equations=(*equations, *self.equations), boundary=True)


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
        if plainly_signed(factor, never_zero_variables(case)):
            continue
        if found := factorization(case, part):
            for piece in found.pieces:
                yield from solvable_factors(case, tower.whole(piece))
        elif (variable := best_variable(case, part)) is not None:
            yield factor, variable
        elif part.mask:
            norm = tower.cofactor_and_norm(part)[1]
            if norm.is_zero():
                raise ZeroDivisor
            yield from solvable_factors(case, norm)
        else:
            raise Unsupported("the hypotheses tie the constant angles together")


@dataclass(frozen=True)
class Factorization:
    """A polynomial, `times` another, is the product of the `pieces`."""

    times: fmpz_mpoly
    pieces: tuple[fmpz_mpoly, ...]


def factorization(case: Solution, element: Element) -> Factorization | None:
    """Of what would be solved by a root of high degree, over the case's algebraic numbers.

    A root of the whole would give the tower zero divisors.
    """
    tower, numbers, variable = case.tower, _numbers(case), best_variable(case, element)
    if not numbers or variable is None or not 2 < element.num.degrees()[variable] <= _MAX_DEGREE:
        return None
    factors = trager.split(tower, element.num, variable, numbers)
    pieces = [each.num for each in factors]
    leading = coefficients(element.num, variable)[-1]
    times = prod((each.den for each in factors), start=tower.ring.constant(1))
    common = times.gcd(leading)

    def size(polynomial: fmpz_mpoly) -> int:
        return max(sum(map(int, monomial[tower.slots :])) for monomial in polynomial.monoms())

    if any(size(each) >= size(element.num) for each in irreducible_factors(pieces)):
        return None
    return Factorization(times / common, (leading / common, *pieces))


def _numbers(case: Solution) -> int:
    """The generators that depend on no parameter, signs aside."""
    tower = case.tower
    roots = (1 << index for index in case.origins if _is_number(case, index))
    return tower.constants | sum(roots)


def _is_number(case: Solution, index: int) -> bool:
    return not case.tower.parameters_in(case.tower.generator(index))


def _real_roots(case: Solution, generators: int) -> list[int]:
    below = set_bits(case.tower.closure(generators))
    return [i for i in below if i in case.origins and case.origins[i][0].op is Op.REAL_ROOT]


def _parameters_under(case: Solution, node: Node) -> set[Node]:
    found = {each for each in ancestors([node]) if each.op is Op.PARAMETER}
    return found.union(
        *(_parameters_under(case, case.bindings[p]) for p in found & {*case.bindings})
    )


def key_of(case: Solution, factor: fmpz_mpoly) -> str:
    """The same in two cases only if the factor's substrata are."""
    element = case.tower.whole(factor)
    below = [i for i in set_bits(case.tower.closure(element.mask)) if i in case.origins]
    kinds = [(case.origins[i][0].op, case.positive_generators >> i & 1) for i in below]
    roots = [case.origins[i][0].index for i in _real_roots(case, element.mask)]
    return f"{case.tower.describe(element)} {kinds} {roots}"


def never_zero_variables(case: Solution) -> list[int]:
    return [case.tower.slots + index for index in case.signs.positive_parameters]


def best_variable(case: Solution, element: Element) -> int | None:
    """The parameter of lowest degree that no generator of the element depends on."""
    tower, tied = case.tower, 0
    for index in _real_roots(case, element.mask):
        if not _is_number(case, index):
            return None
        under = _parameters_under(case, case.origins[index][0])
        tied |= sum(1 << i for i, node in enumerate(case.parameters) if node in under)
    for index in set_bits(element.mask):
        tied |= tower.parameters_in(tower.generator(index))
    degrees = [int(degree) for degree in element.num.degrees()[tower.slots :]]
    # Over other roots than numbers, it is too costly to see whether the polynomial factors.
    limit = 2 if element.mask & ~_numbers(case) else max(degrees)
    tied |= sum(1 << i for i, node in enumerate(case.parameters) if node in case.program.pinned)
    free = [i for i, degree in enumerate(degrees) if 0 < degree <= limit and not tied >> i & 1]

    def cost(index: int) -> tuple[int, bool, int, int]:
        leading = coefficients(element.num, tower.slots + index)[-1]
        exceptions = not plainly_signed(leading, never_zero_variables(case))
        return degrees[index], exceptions, len(leading), -index

    return tower.slots + min(free, key=cost) if free else None


def roots_to_free(case: Solution, factor: fmpz_mpoly, variable: int) -> list[Node]:
    """Parameters bound to a root whose equation may factor once the variable is solved for.

    That equation still holds, and will be solved anew. This pays where the variable becomes a
    number or a rational function, over which equations can be factored.
    """
    tower, parameter = case.tower, case.parameters[variable - case.tower.slots]
    is_number = tower.parameters_in(tower.whole(factor)).bit_count() == 1
    is_rational = factor.degrees()[variable] == 1 and not tower.mask_of(factor) & ~_numbers(case)
    return [
        bound
        for bound, formula in case.bindings.items()
        if (is_number or is_rational) and formula.op is Op.REAL_ROOT
        if parameter in _parameters_under(case, formula)
    ]


def substrata(stratum: Stratum, case: Solution, factor: fmpz_mpoly, variable: int) -> list[Stratum]:
    """Strata that cover the zeros of a solvable factor, the general one first."""
    nodes, program, labels = Nodes(case), case.program, dict[object, str]()
    parameter = case.parameters[variable - case.tower.slots]
    freed = roots_to_free(case, factor, variable)
    bindings = {each: formula for each, formula in stratum.bindings.items() if each not in freed}
    base = replace(stratum, bindings=bindings, steps=(*stratum.steps, Step(stratum, case, factor)))

    def labelled(thing: Labelled, what: str) -> Labelled:
        labels[thing] = stratum.label(what)
        return thing

    found = []
    below = case.tower.closure(case.tower.mask_of(factor)) & ~case.tower.constants
    for index in sorted({*set_bits(below)} - {*_real_roots(case, below)}):
        (radicand,) = labelled(nodes.generator(index), f"r{index + 1}").arguments
        # Around a figure in which the radicand is zero, the root may be nowhere real.
        if case.origins[index][0].op is not Op.LENGTH:
            zero = labelled(Zero(radicand), f"r{index + 1}^2")
            found.append(base.child(f"r{index + 1}", labels).exception(zero))
            guard = labelled(Positive(radicand), f"r{index + 1}^2")
            base = replace(base, guards=(*base.guards, guard))
    polynomials = coefficients(factor, variable)
    *rest, leading = parts = [nodes.of(polynomial) for polynomial in polynomials]
    whole, regular = labelled(Zero(nodes.of(factor)), "whole"), labelled(NonZero(leading), "lead")
    if not polynomials[-1].is_constant():
        zero = labelled(Zero(leading), "lead")
        found.append(base.child("lead", labels).exception(zero, whole))
    guards: list[Formula] = [regular]
    if len(rest) > _MAX_DEGREE:
        raise Unsupported(f"an equation of degree {len(rest)} would have to be solved")
    if len(parts) == 2:
        formula = program.fresh(Op.DIVIDE, -rest[0], leading)
    elif len(parts) == 3:
        discriminant = program.unknown(rest[1] * rest[1] - leading * rest[0] * 4)
        zero = labelled(Zero(discriminant), "discriminant")
        double = program.fresh(Op.DIVIDE, -rest[1], leading * 2)
        found.append(
            base.child("multiple", labels).bound(parameter, double, regular).exception(zero)
        )
        guards.append(labelled(Positive(discriminant), "discriminant"))
        root = labelled(program.either_root(discriminant), "root")
        formula = program.fresh(Op.DIVIDE, root - rest[1], leading * 2)
    else:
        try:
            check_resultant_cost(factor, factor, variable)
        except TooHard:
            raise Unsupported("an equation is too large to be solved") from None
        discriminant = nodes.of(case.tower.discriminant_of(factor, variable).num)
        zero = labelled(Zero(discriminant), "discriminant")
        # Where the discriminant is zero anyway, a multiple root is one of the derivative too.
        slope = labelled(Zero(nodes.of(factor.derivative(variable))), "slope")
        found.append(base.child("multiple", labels).exception(zero, slope, whole))
        formula = program.real_root(parts)
        # True as long as the parameter stays bound, and what remains if it is freed.
        base = replace(base, equations=(whole, *base.equations))
    return [base.child("general", labels).bound(parameter, formula, *guards), *reversed(found)]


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
            node = self.generator(tower.variable(variable))
        else:
            node = self.case.parameters[variable - tower.slots]
        total = program.zero
        for coefficient in reversed(coefficients(polynomial, variable)):
            total = total * node + self.of(coefficient)
        return total

    def generator(self, index: int) -> Node:
        case, tower, program = self.case, self.case.tower, self.case.program
        if index not in case.origins:
            return program.cosine(Fraction(1, tower.divisions)) * 2
        node, factor = case.origins[index]
        if node.op is Op.REAL_ROOT:
            return node * self.of(tower.current(factor).den)
        if index not in self._generators:
            radicand = program.unknown(self.of(tower.current(tower.generators[index].radicand).num))
            positive = case.positive_generators >> index & 1
            root = program.fresh(Op.SQRT, radicand) if positive else program.either_root(radicand)
            self._generators[index] = root
        return self._generators[index]
