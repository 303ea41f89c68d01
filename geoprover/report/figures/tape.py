"""A construction's arithmetic as a flat list of floating-point steps.

NumPy replays a tape for hundreds of candidate figures at once, and `templates/replay.js` replays
it while a reader drags a point. Neither knows any geometry.

Rounding hides whether a value is zero. So each step also has a twin that is disturbed in its tenth
digit: a value counts as zero if it is no larger than the distance to its twin.
"""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from geoprover.geometry import logic
from geoprover.geometry.figure import pinned_value
from geoprover.geometry.program import Node, Op, replay
from geoprover.geometry.values import Vector

# One number, or an array with one for each candidate.
Numbers = Any
Step = tuple[Any, ...]

_DISTURBANCES = [1 + 1e-10 * math.sin(index * index + 1) for index in range(97)]
_BINARY = {Op.ADD: "+", Op.SUBTRACT: "-", Op.MULTIPLY: "*", Op.DIVIDE: "/"}


def _real_root(rank: Numbers, *coefficients: Numbers) -> Numbers:
    *lower, leading = np.broadcast_arrays(rank, *coefficients)[1:]
    degree = len(lower)
    companion = np.zeros((*leading.shape, degree, degree)) + np.eye(degree, k=-1)
    companion[..., -1] = np.nan_to_num(-np.stack(lower, -1) / leading[..., None], False, 0, 0, 0)
    roots = np.linalg.eigvals(companion)
    real = np.sort(np.where(roots.imag == 0, roots.real, np.nan))
    index = np.asarray(rank % np.maximum(np.isfinite(real).sum(-1), 1), int)
    return np.take_along_axis(real, index[..., None], -1)[..., 0] + 0 * sum(lower) / leading


_OPERATIONS: dict[str, Callable[..., Numbers]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "mod": operator.mod,
    "abs": abs,
    "sqrt": np.sqrt,
    "min": np.minimum,
    "max": np.maximum,
    "atan2": np.arctan2,
    "pow": np.power,
    "root": _real_root,
}


class Term:
    """The result of one step. Arithmetic on terms records further steps."""

    __slots__ = ("index", "tape")

    def __init__(self, tape: "Tape", index: int) -> None:
        self.tape, self.index = tape, index

    def __add__(self, other: "Term | float") -> "Term":
        return self.tape.apply("+", self, other)

    def __sub__(self, other: "Term | float") -> "Term":
        return self.tape.apply("-", self, other)

    def __mul__(self, other: "Term | float") -> "Term":
        return self.tape.apply("*", self, other)

    def __truediv__(self, other: "Term | float") -> "Term":
        return self.tape.apply("/", self, other)

    def __rsub__(self, other: float) -> "Term":
        return self.tape.apply("-", other, self)

    def __abs__(self) -> "Term":
        return self.tape.apply("abs", self)

    @property
    def value(self) -> Numbers:
        """For the tape's present inputs."""
        return self.tape.value(self.index)


@dataclass(frozen=True, slots=True)
class Pair:
    """A point or a vector on a tape."""

    x: Term
    y: Term

    def __add__(self, other: "Pair") -> "Pair":
        return Pair(self.x + other.x, self.y + other.y)

    def __sub__(self, other: "Pair") -> "Pair":
        return Pair(self.x - other.x, self.y - other.y)

    def __mul__(self, factor: Term | float) -> "Pair":
        return Pair(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: Term | float) -> "Pair":
        return Pair(self.x / divisor, self.y / divisor)

    def dot(self, other: "Pair") -> Term:
        return self.x * other.x + self.y * other.y

    @property
    def length(self) -> Term:
        return self.x.tape.apply("sqrt", self.dot(self))

    @property
    def unit(self) -> "Pair":
        return self / self.length

    @property
    def normal(self) -> "Pair":
        return Pair(0 - self.y, self.x)

    @property
    def value(self) -> Numbers:
        """As a complex number."""
        y, x = self.y.value, self.x.value
        return np.complex128(complex(x, y)) if type(x) is type(y) is np.float64 else x + 1j * y


