"""Linear dependence over the coefficient field, with polynomials as the vectors."""

from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from typing import Any

from flint import fmpz_mat, fmpz_mod_ctx, fmpz_mod_mat, fmpz_mpoly, nmod_mat

from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring

Relation = dict[int, fmpz_mpoly]

_PRIME = 2**61 - 1


def relations(ring: Ring, vectors: Sequence[Ratio]) -> dict[int, Relation]:
    """For each vector that depends on earlier ones, coefficients that sum those and it to zero.

    The earlier ones used are independent. Everything is in stored form.
    """
    numerators = [vector.numerator for vector in vectors]
    found = (_by_elimination if ring.parameters else _by_matrix)(ring, numerators)
    return {
        index: {i: c * vectors[i].denominator for i, c in relation.items() if not c.is_zero()}
        for index, relation in found.items()
    }


def first_relation(ring: Ring, vectors: Sequence[Ratio]) -> Relation:
    """The first of `relations`, where every vector after a dependent one is dependent too."""
    if ring.is_plain:
        # The rank modulo a prime tells where to stop. If it errs, no relation is found there.
        rank = nmod_mat(_table(ring, [each.numerator for each in vectors]), _PRIME).rank()
        if found := relations(ring, vectors[: rank + 1]):
            return found[min(found)]
    found = relations(ring, vectors)
    return found[min(found)]


def _table(ring: Ring, vectors: Sequence[fmpz_mpoly]) -> list[list[Any]]:
    """A row for each monomial, and a column for each vector."""
    rows: dict[tuple[int, ...], list[Any]] = defaultdict(lambda: [0] * len(vectors))
    for column, vector in enumerate(vectors):
        for powers, coefficient in vector.terms():
            rows[powers][column] = int(coefficient) if ring.modulus else coefficient
    return list(rows.values()) or [[0] * len(vectors)]


def _by_matrix(ring: Ring, vectors: Sequence[fmpz_mpoly]) -> dict[int, Relation]:
    table = _table(ring, vectors)
    echelon: Any
    scale: Any
    if ring.modulus:
        (echelon, rank), scale = fmpz_mod_mat(table, fmpz_mod_ctx(ring.modulus)).rref(), 1
    else:
        echelon, scale, rank = fmpz_mat(table).rref()
    pivots: list[int] = []
    found = {}
    for column in range(len(vectors)):
        if len(pivots) < rank and echelon[len(pivots), column] != 0:
            pivots.append(column)
        else:
            found[column] = {
                i: ring.one * int(echelon[row, column]) for row, i in enumerate(pivots)
            }
            found[column][column] = ring.one * -scale
    return found


def _by_elimination(ring: Ring, vectors: Sequence[fmpz_mpoly]) -> dict[int, Relation]:
    """FLINT's matrices cannot hold parameters. This is fraction-free, and cancels contents."""
    pivots: dict[int, tuple[fmpz_mpoly, fmpz_mpoly, Relation]] = {}
    found = {}
    for index, vector in enumerate(vectors):
        relation = {index: ring.one}
        while not vector.is_zero():
            monomial = ring.leading_monomial(vector)
            coefficient = vector // ring.term(monomial)
            if monomial not in pivots:
                pivots[monomial] = coefficient, vector, relation
                break
            leading, pivot, origin = pivots[monomial]
            common = leading.gcd(coefficient)
            left, right = leading / common, coefficient / common
            vector = left * vector - right * pivot
            relation = {
                i: left * relation.get(i, ring.zero) - right * origin.get(i, ring.zero)
                for i in relation | origin
            }
            content = reduce(lambda a, b: a if a.is_one() else a.gcd(b), relation.values())
            vector, relation = vector / content, {i: c / content for i, c in relation.items()}
        else:
            found[index] = relation
    return found
