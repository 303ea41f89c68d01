"""A tower's elements at a real point: rational parameters, and a ball around each generator."""

from collections.abc import Iterator, Mapping, Sequence

from flint import acb_poly, arb, ctx, fmpq, fmpq_mpoly

from geoprover.algebra.factoring import over_rationals
from geoprover.algebra.square_roots import RadicalTower
from geoprover.algebra.tower import Element, set_bits

Parameters = Mapping[int, fmpq | arb]
Branch = dict[int, arb]


class Unsure(ArithmeticError):
    """A ball is too wide to tell a sign, or to separate two roots."""


def strict_sign(ball: arb) -> int:
    if ball > 0:
        return 1
    if ball < 0:
        return -1
    raise Unsure


def isolate_real_roots(coefficients: Sequence[arb]) -> list[arb]:
    """The real roots, in increasing order, of a polynomial that has no multiple root."""
    strict_sign(coefficients[-1])
    try:
        roots = acb_poly(list(coefficients)).roots(tol=arb(2) ** (-ctx.prec // 2), maxprec=ctx.prec)
    except ValueError as error:
        raise Unsure from error
    real = [root for root in roots if root.imag.contains(0)]
    # A root's conjugate is a root: if it can lie in no other box, the two are the same.
    if any(sum(root.conjugate().overlaps(other) for other in roots) > 1 for root in real):
        raise Unsure
    return sorted((root.real for root in real), key=lambda root: root.mid())


class RealPoints:
    """Evaluates elements at the working precision. The tower must not grow while it is in use."""

    def __init__(self, tower: RadicalTower, positive_generators: int) -> None:
        self.tower = tower
        self.positive_generators = positive_generators
        self._rational: dict[Element, tuple[fmpq_mpoly, fmpq_mpoly]] = {}

    def constant_generator(self) -> arb:
        return 2 * arb.cos_pi_fmpq(fmpq(2, self.tower.divisions))

    def value(self, element: Element, parameters: Parameters, branch: Branch) -> arb:
        tower = self.tower
        if element not in self._rational:
            tower.current(element)
            self._rational[element] = over_rationals(element.num), over_rationals(element.den)
        num, den = self._rational[element]
        exact: dict[str | int, fmpq] = {}
        balls = {tower.variable(index): branch[index] for index in set_bits(element.mask)}
        for index in range(tower.parameter_count):
            value = parameters.get(index, fmpq(0))
            if isinstance(value, arb):
                balls[tower.slots + index] = value
            else:
                exact[tower.slots + index] = value
        return _at(num.subs(exact), balls) / _at(den.subs(exact), balls)

    def roots(self, index: int, parameters: Parameters, branch: Branch) -> list[arb]:
        """The real values that a generator can take, given those below it."""
        generator = self.tower.generators[index]
        if self.tower.constants >> index & 1:
            return [self.constant_generator()]
        values = [self.value(each, parameters, branch) for each in generator.coefficients]
        if not generator.is_square_root:
            return isolate_real_roots([*values, arb(1)])
        if strict_sign(values[0]) > 0:
            return []
        root = (-values[0]).sqrt()
        return [root] if self.positive_generators >> index & 1 else [root, -root]

    def branches(self, mask: int, parameters: Parameters) -> Iterator[Branch]:
        """Every real assignment to a set of generators that holds all that they rest on."""
        if not mask:
            yield {}
            return
        index = mask.bit_length() - 1
        for branch in self.branches(mask ^ 1 << index, parameters):
            for root in self.roots(index, parameters, branch):
                yield {**branch, index: root}


def _at(polynomial: fmpq_mpoly, balls: Mapping[int, arb]) -> arb:
    total = arb(0)
    for exponents, coefficient in polynomial.terms():
        term = arb(coefficient)
        for variable, ball in balls.items():
            if exponents[variable]:
                term *= ball ** exponents[variable]
        total += term
    return total
