"""Values of the parameters at which the hypotheses behave as they do in general."""

from collections.abc import Iterator
from itertools import count
from random import Random

from geoprover.algebra.groebner import Basis


def general_values(hypotheses: Basis, random: Random) -> Iterator[dict[str | int, int]]:
    """Distinct small integers, without end, at which the basis specializes to a basis."""
    parameters = hypotheses.ring.parameters
    avoided = hypotheses.leading_coefficients() + hypotheses.divided_by()
    for spread in count(len(parameters) + 3):
        drawn = random.sample(range(1, spread), len(parameters))
        values: dict[str | int, int] = dict(zip(parameters, drawn, strict=True))
        if not any(polynomial.subs(values).is_zero() for polynomial in avoided):
            yield values
