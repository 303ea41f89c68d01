"""Paints a drawing with matplotlib, as SVG, PNG or PDF."""

import io
import warnings
from functools import lru_cache
from itertools import groupby

import matplotlib as mpl
import numpy as np
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from geoprover.report.figures.drawing import Disc, Drawing, Ink, Label, Path
from geoprover.report.figures.labels import SUBSCRIPT_SCALE
from geoprover.report.figures.scene import Role
from geoprover.report.symbols import Symbol

_PIXELS_PER_INCH = 96
_POINTS_PER_PIXEL = 72 / _PIXELS_PER_INCH
_CODES = {"M": Outline.MOVETO, "L": Outline.LINETO, "Q": Outline.CURVE3}
# The roles differ in weight and dash as well as in colour, so they survive a greyscale print.
_COLOURS = {Role.HELPER: "#7d8794", Role.GIVEN: "#1f2a37", Role.GOAL: "#d1361f"}
_WIDTHS = {Role.HELPER: 0.9, Role.GIVEN: 1.25, Role.GOAL: 2.5}
_OPACITIES = {Ink.FILL: 0.1, Ink.WEDGE: 0.33}
_FONTS = ["STIXGeneral", "DejaVu Sans"]
# Without a date, the same figure gives the same bytes.
_METADATA: dict[str, dict[str, None]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


def paint(drawing: Drawing, kind: str) -> bytes:
    """`kind` is svg, png or pdf."""
    box, out = drawing.box, io.BytesIO()
    # The user's own matplotlib settings are for their plots.
    with mpl.rc_context():
        mpl.rcdefaults()
        mpl.rcParams.update({"svg.hashsalt": "geoprover", "path.snap": False})
        figure = Figure(figsize=(box.width / _PIXELS_PER_INCH, box.height / _PIXELS_PER_INCH))
        page = Affine2D().translate(-box.left, -box.top - box.height)
        page.scale(1 / _PIXELS_PER_INCH, -1 / _PIXELS_PER_INCH)
        for patch in _patches(drawing):
            patch.set_transform(page + figure.dpi_scale_trans)
            figure.add_artist(patch).set_clip_on(False)
        figure.savefig(out, format=kind, dpi=2 * _PIXELS_PER_INCH, metadata=_METADATA.get(kind))
    return out.getvalue()


def _patches(drawing: Drawing) -> list[PathPatch]:
    patches = []
    for (ink, role), shapes in groupby(drawing.shapes, lambda shape: (shape.ink, shape.role)):
        if role is Role.HIDDEN:
            continue
        outlines, colour = [_outline(shape) for shape in shapes], _COLOURS[role]
        whole = Outline.make_compound_path(*outlines)
        if ink in _OPACITIES:
            patches += [
                PathPatch(each, fc=colour, lw=0, alpha=_OPACITIES[ink]) for each in outlines
            ]
        elif ink is Ink.DOT:
            patches.append(PathPatch(whole, fc=colour, ec="white", lw=0.5))
        else:
            width = _WIDTHS[role] if ink is Ink.LINE else 1.1 + 0.3 * (role is Role.GOAL)
            patch = PathPatch(whole, fill=False, ec=colour, lw=width * _POINTS_PER_PIXEL)
            patch.set(capstyle="round", joinstyle="round")
            patch.set_linestyle((0, (4, 4)) if role is Role.HELPER else "solid")
            patches.append(patch)
    for role, labels in groupby(sorted(drawing.labels, key=_role), _role):
        letters = Outline.make_compound_path(*map(_lettering, labels))
        patches.append(PathPatch(letters, fill=False, ec="white", lw=2.2, joinstyle="round"))
        patches.append(PathPatch(letters, fc=_COLOURS[role], lw=0))
    return patches


def _role(label: Label) -> Role:
    return label.role


def _outline(shape: Path | Disc) -> Outline:
    if isinstance(shape, Disc):
        return Outline.circle((shape.center.x.value, shape.center.y.value), shape.radius.value)
    points = [(point.x.value, point.y.value) for point in shape.points]
    return Outline(points, [_CODES[command] for command in shape.commands])


def _lettering(label: Label) -> Outline:
    placement = Affine2D().scale(label.size, -label.size)
    return _typeset(label.symbol).transformed(
        placement.translate(label.at.x.value, label.at.y.value)
    )


@lru_cache(maxsize=1024)
def _typeset(symbol: Symbol) -> Outline:
    """Outlines for a font of size 1, centred on the origin. No text is ever read as markup."""
    parts = [_run(symbol.base, italic=not symbol.upright)]
    right = _corners(parts[0])[1][0]
    if symbol.subscript:
        index = _run(symbol.subscript, italic=not symbol.subscript.isdigit())
        shift = Affine2D().scale(SUBSCRIPT_SCALE).translate(right - 0.04, -0.17)
        parts.append(index.transformed(shift))
    if symbol.primes:
        primes = _run("′" * symbol.primes, italic=False)
        parts.append(primes.transformed(Affine2D().translate(right, 0.05)))
    whole = Outline.make_compound_path(*parts)
    return whole.transformed(Affine2D().translate(*-_corners(whole).mean(0)))


def _corners(outline: Outline) -> np.ndarray:
    points = np.asarray(outline.vertices)[np.asarray(outline.codes) != Outline.CLOSEPOLY]
    return np.array([points.min(0), points.max(0)]) if len(points) else np.zeros((2, 2))


def _run(text: str, *, italic: bool) -> Outline:
    families = _FONTS + [
        name for letter in text if letter > "\u052f" for name in _font_with(letter)
    ]
    font = font_manager.FontProperties(family=families, style="italic" if italic else "normal")
    with warnings.catch_warnings():
        # A letter that no installed font has is drawn as a box.
        warnings.simplefilter("ignore")
        points, codes = text_to_path.get_text_path(font, text)
    return Outline(np.array(points) / text_to_path.FONT_SCALE, codes)


@lru_cache
def _font_with(letter: str) -> list[str]:
    """An installed family that has this letter, if any has."""
    for entry in font_manager.fontManager.ttflist:
        known = font_manager.get_font(entry.fname).get_char_index(ord(letter))
        if known and "Last Resort" not in entry.name:
            return [entry.name]
    return []
