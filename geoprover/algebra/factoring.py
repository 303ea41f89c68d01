"""Irreducible factors of polynomials with integer coefficients."""

from collections.abc import Iterable

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly, fmpz_mpoly_ctx

_MANY_VARIABLES = 24


def over_rationals(polynomial: fmpz_mpoly) -> fmpq_mpoly:
    return fmpq_mpoly(polynomial, fmpq_mpoly_ctx.from_context(polynomial.context()))


def factor(polynomial: fmpz_mpoly) -> list[tuple[fmpz_mpoly, int]]:
    """The factors, primitive and with positive leading coefficients, and their exponents."""
    ring = polynomial.context()
    if (
        ring.nvars() > _MANY_VARIABLES
        and len(unused := {*polynomial.unused_gens()}) > _MANY_VARIABLES
    ):
        # FLINT's time grows with the variables of the ring, whether they occur or not.
        used = tuple(name for name in ring.names() if name not in unused) or ring.names()[:1]
        small = polynomial.project_to_context(fmpz_mpoly_ctx.get(used, ring.ordering()))
        return [(each.project_to_context(ring), exponent) for each, exponent in factor(small)]
    try:
        return polynomial.factor()[1]
    except OverflowError:
        # python-flint 0.9 cannot sort integer factors whose coefficients are large.
        return [
            (ring.from_dict({powers: number.p for powers, number in each.terms()}), exponent)
            for each, exponent in over_rationals(polynomial).factor()[1]
        ]


def irreducible_factors(polynomials: Iterable[fmpz_mpoly]) -> list[fmpz_mpoly]:
    found: list[fmpz_mpoly] = []
    for polynomial in polynomials:
        if not polynomial.is_constant():
            found += [each for each, _ in factor(polynomial) if each not in found]
    return found
