import pytest

from geoprover import InputError
from geoprover.geometry.syntax import call, spell
from geoprover.language import parse_expression


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a - b + c", call("+", "a", call("neg", "b"), "c")),
        ("-a^2", call("neg", call("^", "a", 2))),
        ("a^b^c", call("^", "a", call("^", "b", "c"))),
        ("a/b/c", call("/", call("/", "a", "b"), "c")),
        ("a/b*c", call("*", call("/", "a", "b"), "c")),
        ("a = b = c", call("and", call("=", "a", "b"), call("=", "b", "c"))),
        ("not p and q or r", call("or", call("and", call("not", "p"), "q"), "r")),
    ],
)
def test_precedence(text, tree):
    assert parse_expression(text) == tree


def test_decimals_are_exact():
    assert parse_expression("0.1").value.as_integer_ratio() == (1, 10)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("x² − y⁻¹ == 2**3", "x^2 - y^(-1) = 2^3"),
        ("A′ ≠ B″", "A' != B''"),
        ("“a × b ≤ 60°”", "a*b <= 60"),
        ("ｆ（Ａ，Ｂ）", "f(A, B)"),
        ("x = 1.", "x = 1"),
    ],
)
def test_typographic_forms(typed, plain):
    assert spell(parse_expression(typed)) == plain


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("f(a, b", 2, "never closed"),
        ("a + b)", 6, "closes nothing"),
        ("2x", 2, "a product needs `*`"),
        ("x = 1,5", 7, "decimals with a point"),
        ("a != b != c", 8, "chain"),
        ("l || m", 3, "parallel(l, m)"),
        ("f()", 3, "expected a name"),
        ("a +", 4, "found nothing"),
    ],
)
def test_faults_have_a_column(text, column, cause):
    with pytest.raises(InputError) as caught:
        parse_expression(text)
    assert caught.value.position.column == column
    assert cause in caught.value.cause
