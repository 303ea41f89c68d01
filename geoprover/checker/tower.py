"""Arithmetic and signs in one case: quotients of polynomials in parameters and roots r1, r2, …

Each root has a monic relation over those before it. What is claimed holds in the case outside the
zeros of some polynomial. A sign is ±∏ sᵢ over irreducible pieces, with a bit for each and bit 0
for the minus, so that signs multiply by xor and what is known of them is linear.
"""

from collections.abc import Iterator, Mapping
from math import prod

from flint import arb, fmpq, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.checker import need
from geoprover.checker.terms import coefficients, factors, lowest, polynomial, semidefinite, symbols

Value = tuple[fmpz_mpoly, fmpz_mpoly]


class Tower:
    is_empty = False

    def __init__(self, ring: fmpz_mpoly_ctx, free: set[str], divisions: int) -> None:
        self.ring, self.one, self.free, self.divisions = ring, ring.constant(1), free, divisions
        self.relations: dict[str, fmpz_mpoly] = {}
        self.kinds: dict[str, str] = {}
        self.positive: set[str] = set()
        self.rows: dict[int, int] = {}
        self.pieces: dict[str, int] = {}
        self.balls = {"r1": 2 * arb.cos_pi_fmpq(fmpq(2, divisions))}
        if len(minimal := fmpz_poly.cos_minpoly(divisions).coeffs()) > 2:
            terms = (c * self.symbol("r1") ** power for power, c in enumerate(minimal))
            self.adjoin(sum(terms, self.one * 0), "cosine")

    def symbol(self, name: str) -> fmpz_mpoly:
        return self.ring.gen(self.ring.names().index(name))

    def adjoin(self, relation: fmpz_mpoly, kind: str) -> fmpz_mpoly:
        name = f"r{len(self.relations) + 1}"
        need(coefficients(relation, name)[-1].is_one(), f"the relation of {name} is not monic")
        self.relations[name] = relation
        self.kinds[name] = "sign" if relation == self.symbol(name) ** 2 - 1 else kind
        self.positive |= {name} if kind in ("cosine", "length", "sqrt") else set()
        return self.symbol(name)

    def read(self, text: str, *also: str) -> fmpz_mpoly:
        found = polynomial(text, self.ring)
        need(symbols(found) <= {*self.free, *self.relations, *also}, "a symbol is out of place")
        return found

    def reduce(self, reduced: fmpz_mpoly) -> fmpz_mpoly:
        for relation in reversed(self.relations.values()):
            reduced %= relation
        return reduced

    def multiply(self, a: Value, b: Value) -> Value:
        (p, s), (r, q) = lowest(a[0], b[1]), lowest(b[0], a[1])
        product = self.reduce(raw := p * r)
        return (product, q * s) if product == raw else lowest(product, q * s)

    def add(self, a: Value, b: Value) -> Value:
        p, q = lowest(a[1], b[1])
        total, shared = lowest(a[0] * q + b[0] * p, a[1] / p)
        return (total, shared * p * q) if total else (total, self.one)

    def norms(self, given: fmpz_mpoly) -> Iterator[fmpz_mpoly]:
        """Irreducible polynomials in the parameters, one of them zero wherever the given one is."""
        for factor, _ in factors(given):
            yield from self.norms(self.norm(factor)) if symbols(factor) - self.free else [factor]

    def norm(self, given: fmpz_mpoly) -> fmpz_mpoly:
        top = next(name for name in reversed(self.relations) if name in symbols(given))
        return self.reduce(given.resultant(self.relations[top], top))

    def need_regular(self, given: fmpz_mpoly) -> None:
        """That it is zero for no choice of the roots, as one point of the parameters shows."""
        if symbols(given) - self.free:
            point = {name: 7919**i % 1_000_003 for i, name in enumerate(sorted(self.free), 2)}
            given = given.subs(dict(point.items()))
            for name, relation in reversed(self.relations.items()):
                if name in symbols(given):
                    given = given.resultant(relation.subs(dict(point.items())), name)
        need(given, "something that may be zero is taken not to be")

    def sign(self, *polynomials: fmpz_mpoly) -> int:
        """Of their product: 0 for plus, 1 for minus, or else the pieces that it depends on."""
        sign = 0
        for each in polynomials:
            self.need_regular(each)
            sign ^= each.leading_coefficient() < 0
            for factor, exponent in factors(each):
                sign ^= self.piece(factor) if exponent % 2 else 0
        return self.simplest(sign)

    def piece(self, factor: fmpz_mpoly) -> int:
        if semidefinite(factor, self.positive):
            return 0
        if symbols(factor) == {"r1"} and self.kinds["r1"] == "cosine":
            return strict_sign(ball_of(factor, self.balls))
        # Roots of r² = 1 take the lowest bits, so that `assume` sees what ties them together.
        if self.kinds.get(key := str(factor)) == "sign":
            return 1 << int(key[1:])
        return self.pieces.setdefault(key, 2 << self.ring.nvars() + len(self.pieces))

    def simplest(self, sign: int) -> int:
        for bit in sorted(self.rows, reverse=True):
            sign ^= self.rows[bit] if sign >> bit & 1 else 0
        return sign

    def assume(self, sign: int) -> None:
        """That the sign is plus."""
        self.is_empty |= (sign := self.simplest(sign)) == 1
        if (top := sign.bit_length() - 1) > 0:
            self.rows[top] = sign
        if 0 < top <= len(self.relations):
            others = (self.symbol(f"r{i}") for i in range(1, top) if sign >> i & 1)
            product = prod(others, start=self.one * (-1) ** (sign & 1))
            self.relations[f"r{top}"] = self.symbol(f"r{top}") - product


def ball_of(given: fmpz_mpoly, balls: Mapping[str, arb]) -> arb:
    point = [balls.get(name, arb("nan")) for name in given.context().names()]
    terms = (c * prod(x**e for x, e in zip(point, p, strict=True) if e) for p, c in given.terms())
    return sum(map(arb, terms), arb(0))


def strict_sign(ball: arb) -> int:
    need(ball > 0 or ball < 0, "a number is too near to zero to have a sign")
    return int(ball < 0)
