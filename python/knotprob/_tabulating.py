"""The prime knots, derived by moves."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from . import _core
from ._arguments import Progress, size, supervisor
from ._mappings import ByName
from ._tables import Results, Row


class TabulatedKnot(NamedTuple):
    """The least DT code of a knot's minimal diagrams, and its symmetry type in KnotInfo's words."""

    dt: tuple[int, ...]
    symmetry: str


@dataclass(frozen=True)
class KnotTable(ByName[TabulatedKnot]):
    """The prime knots with this many crossings, up to mirror image and reverse, by their plain names and in order."""

    crossings: int
    _entries: dict[str, TabulatedKnot] = field(repr=False)

    def _rows(self) -> Iterator[Row]:
        return (
            {"knot": knot, "dt": " ".join(map(str, dt)), "symmetry": symmetry} for knot, (dt, symmetry) in self.items()
        )


def tabulate(crossings: int, *, threads: int = 0, progress: Progress | None = None) -> KnotTable:
    """Derives the prime knots with this many crossings, from 0 to 16. At 16 that takes half a CPU hour.

    To look a knot up, there is no need of this: `Diagram("16n_783154")` reads the table that comes with the package.
    """
    return tabulate_range(crossings, crossings, threads=threads, progress=progress)[0]


def tabulate_range(first: int, last: int, *, threads: int = 0, progress: Progress | None = None) -> Results[KnotTable]:
    """The `tabulate` of each size from `first` to `last` inclusive, at the cost of the last alone."""
    totals, rows = _core.tabulate(supervisor(threads, progress), size(first), size(last))
    knots = ((name, TabulatedKnot(tuple(map(int, dt.split())), symmetry)) for name, dt, symmetry in rows)
    return Results(KnotTable(crossings, dict(islice(knots, count))) for crossings, count, *_ in totals)
