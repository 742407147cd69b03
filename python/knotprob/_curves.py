"""Tells the coordinates of a curve from the numbers of a code. Neither NumPy nor pandas is needed."""

import importlib
import numbers
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, Literal, SupportsFloat, TypeAlias, TypedDict

from . import _core
from ._arguments import choice, whole

BoxNumbers: TypeAlias = SupportsFloat | Iterable[Any] | Literal[False]
Closure: TypeAlias = Literal["spread", "minimal", "centre", "direct"]


class PointKeywords(TypedDict, total=False):
    """How points become one curve."""

    box: BoxNumbers | None
    as_listed: bool
    open: bool
    closed: bool
    closure: Closure | None
    closures: int | None


def says_how_to_close(given: PointKeywords) -> bool:
    has_rule = given.get("closure") is not None or given.get("closures") is not None
    return has_rule or bool(given.get("open") or given.get("closed"))


def set_closing(curves: _core.CurveOptions, given: PointKeywords) -> None:
    if not says_how_to_close(given):
        return
    if given.get("open") and given.get("closed"):
        raise TypeError("give open or closed, not both")
    if given.get("open") or given.get("closed"):
        curves.ends = _core.Ends.open if given.get("open") else _core.Ends.closed
    word, count = given.get("closure"), given.get("closures")
    closure = choice("closure", "spread" if word is None else word, _core.Closure)
    if count is not None and closure != _core.Closure.spread:
        raise TypeError('closures counts the directions of closure="spread"; the others close a chain once')
    count = _core.default_closures if count is None else whole("closures", count, 1, _core.max_closures)
    curves.set_closing(closure, count)


def _is_array(value: object) -> bool:
    return hasattr(value, "__array__") and len(getattr(value, "shape", ())) > 0


def is_list(value: object) -> bool:
    return _is_array(value) or (isinstance(value, Sequence) and not isinstance(value, str | bytes))


def is_table_of_points(value: Any) -> bool:
    """Whether it is an array or a data frame of shape (n, 3) that holds real numbers."""
    if not _is_array(value) or len(value.shape) != 2 or value.shape[1] != 3:
        return False
    return importlib.import_module("numpy").asarray(value).dtype.kind in "iuf"


def refuse_other_frame(value: Any) -> None:
    """To go through a data frame would give its headings."""
    if hasattr(value, "columns") and hasattr(value, "iloc") and not is_table_of_points(value):
        raise TypeError("a data frame is a curve, of three columns of numbers; choose those, or one column of codes")


def _is_polygon(value: Any) -> bool:
    if is_table_of_points(value):
        return True
    if not is_list(value) or len(value) == 0 or hasattr(value, "columns") or hasattr(value, "iloc"):
        return False
    return is_list(value[0]) and len(value[0]) == 3 and isinstance(next(iter(value[0])), numbers.Real)


def _doubles_of_table(table: Any) -> "array[float]":
    numpy = importlib.import_module("numpy")
    header = ",".join(map(str, getattr(table, "columns", ())))
    values = table if numpy.ma.isMaskedArray(table) else numpy.asarray(table)
    values = numpy.ma.filled(values.astype(float), numpy.nan)
    if header and (axes := _core.axes_of_header(header)):
        values = values[:, axes]
    return array("d", values.tobytes())


def doubles_of(polygon: Any) -> "array[float]":
    if is_table_of_points(polygon):
        return _doubles_of_table(polygon)
    for number, point in enumerate(polygon, 1):
        if not is_list(point) or len(point) != 3:
            raise _core.Error(f"point {number} is not three numbers")
    return array("d", chain.from_iterable(polygon))


def box_of(box: Any) -> _core.Box:
    """A side, three sides, those and three angles, or three edges. False is open space."""
    if box is False:
        return _core.Box()
    if isinstance(box, bool | str):
        raise TypeError("box takes a side, three sides, those and three angles, three edges, or False")
    rows = box if is_list(box) else [box]
    return _core.Box.of_numbers([float(number) for row in rows for number in (row if is_list(row) else [row])])


def _is_equilateral(doubles: "array[float]") -> bool:
    points = list(zip(doubles[0::3], doubles[1::3], doubles[2::3], strict=True))
    squares = {sum((a - b) ** 2 for a, b in zip(*edge, strict=True)) for edge in pairwise(points + points[:1])}
    return len(squares - {0}) == 1


@dataclass(frozen=True)
class Coordinates:
    """Rows of three numbers, in one list or in several."""

    polygons: Sequence[Any]

    def may_be_code(self) -> bool:
        """A link's DT code can have three numbers for each component, and all are even."""
        polygon = self.polygons[0]
        if hasattr(polygon, "columns") or len(polygon) == 0:
            return False
        divisor = 2 if len(polygon) >= 3 else 1
        return all(isinstance(value, numbers.Real) and value % divisor == 0 and value != 0 for value in polygon[0])

    def are_meant_as_curve(self) -> bool:
        """Lists of integers may be a faulty code, which must not pass for an unknot, unless they lie on a lattice."""
        if any(map(_is_array, self.polygons)):
            return True
        rows = [row for row in chain.from_iterable(self.polygons) if is_list(row)]
        if not all(isinstance(value, numbers.Integral) for value in chain.from_iterable(rows)):
            return True
        return all(len(row) == 3 for row in rows) and all(_is_equilateral(doubles_of(one)) for one in self.polygons)

    def points(self) -> int:
        return sum(map(len, self.polygons))

    def curve(self, options: _core.CurveOptions) -> _core.Input:
        _core.require_curve_size(self.points())
        return _core.Input.of_curve([doubles_of(polygon).tobytes() for polygon in self.polygons], options)


def coordinates_in(value: Any) -> Coordinates | None:
    """None unless it has the shape of a polygon, or of a list of them."""
    if _is_polygon(value):
        return Coordinates([value])
    if is_list(value) and not hasattr(value, "columns") and len(value) > 0 and all(map(_is_polygon, value)):
        return Coordinates(list(value))
    return None


def shape_hint(value: Any) -> str:
    """The end of an error about an array that is neither a code nor a curve."""
    if not _is_array(value):
        return ""
    shape = tuple(value.shape)
    return f"; a curve has the shape (n, 3), not {shape}" + (", so transpose it" if shape[:-1] == (3,) else "")
