"""One figure: rational parameters and a choice of each root, with every sign decided exactly.

Ball arithmetic encloses each value rigorously, which proves every sign but zero. Where a ball
holds zero, the value is computed in a tower of algebraic numbers.
"""

from collections.abc import Mapping
from operator import add, mul, sub

from flint import arb, ctx, fmpq

from geoprover.algebra.real_points import (
    Branch,
    RealPoints,
    Unsure,
    isolate_real_roots,
    strict_sign,
)
from geoprover.algebra.real_signs import MINUS, Sign
from geoprover.algebra.tower import Element, set_bits
from geoprover.geometry.program import Node, Op, Pin, Program, Undefined, replay
from geoprover.geometry.solution import ExactReplay, Solution
from geoprover.geometry.values import Vector

_ARITHMETIC = {Op.ADD: add, Op.SUBTRACT: sub, Op.MULTIPLY: mul}
_PRECISION = 256
_MAX_PRECISION = 1 << 12


class Figure:
    """`choices` picks each root: 0 or 1 for plus or minus, or a real root's rank."""

    def __init__(
        self,
        program: Program,
        bindings: Mapping[Node, Node],
        parameters: Mapping[Node, fmpq],
        choices: Mapping[Node, int],
        precision: int = _PRECISION,
    ) -> None:
        self.program = program
        self.bindings = bindings
        self.parameters = parameters
        self.choices = choices
        self.precision = precision
        self._balls: dict[Node, arb] = {}
        # Radicands that were taken to be zero, because their balls hold it.
        self._doubtful: list[Node] = []
        self._numbers: NearFigure | None = None

    def changed(self, parameters: Mapping[Node, fmpq], choices: Mapping[Node, int]) -> "Figure":
        twin = Figure(
            self.program,
            self.bindings,
            {**self.parameters, **parameters},
            {**self.choices, **choices},
        )
        moved = sum(self.program.bits[node] for node in (*parameters, *choices))
        for node in self.bindings:
            moved |= self.program.bits[node]
        if not self._doubtful:
            twin._balls = {n: ball for n, ball in self._balls.items() if not n.support & moved}
        return twin

    def ball(self, node: Node) -> arb:
        """Raises `Undefined` where the figure does not exist, or may not."""
        balls = self._balls
        if node not in balls:
            with ctx.workprec(self.precision):
                replay(node, balls, self.bindings, self._compute, _ARITHMETIC)
        return balls[node]

    def position(self, at: Vector) -> tuple[float, float]:
        return float(self.ball(at.x)), float(self.ball(at.y))

    def likely_sign(self, node: Node) -> int:
        """Right unless it says zero. Good for searching, and never for a verdict."""
        ball = self.ball(node)
        return 1 if ball > 0 else -1 if ball < 0 else 0

    def sign(self, node: Node) -> int:
        """The exact sign."""
        sign = self.likely_sign(node)
        while self._doubtful:
            if self.sign(self._doubtful.pop()) < 0:
                raise Undefined
        return sign if sign or self.ball(node).is_zero() else self.numbers.sign(node)

    def nonzero_sign(self, node: Node) -> int:
        return self.likely_sign(node) or self.sharper().nonzero_sign(node)

    def sharper(self) -> "Figure":
        if self.precision >= _MAX_PRECISION + 4 * self.program.constant_bits:
            raise Undefined
        return Figure(
            self.program, self.bindings, self.parameters, self.choices, self.precision * 4
        )

    @property
    def numbers(self) -> "NearFigure":
        if self._numbers is None or not self._numbers.covers_constants():
            self._numbers = NearFigure(self, [])
        return self._numbers

    def _compute(self, node: Node) -> arb:
        op, balls = node.op, self._balls
        if op is Op.PARAMETER:
            pin = self.program.pinned.get(node)
            return arb(self.parameters[node]) if pin is None else pinned_value(pin)
        if node.number is not None:
            number = fmpq(node.number.numerator, node.number.denominator)
            return arb(number) if op is Op.CONSTANT else arb.cos_pi_fmpq(2 * number)
        first = balls[node.arguments[0]]
        if op is Op.UNKNOWN:
            return first
        if op is Op.DIVIDE:
            if balls[node.arguments[1]].contains(0):
                raise Undefined
            return first / balls[node.arguments[1]]
        if op is Op.ABS:
            return abs(first)
        if op is Op.REAL_ROOT:
            return self._real_root(node)
        if first < 0:
            raise Undefined
        if not first > 0 and op is not Op.LENGTH:
            self._doubtful.append(node.arguments[0])
        root = first.nonnegative_part().sqrt()
        return -root if self.choices.get(node, 0) % 2 else root

    def _real_root(self, node: Node) -> arb:
        roots = self.roots(node)
        if not roots:
            raise Undefined
        return roots[self.choices.get(node, 0) % len(roots)]

    def roots(self, node: Node) -> list[arb]:
        """All that a node for a real root could be, in increasing order."""
        try:
            with ctx.workprec(self.precision):
                return isolate_real_roots([self.ball(argument) for argument in node.arguments])
        except Unsure as error:
            raise Undefined from error

    def element_ball(self, solved: ExactReplay, element: Element) -> arb:
        """The value here of an element of a tower in which this figure's program was replayed."""
        tower = solved.tower
        points = RealPoints(tower, solved.positive_generators)
        parameters = {
            index: self.ball(node) if node in self.program.pinned else self.parameters[node]
            for index, node in enumerate(solved.parameters)
        }
        branch: Branch = {}
        with ctx.workprec(self.precision):
            for index in set_bits(element.mask):
                if index not in solved.origins:
                    branch[index] = points.constant_generator()
                    continue
                node, factor = solved.origins[index]
                value = self.ball(node) / points.value(factor, parameters, {})
                branch[index] = abs(value) if solved.positive_generators >> index & 1 else value
            return points.value(element, parameters, branch)

    def has_plus(self, case: Solution, sign: Sign) -> bool:
        """Whether a sign of the case is plus here. False on a boundary, where it has none."""
        product = arb(-1 if sign & MINUS else 1)
        for piece in set_bits(sign & ~MINUS):
            element = case.signs.pieces[piece]
            if element is None:
                node, element = case.choices[piece]
                product *= self.likely_sign(node)
            product *= self.element_ball(case, element)
        return product > 0


