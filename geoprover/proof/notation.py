"""Tower elements in the syntax of the theorem language."""

from collections.abc import Mapping

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.tower import Element
from geoprover.geometry.polynomials import spell_quotient
from geoprover.geometry.program import Node
from geoprover.geometry.solution import ExactReplay


class Notation:
    """Names for a tower's variables: r1, r2, … for generators, and the parameters' own."""

    def __init__(
        self, solved: ExactReplay, parameters: Mapping[Node, str], *, extra: tuple[str, ...] = ()
    ) -> None:
        tower = solved.tower
        self.tower_ring = tower.ring
        self.generators = [f"r{index + 1}" for index in range(tower.slots)]
        self.parameters = [parameters[node] for node in solved.parameters]
        unused = [f"_{i}" for i in range(len(self.parameters), tower.parameter_count)]
        names = (*extra, *reversed(self.generators), *self.parameters, *unused)
        self.ring = fmpz_mpoly_ctx.get(names, "lex")
        self._places: dict[str | int, str | int] = {
            i: i + len(extra) for i in range(tower.ring.nvars())
        }

    def polynomial(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        if polynomial.context() is not self.tower_ring:
            polynomial = polynomial.project_to_context(self.tower_ring)
        return polynomial.project_to_context(self.ring, self._places)

    def spell(self, element: Element) -> str:
        return spell_quotient(self.polynomial(element.num), self.polynomial(element.den))
