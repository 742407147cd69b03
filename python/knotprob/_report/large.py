"""The part of a report on large diagrams: six knots' probabilities, and how they decay."""

import contextlib
import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass

from .. import Decay, GrowthEstimate, decay, estimate_range
from .._arguments import Convention, Path, Progress

KNOTS = ("0_1", "3_1", "4_1", "5_1", "5_2", "3_1#3_1")
FIRST_LARGE = 20
LEAST_LARGE = 2 * FIRST_LARGE  # a fit needs so wide a range
DEFAULT_LARGE = 50
LARGE_LIMIT = 5000


@dataclass(frozen=True)
class Large:
    """An estimate for each size from `FIRST_LARGE`, and fits to the larger ones."""

    estimates: Sequence[GrowthEstimate]
    fits: Decay

    def listed(self) -> list[GrowthEstimate]:
        """Those of round sizes, and the last."""
        sizes = (20, 30, 50, 100, 200, 300, 500, 1000, 2000, 3000, self.estimates[-1].crossings)
        return [estimate for estimate in self.estimates if estimate.crossings in sizes]

    def over_unknot(self, knot: str) -> list[float]:
        return [estimate.probability(knot) / estimate.probability(KNOTS[0]) for estimate in self.estimates]


def summands_in(knot: str) -> int:
    return 0 if knot == KNOTS[0] else knot.count("#") + 1


def places_for(low: float, high: float) -> int:
    """Enough for two digits of an interval's reach."""
    return max(0, 1 - math.floor(math.log10((high - low) / 2)))


def compute_large(
    last: int, convention: Convention, threads: int, progress: Progress | None, work: Path | None
) -> Large:
    with contextlib.ExitStack() as stack:
        # The fits reuse the growths. The default size takes seconds, and then `work` may be read-only.
        parts = work if work and last > DEFAULT_LARGE else stack.enter_context(tempfile.TemporaryDirectory())
        precision = max(0.1, last / 5000)
        estimates = estimate_range(
            FIRST_LARGE,
            last,
            knot=KNOTS,
            precision=precision,
            convention=convention,
            threads=threads,
            work=parts,
            progress=progress,
        )
        first = max(FIRST_LARGE, last // 10)
        fits = decay(first, last, knot=KNOTS, time=0, convention=convention, threads=threads, work=parts)
    return Large(estimates, fits)
