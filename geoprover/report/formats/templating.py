"""Jinja environments, in which whatever a template prints is escaped unless a filter made it."""

from collections.abc import Callable
from importlib.resources import files
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from geoprover.report import model
from geoprover.report.typesetting import LONGEST_OPEN, shortened, size_in_words

_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029], " ")


def source_of(name: str) -> str:
    return files("geoprover.report").joinpath("templates", name).read_text(encoding="utf-8")


def one_line(text: object) -> str:
    return " ".join(str(text).translate(_CONTROLS).split())


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{max(seconds * 1000, 1):.0f} ms"


def environment(
    escape: Callable[[str], str] | None, filters: dict[str, Callable[..., Any]], **syntax: Any
) -> Environment:
    """With no `escape`, the output is HTML."""

    def finalize(value: object) -> object:
        if isinstance(value, Markup):
            return value
        text = str(value).translate(_CONTROLS)
        return escape(text) if escape else text

    made = Environment(
        loader=FunctionLoader(source_of),
        autoescape=escape is None,
        finalize=finalize,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **syntax,
    )
    made.filters.update(filters, duration=duration, terms=size_in_words, shortened=shortened)
    made.filters.update(line=one_line, kind=lambda block: type(block).__name__)
    made.tests["long"] = lambda formula: len(formula) > LONGEST_OPEN
    return made


def spans(
    text: model.Text,
    plain: Callable[[str], str],
    names: Callable[[tuple[str, ...]], str],
    formula: Callable[[str], str],
    code: Callable[[str], str],
) -> Markup:
    """A text in one format, given how that format writes each kind of span."""

    def write(span: str | model.Names | model.Formula | model.Code) -> str:
        if isinstance(span, str):
            return plain(span.translate(_CONTROLS))
        if isinstance(span, model.Names):
            return names(span.names)
        return formula(span.text) if isinstance(span, model.Formula) else code(span.text)

    return Markup("".join(map(write, text)))
