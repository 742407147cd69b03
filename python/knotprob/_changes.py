"""The exact counts of crossing changes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from . import _core
from ._arguments import Convention, Knots, Progress, Selection, size, supervisor
from ._mappings import ByKnot, Distribution
from ._tables import Results, Row


@dataclass(frozen=True)
class Outcomes(Distribution[int]):
    """The `changes` switches of a crossing in the diagrams of one type, by the type that they give, commonest first."""

    crossings: int
    knot: str
    changes: int
    convention: Convention = field(repr=False)
    _entries: dict[str, int] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)

    def _absent(self, knot: str) -> int:
        return 0

    def probability(self, knot: str) -> Fraction:
        """The exact share of the switches that give this type."""
        if self.changes == 0:
            raise _core.Error(f"there are no changes from {self.knot} at this size, so they have no probability")
        return Fraction(self[knot], self.changes)

    def _rows(self) -> Iterator[Row]:
        start: Row = {"crossings": self.crossings, "from": self.knot}
        return (
            start | {"to": knot, "changes": count, "probability": count / self.changes}
            for knot, count in self._entries.items()
        )


@dataclass(frozen=True)
class Changes(ByKnot[Outcomes]):
    """The `Outcomes` of each type, commonest first: `changes["5_2"]["3_1"]` counts the switches from 5_2 to 3_1."""

    crossings: int
    convention: Convention
    _entries: dict[str, Outcomes] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)

    def _absent(self, knot: str) -> Outcomes:
        return Outcomes(self.crossings, knot, 0, self.convention, {}, self.merged)

    def probability(self, before: str, after: str) -> Fraction:
        """The exact probability that switching a random crossing of a random diagram of `before` gives `after`."""
        return self[before].probability(after)

    def _rows(self) -> Iterator[Row]:
        return (row for outcomes in self._entries.values() for row in outcomes._rows())


def changes(
    crossings: int,
    *,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    threads: int = 0,
    progress: Progress | None = None,
) -> Changes:
    """Switches each crossing of each diagram with this many crossings, from 0 to 15, and counts by the two types.

    `knot` keeps only the changes from that type, or those types, and `top` only so many of the commonest from each.
    `merge` applies to both types. At 15 crossings the result takes gigabytes unless some are chosen. The other options
    are those of `census`.
    """
    return changes_range(
        crossings, crossings, knot=knot, top=top, merge=merge, convention=convention, threads=threads, progress=progress
    )[0]


def changes_range(
    first: int,
    last: int,
    *,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    threads: int = 0,
    progress: Progress | None = None,
) -> Results[Changes]:
    """The `changes` of each size from `first` to `last` inclusive, from one count."""
    chosen = Selection(knot, top, merge, convention)
    sizes = _core.changes(supervisor(threads, progress), size(first), size(last), chosen.core)
    results: Results[Changes] = Results()
    for crossings, types in enumerate(sizes, size(first)):
        entries = {
            name: Outcomes(crossings, name, total, chosen.convention, counts, chosen.merged, chosen.has_top)
            for name, total, counts in types
        }
        results.append(Changes(crossings, chosen.convention, entries, chosen.merged, knot is not None))
    return results
