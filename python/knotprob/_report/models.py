"""The part of a report that sets random diagrams beside random polygons."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from .. import Estimate, PolygonEstimate, estimate
from .._arguments import Convention, Progress

DEFAULT_SAMPLES = 1000
LEAST_SAMPLES = 100
SAMPLES_LIMIT = 10_000_000
# The ranks reach rarer knots, so they get so many times the samples.
RANKED_FACTOR = 10
# A rank is shown only for a type with so many samples.
LEAST_HITS = 3


class Model(NamedTuple):
    """Its sizes go from where knots are rare to where unknots are."""

    title: str
    unit: str
    sizes: Sequence[int]
    keywords: dict[str, Any]


MODELS = (
    Model("diagrams", "crossings", (4, 8, 14, 21, 35, 60, 100), {}),
    Model("equilateral polygons", "edges", (20, 45, 100, 190, 320, 550, 900), {"model": "equilateral"}),
    Model("Gaussian polygons", "edges", (20, 45, 120, 240, 400, 650, 1000), {"model": "gaussian"}),
    Model("confined polygons, radius 2", "edges", (10, 15, 22, 30, 40, 55, 75), {"model": "confined", "radius": 2}),
)


@dataclass(frozen=True)
class Sampled:
    """An estimate for each of a model's sizes, and a finer one at the size where about half are unknots.

    Mirror images and reverses are merged.
    """

    model: Model
    estimates: Sequence[Estimate | PolygonEstimate]
    ranked_size: int
    ranked: Estimate | PolygonEstimate

    def ranks(self) -> list[str]:
        return [knot for knot, _ in self.ranked.most_common() if self.ranked.count(knot) >= LEAST_HITS]


def compute_models(samples: int, convention: Convention, threads: int, progress: Progress | None) -> list[Sampled]:
    def sampled(model: Model) -> Sampled:
        options = {"merge": True, "convention": convention, "threads": threads, "progress": progress}
        measure = functools.partial(estimate, **model.keywords, **options)
        estimates = [measure(size, samples, seed=1) for size in model.sizes]
        gaps = [abs(found.probability("0_1") - 0.5) for found in estimates]
        size = model.sizes[gaps.index(min(gaps))]
        return Sampled(model, estimates, size, measure(size, RANKED_FACTOR * samples, seed=2))

    return [sampled(model) for model in MODELS]