def pinned_value(pin: Pin) -> arb:
    low, high, turns = (fmpq(*n.as_integer_ratio()) for n in (pin.low, pin.high, pin.turns))
    with ctx.workprec(max(ctx.prec, _PRECISION)):
        tangent = arb(2 * turns).tan_pi()
        return (tangent - low) / (high - tangent)


class NearFigure(ExactReplay):
    """Exact values in all figures near one, as the `free` parameters vary.

    The figure decides every sign, so there are no cases. With no free parameter the values are
    the figure's own, as algebraic numbers. Pinned parameters always stay symbols.
    """

    def __init__(self, figure: Figure, free: list[Node]) -> None:
        pinned = [node for node in figure.program.pinned if node not in free]
        super().__init__(figure.program, figure.bindings, [*free, *pinned])
        self._figure = figure

    def sign(self, node: Node) -> int:
        """Raises `Undefined` where it is zero in the figure, but not all around it."""
        sign = self._figure.likely_sign(node)
        if sign or self.value(node).is_zero():
            return sign
        return self._nonzero_sign(node)

    def _nonzero_sign(self, node: Node) -> int:
        if self.parameters and not self._figure.likely_sign(node):
            raise Undefined
        return self._figure.nonzero_sign(node)

    def _parameter(self, node: Node) -> Element:
        if node in self.parameters:
            return self.tower.parameter(self.parameters.index(node))
        value = self._figure.parameters[node]
        return self.tower.divide(self.tower.constant(value.p), self.tower.constant(value.q))

    def _signed(self, node: Node, argument: Element) -> Element:
        sign = self._nonzero_sign(node.arguments[0])
        if node.op is Op.ABS:
            return argument if sign > 0 else -argument
        if sign < 0:
            raise Undefined
        factor, index = self.tower.root(argument)
        figure = self._figure
        while (ball := figure.element_ball(self, factor)).contains(0):
            if self.parameters:
                raise Undefined
            figure = figure.sharper()
        # A new generator is positive.
        factor = factor if strict_sign(ball) == figure.nonzero_sign(node) else -factor
        if index is None:
            return factor
        self._note_root(index, node, factor)
        return self.tower.multiply(factor, self.tower.generator(index))
