"""Bounds on input, far above real use, so that a runaway file is refused at once."""

from geoprover.errors import InputError, Position
from geoprover.language.passage import Source

MAX_FILE_BYTES = 32 * 2**20
MAX_THEOREM_CHARACTERS = 1_000_000
MAX_NESTING = 50
MAX_ALIASES = 20
MAX_DIGITS = 1000
MAX_NAME_LENGTH = 100
MAX_NAMES = 2000
MAX_FAULTS = 20


def check_length(source: Source) -> None:
    if len(source.text) > MAX_THEOREM_CHARACTERS:
        raise InputError(
            f"a theorem may have at most {MAX_THEOREM_CHARACTERS:,} characters",
            Position(source.file, source.first_line),
        )
