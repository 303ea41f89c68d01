"""A construction's arithmetic, recorded once as a graph of operations on real numbers.

The vocabulary computes with `Node`s as if they were numbers. The recording is then replayed in a
field tower for the proof, in ball arithmetic for figures, and as polynomials for the direct
method. Every operation is continuous wherever the construction's requirements hold, and a
division is recorded only where they keep the divisor from zero. The proofs rest on both facts.
"""

import cmath
import math
import operator
import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from fractions import Fraction
from itertools import count
from typing import Any, TypeVar

Value = TypeVar("Value")


class Op(IntEnum):
    CONSTANT = auto()
    COSINE = auto()  # of a rational part of a full turn
    PARAMETER = auto()
    ADD = auto()
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    ABS = auto()
    LENGTH = auto()  # the square root of a sum of squares
    SQRT = auto()
    EITHER_ROOT = auto()  # a square root, whose sign each figure chooses
    REAL_ROOT = auto()  # a root of the polynomial with these coefficients; each figure chooses
    UNKNOWN = auto()  # its argument; the polynomial form gives it a variable of its own


_ROOTS = (Op.LENGTH, Op.SQRT, Op.EITHER_ROOT, Op.REAL_ROOT)


class Undefined(ArithmeticError):
    """A division by zero, or a root that is not real."""


class Unsupported(Exception):
    """The statement is beyond the method. The message is the reason for `undecided`."""


@dataclass(frozen=True)
class Pin:
    """In every figure, (low + high·s)/(1 + s) is the tangent of so many `turns`.

    A proof lets the parameter s be any positive number, and so covers that value too.
    """

    turns: Fraction
    low: Fraction
    high: Fraction


class Node:
    """One operation.

    `support` has a bit for each parameter and choice that the value depends on. `shadow` is the
    value at one random complex point: it suggests identities, which exact arithmetic then checks.
    A `rational` value was reached without taking a root.
    """

    __slots__ = ("arguments", "index", "number", "op", "program", "rational", "shadow", "support")

    def __init__(
        self,
        program: "Program",
        op: Op,
        arguments: tuple["Node", ...],
        shadow: complex,
        number: Fraction | None = None,
    ) -> None:
        self.program = program
        self.index = next(program.indices)
        self.op = op
        self.arguments = arguments
        self.shadow = shadow
        self.number = number
        self.support = 0
        self.rational = op not in _ROOTS
        for argument in arguments:
            self.support |= argument.support
            self.rational &= argument.rational

    @property
    def constant(self) -> Fraction | None:
        return self.number if self.op is Op.CONSTANT else None

    def __add__(self, other: "Operand") -> "Node":
        return self.program.binary(Op.ADD, self, other)

    def __sub__(self, other: "Operand") -> "Node":
        return self.program.binary(Op.SUBTRACT, self, other)

    def __mul__(self, other: "Operand") -> "Node":
        return self.program.binary(Op.MULTIPLY, self, other)

    def __truediv__(self, other: "Operand") -> "Node":
        return self.program.binary(Op.DIVIDE, self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: int | Fraction) -> "Node":
        return self.program.constant(other) - self

    def __neg__(self) -> "Node":
        return self.program.zero - self

    def __abs__(self) -> "Node":
        if self.constant is not None:
            return self.program.constant(abs(self.constant))
        return self.program.unary(Op.ABS, self)

    def __pow__(self, exponent: int) -> "Node":
        if exponent == 0:
            return self.program.one
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half


Operand = Node | int | Fraction


_SHADOWS: dict[Op, Callable[[complex, complex], complex]] = {
    Op.ADD: operator.add,
    Op.SUBTRACT: operator.sub,
    Op.MULTIPLY: operator.mul,
    Op.DIVIDE: lambda a, b: a / b if b else complex("nan"),
}


