"""The probabilities of named knots, by growing their diagrams."""

from dataclasses import dataclass

from . import _core
from ._arguments import Convention, Knots, Path, Progress, Selection, seed_of, size, supervisor
from ._means import Decay, GrowthEstimate, Interval
from ._results import Share
from ._tables import Results


def stop_rule(precision: float | None, time: float | None) -> _core.StopRule:
    return _core.StopRule(None if precision is None else float(precision), None if time is None else float(time))


@dataclass(frozen=True)
class Growth:
    """A request, with its arguments checked."""

    first: int
    last: int
    selection: Selection
    seed: int
    exact: int
    stop: _core.StopRule

    @staticmethod
    def of(
        first: int,
        last: int,
        selection: Selection,
        seed: int | None,
        exact: int | None,
        stop: _core.StopRule,
        work: Path | None,
    ) -> "Growth":
        counted = _core.default_exact if exact is None else size(exact)
        return Growth(size(first), size(last), selection, seed_of(seed, work), counted, stop)

    def start(self, run: _core.Supervisor, fits: bool = False) -> _core.GrowthRun:
        return _core.GrowthRun(run, self.first, self.last, self.selection.core, self.seed, self.stop, self.exact, fits)

    def estimates(self, run: _core.GrowthRun) -> Results[GrowthEstimate]:
        growths, rows = run.rows()
        sizes: dict[int, dict[str, Share]] = {}
        for crossings, knot, *share in rows:
            sizes.setdefault(crossings, {})[knot] = Share(*share)
        convention, merged = self.selection.convention, self.selection.merged
        return Results(
            GrowthEstimate(crossings, self.seed, self.exact, growths, convention, shares, merged)
            for crossings, shares in sizes.items()
        )


def decay(
    first: int,
    last: int,
    *,
    knot: Knots,
    seed: int | None = None,
    precision: float | None = None,
    time: float | None = None,
    exact: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Decay:
    """Fits the probabilities that `estimate_range` gives for these knots, as `knotprob estimate --fit` does.

    The range starts past the exact counts and the knots' own crossings, and ends at least twice as far on.
    """
    selection = Selection(knot, None, merge, convention)
    growth = Growth.of(first, last, selection, seed, exact, stop_rule(precision, time), work)
    fits: dict[str, dict[str, Interval]] = {}
    for name, parameter, *value in growth.start(supervisor(threads, progress, work), fits=True).rows()[1]:
        fits.setdefault(name, {})[parameter] = Interval(*value)
    return Decay(growth.first, growth.last, growth.seed, selection.convention, fits, selection.merged)
