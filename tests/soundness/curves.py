"""Lines and circles in the complex plane, and where they meet."""

from dataclasses import dataclass

from soundness.precision import Undefined, is_positive, is_zero, mp, nonzero, real_root


@dataclass(frozen=True)
class Line:
    """`direction` has length 1. A ray or a segment spans `start` to `end` along it."""

    origin: mp.mpc
    direction: mp.mpc
    start: mp.mpf = mp.ninf
    end: mp.mpf = mp.inf

    def local(self, point):
        """The point in the frame whose real axis is this line."""
        return (point - self.origin) * self.direction.conjugate()

    def at(self, local):
        return self.origin + local * self.direction

    def offset(self, point):
        return self.local(point).imag

    def spans(self, point):
        along = self.local(point).real
        return not (is_positive(self.start - along) or is_positive(along - self.end))


@dataclass(frozen=True)
class Circle:
    center: mp.mpc
    radius: mp.mpf

    def __post_init__(self):
        if nonzero(self.radius) < 0:
            raise Undefined

    def offset(self, point):
        return abs(point - self.center) - self.radius

    def spans(self, point):
        return True


def unit(vector):
    return vector / nonzero(abs(vector))


def turn(degrees):
    return mp.expjpi(degrees / 180)


def sine_between(first, second):
    return (second.direction * first.direction.conjugate()).imag


def crossing(first, second):
    """The common point of two whole lines."""
    return second.at(-first.offset(second.origin) / nonzero(sine_between(first, second)))


def common_points(first, second):
    if isinstance(first, Circle) and isinstance(second, Line):
        first, second = second, first
    if isinstance(second, Line):
        points = [crossing(first, second)]
    elif isinstance(first, Line):
        center = first.local(second.center)
        half_chord = real_root(second.radius**2 - center.imag**2)
        points = [first.at(center.real + sign * half_chord) for sign in (1, -1)]
    else:
        gap = second.center - first.center
        apart = nonzero(abs(gap))
        cosine = (apart**2 + first.radius**2 - second.radius**2) / (2 * apart * first.radius)
        sine = real_root(1 - cosine**2)
        spoke = first.radius * gap / apart
        points = [first.center + spoke * mp.mpc(cosine, sign * sine) for sign in (1, -1)]
    return points


def coincide(first, second):
    """Whether two values are the same point or the same whole line."""
    if isinstance(first, Line) and isinstance(second, Line):
        return is_zero(sine_between(first, second)) and is_zero(first.offset(second.origin))
    return isinstance(first, mp.mpc) and isinstance(second, mp.mpc) and is_zero(first - second)
