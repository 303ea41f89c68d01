"""Words that combine quantities."""

from dataclasses import replace
from fractions import Fraction
from functools import reduce

from geoprover.errors import InputError
from geoprover.geometry.angles import in_degrees, turn_by, unit_turn_by
from geoprover.geometry.program import Node, Op
from geoprover.geometry.requirements import nonzero
from geoprover.geometry.space import Space
from geoprover.geometry.syntax import Call, call, spell
from geoprover.geometry.values import Combination, Quantity
from geoprover.geometry.vocabulary.word import word

MAX_EXPONENT = 1000
MAX_CONSTANT_BITS = 100_000


def constant(space: Space, value: Fraction) -> Quantity:
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > MAX_CONSTANT_BITS:
        raise InputError(f"this number has more than {MAX_CONSTANT_BITS} binary digits")
    return Quantity(
        space.program.constant(value),
        degree=Fraction(0) if value else None,
        square=space.program.constant(value * value) if value >= 0 else None,
        linear=Combination(value),
        nonzero=() if value else None,
    )


def number(quantity: Quantity) -> Node:
    if quantity.node is None:
        raise InputError(
            f"{spell(quantity.expression)} is an angle, and angles only combine linearly, "
            "with rational coefficients; take its sin, cos or tan to compute with it"
        )
    return quantity.node


def require_nonzero(space: Space, x: Quantity) -> None:
    if x.nonzero is None:
        space.require(nonzero(x.square or number(x), call("!=", x.expression, 0)))
    else:
        space.require(*x.nonzero)


@word("+")
def add(space: Space, x: Quantity, y: Quantity, *more: Quantity) -> Quantity:
    """The sum. `x - y` is the difference."""
    terms = (x, y, *more)
    forms = [term.linear for term in terms if term.linear]
    linear = reduce(Combination.__add__, forms) if len(forms) == len(terms) else None
    if linear and not linear.terms and all(term.node for term in terms):
        return constant(space, linear.constant)
    if linear and any(term.node is None for term in terms):
        return Quantity(None, linear=linear)
    total = reduce(Node.__add__, map(number, terms))
    return Quantity(
        total,
        space.same_degree(*(term.degree for term in terms)),
        total * total if all(term.square for term in terms) else None,
        linear,
        is_sum=True,
    )


@word("neg")
def negate(space: Space, x: Quantity) -> Quantity:
    """The negative."""
    return multiply(space, constant(space, Fraction(-1)), x)


@word("*")
def multiply(space: Space, x: Quantity, y: Quantity, *more: Quantity) -> Quantity:
    """The product."""
    return reduce(lambda left, right: _product(space, left, right), (y, *more), x)


def _product(space: Space, x: Quantity, y: Quantity) -> Quantity:
    if x.constant is None:
        x, y = y, x
    linear = y.linear * x.constant if x.constant is not None and y.linear else None
    if linear and y.node is None:
        return Quantity(None, linear=linear)
    if linear and not linear.terms:
        return constant(space, linear.constant)
    return Quantity(
        number(x) * number(y),
        None if x.degree is None or y.degree is None else x.degree + y.degree,
        x.square * y.square if x.square and y.square else None,
        linear,
        None if x.nonzero is None or y.nonzero is None else x.nonzero + y.nonzero,
        is_sum=x.is_sum or y.is_sum,
    )


@word("/")
def divide(space: Space, x: Quantity, y: Quantity) -> Quantity:
    """The quotient. That y is not zero becomes a condition."""
    return _product(space, x, _reciprocal(space, y))


def _reciprocal(space: Space, x: Quantity) -> Quantity:
    if x.constant == 0:
        raise InputError("division by zero")
    if x.constant is not None:
        return constant(space, 1 / x.constant)
    one = space.program.one
    inverse = one / number(x)
    require_nonzero(space, x)
    return Quantity(inverse, x.degree and -x.degree, x.square and one / x.square, nonzero=())


@word("^")
def power(space: Space, x: Quantity, n: Quantity) -> Quantity:
    """A power. The exponent is a whole number, or half of one."""
    exponent = n.constant
    if exponent is None or exponent.denominator > 2:
        raise InputError("an exponent must be a whole number, or half of one")
    if abs(exponent) > MAX_EXPONENT:
        raise InputError(f"an exponent may be at most {MAX_EXPONENT}")
    base = sqrt(space, x) if exponent.denominator == 2 else x
    if exponent < 0:
        base = _reciprocal(space, replace(base, expression=x.expression))
    count = abs(exponent.numerator)
    if base.constant is not None:
        return constant(space, base.constant**count)
    node = number(base)
    square = base.square or node * node
    value = square ** (count // 2) * node ** (count % 2)
    return Quantity(
        value,
        base.degree and base.degree * count if count else Fraction(0),
        square**count if base.square or count % 2 == 0 else None,
        nonzero=base.nonzero,
    )


@word("sqrt", "√({0})")
def sqrt(space: Space, x: Quantity) -> Quantity:
    """The square root that is not negative. That x is positive may become a condition."""
    radicand = number(x)
    if x.constant is not None and x.constant < 0:
        raise InputError("a negative number has no square root in the real plane")
    if x.square is None and not space.has_two_roots(radicand, call(">", x.expression, 0)):
        return constant(space, Fraction(0))
    root = space.program.unary(Op.SQRT, radicand)
    return Quantity(root, x.degree and x.degree / 2, radicand, nonzero=x.nonzero)


@word("abs", "|{0}|")
def absolute(space: Space, x: Quantity) -> Quantity:
    """The absolute value."""
    node = number(x)
    return Quantity(abs(node), x.degree, x.square or node * node, nonzero=x.nonzero)


@word("sin", "sin({0:angle})")
def sine(space: Space, degrees: Quantity) -> Quantity:
    """The sine of an angle."""
    return Quantity(unit_turn_by(space, in_degrees(degrees)).y)


@word("cos", "cos({0:angle})")
def cosine(space: Space, degrees: Quantity) -> Quantity:
    """The cosine of an angle."""
    return Quantity(unit_turn_by(space, in_degrees(degrees)).x)


@word("tan", "tan({0:angle})")
def tangent(space: Space, degrees: Quantity) -> Quantity:
    """The tangent of an angle. That it is not a right angle becomes a condition."""
    turn = turn_by(space, in_degrees(degrees), modulo=180)
    if degrees.constant is None or turn.x is space.program.zero:
        angle = degrees.expression
        is_simple = isinstance(angle, Call) and angle.function in ("angle", "directed_angle")
        by_cosine = call("!=", call("cos", call("*", 2, angle)), call("neg", 1))
        space.require(nonzero(turn.x, call("!=", angle, 90) if is_simple else by_cosine))
    return Quantity(turn.y / turn.x)
