"""The commands and their options."""

import math
import os
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

from geoprover.cli.worker import Limits

_LONGEST_SECONDS = 10**8
_THEOREM_PATHS = "YAML files, JGEX files (.txt), or folders of them"
_STATUSES = (
    "Exit status: 0 all proved, as expected or valid; 1 some theorem is not; 2 bad input or "
    "usage; 3 only undecided theorems stood in the way."
)


def parse_arguments(arguments: Sequence[str]) -> Namespace:
    """The options, with the command's function as `run`. Only that command is imported."""
    parser = ArgumentParser(
        "geoprover", description="Prove theorems of plane geometry.", epilog=_STATUSES
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, module: str, purpose: str) -> ArgumentParser:
        own = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}."
        )
        own.set_defaults(run=f"geoprover.cli.{module}:{name}")
        return own

    prove = command("prove", "proving", "give each theorem's verdict and conditions")
    prove.add_argument("--certificate", type=Path, metavar="DIR", help="write certificates here")
    test = command("test", "proving", "compare each verdict with the theorem's `expect`")
    test.add_argument("--junit", type=Path, metavar="FILE", help="write the results as JUnit XML")
    report = command("report", "writing", "write a report on each proof, and an index")
    _add_output(report, "DIR", "the folder to write in")
    report.add_argument(
        "--format",
        choices=("html", "md", "tex", "singular"),
        default="html",
        help="of the reports (default: html)",
    )
    draw = command("draw", "writing", "draw a theorem's figure")
    _add_output(draw, "OUT", "a .svg, .png or .pdf file")
    convert = command("convert", "writing", "write each JGEX problem as a YAML theorem")
    _add_output(convert, "DIR", "the folder to write in")
    for each in (prove, test, report, draw, convert):
        _add_batch_options(each, _THEOREM_PATHS)
        _add_theorem_options(each)
    check = command("check", "checking", "check the certificates that `prove` wrote")
    _add_batch_options(check, "certificates (.json), or folders of them")
    example = command("example", "reference", "print a theorem to start from, or list them all")
    example.add_argument("name", nargs="?", metavar="NAME", help="its title or its file's name")
    vocabulary = command("vocabulary", "reference", "list the words of the theorem language")
    vocabulary.add_argument("word", nargs="?", metavar="WORD", help="only the words that hold this")
    vocabulary.add_argument("--json", action="store_true", help="print one JSON object a word")
    if not (arguments and arguments[0] in commands.choices):
        import_module("geoprover.cli.algebra").add_parser(commands)
    if not arguments:
        parser.exit(2, parser.format_help())
    options = parser.parse_args(arguments)
    if isinstance(options.run, str):
        options.run = resolve_name(options.run)
    return options


def _add_output(parser: ArgumentParser, metavar: str, meaning: str) -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, metavar=metavar, help=meaning)


def _add_batch_options(parser: ArgumentParser, paths: str) -> None:
    parser.epilog = _STATUSES
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help=paths)
    add("--json", action="store_true", help="print one JSON object a line")
    add("--jobs", type=_count, default=_cores(), metavar="N", help="processes (default: all cores)")
    add_limit_options(parser)


def add_limit_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--timeout",
        type=_seconds,
        default=Limits.seconds,
        metavar="SECONDS",
        help="time limit for each problem (default: %(default)g)",
    )
    add(
        "--memory",
        type=_count,
        default=Limits.megabytes,
        metavar="MB",
        help="memory limit for each problem, on Linux (default: %(default)s)",
    )


def _add_theorem_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--only",
        action="append",
        default=[],
        metavar="NAME",
        help="only the theorems of this name; * is a wildcard; may be repeated",
    )
    add(
        "--method",
        choices=("auto", "direct"),
        default="auto",
        help="auto (default) solves the construction first; direct is the textbook test",
    )
    add("--seed", type=int, default=0, metavar="N", help="picks the figure, never the verdict")
    add("--scheduler", metavar="ADDRESS", help="run on the workers of this Dask scheduler")


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise ArgumentTypeError(f"expected a positive number of seconds, not {text!r}")
    return min(seconds, _LONGEST_SECONDS)


def _count(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 10**9):
        raise ArgumentTypeError(f"expected a positive whole number, not {text!r}")
    return int(text)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Version(Action):
    """Looks the version up only when asked, because that is slow."""

    def __call__(self, parser: ArgumentParser, *_: object, **__: object) -> None:
        print("geoprover", import_module("importlib.metadata").version("geoprover"))
        parser.exit()
