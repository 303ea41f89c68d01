"""Arithmetic at 80 digits, and what counts as zero in it."""

import mpmath

mp = mpmath.MPContext()
mp.dps = 80

ZERO = mp.mpf("1e-45")
# Dividing by less than this would let rounding errors grow towards ZERO.
SMALLEST_DIVISOR = mp.mpf("1e-9")


class Undefined(Exception):
    """The expression has no value in this figure, which then counts for neither side."""


def is_zero(value):
    return abs(value) < ZERO


def is_positive(value):
    return value > ZERO


def nonzero(value):
    if abs(value) < SMALLEST_DIVISOR:
        raise Undefined
    return value


def real_root(value):
    """The square root, exactly 0 near 0, where it would otherwise lose half the digits."""
    if is_zero(value):
        return mp.zero
    if value < 0:
        raise Undefined
    return mp.sqrt(value)
