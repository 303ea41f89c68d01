"""Inverses and minimal polynomials modulo an ideal: by linear algebra where that is finite."""

from geoprover.algebra import elimination
from geoprover.algebra.cofactors import find_cofactors
from geoprover.algebra.groebner import Basis, elements_of
from geoprover.algebra.polynomial import NamedRing, NotApplicable, Polynomial
from geoprover.algebra.quotient import Quotient
from geoprover.algebra.ratios import Ratio


def inverse_of(named: NamedRing, basis: Basis, value: Ratio) -> Polynomial:
    ring = basis.ring
    if not basis.unbounded_variables():
        if inverse := Quotient(basis).inverse(ring.store(value.numerator)):
            scaled = inverse.numerator * ring.store(value.denominator)
            return named.from_stored(scaled, inverse.denominator)
        cause = "it is zero or a zero divisor modulo the ideal"
    elif Basis.of(ring, [*basis.polynomials(), value.numerator]).is_unit:
        generators = [Ratio(each, named.one) for each in basis.polynomials()]
        *_, cofactor = find_cofactors(ring, [*generators, value], Ratio(named.one, named.one))
        return named.polynomial(basis.normal_form(cofactor))
    else:
        cause = "it is zero at some solution"
    raise NotApplicable(f"{named.polynomial(value)} has no inverse: {cause}")


def minimal_polynomial_of(line: NamedRing, basis: Basis, value: Ratio) -> Polynomial:
    """`line` is the ring in one variable in which the answer lies."""
    size = len(basis.ring.variables)
    if basis.unbounded_variables():
        least = elimination.tagged(basis.ring, basis.polynomials(), [value]).polynomials()[-1]
        if any(least.degrees()[:size]):
            raise NotApplicable("it takes infinitely many values, so it has no minimal polynomial")
        minimal = line.by_position(least, size)
    else:
        quotient = Quotient(basis)
        in_t = quotient.minimal_polynomial(value.numerator)
        t, *parameters = in_t.context().gens()
        denominator = value.denominator.project_to_context(in_t.context())
        minimal = line.by_position(in_t.compose(t * denominator, *parameters))
    (element,) = elements_of(line.ring, [minimal])
    return line.monic(element)
