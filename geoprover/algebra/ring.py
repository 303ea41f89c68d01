"""Polynomial rings K[x] with any term order, laid out so that FLINT does the arithmetic.

K is Q or the integers modulo a prime, with parameters adjoined. Fractions never appear: a
polynomial stands for all its multiples by K, and has coefficients in Z[parameters].

FLINT knows only lex, grlex and grevlex, and no parameters. For anything else a monomial x^a is
stored as w^(Ma) x^a in a lex context (w, x, parameters), where M holds the order's weight rows.
That map keeps products and divisibility, and turns the term order into lex.
"""

from collections.abc import Collection, Sequence
from operator import mul
from typing import cast

from flint import fmpz, fmpz_mod_mpoly_ctx, fmpz_mpoly, fmpz_mpoly_ctx, nmod_mpoly_ctx

from geoprover.algebra.monomials import Monomials
from geoprover.algebra.orders import Order, weight_rows
from geoprover.algebra.ratios import Ratio
from geoprover.errors import InputError

_FLINT_ORDERS = {"lex": "lex", "grlex": "deglex", "grevlex": "degrevlex"}


class Ring:
    """K[x], where x are the names of `context` that are not parameters, largest first.

    In a ring that `records`, each computed polynomial keeps the cofactors that it arose by.
    """

    def __init__(
        self,
        context: fmpz_mpoly_ctx,
        parameters: Collection[str] = (),
        order: Order = "grevlex",
        modulus: int = 0,
        *,
        records: bool = False,
    ) -> None:
        names = context.names()
        if unknown := sorted(set(parameters) - set(names)):
            raise InputError(f"the parameter '{unknown[0]}' is not a name of the ring")
        if modulus != 0 and not (
            isinstance(modulus, int) and modulus > 1 and fmpz(modulus).is_prime()
        ):
            raise InputError(f"the modulus {modulus} is not a prime")
        self.context = context
        self.variables = tuple(name for name in names if name not in parameters)
        self.parameters = tuple(name for name in names if name in parameters)
        self.order = order
        self.modulus = modulus
        self.records = records
        # Only over Q, and with no record kept, can FLINT do a whole division in one call.
        self.is_plain = not (self.parameters or modulus or records)
        rows = weight_rows(order, len(self.variables))
        self.is_graded = len(self.variables) <= 1 or (bool(rows) and set(rows[0]) == {1})
        self.monomials = Monomials(len(self.variables), rows)

        self.is_native = native = isinstance(order, str) and not self.parameters
        self._rows = [] if native else rows
        self._exponents = slice(len(self._rows), len(self._rows) + len(self.variables))
        size = self._exponents.stop + len(self.parameters)
        ordering = _FLINT_ORDERS[str(order)] if native else "lex"
        self._integral = fmpz_mpoly_ctx.get(("v", size), ordering)
        self.storage = _modular(self._integral, modulus) if modulus else self._integral
        self._slots = {
            name: slot
            for slot, name in enumerate(self.variables + self.parameters, len(self._rows))
        }
        self._images = [self._image(name) for name in names]
        generators = dict(zip(names, context.gens(), strict=True))
        self._preimages = [context.constant(1)] * len(self._rows)
        self._preimages += [generators[name] for name in self._slots]
        self.zero, self.one = self.storage.constant(0), self.storage.constant(1)
        self._terms: dict[int, fmpz_mpoly] = {}

    def recording(self) -> "Ring":
        return Ring(self.context, self.parameters, self.order, self.modulus, records=True)

    def with_order(self, order: Order) -> "Ring":
        return Ring(self.context, self.parameters, order, self.modulus, records=self.records)

    def _image(self, name: str) -> fmpz_mpoly:
        exponents = [0] * self._integral.nvars()
        slot = self._slots[name]
        exponents[slot] = 1
        if slot < self._exponents.stop:
            exponents[: len(self._rows)] = [row[slot - len(self._rows)] for row in self._rows]
        return self._integral.term(1, exponents)

    def store(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        """A polynomial of `context` in the stored form, which the other methods work on."""
        stored = polynomial.compose(*self._images, ctx=self._integral)
        if not self.modulus:
            return stored
        # FLINT would keep a term whose coefficient is a multiple of the modulus.
        return self.storage.from_dict(
            {powers: c for powers, c in stored.terms() if c % self.modulus}
        )

    def restore(self, stored: fmpz_mpoly) -> fmpz_mpoly:
        """The inverse of `store`. Residues become integers from 0 to the modulus."""
        if self.modulus:
            stored = self._integral.from_dict({powers: int(c) for powers, c in stored.terms()})
        return stored.compose(*self._preimages, ctx=self.context)

    def leading_monomial(self, stored: fmpz_mpoly) -> int:
        return self.monomials.pack(stored.monomial(0)[self._exponents])

    def degree(self, stored: fmpz_mpoly) -> int:
        """The total degree in the variables."""
        if not self._rows and not self.parameters:
            return int(stored.total_degree())
        if self._rows and self.is_graded and self._rows[0][0] == 1:
            return int(stored.monomial(0)[0])
        return int(max(sum(powers[self._exponents]) for powers in stored.monoms()))

    def term(self, monomial: int) -> fmpz_mpoly:
        """A packed monomial as a stored polynomial."""
        term = self._terms.get(monomial)
        if term is None:
            exponents: Sequence[int] = self.monomials.unpack(monomial)
            weights = [sum(map(mul, row, exponents)) for row in self._rows]
            exponents = [*weights, *exponents, *[0] * len(self.parameters)]
            term = self._terms[monomial] = self.storage.term(1, exponents)
        return term

    def ratio(self, numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> Ratio:
        """A stored polynomial over a coefficient, in lowest terms."""
        common = self.content(denominator, numerator)
        return Ratio(numerator / common, denominator / common)

    def content(self, coefficient: fmpz_mpoly, tail: fmpz_mpoly) -> fmpz_mpoly:
        """The factor free of variables of a polynomial with this leading coefficient and tail.

        What is left is the same for all multiples by K: its first number is positive, or 1 mod p.
        """
        first = coefficient.leading_coefficient()
        if coefficient.is_one():
            return coefficient
        content = coefficient.gcd(tail)
        if self.modulus:
            return content * first
        return -content if first < 0 else content


def _modular(context: fmpz_mpoly_ctx, modulus: int) -> fmpz_mpoly_ctx:
    # FLINT's modular polynomials have every operation that the engine uses on integral ones.
    kind = nmod_mpoly_ctx if modulus < 2**63 else fmpz_mod_mpoly_ctx
    modular = kind.get(context.names(), ordering=context.ordering(), modulus=modulus)
    return cast(fmpz_mpoly_ctx, modular)
