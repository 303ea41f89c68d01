"""The ring Q[x]/I of an ideal with finitely many zeros, as a vector space over Q."""

from flint import fmpq, fmpq_mat, fmpz, fmpz_mpoly

from geoprover.algebra.groebner import Basis


def standard_monomials(basis: Basis) -> list[int]:
    """The monomials that no leading monomial divides, ascending. There must be finitely many."""
    monomials = basis.ring.monomials
    size = len(basis.ring.variables)
    variables = [monomials.pack([int(i == j) for j in range(size)]) for i in range(size)]
    leading = [element.monomial for element in basis.elements]
    found: set[int] = set()
    candidates = {0}
    while candidates:
        standard = {m for m in candidates if monomials.first_divisor(leading, m) is None}
        found |= standard
        candidates = {monomial + variable for monomial in standard for variable in variables}
    return sorted(found, key=monomials.rank)


class Quotient:
    """Residues have coordinates in the standard monomials, of which the first is 1."""

    def __init__(self, basis: Basis) -> None:
        self._ring = basis.ring
        self._divisors = basis.divisors()
        self._standard = [basis.ring.term(monomial) for monomial in standard_monomials(basis)]
        self._positions = {term.monomial(0): i for i, term in enumerate(self._standard)}
        self.dimension = len(self._standard)

    def coordinates(self, polynomial: fmpz_mpoly) -> fmpq_mat:
        """The residue of the polynomial, as a column."""
        return fmpq_mat(self.dimension, 1, self._normal_form(self._ring.store(polynomial)))

    def multiplication(self, polynomial: fmpz_mpoly) -> fmpq_mat:
        """The matrix of multiplication. Its eigenvalues are the values at the ideal's zeros."""
        stored = self._ring.store(polynomial)
        return fmpq_mat([self._normal_form(stored * term) for term in self._standard]).transpose()

    def _normal_form(self, stored: fmpz_mpoly) -> list[fmpq]:
        remainder, steps = self._divisors.divide(stored)
        scale = fmpz(1)
        for step in steps:
            scale *= step.scale.leading_coefficient()
        entries = [fmpq(0)] * self.dimension
        for powers, coefficient in remainder.terms():
            entries[self._positions[powers]] = fmpq(coefficient, scale)
        return entries
