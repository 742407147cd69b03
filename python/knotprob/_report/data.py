"""Everything that a report counts."""

import contextlib
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass

from .. import (
    Bounds,
    Census,
    Estimate,
    Statistics,
    UnknotCount,
    _core,
    bounds_range,
    census_range,
    estimate,
    stats_range,
    unknots_range,
)
from .._arguments import Convention, Path, Progress, Selection, supervisor
from .large import DEFAULT_LARGE, Large, compute_large
from .links import LinkKinds, kinds_of
from .models import DEFAULT_SAMPLES, Sampled, compute_models
from .ranks import Ranking, Tie

FIRST_SIZE = 3  # where the paper's tables start
LEAST_N = FIRST_SIZE + 1  # a fitted line needs two sizes
DEFAULT_SHADOWS = 11
SHADOWS_LIMIT = 16
CENSUS_LIMIT = 16
LINKS_LIMIT = 11
UNKNOTS_LIMIT = 21
_BOUNDS_LIMIT = 30
# The few dozen types that a page lists are among these at every size.
_TYPES_NAMED = 1000


@dataclass(frozen=True)
class Data:
    """The censuses have only their commonest types.

    The first five lists have an entry for each size from `FIRST_SIZE`. The unknot's bounds go on where its counts end,
    and its estimates are at every other size from a little before there.
    """

    censuses: Sequence[Census]
    rankings: Sequence[Ranking]
    stats: Sequence[Statistics]
    unknots: Sequence[UnknotCount]
    links: Sequence[LinkKinds]
    bounds: Sequence[Bounds]
    estimates: Sequence[Estimate]
    large: Large
    models: Sequence[Sampled]


def _censuses(run: _core.Supervisor, last: int, convention: Convention) -> tuple[list[Census], list[Ranking]]:
    selection = Selection(None, _TYPES_NAMED, False, convention)
    (totals, rows), ties = _core.census_ranks(run, FIRST_SIZE, last, selection.core)
    censuses, rankings = [], []
    for size, diagrams, types in totals:
        named = {knot: count for crossings, knot, count, _ in rows if crossings == size}
        censuses.append(Census(size, diagrams, convention, named, _partial=types > len(named)))
        rankings.append(Ranking(size, diagrams, [Tie(count, many) for n, count, many in ties if n == size]))
    return censuses, rankings


def compute(
    crossings: int,
    convention: Convention,
    threads: int = 0,
    progress: Progress | None = None,
    work: Path | None = None,
    shadows: int = DEFAULT_SHADOWS,
    large: int = DEFAULT_LARGE,
    model_samples: int = DEFAULT_SAMPLES,
) -> Data:
    censuses, rankings = _censuses(supervisor(threads, progress, work), min(crossings, CENSUS_LIMIT), convention)
    unknots = [UnknotCount(census.crossings, census.diagrams, census["0_1"]) for census in censuses]
    last = min(2 * crossings, _BOUNDS_LIMIT)
    with contextlib.ExitStack() as stack:
        parts = None  # through the census this takes seconds, and `work` may be read-only
        if crossings > CENSUS_LIMIT:  # the bounds must not count all this again
            parts = work or stack.enter_context(tempfile.TemporaryDirectory())
            unknots += unknots_range(CENSUS_LIMIT + 1, crossings, threads=threads, work=parts, progress=progress)
        bounds = bounds_range(crossings + 1, last, exact=crossings, threads=threads, work=parts, progress=progress)
    # They take a small share of a report's time.
    samples = 1000 if crossings < 14 else 20_000
    estimates = [
        estimate(size, samples, seed=size, knot="0_1", threads=threads, progress=progress)
        for size in range(last, max(FIRST_SIZE, crossings - 6), -2)[::-1]
    ]
    stats = stats_range(FIRST_SIZE, min(crossings, shadows), threads=threads, progress=progress)
    links = census_range(
        FIRST_SIZE, min(crossings, shadows, LINKS_LIMIT), links=True, threads=threads, progress=progress
    )
    grown = compute_large(large, convention, threads, progress, work)
    models = compute_models(model_samples, convention, threads, progress)
    kinds = [kinds_of(census) for census in links]
    return Data(censuses, rankings, stats, unknots, kinds, bounds, estimates, grown, models)


def commonest(census: Census, places: int) -> list[str]:
    """The types in the first places, and any that tie with the last of them, so that no mirror pair is split."""
    least = list(census.values())[:places][-1]
    return [knot for knot, count in census.items() if count >= least]
