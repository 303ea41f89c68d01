import random
from itertools import product

import pytest
import sympy
import yaml

from geoprover.errors import InputError
from geoprover.language import load
from geoprover.proof.polynomial import decide_polynomial


@pytest.fixture
def decide_all(tmp_path):
    def run(hypotheses, conclusions, variables="x y", parameters="", details=False, **keys):
        keys |= {"variables": variables.split(), "parameters": parameters.split()}
        keys |= {"hypotheses": hypotheses, "conclusions": conclusions}
        path = tmp_path / "statement.yaml"
        given = {key: value for key, value in keys.items() if value}
        path.write_text(yaml.safe_dump(given, width=1000))
        (theorem,) = load(path)
        return decide_polynomial(theorem, details=details)

    return run


@pytest.fixture
def decide(decide_all):
    return lambda hypotheses, goal, **keys: decide_all(hypotheses, [goal], **keys)[0]


def conditions(result):
    return sorted(condition.statement for condition in result.conditions)


def values(result):
    return {value.name: value.exact[0] for value in result.counterexample.values}


@pytest.mark.parametrize(
    ("hypotheses", "conclusion", "verdict"),
    [
        ([], "(x + y)^2 = x^2 + 2*x*y + y^2", "proved"),
        ([], "(x + y)^2 = x^2 + y^2", "disproved"),
        ([], "1 = 2", "disproved"),
        (["x^2 = 0", "y^3 = 0"], "x + y = 0", "proved"),
        (["x^2 = 0", "y^3 = 0"], "x + y = 1", "disproved"),
        (["x*y = 0"], "x = 0 or y = 0", "proved"),
        (["x*y = 0"], "x = 0", "partial"),
        (["x*y = 0"], "x = 0 and y = 0", "disproved"),
        (["x*y = 0", "y != 0"], "x = 0", "proved"),
        (["x*y = 1"], "x != 0", "proved"),
        (["x*y = 1"], "x != 1", "partial"),
        (["x = 0"], "x != 0", "disproved"),
        (["x = 1 or x = 2"], "x^2 + 2 = 3*x", "proved"),
        (["not (x = 0 or y != 1)"], "y = 1 and x*y != 0", "proved"),
        (["x = 0 or y != 0"], "x = 0", "disproved"),
        (["x^2 + y^2 = 0"], "x = 0", "disproved"),
        (["x^2 = x*y", "x*y = x"], "y = 1", "partial"),
        (["x^2 = 0", "x*y = 0"], "y = 0", "disproved"),
        (["x = 0.125"], "8*x = 1", "proved"),
        (["x = 0.333"], "3*x = 1", "disproved"),
        (["x = 1", "x = 2"], "y = 0", "inconsistent"),
        (["x != x"], "y = 0", "inconsistent"),
        (["x = 0"], "x/x = 1", "inconsistent"),
        (["x = 1"], "x > 0", "undecided"),
        (["x > 0", "x^2 = 1"], "x = 1", "undecided"),
        (["x = 4"], "sqrt(x) = 2", "undecided"),
    ],
)
def test_verdicts(decide, hypotheses, conclusion, verdict):
    result = decide(hypotheses, conclusion)
    assert result.verdict == verdict
    assert (result.counterexample is not None) == (verdict in ("partial", "disproved"))
    assert bool(result.reason) == (verdict != "proved")


@pytest.mark.parametrize(
    ("hypotheses", "conclusion", "verdict", "needed"),
    [
        (["a*x = 0"], "x = 0", "proved", ["a != 0"]),
        (["a*x = 0", "a != 0"], "x = 0", "proved", []),
        (["a*x = 1"], "x != 0", "proved", []),
        (["(a^2 - b^2)^2*x = 0"], "x = 0", "proved", ["a + b != 0", "a - b != 0"]),
        (["a*x + y = 0", "x + b*y = 0"], "x = 0", "proved", ["a*b - 1 != 0"]),
        (["a*x = 0", "(a - 1)*x = 0"], "x = 0", "proved", []),
        (["a*x = 0"], "a*x*y = 0", "proved", []),
        ([], "a != b", "proved", ["a - b != 0"]),
        ([], "a = b", "disproved", []),
        (["a*(x - 1) = 0", "y = b"], "x = 0", "disproved", []),
        (["x^2 = a^2", "y = b"], "x = a", "partial", []),
        (["x^2 = a", "y^2 = a"], "x = y", "partial", []),
        (["x^2 = a", "y^2 = b"], "x = y", "disproved", []),
        (["x = a", "x = b"], "y = 0", "inconsistent", []),
    ],
)
def test_parameters(decide, hypotheses, conclusion, verdict, needed):
    result = decide(hypotheses, conclusion, parameters="a b")
    assert (result.verdict, conditions(result)) == (verdict, needed)


def test_denominators_and_stated_conditions_are_listed_once(decide):
    result = decide(["x/y = 1/a"], "y^-1 = 1/(a*x)", parameters="a", nondegenerate=["a != 0"])
    assert (result.verdict, conditions(result)) == ("proved", ["a != 0", "x != 0", "y != 0"])


def test_a_cancelled_denominator_is_still_a_condition(decide):
    assert conditions(decide([], "1/(1/x) = x")) == ["x != 0"]


