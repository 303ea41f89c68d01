"""Lengths, areas, angles and the arithmetic on them. Angles are in degrees."""

import math
from dataclasses import dataclass

from soundness.curves import Line, turn
from soundness.precision import Undefined, is_zero, mp, nonzero, real_root


class OffTheLine(Undefined):
    """A ratio says that its points lie on one line, so a statement about it is then false."""


@dataclass(frozen=True)
class Directed:
    """An angle modulo 180, which only sums and whole multiples keep meaningful."""

    degrees: mp.mpf


def degrees_of(angle):
    return angle.degrees if isinstance(angle, Directed) else angle


def plain(value):
    if isinstance(value, Directed):
        raise Undefined
    return value


def add(*terms):
    total = sum(map(degrees_of, terms))
    return Directed(total) if any(isinstance(term, Directed) for term in terms) else total


def multiply(*factors):
    angles = [factor for factor in factors if isinstance(factor, Directed)]
    product = math.prod(factor for factor in factors if not isinstance(factor, Directed))
    if not angles:
        return product
    if len(angles) > 1 or not is_zero(product - mp.nint(product)):
        raise Undefined
    return Directed(product * angles[0].degrees)


def negate(value):
    return Directed(-value.degrees) if isinstance(value, Directed) else -value


def raise_to(base, exponent):
    if not mp.isint(exponent) and plain(base) < 0:
        raise Undefined
    return (nonzero(plain(base)) if exponent < 0 else plain(base)) ** exponent


def difference(left, right):
    """Zero exactly where two points, numbers or directed angles are equal."""
    gap = add(left, negate(right))
    return turn(gap.degrees).imag if isinstance(gap, Directed) else gap


def dist(first, second):
    if isinstance(first, Line):
        first, second = second, first
    return abs(second.offset(first) if isinstance(second, Line) else second - first)


def signed_area(*corners):
    edges = zip(corners, (*corners[1:], corners[0]), strict=True)
    return sum((start.conjugate() * end).imag for start, end in edges) / 2


def ratio(a, p, b):
    quotient = (p - a) / nonzero(b - p)
    if not is_zero(quotient.imag):
        raise OffTheLine
    return quotient.real


def power(point, circle):
    apart = abs(point - circle.center)
    return (apart - circle.radius) * (apart + circle.radius)


def signed_angle(a, b, c):
    return mp.degrees(mp.arg(nonzero(c - b) / nonzero(a - b)))


def directed_angle(*arguments):
    if len(arguments) == 3:
        return Directed(signed_angle(*arguments))
    first, second = arguments
    return Directed(mp.degrees(mp.arg(second.direction / first.direction)))


def tan(angle):
    direction = turn(degrees_of(angle))
    return direction.imag / nonzero(direction.real)


QUANTITIES = {
    "dist": dist,
    "radius": lambda circle: circle.radius,
    "area": lambda *corners: abs(signed_area(*corners)),
    "signed_area": signed_area,
    "ratio": ratio,
    "power": power,
    "angle": lambda a, b, c: abs(signed_angle(a, b, c)),
    "directed_angle": directed_angle,
    "+": add,
    "neg": negate,
    "*": multiply,
    "/": lambda top, bottom: plain(top) / nonzero(plain(bottom)),
    "^": raise_to,
    "sqrt": lambda value: mp.sqrt(value) if isinstance(value, mp.mpc) else real_root(value),
    "abs": lambda value: abs(plain(value)),
    "sin": lambda angle: turn(plain(angle)).imag,
    "cos": lambda angle: turn(plain(angle)).real,
    "tan": tan,
}
