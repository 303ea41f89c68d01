"""Ticks for equal lengths, and arrows for parallel lines."""

from collections.abc import Hashable, Iterator

import numpy as np

from geoprover.report.figures.drawing import Path
from geoprover.report.figures.marks import SAME, Equal, Sheet, in_groups, mark, spot
from geoprover.report.figures.scene import EqualLengths, Parallels
from geoprover.report.figures.strokes import distance
from geoprover.report.figures.tape import Numbers, Pair

_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)
_ROOM = 16.0
_SHORTEST = 18

Segment = tuple[Pair, Pair]


def _key(segment: Segment) -> Hashable:
    return frozenset(map(spot, segment))


def _is_divided(segment: Segment, points: Numbers) -> bool:
    """A tick between two of a segment's points would seem to belong to that part alone."""
    start, end = (each.value for each in segment)
    shares = (points - start) / (end - start)
    return bool(((abs(shares.imag) < SAME) & (abs(shares.real - 0.5) < 0.5 - SAME)).any())


class LineMarks:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._taken: list[complex] = list(sheet.dots)

    def all(self) -> Iterator[Path]:
        for count, group in enumerate(in_groups(list(self._equal_lengths()), _key), 1):
            for each in group:
                start, end = each.member
                place, along = self._free_place(start, end), (end - start).unit
                middles = [place + along * (3.6 * (i - (count - 1) / 2)) for i in range(count)]
                points = [middle + along.normal * side for middle in middles for side in (-5, 5)]
                yield mark(each.element, "ML" * count, points, each.error)
        for count, group in enumerate(in_groups(list(self._parallels()), _key), 1):
            for each in group:
                start, end = each.member
                if ((end.value - start.value) * (1 + 0.01j)).real < 0:
                    start, end = end, start
                place, along = self._free_place(start, end), (end - start).unit
                tips = [place + along * (5.0 * i + 2) for i in range(count)]
                wings = along * -6 + along.normal * 4, along * -6 - along.normal * 4
                points = [point for tip in tips for point in (tip + wings[0], tip, tip + wings[1])]
                yield mark(each.element, "MLL" * count, points, each.error)

    def _equal_lengths(self) -> Iterator[list[Equal[Segment]]]:
        view = self._sheet.view
        elements = self._sheet.scene.all(EqualLengths, self._sheet.least)
        # The end of a marked segment divides a line as a point does, even if it has no dot.
        ends = [view.point(at).value for each in elements for pair in each.segments for at in pair]
        dividers = np.append(self._sheet.dots, ends)
        for element in elements:
            segments = [(view.point(start), view.point(end)) for start, end in element.segments]
            first, second = (abs(start.value - end.value) for start, end in segments)
            if not (first > _SHORTEST and abs(first - second) < SAME):
                continue
            if not any(_is_divided(segment, dividers) for segment in segments):
                lengths = [(end - start).length for start, end in segments]
                yield [Equal(each, element, lengths[0] - lengths[1]) for each in segments]

    def _parallels(self) -> Iterator[list[Equal[Segment]]]:
        ends = self._sheet.ends
        for element in self._sheet.scene.all(Parallels, self._sheet.least):
            if all(side in ends for side in element.sides):
                sides = [ends[side] for side in element.sides]
                first, second = ((end - start).unit for start, end in sides)
                error = first.dot(second.normal)
                if abs(error.value) < SAME:
                    yield [Equal(side, element, error) for side in sides]

    def _free_place(self, start: Pair, end: Pair) -> Pair:
        """Near the middle of a segment, and away from points, crossing lines and other marks."""
        a, b = start.value, end.value
        others = [(p, q) for p, q in self._sheet.lines if abs(((q - p) / (b - a)).imag) > SAME]

        def room(share: float) -> float:
            place = a + (b - a) * share
            gaps = [abs(place - other) for other in self._taken]
            return float(min([_ROOM, *gaps, *(1.6 * distance(place, *other) for other in others)]))

        share = 0.5 if room(0.5) == _ROOM else max(_SHARES, key=room)
        self._taken.append(a + (b - a) * share)
        return start + (end - start) * share
