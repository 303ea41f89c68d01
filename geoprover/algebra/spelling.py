"""Polynomials as text in the theorem language, under names that FLINT need not know."""

from collections.abc import Iterable, Sequence

from flint import fmpq, fmpz, fmpz_mpoly


def spell_polynomial(polynomial: fmpz_mpoly, names: Sequence[str]) -> str:
    """The polynomial, with the given names for the generators of its context."""
    return spell_terms(polynomial.terms(), names)


def spell_terms(terms: Iterable[tuple[Sequence[int], fmpz | fmpq]], names: Sequence[str]) -> str:
    """The sum of the terms, each given by its exponents and its coefficient.

    >>> spell_terms([((2, 1), fmpq(-3, 2)), ((0, 0), fmpq(1))], ["x", "y"])
    '-3*x^2*y/2 + 1'
    """
    text = ""
    for powers, coefficient in terms:
        if not coefficient:
            continue
        factors = [
            name if power == 1 else f"{name}^{power}"
            for name, power in zip(names, powers, strict=True)
            if power
        ]
        size = abs(fmpq(coefficient))
        if size.p != 1 or not factors:
            factors.insert(0, str(size.p))
        signs = (" + ", " - ") if text else ("", "-")
        text += signs[coefficient < 0] + "*".join(factors) + (f"/{size.q}" if size.q != 1 else "")
    return text or "0"
