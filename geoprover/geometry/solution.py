"""A construction solved exactly, in a field tower, for all figures of one case at once.

An absolute value |f| is s·f, where s² = 1 joins the tower. A case is split only when an operation
cannot go on with s undecided, so signs that are independent or irrelevant cost nothing.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from copy import copy
from typing import Self, TypeVar

from geoprover.algebra.real_signs import MINUS, PLUS, Sign, Signs
from geoprover.algebra.square_roots import RadicalTower
from geoprover.algebra.tower import Element, ZeroDivisor, set_bits
from geoprover.geometry.program import Node, Op, Program, Undefined, Unsupported, replay

Answer = TypeVar("Answer")

MAX_TURN_DIVISIONS = 7200
# Splitting before a division keeps the polynomials small, but doubles the cases.
_MAX_SPLITS_FOR_DIVISION = 5


class Split(Exception):
    """The answer depends on this sign."""

    def __init__(self, sign: Sign) -> None:
        self.sign = sign


class ExactReplay:
    """The operations that need no decision about a sign, in a tower."""

    def __init__(
        self, program: Program, bindings: Mapping[Node, Node], parameters: list[Node]
    ) -> None:
        if program.turn_divisions > MAX_TURN_DIVISIONS:
            raise Unsupported(
                f"constant angles need more than {MAX_TURN_DIVISIONS} parts of a turn"
            )
        self.program = program
        self.bindings = bindings
        self.tower = RadicalTower(len(parameters), program.turn_divisions)
        self.parameters = parameters
        self.values: dict[Node, Element] = {}
        # The node that brought in each generator, with the node's value over the generator.
        self.origins: dict[int, tuple[Node, Element]] = {}

    @property
    def positive_generators(self) -> int:
        """The generators that stand for a size. Any other is its node over its factor."""
        return 0

    def covers_constants(self) -> bool:
        return self.tower.divisions == self.program.turn_divisions

    def value(self, node: Node) -> Element:
        if node not in self.values:
            replay(node, self.values, self.bindings, self._compute)
        return self._known(node)

    def _known(self, node: Node) -> Element:
        return self.values[node]

    def _compute(self, node: Node) -> Element:
        op, tower = node.op, self.tower
        arguments = [self._known(argument) for argument in node.arguments]
        if op is Op.MULTIPLY:
            return tower.multiply(*arguments)
        if op is Op.ADD:
            return tower.add(*arguments)
        if op is Op.SUBTRACT:
            return tower.subtract(*arguments)
        if op is Op.UNKNOWN:
            return arguments[0]
        if op is Op.DIVIDE:
            if arguments[1].is_zero():
                raise Undefined(node)
            return self._divide(*arguments)
        if node.number is not None:
            return tower.constant(node.number) if op is Op.CONSTANT else tower.cosine(node.number)
        if op is Op.PARAMETER:
            return self._parameter(node)
        if op is Op.REAL_ROOT:
            return self._real_root(node, arguments)
        return arguments[0] if arguments[0].is_zero() else self._signed(node, arguments[0])

    def _note_root(self, index: int, node: Node, factor: Element) -> None:
        self.origins[index] = node, factor

    def _divide(self, a: Element, b: Element) -> Element:
        return self.tower.divide(a, b)

    def _parameter(self, node: Node) -> Element:
        raise NotImplementedError

    def _signed(self, node: Node, argument: Element) -> Element:
        """An absolute value or a square root."""
        raise NotImplementedError

    def _real_root(self, node: Node, coefficients: list[Element]) -> Element:
        """The root times a common denominator has a monic relation with whole coefficients."""
        tower = self.tower
        if coefficients[-1].is_zero():
            raise Undefined
        monic = [tower.divide(each, coefficients[-1]) for each in coefficients[:-1]]
        scale = tower.ring.constant(1)
        for each in monic:
            scale *= each.den / each.den.gcd(scale)
        index = tower.adjoin(
            [tower.multiply(c, tower.whole(scale ** (len(monic) - i))) for i, c in enumerate(monic)]
        )
        self._note_root(index, node, tower.inverse(tower.whole(scale)))
        return tower.multiply(self.origins[index][1], tower.generator(index))


class Solution(ExactReplay):
    def __init__(self, program: Program, bindings: Mapping[Node, Node]) -> None:
        super().__init__(program, bindings, [p for p in program.parameters if p not in bindings])
        self.signs = Signs(self.tower, set())
        self._note_positive_parameters()
        self.splits = 0
        # Whether to split at each absolute value, which keeps every polynomial as small as can be.
        self.eager = False
        # For each free choice: the node that is ± an element, and that element.
        self.choices: dict[int, tuple[Node, Element]] = {}
        self._generator_of_piece: dict[int, int] = {}
        self._sign_generators = 0
        self._decided_generators = 0
        self._node_signs: dict[Node, Sign | None] = {}
        # An equation that was solved may factor over roots that were not known then.
        self._may_be_no_field = False

    @property
    def positive_generators(self) -> int:
        return self.signs.positive_generators

    def _note_positive_parameters(self) -> None:
        positive = (i for i, node in enumerate(self.parameters) if node in self.program.positive)
        self.signs.positive_parameters = set(positive)

    def fork(self) -> Self:
        twin = copy(self)
        twin.tower = self.tower.fork()
        twin.signs = self.signs.fork(twin.tower)
        twin.parameters = list(self.parameters)
        for name in ("values", "origins", "choices", "_generator_of_piece", "_node_signs"):
            setattr(twin, name, dict(getattr(self, name)))
        return twin

    def assume(self, sign: Sign) -> bool:
        """Narrow the case to where the sign is plus. False if there is no such place."""
        with_generator = sum(1 << piece for piece in self._generator_of_piece)
        possible = self.signs.assume_plus(sign, keep=with_generator)
        for piece, generator in self._generator_of_piece.items():
            if piece in self.signs.eliminated:
                self._decided_generators |= 1 << generator
        return possible

    def cases(self, ask: Callable[["Solution"], Answer]) -> Iterator[tuple["Solution", Answer]]:
        """Ask in as few cases as the question needs. Cases with no figure at all are left out."""
        pending = [self]
        while pending:
            case = pending.pop()
            try:
                answer = ask(case)
            except Split as split:
                for side in (MINUS, PLUS):
                    twin = case.fork()
                    twin.splits += 1
                    twin.assume(split.sign ^ side)
                    pending.append(twin)
            except Undefined:
                continue
            else:
                yield case, answer

    def always_zero(self, node: Node) -> bool:
        try:
            return all(zero for _, zero in self.cases(lambda case: case.is_zero(node)))
        except ZeroDivisor:
            return False

    def is_zero(self, node: Node) -> bool:
        """Whether the node is zero throughout the case, rather than almost nowhere in it."""
        value = self.value(node)
        if self._may_be_no_field and value.mask:
            self.tower.check_regular(self.without_signs(value)[1])
        if not value.mask & self._sign_generators:
            return value.is_zero()
        # It is zero for exactly those signs that make each other monomial's coefficient zero.
        groups: dict[tuple[int, ...], list[Sign]] = {}
        for monomial in self.tower.current(value).num.monoms():
            exponents = list(map(int, monomial))
            sign = PLUS
            for piece, generator in self._generator_of_piece.items():
                variable = self.tower.variable(generator)
                sign |= exponents[variable] << piece
                exponents[variable] = 0
            groups.setdefault(tuple(exponents), []).append(sign)
        smallest = min(groups.values(), key=len)
        if len(smallest) == 1:
            return False
        raise Split(smallest[0] ^ smallest[1])

    def symbolic_sign(self, node: Node) -> Sign | None:
        """The node's sign in terms of the pieces, or None if it is zero."""
        if node not in self._node_signs:
            self._node_signs[node] = self._find_sign(node)
        return self._node_signs[node]

    def _find_sign(self, node: Node) -> Sign | None:
        if node.op is Op.MULTIPLY:
            # Two factors are far cheaper to analyse than their product.
            left, right = map(self.symbolic_sign, node.arguments)
            return None if left is None or right is None else left ^ right
        if node.op is Op.SUBTRACT and node.arguments[0] is self.program.zero:
            opposite = self.symbolic_sign(node.arguments[1])
            return None if opposite is None else opposite ^ MINUS
        if node.op in (Op.ABS, Op.LENGTH, Op.SQRT):
            return None if self.is_zero(node.arguments[0]) else PLUS
        value = self.value(node)
        if value.is_zero():
            return None
        sign, rest = self.without_signs(value)
        if self._may_be_no_field:
            self.tower.check_regular(rest)
        return sign ^ self.signs.of(rest)

    def sign(self, node: Node) -> int:
        """−1, 0 or 1."""
        symbolic = self.symbolic_sign(node)
        if symbolic is None:
            return 0
        reduced = self.signs.reduce(symbolic)
        if reduced not in (PLUS, MINUS):
            raise Split(symbolic)
        return 1 if reduced == PLUS else -1

    def without_signs(self, element: Element) -> tuple[Sign, Element]:
        """The element as a sign times an element free of signs. Splits where it is not one."""
        sign, tower = PLUS, self.tower
        other: Sign | None = None
        for piece, generator in self._generator_of_piece.items():
            if element.mask >> generator & 1:
                even, odd = tower.in_powers_of(element, generator)
                if even.is_zero():
                    element, sign = odd, sign ^ 1 << piece
                elif other is None:
                    other = 1 << piece ^ self._some_sign(even) ^ self._some_sign(odd)
        if other is not None:
            raise Split(other)
        return sign, element

    def support_of(self, sign: Sign) -> int:
        """The program's parameters and choices that a sign depends on."""
        mask = 0
        for piece in set_bits(sign & ~MINUS):
            element = self.signs.pieces[piece]
            if element is None:
                mask |= self.choices[piece][0].support
                continue
            for index in set_bits(self.tower.parameters_in(element)):
                mask |= self.parameters[index].support
            for index in set_bits(element.mask & ~self.tower.constants):
                mask |= self.origins[index][0].support
        return mask

    def constrained_parameters(self) -> list[Node]:
        """Those that an assumed sign, or the existence of a root, depends on."""
        mask = 0
        for sign in self.signs.assumed:
            mask |= self.support_of(sign)
        for node, _ in self.origins.values():
            mask |= 0 if node.op is Op.LENGTH else node.support
        return [p for p in self.parameters if p.support & mask and p not in self.program.pinned]

    def _some_sign(self, element: Element) -> Sign:
        """The product of signs in the element's first term."""
        monomial, variable = element.num.monomial(0), self.tower.variable
        found = self._generator_of_piece.items()
        return sum(1 << piece for piece, generator in found if monomial[variable(generator)])

    def _as_element(self, sign: Sign) -> Element:
        tower, sign = self.tower, self.signs.reduce(sign)
        element = tower.constant(-1 if sign & MINUS else 1)
        for piece in set_bits(sign & ~MINUS):
            if piece not in self._generator_of_piece:
                self._adjoin_sign(piece)
            element = tower.multiply(element, tower.generator(self._generator_of_piece[piece]))
        return element

    def _adjoin_sign(self, piece: int) -> None:
        index = self.tower.adjoin([self.tower.constant(-1), self.tower.constant(0)])
        self._generator_of_piece[piece] = index
        self._sign_generators |= 1 << index

    def _known(self, node: Node) -> Element:
        value, tower = self.values[node], self.tower
        if value.mask & self._decided_generators:
            for piece, generator in list(self._generator_of_piece.items()):
                if (value.mask & self._decided_generators) >> generator & 1:
                    even, odd = tower.in_powers_of(value, generator)
                    value = tower.add(even, tower.multiply(odd, self._as_element(1 << piece)))
            self.values[node] = value
        return value

    def _divide(self, a: Element, b: Element) -> Element:
        if not b.mask & self._sign_generators:
            return self.tower.divide(a, b)
        try:
            sign, rest = self.without_signs(b)
        except Split:
            if self.splits >= _MAX_SPLITS_FOR_DIVISION:
                with suppress(ZeroDivisor):
                    return self.tower.divide(a, b)
            raise
        return self.tower.multiply(self.tower.divide(a, rest), self._as_element(sign))

    def _parameter(self, node: Node) -> Element:
        if node not in self.parameters:
            self.parameters.append(node)
            self._note_positive_parameters()
        return self.tower.parameter(self.parameters.index(node))

    def _real_root(self, node: Node, coefficients: list[Element]) -> Element:
        for coefficient in coefficients:
            self._decide_signs_in(coefficient)
        self._may_be_no_field = True
        return super()._real_root(node, coefficients)

    def _decide_signs_in(self, element: Element) -> None:
        if element.mask & self._sign_generators:
            raise Split(self.without_signs(element)[0])

    def _signed(self, node: Node, argument: Element) -> Element:
        tower = self.tower
        if node.op is Op.ABS:
            return self._absolute(argument)
        self._decide_signs_in(argument)
        if all(each.op is Op.LENGTH for each in (node, *(n for n, _ in self.origins.values()))):
            # Everything so far is real for all parameters, so this is a true sum of squares.
            self._note_sum_of_squares(node, argument)
        factor, index = tower.root(argument)
        if index is not None:
            self._note_root(index, node, factor)
            factor = tower.multiply(factor, tower.generator(index))
            if node.op is Op.EITHER_ROOT:
                return factor
            self.signs.positive_generators |= 1 << index
        if node.op is not Op.EITHER_ROOT:
            return self._absolute(factor)
        choice = self.signs.new_piece(None)
        self.choices[choice.bit_length() - 1] = node, factor
        return tower.multiply(factor, self._as_element(choice))

    def _note_sum_of_squares(self, node: Node, argument: Element) -> None:
        self.signs.note_never_negative(argument)

    def _absolute(self, element: Element) -> Element:
        rest = self.without_signs(element)[1]
        sign = self.signs.of(rest)
        if self.eager and self.signs.reduce(sign) not in (PLUS, MINUS):
            raise Split(sign)
        return self.tower.multiply(rest, self._as_element(sign))
