"""Refuses powers and constants so large that merely writing them out would exhaust the machine."""

from fractions import Fraction
from functools import reduce

from geoprover.errors import InputError
from geoprover.geometry.syntax import Call, Expression, Name, Number
from geoprover.geometry.vocabulary.arithmetic import MAX_CONSTANT_BITS, MAX_EXPONENT


def check_magnitudes(expression: Expression) -> Fraction | int:
    """The value of a rational constant; for anything else, the highest power within, as an int."""
    if isinstance(expression, Number):
        return expression.value
    if isinstance(expression, Name):
        return 1
    parts = [check_magnitudes(argument) for argument in expression.arguments]
    constants = [part for part in parts if isinstance(part, Fraction)]
    power = max((part for part in parts if isinstance(part, int)), default=1)
    if expression.function == "^" and isinstance(exponent := parts[1], Fraction):
        if abs(exponent) * power > MAX_EXPONENT:
            nested = ", counting a power of a power as their product" * (power > 1)
            raise InputError(
                f"an exponent may be at most {MAX_EXPONENT}{nested}", expression.position
            )
        power *= max(1, int(abs(exponent)))
    value = _value(expression, constants) if len(constants) == len(parts) else None
    return power if value is None else value


def _value(call: Call, operands: list[Fraction]) -> Fraction | None:
    def bounded(value: Fraction, exponent: int = 1) -> Fraction:
        bits = max(value.numerator.bit_length(), value.denominator.bit_length()) - 1
        if bits * abs(exponent) > MAX_CONSTANT_BITS:
            raise InputError(
                f"a constant may have at most {MAX_CONSTANT_BITS:,} binary digits", call.position
            )
        return value**exponent

    try:
        match call.function, operands:
            case "neg", [x]:
                return -x
            case "+", _:
                return reduce(lambda x, y: bounded(x + y), operands)
            case "*", _:
                return reduce(lambda x, y: bounded(x * y), operands)
            case "/", [x, y]:
                return bounded(x / y)
            case "^", [x, n] if n.denominator == 1:
                return bounded(x, n.numerator)
    except ZeroDivisionError:
        raise InputError("division by zero", call.position) from None
    return None
