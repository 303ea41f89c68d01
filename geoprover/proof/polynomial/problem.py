"""One implication as systems of equations, in Kapur's refutation form.

"And" is a set of equations, "or" their products, and p != 0 is p*z - 1 = 0 with a new slack
variable z. The solutions, with the slack variables forgotten, are exactly where the formula holds.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.groebner import Basis, start
from geoprover.algebra.orders import Order
from geoprover.algebra.ring import Ring
from geoprover.algebra.spelling import spell_polynomial
from geoprover.proof.polynomial.formulas import (
    Atom,
    BeyondMethod,
    Formula,
    Statement,
    count_inequations,
    negation,
)
from geoprover.proof.result import IdealTest, Line

_MOST_PRODUCTS = 5000


@dataclass(frozen=True)
class Unknowns:
    """The theorem's names, and a context for them.

    A later variable is usually defined by earlier ones, so it is the larger in the term order.
    """

    variables: tuple[str, ...]
    parameters: tuple[str, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return self.variables[::-1] + self.parameters

    @property
    def context(self) -> fmpz_mpoly_ctx:
        return fmpz_mpoly_ctx.get(("x", len(self.names)))

    def spell(self, polynomial: fmpz_mpoly) -> str:
        return spell_polynomial(polynomial, self.names)


@dataclass(frozen=True)
class Generator:
    polynomial: fmpz_mpoly
    sentence: str


def polynomials_of(generators: Iterable[Generator]) -> list[fmpz_mpoly]:
    return [generator.polynomial for generator in generators]


class Problem:
    """Do the premises imply the conclusion? It keeps a record of the bases computed for it.

    Its context has a spare variable, the slack of the denial, that of the premises, and then the
    theorem's own names.
    """

    def __init__(
        self,
        unknowns: Unknowns,
        premises: Sequence[Statement],
        conclusion: Statement,
        *,
        records: bool = False,
    ) -> None:
        self._records = records
        self.unknowns = unknowns
        self.premises = premises
        self.conclusion = conclusion
        denial = negation(conclusion.formula)
        self.first_premise_slack = 1 + count_inequations(denial)
        self.slack_count = self.first_premise_slack + sum(
            count_inequations(premise.formula) for premise in premises
        )
        own = unknowns.context.names()
        slack_names = tuple(f"z{index}" for index in range(self.slack_count))
        self.context = fmpz_mpoly_ctx.get(slack_names + own)
        self.parameters = own[len(unknowns.variables) :]
        self.spare, *slack = self.context.gens()[: self.slack_count]
        unused = iter(slack)
        self.denial = self._generators(denial, f"it is false that {conclusion.text}", unused)
        self.hypotheses = [
            generator
            for premise in premises
            for generator in self._generators(premise.formula, premise.text, unused)
        ]
        self._record: list[tuple[str, Sequence[Generator], Basis, str]] = []

    def lift(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        return polynomial.project_to_context(self.context)

    def lower(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        """A polynomial that is free of slack variables, in the context of the unknowns."""
        return polynomial.project_to_context(self.unknowns.context)

    def _generators(
        self, formula: Formula, sentence: str, slack: Iterator[fmpz_mpoly]
    ) -> list[Generator]:
        return [Generator(equation, sentence) for equation in self.equations(formula, slack)]

    def equations(self, formula: Formula, slack: Iterator[fmpz_mpoly]) -> list[fmpz_mpoly]:
        if isinstance(formula, Atom):
            polynomial = self.lift(formula.polynomial)
            return [polynomial if formula.vanishes else polynomial * next(slack) - 1]
        parts = [self.equations(part, slack) for part in formula.parts]
        if formula.conjunctive:
            return [equation for part in parts for equation in part]
        products = [self.context.constant(1)]
        for part in parts:
            if len(products) * len(part) > _MOST_PRODUCTS:
                raise BeyondMethod(f"the alternatives need over {_MOST_PRODUCTS} equations")
            products = [product * equation for product in products for equation in part]
        return products

    def ring(self, order: Order = "grevlex") -> Ring:
        return Ring(self.context, self.parameters, order, records=self._records)

    def basis(self, generators: Sequence[Generator], orders: Sequence[Order]) -> Basis:
        """The basis in whichever order turns out to be cheap."""
        polynomials = polynomials_of(generators)
        return Basis.first_of(start(self.ring(order), polynomials) for order in orders)

    def record(
        self, title: str, generators: Sequence[Generator], basis: Basis, remark: str = ""
    ) -> None:
        self._record.append((title, generators, basis, remark))

    def names(self) -> tuple[str, ...]:
        """What to call the generators of the context."""
        own = self.unknowns.names
        fresh = (name for index in count() if (name := f"z{index}") not in own)
        return (*islice(fresh, self.slack_count), *own)

    def tests(self) -> tuple[IdealTest, ...]:
        return tuple(self._test(*entry) for entry in self._record)

    def _test(
        self, title: str, generators: Sequence[Generator], basis: Basis, remark: str
    ) -> IdealTest:
        names = self.names()
        used = [
            name
            for index, name in enumerate(names[: self.slack_count])
            if any(generator.polynomial.degrees()[index] > 0 for generator in generators)
        ]
        order = basis.ring.order
        return IdealTest(
            title=title,
            variables=(*used, *self.unknowns.variables[::-1]),
            parameters=self.unknowns.parameters if basis.ring.parameters else (),
            order=order if isinstance(order, str) else "block",
            generators=tuple(
                Line(spell_polynomial(generator.polynomial, names), generator.sentence)
                for generator in generators
            ),
            basis=tuple(spell_polynomial(each, names) for each in basis.polynomials()),
            remark=remark,
        )
