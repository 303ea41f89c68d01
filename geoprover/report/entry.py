"""A theorem's row in the index of a folder of reports."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from geoprover.proof.result import Result


@dataclass(frozen=True)
class IndexEntry:
    """`write_report` makes one. For a theorem with no report, give the first four fields.

    `file` is the report's file name. `thumbnail` is SVG for a page, else a picture's file name.
    """

    name: str
    verdict: str
    seconds: float = 0.0
    message: str = ""
    file: str = ""
    thumbnail: str = ""
    result: Result | None = None


def tally(entries: Iterable[IndexEntry]) -> list[tuple[str, int]]:
    return Counter(str(entry.verdict) for entry in entries).most_common()
