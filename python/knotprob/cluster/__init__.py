"""`census` and `unknots` on the workers of a Dask cluster. Install `knotprob[cluster]` here and on every worker.

Where SnapPy is installed, import this before `distributed`, which otherwise takes SnapPy for a compression library.
"""

from typing import TYPE_CHECKING

from .. import _counts
from .._arguments import Convention, Knots, Path, Progress, Selection, supervisor
from .._results import Census, UnknotCount
from ._driver import Driver
from ._snappy import load_dask

if TYPE_CHECKING:
    from distributed import Client

__all__ = ["census", "unknots"]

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
    Driver("links" if links else "census", crossings, work, progress).complete(client)
    return _counts.selected_censuses(supervisor(0, progress, work), crossings, crossings, selection)[0]


def unknots(crossings: int, client: "Client", *, work: Path, progress: Progress | None = None) -> UnknotCount:
    """`knotprob.unknots`, on the client's workers. The options are those of `census`."""
    Driver("unknots", crossings, work, progress).complete(client)
    return _counts.unknots(crossings, work=work, progress=progress)
