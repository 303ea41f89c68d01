import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from language.mutations import SAMPLES, check_reader

from geoprover.geometry.syntax import spell
from geoprover.language import parse_expression
from geoprover.language.magnitudes import check_magnitudes

SEEDED = settings(max_examples=200, derandomize=True, deadline=None, database=None)
PIECES = st.sampled_from([*"()[]{},:;-^=?|&*!#'\"\n\t @_/.0°²", "---", "not ", ""])
EDITS = st.lists(
    st.tuples(
        st.integers(0, 400), st.integers(0, 6), PIECES | st.text("aA1′ω−\xa0\0\\", max_size=2)
    ),
    max_size=4,
)
ARITHMETIC = st.recursive(
    st.sampled_from(["2", "3", "7"]),
    lambda inner: (
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*"), inner)
        | st.builds(str.format, st.sampled_from(["({})", "-{}", "({})^2"]), inner)
    ),
    max_leaves=8,
)


@pytest.mark.parametrize("format", SAMPLES)
def test_the_samples_are_accepted(format):
    assert check_reader(format, SAMPLES[format])


@pytest.mark.parametrize("format", SAMPLES)
@SEEDED
@given(edits=EDITS)
def test_damaged_text_is_read_faithfully_or_refused(format, edits):
    text = SAMPLES[format]
    for place, removed, inserted in edits:
        place %= len(text) + 1
        text = text[:place] + inserted + text[place + removed :]
    check_reader(format, text)


@SEEDED
@given(ARITHMETIC)
def test_arithmetic_has_the_value_that_python_gives_it(text):
    expected = eval(text.replace("^", "**"))
    assert check_magnitudes(parse_expression(text)) == expected
    assert eval(spell(parse_expression(text)).replace("^", "**")) == expected