class Program:
    """Makes nodes. Equal operations on equal arguments give the same node."""

    def __init__(self) -> None:
        self._nodes: dict[object, Node] = {}
        self._random = random.Random(1)
        self.indices = count()
        self.parameters: dict[Node, str] = {}
        self.positive: set[Node] = set()
        self.pinned: dict[Node, Pin] = {}
        self.bits: dict[Node, int] = {}
        self.turn_divisions = 1
        self.constant_bits = 0
        self.zero = self.constant(0)
        self.one = self.constant(1)

    def constant(self, number: int | Fraction) -> Node:
        node = self._nodes.get(number)
        if node is None:
            self.constant_bits = max(
                self.constant_bits, *(n.bit_length() for n in number.as_integer_ratio())
            )
            shadow = complex(number) if -1e300 < number < 1e300 else complex("nan")
            node = self._nodes[number] = Node(self, Op.CONSTANT, (), shadow, Fraction(number))
        return node

    def cosine(self, turns: Fraction) -> Node:
        turns = min(turns % 1, -turns % 1)
        shadow = math.cos(2 * math.pi * turns)
        if turns.denominator in (1, 2, 3, 4, 6):
            return self.constant(Fraction(round(2 * shadow), 2))
        self.turn_divisions = math.lcm(self.turn_divisions, turns.denominator)
        return self._nodes.setdefault((Op.COSINE, turns), Node(self, Op.COSINE, (), shadow, turns))

    def parameter(self, meaning: str, *, positive: bool = False) -> Node:
        node = self._independent(Op.PARAMETER, (), self._random.uniform(0.3, 1.7))
        self.parameters[node] = meaning
        if positive:
            self.positive.add(node)
        return node

    def either_root(self, radicand: Node) -> Node:
        shadow = cmath.sqrt(radicand.shadow) * self._random.choice((1, -1))
        return self._independent(Op.EITHER_ROOT, (radicand,), shadow)

    def real_root(self, coefficients: Sequence[Node]) -> Node:
        """Any real root of the polynomial with these coefficients, the constant one first."""
        return self._independent(Op.REAL_ROOT, tuple(coefficients), complex("nan"))

    def unknown(self, formula: Node) -> Node:
        return Node(self, Op.UNKNOWN, (formula,), formula.shadow)

    def fresh(self, op: Op, *arguments: Node) -> Node:
        """A node that is neither shared nor simplified, so that a certificate can name it."""
        return Node(self, op, arguments, complex("nan"))

    def _independent(self, op: Op, arguments: tuple[Node, ...], shadow: complex) -> Node:
        node = Node(self, op, arguments, shadow)
        self.bits[node] = 1 << len(self.bits)
        node.support |= self.bits[node]
        return node

    def unary(self, op: Op, argument: Node) -> Node:
        if argument is self.zero or argument is self.one:
            return argument
        shadow = argument.shadow
        shadow = cmath.sqrt(shadow * shadow if op is Op.ABS else shadow)
        return self._nodes.setdefault((op, argument), Node(self, op, (argument,), shadow))

    def binary(self, op: Op, left: Node, other: Operand) -> Node:
        right = other if isinstance(other, Node) else self.constant(other)
        node = self._nodes.get((op, left, right))
        if node is None:
            node = self._simplified(op, left, right)
            if node is None:
                node = Node(self, op, (left, right), _SHADOWS[op](left.shadow, right.shadow))
            self._nodes[op, left, right] = node
            if op is Op.ADD or op is Op.MULTIPLY:
                self._nodes[op, right, left] = node
        return node

    def _simplified(self, op: Op, left: Node, right: Node) -> Node | None:
        zero, one = self.zero, self.one
        a, b = left.constant, right.constant
        if op is Op.DIVIDE:
            if a is not None and b:
                return self.constant(a / b)
            return left if right is one else None
        if a is not None and b is not None:
            return self.constant(a + b if op is Op.ADD else a - b if op is Op.SUBTRACT else a * b)
        if op is Op.MULTIPLY:
            if left is zero or right is zero:
                return zero
            return right if left is one else left if right is one else None
        if op is Op.SUBTRACT and left is right:
            return zero
        return left if right is zero else right if left is zero and op is Op.ADD else None


_NO_OPERATIONS: Mapping[Op, Any] = {}


def ancestors(nodes: Iterable[Node]) -> set[Node]:
    """The nodes, and all that they are computed from."""
    found, pending = set(), list(nodes)
    while pending:
        if (node := pending.pop()) not in found:
            found.add(node)
            pending += node.arguments
    return found


def replay(
    node: Node,
    values: dict[Node, Value],
    bindings: Mapping[Node, Node],
    compute: Callable[[Node], Value],
    operations: Mapping[Op, Callable[[Value, Value], Value]] = _NO_OPERATIONS,
) -> Value:
    """Fill `values` up to `node`, without recursion. A bound parameter takes its formula's.

    `operations` are shortcuts past `compute`: sampling spends most of its time in this loop.
    """
    pending = [node]
    while pending:
        current = pending.pop()
        if current in values:
            continue
        if operation := operations.get(current.op):
            left, right = current.arguments
            if left not in values:
                pending += (current, right, left)
            elif right not in values:
                pending += (current, right)
            else:
                values[current] = operation(values[left], values[right])
            continue
        formula = bindings.get(current)
        needed = current.arguments if formula is None else (formula,)
        if missing := [argument for argument in needed if argument not in values]:
            pending += (current, *missing)
        else:
            values[current] = compute(current) if formula is None else values[formula]
    return values[node]
