"""The floating-point replay agrees with ball arithmetic."""

from itertools import islice
from pathlib import Path

import numpy as np
import pytest

from geoprover import load
from geoprover.geometry.logic import holds
from geoprover.geometry.program import Program
from geoprover.proof.workings import work_out
from geoprover.report.figures.choice import inputs_of
from geoprover.report.figures.tape import Tape

THEOREMS = Path(__file__).parents[2] / "theorems"


@pytest.mark.parametrize(
    "name",
    [
        "circles/butterfly",
        "fallacies/inscribed_angles",
        "fallacies/viviani_outside",
        "angles/langley",
        "converses/thales",
    ],
)
def test_positions_and_truth_agree_with_the_prover(name):
    workings = work_out(load(THEOREMS / f"{name}.yaml")[0])
    coordinates, families = workings.coordinates, workings.families[0]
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
