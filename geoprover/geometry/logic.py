"""Statements about a program's values, with negation pushed down to the atoms.

`Zero` is the only atom that can hold at a figure without holding near it. That is what the proof
needs to know, to tell where a counterexample could hide in a set of lower dimension.
"""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

from geoprover.geometry.program import Node
from geoprover.geometry.syntax import Expression

SignOf = Callable[[Node], int]


@dataclass(frozen=True, eq=False)
class Requirement:
    """A nondegeneracy condition: `parts` are not all zero or, if `positive`, the one part is > 0.

    `key` identifies it however it is spelled, and `implies` holds the keys of those that follow
    from it in every figure.
    """

    parts: tuple[Node, ...]
    statement: Expression
    key: object
    implies: frozenset[object] = frozenset()
    positive: bool = False
    # It excludes what the parameters miss, so in their terms it may seem never to fail.
    is_gap: bool = False

    @property
    def formula(self) -> "Formula":
        if self.positive:
            return Positive(self.parts[0])
        return Or(tuple(NonZero(part) for part in self.parts))


@dataclass(frozen=True, eq=False)
class Turning:
    """Two sums of angles from 0 to 180, each as the directions reached after every summand.

    A summand completes a half turn exactly when it moves the direction between the upper
    half-plane, [0, 180), and the lower one. So signs alone count the half turns.
    """

    left: tuple[tuple[Node, Node], ...]
    right: tuple[tuple[Node, Node], ...]
    offset: int

    def excess(self, sign: SignOf) -> int:
        """How many more half turns the left sum completes than the right one."""
        return self.offset + _half_turns(self.left, sign) - _half_turns(self.right, sign)

    @property
    def nodes(self) -> list[Node]:
        return [node for direction in self.left + self.right for node in direction]


def _half_turns(directions: tuple[tuple[Node, Node], ...], sign: SignOf) -> int:
    count, side = 0, 1
    for x, y in directions:
        previous, side = side, sign(y) or sign(x)
        count += side != previous
    return count


@dataclass(frozen=True, eq=False)
class Zero:
    """`node` is zero and, for sums of angles, both complete the same number of half turns."""

    node: Node
    turning: Turning | None = None


@dataclass(frozen=True, eq=False)
class NonZero:
    """The opposite of `Zero`."""

    node: Node
    turning: Turning | None = None


@dataclass(frozen=True, eq=False)
class Positive:
    """`node` is positive. With `turning`, half turns decide first and `node` breaks a tie."""

    node: Node
    turning: Turning | None = None


@dataclass(frozen=True, eq=False)
class Proviso:
    """A part of a word's meaning that a proof may list as a condition instead of proving it.

    Four points on a line are not concyclic, but nobody expects "A, B, C are not collinear" to be
    proved. It means "the requirement, or else `otherwise`". `holds` is false in the negation.
    """

    requirement: Requirement
    otherwise: "Formula"
    holds: bool = True


@dataclass(frozen=True, eq=False)
class And:
    parts: tuple["Formula", ...]


@dataclass(frozen=True, eq=False)
class Or:
    """`opposite` marks the negation of an inequality, so that negating it gives that back."""

    parts: tuple["Formula", ...]
    opposite: bool = False


Atom = Zero | NonZero | Positive | Proviso
Formula = Atom | And | Or
TRUE = And(())
FALSE = Or(())


def negation(formula: Formula) -> Formula:
    match formula:
        case Zero(node, turning):
            return NonZero(node, turning)
        case NonZero(node, turning):
            return Zero(node, turning)
        case Positive(node, turning):
            mirrored = turning and Turning(turning.right, turning.left, -turning.offset)
            return Or((Positive(-node, mirrored), Zero(node, turning)), opposite=True)
        case Proviso(requirement, otherwise, holds):
            return Proviso(requirement, otherwise, not holds)
        case And(parts):
            return Or(tuple(map(negation, parts)))
        case Or((Positive(), Zero() as equal), opposite=True):
            return Positive(equal.node, equal.turning)
        case Or(parts):
            return And(tuple(map(negation, parts)))


def plain(formula: Formula, listed: Collection[object] = ()) -> Formula:
    """The same without provisos, given that the requirements with the `listed` keys hold."""
    match formula:
        case Proviso(requirement, otherwise, holds):
            meaning = Or((requirement.formula, plain(otherwise, listed)))
            spelled_out = TRUE if requirement.key in listed else meaning
            return spelled_out if holds else negation(spelled_out)
        case And(parts) | Or(parts):
            return replace(formula, parts=tuple(plain(part, listed) for part in parts))
    return formula


def conjuncts(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, And):
        for part in formula.parts:
            yield from conjuncts(part)
    else:
        yield formula


def disjuncts(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, Or):
        for part in formula.parts:
            yield from disjuncts(part)
    else:
        yield formula


def provisos_denied(denial: Formula) -> list[Requirement]:
    """The provisos whose failure alone would make a denial true."""
    parts = disjuncts(denial)
    return [part.requirement for part in parts if isinstance(part, Proviso) and not part.holds]


def atoms(formula: Formula) -> Iterator[Atom]:
    if isinstance(formula, And | Or):
        for part in formula.parts:
            yield from atoms(part)
    else:
        yield formula


def is_open(formula: Formula) -> bool:
    """Whether the formula, where it holds, also holds in all figures nearby.

    Provisos are taken to be listed as conditions, and so never to fail.
    """
    return not any(isinstance(atom, Zero) for atom in atoms(formula))


def nodes_of(formula: Formula) -> Iterator[Node]:
    for atom in atoms(formula):
        if isinstance(atom, Proviso):
            yield from atom.requirement.parts
            yield from nodes_of(atom.otherwise)
        else:
            yield from (atom.node, *(atom.turning.nodes if atom.turning else ()))


def support(formula: Formula) -> int:
    """The parameters and choices that the formula depends on."""
    mask = 0
    for node in nodes_of(formula):
        mask |= node.support
    return mask


def holds(formula: Formula, sign: SignOf) -> bool:
    """The formula's truth in one figure."""
    match formula:
        case And(parts):
            return all(holds(part, sign) for part in parts)
        case Or(parts):
            return any(holds(part, sign) for part in parts)
        case Proviso(requirement, otherwise, expected):
            return (holds(requirement.formula, sign) or holds(otherwise, sign)) == expected
        case Positive(node, turning):
            return ((turning.excess(sign) if turning else 0) or sign(node)) > 0
        case Zero(node, turning) | NonZero(node, turning):
            equal = not sign(node) and not (turning and turning.excess(sign))
            return equal == isinstance(formula, Zero)
