"""Polynomials: read from a certificate, which may not be well formed, and taken apart."""

import re
from itertools import compress

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.checker import need

MAX_EXPONENT = 10_000

_TERM = re.compile(r"(-?)([0-9]+(?=\*|$))?\*?(.*)", re.DOTALL)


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
        terms[tuple(exponents)] = fmpz(sign + (digits or "1")) + terms.get(tuple(exponents), 0)
    return ring.from_dict(terms)


def symbols(given: fmpz_mpoly) -> set[str]:
    return set(compress(given.context().names(), (power > 0 for power in given.degrees())))


def lowest(top: fmpz_mpoly, bottom: fmpz_mpoly) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    common = top.gcd(bottom)
    return top / common, bottom / common


def coefficients(given: fmpz_mpoly, name: str) -> list[fmpz_mpoly]:
    found, symbol = [], given.context().gen(given.context().names().index(name))
    while given:
        given, remainder = divmod(given, symbol)
        found.append(remainder)
    return found


def factors(given: fmpz_mpoly) -> list[tuple[fmpz_mpoly, int]]:
    """Over the rationals, since python-flint cannot sort integer factors that are large."""
    need(given, "something that is zero is taken not to be")
    ring = given.context()
    found = fmpq_mpoly(given, fmpq_mpoly_ctx.from_context(ring)).factor()[1]
    return [(ring.from_dict({e: c.p for e, c in each.terms()}), power) for each, power in found]


def semidefinite(factor: fmpz_mpoly, positive: set[str]) -> bool:
    signed = [name not in positive for name in factor.context().names()]
    odd = (e % 2 and s for powers in factor.monoms() for e, s in zip(powers, signed, strict=True))
    return min(factor.coeffs()) > 0 and not any(odd)
