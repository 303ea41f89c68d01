"""A search for a figure that passes a list of tests.

When a test fails, only what it depends on is drawn again, and the move is kept unless it breaks
an earlier test. So ten independent conditions cost ten short searches, not one long one.
"""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from flint import fmpq

from geoprover.algebra.budget import Budget
from geoprover.algebra.real_systems import random_rational
from geoprover.geometry.figure import Figure, pinned_value
from geoprover.geometry.logic import Formula, holds, support
from geoprover.geometry.program import Node, Op, Program, Undefined

_MOVES_BEFORE_RESTART = 40
# A multiple of every small number of real roots, so that each is as likely as the others.
_CHOICES = 60


@dataclass(frozen=True)
class Test:
    support: int
    passes: Callable[[Figure], bool]


def likely(formula: Formula) -> Test:
    return Test(support(formula), lambda figure: holds(formula, figure.likely_sign))


def exactly(formula: Formula) -> Test:
    return Test(support(formula), lambda figure: holds(formula, figure.sign))


def first_failure(figure: Figure, tests: Sequence[Test]) -> int:
    """The index of the first test that fails, or the number of tests."""
    for index, test in enumerate(tests):
        try:
            if not test.passes(figure):
                return index
        except Undefined:
            return index
    return len(tests)


def passes(figure: Figure, tests: Sequence[Test]) -> bool:
    return first_failure(figure, tests) == len(tests)


class Sampler:
    def __init__(
        self,
        program: Program,
        bindings: Mapping[Node, Node],
        rng: random.Random,
        budget: Budget | None = None,
    ) -> None:
        self.budget = budget or Budget()
        self.program = program
        self.bindings = bindings
        self.rng = rng

    def sources(self, mask: int) -> list[Node]:
        """The free parameters and choices behind a support, through any bound parameters."""
        bits, previous = self.program.bits, 0
        while mask != previous:
            previous = mask
            for parameter, formula in self.bindings.items():
                mask |= formula.support if mask & bits[parameter] else 0
        fixed = {*self.bindings, *self.program.pinned}
        return [node for node, bit in bits.items() if mask & bit and node not in fixed]

    def redrawn(self, figure: Figure, nodes: Sequence[Node], *, wild: bool = False) -> Figure:
        parameters = {
            node: random_rational(self.rng, positive=node in self.program.positive, wild=wild)
            for node in nodes
            if node.op is Op.PARAMETER
        }
        choices = {node: self.rng.randrange(_CHOICES) for node in nodes if node not in parameters}
        return figure.changed(parameters, choices)

    def fresh(self) -> Figure:
        pins = self.program.pinned.items()
        pinned = {node: fmpq(*float(pinned_value(pin)).as_integer_ratio()) for node, pin in pins}
        return self.redrawn(Figure(self.program, self.bindings, pinned, {}), self.sources(-1))

    def nudged(self, figure: Figure, nodes: Sequence[Node], size: fmpq) -> Figure:
        """The figure with these parameters moved by up to `size`."""
        moved = {
            node: figure.parameters[node] + size * fmpq(self.rng.randint(-(2**20), 2**20), 2**20)
            for node in nodes
            if node.op is Op.PARAMETER
        }
        return figure.changed(moved, {})

    def wander(self, figure: Figure, tests: Sequence[Test], moves: int) -> Figure:
        """A walk among the figures that pass the tests, with shorter steps after each miss."""
        size = fmpq(1, 2)
        for _ in range(moves):
            moved = self.nudged(figure, self.sources(-1), size)
            figure, size = (moved, size * 2) if passes(moved, tests) else (figure, size / 3)
        return figure

    def search(
        self,
        tests: Sequence[Test],
        moves: int,
        start: Figure | None = None,
        fixed: Sequence[Node] = (),
    ) -> Figure | None:
        """A figure that passes all tests, within so many moves, none of a `fixed` parameter."""
        figure = start or self.fresh()
        reached, stalled = first_failure(figure, tests), 0
        for _ in range(moves):
            if reached == len(tests):
                break
            self.budget.spend(1)
            restart = stalled >= _MOVES_BEFORE_RESTART
            movable = [
                n for n in self.sources(-1 if restart else tests[reached].support) if n not in fixed
            ]
            if not movable:
                return None
            if not restart:
                count = self.rng.choice((1, 1, 2, len(movable)))
                movable = self.rng.sample(movable, min(count, len(movable)))
            moved = self.redrawn(figure, movable, wild=stalled > 8 and self.rng.random() < 0.4)
            score = first_failure(moved, tests)
            stalled = 0 if score > reached or restart else stalled + 1
            if score >= reached or restart:
                figure, reached = moved, score
        return figure if reached == len(tests) else None
