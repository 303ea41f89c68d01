"""A certificate against its statement: the form is derived anew, and the kernel does the rest."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

from flint.utils.flint_exceptions import DomainError

from geoprover.checker import Refused, need
from geoprover.checker.ideals import check_ideals
from geoprover.checker.plane import check_plane
from geoprover.errors import InputError, Position
from geoprover.geometry.coordinatizer import coordinatize, is_geometric
from geoprover.geometry.program import Unsupported
from geoprover.geometry.space import Variant
from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.language import loads, parse_expression
from geoprover.proof.certificate.forms import Form, added_condition

FORMAT, VERSION = "geoprover certificate", 1
MAX_BYTES = 50_000_000

_RECURSION_LIMIT = 20_000
# What JSON of the wrong shape raises, in code that takes the right shape for granted.
_MALFORMED = (
    *(LookupError, TypeError, ValueError, AttributeError, ArithmeticError),
    *(RecursionError, StopIteration, RuntimeError, DomainError),
)
_ROLES: dict[Verdict, list[list[list[str]]]] = {
    Verdict.UNDECIDED: [[]],
    Verdict.DISPROVED: [[["counterexample"]]],
    Verdict.PARTIAL: [
        [["counterexample", "figure"]],
        [["figure"]],
        [["figure"], ["counterexample"]],
    ],
}


@dataclass(frozen=True)
class Checked:
    """`conditions` are all that a valid certificate assumes, including those that others imply."""

    name: str
    valid: bool
    verdict: str
    reason: str = ""
    conditions: tuple[str, ...] = ()


def check_file(path: Path) -> Checked:
    """Raises `InputError` if the file is no certificate at all."""
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
        if len(content) > MAX_BYTES:
            raise InputError(f"a certificate may have at most {MAX_BYTES:,} bytes")
        return check(json.loads(content))
    except InputError as error:
        raise InputError(error.cause, Position(str(path))) from None
    except json.JSONDecodeError as error:
        position = Position(str(path), error.lineno, error.colno)
        cause = f"this is not JSON: {error.msg}; `prove --certificate DIR` writes certificates"
        raise InputError(cause, position) from None
    except (ValueError, RecursionError):
        raise InputError("this is not JSON that can be read", Position(str(path))) from None
    except OSError as error:
        raise InputError(error.strerror or "cannot be read", Position(str(path))) from None


def check(certificate: Any) -> Checked:
    if not isinstance(certificate, dict) or certificate.get("format") != FORMAT:
        raise InputError("this is not a geoprover certificate")
    if certificate.get("version") != VERSION:
        raise InputError(f"this release reads certificates of version {VERSION} only")
    for key, kind in (("name", str), ("statement", str), ("verdict", str), ("conclusions", list)):
        if not isinstance(certificate.get(key), kind):
            raise InputError(f"the certificate has no {key}")
    name, verdict = certificate["name"], certificate["verdict"]
    try:
        with _deep_recursion():
            conditions = _check_all(certificate)
    except (Refused, Unsupported) as refusal:
        return Checked(name, False, verdict, str(refusal))
    except InputError as error:
        return Checked(name, False, verdict, f"its statement cannot be read: {error.cause}")
    except _MALFORMED as error:
        reason = f"a part is missing or malformed ({type(error).__name__}: {str(error)[:80]})"
        return Checked(name, False, verdict, reason)
    return Checked(name, True, verdict, conditions=tuple(dict.fromkeys(conditions)))


@contextmanager
def _deep_recursion() -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _RECURSION_LIMIT))
    try:
        yield
    finally:
        sys.setrecursionlimit(before)


def _check_all(certificate: Any) -> list[str]:
    (theorem,), entries = loads(certificate["statement"]), certificate["conclusions"]
    need(theorem.name == certificate["name"], "the name is not that of the statement")
    goals = [(spell(each), False) for each in theorem.conclusions]
    goals += [(spell(each), True) for each in theorem.hypotheses if theorem.converse]
    stated = [(entry["statement"], entry["converse"]) for entry in entries]
    need(goals and stated == goals, "the conclusions are not those of the statement")
    verdicts = [Verdict(entry["verdict"]) for entry in entries]
    overall = next(each for each in Verdict if each in verdicts)
    need(overall == certificate["verdict"], "the verdict does not follow from the conclusions'")
    need(overall is not Verdict.UNDECIDED, "nothing is decided")
    checker = _check_plane if is_geometric(theorem) else _check_polynomial
    return list(checker(theorem, entries))


def _check_polynomial(theorem: Theorem, entries: Any) -> Iterator[str]:
    from geoprover.proof.polynomial.certificate import polynomial_forms

    for entry, form in zip(entries, polynomial_forms(theorem), strict=True):
        need(entry["form"] == form, "the polynomial form is not that of the statement")
        if entry["verdict"] != Verdict.UNDECIDED:
            check_ideals(form, entry["verdict"], entry["evidence"])
            yield from (f"{each} != 0" for each in entry["evidence"]["conditions"])


def _check_plane(theorem: Theorem, entries: Any) -> Iterator[str]:
    coordinates_for = cache(partial(coordinatize, theorem))
    for index, entry in enumerate(entries):
        verdict = Verdict(entry["verdict"])
        _check_roles(verdict, entry["parts"])
        met: list[str] = []
        for part in entry["parts"]:
            touching = frozenset(map(parse_expression, part["touching"]))
            angles = None if part["angles"] is None else tuple(part["angles"])
            coordinates = coordinates_for(Variant(touching, angles))
            goal = coordinates.goals[index]
            added = map(parse_expression, part["conditions"])
            form = Form(coordinates, goal, [added_condition(coordinates, goal, s) for s in added])
            need(part["form"] == form.json, "the polynomial form is not that of the statement")
            for role, evidence in part["evidence"].items():
                check_plane(form.json, role, evidence)
            if verdict in (Verdict.PROVED, Verdict.INCONSISTENT):
                statements = [each.statement for each in form.conditions]
                conditions = [*map(spell, statements), *map(spell, coordinates.presupposed())]
                met = conditions if part is entry["parts"][0] else met
                # The first part's figure shows that what any part adds can be met.
                need(set(part["conditions"]) <= set(met), "a part assumes more than the first")
                yield from (
                    each for each in conditions if each not in entry["parts"][0]["touching"]
                )


def _check_roles(verdict: Verdict, parts: Any) -> None:
    roles = [list(part["evidence"]) for part in parts]
    if verdict is Verdict.PROVED and parts:
        # Curves may be taken to touch only where the hypotheses leave them no choice.
        touching = set(parts[0]["touching"])
        fewer = {frozenset(part["touching"]) for part in parts[1:]}
        is_forced = len(fewer) == 2 ** len(touching) - 1 and all(each < touching for each in fewer)
        need(is_forced, "curves are taken to touch")
        allowed = roles == [["no counterexample", "figure"], *[["no figure"]] * len(fewer)]
    elif verdict is Verdict.INCONSISTENT:
        allowed = roles == [["no figure"]] and not parts[0]["touching"]
    else:
        allowed = roles in _ROLES.get(verdict, ())
    need(allowed, f"the evidence is not what {verdict} needs")
