"""What `auto` computed in each case, as the Nullstellensatz test that was left to do."""

from collections.abc import Iterator
from contextlib import suppress

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.groebner import groebner_basis
from geoprover.algebra.real_signs import MINUS
from geoprover.algebra.tower import Element, ZeroDivisor, set_bits
from geoprover.geometry.english import English
from geoprover.geometry.logic import NonZero, disjuncts
from geoprover.geometry.polynomials import parameter_names
from geoprover.geometry.program import Node, Op, Undefined
from geoprover.geometry.solution import Solution, Split
from geoprover.geometry.syntax import opposite
from geoprover.proof.notation import Notation
from geoprover.proof.regions import Region
from geoprover.proof.result import IdealTest, Line
from geoprover.proof.search import Search

_MAX_CASES_SHOWN = 6
_MAX_TERMS_SHOWN = 300
_BUDGET = 200_000
_BUDGET_FOR_A_POINT = 50_000


def tests_of(search: Search) -> tuple[IdealTest, ...]:
    """The first cases in which the conclusion holds, and one in which it fails."""
    found = search.found
    holding = found.holding if found.proved else [w.region for w in [search.example()] if w]
    shown = [(region, True) for region in holding[:_MAX_CASES_SHOWN]]
    shown += [(witness.region, False) for witness in found.failing[:1]]
    tests = []
    for number, (region, holds) in enumerate(shown, start=1):
        title = "The construction, solved"
        if found.proved and len(holding) > 1:
            title = f"Case {number} of {len(holding)}"
        elif len(shown) > 1:
            title = f"A case in which the conclusion {'holds' if holds else 'fails'}"
        tests.append(_Evidence(search, region).test(title, holds))
    return tuple(tests)


class _Evidence:
    def __init__(self, search: Search, region: Region) -> None:
        self.search, self.region, self.case = search, region, region.case.fork()
        self.coordinates = search.regions.coordinates
        self.english = English(self.coordinates.theorem)
        self.names = parameter_names(self.coordinates)
        failures = [f for f in disjuncts(search.denial) if isinstance(f, NonZero)]
        self.has_signs = len(failures) == 0 or any(failure.turning for failure in failures)
        self.remainders = [v for f in failures if (v := self._value(f.node)) is not None]
        self.bound = {node: self._value(node) for node in region.stratum.bindings}
        self.points = {
            self.english.say(point.expression): (self._known(point.at.x), self._known(point.at.y))
            for point in self.coordinates.space.named_points
        }
        self.notation = Notation(self.case, self.names, extra=("z",))

    def _value(self, node: Node) -> Element | None:
        with suppress(Split):
            return self.case.value(node)
        return None

    def _known(self, node: Node) -> Element | None:
        """A point that the proof did not need is solved only if that is cheap and takes no root."""
        if node in self.case.values or not node.arguments:
            return self._value(node)
        twin = self.case.fork()
        twin.tower.budget = Budget(_BUDGET_FOR_A_POINT)
        with suppress(Split, OutOfBudget, Undefined, ZeroDivisor):
            value = twin.value(node)
            if len(twin.tower.generators) == len(self.case.tower.generators):
                return value if twin.parameters == self.case.parameters else None
        return None

    def _spell(self, element: Element) -> str:
        return self.notation.spell(element) if element.terms <= _MAX_TERMS_SHOWN else "…"

    def test(self, title: str, holds: bool) -> IdealTest:
        notation, tower = self.notation, self.case.tower
        rows = [
            (notation.polynomial(generator.relation.num), self._meaning(index))
            for index, generator in enumerate(tower.generators)
        ]
        remainder = max(self.remainders, key=lambda each: len(each.num), default=None)
        if remainder is not None:
            denial = self.english.say(opposite(self.search.regions.goal.claim.expression))
            polynomial = notation.polynomial(remainder.num) * notation.ring.gen(0) - 1
            rows.append((polynomial, f"{denial}, with the solved coordinates put in"))
        basis = []
        with suppress(OutOfBudget):
            basis = groebner_basis(
                [polynomial for polynomial, _ in rows],
                parameters=notation.ring.names()[1 + tower.slots :],
                order="lex",
                budget=Budget(_BUDGET),
            )
        return IdealTest(
            title,
            ("z", *reversed(notation.generators[: len(tower.generators)])),
            tuple(notation.parameters),
            "lex",
            tuple(Line(_shortened(p), sentence) for p, sentence in rows),
            tuple(map(_shortened, basis)),
            tuple(self._solved()),
            self._remark(holds),
        )

    def _meaning(self, index: int) -> str:
        name, case = self.notation.generators[index], self.case
        if case.tower.constants >> index & 1:
            return f"{name} is twice the cosine of 1/{case.tower.divisions} of a turn"
        if index not in case.origins:
            return f"{name} is a sign, 1 or −1, that may be either"
        if case.origins[index][0].op is Op.REAL_ROOT:
            return f"{name} is any real root"
        positive = case.positive_generators >> index & 1
        return (
            f"{name} is {'a positive square root' if positive else 'a square root, of either sign'}"
        )

    def _solved(self) -> Iterator[Line]:
        meanings = self.coordinates.program.parameters
        for node, value in self.bound.items():
            if value is not None:
                formula = f"{self.names[node]} = {self._spell(value)}"
                yield Line(formula, f"{meanings[node]}, solved from the hypotheses")
        definitions = {each.name: each for each in self.coordinates.theorem.definitions}
        for name, (x, y) in self.points.items():
            if x is not None and y is not None:
                formula = f"{name} = ({self._spell(x)}, {self._spell(y)})"
                yield Line(formula, self.english.definition(definitions[name]))
        for sign in self.case.signs.assumed:
            yield self._assumption(self.case, sign)

    def _assumption(self, case: Solution, sign: int) -> Line:
        factors = []
        for piece in set_bits(sign & ~MINUS):
            element = case.signs.pieces[piece]
            factors.append(f"s{piece}" if element is None else f"({self._spell(element)})")
        choices = any(factor.startswith("s") for factor in factors)
        sentence = "assumed in this case" + ("; s is the sign chosen for a root" if choices else "")
        return Line(f"{'*'.join(factors)} {'<' if sign & MINUS else '>'} 0", sentence)

    def _remark(self, holds: bool) -> str:
        if not holds:
            vanishes = all(each.is_zero() for each in self.remainders)
            return (
                "The signs contradict the conclusion."
                if vanishes
                else (
                    "The conclusion does not reduce to 0, and a real figure of this case breaks it."
                )
            )
        work = []
        if self.remainders and all(each.is_zero() for each in self.remainders):
            work.append(
                "Solving the construction did the work: the conclusion reduces to 0, "
                "so Buchberger's algorithm finds the basis {1} at once."
            )
        if self.has_signs or not work:
            work.append("The signs of this case settle what the conclusion says about order.")
        return " ".join(work)


def _shortened(polynomial: object) -> str:
    text = str(polynomial)
    return text if text.count(" ") <= 2 * _MAX_TERMS_SHOWN else "…"
