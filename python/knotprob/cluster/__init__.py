"""`census`, `unknots` and `estimate` on a Dask cluster. Install `knotprob[cluster]` here and on every worker.

Where SnapPy is installed, import this before `distributed`, which otherwise takes SnapPy for a compression library.
"""

from typing import TYPE_CHECKING, Any, overload

from .. import _core, _counts
from .._arguments import Convention, Knots, Path, PolygonModel, Progress, Selection, supervisor
from .._growth import Growth, stop_rule
from .._means import GrowthEstimate
from .._polygons import PolygonEstimate, Polygons, PolygonSummands
from .._results import Census, UnknotCount
from .._tables import Results
from ._driver import Driver
from ._snappy import load_dask

if TYPE_CHECKING:
    from distributed import Client

__all__ = ["census", "estimate", "estimate_range", "unknots"]

load_dask()


def census(
    crossings: int,
    client: "Client",
    *,
    work: Path,
    links: bool = False,
    components: int | None = None,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    progress: Progress | None = None,
) -> Census:
    """`knotprob.census`, with the parts that the directory `work` lacks computed by the client's workers.

    Only this process uses `work`. It saves each part as it arrives, so a call that fails loses no finished part.
    """
    selection = Selection(knot, top, merge, convention, links, components)
    Driver.of_count("links" if links else "census", crossings, work, progress).complete(client)
    return _counts.selected_censuses(supervisor(0, progress, work), crossings, crossings, selection)[0]


def unknots(crossings: int, client: "Client", *, work: Path, progress: Progress | None = None) -> UnknotCount:
    """`knotprob.unknots`, on the client's workers. The options are those of `census`."""
    Driver.of_count("unknots", crossings, work, progress).complete(client)
    return _counts.unknots(crossings, work=work, progress=progress)


def estimate_range(
    first: int,
    last: int,
    client: "Client",
    *,
    work: Path,
    knot: Knots | None = None,
    model: PolygonModel | None = None,
    radius: float | None = None,
    samples: int | None = None,
    summands: bool = False,
    unnamed: bool = False,
    effort: int = _core.default_effort,
    seed: int | None = None,
    precision: float | None = None,
    time: float | None = None,
    exact: int | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    progress: Progress | None = None,
) -> Results[Any]:
    """`knotprob.estimate_range` on the client's workers. `work` is as in `census`.

    It grows the diagrams of `knot`, or with `model` names polygons. Only those take `radius` to `effort`.
    """
    selection = Selection(knot, top, merge, convention)
    if model is not None:
        if exact is not None:
            raise TypeError("exact is for growing diagrams, and does not go with model")
        polygons = Polygons.of(first, last, model, radius, seed, samples, effort, work)
        driver, named = Driver.of_polygons(polygons, stop_rule(precision, time), selection, summands, work, progress)
        driver.complete(client)
        return polygons.estimates(named, selection, summands, unnamed)
    if knot is None or summands or unnamed or (radius, samples, effort) != (None, None, _core.default_effort):
        raise TypeError("without model, estimate needs knot, and takes no radius, samples, summands, unnamed or effort")
    growth = Growth.of(first, last, selection, seed, exact, stop_rule(precision, time), work)
    driver, run = Driver.of_growth(growth, work, progress)
    driver.complete(client)
    return growth.estimates(run)


@overload
def estimate(
    crossings: int, client: "Client", *, model: PolygonModel, **options: Any
) -> PolygonEstimate | PolygonSummands: ...
@overload
def estimate(crossings: int, client: "Client", *, model: None = None, **options: Any) -> GrowthEstimate: ...
def estimate(crossings: int, client: "Client", **options: Any) -> Any:
    """The same for one size."""
    return estimate_range(crossings, crossings, client, **options)[0]
