"""Proven bounds past the exact counts."""

from . import _core
from ._arguments import Convention, Knots, Path, Progress, Selection, size, supervisor
from ._results import Bounds
from ._tables import Results


def bounds(
    crossings: int,
    *,
    exact: int | None = None,
    knot: str = "0_1",
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Bounds:
    """Proven bounds on the probability of one knot type, from 0 to 60 crossings.

    Diagrams whose prime factors have at most `exact` crossings are counted, and the rest are bounded. For the unknot
    `exact` is at most 21 and by default 15, and costs what `unknots` does. For another knot it is at most 16 and by
    default 13, and costs what `census` does. The other options are those of `census`, whose `work` this shares.
    """
    if not isinstance(knot, str):
        raise TypeError("knot takes one knot's name; bounds_range takes several")
    return bounds_range(
        crossings,
        crossings,
        exact=exact,
        knot=knot,
        convention=convention,
        threads=threads,
        work=work,
        progress=progress,
    )[0]


def bounds_range(
    first: int,
    last: int,
    *,
    exact: int | None = None,
    knot: Knots = "0_1",
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Results[Bounds]:
    """The `bounds` of each size from `first` to `last` inclusive, and of each type in `knot`, from one count."""
    selection = Selection(knot, None, False, convention)
    request = size(first), size(last), None if exact is None else size(exact)
    rows, counted = _core.bounds(supervisor(threads, progress, work), *request, selection.core)
    return Results(Bounds(*row, min(row[0], counted), selection.convention) for row in rows)
