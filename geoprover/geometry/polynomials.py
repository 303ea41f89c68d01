"""A goal as polynomials: a variable for each constructed coordinate, and a sentence for each row.

Polynomials cannot say that a number is positive, so a root stands for both of its signs and an
order statement says only that two things differ. The system thus has every figure among its
solutions, and perhaps more: what follows from it is true, and what does not may still be.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count

from flint import fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.english import English
from geoprover.geometry.logic import (
    And,
    Formula,
    NonZero,
    Or,
    Positive,
    Proviso,
    Requirement,
    Zero,
    atoms,
    disjuncts,
    is_open,
    negation,
    nodes_of,
    plain,
    provisos_denied,
    support,
)
from geoprover.geometry.program import Node, Op, replay
from geoprover.geometry.space import Unknown
from geoprover.geometry.syntax import Expression, Name, names_in, opposite

Quotient = tuple[fmpz_mpoly, fmpz_mpoly]

_ROOTS = (Op.ABS, Op.LENGTH, Op.SQRT, Op.EITHER_ROOT)
_MOST_TERMS = 2500


@dataclass(frozen=True)
class Row:
    """`polynomial` = 0. `names` are those of the objects that the sentence speaks of."""

    polynomial: fmpz_mpoly
    sentence: str
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class PolynomialForm:
    """The goal follows if, for each of the `denials`, all these rows together have no solution.

    A row that says s ≠ 0 is s·z − 1, with a variable z of its own. The `parameters` stay
    independent. `points` gives each named point's coordinates, and `meanings` what the other
    symbols stand for. `conditions` are those that the `subsidiaries` state.
    """

    ring: fmpz_mpoly_ctx
    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    points: tuple[tuple[str, str, str], ...]
    meanings: tuple[tuple[str, str], ...]
    hypotheses: tuple[Row, ...]
    subsidiaries: tuple[Row, ...]
    denials: tuple[tuple[Row, ...], ...]
    conditions: tuple[Requirement, ...]


def polynomial_form(
    coordinates: Coordinates, goal: Goal, conditions: Sequence[Requirement] = ()
) -> PolynomialForm:
    """`conditions` are assumed on top of those that the goal's own steps require."""
    spare = 0
    while True:
        with suppress(_OutOfSymbols):
            return _Translation(coordinates, goal, conditions, spare).form()
        spare = 4 * spare + 16


class _OutOfSymbols(Exception):
    """The ring has no name left for a long polynomial."""


def parameter_names(coordinates: Coordinates) -> dict[Node, str]:
    return {node: f"u{i}" for i, node in enumerate(coordinates.program.parameters, start=1)}


