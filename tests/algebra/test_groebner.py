import random
import subprocess
import sys

import pytest
import sympy
from flint import fmpz_mpoly_ctx
from sympy.polys.orderings import ProductOrder, grevlex, grlex, lex

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.groebner import groebner_basis
from geoprover.algebra.orders import Blocks, Weighted, eliminating
from geoprover.errors import InputError

CONTEXT = fmpz_mpoly_ctx.get(("x", "a", "y", "z"), "deglex")
x, a, y, z = CONTEXT.gens()
SYMBOLS = sympy.symbols("x a y z")
VARIABLES = sympy.symbols("x y z")


class WeightedOracle(sympy.polys.orderings.MonomialOrder):
    is_global = True

    def __call__(self, powers):
        return (powers[0] + 3 * powers[1] + 2 * powers[2], grevlex(powers))


ORDERS = [
    ("lex", lex),
    ("grlex", grlex),
    ("grevlex", grevlex),
    (Weighted((1, 3, 2)), WeightedOracle()),
    (eliminating(1, 3), ProductOrder((lex, lambda m: m[:1]), (grevlex, lambda m: m[1:]))),
    (eliminating(2, 3), ProductOrder((grevlex, lambda m: m[:2]), (lex, lambda m: m[2:]))),
    (
        Blocks(((2, "grlex"), (1, "lex"))),
        ProductOrder((grlex, lambda m: m[:2]), (lex, lambda m: m[2:])),
    ),
]
FIELDS = {
    "rationals": (0, (), sympy.QQ),
    "parameters": (0, ("a",), sympy.QQ.frac_field(SYMBOLS[1])),
    "small prime": (7, (), sympy.GF(7)),
    "large prime": (2**89 - 1, (), sympy.GF(2**89 - 1)),
}


def random_ideal(seed, with_parameter):
    rng = random.Random(seed)
    factors = [x, y, z, 1] + [a] * with_parameter

    def term():
        return rng.randint(-4, 4) * rng.choice(factors) * rng.choice(factors) * rng.choice(factors)

    return [sum((term() for _ in range(3)), 0 * x) for _ in range(rng.randint(2, 3))]


def in_sympy(polynomial):
    terms = {tuple(map(int, powers)): int(c) for powers, c in polynomial.terms()}
    return sympy.Poly.from_dict(terms, SYMBOLS).as_expr()


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize(("order", "oracle"), ORDERS)
def test_random_ideals_agree_with_sympy(field, order, oracle):
    modulus, parameters, domain = FIELDS[field]
    ring = sympy.ring(VARIABLES, domain, oracle)[0]
    context = CONTEXT if parameters else CONTEXT.drop_gens(["a"])
    for seed in range(12):
        ideal = random_ideal(seed, bool(parameters))
        given = [p.project_to_context(context) for p in ideal]
        basis = groebner_basis(given, parameters=parameters, order=order, modulus=modulus)
        found = [ring(in_sympy(p.project_to_context(CONTEXT))).monic() for p in basis]
        generators = [g for p in ideal if (g := ring(in_sympy(p)))]
        assert found == sympy.polys.groebnertools.groebner(generators, ring)


def test_basis_is_primitive_over_the_parameters():
    assert groebner_basis([-6 * a * (a * x - y)], parameters=["a"]) == [a * x - y]


def test_a_parameter_is_a_unit_and_a_variable_is_not():
    system = [a * x, x * z - 1]
    assert groebner_basis(system, parameters=["a"]) == [1]
    assert groebner_basis(system) == [x * z - 1, a]


def test_parameters_modulo_a_prime():
    assert groebner_basis([a * x + 3 * y, 5 * z], parameters=["a"], modulus=5) == [a * x + 3 * y]


def test_zero_ideal_and_rings_without_variables():
    assert groebner_basis([]) == groebner_basis([0 * x]) == []
    assert groebner_basis([x + a], parameters=CONTEXT.names()) == [1]
    assert groebner_basis([fmpz_mpoly_ctx.get(()).constant(3)]) == [1]


def test_work_can_be_bounded():
    with pytest.raises(OutOfBudget):
        groebner_basis([x**2 + y * z - 2, y**2 + x * z - 3, x * y + z**2 - 5], budget=Budget(10))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"modulus": 6}, "not a prime"),
        ({"order": "revlex"}, "unknown term order"),
        ({"order": Weighted((1, -1, 1, 1))}, "negative"),
        ({"order": Blocks(((1, "lex"),))}, "add up to 4"),
        ({"parameters": ["q"]}, "'q'"),
    ],
)
def test_bad_rings_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        groebner_basis([x], **options)


def test_huge_exponents_are_refused():
    with pytest.raises(InputError, match="exponents above"):
        groebner_basis([x ** (2**31)])


def test_the_engine_does_not_import_sympy():
    code = "import sys, geoprover.algebra.groebner; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
