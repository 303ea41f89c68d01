"""The floating-point replay agrees with ball arithmetic."""

from itertools import islice

import numpy as np
import pytest
from report.specimens import CHORDS, CONSTRAINED, PARTIAL, workings

from geoprover.geometry.logic import holds
from geoprover.geometry.program import Program
from geoprover.report.figures.choice import inputs_of
from geoprover.report.figures.tape import Tape

OFF_THE_CIRCLE = "points: [A, B, C, D]\nconclusions: ['concyclic(A, B, C, D)']"
ODD_ANGLES = """
points: {O: free, A: free, B: 'rotate(A, O, 17)', C: 'rotate(B, O, 26)', D: 'on(circle(O, A))'}
conclusions: ['directed_angle(A, D, C) = 21.5']
"""
TRISECTED = """
points: {A: free, B: free, C: free, D: 'intersection(trisector(B, A, C), line(B, C))'}
conclusions: ['angle(D, A, C) = 2*angle(B, A, D)']
"""


@pytest.mark.parametrize(
    "text",
    [CHORDS, PARTIAL, CONSTRAINED, OFF_THE_CIRCLE, ODD_ANGLES, TRISECTED],
    ids=["chords", "partial", "constrained", "off the circle", "odd angles", "trisected"],
)
def test_positions_and_truth_agree_with_the_prover(text):
    done = workings(text)
    coordinates, families = done.coordinates, done.families[0]
    assert families.holding or families.failing
    for family in filter(None, (families.holding, families.failing)):
        tape, claim = Tape(family.figure.bindings), coordinates.goals[0].claim.formula
        points = {point.at: tape.pair(point.at) for point in coordinates.space.named_points}
        truth = tape.truth(claim)
        for figure in islice(family.samples(0), 8):
            tape.assign(inputs_of(figure, tape))
            assert truth.value == holds(claim, figure.likely_sign) == (family is families.holding)
            for at, pair in points.items():
                assert pair.value == pytest.approx(complex(*figure.position(at)), abs=1e-8)


def test_a_sign_tells_rounding_from_a_small_number():
    tape = Tape({})
    x = tape.input()
    rounding, small = (x + 0.1) * (x - 0.1) - (x * x - 0.1 * 0.1), x * 1e-30
    tape.assign({x: np.linspace(0.3, 7, 500)})
    assert rounding.value.any() and not tape.apply("sign", rounding).value.any()
    assert (tape.apply("sign", small).value == 1).all()


def test_real_roots_are_taken_in_order_and_may_be_missing():
    program, tape = Program(), Tape({})
    constant = program.parameter("the constant term")
    root = program.real_root(
        [constant, program.zero, program.constant(-5), program.zero, program.one]
    )
    term = tape.load(root)
    tape.assign(
        {tape.sources[constant]: np.array([4.0] * 5 + [9]), tape.sources[root]: np.arange(6)}
    )
    assert term.value == pytest.approx([-2, -1, 1, 2, -2, np.nan], nan_ok=True)
