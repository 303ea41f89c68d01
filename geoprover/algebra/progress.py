"""How far the running basis computation has come, for whoever wants to show it."""

from collections.abc import Callable
from contextvars import ContextVar
from typing import NamedTuple


class Progress(NamedTuple):
    degree: int
    polynomials: int
    pairs_left: int


listener: ContextVar[Callable[[Progress], None] | None] = ContextVar("listener", default=None)