class _Translation:
    def __init__(
        self, coordinates: Coordinates, goal: Goal, conditions: Sequence[Requirement], spare: int
    ) -> None:
        self.coordinates, self.goal = coordinates, goal
        self.english = English(coordinates.theorem)
        denial = negation(goal.claim.formula)
        provisos = provisos_denied(denial)
        self.failures = [f for f in disjuncts(denial) if not isinstance(f, Proviso) or f.holds]
        self.conditions = {r.key: r for r in (*goal.requirements, *conditions, *provisos)}
        self.unknowns: list[Unknown] = []
        self.roots: list[Node] = []
        self._find_symbols()
        formulas = [each.formula for each in self.conditions.values()]
        formulas += [*self.failures, *(formula for formula, _ in goal.hypotheses)]
        slack_count = sum(1 for _ in atoms(plain(And(tuple(formulas)))))
        self._slack_numbers = count(1)
        self.symbols = self._name_symbols()
        self.names = [f"z{i}" for i in range(slack_count, 0, -1)]
        self.names += [f"w{i}" for i in range(spare, 0, -1)]
        self.abbreviations: list[Row] = []
        self.names += [*reversed(self.symbols.values()), "c"]
        self.ring = fmpz_mpoly_ctx.get(tuple(self.names), "lex")
        self.one = self.ring.constant(1)
        self.values: dict[Node, Quotient] = {
            node: (self._symbol(name), self.one) for node, name in self.symbols.items()
        }

    def _find_symbols(self) -> None:
        """The unknown points and the roots that the goal rests on, in order of construction."""
        space = self.coordinates.space
        owners = {n: each for each in space.unknowns for n in (each.point.at.x, each.point.at.y)}
        formulas = [*self.failures, *(formula for formula, _ in self.goal.hypotheses)]
        formulas += [each.formula for each in self.conditions.values()]
        pending = [n for point in space.named_points for n in (point.at.x, point.at.y)]
        pending += nodes_of(And(tuple(formulas)))
        seen: set[Node] = set()
        while pending:
            node = pending.pop()
            if node in seen:
                continue
            seen.add(node)
            if node.op is not Op.UNKNOWN:
                pending += node.arguments
                continue
            pending += [equation.node for equation in owners[node].equations]
            for requirement in owners[node].subsidiary:
                self.conditions.setdefault(requirement.key, requirement)
                pending += requirement.parts
        self.unknowns = [u for u in space.unknowns if u.point.at.x in seen or u.point.at.y in seen]
        self.roots = sorted((n for n in seen if n.op in _ROOTS), key=lambda n: n.index)
        self.has_cosines = any(node.op is Op.COSINE for node in seen)

    def _name_symbols(self) -> dict[Node, str]:
        coordinates = [n for each in self.unknowns for n in (each.point.at.x, each.point.at.y)]
        symbols = {node: f"x{i}" for i, node in enumerate(coordinates, start=1)}
        symbols |= {node: f"r{i}" for i, node in enumerate(self.roots, start=1)}
        in_order = dict(sorted(symbols.items(), key=lambda item: item[0].index))
        return parameter_names(self.coordinates) | in_order

    def _symbol(self, name: str) -> fmpz_mpoly:
        return self.ring.gen(self.names.index(name))

    def form(self) -> PolynomialForm:
        goal, claim = self.goal, self.goal.claim.expression
        hypotheses = self._construction()
        for formula, statement in goal.hypotheses:
            hypotheses += self._rows(self._system(formula), statement)
        subsidiaries = [
            row
            for each in self.conditions.values()
            for row in self._rows([self._nonzero(*each.parts)], each.statement)
        ]
        denials = [tuple(self._rows(self._system(f), opposite(claim))) for f in self.failures]
        points = tuple(self._points())
        hypotheses += self.abbreviations
        used = {
            name
            for row in (*hypotheses, *subsidiaries, *(row for rows in denials for row in rows))
            for name, degree in zip(self.names, row.polynomial.degrees(), strict=True)
            if degree > 0
        }
        # A parameter that an equation may constrain is not independent.
        closed = [f for f, _ in goal.hypotheses if not is_open(f)]
        closed += [f for f in self.failures if not is_open(plain(f))]
        tied = support(And(tuple(closed)))
        free = [
            self.symbols[p] for p in self.coordinates.program.parameters if not p.support & tied
        ]
        return PolynomialForm(
            self.ring,
            tuple(name for name in self.names if name in used and name not in free),
            tuple(free),
            points,
            tuple(self._meanings()),
            tuple(hypotheses),
            tuple(subsidiaries),
            tuple(denials),
            tuple(self.conditions.values()),
        )

    def _construction(self) -> list[Row]:
        steps: list[tuple[int, Row]] = []
        if self.has_cosines:
            divisions = self.coordinates.program.turn_divisions
            minimal = self._in_cosine(fmpz_poly.cos_minpoly(divisions))
            steps.append((-1, Row(minimal, f"c is twice the cosine of 1/{divisions} of a turn")))
        for root in self.roots:
            (argument,) = root.arguments
            square = argument * argument if root.op is Op.ABS else argument
            sentence = f"{self.symbols[root]} is {self._root_meaning(root)}"
            steps.append((root.index, Row(self._numerator(root * root - square), sentence)))
        for unknown in self.unknowns:
            for equation in unknown.equations:
                rows = self._rows([self._numerator(equation.node)], equation.statement)
                steps += [(unknown.point.at.x.index, row) for row in rows]
        return [row for _, row in sorted(steps, key=lambda step: step[0])]

    @staticmethod
    def _root_meaning(root: Node) -> str:
        meanings = {Op.ABS: "an absolute value", Op.LENGTH: "a length or a product of two"}
        return meanings.get(root.op, "a square root")

    def _rows(self, polynomials: Iterable[fmpz_mpoly], statement: Expression) -> list[Row]:
        definitions = {each.name: each for each in self.coordinates.theorem.definitions}
        row = Row(self.one, self.english.say(statement), tuple(names_in(statement)))
        if isinstance(statement, Name) and statement.text in definitions:
            definition = definitions[statement.text]
            names = (statement.text, *names_in(definition.expression))
            row = Row(self.one, self.english.definition(definition), names)
        return [replace(row, polynomial=each) for each in polynomials if not each.is_zero()]

    def _system(self, formula: Formula) -> list[fmpz_mpoly]:
        """Polynomials that are all zero, for some values of new variables, where it holds."""
        match formula:
            case Zero(node):
                return [self._numerator(node)]
            case NonZero(node, turning) | Positive(node, turning):
                return [] if turning else [self._nonzero(node)]
            case Proviso():
                return self._system(plain(formula))
            case And(members):
                return [each for member in members for each in self._system(member)]
            case Or(members):
                products = [self.one]
                for system in map(self._system, members):
                    products = [product * each for product in products for each in system]
                return products

    def _nonzero(self, *nodes: Node) -> fmpz_mpoly:
        """Rabinowitsch's trick. Real numbers are all zero only if the sum of their squares is."""
        parts = [part for part in map(self._numerator, nodes) if not part.is_zero()]
        total = parts[0] if len(parts) == 1 else sum((p * p for p in parts), self.one * 0)
        if total.is_constant() and not total.is_zero():
            return self.one * 0
        return total * self._symbol(f"z{next(self._slack_numbers)}") - 1

    def _numerator(self, node: Node) -> fmpz_mpoly:
        return replay(node, self.values, {}, self._compute)[0]

    def _compute(self, node: Node) -> Quotient:
        if node.op is Op.CONSTANT:
            assert node.number is not None
            return self.one * node.number.numerator, self.one * node.number.denominator
        if node.op is Op.COSINE:
            assert node.number is not None
            divisions = self.coordinates.program.turn_divisions
            doubled = doubled_cosine(int(node.number * divisions), divisions)
            return self._in_cosine(doubled), self.one * 2
        while self._terms_of(node) > _MOST_TERMS:
            self._abbreviate(max(node.arguments, key=lambda n: sum(map(len, self.values[n]))))
        (a, b), (c, d) = (self.values[argument] for argument in node.arguments)
        if node.op in (Op.MULTIPLY, Op.DIVIDE):
            num, den = (a * c, b * d) if node.op is Op.MULTIPLY else (a * d, b * c)
        else:
            num, den = (a * d + c * b if node.op is Op.ADD else a * d - c * b), b * d
        common = self.one if den.is_one() or den.is_zero() else num.gcd(den)
        return num / common, den / common

    def _terms_of(self, node: Node) -> int:
        """At most, in the products that the operation multiplies out."""
        (a, b), (c, d) = (map(len, self.values[argument]) for argument in node.arguments)
        if node.op in (Op.MULTIPLY, Op.DIVIDE):
            return a * c + b * d if node.op is Op.MULTIPLY else a * d + b * c
        return a * d + c * b + b * d

    def _abbreviate(self, node: Node) -> None:
        name, (numerator, denominator) = f"w{len(self.abbreviations) + 1}", self.values[node]
        if name not in self.names:
            raise _OutOfSymbols
        sentence = f"{name} is short for a long expression"
        self.abbreviations.append(Row(self._symbol(name) * denominator - numerator, sentence))
        self.values[node] = self._symbol(name), self.one

    def _in_cosine(self, polynomial: fmpz_poly) -> fmpz_mpoly:
        total = self.one * 0
        for coefficient in reversed(polynomial.coeffs()):
            total = total * self._symbol("c") + coefficient
        return total

    def _points(self) -> Iterable[tuple[str, str, str]]:
        for point in self.coordinates.space.named_points:
            x, y = (replay(n, self.values, {}, self._compute) for n in (point.at.x, point.at.y))
            yield self.english.say(point.expression), spell_quotient(*x), spell_quotient(*y)

    def _meanings(self) -> Iterable[tuple[str, str]]:
        for node, meaning in self.coordinates.program.parameters.items():
            yield self.symbols[node], meaning
        for unknown in self.unknowns:
            if not isinstance(unknown.point.expression, Name):
                x, y = (self.symbols[n] for n in (unknown.point.at.x, unknown.point.at.y))
                yield f"({x}, {y})", self.english.say(unknown.point.expression)


def doubled_cosine(multiple: int, divisions: int) -> fmpz_poly:
    """2·cos(multiple·θ) as a polynomial in 2·cos θ, where θ is 1/divisions of a turn."""
    coefficients = fmpz_poly.chebyshev_t(multiple).coeffs()
    doubled = fmpz_poly([2 * c // 2**power for power, c in enumerate(coefficients)])
    return doubled % fmpz_poly.cos_minpoly(divisions)


def spell_quotient(numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> str:
    top, bottom = str(numerator), str(denominator)
    if denominator.is_one():
        return top
    top = f"({top})" if len(numerator) > 1 else top
    return f"{top}/{bottom if bottom.isalnum() else f'({bottom})'}"
