"""A bound on work that does not depend on the clock, so results are the same on every machine."""

from dataclasses import dataclass
from math import inf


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
