"""Bounds on input, far above real use, so that a runaway file is refused at once."""

MAX_FILE_BYTES = 32 * 2**20
MAX_THEOREM_CHARACTERS = 1_000_000
MAX_NESTING = 50
MAX_ALIASES = 20
MAX_DIGITS = 1000
MAX_NAME_LENGTH = 100
MAX_NAMES = 2000
MAX_FAULTS = 20
