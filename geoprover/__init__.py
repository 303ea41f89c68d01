"""A prover for plane geometry, by exact algebra.

Each name is imported on first use, so that a program pays only for the parts it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from geoprover.errors import InputError, Position

if TYPE_CHECKING:
    from geoprover.api import (
        Case,
        ConclusionResult,
        Condition,
        Counterexample,
        Result,
        Theorem,
        Value,
        Verdict,
        load,
        loads,
        prove,
    )

__all__ = [
    "Case",
    "ConclusionResult",
    "Condition",
    "Counterexample",
    "InputError",
    "Position",
    "Result",
    "Theorem",
    "Value",
    "Verdict",
    "load",
    "loads",
    "prove",
]

if not TYPE_CHECKING:  # A type checker would let any misspelt name pass.

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'geoprover' has no attribute {name!r}")
        return getattr(import_module("geoprover.api"), name)

    def __dir__() -> list[str]:
        return __all__
