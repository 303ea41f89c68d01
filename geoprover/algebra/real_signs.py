"""Signs of a real tower's elements, as products of the signs of irreducible pieces.

A sign is ±∏ sᵢ, written as one integer: bit 0 is the minus sign and bit i the piece sᵢ. Signs
multiply by xor, so what a case assumes is a linear system over GF(2).

All signs are generic: they hold at every point of a case outside the zeros of some polynomial.
"""

from collections.abc import Callable, Sequence
from copy import copy

from flint import arb, ctx, fmpq, fmpz_mpoly

from geoprover.algebra.factoring import factor
from geoprover.algebra.real_cells import semidefinite_terms
from geoprover.algebra.square_roots import RadicalTower
from geoprover.algebra.tower import Element, coefficients, set_bits

Sign = int
PLUS, MINUS = 0, 1

# Larger polynomials become pieces as they stand, without a search for a reason for their sign.
_MAX_TERMS_TO_ANALYSE = 400
_FACTORING_COST = 200


class Signs:
    """`pieces[i]` is the element whose sign is sᵢ, or None where sᵢ is a free choice."""

    def __init__(self, tower: RadicalTower, positive_parameters: set[int]) -> None:
        self.tower = tower
        self.positive_parameters = positive_parameters
        self.positive_generators = tower.constants
        self.pieces: list[Element | None] = [None]
        self.assumed: list[Sign] = []
        self.eliminated: dict[int, Sign] = {}
        self._known: dict[str, Sign] = {}
        self.record: Callable[..., None] | None = None

    def fork(self, tower: RadicalTower) -> "Signs":
        twin = copy(self)
        twin.tower, twin.pieces, twin.assumed = tower, list(self.pieces), list(self.assumed)
        twin.eliminated, twin._known = dict(self.eliminated), dict(self._known)
        return twin

    @property
    def positive_variables(self) -> list[int]:
        parameters = [self.tower.slots + index for index in self.positive_parameters]
        return parameters + [self.tower.variable(i) for i in set_bits(self.positive_generators)]

    def new_piece(self, element: Element | None) -> Sign:
        self.pieces.append(element)
        return 1 << len(self.pieces) - 1

    def reduce(self, sign: Sign) -> Sign:
        """The same sign without eliminated pieces: PLUS or MINUS if the case decides it."""
        for piece in set_bits(sign & ~MINUS):
            sign ^= self.eliminated.get(piece, PLUS)
        return sign

    def assume_plus(self, sign: Sign, keep: int = 0) -> bool:
        """Narrow the case; False if that contradicts it. Pieces in `keep` are eliminated last."""
        reduced = self.reduce(sign)
        if reduced in (PLUS, MINUS):
            return reduced == PLUS
        pieces = reduced & ~MINUS
        pivot = (pieces & ~keep or pieces).bit_length() - 1
        for piece, row in self.eliminated.items():
            if row >> pivot & 1:
                self.eliminated[piece] = row ^ reduced
        self.eliminated[pivot] = reduced
        self.assumed.append(sign)
        return True

    def note_never_negative(self, element: Element) -> bool:
        """An irreducible polynomial that changed sign would change that of a product with it.

        Returns whether that was news.
        """
        count = len(self._known)
        if not self.tower.current(element).mask and element.terms <= _MAX_TERMS_TO_ANALYSE:
            for polynomial in (element.num, element.den):
                for part, exponent in factor(polynomial):
                    if exponent % 2:
                        # It has one sign, and is positive where its leading term dominates.
                        self._known.setdefault(str(part), PLUS)
        return len(self._known) > count

    def _by_sum(
        self, sign: Sign, whole: Sequence[fmpz_mpoly], *summands: Sequence[fmpz_mpoly]
    ) -> Sign:
        """The sign, which follows since one product is the sum of two that agree in sign."""
        if self.record:
            self.record(whole, *summands)
        return sign

    def of(self, element: Element) -> Sign:
        """The sign of an element that is not zero."""
        self.tower.current(element)
        return self._of_polynomial(element.num) ^ self._of_polynomial(element.den)

    def _of_polynomial(self, polynomial: fmpz_mpoly) -> Sign:
        self.tower.budget.spend(_FACTORING_COST * (len(polynomial) + 10))
        number, squarefree = polynomial.factor_squarefree()
        sign = PLUS if number > 0 else MINUS
        for part, exponent in squarefree:
            if exponent % 2:
                for irreducible, _ in factor(part):
                    key = str(irreducible)
                    if key not in self._known:
                        self._known[key] = self._of_irreducible(self.tower.whole(irreducible))
                    sign ^= self._known[key]
        return sign

    def _of_irreducible(self, element: Element) -> Sign:
        """For a polynomial with a positive leading coefficient."""
        if semidefinite_terms(element.num, self.positive_variables):
            return PLUS
        found = None
        if element.terms <= _MAX_TERMS_TO_ANALYSE:
            found = self._by_norm(element) if element.mask else self._by_discriminant(element.num)
        return self.new_piece(element) if found is None else found

    def _by_discriminant(self, polynomial: fmpz_mpoly) -> Sign | None:
        """A quadratic whose discriminant is never positive has the sign of its leading part."""
        if any(
            e % 2 and v not in self.positive_variables for v, e in enumerate(polynomial.monomial(0))
        ):
            return None
        for variable, degree in enumerate(polynomial.degrees()):
            if degree == 2:
                c, b, a = coefficients(polynomial, variable)
                discriminant = b * b - 4 * a * c
                if (
                    discriminant.leading_coefficient() < 0
                    and self._of_polynomial(discriminant) == MINUS
                ):
                    slope = polynomial.derivative(variable)
                    parts = [slope, slope], [-discriminant]
                    return self._by_sum(self._of_polynomial(a), [polynomial, 4 * a], *parts)
                return None
        return None

    def _by_norm(self, element: Element) -> Sign | None:
        """a + b·g has the sign of the part that is larger in size, or of both if they agree."""
        tower, index = self.tower, element.mask.bit_length() - 1
        if element.mask == tower.constants and not tower.parameters_in(element):
            return self._of_constant(element)
        if not tower.generators[index].is_square_root or len(element.num) == 1:
            return None
        a, b = tower.in_powers_of(element, index)
        first, second = self.of(a), self.of(b) ^ self.of(tower.generator(index))
        whole, radical = element.num, [b.num, tower.generator(index).num]
        if first == second:
            return self._by_sum(first, [whole], [a.num], radical)
        norm = tower.cofactor_and_norm(element)[1]
        if norm.is_zero() or norm.terms > _MAX_TERMS_TO_ANALYSE:
            return None
        if (sign := self.of(norm)) == PLUS:
            return self._by_sum(first, [whole, 2 * a.num], [whole, whole], [norm.num])
        if sign == MINUS:
            return self._by_sum(second, [2 * whole, *radical], [whole, whole], [-norm.num])
        return None

    def _of_constant(self, element: Element) -> Sign:
        polynomial, precision = self.tower.as_constant(element.num), 64
        while True:
            with ctx.workprec(precision):
                value = polynomial(2 * arb.cos_pi_fmpq(fmpq(2, self.tower.divisions)))
            if not value.contains(0):
                return PLUS if value > 0 else MINUS
            precision *= 2
