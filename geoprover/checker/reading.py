"""Polynomials read from a certificate, which is not trusted to be well formed."""

import re

from flint import fmpz, fmpz_mpoly, fmpz_mpoly_ctx

MAX_EXPONENT = 10_000

_TERM = re.compile(r"(-?)([0-9]+(?=\*|$))?\*?(.*)", re.DOTALL)


class Refused(Exception):
    """The certificate does not show what it claims. The message says why."""


def need(fact: object, reason: str) -> None:
    if not fact:
        raise Refused(reason)


def polynomial(text: str, ring: fmpz_mpoly_ctx) -> fmpz_mpoly:
    """A sum of terms such as `-3*x^2*y`, as FLINT prints it."""
    places = {name: place for place, name in enumerate(ring.names())}
    terms: dict[tuple[int, ...], fmpz] = {}
    for term in text.replace(" - ", " + -").split(" + "):
        match = _TERM.fullmatch(term)
        assert match is not None
        sign, digits, monomial = match.groups()
        need(digits or monomial, "a polynomial has an empty term")
        exponents = [0] * len(places)
        for power in monomial.split("*") if monomial else ():
            name, _, exponent = power.partition("^")
            need(name in places, f"a polynomial holds the unknown name {name[:40]!r}")
            need(re.fullmatch("[0-9]{0,9}", exponent), "a polynomial has a bad exponent")
            exponents[places[name]] += int(exponent or 1)
        need(max(exponents, default=0) <= MAX_EXPONENT, f"an exponent exceeds {MAX_EXPONENT}")
        key = tuple(exponents)
        terms[key] = fmpz(sign + (digits or "1")) + terms.get(key, 0)
    return ring.from_dict(terms)
