"""Where on a chain or a ring its knots lie."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, Unpack

from . import _core
from ._arguments import Convention, Path, Progress, convention_of, supervisor, whole
from ._codes import is_pd_code, parse_options
from ._curves import coordinates_in
from ._frames import CurveKeywords, Records, is_of_mdanalysis
from ._maps import KnotMap, Subchain, kind_of_file, subchains_of
from ._tables import Results


def _records_of(curve: Any, options: _core.ParseOptions, keywords: CurveKeywords) -> Records:
    message = "a knot is located on a curve in space, and a code or a name has no points"
    if isinstance(curve, str) and not os.path.exists(curve) and _core.is_code(curve, options):
        raise _core.Error(message)
    if is_pd_code(curve) or not (isinstance(curve, Iterable | os.PathLike) or hasattr(curve, "universe")):
        raise TypeError(message)
    # An iterator may give the points of one curve. One of frames stays lazy, and a trajectory is refused as it is.
    if isinstance(curve, Iterator) and not is_of_mdanalysis(curve):
        first = list(islice(curve, 1))
        are_points = (rows := coordinates_in(first)) is not None and rows.polygons[0] is first
        curve = [*first, *curve] if are_points else chain(first, curve)
    return Records(curve, options, keywords)


def _map_of(
    records: Records, run: _core.Supervisor, effort: int, caption: str | None, convention: Convention
) -> tuple[KnotMap, _core.OnlyCurve]:
    records.options.curves.is_for_map = True
    curve = _core.OnlyCurve(run, effort)
    for sources in records.sources(names_frames=not records.is_one_array()):
        curve.read(sources, records.options)
    title = curve.title() if caption is None else str(caption).encode(errors="replace").decode()
    return KnotMap(curve.map(), curve.label(), title, convention), curve


def _check_map_path(path: Path, caption: str | None, read: Iterable[Any]) -> None:
    if kind_of_file(path) == "csv" and caption is not None:
        raise TypeError("caption is for a picture, not for CSV")
    if not os.path.exists(path):
        return
    for source in read:
        if isinstance(source, str | os.PathLike) and os.path.exists(source) and os.path.samefile(source, path):
            raise _core.Error(f"the map would replace {os.fspath(path)!r}, which is an input")


def locate(
    curve: Any,
    *,
    slipknots: bool = False,
    map: Path | None = None,
    caption: str | None = None,
    convention: Convention | None = None,
    effort: int = _core.default_effort,
    notation: str | None = None,
    encoding: str | None = None,
    threads: int = 0,
    progress: Progress | None = None,
    **curves: Unpack[CurveKeywords],
) -> Results[Subchain]:
    """The core of each summand of each curve's knot: the shortest `Subchain` that has it.

    It takes the curves, files, folders and trajectories of `identify`, with their options. It takes no links, so a list
    of arrays, or an array of shape (k, n, 3), is k frames. With `slipknots` it lists those instead, which needs a map
    of each curve. `map` saves the `knot_map` of the only curve to that file, with `caption` as its title.
    """
    records = _records_of(curve, parse_options(notation, convention, encoding=encoding), curves)
    run, effort, convention = supervisor(threads, progress), whole("effort", effort), convention or "knotinfo"
    if map is not None:
        _check_map_path(map, caption, (curve, curves.get("topology")))
        found, only = _map_of(records, run, effort, caption, convention)
        found.save(map)
        return found.slipknots() if slipknots else subchains_of(only.cores(convention_of(convention)), convention)
    if caption is not None:
        raise TypeError("caption needs map")
    records.options.curves.is_for_map = bool(slipknots)
    rows = (
        row
        for sources in records.sources(names_frames=not records.is_one_array())
        for row in _core.locate(run, sources, records.options, effort, bool(slipknots))
    )
    return subchains_of(rows, convention)


def knot_map(
    curve: Any,
    *,
    caption: str | None = None,
    convention: Convention | None = None,
    effort: int = _core.default_effort,
    notation: str | None = None,
    encoding: str | None = None,
    threads: int = 0,
    progress: Progress | None = None,
    **curves: Unpack[CurveKeywords],
) -> KnotMap:
    """The knot of every subchain of one curve, of up to 3,000 points.

    It takes what `locate` does, if that holds exactly one curve. `caption` is the picture's title, in place of the
    file's name and the curve's label.
    """
    records = _records_of(curve, parse_options(notation, convention, encoding=encoding), curves)
    run = supervisor(threads, progress)
    return _map_of(records, run, whole("effort", effort), caption, convention or "knotinfo")[0]
