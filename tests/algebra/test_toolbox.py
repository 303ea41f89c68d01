"""Known answers, from the textbooks, for every operation of the toolbox."""

from collections import Counter
from math import inf

import pytest
import sympy
from sympy.abc import a, b, c, d, x, y, z

from geoprover.algebra import Blocks, Ideal, NotApplicable, Weighted, gcd, solve_linear
from geoprover.errors import InputError

F = Ideal(["x^2 + y*z - 2", "y^2 + x*z - 3", "x*y + z^2 - 5"])
P = Ideal(["x^3*y*z - x*z^2", "x*y^2*z - x*y*z", "x^2*y^2 - z^2"])
W = Ideal(["x*z - x*y^2 - 4*x^2 - 1/4", "y^2*z + 2*x + 1/2", "x^2*z + y^2 + x/2"])
OCTIC = "z^8 - 25*z^6/2 + 219*z^4/4 - 95*z^2 + 361/8"


def texts(polynomials):
    return list(map(str, polynomials))


def polynomials(*sources):
    return set(Ideal(sources).generators)


def dot(first, second):
    return sympy.expand(
        sum(f.to_sympy() * g.to_sympy() for f, g in zip(first, second, strict=True))
    )


def test_reduced_bases():
    assert set(F.basis()) == set(F.generators) | polynomials(
        "y*z^2 + 3*x/2 - 5*y/2 - z",
        "x*z^2 - 5*x/2 + y - 3*z/2",
        "z^4 + x*z + 3*y*z/2 - 15*z^2/2 + 19/2",
    )
    assert set(P.basis()) == polynomials(
        *("y*z^3 - z^3", "x*z^3 - x*z^2", "x*y*z^2 - x*z^2", "x^2*z^2 - z^4"),
        *("x*y^2*z - x*y*z", "x^2*y*z - z^3", "x^2*y^2 - z^2", "z^5 - z^4"),
    )
    _, _, last = W.with_order("lex", "z y x").basis()
    assert str(last) == "x^5 - 27*x^4/4 + 2*x^3 - 21*x^2/16 + x + 5/32"


def test_change_of_order():
    assert texts(F.with_order("lex").basis()) == [
        "x - 88*z^7/361 + 872*z^5/361 - 2690*z^3/361 + 125*z/19",
        "y + 8*z^7/361 + 52*z^5/361 - 740*z^3/361 + 75*z/19",
        OCTIC,
    ]


def test_weighted_and_block_orders():
    assert texts(Ideal("x - y^2", order=Weighted((3, 1))).basis()) == ["x - y^2"]
    assert texts(Ideal("x - y^2", order=Weighted((1, 1))).basis()) == ["y^2 - x"]
    assert str(F.with_order(Blocks(((2, "grevlex"), (1, "lex")))).basis()[-1]) == OCTIC


@pytest.mark.parametrize(
    "ideal", [F, P.with_order("lex"), W, Ideal(["a*x^2 - y", "x*y - 1"], parameters="a")]
)
def test_the_trace_accounts_for_every_pair(ideal):
    symbols, order = sympy.symbols(ideal.variables), ideal.order
    basis, pairs = {}, Counter()
    for step in ideal.trace():
        if step.kind in ("added", "shortened"):
            basis[step.numbers[0]] = step.polynomial.to_sympy()
        elif step.kind == "pair":
            f, g = (basis[number] for number in step.numbers)
            first, second = (sympy.LM(each, *symbols, order=order) for each in (f, g))
            expected = sympy.lcm(first, second) * (f / first - g / second)
            assert sympy.cancel(expected - step.polynomial.to_sympy()) == 0
            _, remainder = sympy.reduced(expected.cancel(), basis.values(), *symbols, order=order)
            assert sympy.cancel(remainder - step.remainder.to_sympy()) == 0
        elif step.kind == "skipped":
            leading = (sympy.LM(basis[number], *symbols, order=order) for number in step.numbers)
            assert (sympy.gcd(*leading) == 1) == (step.criterion == "product")
        if step.kind in ("pair", "skipped"):
            pairs[step.numbers] += 1
    assert pairs == {(i, j): 1 for j in basis for i in range(1, j)}
    found = Ideal(basis.values(), symbols, parameters=ideal.parameters, order=order)
    assert found == ideal and found.is_groebner_basis()


def test_is_it_a_groebner_basis():
    given = ["x*y - 2*y", "y^2 - x^2"]
    assert not Ideal(given, "y x", order="lex").is_groebner_basis()
    assert Ideal([*given, "x^3 - 2*x^2"], "y x", order="lex").is_groebner_basis()
    assert not Ideal(["x", "x^2 + y"]).is_groebner_basis()
    assert Ideal(["x", "x^2 + x", 0]).is_groebner_basis()


def test_normal_form_with_quotients():
    division = F.divide("x*y*z^2")
    assert str(division.remainder) == "x*z + 3*y*z/2 - 5*z^2/2 + 19/2"
    assert division.remainder == F.normal_form("x*y*z^2")
    assert dot(division.quotients, F.basis()) + division.remainder == x * y * z**2


