"""Real points: one figure and those near it, and cases that hold none. Balls enclose values."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from math import prod
from typing import Any

from flint import acb_poly, arb, ctx, fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz_mpoly

from geoprover.checker import need
from geoprover.checker.case import NEVER_NEGATIVE, Case
from geoprover.checker.terms import coefficients, symbols
from geoprover.checker.tower import Value, ball_of, strict_sign

Point = dict[str, fmpq]
_ARITHMETIC = {"+": arb.__add__, "-": arb.__sub__, "*": arb.__mul__, "/": arb.__truediv__}


class Figure(Case):
    """`point` gives each free parameter's value, and for each root which one it is."""

    def place(self, point: dict[str, str], pinned: dict[str, list[str]]) -> None:
        self.point, self.known = point, dict[str, arb]()
        self.balls |= {name: arb(fmpq(point[name])) for name in self.free - set(pinned)}
        for name, (turns, low, high) in pinned.items():
            need(name in self.free, f"{name} stands for a constant angle")
            tangent = arb(2 * fmpq(turns)).tan_pi()
            self.balls[name] = (tangent - fmpq(low)) / (fmpq(high) - tangent)

    def ball(self, name: str) -> arb:
        if name not in self.known:
            self.known[name] = self.enclose(name, *self.nodes[name])
            need(self.known[name].is_finite(), f"{name} has no value in the figure")
        return self.known[name]

    def enclose(self, name: str, op: str, *arguments: str) -> arb:
        if op in ("any", "cosine", "number"):
            return arb(fmpq(*arguments)) if arguments else self.balls[name if op == "any" else "r1"]
        a, b = self.ball(arguments[0]), self.ball(arguments[-1])
        if op == "root":
            return real_roots(list(map(self.ball, arguments)))[int(self.point[name])]
        if op in ("length", "sqrt", "either"):
            root = a.sqrt() if a > 0 or not self.is_zero(arguments[0]) else arb(0)
            return -root if op == "either" and self.point[name] == "-" else root
        return a if op == "=" else abs(a) if op == "abs" else _ARITHMETIC[op](a, b)

    def take_root(self, name: str, factor: Value, where: str) -> fmpz_mpoly:
        root = super().take_root(name, factor, where)
        ball = self.ball(name) * ball_of(factor[1], self.balls) / ball_of(factor[0], self.balls)
        self.balls[str(root)] = abs(ball) if self.nodes[name][0] in NEVER_NEGATIVE else ball
        return root

    def sign(self, *polynomials: fmpz_mpoly) -> int:
        return strict_sign(prod((ball_of(each, self.balls) for each in polynomials), start=arb(1)))

    def chosen_sign(self, name: str) -> int:
        need(self.nodes[name][0] != "root", f"{name} needs a relation")
        return strict_sign(self.ball(name))

    def sign_of(self, name: str) -> int | None:
        if not self.ball(name).contains(0):
            return strict_sign(self.ball(name))
        return self.sign(*self.value(name)) if self.value(name)[0] else None

    def is_zero(self, name: str) -> bool:
        return self.sign_of(name) is None


def real_roots(parts: list[arb]) -> list[arb]:
    """In increasing order. A root is real if its conjugate can lie in no other root's box."""
    strict_sign(parts[-1])
    roots = acb_poly(list(parts)).roots(tol=arb(2) ** (-ctx.prec // 2), maxprec=ctx.prec)
    real = [root for root in roots if root.imag.contains(0)]
    need(all(sum(map(root.conjugate().overlaps, roots)) == 1 for root in real), "roots are close")
    return sorted((root.real for root in real), key=arb.mid)


def need_empty(case: Case, step: dict[str, Any]) -> None:
    """That at no real point the `roots` are real and each of the `products` is positive.

    Both stay as they are on each open cell of a cylindrical decomposition, so a point of each cell
    decides (McCallum, Strzeboński).
    """
    products = [[case.read(text) for text in product] for product in step["products"]]
    need(all(case.sign(*each) == 0 for each in products), "a sign is not one of this case")
    roots = {name: case.relations[name] for name in case.relations if name in step["roots"]}
    bounds = [case.reduce(relation.discriminant(name)) for name, relation in roots.items()]
    bounds += [each for product in products for each in product]
    for point in _cells(case, bounds, None):
        branches = [{name: arb(value) for name, value in point.items()}]
        for name, relation in roots.items():
            branches = [{**b, name: r} for b in branches for r in _values(case, name, relation, b)]
        for balls in branches:
            signs = (sum(strict_sign(ball_of(p, balls)) for p in each) % 2 for each in products)
            need(any(signs), "a case that is said to be empty has a real point")


def _values(case: Case, name: str, relation: fmpz_mpoly, balls: dict[str, arb]) -> list[arb]:
    if case.kinds[name] == "cosine":
        return [case.balls[name]]
    roots = real_roots([ball_of(each, balls) for each in coefficients(relation, name)])
    return roots[-1:] if name in case.positive else roots


def _cells(case: Case, bounds: list[fmpz_mpoly], names: set[str] | None) -> Iterator[Point]:
    """A point in each open cell, over these parameters or else all that occur."""
    found = {str(each): each for bound in bounds for each in case.norms(bound)}.values()
    kept = [each for each in found if not case.never_zero(each)]
    names = set().union(*map(symbols, [*bounds, *found])) & case.free if names is None else names
    if not names:
        yield {}
        return
    degrees = {n: [len(coefficients(each, n)) for each in kept] or [0] for n in sorted(names)}
    name = min(degrees, key=lambda each: (max(degrees[each]), sum(degrees[each])))
    level = [each for each in kept if name in symbols(each)]
    level += [case.symbol(name)] if name in case.above_zero else []
    below = [each for each in kept if name not in symbols(each)]
    below += [part for p in level for part in (coefficients(p, name)[-1], p.discriminant(name))]
    below += [p.resultant(q, name) for p, q in combinations(level, 2)]
    for point in _cells(case, below, names - {name}):
        rationals, whole = fmpq_mpoly_ctx.from_context(case.ring), fmpq_poly([1])
        for parts in (coefficients(each, name) for each in level):
            at = (fmpq_mpoly(part, rationals).subs(dict(point.items())) for part in parts)
            whole *= fmpq_poly([sum(part.coeffs()) for part in at])
        for value in _between(whole):
            yield from [{**point, name: value}] if value > 0 or name not in case.above_zero else []


def _between(whole: fmpq_poly) -> list[fmpq]:
    """A rational number in each interval that the real roots leave."""
    with ctx.workprec(64):
        isolated: Any = whole.numer().complex_roots()
    roots = sorted((root.real for root, _ in isolated if root.imag.is_zero()), key=arb.mid)
    marks = [(a.upper() + b.lower()) / 2 for a, b in pairwise(roots)]
    marks += [roots[0].lower() - 1, roots[-1].upper() + 1] if roots else [arb(1)]
    need(all(mark.is_exact() for mark in marks), "roots are close")
    return [fmpq(m) * fmpq(2) ** int(e) for m, e in map(arb.man_exp, marks)]
