"""From sets of conjugate zeros to single solutions: exact where that is short, else enclosed."""

from collections.abc import Iterator
from random import Random

from flint import acb, acb_poly, ctx, fmpq, fmpq_mat, fmpq_poly, fmpz_mpoly

from geoprover.algebra.components import Component, components
from geoprover.algebra.factoring import factor
from geoprover.algebra.groebner import Basis
from geoprover.algebra.points import modulo, roots, square_part
from geoprover.algebra.polynomial import NamedRing, Polynomial
from geoprover.algebra.quotient import Quotient
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.solutions import Solution, Surd, Value


def solve(named: NamedRing, quotient: Quotient, digits: int) -> list[Solution]:
    """Over Q, real solutions come first, in ascending order."""
    found = components(quotient, Random(0))
    if named.parameters or named.ring.modulus:
        solutions = [solution for each in found for solution in _symbolic(named, each)]
        return sorted(solutions, key=lambda each: (each.conjugates, len(str(each)), str(each)))
    return sorted((s for each in found for s in _numeric(named, each, digits)), key=_position)


def _position(solution: Solution) -> tuple[bool, list[tuple[float, float]]]:
    numbers = map(complex, solution.values.values())
    return not solution.is_real, [(z.real, z.imag) for z in numbers]


def _symbolic(named: NamedRing, component: Component) -> Iterator[Solution]:
    line = named.in_variables([named.unused("t")])
    relation = Basis.of(line.ring, [line.by_position(component.minimal_polynomial)])
    (minimal,) = relation.polynomials()
    coordinates = [
        relation.normal_form(Ratio(*map(line.by_position, each)))
        for each in component.coordinates.numerators
    ]
    degree = int(minimal.degrees()[0])
    forms: list[list[Polynomial | Surd]] = [[line.polynomial(each) for each in coordinates]]
    where = line.monic(relation.elements[0]) if degree > 1 else None
    if degree == 2 and not named.ring.modulus:
        forms = [[_at_root(line, each, minimal, sign) for each in coordinates] for sign in (1, -1)]
        where, degree = None, 1
    for each in forms:
        values = dict(zip(named.variables, map(Value, each), strict=True))
        yield Solution(values, component.multiplicity, None, where, degree, named.symbols)


def _at_root(line: NamedRing, linear: Ratio, quadratic: fmpz_mpoly, sign: int) -> Polynomial | Surd:
    """The value of a polynomial of degree 1 or less at a root of an irreducible quadratic."""
    t = line.ring.context.gen(0)
    slope, constant = divmod(linear.numerator, t)
    if slope.is_zero():
        return line.polynomial(linear)
    a, b, c = quadratic // t**2, quadratic // t % t, quadratic % t
    discriminant = b * b - 4 * a * c
    outside = line.one * square_part(discriminant.primitive()[0])
    if not discriminant.is_constant():
        for each, power in factor(discriminant):
            outside *= each ** (power // 2)
    below = 2 * a * linear.denominator
    return Surd(
        line.polynomial(Ratio(2 * a * constant - b * slope, below)),
        line.polynomial(Ratio(sign * slope * outside, below)),
        line.polynomial(Ratio(discriminant / outside**2, line.one)),
    )


def _numeric(named: NamedRing, component: Component, digits: int) -> list[Solution]:
    modulus, numerators, divisor = modulo(component.minimal_polynomial, component.coordinates)
    line = named.in_variables(["t"])
    candidates = [_closed_forms(line, each, divisor, modulus) for each in numerators]
    precision = 64 + 4 * digits
    while True:
        with ctx.workprec(precision):
            solutions = []
            below, *above = map(acb_poly, (divisor, *numerators))
            for root in roots(modulus.numer()):
                balls = (each(root) / below(root) for each in above)
                values = [_value(*each, digits) for each in zip(balls, candidates, strict=True)]
                if not all(values):
                    break
                by_name = dict(zip(named.variables, filter(None, values), strict=True))
                is_real = root.imag.is_zero()
                solutions.append(
                    Solution(by_name, component.multiplicity, is_real, _symbols=named.symbols)
                )
            else:
                return solutions
        precision *= 2


def _closed_forms(
    line: NamedRing, top: fmpq_poly, bottom: fmpq_poly, modulus: fmpq_poly
) -> list[Polynomial | Surd]:
    """What top/bottom can be at a root of the modulus, if it is rational or of degree 2."""
    one, t = line.one, line.ring.context.gen(0)
    value = top[bottom.degree()] / bottom[bottom.degree()]
    if top == value * bottom:
        return [line.polynomial(Ratio(one * value.p, one * value.q))]
    if modulus.degree() % 2:
        return []
    powers = [each % modulus for each in (bottom * bottom, top * bottom, top * top)]
    echelon, rank = fmpq_mat([[each[i] for each in powers] for i in range(modulus.degree())]).rref()
    if rank > 2:
        return []
    c, b, a = fmpq_poly([-echelon[0, 2], -echelon[1, 2], 1]).numer().coeffs()
    return [_at_root(line, Ratio(t, one), a * t**2 + b * t + c, sign) for sign in (1, -1)]


def _value(ball: acb, candidates: list[Polynomial | Surd], digits: int) -> Value | None:
    """None if the ball is too wide to give the digits, or to tell the candidates apart."""
    matching = [each for each in candidates if _enclose(each).overlaps(ball)]
    if candidates and len(matching) != 1:
        return None
    ball = _enclose(matching[0]) if matching else ball
    if not ball.rad() * 10 ** (digits + 2) <= ball.abs_lower():
        return None
    return Value(matching[0] if matching else None, ball, digits)


def _enclose(number: Polynomial | Surd) -> acb:
    if isinstance(number, Surd):
        root = _enclose(number.radicand).sqrt()
        return _enclose(number.rational) + _enclose(number.multiple) * root
    return acb(fmpq(str(number)))
