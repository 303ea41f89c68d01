"""Gathering a theorem's faults, so that one run shows them all, and wording them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from geoprover.errors import InputError, InputErrors, Position
from geoprover.language.limits import MAX_FAULTS


class Faults:
    def __init__(self) -> None:
        self._found: list[InputError] = []

    def add(self, cause: str, position: Position) -> None:
        self._found.append(InputError(cause, position))
        if len(self._found) >= MAX_FAULTS:
            self.raise_any()

    def stop(self, cause: str, position: Position) -> None:
        """Note a fault after which reading cannot go on."""
        self.add(cause, position)
        self.raise_any()

    @contextmanager
    def noted(self) -> Iterator[None]:
        """Note a fault raised in the block, and go on after it."""
        try:
            yield
        except InputErrors:
            raise
        except InputError as error:
            self.add(error.cause, error.position)

    def raise_any(self) -> None:
        if self._found:
            self._found.sort(key=lambda error: (error.position.line, error.position.column))
            raise InputErrors(self._found)


def quoted(text: str) -> str:
    return f"`{text}`" if len(text) <= 60 else f"`{text[:57]}...`"


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A clause that offers the nearest known word, or nothing."""
    by_folded = {word.casefold(): word for word in known}
    nearest = get_close_matches(typed.casefold(), by_folded, n=1)
    return f"; did you mean `{by_folded[nearest[0]]}`?" if nearest else ""
