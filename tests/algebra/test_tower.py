"""The field tower, its square roots, and the cells of the real plane."""

from fractions import Fraction
from random import Random

import pytest
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly_ctx

from geoprover.algebra.real_cells import sample_points
from geoprover.algebra.square_roots import RadicalTower


def root_of(tower, radicand):
    factor, index = tower.root(radicand)
    root = factor if index is None else tower.multiply(factor, tower.generator(index))
    assert tower.equal(tower.multiply(root, root), radicand)
    return root


def nested_tower(divisions):
    tower = RadicalTower(2, divisions)
    u, v = tower.parameter(0), tower.parameter(1)
    first = root_of(tower, tower.dot((u, v), (u, v)))
    second = root_of(tower, tower.add(first, tower.constant(3)))
    return tower, [tower.constant(1), u, v, first, second, tower.cosine(Fraction(1, divisions))]


def random_element(tower, pieces, random):
    terms = [tower.multiply(*random.choices(pieces, k=2)) for _ in range(3)]
    return tower.dot([tower.constant(random.randint(1, 5)) for _ in terms], terms)


@pytest.mark.parametrize("divisions", [1, 5, 9])
@pytest.mark.parametrize("seed", range(4))
def test_it_is_a_field(seed, divisions):
    tower, pieces = nested_tower(divisions)
    a, b, c = (random_element(tower, pieces, Random(3 * seed + i)) for i in range(3))
    assert tower.equal(tower.multiply(tower.divide(a, b), b), a)
    assert tower.equal(tower.multiply(a, tower.add(b, c)), tower.dot((a, a), (b, c)))
    assert not tower.equal(a, tower.add(a, b))


@pytest.mark.parametrize("divisions", [1, 5])
@pytest.mark.parametrize("seed", range(4))
def test_a_square_gets_no_new_root(seed, divisions):
    tower, pieces = nested_tower(divisions)
    element = random_element(tower, pieces, Random(seed))
    found, index = tower.root(tower.multiply(element, element))
    assert index is None
    assert tower.equal(found, element) or tower.equal(found, -element)


@pytest.mark.parametrize("seed", range(6))
def test_a_product_of_radicands_gets_no_new_root(seed):
    tower, pieces = nested_tower(1)
    hidden, element = (random_element(tower, pieces[:size], Random(seed)) for size in (3, 5))
    root_of(tower, tower.multiply(hidden, tower.multiply(element, element)))
    assert tower.root(hidden)[1] is None


def test_products_and_nestings_of_roots_are_recognised():
    tower = RadicalTower(1)
    two, three = (root_of(tower, tower.constant(n)) for n in (2, 3))
    six = tower.multiply(two, three)
    root_of(tower, tower.constant(24))
    root_of(tower, tower.add(tower.constant(5), tower.add(six, six)))
    assert len(tower.generators) == 2
    root_of(tower, tower.add(tower.constant(1), two))
    assert len(tower.generators) == 3


@pytest.mark.parametrize(("divisions", "square", "other"), [(5, 5, 3), (12, 3, 2), (8, 2, 5)])
def test_the_roots_among_the_cosines_are_recognised(divisions, square, other):
    tower = RadicalTower(1, divisions)
    assert tower.root(tower.constant(square))[1] is None
    assert tower.root(tower.constant(other))[1] is not None


def test_every_open_region_gets_a_point_even_a_tiny_one():
    x, y = fmpz_mpoly_ctx.get(("x", "y"), "lex").gens()
    curves = [x**2 + y**2 - 1, (1000 * x - 1999) ** 2 + (1000 * y) ** 2 - 10**6, y]
    rational = [fmpq_mpoly(each, fmpq_mpoly_ctx.get(("x", "y"), "lex")) for each in curves]
    values = [
        [curve(fmpq(point[0]), fmpq(point[1])) for curve in rational]
        for point in sample_points(curves)
    ]
    assert all(all(row) for row in values)
    assert len({tuple(value > 0 for value in row) for row in values}) == 8
