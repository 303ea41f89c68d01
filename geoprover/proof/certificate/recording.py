"""Solvers that write down each step which the checker could not take without a search."""

from collections.abc import Mapping, Sequence

from flint import fmpz_mpoly

from geoprover.algebra.tower import Element
from geoprover.geometry.figure import NearFigure
from geoprover.geometry.program import Node, Op
from geoprover.geometry.solution import ExactReplay, Solution
from geoprover.proof.certificate.forms import Form, Json
from geoprover.proof.notation import Notation

_NEED_A_VALUE = (Op.ABS, Op.LENGTH, Op.SQRT, Op.EITHER_ROOT)


class Recorder(ExactReplay):
    """`labels` names the nodes that the form does not hold."""

    form: Form
    labels: Mapping[object, str]
    steps: list[Json]

    def start(self, form: Form, labels: Mapping[object, str]) -> None:
        self.form, self.labels, self.steps = form, labels, []
        self._notation = Notation(self, form.parameters)

    def name(self, node: Node) -> str:
        return self.labels.get(node) or self.form.names[node]

    def text(self, polynomial: fmpz_mpoly) -> str:
        if self._notation.tower_ring is not self.tower.ring:
            self._notation = Notation(self, self.form.parameters)
        return str(self._notation.polynomial(polynomial))

    def _quotient(self, element: Element) -> list[str]:
        return [self.text(element.num), self.text(element.den)]

    def _compute(self, node: Node) -> Element:
        count = len(self.steps)
        value = super()._compute(node)
        if node.op is Op.EITHER_ROOT and any("root" in step for step in self.steps[count:]):
            return value
        by_a_root = node.op is Op.DIVIDE and self.values[node.arguments[1]].mask
        if by_a_root or node.op in _NEED_A_VALUE or node in self.form.points:
            self.steps.append({"value": self.name(node), "is": self._quotient(value)})
        return value

    def _note_root(self, index: int, node: Node, factor: Element) -> None:
        super()._note_root(index, node, factor)
        self._record_root(index, node, factor)

    def _record_root(self, index: int, node: Node, factor: Element) -> None:
        relation = self.text(self.tower.generators[index].relation.num)
        self.steps.append(
            {"root": self.name(node), "times": self._quotient(factor), "where": relation}
        )


class RecordedFigure(Recorder, NearFigure):
    pass


class RecordedCase(Recorder, Solution):
    def start(self, form: Form, labels: Mapping[object, str]) -> None:
        super().start(form, labels)
        self.signs.record = self._record_sum

    def piece_text(self, piece: int) -> str:
        element = self.signs.pieces[piece]
        return self.text((element or self.tower.generator(self._generator_of_piece[piece])).num)

    def _record_sum(self, whole: Sequence[fmpz_mpoly], *summands: Sequence[fmpz_mpoly]) -> None:
        parts = [list(map(self.text, summand)) for summand in summands]
        self.steps.append({"product": list(map(self.text, whole)), "is sum of": parts})

    def _adjoin_sign(self, piece: int) -> None:
        super()._adjoin_sign(piece)
        if piece in self.choices:
            self._record_root(self._generator_of_piece[piece], *self.choices[piece])
        else:
            self.steps.append({"sign of": self.piece_text(piece)})

    def _note_sum_of_squares(self, node: Node, argument: Element) -> None:
        if self.signs.note_never_negative(argument):
            self.steps.append({"sum of squares": self.name(node)})
