"""Monomials packed into one integer, so that a divisibility test is one subtraction.

Each exponent has a field of its own whose top bit, the guard, stays clear. Subtracting with the
guards set shows at once which fields had to borrow. The product of monomials is their sum.
"""

from collections.abc import Sequence
from operator import mul
from struct import Struct, error

from geoprover.algebra.orders import Row
from geoprover.errors import InputError

_FIELD_BITS = 32
_LARGEST_EXPONENT = 2 ** (_FIELD_BITS - 1) - 1


class Monomials:
    """The monomials in `size` variables, under the order that the weight rows define."""

    def __init__(self, size: int, rows: Sequence[Row]) -> None:
        self._layout = Struct(f">{size}i")
        self.variables = [1 << (_FIELD_BITS * place) for place in reversed(range(size))]
        self._ones = sum(self.variables)
        self._guards = self._ones << (_FIELD_BITS - 1)
        # A variable's weights, side by side in one integer, make the rank a single dot product.
        heaviest = max((sum(row) for row in rows), default=0)
        width = _FIELD_BITS + heaviest.bit_length()
        self._ranks = [0] * size
        for row in rows:
            self._ranks = [(rank << width) + w for rank, w in zip(self._ranks, row, strict=True)]

    def pack(self, exponents: Sequence[int]) -> int:
        try:
            return int.from_bytes(self._layout.pack(*exponents))
        except error:
            raise InputError(f"exponents above {_LARGEST_EXPONENT} are not supported") from None

    def unpack(self, monomial: int) -> tuple[int, ...]:
        return self._layout.unpack(monomial.to_bytes(self._layout.size))

    def degree(self, monomial: int) -> int:
        return sum(self.unpack(monomial))

    def support(self, monomial: int) -> int:
        """How many variables occur."""
        return (((monomial | self._guards) - self._ones) & self._guards).bit_count()

    def last_variable(self, monomial: int) -> int:
        """The last variable that occurs in a monomial other than 1."""
        return self.variables[-1 - ((monomial & -monomial).bit_length() - 1) // _FIELD_BITS]

    def rank(self, monomial: int) -> tuple[int, int]:
        """A key that sorts monomials in the term order."""
        return sum(map(mul, self._ranks, self.unpack(monomial))), monomial

    def divides(self, divisor: int, monomial: int) -> bool:
        return not (monomial - divisor) & self._guards

    def first_divisor(self, candidates: Sequence[int], monomial: int) -> int | None:
        """The index of the first candidate that divides the monomial."""
        guards = self._guards
        for index, candidate in enumerate(candidates):
            if not (monomial - candidate) & guards:
                return index
        return None

    def lcm(self, first: int, second: int) -> int:
        return self.lcms((first,), second)[0]

    def lcms(self, others: Sequence[int], monomial: int) -> list[int]:
        """The least common multiple of the monomial with each of the others."""
        guards, shift = self._guards, _FIELD_BITS - 1
        raised = monomial | guards
        return [
            other
            ^ ((other ^ monomial) & ((larger := (raised - other) & guards) - (larger >> shift)))
            for other in others
        ]
