"""Random figures that meet a theorem's hypotheses.

Equations are solved by Newton's method from random starts, and the rest is left to rejection.
"""

from itertools import islice

from soundness.choices import Choices
from soundness.figure import Figure
from soundness.precision import Undefined, mp

SOLVED = mp.mpf("1e-68")
DIFFERENCE_STEP = mp.mpf("1e-40")
# Too few for the linear convergence near a multiple root, where half the digits would be wrong.
NEWTON_STEPS = 24
# The last step to a simple root is far smaller than this.
SETTLED_STEP = mp.mpf("1e-20")
FARTHEST = 1000


def sample_figures(theorem, random, count, attempts, lattice=False):
    """Up to `count` figures, out of at most `attempts` random starts."""
    return list(islice(draw_figures(theorem, random, attempts, lattice), count))


def draw_figures(theorem, random, attempts, lattice=False):
    return filter(None, (_attempt(theorem, Choices(random, lattice)) for _ in range(attempts)))


def _attempt(theorem, choices):
    try:
        figure = Figure(theorem, choices) if choices.lattice else _solve(theorem, choices)
    except Undefined:
        return None
    return figure if figure.meets((*theorem.hypotheses, *theorem.nondegenerate)) else None


def _evaluate(theorem, choices):
    figure = Figure(theorem, choices)
    return figure, [value for each in theorem.hypotheses for value in figure.residuals(each)]


def _solve(theorem, choices):
    figure, residuals = _evaluate(theorem, choices)
    if all(abs(residual) < SOLVED for residual in residuals):
        return figure
    # A random slice with one dimension to spare is cheaper than all the coordinates.
    slice_directions = [
        [choices.random.gauss(0, 1) for _ in choices.movable] for _ in range(len(residuals) + 1)
    ]
    for _ in range(NEWTON_STEPS):
        steps = _newton_step(theorem, choices, residuals, slice_directions)
        choices = choices.moved(steps)
        if any(abs(value) > FARTHEST for value in choices.movable.values()):
            break
        figure, residuals = _evaluate(theorem, choices)
        if mp.norm(residuals) < SOLVED and mp.norm(steps) < SETTLED_STEP:
            return figure
    raise Undefined


def _newton_step(theorem, choices, residuals, directions):
    """The shortest step to the zero of the linearized residuals, cut to at most length 1."""
    slopes = []
    for direction in directions:
        nudge = [DIFFERENCE_STEP * component for component in direction]
        _, nudged = _evaluate(theorem, choices.moved(nudge))
        slopes.append([(b - a) / DIFFERENCE_STEP for a, b in zip(residuals, nudged, strict=True)])
    rows = list(zip(*slopes, strict=True))
    normal = mp.matrix([[mp.fdot(first, second) for second in rows] for first in rows])
    # Damping keeps the system regular where the equations depend on each other.
    damping = min(mp.fdot(residuals, residuals), 1) / 10**6 + DIFFERENCE_STEP
    try:
        weights = list(mp.lu_solve(normal + damping * mp.eye(len(rows)), residuals))
    except ZeroDivisionError:
        raise Undefined from None
    amounts = [-mp.fdot(slope, weights) for slope in slopes]
    steps = [mp.fdot(amounts, components) for components in zip(*directions, strict=True)]
    length = max(1, mp.norm(steps))
    return [step / length for step in steps]
