"""Proves a theorem and writes its report, in any format."""

import hashlib
import os
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from geoprover.errors import InputError
from geoprover.geometry.theorem import Theorem
from geoprover.proof.workings import Workings, work_out
from geoprover.report.assembly import assemble
from geoprover.report.entry import IndexEntry
from geoprover.report.files import write_whole
from geoprover.report.formats import latex, markdown, page, singular, svg
from geoprover.report.picture import write_picture

FORMATS = {"html": ".html", "md": ".md", "tex": ".tex", "singular": ".sing"}

_DOCUMENTS = {"md": (markdown.render, ".svg"), "tex": (latex.render, ".pdf")}
_INDEXES = {
    "html": page.render_index,
    "md": markdown.render_index,
    "tex": latex.render_index,
    "singular": singular.render_index,
}


def write_report(
    theorem: Theorem,
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    method: str = "auto",
    seed: int = 0,
) -> IndexEntry:
    """Prove the theorem and write its report. For `md` and `tex`, figures go beside it."""
    format = _chosen(format, path)
    return write_workings(work_out(theorem, method=method), Path(path), format, seed)


def write_workings(workings: Workings, path: Path, format: str, seed: int) -> IndexEntry:
    thumbnail = ""
    if format == "singular":
        text = singular.render(workings)
    elif format == "html":
        report = assemble(workings, seed)
        text = page.render(report)
        thumbnail = svg.thumbnail(report.panels[0].drawing) if report.panels else ""
    else:
        report, (render, suffix) = assemble(workings, seed), _DOCUMENTS[format]
        names = {p.number: f"{_plain_stem(path)}.figure-{p.number}{suffix}" for p in report.panels}
        text, thumbnail = render(report, names), names.get(1, "")
        for panel in report.panels:
            write_picture(panel.drawing, path.with_name(names[panel.number]))
    write_whole(path, text)
    result = workings.result
    result = replace(result, conclusions=tuple(replace(c, tests=()) for c in result.conclusions))
    name, verdict = result.theorem.name, result.verdict.value
    return IndexEntry(name, verdict, result.seconds, result.reason, path.name, thumbnail, result)


def write_index(
    entries: Iterable[IndexEntry], path: str | os.PathLike[str], *, format: str | None = None
) -> None:
    """Write the index of reports that are in the same folder, and in the same format."""
    write_whole(Path(path), _INDEXES[_chosen(format, path)](list(entries)))


def report_html(theorem: Theorem, *, method: str = "auto") -> str:
    """The report as a fragment of HTML, for a notebook."""
    return page.framed(page.render(assemble(work_out(theorem, method=method), 0)), theorem.name)


def _chosen(format: str | None, path: str | os.PathLike[str]) -> str:
    """By default the format that the file's suffix names, or else HTML."""
    if format is None:
        return next((each for each in FORMATS if FORMATS[each] == Path(path).suffix), "html")
    if format not in FORMATS:
        raise InputError(f"the format must be one of {', '.join(FORMATS)}, not {format!r}")
    return format


def _plain_stem(path: Path) -> str:
    """A stem that TeX reads as it stands, and that differs for different reports."""
    plain = re.sub(r"[^A-Za-z0-9_.-]", "", path.stem)
    if plain == path.stem:
        return plain
    return plain + hashlib.sha256(os.fsencode(path.stem)).hexdigest()[:10]
