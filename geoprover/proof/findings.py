"""What a search for a counterexample has found so far."""

from dataclasses import dataclass, field

from geoprover.geometry.figure import Figure, NearFigure
from geoprover.geometry.logic import Requirement
from geoprover.proof.regions import Region


@dataclass(frozen=True)
class Witness:
    """A figure of a region. With `near`, its case is only the part of the region around it."""

    region: Region
    figure: Figure
    near: NearFigure | None = None


@dataclass
class Findings:
    """`excused` holds, for each degenerate failing region, the conditions that would exclude it."""

    reference: Witness | None = None
    holding: list[Region] = field(default_factory=list)
    failing: list[Witness] = field(default_factory=list)
    unsettled: list[Region] = field(default_factory=list)
    excused: list[list[Requirement]] = field(default_factory=list)
    provisos: list[Requirement] = field(default_factory=list)
    # A counterexample was found, and the budget ran out in the search for a case that holds.
    is_cut_short: bool = False
    limit: Exception | None = None

    @property
    def proved(self) -> bool:
        return bool(self.reference) and not (self.failing or self.unsettled or self.limit)
