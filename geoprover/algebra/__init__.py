"""Rings, term orders, Gröbner bases and field towers. Knows no geometry.

The names in `__all__` are the public toolbox. They load on first use, which keeps the modules that
a proof needs quick to import.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from geoprover.algebra.functions import LinearSolution, gcd, solve_linear
    from geoprover.algebra.ideal import Division, Ideal
    from geoprover.algebra.orders import Blocks, Weighted
    from geoprover.algebra.polynomial import NotApplicable, Polynomial
    from geoprover.algebra.solutions import Solution, Value
    from geoprover.algebra.trace import TraceStep

__all__ = [
    "Blocks",
    "Division",
    "Ideal",
    "LinearSolution",
    "NotApplicable",
    "Polynomial",
    "Solution",
    "TraceStep",
    "Value",
    "Weighted",
    "gcd",
    "solve_linear",
]

_MODULES = ("orders", "polynomial", "solutions", "trace", "ideal", "functions")

if not TYPE_CHECKING:

    def __getattr__(name):
        for module in _MODULES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return __all__
