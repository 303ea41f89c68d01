from random import Random

import pytest
from flint import fmpz_mpoly_ctx

from geoprover.algebra.points import find_point

CONTEXT = fmpz_mpoly_ctx.get(("x", "y"))
x, y = CONTEXT.gens()


@pytest.mark.parametrize(
    ("system", "degree", "real"),
    [
        ([2 * x - 1, 3 * y - x], 1, True),
        ([x**2 - 2, y**2 - 3], 4, True),
        ([x**2 - 2, y**2 - 2], 2, True),
        ([(x**3 - 2) ** 2, (y - x) ** 3], 3, True),
        ([x**2, x * y, y**2], 1, True),
        ([(x**2 + 1) * (x**2 - 5), y], 2, True),
        ([x**2 + y**2 + 1], 2, False),
        ([], 1, True),
    ],
)
def test_a_zero_is_found_in_a_small_field(system, degree, real):
    point = find_point(CONTEXT, system, Random(0), spread=5)
    assert all(point.is_zero_of(polynomial) for polynomial in system)
    assert not point.is_zero_of(x + 100)
    assert (point.minimal_polynomial.degree(), point.can_be_real) == (degree, real)


def test_no_zero_is_found_where_there_is_none():
    assert find_point(CONTEXT, [x * y - 1, x], Random(0), spread=5) is None
