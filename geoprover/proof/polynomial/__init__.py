"""Polynomial statements: theorems with no points, read over the complex numbers."""

from geoprover.proof.polynomial.decision import decide_polynomial

__all__ = ["decide_polynomial"]