@pytest.mark.parametrize(
    ("hypotheses", "conclusion"),
    [
        (["x*y = 0"], "x = 0"),
        (["x^2 = a", "y^2 = a"], "x = y"),
        (["x^2 = x", "y^2 = y"], "x^2 + y^2 != 0"),
    ],
)
def test_the_named_case_makes_the_conclusion_proved(decide, hypotheses, conclusion):
    good, bad = decide(hypotheses, conclusion, parameters="a").cases
    assert good.holds and not bad.holds
    assert decide([*hypotheses, good.hypothesis], conclusion, parameters="a").verdict == "proved"
    rest = [*hypotheses, f"not ({good.hypothesis})"]
    assert decide(rest, conclusion, parameters="a").verdict == "disproved"


def test_counterexamples_are_exact(decide):
    assert values(decide(["2*x = 1", "y^2 = 12"], "x = y")) == {"x": "1/2", "y": "2*sqrt(3)"}
    imaginary = decide(["x^2 + 4 = 0"], "x = 0", variables="x").counterexample.values[0]
    assert (imaginary.exact, imaginary.approximate) == (("2*sqrt(-1)",), ("2i",))


def test_a_counterexample_defines_its_algebraic_number(decide):
    result = decide(["t^3 = 2"], "t = 1", variables="t")
    assert values(result) == {"t": "t1"}
    assert result.counterexample.where == ("t1 is the root of t1^3 - 2 near 1.25992",)


def test_converse(decide_all):
    results = decide_all(["x = 1", "y = 2"], ["x^2 = 1", "y^2 + 4 = 4*y"], converse=True)
    assert [(each.statement, each.verdict, each.converse) for each in results] == [
        ("x^2 = 1", "proved", False),
        ("y^2 + 4 = 4*y", "proved", False),
        ("x = 1", "partial", True),
        ("y = 2", "proved", True),
    ]


def test_only_the_hypotheses_at_fault_are_blamed(decide):
    assert decide(["x = 1", "y = 5", "x = 2"], "y = 0").reason == "no solution: x = 1; x = 2"


@pytest.mark.parametrize("conclusion", ["x/(y - y) = 1", "0^-1 = x", "x^0.5 = 1", "x^y = 1"])
def test_bad_input(decide, conclusion):
    with pytest.raises(InputError, match=r"zero|exponent"):
        decide([], conclusion)


def test_a_huge_power_is_not_expanded(decide):
    assert "too large" in decide([], "(x + y + a + 1)^900 = 0", parameters="a").reason


def test_a_conclusion_that_is_a_combination_of_the_hypotheses_needs_no_condition(decide):
    # The third perpendicular bisector is a times the first, less the second, even where c = 0.
    hypotheses = ["x - a/2 = 0", "b*(x - b/2) + c*(y - c/2) = 0"]
    result = decide(hypotheses, "(a - b)*(x - (a + b)/2) - c*(y - c/2) = 0", parameters="a b c")
    assert (result.verdict, conditions(result)) == ("proved", [])


def test_details_show_the_ideals_under_the_theorems_names(decide):
    names = {"variables": "ω z1", "parameters": "a'"}
    assert decide(["a'*ω = 0"], "ω*z1 = 0", **names).tests == ()
    consistency, test = decide(["a'*ω = 0"], "ω*z1 = 0", details=True, **names).tests
    assert consistency.basis == ("ω",)
    assert [line.formula for line in test.generators] == ["ω*a'", "z2*z1*ω - 1"]
    assert (test.variables, test.parameters, test.basis) == (("z2", "z1", "ω"), ("a'",), ("1",))


def test_conditions_suffice_at_every_small_value_of_the_parameters(decide):
    a, b, x, y, z = sympy.symbols("a b x y z")
    rng = random.Random(1)
    pool = [a, b, a - 1, a + b, a * b - 1, 1, 2]
    exceptions = 0
    for _ in range(25):
        system = [
            rng.choice(pool) * x * rng.choice([1, x]) + rng.choice(pool) * y,
            rng.choice(pool) * x * y + rng.choice(pool) * y * rng.choice([x, y]) ** 2,
            rng.choice(pool) * y + rng.choice(pool) * x * y,
        ]
        texts = [f"{polynomial} = 0".replace("**", "^") for polynomial in system]
        result = decide(texts, "x = 0", parameters="a b")
        if result.verdict != "proved":
            continue
        for u, v in product((-1, 0, 1), repeat=2):
            special = [p.subs({a: u, b: v}) for p in system]
            if sympy.groebner([*special, x * z - 1], x, y, z).exprs != [1]:
                exceptions += 1
                at = [f"a = {u}", f"b = {v}"]
                met = " and ".join(["0 = 0", *conditions(result)])
                assert decide(at, met, variables="a b").verdict == "disproved"
    assert exceptions > 20


def test_random_formulas_on_a_finite_grid_agree_with_enumeration(decide):
    rng = random.Random(2)
    grid = list(product((-1, 0, 1), repeat=2))

    def formula(depth):
        if depth == 0:
            p, q, r = (rng.randint(0, 1) for _ in range(3))
            return f"{p}*x + {q}*y = {r}", {(x, y) for x, y in grid if p * x + q * y == r}
        (left, first), (right, second) = formula(depth - 1), formula(rng.randrange(depth))
        return rng.choice(
            [
                (f"({left}) and ({right})", first & second),
                (f"({left}) or ({right})", first | second),
                (f"not ({left})", set(grid) - first),
            ]
        )

    seen = set()
    for _ in range(60):
        (premise, allowed), (claim, true) = formula(2), formula(2)
        result = decide(["x^3 = x", "y^3 = y", premise], claim)
        expected = "proved" if allowed <= true else "partial" if allowed & true else "disproved"
        assert result.verdict == (expected if allowed else "inconsistent")
        if result.counterexample:
            assert tuple(map(int, values(result).values())) in allowed - true
        seen.add(result.verdict)
    assert len(seen) == 4
