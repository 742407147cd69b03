"""Random diagrams and polygons, and estimates from them."""

import functools
from typing import Any, Literal, TypedDict, Unpack, overload

from . import _core
from ._arguments import (
    Convention,
    Knots,
    Method,
    Path,
    PolygonModel,
    Progress,
    Selection,
    choice,
    components_of,
    sample_request,
    seed_of,
    size,
    supervisor,
    whole,
)
from ._diagram import Diagram, Shadow
from ._growth import Growth, stop_rule
from ._means import GrowthEstimate, Summands, summand_fields
from ._polygons import Points, PolygonEstimate, Polygons, PolygonSummands, sample_polygons
from ._results import Estimate, LinkEstimate, sampled_fields
from ._tables import Results
from ._warnings import notice


class _Options(TypedDict, total=False):
    seed: int | None
    rooted: bool
    links: bool
    components: int | None
    knot: str | None
    method: Method
    convention: Convention | None
    threads: int
    progress: Progress | None


def _check_model(model: PolygonModel | None, radius: float | None, links: bool, method: Method) -> None:
    if model is None and radius is not None:
        raise TypeError('radius needs model="confined"')
    if model is not None and links:
        raise TypeError("links does not go with model, since a polygon has one component")
    if model is not None and choice("method", method, _core.SampleMethod) == _core.SampleMethod.chain:
        raise TypeError('method="chain" does not go with model, since polygons are always drawn exactly')


@functools.cache
def _tell_of_chain() -> None:
    notice("these samples come from a Markov chain, and are nearly, not exactly, uniform and independent")


@overload
def sample(
    crossings: int, samples: int = 1, *, shadows: Literal[False] = False, **options: Unpack[_Options]
) -> list[Diagram]: ...
@overload
def sample(
    crossings: int, samples: int = 1, *, shadows: Literal[True], **options: Unpack[_Options]
) -> list[Shadow]: ...
@overload
def sample(
    crossings: int, samples: int = 1, *, model: PolygonModel, radius: float | None = None, **options: Unpack[_Options]
) -> list[Points]: ...
def sample(
    crossings: int,
    samples: int = 1,
    *,
    seed: int | None = None,
    rooted: bool = False,
    links: bool = False,
    components: int | None = None,
    shadows: bool = False,
    model: PolygonModel | None = None,
    radius: float | None = None,
    knot: str | None = None,
    method: Method = "auto",
    convention: Convention | None = None,
    threads: int = 0,
    progress: Progress | None = None,
) -> list[Diagram] | list[Shadow] | list[Points]:
    """Uniformly random knot diagrams, through 5,000 crossings. A seed gives those of the command line, on any platform.

    `knot` keeps to one type. `method` is "exact", through 350 crossings, or "chain", a Markov chain whose samples are
    nearly uniform and independent. By default it is the faster; the logger "knotprob" is told the first time that this
    is the chain. Each call tunes the chain anew, so ask for many samples at once.

    `links` and `components` are as in `census`. `rooted` skips the correction for symmetry: a diagram with k
    automorphisms then has 1/k of the weight. `shadows` gives shadows, which are always rooted.

    With `model`, the size counts edges, and it gives closed polygons, each as a list of points: "equilateral",
    "gaussian", or "confined" within `radius` of the first point. `numpy.array` makes them one array.
    """
    _check_model(model, radius, links or components is not None, method)
    if model is not None:
        if knot is not None:
            raise TypeError("knot does not go with model, which draws polygons of every type")
        if rooted or shadows:
            raise TypeError("rooted and shadows are for diagrams, and do not go with model")
        return sample_polygons(supervisor(threads, progress), crossings, samples, seed, model, radius)
    if shadows and knot is not None:
        raise TypeError("knot does not go with shadows, which have no type")
    request = sample_request(components_of(links, components), knot, convention, method, bool(rooted or shadows))
    wanted = size(crossings), whole("samples", samples), seed_of(seed), request, bool(shadows)
    items, is_of_chain = _core.sample(supervisor(threads, progress), *wanted)
    if is_of_chain and method != "chain":
        _tell_of_chain()
    if shadows:
        return [Shadow._wrap(item) for item in items]
    return [Diagram._wrap(item) for item in items]


class _EstimateOptions(TypedDict, total=False):
    seed: int | None
    links: bool
    components: int | None
    unnamed: bool
    knot: Knots | None
    top: int | None
    merge: bool
    convention: Convention | None
    method: Method
    effort: int
    precision: float | None
    time: float | None
    exact: int | None
    threads: int
    work: Path | None
    progress: Progress | None


