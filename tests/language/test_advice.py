"""What people type from habit gets told what to write instead."""

import pytest

from geoprover import InputError, loads

POINTS = "points: [A, B, C]\n"


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (POINTS + "conclusion: angle ACB = 90°", "write `angle(A, B, C)`"),
        (POINTS + "conclusion: AB perpendicular AC", "write `perpendicular(m, n)`"),
        (POINTS + "conclusion: A, B, C are collinear", "as a function"),
        (POINTS + "conclusion: BC = 5 cm", "leave out the unit"),
        (POINTS + "conclusion: 2 AB = BC", "a product needs `*`"),
        (POINTS + "conclusions:\n  AB = AC\n  AB = BC", "start each statement"),
        (POINTS + "conclusions:\n  - AB = AC\n  -AB = BC\n", "a space after the dash"),
        (POINTS + "conclusion: AB : AC = 2 : 1", "AG/GM = 2/1"),
        (POINTS + "conclusion: AB:AC = 2:1", "AG/GM = 2/1"),
        (POINTS + "conclusion: AB // AC", "parallel(l, m)"),
        (POINTS + "conclusion: ABC ≅ ACB", "congruent("),
        (POINTS + "conclusion: <ABC = 90", "angle(A, B, C)"),
        (POINTS + "conclusion: isosceles(A, B, C)", "AB = AC"),
        (POINTS + "conclusion: zzz(A, B, C)", "geoprover vocabulary"),
        (POINTS + "conclusion: ab = ac", "did you mean `AB`?"),
        (POINTS + "conclusion: AB = r", "under `parameters`"),
        (POINTS + "prove: AB = AC", "did you mean `conclusions`?"),
        (POINTS + "conclusion: AB = AC\nconverse: true", "a construction is not reversed"),
        ("points: triangle(A, B, C)", "points: [A, B, C]"),
        ("points: ABC\nconclusion: AB = AC", "several are written [A, B, C]"),
    ],
)
def test_advice(text, advice):
    with pytest.raises(InputError) as error:
        loads(text)
    assert advice in str(error.value)


def test_an_angle_may_be_typed_as_it_is_printed():
    typed, clean = (loads(f"{POINTS}conclusion: {x} = 90")[0] for x in ("∠ABC", "angle(A, B, C)"))
    assert typed.conclusions == clean.conclusions
