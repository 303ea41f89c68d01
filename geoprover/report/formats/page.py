"""The report as one web page that needs nothing else."""

import html
import json
from collections.abc import Iterable, Sequence
from functools import cache, partial

from jinja2 import Environment
from markupsafe import Markup

from geoprover.report.entry import IndexEntry, tally
from geoprover.report.formats import mathml, svg
from geoprover.report.formats.templating import environment, one_line, source_of, spans
from geoprover.report.model import Panel, Report
from geoprover.report.typesetting import length_limit


def _code(text: str) -> str:
    return f"<code>{html.escape(text)}</code>"


@cache
def _environment() -> Environment:
    text = partial(spans, plain=html.escape, names=mathml.names, formula=mathml.formula, code=_code)
    made = environment(None, {"text": text, "formula": mathml.formula, "trusted": Markup})
    made.globals["asset"] = cache(lambda name: Markup(source_of(name)))
    return made


class _Topics:
    """Numbers the topics, which are whole sentences, for use in attributes."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def _number(self, topic: str) -> str:
        return str(self._numbers.setdefault(topic, len(self._numbers)))

    def of_sentence(self, topic: str) -> Markup:
        return Markup(f' data-topic="{self._number(topic)}"' if topic else "")

    def of_shape(self, topics: Iterable[str]) -> str:
        return f' data-topics="{" ".join(self._number(each) for each in sorted(topics) if each)}"'


def _motion(panel: Panel) -> Markup:
    data = svg.motion(panel.drawing)
    return Markup(json.dumps(data, separators=(",", ":")).replace("<", "\\u003c") if data else "")


def render(report: Report) -> str:
    topics, name = _Topics(), one_line(report.result.theorem.name)
    return (
        _environment()
        .get_template("report.html")
        .render(
            report=report,
            limit=length_limit(report.formulas),
            topic=topics.of_sentence,
            svg=lambda panel: svg.inline(panel.drawing, panel.caption or name, topics.of_shape),
            motion=_motion,
        )
    )


def render_index(entries: Sequence[IndexEntry]) -> str:
    return _environment().get_template("index.html").render(entries=entries, tally=tally(entries))


def framed(page: str, title: str) -> str:
    """The page in a frame of its own, where its styles and scripts cannot reach the host's."""
    return (
        f'<iframe sandbox="allow-scripts" title="{html.escape(one_line(title))}" '
        'style="width:100%;height:760px;border:0;resize:vertical" '
        f'srcdoc="{html.escape(page)}"></iframe>'
    )
