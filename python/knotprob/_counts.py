"""The exact counts."""

from collections.abc import Iterable
from typing import TypeVar

from . import _core
from ._arguments import Convention, Knots, Path, Progress, Selection, size, supervisor
from ._results import Census, LinkCensus, UnknotCount
from ._tables import Results

_Value = TypeVar("_Value")


def by_crossings(rows: Iterable[tuple[int, str, _Value]]) -> dict[int, dict[str, _Value]]:
    tables: dict[int, dict[str, _Value]] = {}
    for crossings, name, value in rows:
        tables.setdefault(crossings, {})[name] = value
    return tables


def census(
    crossings: int,
    *,
    links: bool = False,
    components: int | None = None,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Census:
    """How many diagrams with exactly this many crossings, from 0 to 16, have each knot type.

    With `links` it counts the diagrams of any number of components, through 11 crossings, or with `components` too
    only those of so many, and gives a `LinkCensus`.

    `knot` keeps only that type, or those types, and `top` only so many of the commonest. `merge` counts each type
    together with its mirror image and its reverse. Names are KnotInfo's unless `convention` says otherwise. At 16
    crossings there are over five million types, which take gigabytes as Python objects unless some are chosen.

    `threads` is all cores by default, and changes no result. With `work`, each finished share of the count, a part,
    is saved in that directory and reused. `progress(stage, done, total)` is called now and then; `total` is 0 if it is
    not known.
    """
    selection = Selection(knot, top, merge, convention, links, components)
    return selected_censuses(supervisor(threads, progress, work), crossings, crossings, selection)[0]


def census_range(
    first: int,
    last: int,
    *,
    links: bool = False,
    components: int | None = None,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Results[Census]:
    """The `census` of each size from `first` to `last` inclusive, at the cost of the last alone."""
    selection = Selection(knot, top, merge, convention, links, components)
    return selected_censuses(supervisor(threads, progress, work), first, last, selection)


def selected_censuses(run: _core.Supervisor, first: int, last: int, selection: Selection) -> Results[Census]:
    totals, rows = _core.census(run, size(first), size(last), selection.core)
    counts = by_crossings((row[0], row[1], row[-2]) for row in rows)
    components: dict[int, dict[str, int]] = by_crossings(row[:3] for row in rows) if selection.links else {}

    def of_size(n: int, diagrams: int) -> Census:
        fields = n, diagrams, selection.convention, counts.get(n, {}), selection.merged, selection.partial
        return LinkCensus(*fields, selection.components, components.get(n, {})) if selection.links else Census(*fields)

    return Results(of_size(*row[:2]) for row in totals)


def unknots(
    crossings: int, *, threads: int = 0, work: Path | None = None, progress: Progress | None = None
) -> UnknotCount:
    """The number of diagrams and of unknots among them, from 0 to 21 crossings.

    The options are those of `census`. A long run first tells the logger "knotprob" about what it will cost.
    """
    return unknots_range(crossings, crossings, threads=threads, work=work, progress=progress)[0]


def unknots_range(
    first: int, last: int, *, threads: int = 0, work: Path | None = None, progress: Progress | None = None
) -> Results[UnknotCount]:
    """The `unknots` of each size from `first` to `last` inclusive, at the cost of the last alone."""
    rows = _core.unknots(supervisor(threads, progress, work), size(first), size(last))
    return Results(UnknotCount(*row[:3]) for row in rows)
