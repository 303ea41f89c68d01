"""Values of the parameters at which the hypotheses behave as they do in general."""

from collections.abc import Iterator, Sequence
from itertools import count, islice
from random import Random

from flint import fmpz_mpoly

from geoprover.algebra.groebner import Basis
from geoprover.algebra.points import AlgebraicPoint, find_point


def general_values(hypotheses: Basis, random: Random) -> Iterator[dict[str | int, int]]:
    """Distinct small integers, without end, at which the basis specializes to a basis."""
    parameters = hypotheses.ring.parameters
    avoided = hypotheses.leading_coefficients() + hypotheses.divided_by()
    for spread in count(len(parameters) + 3):
        drawn = random.sample(range(1, spread), len(parameters))
        values: dict[str | int, int] = dict(zip(parameters, drawn, strict=True))
        if not any(polynomial.subs(values).is_zero() for polynomial in avoided):
            yield values


def sample_points(
    hypotheses: Basis, system: Sequence[fmpz_mpoly], attempts: int
) -> Iterator[AlgebraicPoint | None]:
    """For each attempt, a zero of the system at general values of the parameters, or None."""
    random = Random(0)
    context = hypotheses.ring.context
    for attempt, values in enumerate(islice(general_values(hypotheses, random), attempts), 1):
        sample = [polynomial.subs(values) for polynomial in system]
        sample += [context.gen(context.variable_to_index(str(u))) - v for u, v in values.items()]
        yield find_point(context, sample, random, spread=attempt**2)
