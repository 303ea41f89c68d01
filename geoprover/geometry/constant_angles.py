"""Constant angles as variables that stay close to their values.

The cosine of 37° has degree 48, yet most statements about 37° and 58° hold for all angles near
them, once the 85° in the conclusion is read as 180° − 37° − 58°. Each reading is true of the
constants themselves, so what is proved under it holds for them. It may only fail to be provable.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, product

from flint import arb, ctx, fmpq

from geoprover.geometry.program import Pin, Program, Unsupported
from geoprover.geometry.values import Vector

# The cosines of multiples of this have degree at most 4.
SIMPLE_DEGREES = 15
_INTERVALS = 2**16
_COEFFICIENTS = tuple(map(Fraction, ("1", "-1", "2", "-2", "1/2", "-1/2")))
_MAX_TERMS = 3
_MAX_VARIABLES = 6

# Which constant, in order of appearance, takes which of its readings instead of its first.
Variation = tuple[int, int]
FIRST_READINGS: Variation = (0, 0)


@dataclass(frozen=True)
class Reading:
    """offset + Σ coefficient · angle, over angles that are variables."""

    offset: Fraction
    terms: tuple[tuple[Fraction, Fraction], ...] = ()


class NeedsHalves(Exception):
    """A reading takes half of a variable angle."""


class VariableAngles:
    def __init__(self, program: Program, variation: Variation, halves: bool) -> None:
        self.program, self.variation, self.halves = program, variation, halves
        self.in_conclusion = False
        # How many readings each constant has.
        self.counts: list[int] = []
        self._readings: dict[Fraction, Reading] = {}
        self._steps: dict[Fraction, Vector] = {}

    def turn(self, degrees: Fraction) -> tuple[Fraction, list[Vector]]:
        """A simple angle, and unit vectors that turn it on to the given one."""
        if degrees not in self._readings:
            readings = self._possible_readings(degrees)
            index, choice = self.variation
            choice = choice if index == len(self.counts) and choice < len(readings) else 0
            self.counts.append(len(readings))
            self._readings[degrees] = readings[choice]
        reading, factors = self._readings[degrees], []
        for angle, coefficient in reading.terms:
            if coefficient.denominator > 1 and not self.halves:
                raise NeedsHalves
            step = self._step(angle)
            count = abs(int(coefficient * (2 if self.halves else 1)))
            factors += [step if coefficient > 0 else step.conjugate] * count
        return reading.offset, factors

    def _possible_readings(self, degrees: Fraction) -> list[Reading]:
        sums = self._sums(degrees)
        if degrees % SIMPLE_DEGREES == 0:
            return [Reading(degrees), *(each for each in sums if self.in_conclusion)]
        quarter = round(degrees / 90) * Fraction(90)
        small = abs(degrees - quarter)
        own = Reading(quarter, ((small, (degrees - quarter) / small),))
        if small in self._steps:
            return [own, *(each for each in sums if each != own)]
        return [*sums, own] if self.in_conclusion else [own, *sums]

    def _sums(self, degrees: Fraction) -> list[Reading]:
        """As a simple angle plus multiples of earlier constants, the likeliest first."""
        own = {
            c: r for c, r in self._readings.items() if len(r.terms) == 1 and abs(r.terms[0][1]) == 1
        }
        earlier = {reading.terms[0][0]: constant for constant, reading in reversed(own.items())}
        found = []
        for count in range(1, _MAX_TERMS + 1):
            for constants in combinations(earlier.values(), count):
                for factors in product(_COEFFICIENTS, repeat=count):
                    pairs = list(zip(constants, factors, strict=True))
                    terms = tuple((a, sign * f) for c, f in pairs for a, sign in own[c].terms)
                    offset = degrees - sum(angle * factor for angle, factor in terms)
                    rest = degrees - sum(constant * factor for constant, factor in pairs)
                    cost = sum(1 if abs(factor) == 1 else 1.6 for factor in factors)
                    cost += 0 if rest % 90 == 0 else 2 if rest % 30 == 0 else 3
                    if offset % SIMPLE_DEGREES == 0:
                        found.append((cost, Reading(offset, terms)))
        return [reading for _, reading in sorted(found, key=lambda each: each[0])]

    def _step(self, angle: Fraction) -> Vector:
        """The unit vector at the angle, or at half of it, by the tangent of half of that."""
        if angle not in self._steps:
            if len(self._steps) == _MAX_VARIABLES:
                raise Unsupported(f"more than {_MAX_VARIABLES} constant angles are unrelated")
            turns = angle / (1440 if self.halves else 720)
            with ctx.workprec(128):
                scaled = arb(fmpq(2 * turns.numerator, turns.denominator)).tan_pi() * _INTERVALS
            low = Fraction(math.floor(float(scaled) - 0.25), _INTERVALS)
            pin = Pin(turns, low, low + Fraction(2, _INTERVALS))
            if low <= 0:
                raise Unsupported("a constant angle is too near to a multiple of 90°")
            share = self.program.parameter(f"lets {float(angle):g}° vary a little", positive=True)
            self.program.pinned[share] = pin
            # With a positive parameter, signs can be read off the coefficients.
            top, bottom = share * pin.high + pin.low, share + 1
            norm = bottom * bottom + top * top
            self._steps[angle] = Vector(bottom * bottom - top * top, top * bottom * 2) / norm
        return self._steps[angle]
