"""A drawing inside a web page: SVG that the style sheet colours, and the tape that moves it."""

from collections.abc import Callable, Iterable
from html import escape
from typing import Any

from markupsafe import Markup

from geoprover.report.figures.drawing import Disc, Drawing, Ink, Label, Path
from geoprover.report.figures.labels import SUBSCRIPT_SCALE
from geoprover.report.figures.tape import Pair, Term

# A longer tape would make the page too large, so its figure stays still.
_MOST_STEPS = 12_000
_MOST_IN_A_THUMBNAIL = 120

Topics = Callable[[Iterable[str]], str]


def _view_box(drawing: Drawing) -> str:
    box = drawing.box
    return f"{box.left} {box.top} {box.width} {box.height}"


def _element(shape: Path | Disc, extra: str = "", places: int = 1) -> str:
    attributes = f'class="{shape.ink} {shape.role.name.lower()}"{extra}'
    if isinstance(shape, Disc):
        x, y, radius = shape.center.x.value, shape.center.y.value, shape.radius.value
        attributes += f' data-point="{escape(shape.name)}"' * bool(shape.name)
        return f'<circle {attributes} cx="{x:.{places}f}" cy="{y:.{places}f}" r="{radius:.1f}"/>'
    outline, previous = [], ""
    for command, point in zip(shape.commands, shape.points, strict=True):
        letter = " " if command == previous else command
        outline.append(f"{letter}{point.x.value:.{places}f} {point.y.value:.{places}f}")
        previous = command
    return f'<path {attributes} d="{"".join(outline)}"/>'


def _text(label: Label, extra: str) -> str:
    symbol = label.symbol
    content = escape(symbol.base) + "′" * symbol.primes
    if symbol.subscript:
        style = ' font-style="normal"' * symbol.subscript.isdigit()
        pull = f' dx="-{0.3 * symbol.primes:.1f}em"' * bool(symbol.primes)
        content += (
            f'<tspan dy=".26em"{pull} font-size="{SUBSCRIPT_SCALE}em"{style}>'
            f"{escape(symbol.subscript)}</tspan>"
        )
    return (
        f'<text class="label {label.role.name.lower()}{" upright" * symbol.upright}"{extra} '
        f'x="{label.at.x.value:.1f}" y="{label.at.y.value:.1f}" '
        f'dy="{0.25 if symbol.subscript else 0.33}em" style="--size:{label.size:g}px">'
        f"{content}</text>"
    )


def inline(drawing: Drawing, title: str, topics: Topics) -> Markup:
    """`topics` gives the attribute that ties an element to the sentences about it."""
    elements = [_element(shape, topics(shape.topics)) for shape in drawing.shapes]
    elements += [_text(label, topics(label.topics)) for label in drawing.labels]
    box = drawing.box
    return Markup(
        f'<svg class="figure" viewBox="{_view_box(drawing)}" width="{box.width}" '
        f'height="{box.height}" role="group" aria-label="{escape(title)}">{"".join(elements)}</svg>'
    )


def thumbnail(drawing: Drawing) -> str:
    lines = [s for s in drawing.shapes if s.role and s.ink not in (Ink.DOT, Ink.MARK)]
    content = "".join(_element(shape, places=0) for shape in lines[-_MOST_IN_A_THUMBNAIL:])
    return (
        f'<svg class="thumbnail" viewBox="{_view_box(drawing)}" aria-hidden="true">{content}</svg>'
    )


def motion(drawing: Drawing) -> dict[str, Any] | None:
    """What `templates/figure.js` needs to move the figure. Numbers in it are indices of steps."""
    tape, wanted = drawing.tape, set[int]()

    def index(term: Term) -> int:
        wanted.add(term.index)
        return term.index

    def place(*points: Pair) -> list[int]:
        return [index(term) for point in points for term in (point.x, point.y)]

    elements: list[list[Any]] = [
        ["circle", *place(shape.center), index(shape.radius)]
        if isinstance(shape, Disc)
        else [shape.commands, *place(*shape.points)]
        for shape in drawing.shapes
    ]
    elements += [["text", *place(label.at)] for label in drawing.labels]
    data = {
        "elements": elements,
        "marks": [
            [number, index(each.error)]
            for number, each in enumerate((*drawing.shapes, *drawing.labels))
            if isinstance(each, Path | Label) and each.error
        ],
        "handles": [
            {
                "name": handle.name,
                "at": place(handle.at),
                "inputs": list(map(index, handle.inputs)),
                "choices": list(map(index, handle.choices)),
            }
            for handle in drawing.handles
        ],
        "meters": [
            {"holds": index(m.holds), "readings": [[index(r.term), r.unit] for r in m.readings]}
            for m in drawing.meters
        ],
        "valid": index(drawing.valid),
    }
    steps = tape.excerpt(wanted)
    too_long = sum(map(bool, steps)) > _MOST_STEPS
    return {**data, "steps": steps} if drawing.handles and not too_long else None
