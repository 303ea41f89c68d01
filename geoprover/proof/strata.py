"""The real solutions of an equation, as a few families that are constructions again.

An irreducible p(v) = a·vⁿ + … = 0 is solved for a parameter v. That reaches every solution except
where a = 0 or where two roots meet; those get families of their own, with one more equation each.
So no real solution is lost, whichever parameter is chosen: Wu's decomposition, over the reals.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

from flint import fmpz_mpoly

from geoprover.algebra.real_cells import TooHard, check_resultant_cost
from geoprover.algebra.tower import coefficients, set_bits
from geoprover.geometry.logic import Formula, NonZero, Positive, Zero
from geoprover.geometry.program import Node, Op, Unsupported
from geoprover.geometry.solution import Solution
from geoprover.proof.solvable import MAX_DEGREE, real_roots_below, roots_to_free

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
    for index in sorted({*set_bits(below)} - {*real_roots_below(case, below)}):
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
    if len(rest) > MAX_DEGREE:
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
