"""From a theorem to a program over its parameters, with each statement as a formula on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import cast

from geoprover.errors import NOWHERE, InputError
from geoprover.geometry.angles import in_degrees
from geoprover.geometry.components import parts_of
from geoprover.geometry.differences import differences
from geoprover.geometry.logic import (
    TRUE,
    And,
    Formula,
    Positive,
    Requirement,
    is_open,
    negation,
    nodes_of,
    plain,
    support,
)
from geoprover.geometry.program import Node, Unsupported, ancestors
from geoprover.geometry.requirements import distinct, not_collinear
from geoprover.geometry.space import Options, Scope, Space, Variant, Widen
from geoprover.geometry.syntax import (
    COMPARISONS,
    Call,
    Expression,
    Name,
    Number,
    call,
    names_in,
    opposite,
    spell,
    walk,
)
from geoprover.geometry.theorem import Theorem
from geoprover.geometry.values import Circle, Combination, Line, Point, Quantity, Statement, Value
from geoprover.geometry.vocabulary import find_word
from geoprover.geometry.vocabulary.arithmetic import constant
from geoprover.geometry.vocabulary.word import KINDS


@dataclass(frozen=True, eq=False)
class Claim:
    """A statement, with what its own words require."""

    expression: Expression
    formula: Formula
    scope: Scope


@dataclass(frozen=True, eq=False)
class Goal:
    """One thing to prove. `requirements` are the conditions that a proof will list."""

    claim: Claim
    hypotheses: tuple[tuple[Formula, Expression], ...]
    requirements: tuple[Requirement, ...]
    converse: bool = False

    @property
    def has_equations(self) -> bool:
        """Whether a counterexample could lie on a set of lower dimension, and nowhere near it."""
        assumed = And(tuple(formula for formula, _ in self.hypotheses))
        return not (is_open(assumed) and is_open(negation(self.claim.formula)))

    @property
    def core(self) -> set[Node]:
        """All that the claim and the equations are computed from."""
        equations = (formula for formula, _ in self.hypotheses if not is_open(formula))
        return ancestors(nodes_of(And((self.claim.formula, *equations))))


class Coordinates:
    """A theorem in coordinates. `coordinatize` makes one."""

    def __init__(self, theorem: Theorem, options: Options) -> None:
        self.theorem = theorem
        self.space = space = Space(options, frozenset(_meant_to_coincide(theorem)))
        self.program = space.program
        self.values: dict[str, Value] = {}
        # Points that the construction leaves some freedom.
        self.movable: list[Point] = []
        space.parts = parts_of(theorem) if options.exhaustive else {}
        # For each definition, what its parts with several values were taken to be.
        self.chosen: dict[str, dict[Expression, Value]] = {}
        self._choices: set[Expression] = set()
        for definition in theorem.definitions:
            self._define(definition.name, definition.expression)
        stated = [each for each in theorem.hypotheses if not self._defines_angle(each)]
        self.hypotheses = [self.claim(each) for each in stated]
        self.nondegenerate = [self.claim(each) for each in theorem.nondegenerate]
        if space.variable_angles:
            space.variable_angles.in_conclusion = True
        self.conclusions = [self.claim(each) for each in theorem.conclusions]
        self.goals = [self.goal(claim, self.hypotheses) for claim in self.conclusions]
        if theorem.converse:
            self.goals += [self.goal(c, self.conclusions, converse=True) for c in self.hypotheses]
        # A goal that asks for nothing, and so only whether there is a figure.
        self.premises = self.goal(Claim(Call("and", ()), TRUE, Scope()), self.hypotheses)
        self._check_angle_parameters()

    def goal(self, claim: Claim, given: list[Claim], *, converse: bool = False) -> Goal:
        given = [*given, *self.nondegenerate]
        scopes = [self.space.scope, *(each.scope for each in (*given, claim))]
        hypotheses = [assumption for scope in scopes for assumption in scope.assumptions]
        hypotheses += [
            (Positive(pinned), Name(self.program.parameters[pinned]))
            for pinned in self.program.pinned
        ]
        hypotheses += [(plain(each.formula), each.expression) for each in given]
        requirements = [
            r for each in self.nondegenerate if (r := self.as_requirement(each.expression))
        ]
        requirements += [requirement for scope in scopes for requirement in scope.requirements]
        goal = Goal(claim, (*differences(self.space, hypotheses), *hypotheses), (), converse)
        if goal.has_equations:
            if not self.space.options.exhaustive:
                raise Widen(replace(self.space.options, exhaustive=True))
            requirements += [gap for scope in scopes for gap in scope.gaps]
        unique: dict[object, Requirement] = {}
        for requirement in requirements:
            unique.setdefault(requirement.key, requirement)
        return replace(goal, requirements=tuple(unique.values()))

    def presupposed(self) -> list[Expression]:
        """What the words of statements take for granted, such as a crossing within a segment."""
        claims = (*self.hypotheses, *self.nondegenerate, *self.conclusions)
        return [statement for claim in claims for statement in claim.scope.presupposed]

    def as_requirement(self, statement: Expression) -> Requirement | None:
        """The statement, if it says that named points differ or that three are not collinear."""
        denied = opposite(statement)
        if not isinstance(denied, Call) or not all(isinstance(a, Name) for a in denied.arguments):
            return None
        points = [self.values.get(spell(argument)) for argument in denied.arguments]
        match denied.function, points:
            case "=", [Point() as a, Point() as b]:
                return distinct(a, b)
            case "collinear", [Point() as a, Point() as b, Point() as c]:
                return not_collinear(a, b, c)
        return None

    def claim(self, expression: Expression) -> Claim:
        with self.space.own_scope() as scope:
            statement = self.evaluate(expression)
        assert isinstance(statement, Statement)
        formula = And((*scope.provided, statement.formula)) if scope.provided else statement.formula
        return Claim(expression, formula, scope)

    def evaluate(self, expression: Expression) -> Value:
        """Within one step the same text means the same object, even if it names either of two."""
        if isinstance(expression, Name):
            if expression.text not in self.values:
                self.values[expression.text] = self._number_named(expression)
            return self.values[expression.text]
        if isinstance(expression, Number):
            return replace(constant(self.space, expression.value), expression=expression)
        if not expression.arguments:
            return self._apply(expression, expression)
        before = len(self.program.bits)
        value = self.space.remember(expression, lambda: self._apply(expression, expression))
        chooses = len(self.program.bits) > before
        if chooses or not self._choices.isdisjoint(expression.arguments):
            self._choices.add(expression)
        return value

    def _apply(self, expression: Call, subject: Expression) -> Value:
        space = self.space
        arguments = [self.evaluate(argument) for argument in expression.arguments]
        entry = find_word(expression.function, [KINDS[type(each)] for each in arguments])
        if entry is None:
            raise InputError(f"{spell(expression)} is not in the vocabulary", expression.position)
        space.subject = subject
        try:
            value: Value = entry.build(space, *arguments)
        except InputError as error:
            position = expression.position if error.position == NOWHERE else error.position
            raise InputError(error.cause, position) from None
        provided = [f for each in arguments if isinstance(each, Quantity) for f in each.provided]
        if isinstance(value, Quantity):
            value = replace(value, provided=(*provided, *value.provided))
        elif isinstance(value, Statement) and provided:
            value = Statement(And((*provided, value.formula)))
        else:
            space.scope.provided += provided
        if isinstance(value, Line | Circle):
            space.curves.append(value)
        if isinstance(value, Line):
            space.scope.lines.append(value)
        return replace(value, expression=subject)

    def _define(self, name: str, expression: Expression) -> None:
        subject = Name(name)
        if isinstance(expression, Call):
            value = self._apply(expression, subject)
        else:
            value = replace(self.evaluate(expression), expression=subject)
        self.values[name] = value
        while self.space.scope.provided:
            self.space.assume(self.space.scope.provided.pop(), subject)
        # Two steps that each ask for "a tangent" need not mean the same one.
        memory = self.space.scope.memory
        self.chosen[name] = {each: cast(Value, memory.pop(each)) for each in self._choices}
        self._choices.clear()
        if isinstance(value, Point):
            self.space.named_points.append(value)
            if isinstance(expression, Call) and expression.function in ("free", "on"):
                self.movable.append(value)

    def _number_named(self, name: Name) -> Quantity:
        node = self.program.parameter(f"the number {name.text}")
        return Quantity(
            node, linear=Combination(terms=((name.text, Fraction(1)),)), expression=name
        )

    def _defines_angle(self, hypothesis: Expression) -> bool:
        """Take `angle(...) = 2*x + 10`, where nothing used x yet, as the meaning of x."""
        if self.theorem.converse or not (
            isinstance(hypothesis, Call) and hypothesis.function == "="
        ):
            return False
        functions = {part.function for part in walk(hypothesis) if isinstance(part, Call)}
        new = [name for name in names_in(hypothesis) if name not in self.values]
        if (
            not new
            or "angle" not in functions
            or functions & {"sin", "cos", "tan", "directed_angle"}
        ):
            return False
        name, (left, right) = new[-1], hypothesis.arguments
        # Without a node, so that it takes no parameter and nothing but a linear use.
        self.values[name] = Quantity(
            None, linear=Combination(terms=((name, Fraction(1)),)), expression=Name(name)
        )
        gap = self.evaluate(call("+", left, call("neg", right)))
        assert isinstance(gap, Quantity)
        terms = dict(in_degrees(gap).terms)
        memory = self.space.scope.memory
        for key in [key for key in memory if isinstance(key, Call) and name in names_in(key)]:
            del memory[key]
        if name not in terms:
            return False
        factor = -1 / terms.pop(name)
        meaning = Combination(in_degrees(gap).constant, tuple(terms.items())) * factor
        self.values[name] = Quantity(None, linear=meaning, expression=Name(name))
        return True

    def _check_angle_parameters(self) -> None:
        """A number and its cosine are not related algebraically, so a name may be only one."""
        formulas = [goal.claim.formula for goal in self.goals]
        for goal in self.goals:
            formulas += [formula for formula, _ in goal.hypotheses]
            formulas += [requirement.formula for requirement in goal.requirements]
        used = support(And(tuple(formulas)))
        for name in self.space.angle_parameters:
            value = self.values[name]
            if isinstance(value, Quantity) and value.node and value.node.support & used:
                raise Unsupported(f"{name} is used both as an angle and as a plain number")


def coordinatize(theorem: Theorem, variant: Variant | None = None) -> Coordinates:
    """The theorem in the most special coordinates that lose no figure."""
    options = Options(variant=variant or Variant())
    while True:
        try:
            return Coordinates(theorem, options)
        except Widen as wider:
            options = wider.options


def is_geometric(theorem: Theorem) -> bool:
    """Whether it is about the real plane, rather than a polynomial statement."""
    statements = (*theorem.hypotheses, *theorem.nondegenerate, *theorem.conclusions)
    return bool(theorem.definitions) or any(
        isinstance(part, Call) and part.function in ("point", "free")
        for statement in statements
        for part in walk(statement)
    )


def asserted(expression: Expression, positive: bool = True) -> Iterator[Call]:
    """The simple statements that occur in it under an even number of negations."""
    if not isinstance(expression, Call):
        return
    if expression.function in ("and", "or", "not"):
        for part in expression.arguments:
            yield from asserted(part, positive != (expression.function == "not"))
    elif expression.function == "!=":
        if not positive:
            yield Call("=", expression.arguments)
    elif positive:
        yield expression


def _meant_to_coincide(theorem: Theorem) -> Iterator[frozenset[Expression]]:
    """The pairs that a hypothesis says are equal, or whose equality a conclusion is about."""
    atoms = [atom for statement in theorem.hypotheses for atom in asserted(statement)]
    atoms = [atom for atom in atoms if atom.function in ("=", "<=", ">=")]
    for statement in theorem.conclusions:
        atoms += [*asserted(statement), *asserted(statement, positive=False)]
    for atom in (atom for atom in atoms if atom.function in COMPARISONS):
        if Number(Fraction(0)) not in atom.arguments:
            yield frozenset(atom.arguments)
            continue
        for side in atom.arguments:
            if isinstance(side, Call) and side.function in ("dist", "ratio"):
                yield frozenset(side.arguments[:2])