@overload
def estimate(
    crossings: int, samples: int, *, summands: Literal[False] = False, **options: Unpack[_EstimateOptions]
) -> Estimate: ...
@overload
def estimate(
    crossings: int, samples: None = None, *, summands: Literal[False] = False, **options: Unpack[_EstimateOptions]
) -> GrowthEstimate: ...
@overload
def estimate(
    crossings: int, samples: int | None = None, *, summands: Literal[True], **options: Unpack[_EstimateOptions]
) -> Summands: ...
@overload
def estimate(
    crossings: int,
    samples: int | None = None,
    *,
    model: PolygonModel,
    radius: float | None = None,
    summands: Literal[False] = False,
    **options: Unpack[_EstimateOptions],
) -> PolygonEstimate: ...
@overload
def estimate(
    crossings: int,
    samples: int | None = None,
    *,
    model: PolygonModel,
    radius: float | None = None,
    summands: Literal[True],
    **options: Unpack[_EstimateOptions],
) -> PolygonSummands: ...
def estimate(
    crossings: int,
    samples: int | None = None,
    *,
    seed: int | None = None,
    links: bool = False,
    components: int | None = None,
    model: PolygonModel | None = None,
    radius: float | None = None,
    summands: bool = False,
    unnamed: bool = False,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    method: Method = "auto",
    effort: int = _core.default_effort,
    precision: float | None = None,
    time: float | None = None,
    exact: int | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Estimate | GrowthEstimate | Summands | PolygonEstimate | PolygonSummands:
    """Each knot type's probability with a 95% interval.

    With `samples`, it names so many of the diagrams that `sample` gives. `links`, `components`, `knot`, `top`, `merge`
    and `convention` are as in `census`; with `links` the result is a `LinkEstimate`.

    Without `samples`, it gives a `GrowthEstimate` of each type in `knot`, however rare, from exact counts through
    `exact` crossings. It runs until each interval is within the fraction `precision` of its estimate, by default 0.1,
    or for `time` seconds. With `work` it saves its parts in that directory, and reuses them.

    `summands` gives the mean number of each prime summand, from `samples` or until `precision` or `time`.

    `model` and `radius` are as in `sample`, and give a `PolygonEstimate` or `PolygonSummands`. Polygons are named until
    `samples`, `precision` or `time`, and always take `work`.

    The result's `unnamed` splits "?" by the crossings that simplifying leaves. With `unnamed=True` its rows do too.

    Without a seed a fresh one is taken, or 0 with `work`, and the result holds it.
    """
    options = {name: value for name, value in locals().items() if name not in ("crossings", "samples")}
    return estimate_range(crossings, crossings, samples, **options)[0]  # type: ignore[no-any-return]


def estimate_range(
    first: int,
    last: int,
    samples: int | None = None,
    *,
    seed: int | None = None,
    links: bool = False,
    components: int | None = None,
    model: PolygonModel | None = None,
    radius: float | None = None,
    summands: bool = False,
    unnamed: bool = False,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    method: Method = "auto",
    effort: int = _core.default_effort,
    precision: float | None = None,
    time: float | None = None,
    exact: int | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Results[Any]:
    """The `estimate` of each size from `first` to `last` inclusive. By growth, all cost what the last does alone."""
    _check_model(model, radius, links or components is not None, method)
    grows = samples is None and not summands and model is None
    for is_wrong, cause in (
        (links and summands, "summands is for knots, and does not go with links"),
        (samples is not None and (precision, time) != (None, None), "samples does not go with precision or time"),
        (unnamed and knot is not None, 'unnamed does not go with knot, which leaves out "?"'),
        (model is not None and exact is not None, "exact is for growing diagrams, and does not go with model"),
        (
            not (grows or model) and (exact, work) != (None, None),
            "exact and work are for knot without samples or summands",
        ),
        (grows and links, "links needs samples"),
        (grows and knot is None, "estimate needs samples, knot or summands"),
        (grows and method == "exact", 'method="exact" needs samples'),
    ):
        if is_wrong:
            raise TypeError(cause)
    how, effort = choice("method", method, _core.SampleMethod), whole("effort", effort)
    run = supervisor(threads, progress, work)
    selection = Selection(knot, top, merge, convention, links, components)
    if model is not None:
        polygons = Polygons.of(first, last, model, radius, seed, samples, effort, work)
        started = polygons.start(run, stop_rule(precision, time), selection, summands)
        return polygons.estimates(started, selection, summands, unnamed)
    if grows:
        growth = Growth.of(first, last, selection, seed, exact, stop_rule(precision, time), work)
        return growth.estimates(growth.start(run))

    sizes = range(size(first), size(last) + 1)
    if not sizes:
        raise _core.Error(f"the range {first}..{last} is empty")
    count, chosen = 0 if samples is None else whole("samples", samples, 1, 2**64 - 1), seed_of(seed)
    _core.check_estimate_size(sizes[-1], count or 1, selection.components or 0, how)
    stop = stop_rule(precision, None if time is None else time / len(sizes))

    def summands_of(n: int) -> Summands:
        found = _core.summands(run, n, count, chosen, stop, selection.core, how, effort)
        return Summands(n, seed=chosen, method=found[1], **summand_fields(found, selection, bool(unnamed)))

    def types_of(n: int) -> Estimate:
        found, used = _core.estimate(run, n, count, chosen, effort, selection.core, how)
        fields = {"crossings": n, "seed": chosen, "method": used, **sampled_fields(found, selection, bool(unnamed))}
        return LinkEstimate(**fields, components=selection.components) if links else Estimate(**fields)

    return Results(summands_of(n) if summands else types_of(n) for n in sizes)
