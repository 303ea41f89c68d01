"""How a member of an ideal is made from the generators, read off the record of its basis."""

from collections.abc import Sequence

from geoprover.algebra.buchberger import Buchberger
from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Divisors, Element, ancestry, unwind
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring


def find_cofactors(ring: Ring, generators: Sequence[Ratio], member: Ratio) -> list[Ratio]:
    """What to multiply each generator by, so that the sum is the member."""
    ring = ring.with_order("grevlex").recording()
    stored = [ring.store(generator.numerator) for generator in generators]
    elements = [None if each.is_zero() else Element.of(ring, each) for each in stored]
    basis = Buchberger(ring, filter(None, elements), Budget()).run()
    remainder, steps = Divisors(ring, basis, Budget()).divide(ring.store(member.numerator))
    assert remainder.is_zero(), "only a member has cofactors"
    scale, quotients = unwind(ring, steps)
    scale *= ring.store(member.denominator)
    zero = Ratio(ring.zero, ring.one)
    # Each element hands its share on to its parents, so no element's own cofactors are expanded.
    shares = {divisor: ring.ratio(quotient, scale) for divisor, quotient in quotients.items()}
    for element in reversed(ancestry(quotients)):
        a, b = shares[element]
        b *= element.content
        shares[element] = Ratio(a, b)
        for parent, cofactor in zip(element.parents, element.cofactors, strict=True):
            c, d = shares.get(parent, zero)
            common = b.gcd(d)
            shares[parent] = ring.ratio(d / common * a * cofactor + b / common * c, b / common * d)
    found = (shares.get(element, zero) if element else zero for element in elements)
    return [
        Ratio(ring.restore(a) * generator.denominator, ring.restore(b))
        for (a, b), generator in zip(found, generators, strict=True)
    ]
