"""For which parameter values a system with the basis {1} over Q(parameters) has no solution.

The derivation of 1 holds at all values where nothing that it cancelled vanishes. Those factors
therefore suffice as conditions; some are accidents of the derivation, and are pruned.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.groebner import Basis, start
from geoprover.algebra.ring import Ring

_PRUNING_BUDGET = 30_000


def simplest_factors(polynomials: Iterable[fmpz_mpoly]) -> list[fmpz_mpoly]:
    """The distinct irreducible factors that are not constant, simplest first."""
    return sorted(irreducible_factors(polynomials), key=size)


def size(polynomial: fmpz_mpoly) -> tuple[int, int]:
    return len(polynomial), int(polynomial.total_degree())


@dataclass(frozen=True)
class Claim:
    """`system` and `denial` have no common zero at which all of `nonzero` differ from zero.

    `slack` is a variable that none of them uses.
    """

    system: tuple[fmpz_mpoly, ...]
    denial: tuple[fmpz_mpoly, ...]
    nonzero: tuple[fmpz_mpoly, ...]
    slack: fmpz_mpoly

    def unit(self, ring: Ring, budget: Budget) -> Basis | None:
        """A derivation of 1 that divides the denial by the basis of the system, if there is one."""
        basis = Basis(ring, tuple(start(ring, self.system, budget).run()))
        if basis.is_unit:
            return basis
        inverses = (polynomial * self.slack - 1 for polynomial in self.nonzero)
        refutations = (basis.refute(each, budget) for each in chain(self.denial, inverses))
        return next(filter(None, refutations), None)


@dataclass(frozen=True)
class Exclusion:
    """No solution has `factor` = 0: `claim` holds over `ring`, and where that derivation fails."""

    factor: fmpz_mpoly
    claim: Claim
    ring: Ring
    exceptions: tuple["Exclusion", ...]


def prune(claim: Claim, ring: Ring) -> tuple[list[fmpz_mpoly], list[Exclusion]]:
    """Those of the claim's `nonzero` that it seems to need, and why it can spare the others.

    They must be irreducible polynomials in the parameters. An exclusion may rest on earlier ones.
    """
    kept = list(claim.nonzero)
    exclusions = []
    for factor in claim.nonzero[::-1]:
        weaker = replace(claim, nonzero=tuple(other for other in kept if other != factor))
        with suppress(OutOfBudget):
            if exclusion := _exclude(factor, weaker, ring, Budget(_PRUNING_BUDGET)):
                kept.remove(factor)
                exclusions.append(exclusion)
    return kept, exclusions[::-1]


def _exclude(factor: fmpz_mpoly, claim: Claim, ring: Ring, budget: Budget) -> Exclusion | None:
    """On the factor's zeros one parameter depends on the others.

    The test over the remaining ones cancels new factors, whose zeros are examined in turn.
    """
    ring = Ring(ring.context, set(ring.parameters) - {_dependent(factor)}, ring.order)
    claim = replace(claim, system=(*claim.system, factor))
    unit = claim.unit(ring, budget)
    if unit is None:
        return None
    exceptions = []
    for next_factor in simplest_factors(unit.divided_by()):
        if next_factor not in claim.nonzero:
            if not (exception := _exclude(next_factor, claim, ring, budget)):
                return None
            exceptions.append(exception)
    return Exclusion(factor, claim, ring, tuple(exceptions))


def _dependent(factor: fmpz_mpoly) -> str:
    """The name that is easiest to solve for."""
    names = factor.context().names()
    degrees = {name: d for name, d in zip(names, factor.degrees(), strict=True) if d > 0}
    return min(reversed(degrees), key=lambda n: (degrees[n], size(factor.derivative(n))[::-1]))
