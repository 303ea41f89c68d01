"""A construction's values in one case, and the steps by which a certificate gives them.

`nodes` maps each name to an operation and its arguments. All are defined and continuous near
every figure that meets the `facts`, so what holds in general in a case holds on its boundary too.
"""

from copy import copy
from functools import reduce
from math import prod
from typing import Any, Self

from flint import fmpq, fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.checker import need
from geoprover.checker.terms import coefficients, factors, lowest, semidefinite, symbols
from geoprover.checker.tower import Tower, Value

NEVER_NEGATIVE = ("abs", "length", "sqrt")


class Case(Tower):
    def __init__(self, ring: fmpz_mpoly_ctx, divisions: int, nodes: Any, facts: Any) -> None:
        super().__init__(ring, {name for name in nodes if nodes[name][0] == "any"}, divisions)
        self.nodes, self.facts = nodes, facts
        need(self.relations or ["cosine"] not in nodes.values(), "there is no cosine")
        self.above_zero = {name for name in self.free if ["positive", name] in facts.values()}
        self.positive |= self.above_zero
        self.values: dict[str, Value] = {}
        self.origins: dict[str, tuple[str, Value]] = {}
        self.modulus: fmpz_mpoly | None = None

    def fork(self) -> Self:
        twin = copy(self)
        for name in ("relations", "kinds", "positive", "rows", "values", "origins"):
            setattr(twin, name, copy(getattr(self, name)))
        return twin

    def value(self, name: str) -> Value:
        top, bottom = self.values.get(name) or self.compute(name, *self.nodes[name])
        if "sign" in self.kinds.values() and (reduced := self.reduce(top)) != top:
            top, bottom = lowest(reduced, bottom)
        self.values[name] = top, bottom
        return top, bottom

    def compute(self, name: str, op: str, *arguments: Any) -> Value:
        if op in ("any", "cosine"):
            return self.symbol(name if op == "any" else "r1"), self.one
        if op == "number":
            return self.one * fmpq(arguments[0]).p, self.one * fmpq(arguments[0]).q
        if op == "polynomial":
            return self.horner(*arguments)
        need(op in ("=", "+", "-", "*", "/"), f"the root {name} is given no value")
        a, b = self.value(arguments[0]), self.value(arguments[-1])
        if op == "/":
            need(b[0] and symbols(b[0]) <= self.free, f"the quotient {name} is given no value")
        if op in ("*", "/"):
            return self.multiply(a, b if op == "*" else (b[1], b[0]))
        return a if op == "=" else self.add(a, b if op == "+" else (-b[0], b[1]))

    def horner(self, given: fmpz_mpoly, names: dict[str, str]) -> Value:
        if not (used := sorted(symbols(given))):
            return given, self.one
        parts = [self.horner(each, names) for each in coefficients(given, used[0])]
        return self.at(parts, self.value(names.get(used[0], used[0])))

    def at(self, parts: list[Value], point: Value) -> Value:
        return reduce(lambda total, c: self.add(self.multiply(total, point), c), reversed(parts))

    def quotient(self, texts: list[str]) -> Value:
        top, bottom = map(self.read, texts)
        need(bottom and symbols(bottom) <= self.free, "a denominator is zero, or holds a root")
        return lowest(self.reduce(top), bottom)

    def equation(self, name: str) -> list[Value]:
        """The coefficients of a polynomial that the node is a root of."""
        op, *arguments = self.nodes[name]
        if op == "root":
            return list(map(self.value, arguments))
        if op not in ("/", "either", *NEVER_NEGATIVE):
            return [self.value(name), (-self.one, self.one)]
        first, *rest = map(self.value, arguments)
        first = self.multiply(first, first) if op == "abs" else first
        return [(-first[0], first[1]), *(rest or [(self.one * 0, self.one), (self.one, self.one)])]

    def take(self, step: dict[str, Any]) -> None:
        """One step that does not end the case."""
        if name := step.get("value"):
            value, op = self.quotient(step["is"]), self.nodes[name][0]
            need(not self.at(self.equation(name), value)[0], f"the value of {name} is wrong")
            if op == "root" or (op in ("either", *NEVER_NEGATIVE) and value[0]):
                need(self.sign(*value) == self.chosen_sign(name), f"{name} has the wrong sign")
            self.values[name] = value
        elif name := step.get("root"):
            self.take_root(name, self.quotient(step["times"]), step["where"])
        elif "sign of" in step:
            sign = self.sign(self.read(step["sign of"]))
            root = self.adjoin(self.symbol(f"r{len(self.relations) + 1}") ** 2 - 1, "sign")
            self.assume(self.sign(root) ^ sign)
        elif name := step.get("sum of squares"):
            # An irreducible factor that changed sign would change the sign of the whole.
            whole = prod(self.value(self.nodes[name][1]), start=self.one)
            real = set(self.kinds.values()) <= {"cosine", "length", "sign"}
            need(self.nodes[name][0] == "length" and real and symbols(whole) <= self.free, "no sum")
            for factor in (factor for factor, exponent in factors(whole) if exponent % 2):
                self.assume(self.sign(factor))
        elif "product" in step:
            total, a, b = ([*map(self.read, p)] for p in (step["product"], *step["is sum of"]))
            gap = prod(total, start=self.one) - prod(a) - prod(b)
            need(not self.reduce(gap) and self.sign(*a) == self.sign(*b), "a sign does not follow")
            self.assume(self.sign(*total) ^ self.sign(*a))
        else:
            kind, name = self.facts[step["assume"]]
            need(kind == "positive" and (known := self.sign_of(name)) is not None, "no such fact")
            self.assume(known or 0)

    def take_root(self, name: str, factor: Value, where: str) -> fmpz_mpoly:
        """A new root r: the node over the factor or, if the node is never negative, |that|."""
        op, parts, new = self.nodes[name][0], self.equation(name), f"r{len(self.relations) + 1}"
        need(op in ("length", "sqrt", "either", "root"), f"{name} is no root")
        self.need_regular(factor[0])
        root = self.adjoin(self.read(where, new), op)
        value = self.multiply(factor, (root, self.one))
        same_degree = len(coefficients(self.relations[new], new)) == len(parts)
        need(same_degree and not self.at(parts, value)[0], f"the relation for {name} is wrong")
        self.origins |= {new: (name, factor)} if op == "root" else {}
        self.values |= {} if op in NEVER_NEGATIVE else {name: value}
        return root

    def chosen_sign(self, name: str) -> int:
        need(self.nodes[name][0] in NEVER_NEGATIVE, f"only one of the values of {name} is given")
        return 0

    def never_zero(self, factor: fmpz_mpoly) -> bool:
        terms = (symbols(self.ring.from_dict({powers: 1})) for powers in factor.monoms())
        return semidefinite(factor, self.above_zero) and any(t <= self.above_zero for t in terms)

    def is_zero(self, name: str) -> bool:
        top = self.value(name)[0]
        return not (top if self.modulus is None else top % self.modulus)

    def sign_of(self, name: str) -> int | None:
        """None for zero."""
        op, *arguments = self.nodes[name]
        if op == "*" or (op == "-" and self.nodes[arguments[0]] == ["number", "0"]):
            left, right = self.sign_of(arguments[0]) if op == "*" else 1, self.sign_of(arguments[1])
            return None if left is None or right is None else self.simplest(left ^ right)
        if not (value := self.value(arguments[0] if op in NEVER_NEGATIVE else name))[0]:
            return None
        if op not in NEVER_NEGATIVE:
            return self.sign(*value)
        self.need_regular(value[0])
        return 0

    def decided(self, name: str) -> int:
        need((sign := self.sign_of(name)) in (None, 0, 1), f"the sign of {name} is left open")
        return {None: 0, 0: 1, 1: -1}[sign]

    def half_turns(self, directions: list[list[str]]) -> int:
        """How often a sum of angles passes between the upper half-plane and the lower one."""
        need(self.modulus is None or not directions, "angles are not counted modulo a polynomial")
        sides = [1, *(self.decided(y) or self.decided(x) for x, y in directions)]
        return sum(sides[i] != sides[i + 1] for i in range(len(directions)))

    def where(self, formula: list[Any]) -> list[str] | None:
        """Nodes, one of which is zero wherever the formula holds; None if it holds in general."""
        kind, *parts = formula
        if kind in ("and", "or"):
            found: list[str] = []
            for nodes in map(self.where, parts):
                if nodes == ([] if kind == "and" else None):
                    return nodes
                found += nodes if nodes and (kind == "or" or not found) else []
            return found if found or kind == "or" else None
        if kind != "positive" and not self.is_zero(parts[0]):
            return [parts[0]] if kind == "zero" else None
        offset, left, right = parts[1:] or (0, [], [])
        excess = offset + self.half_turns(left) - self.half_turns(right)
        if kind == "positive":
            return None if (excess or self.decided(parts[0])) > 0 else []
        return None if (excess == 0) == (kind == "zero") else []
