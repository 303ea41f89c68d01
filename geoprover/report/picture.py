"""A theorem's figure alone, as a file."""

import os
from pathlib import Path

from geoprover.errors import InputError
from geoprover.geometry.theorem import Theorem
from geoprover.proof.workings import Families, drawable, work_out
from geoprover.report.figures.composition import Composition
from geoprover.report.figures.drawing import Drawing
from geoprover.report.files import write_whole

_SUFFIXES = (".svg", ".png", ".pdf")
# A figure that stands alone is worth a longer search than one in a report.
_ATTEMPTS = 3


def draw(theorem: Theorem, path: str | os.PathLike[str], *, seed: int = 0) -> None:
    """Write the figure as SVG, PNG or PDF, by the path's suffix. It needs no conclusion."""
    path = Path(path)
    if path.suffix.lower() not in _SUFFIXES:
        raise InputError(f"a figure's file name must end in .svg, .png or .pdf, unlike {path.name}")
    write_picture(drawing_of(theorem, seed), path)


def drawing_of(theorem: Theorem, seed: int = 0, attempts: int = _ATTEMPTS) -> Drawing:
    try:
        coordinates, family = drawable(theorem)
    except InputError:
        # The search for a proof reaches figures that the short search for a drawing does not.
        workings = work_out(theorem) if theorem.definitions and theorem.conclusions else None
        first = workings.families[0] if workings else Families()
        found = first.holding or first.failing
        if not (workings and workings.coordinates and found):
            raise
        coordinates, family = workings.coordinates, found
    composition = Composition(coordinates, family, coordinates.premises, coordinates.conclusions)
    return composition.drawing(composition.chooser(seed=seed).best(attempts))


def write_picture(drawing: Drawing, path: Path) -> None:
    # Imported here, because a page does without matplotlib, which takes long to load.
    from geoprover.report.figures.canvas import paint

    write_whole(path, paint(drawing, path.suffix.lower()[1:]))
