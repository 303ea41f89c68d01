import pytest

from geoprover import InputError, load, loads
from geoprover.language import limits

NAMES = [f"p{index}" for index in range(limits.MAX_NAMES + 1)]


def equation(left):
    return f"variables: [x, y]\nconclusions: {left} = 0"


TOO_MUCH = {
    "nested more than 50": equation("(" * 10_000 + "x" + ")" * 10_000),
    "the expression is nested": equation("x" + "/x" * 10_000),
    "more than 50 deep": "points: " + "[" * 60 + "]" * 60,
    "more than 20 YAML aliases": "a: &a [x]\nb: [" + "*a, " * 100 + "]",
    "at most 1000 digits": equation("9" * 1001),
    "exponent may be at most 1000": equation("x^1001"),
    "an exponent may": equation("9^9^9^9"),
    "a power of a power": equation("((x + y)^1000 + 1)^1000"),
    "100,000 binary digits": equation("(2^1000)^1000"),
    "a constant may": equation("*".join(["9^1000"] * 1000)),
    "at most 100 characters": f"points: [{'a' * 101}]",
    "at most 2000 names": f"points: [{', '.join(NAMES)}]",
    "1,000,000 characters": "description: " + "a" * 1_000_000,
}


@pytest.mark.parametrize("cause", TOO_MUCH)
def test_past_a_limit_the_refusal_names_it(cause):
    with pytest.raises(InputError, match=cause):
        loads(TOO_MUCH[cause])


def test_jgex_has_the_limits_too():
    with pytest.raises(InputError, match="at most 2000 names"):
        loads("; ".join(f"{name} = free" for name in NAMES), format="jgex")
    with pytest.raises(InputError, match="1,000,000 characters"):
        loads("a = free" + ";" * 1_000_000, format="jgex")


def test_a_huge_file_is_refused(tmp_path):
    with open(tmp_path / "huge.yaml", "wb") as stream:
        stream.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(InputError, match="larger than 32 MB"):
        load(tmp_path / "huge.yaml")


def test_up_to_the_limits_all_is_read():
    steps = [f"  p{i}: midpoint(p{i - 1}, p0)\n" for i in range(limits.MAX_NAMES - 1, 0, -1)]
    [chain] = loads(f"points:\n{''.join(steps)}  p0: free")
    assert [each.name for each in chain.definitions] == NAMES[:-1]
    [deep] = loads(equation("abs(" * 50 + "x" + ")" * 50) + " + y^1000")
    assert len(deep.conclusions) == 1
