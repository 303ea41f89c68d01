"""A JGEX file's lines: which are names, which are problems, and in which dialect."""

import re
from collections.abc import Iterator
from functools import partial

from geoprover.errors import InputError
from geoprover.language.entries import Entry, Unreadable
from geoprover.language.jgex import constructions, goals
from geoprover.language.jgex.problem import read_problem
from geoprover.language.limits import MAX_THEOREM_CHARACTERS
from geoprover.language.passage import Source

_NEW_GOALS = "|".join(sorted(goals.NEWCLID.keys() - goals.ALPHAGEOMETRY.keys()))
_ONLY_IN_NEWCLID = re.compile(
    rf"[=,] *(?:{'|'.join(constructions.NEWCLID)})\b"
    rf"|[?;] *(?:{_NEW_GOALS})\b"
    r"|\|| [-+−]?[0-9.]{1,60}(?:o|pi)\b"
    # AlphaGeometry puts the new points of these two last.
    r"|; *(?:(\w+) *= *parallelogram +\1|(\w+ \w+) *= *square +\2)\b",
    re.IGNORECASE,
)
_CLAUSE = re.compile(rf"=\s*(?:{'|'.join(constructions.CONSTRUCTIONS)})\b", re.IGNORECASE)


def split_jgex(text: str, file: str, default_name: str) -> Iterator[Entry | Unreadable]:
    """The problems. A missing line spoils only its own, and not the pairing of the rest."""
    if "=" not in text:
        return
    fitting = (line for _, line in _lines(text) if len(line) <= MAX_THEOREM_CHARACTERS)
    newclid = any(_is_problem(line) and _ONLY_IN_NEWCLID.search(line) for line in fitting)
    read = partial(read_problem, newclid=newclid)
    title: Source | None = None
    for number, line in _lines(text):
        source = Source(line, file, number)
        if _is_problem(line):
            yield Entry(_name(title) if title else default_name, source.position(0), source, read)
            title = None
        else:
            yield from _without_problem(title)
            title = source
    yield from _without_problem(title)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    for number, match in enumerate(re.finditer("^.*$", text, re.MULTILINE), 1):
        if match[0].strip():
            yield number, match[0]


def _is_problem(line: str) -> bool:
    """A name may hold `=` too, as in `AB = AC`."""
    if line.lstrip().startswith("#") or "=" not in line:
        return False
    return bool(_CLAUSE.search(line)) or "?" in line.rstrip("? \t")


def _name(title: Source) -> str:
    return " ".join(title.text.split())


def _without_problem(title: Source | None) -> Iterator[Unreadable]:
    if title and not _name(title).startswith("#"):
        cause = (
            "this reads as a name, but no problem follows it; a problem is one line, such as "
            "`a b = segment; m = midpoint a b ? cong m a m b`"
        )
        yield Unreadable(_name(title), InputError(cause, title.position(0)))
