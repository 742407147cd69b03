"""Naming and simplifying a diagram or a curve."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal, Protocol, Unpack, overload

from . import _core
from ._arguments import Convention, Knots, Path, Progress, Selection, supervisor, whole
from ._codes import SEVERAL_CODES, parse_options
from ._diagram import Code, Diagram, item_of, members_of, source_of
from ._ensembles import ClosureShare, LinkedPair, Namer
from ._frames import CurveKeywords, Records
from ._names import KnotName
from ._results import Tally
from ._tables import Results


class _Atoms(Protocol):
    """A universe or an atom group of MDAnalysis."""

    @property
    def universe(self) -> Any: ...


class _Options(CurveKeywords, total=False):
    column: str | int | None
    encoding: str | None
    convention: Convention | None
    effort: int
    notation: str | None
    threads: int
    progress: Progress | None


# A name is also an iterable of texts.
@overload
def identify(  # type: ignore[overload-overlap]
    diagram: Code, *, each: Literal[False] | None = None, tally: Literal[False] = False, **options: Unpack[_Options]
) -> KnotName: ...
@overload
def identify(
    diagram: Iterable[Code] | Path | _Atoms,
    *,
    each: Literal[True] | None = None,
    tally: Literal[False] = False,
    **options: Unpack[_Options],
) -> list[KnotName]: ...
@overload
def identify(
    diagram: Iterable[Code] | Path | _Atoms, *, label: Literal[True], **options: Unpack[_Options]
) -> list[tuple[str, KnotName]]: ...
@overload
def identify(
    diagram: Iterable[Code] | Path | _Atoms, *, pairs: Literal[True], **options: Unpack[_Options]
) -> list[LinkedPair]: ...
@overload
def identify(
    diagram: "Code | Iterable[Code] | Path | _Atoms",
    *,
    spectrum: Literal[True],
    each: bool | None = None,
    **options: Unpack[_Options],
) -> Results[ClosureShare]: ...
@overload
def identify(
    diagram: Iterable[Code] | Path | _Atoms,
    *,
    tally: Literal[True],
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    independent: bool = False,
    **options: Unpack[_Options],
) -> Tally: ...
def identify(
    diagram: Any,
    *,
    convention: Convention | None = None,
    effort: int = _core.default_effort,
    notation: str | None = None,
    each: bool | None = None,
    tally: bool = False,
    knot: Knots | None = None,
    top: int | None = None,
    merge: bool = False,
    independent: bool = False,
    column: str | int | None = None,
    encoding: str | None = None,
    threads: int = 0,
    progress: Progress | None = None,
    label: bool = False,
    pairs: bool = False,
    spectrum: bool = False,
    **curves: Unpack[CurveKeywords],
) -> KnotName | list[KnotName] | list[tuple[str, KnotName]] | list[LinkedPair] | Results[ClosureShare] | Tally:
    """The oriented knot or link of a diagram or a curve, such as "3_1m", "3_1#4_1" or "0_1+L2a1{0}".

    A name is a `KnotName`, which is a string, and never a guess. Those of knots are KnotInfo's unless `convention` says
    otherwise, and those of links are LinkInfo's. A summand that cannot be named is "?", and a `KnotprobWarning` says
    why. `effort` multiplies the work that the search may spend on a large diagram.

    A collection of diagrams, texts, PD codes, links or manifolds gives the list of their names, found on all cores.
    Any other list is one diagram: several curves are one link, and an empty list is the unknot's PD code. With
    `each=True` it is always a collection.

    >>> knotprob.identify(["trefoil", "BR[3,{1,-2,1,-2}]", [[1, 1, 2, 2]]])
    ['3_1', '4_1', '0_1']

    A file, a universe or atom group of MDAnalysis, a data frame with more columns than x, y and z, and an array of
    shape (frames, n, 3) with a `box` give a name for each record, which is each molecule of each frame. With `label`,
    each comes in a pair after its label. `pairs` gives a `LinkedPair` for any two rings that are linked. `topology`,
    `box`, `group`, `order`, `points`, `as_listed`, `together` and `apart` are the command line's options, with False
    for `none`. `box` may also have a row for each frame. `column` and `encoding` are as in `read`.

    A folder stands for its structures and other files of coordinates. `chain` chooses chains of a PDB or mmCIF file by
    their ids, and with `keep_going` a faulty record gives a warning and no result.

    An open chain has the type of more than half its closures, and is otherwise "mixed". Unless `open` or `closed` says
    which it is, a chain is told from a ring by its ends, and the curves of a collection are judged together. `closure`
    is "spread", "minimal", "centre" or "direct", and `closures` counts the directions of the first. `spectrum` gives a
    `ClosureShare` for every type among each chain's closures.

    With `tally` it takes any of those, or an iterable of diagrams or curves, and gives a `Tally`. The input need not
    fit in memory. `knot`, `top` and `merge` are as in `census`. The intervals allow for correlation between successive
    samples, or between the frames of each molecule. With `independent` they do not, whatever the order.
    """
    if tally and each:
        raise TypeError("give each or tally, not both")
    if tally + label + pairs > 1:
        raise TypeError("give only one of tally, label and pairs")
    if spectrum and (tally or pairs):
        raise TypeError("spectrum has rows of its own, so it takes no tally or pairs")
    if not tally and (knot is not None or top is not None or merge or independent):
        raise TypeError("knot, top, merge and independent need tally=True")
    if pairs:
        if curves.get("together") or curves.get("apart"):
            raise TypeError("pairs takes neither together nor apart")
        curves["together"] = True
    records = Records(diagram, parse_options(notation, convention, column=column, encoding=encoding), curves)
    namer = Namer(supervisor(threads, progress), whole("effort", effort), notation, convention, records)
    if tally:
        return namer.tally(Selection(knot, top, merge, convention, links=True), independent)
    if pairs:
        return namer.pairs()
    if label:
        return namer.labelled_spectra() if spectrum else namer.labelled_names()
    if records.is_source(is_collection=bool(each) and not isinstance(diagram, str)):
        return namer.labelled_spectra() if spectrum else [name for _, name in namer.labelled_names()]
    records.require_no_source_keywords()
    if each is None:
        each, members = members_of(diagram)
        if isinstance(diagram, Iterator):
            diagram = members if each else next(iter(members))
    if each:
        if curves.get("box") is not None or curves.get("together"):
            raise TypeError("box and together are for curves, not for a collection of diagrams")
        return namer.spectra(diagram) if spectrum else namer.names(diagram)
    try:
        source = source_of(diagram, notation, convention, curves=curves)
    except _core.Error as error:
        if str(error).startswith(SEVERAL_CODES):
            raise _core.Error(f"{SEVERAL_CODES}; to name them all, give each=True") from None
        raise
    return namer.spectrum(source, progress) if spectrum else namer.name(source, progress)


def simplify(diagram: Code, *, effort: int = _core.default_effort, progress: Progress | None = None) -> Diagram:
    """A diagram of the same oriented knot or link, with no more crossings.

    It is the table's for each named summand, and the smallest found for the rest. With `effort=0` nothing is named or
    searched for, which is several times as fast.
    """
    return Diagram._wrap(_core.simplify(item_of(diagram, progress=progress), whole("effort", effort), progress))
