"""A bound on work that does not depend on the clock, so results are the same on every machine."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from typing import TypeVar

Plan = TypeVar("Plan")
Answer = TypeVar("Answer")

_FIRST_ROUND = 300_000


class OutOfBudget(Exception):
    """A computation needed more work than it was allowed."""


@dataclass
class Budget:
    """The work still allowed, counted roughly in products of two terms."""

    remaining: float = inf

    def spend(self, work: int) -> None:
        self.remaining -= work
        if self.remaining < 0:
            raise OutOfBudget


def race(plans: Sequence[Plan], attempt: Callable[[Plan, Budget], Answer]) -> Answer:
    """The answer of the first plan to finish, when all are tried in turn on growing budgets.

    The total work is within a constant factor of what the best plan needs.
    """
    allowance = _FIRST_ROUND
    while True:
        for plan in plans:
            with suppress(OutOfBudget):
                return attempt(plan, Budget(allowance))
        allowance *= 4
