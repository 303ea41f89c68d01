import pickle
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy

from geoprover.algebra import Ideal
from geoprover.errors import InputError

x, y = sympy.symbols("x y")


def read(source, **options):
    return Ideal(source, **options).generators[0]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("0.125*x - .5 + 3.", "x/8 + 5/2"),
        ("x**2 == y", "x^2 - y"),
        ("-x^2 + 2^-1 - -y", "-x^2 + y + 1/2"),
        ("2^3^2/4/2", "64"),
        ("x² − 2·ω'", "x^2 - 2*ω'"),
        ("lambda*I*E", "E*I*lambda"),
        ("x10 + x2", "x2 + x10"),
        ("(x^2 - 1)/(x - 1)", "x + 1"),
        (0.1, "1/10"),
        (Fraction(-2, 6), "-1/3"),
        (0.1 * x + (y + 1) ** 2 / 3, "y^2/3 + x/10 + 2*y/3 + 1/3"),
        (sympy.Eq(x, y), "x - y"),
        (sympy.Poly(x**2 - 1), "x^2 - 1"),
    ],
)
def test_what_is_read(source, text):
    assert str(read(source)) == text


def test_long_sums_and_long_numbers():
    assert str(read("+".join(["x"] * 20_000))) == "20000*x"
    assert str(read("9" * 5000)) == "9" * 5000


@pytest.mark.parametrize("modulus", [0, 7])
@pytest.mark.parametrize(
    "text", ["-(a + b)*x/(2*a) - a - b", "x^2/a^2 + (1 - a)/(a*b)", "a*b*x - 1/2"]
)
def test_printed_text_reads_back(text, modulus):
    polynomial = read(text, parameters="a b", modulus=modulus)
    assert read(str(polynomial), parameters="a b", modulus=modulus) == polynomial
    assert modulus or (polynomial.to_sympy() - sympy.S(text)).cancel() == 0


def test_the_callers_symbols_come_back():
    r, s = sympy.symbols("r s", positive=True)
    ideal = Ideal([r - s, s**2 - 4])
    assert [each.to_sympy() for each in ideal.with_order("lex").basis()] == [r - s, s**2 - 4]
    assert ideal.solve()[1].to_sympy() == {r: 2, s: 2}


def test_results_compare_with_numbers_and_each_other():
    assert read("x - x") == 0 and not read("x - x") and read("2/4") == Fraction(1, 2)
    assert read("x + y", variables="y x z") == read("x + y") != read("x + w")


def test_results_can_be_pickled():
    ideal = Ideal(["a*x^2 - y/2"], parameters="a", order="lex")
    assert pickle.loads(pickle.dumps(ideal.basis())) == ideal.basis()
    assert pickle.loads(pickle.dumps(ideal)) == ideal


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        ("2x", {}, "a product needs"),
        ("sin(x)", {"variables": "x"}, "`sin` is no variable"),
        ("__import__('os')", {}, "a product needs"),
        ("", {}, "not the end"),
        ("(x", {}, "never closed"),
        ("x) + 1", {}, "unexpected `\\)`"),
        ("x = y = 1", {}, "unexpected `=`"),
        ("1/x", {}, "divides by a variable"),
        ("x/0", {}, "division by zero"),
        ("x^0.5", {}, "not an integer"),
        ("x/14", {"modulus": 7}, "zero modulo 7"),
        ("x", {"modulus": 15}, "not a prime"),
        ("x", {"modulus": 7.0}, "not a prime"),
        ("x", {"order": None}, "unknown term order"),
        ("x", {"variables": "x x"}, "twice"),
        ("x", {"variables": "x", "parameters": "x"}, "twice"),
        ("x", {"variables": ["x", "2y"]}, "not a name"),
        ("(x + y + z + 1)^5000", {}, "too large"),
        ("9^9^9", {}, "too large"),
        ("(" * 5000, {}, "nested"),
        (sympy.sqrt(2) * x, {}, "not a polynomial"),
        (x > 0, {}, "not a polynomial"),
        (None, {}, "expected text"),
        (float("nan"), {}, "expected text"),
    ],
)
def test_bad_input(source, options, cause):
    with pytest.raises(InputError, match=cause):
        Ideal(source, **options)


def test_the_toolbox_and_sympy_load_only_when_used():
    code = """if True:
        import sys, geoprover.algebra.tower
        assert "geoprover.algebra.groebner" not in sys.modules
        from geoprover.algebra import *
        str(Ideal(["x^2 - 2", "y^3 - x"]).solve())
        assert not {"sympy", "networkx", "yaml"} & set(sys.modules)
    """
    subprocess.run([sys.executable, "-c", code], check=True)
