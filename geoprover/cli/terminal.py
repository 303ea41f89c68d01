"""Printing: results to standard output, errors and progress to standard error."""

import codecs
import io
import json
import os
import re
import sys
import threading
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from geoprover.errors import InputError, Position
from geoprover.language.decoding import read_text

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_GREEN, _RED, _YELLOW = 32, 31, 33
_COLOURS = {
    **dict.fromkeys(("proved", "valid", "ok"), _GREEN),
    **dict.fromkeys(("disproved", "inconsistent", "error", "invalid", "FAILED"), _RED),
    **dict.fromkeys(("partial", "undecided"), _YELLOW),
}
_IN_ASCII = str.maketrans(
    {"≠": "!=", "≈": "~", "≤": "<=", "≥": ">=", "−": "-", "·": "*", "²": "^2", "³": "^3"}
    | {"∠": "angle ", "∡": "directed angle ", "°": " degrees", "√": "sqrt", "→": " ", "–": "-"}
    | dict.fromkeys("“”", '"')
)
_EXCERPT_WIDTH = 100
_TICK_SECONDS = 0.5


def spell_out_missing_symbols() -> None:
    """Where the output's encoding has no `≠`, write `!=`, and never fail."""

    def spelled_out(error: UnicodeError) -> tuple[bytes, int]:
        assert isinstance(error, UnicodeEncodeError)
        missing = error.object[error.start : error.end]
        return missing.translate(_IN_ASCII).encode("ascii", "backslashreplace"), error.end

    codecs.register_error("geoprover", spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="geoprover")


def printable(text: str) -> str:
    """A name must not be able to steer the terminal."""
    return _CONTROL.sub("\ufffd", text)


def coloured(word: str) -> str:
    wanted = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.name != "nt"
    return f"\x1b[{_COLOURS[word]}m{word}\x1b[0m" if wanted and word in _COLOURS else word


def show_json(record: Mapping[str, Any]) -> None:
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    print(json.dumps(record, ensure_ascii=not is_unicode), flush=True)


def show_error(error: InputError) -> None:
    for fault in error.faults:
        print(printable("\n".join([str(fault), *_excerpt(fault.position)])), file=sys.stderr)


def _excerpt(position: Position) -> Iterator[str]:
    """The line at fault, with a marker under the column."""
    lines = _lines_of(position.file)
    if not 0 < position.line <= len(lines) or not lines[position.line - 1].strip():
        return
    line, column = lines[position.line - 1].replace("\t", "→"), position.column - 1
    start = max(0, min(column - _EXCERPT_WIDTH // 2, len(line) - _EXCERPT_WIDTH))
    end, lead = start + _EXCERPT_WIDTH, "    " + "..." * bool(start)
    yield lead + line[start:end].rstrip() + "..." * (end < len(line))
    if position.column:
        yield " " * (len(lead) + sum(map(_width, line[start:column]))) + "^"


def _width(character: str) -> int:
    if unicodedata.combining(character):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def _lines_of(file: str) -> list[str]:
    """A pipe cannot be read a second time, so only regular files are quoted."""
    return _read_lines(file, os.stat(file).st_mtime_ns) if os.path.isfile(file) else []


@lru_cache(maxsize=1)
def _read_lines(file: str, version: int) -> list[str]:
    try:
        return read_text(file).split("\n")
    except InputError:
        return []


class Progress:
    """A bar, if standard error is a terminal. Its clock runs on while a theorem takes long."""

    def __init__(self, count: Callable[[], int | None]) -> None:
        self._bar = None
        self._closed = threading.Event()
        if sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(total=count(), unit=" theorems", leave=False, miniters=1)
            threading.Thread(target=self._tick, daemon=True).start()

    @contextmanager
    def step(self) -> Iterator[None]:
        """Count one more, and keep the bar out of what the block prints."""
        if self._bar is None:
            yield
            return
        self._bar.update()
        with self._bar.external_write_mode():
            yield

    def close(self) -> None:
        self._closed.set()
        if self._bar is not None:
            self._bar.close()

    def _tick(self) -> None:
        while self._bar is not None and not self._closed.wait(_TICK_SECONDS):
            self._bar.refresh()
