"""For which parameter values a system with the basis {1} over Q(parameters) has no solution.

The derivation of 1 holds at all values where nothing that it cancelled vanishes. Those factors
therefore suffice as conditions; some are accidents of the derivation, and are pruned.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.groebner import Basis
from geoprover.algebra.ring import Ring

_PRUNING_BUDGET = 50_000


def irreducible_factors(polynomials: Iterable[fmpz_mpoly]) -> list[fmpz_mpoly]:
    """The distinct irreducible factors that are not constant, simplest first."""
    factors: list[fmpz_mpoly] = []
    for polynomial in polynomials:
        for factor, _ in polynomial.factor()[1]:
            if factor not in factors:
                factors.append(factor)
    return sorted(factors, key=size)


def size(polynomial: fmpz_mpoly) -> tuple[int, int]:
    return len(polynomial), int(polynomial.total_degree())


def sufficient_conditions(
    system: Sequence[fmpz_mpoly], unit: Basis, assumed: Sequence[fmpz_mpoly], slack: fmpz_mpoly
) -> list[fmpz_mpoly]:
    """Irreducible polynomials in the parameters; where none is zero the system has no solution.

    `unit` is the system's basis, `assumed` are irreducible polynomials that the system itself
    keeps from zero, and `slack` is a variable that the system does not use.
    """
    kept = [factor for factor in irreducible_factors(unit.divided_by()) if factor not in assumed]
    for factor in kept[::-1]:
        others = [other for other in kept if other != factor]
        with suppress(OutOfBudget):
            if _is_empty_on(factor, system, unit.ring, others, slack, Budget(_PRUNING_BUDGET)):
                kept = others
    return kept


def _is_empty_on(
    factor: fmpz_mpoly,
    system: Sequence[fmpz_mpoly],
    ring: Ring,
    nonzero: Sequence[fmpz_mpoly],
    slack: fmpz_mpoly,
    budget: Budget,
) -> bool:
    """Whether no solution at all has factor = 0 while nothing in `nonzero` vanishes.

    On the factor's zeros one parameter depends on the others. The test over the remaining ones
    cancels new factors, whose zeros are examined in turn.
    """
    degrees = zip(factor.degrees(), ring.context.names(), strict=True)
    _, dependent = min((degree, name) for degree, name in degrees if degree > 0)
    ring = Ring(ring.context, set(ring.parameters) - {dependent}, ring.order)
    system = [*system, factor]
    basis = Basis.of(ring, system, budget)
    refutations = (basis.refute(polynomial * slack - 1, budget) for polynomial in nonzero)
    unit = basis if basis.is_unit else next(filter(None, refutations), None)
    return unit is not None and all(
        _is_empty_on(next_factor, system, ring, nonzero, slack, budget)
        for next_factor in irreducible_factors(unit.divided_by())
        if next_factor not in nonzero
    )
