"""Angles as complex numbers: sums become products, and equations stay algebraic."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import reduce

from geoprover.errors import InputError
from geoprover.geometry.constant_angles import NeedsHalves
from geoprover.geometry.logic import FALSE, TRUE, And, Formula, Positive, Turning, Zero
from geoprover.geometry.program import Unsupported
from geoprover.geometry.space import Space, Widen
from geoprover.geometry.values import Arc, Combination, Quantity, Vector

MAX_MULTIPLE = 360


def in_degrees(quantity: Quantity) -> Combination:
    if quantity.linear is None:
        raise InputError(
            "expected an angle: a number of degrees, a parameter, or angles combined linearly"
        )
    return quantity.linear


def unit(space: Space, degrees: Fraction) -> Vector:
    factors: list[Vector] = []
    if space.variable_angles and degrees:
        try:
            degrees, factors = space.variable_angles.turn(degrees)
        except NeedsHalves:
            raise Widen(replace(space.options, half_angles=True)) from None
    turns, cosine = degrees / 360, space.program.cosine
    return reduce(Vector.times, factors, Vector(cosine(turns), cosine(Fraction(1, 4) - turns)))


def any_unit(space: Space, meaning: str) -> Vector:
    """A free point of the unit circle. Its half-angle tangent alone would miss one."""
    slope = space.program.parameter(meaning)
    vector = Vector(1 - slope * slope, slope * 2) / (1 + slope * slope)
    if space.options.exhaustive:
        return vector * space.program.either_root(space.program.one)
    return vector


def turn_by(space: Space, angle: Combination, *, modulo: int = 360) -> Vector:
    """A nonzero complex number whose argument is the angle, modulo 180 or 360."""
    turn = unit(space, angle.constant)
    for term, coefficient in angle.terms:
        if isinstance(term, str):
            coefficient *= space.options.angle_divisor
            part = _parameter_turn(space, term, coefficient.denominator)
        elif term.directed:
            if coefficient.denominator != 1 or (modulo == 360 and coefficient % 2):
                raise InputError(
                    "a directed angle is known only modulo 180, so this has no single value: "
                    "multiply out the fraction, or use angle(A, B, C)"
                )
            part = term.turn
        elif coefficient.denominator > 1:
            space.require(term.proper)
            part = fraction_of(space, term.turn, coefficient.denominator)
        else:
            part = term.turn
        for _ in range(_multiple(abs(coefficient.numerator))):
            turn = turn.times(part if coefficient > 0 else part.conjugate)
    return turn


def unit_turn_by(space: Space, angle: Combination) -> Vector:
    turn = turn_by(space, angle)
    if all(isinstance(term, str) for term, _ in angle.terms):
        return turn
    return turn / space.length(turn.norm)


def _parameter_turn(space: Space, name: str, missing_divisor: int) -> Vector:
    if missing_divisor > 1:
        divisor = _multiple(space.options.angle_divisor * missing_divisor)
        raise Widen(replace(space.options, angle_divisor=divisor))
    if name not in space.angle_parameters:
        space.angle_parameters[name] = any_unit(space, f"sets the angle {name}")
    return space.angle_parameters[name]


def _multiple(count: int) -> int:
    if count > MAX_MULTIPLE:
        raise Unsupported(f"multiples and parts of an angle are limited to {MAX_MULTIPLE}")
    return count


def fraction_of(space: Space, turn: Vector, parts: int) -> Vector:
    """A complex number whose argument is that of `turn`, in (−180, 180) and not 0, over `parts`.

    Beyond halves, the tangent is a parameter tied by an equation. The proof may solve that for
    another parameter, and so come to describe a triangle by the thirds of its angles.
    """
    if parts == 2:
        return Vector(turn.x + space.length(turn.norm), turn.y)

    def make() -> Vector:
        slope = space.program.parameter(f"the tangent of 1/{parts} of an angle")
        part = multiple = Vector(space.program.one, slope)
        same_side: list[Formula] = [Positive(slope * turn.y)]
        for _ in range(_multiple(parts) - 1):
            multiple = multiple.times(part)
            same_side.append(Positive(multiple.y * turn.y))
        space.assume(And((Zero(multiple.cross(turn)), *same_side)), space.subject)
        return part

    return space.remember(("fraction", turn, parts), make)


def compare_angles(space: Space, difference: Combination, *, equal: bool) -> Formula:
    """The statement `difference` = 0, or `difference` > 0."""
    if not difference.terms:
        true = difference.constant == 0 if equal else difference.constant > 0
        return TRUE if true else FALSE
    if any(isinstance(term, Arc) and term.directed for term, _ in difference.terms):
        if not equal:
            raise InputError("directed angles have no order: compare angle(A, B, C) instead")
        return Zero(turn_by(space, difference, modulo=180).y)
    difference *= Fraction(math.lcm(*(factor.denominator for _, factor in difference.terms)))
    difference *= Fraction(1, math.gcd(*(factor.numerator for _, factor in difference.terms)))
    left: list[Vector] = []
    right: list[Vector] = []
    for term, factor in difference.terms:
        if isinstance(term, str):
            raise Unsupported(
                f"{term} is compared with an angle; a hypothesis {term} = angle(...) must define it"
            )
        (left if factor > 0 else right).extend([term.turn] * _multiple(abs(int(factor))))
    half_turns, rest = divmod(abs(difference.constant), 180)
    if rest:
        (left if difference.constant > 0 else right).append(unit(space, rest))
    ahead, behind = _partial_sums(space, left), _partial_sums(space, right)
    gap = behind[-1].cross(ahead[-1])
    if equal and rest and not half_turns and len(left) == len(right) == 1:
        return Zero(gap)
    turning = Turning(
        tuple((turn.x, turn.y) for turn in ahead[1:]),
        tuple((turn.x, turn.y) for turn in behind[1:]),
        half_turns if difference.constant > 0 else -half_turns,
    )
    if equal:
        return Zero(gap, turning)
    # Equal counts of half turns put both directions in one half-plane, unless the offset is odd.
    return Positive(-gap if half_turns % 2 else gap, turning)


def _partial_sums(space: Space, turns: list[Vector]) -> list[Vector]:
    sums = [space.vector(1, 0)]
    for turn in turns:
        sums.append(sums[-1].times(turn))
    return sums
