"""The command line: arguments, batches and terminal output."""

import gc
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from geoprover.errors import InputError

__all__ = ["main"]

_BAD_INPUT = 2
# A shell reports an end by signal n as 128 + n.
_INTERRUPTED, _BROKEN_PIPE = 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    # An ordinary exit stops the workers and removes half-written files.
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    finally:
        signal.signal(signal.SIGTERM, previous)


@contextmanager
def _loading() -> Iterator[None]:
    """Modules are never garbage, and searching them for it takes a sixth of a short run."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _run(arguments: Sequence[str]) -> int:
    # Imported here, where Ctrl-C is already handled.
    with _loading():
        from geoprover.cli.arguments import parse_arguments
        from geoprover.cli.terminal import show_error, spell_out_missing_symbols

        spell_out_missing_symbols()
        options = parse_arguments(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        show_error(error)
        return _BAD_INPUT
    return status
