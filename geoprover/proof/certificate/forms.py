"""A goal as the checker's kernel reads it: named operations, and facts about their signs.

The prover and `check` both derive it from the statement, by this one code and with no search.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

from geoprover.checker import Refused
from geoprover.geometry.coordinatizer import Coordinates, Goal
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
    conjuncts,
    negation,
    plain,
)
from geoprover.geometry.polynomials import doubled_cosine, parameter_names
from geoprover.geometry.program import Node, Op, replay
from geoprover.geometry.syntax import Expression, Name, spell, walk

Json = dict[str, Any]

_OPERATIONS = {
    Op.ADD: "+",
    Op.SUBTRACT: "-",
    Op.MULTIPLY: "*",
    Op.DIVIDE: "/",
    Op.ABS: "abs",
    Op.LENGTH: "length",
    Op.SQRT: "sqrt",
    Op.EITHER_ROOT: "either",
    Op.REAL_ROOT: "root",
    Op.UNKNOWN: "=",
}
_KINDS = {Zero: "zero", NonZero: "nonzero", Positive: "positive"}


class Form:
    """`added` are the conditions beyond those that the goal's own steps require."""

    def __init__(self, coordinates: Coordinates, goal: Goal, added: Sequence[Requirement]) -> None:
        self.coordinates, self.goal, self.added = coordinates, goal, added
        self.conditions = [*goal.requirements, *added]
        self.claim = plain(goal.claim.formula, {each.key for each in self.conditions})
        self.denial = negation(self.claim)
        self.parameters = parameter_names(coordinates)
        self.names: dict[Node, str] = {}
        self.nodes: dict[str, str] = {}
        self._numbers = count(1)
        self.points = {
            node: f"{spell(point.expression)}.{axis}"
            for point in reversed(coordinates.space.named_points)
            for axis, node in (("x", point.at.x), ("y", point.at.y))
            if node.op is Op.UNKNOWN
        }
        self.hypotheses = _labelled(
            "hypothesis",
            [(part, text) for whole, text in goal.hypotheses for part in conjuncts(whole)],
        )
        self.required = _labelled("condition", [(r.formula, r.statement) for r in self.conditions])
        self.json = self._as_json()

    def _as_json(self) -> Json:
        places = {
            spell(point.expression): [self.name(point.at.x), self.name(point.at.y)]
            for point in self.coordinates.space.named_points
        }
        facts = {label: self._formula(f) for label, f in (self.hypotheses | self.required).items()}
        claim, denial = self._formula(self.claim), self._formula(self.denial)
        return {
            "divisions": self.coordinates.program.turn_divisions,
            "points": places,
            "pinned": {
                self.parameters[node]: [str(pin.turns), str(pin.low), str(pin.high)]
                for node, pin in self.coordinates.program.pinned.items()
            },
            "facts": facts,
            "conclusion": claim,
            "denial": denial,
            "nodes": dict(self.nodes),
        }

    def name(self, node: Node) -> str:
        """Defines the node, and all that it rests on."""
        return replay(node, self.names, {}, self._define)

    def _define(self, node: Node) -> str:
        if node.op is Op.PARAMETER:
            return self._add("any", self.parameters[node])
        if node.op is Op.CONSTANT:
            return self._add(f"number {node.number}")
        if node.number is not None:
            divisions = self.coordinates.program.turn_divisions
            total, doubled = self._add("number 0"), self._add("cosine")
            for each in reversed(doubled_cosine(int(node.number * divisions), divisions).coeffs()):
                product = self._add(f"* {total} {doubled}")
                total = self._add(f"+ {product} {self._add(f'number {each}/2')}")
            return total
        arguments = " ".join(self.names[argument] for argument in node.arguments)
        return self._add(f"{_OPERATIONS[node.op]} {arguments}", self.points.get(node))

    def _add(self, definition: str, name: str | None = None) -> str:
        name = name or f"t{next(self._numbers)}"
        self.nodes[name] = definition
        return name

    def _formula(self, formula: Formula) -> list[Any]:
        if isinstance(formula, And | Or):
            return ["and" if isinstance(formula, And) else "or", *map(self._formula, formula.parts)]
        assert not isinstance(formula, Proviso)
        atom: list[Any] = [_KINDS[type(formula)], self.name(formula.node)]
        if turning := formula.turning:
            sums = (turning.left, turning.right)
            atom += [turning.offset, *([[*map(self.name, pair)] for pair in each] for each in sums)]
        return atom


def _labelled(kind: str, facts: Iterable[tuple[Formula, Expression]]) -> dict[str, Formula]:
    return {f"{kind} {i}: {spell(text)}": fact for i, (fact, text) in enumerate(facts, start=1)}


def added_condition(coordinates: Coordinates, goal: Goal, statement: Expression) -> Requirement:
    """A proof may add a proviso of its conclusion, or that points differ or are not collinear."""
    for requirement in _provisos(goal.claim.formula):
        if requirement.statement == statement:
            return requirement
    names = [each for each in walk(statement) if isinstance(each, Name)]
    if len(set(names)) == len(names) and (about_points := coordinates.as_requirement(statement)):
        return about_points
    raise Refused(f"{spell(statement)} is not a condition of nondegeneracy")


def _provisos(formula: Formula) -> Iterator[Requirement]:
    for atom in atoms(formula):
        if isinstance(atom, Proviso):
            yield atom.requirement
            yield from _provisos(atom.otherwise)
