"""The report as Markdown with `$` formulas, with its figures as SVG files beside it."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any
from urllib.parse import quote

from jinja2 import Environment
from markupsafe import Markup

from geoprover.report.entry import IndexEntry, tally
from geoprover.report.formats.templating import environment, spans
from geoprover.report.formats.tex import TeX
from geoprover.report.model import Report
from geoprover.report.symbols import symbol_of
from geoprover.report.typesetting import length_limit, typeset

_SPECIAL = re.compile(r"[\\`*_\[\]<>&$|~#]|^[-+=:]")
_LIST_NUMBER = re.compile(r"^(\d+)([.)](?: |$))")
# An entity is text to every flavour of Markdown, where a backslash is not.
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def _escape(text: str) -> str:
    text = _SPECIAL.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]), text)
    return _LIST_NUMBER.sub(r"\1\\\2", text)


class _WebTeX(TeX):
    """For MathJax and KaTeX, which know all of Unicode."""

    def letters(self, text: str) -> str:
        return f"\\text{{{''.join(c for c in text if c.isalnum() or not c.isascii())}}}"


def _formula(text: str) -> Markup:
    return Markup(f"${''.join(typeset(text, _WebTeX())).strip()}$")


def _names(run: tuple[str, ...]) -> str:
    """Plain letters, so that the file reads well as it stands."""

    def spelled(name: str) -> str:
        symbol = symbol_of(name)
        if not symbol.subscript.isdigit():
            return _escape(name.replace("'", "′"))
        return symbol.base + symbol.subscript.translate(_SUBSCRIPTS) + "′" * symbol.primes

    return "".join(map(spelled, run))


@cache
def _environment() -> Environment:
    text = partial(spans, plain=_escape, names=_names, formula=_formula, code="`{}`".format)
    filters: dict[str, Callable[..., Any]] = {"text": text, "formula": _formula}
    return environment(_escape, filters | {"address": lambda name: Markup(quote(name))})


def render(report: Report, pictures: Mapping[int, str]) -> str:
    template = _environment().get_template("report.md")
    return template.render(report=report, pictures=pictures, limit=length_limit(report.formulas))


def render_index(entries: Sequence[IndexEntry]) -> str:
    return _environment().get_template("index.md").render(entries=entries, tally=tally(entries))