def test_membership_with_cofactors():
    assert dot(P.cofactors("x*z^4 - x*y*z^3"), P.generators) == x * z**4 - x * y * z**3
    assert P.cofactors("x*z") is None


def test_radical_membership_inclusion_and_equality():
    squares = Ideal(["x^2", "y^2"])
    assert squares.radical_contains("x + y") and "x + y" not in squares
    assert not squares.radical_contains("x + 1")
    assert squares < Ideal(["x", "y"]) and not Ideal(["x", "y"]) <= squares
    assert Ideal(["x", "y"]) >= Ideal("x^2")
    assert squares == Ideal(["x^2 + y^2", "x^2 - y^2"], "y x", order="lex")
    assert squares != Ideal(["x^2", "y^2"], modulus=5)


def test_solvability():
    ideal = Ideal(["x^2*y + 4*y^2 - 17", "2*x*y - 3*y^3 + 8", "x*y^2 - 5*x*y + 1"])
    assert ideal.basis() == (1,) and not ideal.is_solvable()
    assert (ideal.dimension(), ideal.count_solutions(), ideal.solve()) == (-1, 0, ())


def test_dimension_and_count():
    ideal = Ideal(
        [
            "z*x + y*x - x + z^2 - 2",
            "x*y^2 + 2*z*x - 3*x + z + y - 1",
            "2*z^2 + z*y^2 - 3*z + 2*z*y + y^3 - 3*y",
        ],
        order="lex",
    )
    assert (ideal.dimension(), ideal.count_solutions()) == (1, inf)
    assert str(ideal.basis()[-1]) == "z^6 + 2*z^5 - 7*z^4 - 8*z^3 + 15*z^2 + 8*z - 10"
    with pytest.raises(NotApplicable, match="infinitely many"):
        ideal.solve()
    with pytest.raises(NotApplicable, match="infinitely many"):
        ideal.standard_monomials()
    assert Ideal(["x^90000", "y^90000", "x*y^2"]).count_solutions() == 90000 + 2 * 89999
    assert Ideal([], "x y").dimension() == Ideal(["x*y", "x*z"]).dimension() == 2


def test_quotient_ring():
    assert set(F.standard_monomials()) == polynomials(
        *["1", "x", "y", "z", "x*z", "y*z", "z^2", "z^3"]
    )
    assert F.multiply("x", "x") == F.normal_form("2 - y*z")
    assert {F.inverse("x")} == polynomials("(2*z^3 - 2*x + 3*y - 5*z)/11")
    assert str(F.minimal_polynomial("z", "z")) == OCTIC
    assert str(Ideal("x^2 - 2").minimal_polynomial("x/3")) == "t^2 - 2/9"
    with pytest.raises(NotApplicable, match="zero divisor"):
        Ideal("x^2 - 1").inverse("x - 1")


def test_quotient_rings_of_infinite_dimension():
    ideal = Ideal(["x*y - 1", "z^2 - 3"])
    assert (str(ideal.inverse("x*z/2")), str(ideal.minimal_polynomial("z"))) == (
        "2*y*z/3",
        "t^2 - 3",
    )
    with pytest.raises(NotApplicable, match="no inverse"):
        ideal.inverse("x - 1")
    with pytest.raises(NotApplicable, match="no minimal polynomial"):
        ideal.minimal_polynomial("x")


def test_solutions_in_enclosures():
    solutions = W.solve(digits=40)
    points = [[complex(each[name]) for name in "xyz"] for each in solutions if each.is_real]
    assert pytest.approx([-0.128475, 0.321145, -2.356718], abs=1e-4) in points
    assert len(solutions) == W.count_solutions()
    for solution in solutions:
        assert all(v.enclosure.rad() < 1e-40 for v in solution.values.values())
        assert all(
            abs(f.to_sympy().subs(solution.to_sympy()).expand()) < 1e-35 for f in W.generators
        )


def test_solutions_with_multiplicity():
    ideal = Ideal(["x*y - 2*y*z - z", "y^2 - x^2*z + x*z", "z^2 - y^2*x + x"])
    solutions = ideal.solve()
    assert sum(each.multiplicity for each in solutions) == ideal.count_solutions() == 13
    assert "x = 0, y = 0, z = 0 (multiplicity 2)" in texts(solutions)
    assert texts(Ideal(["x^2*(x - 1)", "y^2"]).solve()) == [
        "x = 0, y = 0 (multiplicity 4)",
        "x = 1, y = 0 (multiplicity 2)",
    ]


def test_square_roots_are_exact():
    assert texts(Ideal(["x^2 - x - 1", "y^2 + 12"]).solve()) == [
        f"x = 1/2 {first} sqrt(5)/2, y = {second}2*sqrt(-3)"
        for first in "-+"
        for second in ("-", "")
    ]
    assert str(Ideal(["x^3 - 2", "y^2 - 2", "z"]).solve(5)[1]) == "x ≈ 1.2599, y = sqrt(2), z = 0"


