"""The exact counts."""

from collections.abc import Iterable
from typing import Literal, TypedDict, TypeVar, Unpack, overload

from . import _core
from ._arguments import Convention, Knots, LinkSelection, Path, Progress, Selection, census_selection, size, supervisor
from ._results import Census, LinkCensus, Statistics, UnknotCount
from ._tables import Results

_Value = TypeVar("_Value")


def _by_crossings(rows: Iterable[tuple[int, str, _Value]]) -> dict[int, dict[str, _Value]]:
    tables: dict[int, dict[str, _Value]] = {}
    for crossings, name, value in rows:
        tables.setdefault(crossings, {})[name] = value
    return tables


class CensusOptions(TypedDict, total=False):
    knot: Knots | None
    top: int | None
    merge: bool
    convention: Convention | None
    progress: Progress | None


class _LocalOptions(CensusOptions, total=False):
    threads: int
    work: Path | None


@overload
def census(crossings: int, *, links: Literal[False] = False, **options: Unpack[_LocalOptions]) -> Census: ...
@overload
def census(
    crossings: int, *, links: Literal[True], components: int | None = None, **options: Unpack[_LocalOptions]
) -> LinkCensus: ...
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
) -> Census | LinkCensus:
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
    selection = census_selection(knot, top, merge, convention, links, components)
    return selected_censuses(supervisor(threads, progress, work), crossings, crossings, selection)[0]


@overload
def census_range(
    first: int, last: int, *, links: Literal[False] = False, **options: Unpack[_LocalOptions]
) -> Results[Census]: ...
@overload
def census_range(
    first: int, last: int, *, links: Literal[True], components: int | None = None, **options: Unpack[_LocalOptions]
) -> Results[LinkCensus]: ...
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
) -> Results[Census] | Results[LinkCensus]:
    """The `census` of each size from `first` to `last` inclusive, at the cost of the last alone."""
    selection = census_selection(knot, top, merge, convention, links, components)
    return selected_censuses(supervisor(threads, progress, work), first, last, selection)


def selected_censuses(
    run: _core.Supervisor, first: int, last: int, selection: Selection | LinkSelection
) -> Results[Census] | Results[LinkCensus]:
    if isinstance(selection, LinkSelection):
        return _link_censuses(run, first, last, selection)
    totals, rows = _core.census(run, size(first), size(last), selection.listing)
    tables = _by_crossings(row[:3] for row in rows)
    return Results(
        Census(crossings, diagrams, selection.convention, tables[crossings], selection.merged, selection.partial)
        for crossings, diagrams, _ in totals
    )


def _link_censuses(run: _core.Supervisor, first: int, last: int, selection: LinkSelection) -> Results[LinkCensus]:
    totals, rows = _core.link_census(run, size(first), size(last), selection.components, selection.listing)
    counts = _by_crossings((crossings, link, diagrams) for crossings, link, _, diagrams, _ in rows)
    components = _by_crossings(row[:3] for row in rows)
    return Results(
        LinkCensus(
            crossings,
            selection.components or None,
            diagrams,
            selection.convention,
            counts.get(crossings, {}),
            components.get(crossings, {}),
            selection.merged,
            selection.partial,
        )
        for crossings, diagrams, _ in totals
    )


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


def stats(crossings: int, *, threads: int = 0, progress: Progress | None = None) -> Statistics:
    """The paper's tables for this many crossings, from 0 to 13, under the names that `knotprob stats` prints."""
    return stats_range(crossings, crossings, threads=threads, progress=progress)[0]


def stats_range(first: int, last: int, *, threads: int = 0, progress: Progress | None = None) -> Results[Statistics]:
    """The `stats` of each size from `first` to `last` inclusive, at the cost of the last alone."""
    if first > last:
        raise _core.Error(f"the range {first}..{last} is empty")
    tables = _by_crossings(_core.stats(supervisor(threads, progress), size(first), size(last)))
    return Results(Statistics(crossings, values) for crossings, values in tables.items())