class Tape:
    def __init__(self, bindings: Mapping[Node, Node]) -> None:
        self.steps: list[Step] = []
        self.inputs: dict[int, Numbers] = {}
        # The input that stands for each free parameter, and for each choice of a root.
        self.sources: dict[Node, Term] = {}
        self._bindings = bindings
        self._recorded: dict[Step, Term] = {}
        self._loaded: dict[Node, Term] = {}
        self._values: list[Numbers] = []
        self._twins: list[Numbers] = []

    def input(self, value: float = math.nan) -> Term:
        term = self._record(("input", len(self.steps)))
        self.inputs[term.index] = np.float64(value)
        return term

    def constant(self, value: float) -> Term:
        return self._record(("constant", value))

    def apply(self, operation: str, *operands: Term | float) -> Term:
        step: Step = (operation,)
        for each in operands:
            step += (each.index if isinstance(each, Term) else self.constant(each).index,)
        return self._record(step)

    def fold(self, operation: str, terms: Iterable[Term]) -> Term:
        return reduce(lambda left, right: self.apply(operation, left, right), terms)

    def _record(self, step: Step) -> Term:
        term = self._recorded.get(step)
        if term is None:
            term = self._recorded[step] = Term(self, len(self.steps))
            self.steps.append(step)
        return term

    def load(self, node: Node) -> Term:
        return self._loaded.get(node) or replay(node, self._loaded, self._bindings, self._translate)

    def pair(self, vector: Vector) -> Pair:
        return Pair(self.load(vector.x), self.load(vector.y))

    def source(self, node: Node) -> Term:
        if node not in self.sources:
            self.sources[node] = self.input()
        return self.sources[node]

    def _translate(self, node: Node) -> Term:
        op, arguments = node.op, [self._loaded[argument] for argument in node.arguments]
        if op in _BINARY:
            return self._record((_BINARY[op], arguments[0].index, arguments[1].index))
        if op is Op.UNKNOWN:
            return arguments[0]
        if op is Op.PARAMETER:
            pin = node.program.pinned.get(node)
            return self.constant(float(pinned_value(pin))) if pin else self.source(node)
        if op is Op.CONSTANT or op is Op.COSINE:
            return self.constant(node.shadow.real)
        if op is Op.ABS:
            return abs(arguments[0])
        if op is Op.REAL_ROOT:
            return self.apply("root", self.source(node), *arguments)
        radicand = arguments[0]
        if op is not Op.LENGTH:
            # Where curves touch, rounding may push the radicand below zero.
            radicand = abs(radicand) * self.apply("sign", radicand)
        root = self.apply("sqrt", abs(radicand) if op is Op.LENGTH else radicand)
        if op is Op.EITHER_ROOT:
            return root * (1 - self.apply("mod", self.source(node), 2) * 2)
        return root

    def truth(self, formula: logic.Formula) -> Term:
        """1 where the formula holds, 0 where it fails."""
        match formula:
            case logic.And(parts):
                return self.fold("min", [self.constant(1), *map(self.truth, parts)])
            case logic.Or(parts):
                return self.fold("max", [self.constant(0), *map(self.truth, parts)])
            case logic.Proviso(requirement=requirement, otherwise=otherwise, holds=expected):
                met = self.truth(logic.Or((requirement.formula, otherwise)))
                return met if expected else 1 - met
        sign = self._sign(formula.node)
        if turning := formula.turning:
            excess = self._half_turns(turning.left) - self._half_turns(turning.right)
            sign = self.apply("sign", (excess + turning.offset) * 2 + sign)
        if isinstance(formula, logic.Positive):
            return self.apply("max", sign, 0)
        return abs(sign) if isinstance(formula, logic.NonZero) else 1 - abs(sign)

    def _sign(self, node: Node) -> Term:
        return self.apply("sign", self.load(node))

    def _half_turns(self, directions: tuple[tuple[Node, Node], ...]) -> Term:
        count, side = self.constant(0), self.constant(1)
        for x, y in directions:
            previous, side = side, self.apply("sign", self._sign(y) * 2 + self._sign(x))
            count += abs(side - previous) / 2
        return count

    def assign(self, inputs: Mapping[Term, Numbers]) -> None:
        self.inputs.update((term.index, value) for term, value in inputs.items())
        self._values, self._twins = [], []

    def value(self, index: int) -> Numbers:
        if index >= len(self._values):
            with np.errstate(all="ignore"):
                self._run(self._values, len(self.steps))
        return self._values[index]

    def _run(self, values: list[Numbers], stop: int) -> None:
        """Extend the values, or their twins. Twins are computed only as far as a sign needs."""
        disturbed = values is self._twins
        for index in range(len(values), stop):
            step = self.steps[index]
            name = step[0]
            function = _OPERATIONS.get(name)
            if function is not None:
                if len(step) == 3:
                    value = function(values[step[1]], values[step[2]])
                else:
                    value = function(*[values[operand] for operand in step[1:]])
                if disturbed and name != "mod":
                    value = value * _DISTURBANCES[index % len(_DISTURBANCES)]
            elif name == "input":
                value = self.inputs[index]
            elif name == "constant":
                value = np.float64(step[1])
            elif disturbed:
                value = self._values[index]
            else:
                self._run(self._twins, step[1] + 1)
                value = values[step[1]]
                value = np.sign(value) * (abs(value) > abs(self._twins[step[1]] - value))
            values.append(value)

    def excerpt(self, wanted: set[int]) -> list[Step | int]:
        """The steps, with inputs as they now stand, and 0 for those the wanted ones do not need."""
        needed, kept = set(wanted), list[Step | int]([0]) * (max(wanted) + 1)
        for index in reversed(range(len(kept))):
            if index not in needed:
                continue
            step = self.steps[index]
            if step[0] in ("input", "constant"):
                value = float(self.inputs[index] if step[0] == "input" else step[1])
                kept[index] = (step[0], value if math.isfinite(value) else None)
            else:
                kept[index] = step
                needed.update(step[1:])
        return kept
