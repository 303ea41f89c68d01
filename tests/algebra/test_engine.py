"""The shortcuts of the engine give what its plain run gives."""

import random
from itertools import combinations_with_replacement
from math import prod

import pytest
import sympy
from flint import fmpz_mpoly_ctx

from geoprover.algebra import Ideal, conversion
from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.groebner import Basis, start
from geoprover.algebra.orders import Weighted, eliminating
from geoprover.algebra.ring import Ring

CONTEXT = fmpz_mpoly_ctx.get(("x", "y", "z", "a"))
x, y, z, a = CONTEXT.gens()
SYSTEM = [x**2 + y * z - 2 * a, y**2 + x * z - 3, x * y + z**2 - 5]


def test_the_hilbert_criterion_skips_only_pairs_that_reduce_to_zero():
    symbols, rng, skipped = sympy.symbols("w x y z"), random.Random(0), 0
    for density in (0.3, 0.5, 0.9) * 3:
        terms = [prod(each) for each in combinations_with_replacement((*symbols, 1), 2)]
        system = [
            sum(rng.randint(1, 3) * term for term in terms if rng.random() < density)
            for _ in range(rng.randint(3, 5))
        ]
        ideal = Ideal(system, symbols, modulus=5)
        expected = sympy.groebner(system, *symbols, order="grevlex", modulus=5)
        assert ideal.basis() == Ideal(expected.exprs, symbols, modulus=5).generators
        skipped += sum(step.criterion == "Hilbert" for step in ideal.trace())
    assert skipped > 10


def test_a_run_goes_on_after_its_budget_ran_out():
    ring = Ring(CONTEXT, ["a"])
    run, interruptions = start(ring, SYSTEM, Budget(0)), 0
    while True:
        try:
            run.run()
            break
        except OutOfBudget:
            interruptions += 1
            run.budget.remaining = 300 * interruptions
    assert interruptions > 3
    assert Basis.first_of([run]).polynomials() == Basis.of(ring, SYSTEM).polynomials()


@pytest.mark.parametrize("order", ["lex", eliminating(1, 3), Weighted((3, 0, 1))])
@pytest.mark.parametrize("modulus", [0, 7, 2**89 - 1])
@pytest.mark.parametrize("parameters", [(), ("a",)])
def test_a_converted_basis_is_the_one_computed_directly(order, modulus, parameters):
    context = CONTEXT if parameters else CONTEXT.drop_gens(["a"])
    system = [(p if parameters else p.subs({"a": 1})).project_to_context(context) for p in SYSTEM]
    ring = Ring(context, parameters, order, modulus)
    finite, curve = (Basis.of(ring.with_order("grevlex"), each) for each in (system, system[:2]))
    assert conversion.fglm(finite, ring).polynomials() == Basis.of(ring, system).polynomials()
    converted = conversion._through_homogeneous(curve, start(ring, system[:2]))
    assert converted.polynomials() == Basis.of(ring, system[:2]).polynomials()
