"""Random diagrams, and estimates from them."""

from typing import Literal, overload

from . import _core
from ._arguments import Convention, Knots, Progress, Selection, seed_of, size, supervisor, whole
from ._diagram import Diagram, Shadow
from ._results import Estimate, Share


@overload
def sample(
    crossings: int,
    samples: int = 1,
    *,
    seed: int | None = None,
    rooted: bool = False,
    links: Literal[False] = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> list[Diagram]: ...
@overload
def sample(
    crossings: int,
    samples: int = 1,
    *,
    seed: int | None = None,
    rooted: bool = False,
    links: Literal[True],
    threads: int = 0,
    progress: Progress | None = None,
) -> list[Shadow]: ...
def sample(
    crossings: int,
    samples: int = 1,
    *,
    seed: int | None = None,
    rooted: bool = False,
    links: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> list[Diagram] | list[Shadow]:
    """Uniformly random knot diagrams. A seed gives those of the command line, on any platform.

    `rooted` skips the correction for symmetry: a diagram with k automorphisms then has 1/k of the weight. `links` gives
    shadows of any number of components, which are always rooted.
    """
    arguments = supervisor(threads, progress), size(crossings), whole("samples", samples), seed_of(seed)
    if links:
        return [Shadow._wrap(item) for item in _core.sample_links(*arguments)]
    return [Diagram._wrap(item) for item in _core.sample(*arguments, bool(rooted))]


def estimate(
    crossings: int,
    samples: int,
    *,
    seed: int | None = None,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    convention: Convention | None = None,
    effort: int = _core.default_effort,
    threads: int = 0,
    progress: Progress | None = None,
) -> Estimate:
    """Each knot type's probability with a 95% interval, from the names of the diagrams that `sample` gives.

    Without a seed a fresh one is taken, and the result holds it. `knot`, `top`, `merge` and `convention` are as in
    `census`.
    """
    request = size(crossings), whole("samples", samples, 1, 2**64 - 1), seed_of(seed)
    run = supervisor(threads, progress)
    selection = Selection(knot, top, merge, convention)
    rows, undecided = _core.estimate(run, *request, whole("effort", effort), selection.listing)
    shares = {row[1]: Share(*row[2:]) for row in rows}
    return Estimate(*request, selection.convention, shares, undecided, selection.merged, selection.partial)
