"""The report as a LaTeX document, with its figures as PDF files beside it."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from geoprover.report.entry import IndexEntry, tally
from geoprover.report.formats import tex
from geoprover.report.formats.templating import environment, spans
from geoprover.report.model import Report
from geoprover.report.typesetting import length_limit

# TeX's own braces and percent signs would clash with Jinja's usual marks.
_SYNTAX = {
    **{"block_start_string": "<%", "block_end_string": "%>"},
    **{"variable_start_string": "<<", "variable_end_string": ">>"},
    **{"comment_start_string": "<#", "comment_end_string": "#>"},
}


def _code(text: str) -> str:
    return f"\\texttt{{{tex.escape(text)}}}"


@cache
def _environment() -> Environment:
    text = partial(spans, plain=tex.escape, names=tex.names, formula=tex.formula, code=_code)
    filters: dict[str, Callable[..., Any]] = {
        "text": text,
        "formula": lambda each: Markup(tex.formula(each)),
        "trusted": Markup,
    }
    return environment(tex.escape, filters, **_SYNTAX)


def render(report: Report, pictures: Mapping[int, str]) -> str:
    template = _environment().get_template("report.tex")
    return template.render(report=report, pictures=pictures, limit=length_limit(report.formulas))


def render_index(entries: Sequence[IndexEntry]) -> str:
    return _environment().get_template("index.tex").render(entries=entries, tally=tally(entries))
