"""What `locate` and `knot_map` return."""

import importlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import _core, _pickling
from ._arguments import Convention, Path, convention_of
from ._extras import import_extra
from ._names import MIXED, KnotName
from ._pictures import Picture
from ._tables import Result, Results, Row, convention_notes

Position = int | str


@dataclass(frozen=True)
class Subchain(Result):
    """A part of a curve, with its knot and the `share` of its closures that have it. `length` counts its points.

    `first` and `last` are the file's ids or residue numbers, or else count from 1. They are text only with an insertion
    code, as "52A". On a ring `last` may be below `first`. A curve that is unknotted or mixed, or has a "?", has no
    core: its row is of the whole curve, and has None for those three and for `is_complete`.

    `is_complete` is False if the search for a core reached its limit, so that a shorter part may hold the knot too.
    """

    label: str
    knot: KnotName
    first: Position | None
    last: Position | None
    length: int | None
    share: float
    is_complete: bool | None = field(default=None, repr=False)
    # The indices of the first and the last point.
    _ends: tuple[int, int] | None = field(default=None, repr=False)

    @property
    def indices(self) -> list[int]:
        """Of its points along the curve, from 0, for `points[row.indices]`. There are none without a core."""
        if self._ends is None or self.length is None:
            return []
        first, last = self._ends
        wrapped = last + 1 if last < first else 0
        return [*range(first, first + self.length - wrapped), *range(wrapped)]

    def _notes(self) -> list[str]:
        return convention_notes(self.knot.convention)

    def _rows(self) -> Iterator[Row]:
        yield {column: getattr(self, column) for column in ("label", "knot", "first", "last", "length", "share")}


def subchains_of(rows: Iterable["_core._Located"], convention: Convention) -> Results[Subchain]:
    subchains: Results[Subchain] = Results()
    for label, found, share, piece in rows:
        knot = KnotName._of(found, convention)
        if piece is None:
            subchains.append(Subchain(label, knot, None, None, None, share))
        else:
            first, last, length, is_complete, start, end = piece
            subchains.append(Subchain(label, knot, first, last, length, share, is_complete, (start, end)))
    return subchains


def kind_of_file(path: Path) -> str:
    """The extension of a map's file, if it is one that can be written."""
    kind = os.path.splitext(os.fspath(path))[1][1:].lower()
    if kind not in ("svg", "tex", "tikz", "pdf", "png", "csv"):
        raise _core.Error(f"a map is saved as .svg, .tex, .tikz, .pdf, .png or .csv, not as {os.fspath(path)!r}")
    if kind in ("pdf", "png"):
        import_extra("matplotlib", "plot")
    return kind


class KnotMap:
    """The knot of every subchain of one curve, which Jupyter shows as a picture.

    `knot_map[first, last]` is the `Subchain` between two of its `positions`. Only on a ring may `last` come first.
    """

    # Looking up pairs does not make it a sequence.
    __iter__ = None

    def __init__(self, core: _core.KnotMap, label: str, caption: str, convention: Convention) -> None:
        self._map, self._label, self._caption = core, label, caption
        self._convention: Convention = convention

    @cached_property
    def positions(self) -> tuple[Position, ...]:
        """Of the curve's points, as in a `Subchain`."""
        return tuple(self._map.positions())

    @cached_property
    def knots(self) -> tuple[KnotName, ...]:
        """What the numbers of `to_numpy` stand for: the unknot, the other types from the simplest, and last "mixed"."""
        names = [*self._map.names(convention_of(self._convention)), MIXED]
        return tuple(KnotName._of(name, self._convention) for name in names)

    @cached_property
    def _indices(self) -> dict[str, list[int]]:
        indices: dict[str, list[int]] = {}
        for index, position in enumerate(self.positions):
            indices.setdefault(str(position), []).append(index)
        return indices

    def _index(self, position: Position) -> int:
        indices = self._indices.get(str(position))
        if indices is None:
            raise KeyError(f"the curve has no position {position}")
        if len(indices) > 1:
            raise _core.Error(f"the curve has the position {position} more than once; use to_numpy")
        return indices[0]

    def __getitem__(self, ends: tuple[Position, Position]) -> Subchain:
        if not isinstance(ends, tuple) or len(ends) != 2:
            raise TypeError("a subchain is looked up by its first and its last position")
        start, end = map(self._index, ends)
        if (cell := self._map.at(start, end)) is None:
            raise KeyError(f"no subchain runs from {ends[0]} to {ends[1]}")
        place, is_mixed, share = cell
        knot, length = self.knots[-1 if is_mixed else place], (end - start) % len(self.positions) + 1
        return Subchain(
            self._label, knot, self.positions[start], self.positions[end], length, share, None, (start, end)
        )

    def slipknots(self) -> Results[Subchain]:
        """The knotted subchains of longer ones that lack their knots: the shortest in each patch of the map."""
        return subchains_of(self._map.slipknots(self._label, convention_of(self._convention)), self._convention)

    def to_numpy(self) -> tuple[Any, Any]:
        """Two square arrays, by the indices of a subchain's first and last points: its place in `knots`, and its share.

        Where there is no subchain they have -1 and NaN. The share of a mixed one is that of its commonest type.
        """
        numpy, size, closures = importlib.import_module("numpy"), len(self.positions), self._map.closures()
        cells = numpy.frombuffer(self._map.cells(), dtype=numpy.int32).reshape(size, size, 2)
        places, counts = cells[..., 0].copy(), cells[..., 1]
        places[2 * counts <= closures] = len(self.knots) - 1
        places[counts == 0] = -1
        return places, numpy.where(counts == 0, numpy.nan, counts / closures)

    def save(self, path: Path, *, dpi: float | None = None) -> None:
        """As `Picture.save`, or for .csv a row `first,last,knot,share` for each subchain."""
        kind, convention = kind_of_file(path), convention_of(self._convention)
        if kind == "csv":
            self._map.write_csv(os.fspath(path), convention)
        elif kind in ("tex", "tikz"):
            _core.write_file(os.fspath(path), self._map.picture(True, self._caption, convention).encode())
        else:
            Picture(self._repr_svg_()).save(path, dpi=dpi)

    def _repr_svg_(self) -> str:
        return self._map.picture(False, self._caption, convention_of(self._convention))

    def __repr__(self) -> str:
        return f"<KnotMap of {self._label or 'a curve'}, with {len(self.positions)} points>"

    def __eq__(self, other: object) -> bool:
        return self.__getstate__() == other.__getstate__() if isinstance(other, KnotMap) else NotImplemented

    def __getstate__(self) -> tuple[Any, ...]:
        return _pickling.VERSION, self._map.state(), self._label, self._caption, self._convention

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        _pickling.check_version(state[0])
        self._map = _core.KnotMap.of_state(state[1])
        self._label, self._caption, self._convention = state[2:]
