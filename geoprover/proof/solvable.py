"""Which factors an equation has, and for which parameter each of them is best solved."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import prod

from flint import fmpz_mpoly

from geoprover.algebra import trager
from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import plainly_signed
from geoprover.algebra.tower import Element, ZeroDivisor, coefficients, set_bits
from geoprover.geometry.program import Node, Op, Unsupported, ancestors
from geoprover.geometry.solution import Solution

MAX_DEGREE = 12


def solvable_factors(case: Solution, element: Element) -> Iterator[tuple[fmpz_mpoly, int]]:
    """Polynomials, one of them zero wherever the element is, each with a variable to solve for."""
    tower = case.tower
    for factor in irreducible_factors([tower.current(element).num]):
        part = tower.whole(factor)
        if plainly_signed(factor, never_zero_variables(case)):
            continue
        if found := factorization(case, part):
            for piece in found.pieces:
                yield from solvable_factors(case, tower.whole(piece))
        elif (variable := best_variable(case, part)) is not None:
            yield factor, variable
        elif part.mask:
            norm = tower.cofactor_and_norm(part)[1]
            if norm.is_zero():
                raise ZeroDivisor
            yield from solvable_factors(case, norm)
        else:
            raise Unsupported("the hypotheses tie the constant angles together")


@dataclass(frozen=True)
class Factorization:
    """A polynomial, `times` another, is the product of the `pieces`."""

    times: fmpz_mpoly
    pieces: tuple[fmpz_mpoly, ...]


def factorization(case: Solution, element: Element) -> Factorization | None:
    """Of what would be solved by a root of high degree, over the case's algebraic numbers.

    A root of the whole would give the tower zero divisors.
    """
    tower, numbers = case.tower, _numbers(case)
    variable = best_variable(case, element) if numbers else None
    if variable is None or not 2 < element.num.degrees()[variable] <= MAX_DEGREE:
        return None
    factors = trager.split(tower, element.num, variable, numbers)
    pieces = [each.num for each in factors]
    leading = coefficients(element.num, variable)[-1]
    times = prod((each.den for each in factors), start=tower.ring.constant(1))
    common = times.gcd(leading)

    def size(polynomial: fmpz_mpoly) -> int:
        return max(sum(map(int, monomial[tower.slots :])) for monomial in polynomial.monoms())

    if any(size(each) >= size(element.num) for each in irreducible_factors(pieces)):
        return None
    return Factorization(times / common, (leading / common, *pieces))


def _numbers(case: Solution) -> int:
    """The generators that depend on no parameter, signs aside."""
    tower = case.tower
    roots = (1 << index for index in case.origins if _is_number(case, index))
    return tower.constants | sum(roots)


def _is_number(case: Solution, index: int) -> bool:
    return not case.tower.parameters_in(case.tower.generator(index))


def real_roots_below(case: Solution, generators: int) -> list[int]:
    below = set_bits(case.tower.closure(generators))
    return [i for i in below if i in case.origins and case.origins[i][0].op is Op.REAL_ROOT]


def _parameters_under(case: Solution, node: Node) -> set[Node]:
    found = {each for each in ancestors([node]) if each.op is Op.PARAMETER}
    return found.union(
        *(_parameters_under(case, case.bindings[p]) for p in found & {*case.bindings})
    )


def key_of(case: Solution, factor: fmpz_mpoly) -> str:
    """The same in two cases only if the factor's substrata are."""
    element = case.tower.whole(factor)
    below = [i for i in set_bits(case.tower.closure(element.mask)) if i in case.origins]
    kinds = [(case.origins[i][0].op, case.positive_generators >> i & 1) for i in below]
    roots = [case.origins[i][0].index for i in real_roots_below(case, element.mask)]
    return f"{case.tower.describe(element)} {kinds} {roots}"


def never_zero_variables(case: Solution) -> list[int]:
    return [case.tower.slots + index for index in case.signs.positive_parameters]


def best_variable(case: Solution, element: Element) -> int | None:
    """The parameter of lowest degree that no generator of the element depends on."""
    tower, tied = case.tower, 0
    for index in real_roots_below(case, element.mask):
        if not _is_number(case, index):
            return None
        under = _parameters_under(case, case.origins[index][0])
        tied |= sum(1 << i for i, node in enumerate(case.parameters) if node in under)
    for index in set_bits(element.mask):
        tied |= tower.parameters_in(tower.generator(index))
    degrees = [int(degree) for degree in element.num.degrees()[tower.slots :]]
    # Over other roots than numbers, it is too costly to see whether the polynomial factors.
    limit = 2 if element.mask & ~_numbers(case) else max(degrees)
    tied |= sum(1 << i for i, node in enumerate(case.parameters) if node in case.program.pinned)
    free = [i for i, degree in enumerate(degrees) if 0 < degree <= limit and not tied >> i & 1]

    def cost(index: int) -> tuple[int, bool, int, int]:
        leading = coefficients(element.num, tower.slots + index)[-1]
        exceptions = not plainly_signed(leading, never_zero_variables(case))
        return degrees[index], exceptions, len(leading), -index

    return tower.slots + min(free, key=cost) if free else None


def roots_to_free(case: Solution, factor: fmpz_mpoly, variable: int) -> list[Node]:
    """Parameters bound to a root whose equation may factor once the variable is solved for.

    That equation still holds, and will be solved anew. This pays where the variable becomes a
    number or a rational function, over which equations can be factored.
    """
    tower, parameter = case.tower, case.parameters[variable - case.tower.slots]
    is_number = tower.parameters_in(tower.whole(factor)).bit_count() == 1
    is_rational = factor.degrees()[variable] == 1 and not tower.mask_of(factor) & ~_numbers(case)
    return [
        bound
        for bound, formula in case.bindings.items()
        if (is_number or is_rational) and formula.op is Op.REAL_ROOT
        if parameter in _parameters_under(case, formula)
    ]
