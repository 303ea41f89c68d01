"""Bases in costly orders such as lex, by way of grevlex.

With finitely many zeros, linear algebra in the quotient ring changes the order (FGLM). Otherwise
the grevlex basis is made homogeneous, so that the new basis can be built degree by degree.
"""

from collections.abc import Sequence

from flint import fmpz_mpoly

from geoprover.algebra.buchberger import Buchberger, interreduce
from geoprover.algebra.budget import Budget
from geoprover.algebra.groebner import Basis, elements_of, start
from geoprover.algebra.linear import relations
from geoprover.algebra.orders import Blocks, Weighted
from geoprover.algebra.quotient import Quotient
from geoprover.algebra.ring import Ring
from geoprover.algebra.staircase import count_standard_monomials, least_outside

# Dense linear algebra in a larger quotient ring would not fit in memory.
_LARGEST_FGLM = 3000


def reduced_basis(ring: Ring, generators: Sequence[fmpz_mpoly]) -> Basis:
    """`Basis.of`, by whichever way turns out to be short."""
    if ring.is_graded:
        return Basis.of(ring, generators)
    direct = start(ring, generators)
    first = Basis.first_of([direct, start(ring.with_order("grevlex"), generators)])
    if first.ring is ring:
        return first
    if first.unbounded_variables() or count_standard_monomials(first) > _LARGEST_FGLM:
        return _through_homogeneous(first, direct)
    return fglm(first, ring)


def fglm(basis: Basis, ring: Ring) -> Basis:
    """The basis in the order of `ring`, which must differ from the basis's ring only in that.

    Of the least monomials not known to be leading, one more than the dimension are dependent in
    the quotient. Each dependency is a member of the ideal, and gives a new leading monomial.
    """
    quotient, monomials, old = Quotient(basis), ring.monomials, basis.ring
    residues = {0: quotient.one}
    leading: list[int] = []
    found = []
    while (
        len(least := least_outside(monomials, leading, quotient.dimension + 1)) > quotient.dimension
    ):
        for monomial in least:
            if monomial not in residues:
                x = monomials.last_variable(monomial)
                residues[monomial] = quotient.times(residues[monomial - x], old.term(x))
        for index, relation in relations(old, [residues[m] for m in least]).items():
            if monomials.first_divisor(leading, least[index]) is None:
                leading.append(least[index])
                terms = (c * old.term(least[i]) for i, c in relation.items())
                found.append(old.restore(sum(terms, old.zero)))
    return Basis(ring, tuple(elements_of(ring, found)[::-1]))


def _through_homogeneous(graded: Basis, direct: Buchberger) -> Basis:
    ring, size = direct.ring, len(direct.ring.variables)
    context = ring.context.append_gens("_h")
    order = Weighted((1,) * (size + 1), Blocks(((size, ring.order), (1, "lex"))))
    places = [context.variable_to_index(name) for name in ring.variables]
    homogeneous = []
    for polynomial in graded.polynomials():
        terms = [(powers, c, sum(powers[i] for i in places)) for powers, c in polynomial.terms()]
        top = max(degree for _, _, degree in terms)
        homogeneous.append(context.from_dict({(*p, top - degree): c for p, c, degree in terms}))
    run = start(Ring(context, ring.parameters, order, ring.modulus), homogeneous)
    first = Basis.first_of([run, direct])
    if first.ring is ring:
        return first
    affine = (p.subs({"_h": 1}).project_to_context(ring.context) for p in first.polynomials())
    return Basis(ring, tuple(interreduce(ring, elements_of(ring, affine), Budget())))
