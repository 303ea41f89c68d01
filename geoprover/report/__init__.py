"""Figures, and reports that show a proof."""

from geoprover.report.entry import IndexEntry
from geoprover.report.picture import draw
from geoprover.report.writing import FORMATS, report_html, write_index, write_report

__all__ = ["FORMATS", "IndexEntry", "draw", "report_html", "write_index", "write_report"]
