"""Random diagrams, and estimates from them."""

from typing import Literal, TypedDict, Unpack, overload

from . import _core
from ._arguments import Convention, Knots, Progress, Selection, components_of, seed_of, size, supervisor, whole
from ._diagram import Diagram, Shadow
from ._results import Estimate, LinkEstimate, sampled_fields


class _Options(TypedDict, total=False):
    seed: int | None
    rooted: bool
    links: bool
    components: int | None
    threads: int
    progress: Progress | None


@overload
def sample(
    crossings: int, samples: int = 1, *, shadows: Literal[False] = False, **options: Unpack[_Options]
) -> list[Diagram]: ...
@overload
def sample(
    crossings: int, samples: int = 1, *, shadows: Literal[True], **options: Unpack[_Options]
) -> list[Shadow]: ...
def sample(
    crossings: int,
    samples: int = 1,
    *,
    seed: int | None = None,
    rooted: bool = False,
    links: bool = False,
    components: int | None = None,
    shadows: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> list[Diagram] | list[Shadow]:
    """Uniformly random knot diagrams. A seed gives those of the command line, on any platform.

    `links` and `components` are as in `census`. `rooted` skips the correction for symmetry: a diagram with k
    automorphisms then has 1/k of the weight. `shadows` gives shadows, which are always rooted.
    """
    request = size(crossings), whole("samples", samples), seed_of(seed), components_of(links, components)
    run = supervisor(threads, progress)
    if shadows:
        return [Shadow._wrap(item) for item in _core.sample_shadows(run, *request)]
    return [Diagram._wrap(item) for item in _core.sample(run, *request, bool(rooted))]


def estimate(
    crossings: int,
    samples: int,
    *,
    seed: int | None = None,
    links: bool = False,
    components: int | None = None,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    effort: int = _core.default_effort,
    threads: int = 0,
    progress: Progress | None = None,
) -> Estimate:
    """Each knot type's probability with a 95% interval, from the names of the diagrams that `sample` gives.

    Without a seed a fresh one is taken, and the result holds it. `links`, `components`, `knot`, `top`, `merge` and
    `convention` are as in `census`; with `links` the result is a `LinkEstimate`.
    """
    crossings, samples, seed = size(crossings), whole("samples", samples, 1, 2**64 - 1), seed_of(seed)
    run = supervisor(threads, progress)
    selection = Selection(knot, top, merge, convention, links, components)
    found = _core.estimate(run, crossings, samples, seed, whole("effort", effort), selection.core)
    fields = {"crossings": crossings, "seed": seed, **sampled_fields(*found, selection)}
    return LinkEstimate(**fields, components=selection.components) if links else Estimate(**fields)
