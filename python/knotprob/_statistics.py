"""Statistics of shadows and diagrams: exact, or from samples."""

from typing import Any, TypedDict, Unpack, overload

from . import _core
from ._arguments import Convention, Method, Progress, convention_of, sample_request, seed_of, size, supervisor, whole
from ._counts import by_crossings
from ._means import Interval, SampledStatistics
from ._results import Statistics
from ._tables import Results


class _Options(TypedDict, total=False):
    seed: int | None
    knot: str | None
    method: Method
    convention: Convention | None
    effort: int
    threads: int
    progress: Progress | None


@overload
def stats(crossings: int, samples: None = None, **options: Unpack[_Options]) -> Statistics: ...
@overload
def stats(crossings: int, samples: int, **options: Unpack[_Options]) -> SampledStatistics: ...
def stats(
    crossings: int,
    samples: int | None = None,
    *,
    seed: int | None = None,
    knot: str | None = None,
    method: Method = "auto",
    convention: Convention | None = None,
    effort: int = 0,
    threads: int = 0,
    progress: Progress | None = None,
) -> Statistics | SampledStatistics:
    """The paper's tables for this many crossings, from 0 to 16, under the names that `knotprob stats` prints.

    With `samples` it gives means over so many of the diagrams of `sample`, at any size, with 95% intervals. `effort` is
    then that of `simplify`.
    """
    options = {name: value for name, value in locals().items() if name not in ("crossings", "samples")}
    return stats_range(crossings, crossings, samples, **options)[0]  # type: ignore[no-any-return]


def stats_range(
    first: int,
    last: int,
    samples: int | None = None,
    *,
    seed: int | None = None,
    knot: str | None = None,
    method: Method = "auto",
    convention: Convention | None = None,
    effort: int = 0,
    threads: int = 0,
    progress: Progress | None = None,
) -> Results[Any]:
    """The `stats` of each size from `first` to `last` inclusive. Exact ones cost what the last does alone."""
    if first > last:
        raise _core.Error(f"the range {first}..{last} is empty")
    run = supervisor(threads, progress)
    if samples is None:
        if (seed, knot, method, effort) != (None, None, "auto", 0):
            raise TypeError("seed, knot, method and effort need samples")
        tables = by_crossings(_core.stats(run, size(first), size(last)))
        return Results(Statistics(crossings, values) for crossings, values in tables.items())

    count, chosen = whole("samples", samples, 1, 2**64 - 1), seed_of(seed)
    request = sample_request(1, knot, convention, method)
    _core.check_estimate_size(size(last), count, 1, _core.SampleMethod[method])
    name = None if knot is None else _core.standard_name(knot, convention_of(convention), False)

    def of_size(n: int) -> SampledStatistics:
        _, used, rows, _ = _core.sampled_stats(run, n, count, chosen, request, whole("effort", effort))
        return SampledStatistics(n, count, chosen, used, name, {row[0]: Interval(*row[1:]) for row in rows})

    return Results(of_size(n) for n in range(size(first), last + 1))