def test_solutions_over_parameters():
    x1, x2, x3, x4 = unknowns = sympy.symbols("x1:5")
    system = [
        x4 + b - d,
        x1 + x2 + x3 + x4 - a - c - d,
        x3 * x4 + x1 * x4 + x2 * x3 + x1 * x3 - a * d - a * c - c * d,
        x1 * x3 * x4 - a * c * d,
    ]
    solutions = [each.to_sympy() for each in Ideal(system, parameters=[a, b, c, d]).solve()]
    known = (-a * d / (b - d), (a * b + b**2 - b * d) / (b - d), c, d - b)
    assert len(solutions) == 3
    assert list(map(sympy.cancel, known)) in [[s[u].cancel() for u in unknowns] for s in solutions]
    assert all(f.subs(solution).cancel() == 0 for solution in solutions for f in system)


def test_irrational_solutions_over_parameters_and_modulo_a_prime():
    for solution in Ideal(["a*x^2 + b*x + c", "y - (a + b)*x"], "x y", parameters="a b c").solve():
        assert (a * x**2 + b * x + c).subs(solution.to_sympy()).expand() == 0
        assert (sympy.S(str(solution[y])) - (a + b) * solution[x].to_sympy()).expand() == 0
    (cubic,) = Ideal("x^3 - a", parameters="a").solve()
    assert (str(cubic), cubic.conjugates) == ("x = t, where t^3 - a = 0", 3)
    assert texts(Ideal("x^3 - 1", modulus=5).solve()) == ["x = 1", "x = t, where t^2 + t + 1 = 0"]
    assert len(Ideal(["x^2 - x", "y^2 - y", "z^2 - z"], modulus=2).solve()) == 8


def test_elimination():
    curve = Ideal(["t^4 - x", "t^3 - y", "t^2 - z"], order="lex").eliminate("t")
    assert (curve.variables, texts(curve.basis())) == (("x", "y", "z"), ["x - z^2", "y^2 - z^3"])
    triangle = Ideal(["x^2 + y^2 - b^2", "(x - c)^2 + y^2 - a^2", "2*S - c*y"])
    heron = "16*S^2 + a^4 + b^4 + c^4 - 2*a^2*b^2 - 2*a^2*c^2 - 2*b^2*c^2"
    assert set(triangle.eliminate("x y").basis()) == polynomials(heron)


def test_saturation_intersection_and_gcd():
    assert Ideal(["x^2*y", "x*y^2"]).saturate("x") == Ideal("y")
    assert Ideal(["x^2*y", "x*y^2"]).saturate(Ideal(["x", "y"])) == Ideal("x*y")
    assert Ideal(["x", "y"]).intersect(Ideal("z")) == Ideal(["x*z", "y*z"])
    products = [(f * (x * z - y**2 + 2)).expand() for f in (2 * y - 7 * x + z, 3 * x - z - 1)]
    assert str(gcd(products)) == "y^2 - x*z - 2"
    assert str(gcd(["a*x^2*y - a*y", "a^2*(x - 1)*z"], parameters="a")) == "x - 1"
    assert str(gcd(["x^2 + 1", "x + 3"], modulus=5)) == "x + 3"


def test_syzygies_generate_the_whole_module():
    syzygies = W.syzygies()
    assert all(dot(each, W.generators) == 0 for each in syzygies)
    # W is a complete intersection, so that the trivial relations generate all the others.
    f, g, h = (each.to_sympy() for each in W.generators)
    columns = list(zip(*syzygies, strict=True))
    for trivial in ([g, -f, 0], [h, 0, -f], [0, h, -g]):
        assert solve_linear(columns, trivial).particular is not None
    assert list(map(texts, Ideal(["x*y", "x*z"]).syzygies())) == [["-z", "y"]]


def test_linear_systems():
    matrix = sympy.Matrix([[x, y, z], [1, x / 2, y]])
    right = matrix * sympy.Matrix([z, 1, x * y])
    solution = solve_linear(matrix, right)
    assert (matrix * sympy.Matrix(solution.particular) - right).expand().is_zero_matrix
    (kernel,) = solution.kernel
    assert any(kernel) and (matrix * sympy.Matrix(kernel)).expand().is_zero_matrix
    assert solve_linear([["x", "y"]], [1]).particular is None
    with pytest.raises(InputError, match="right-hand side"):
        solve_linear([["x", "y"]], [1, 2])


def test_subalgebra_membership():
    invariants = Ideal(["x^2 + y^2", "x^2*y^2", "x^3*y - x*y^3"])
    assert str(invariants.express("x^7*y - x*y^7")) == "i1^2*i3 - i2*i3"
    assert invariants.express("x^6*y - x*y^6") is None
    assert str(Ideal(["x + y", "x*y/2"]).express("x^2 + y^2", "s p")) == "s^2 - 4*p"
