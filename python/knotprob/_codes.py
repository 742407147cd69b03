"""Reads text, lists and arrays as a code or a curve."""

import contextlib
import math
import numbers
import operator
import os
import warnings
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from . import _core
from ._arguments import Convention, OnSplit, convention_of, notation_of
from ._curves import (
    Coordinates,
    PointKeywords,
    box_of,
    coordinates_in,
    is_list,
    refuse_other_frame,
    set_closing,
    shape_hint,
)

SEVERAL_CODES = "the list holds more than one code"


def _as_lists(code: Any, depth: int = 0) -> Any:
    """Plain lists of plain integers."""
    if isinstance(getattr(code, "_item", None), _core.Item):
        raise TypeError("one diagram is wanted here, not a list of them")
    if isinstance(code, os.PathLike):
        raise TypeError("a diagram is a code, a knot's name or a link; for a file, use knotprob.read")
    if not isinstance(code, Iterable):
        if depth == 0:
            raise TypeError(f"a diagram is a code, a knot's name or a link, not {type(code).__name__}")
        is_whole_float = isinstance(code, numbers.Real) and float(code).is_integer()
        return math.floor(code) if is_whole_float else operator.index(code)
    if isinstance(code, str) and depth == 1:
        raise TypeError("one diagram is wanted here, not a list of texts")
    if isinstance(code, str) or depth > 3:
        raise TypeError("a code that is not text is a list of whole numbers, or of such lists")
    return [_as_lists(part, depth + 1) for part in code]


def is_pd_code(code: Any) -> bool:
    """Whether it starts with a crossing, a list of four numbers."""
    if not is_list(code) or hasattr(code, "iloc") or len(code) == 0:
        return False
    return is_list(code[0]) and len(code[0]) == 4 and isinstance(code[0][0], numbers.Real)


def unread(code: Any) -> _core.Input | None:
    """What is plainly a code, taken quickly, so that another thread can read it."""
    if isinstance(code, str):
        return _core.Input.of_text(code.encode(errors="replace"))
    return _core.Input.of_numbers(code) if isinstance(code, list) and is_pd_code(code) else None


def parse_options(
    notation: str | None,
    convention: Convention | None,
    clockwise: bool = False,
    column: str | int | None = None,
    encoding: str | None = None,
    curves: PointKeywords | None = None,
) -> _core.ParseOptions:
    options = _core.ParseOptions()
    if notation is not None:
        options.notation = notation_of(notation)
    if convention is not None:
        options.convention, options.convention_is_chosen = convention_of(convention), True
    if clockwise:
        options.clockwise = True
    if column is not None:
        options.column = str(column)
    if encoding is not None:
        options.encoding = encoding
    if curves:
        if (box := curves.get("box")) is not None:
            options.curves.box = box_of(box)
        options.curves.as_listed = bool(curves.get("as_listed"))
        set_closing(options.curves, curves)
    return options


def _is_list_of_lists(value: Any) -> bool:
    return isinstance(value, list | tuple) and len(value) > 0 and isinstance(value[0], list | tuple)


def _numbers(code: Any) -> _core.Input:
    numbers = _core.Input.of_numbers(code)
    if numbers is None:
        try:
            return _numbers(_as_lists(code))
        except TypeError as error:
            raise TypeError(f"{error}{shape_hint(code)}") from None
    # The last member of a code is never so deep.
    if len(code) > 0 and _is_list_of_lists(code[-1]):
        if len(code) > 1:
            raise _core.Error(SEVERAL_CODES)
        return _numbers(code[0])
    return numbers


def _is_code(code: Any, options: _core.ParseOptions) -> bool:
    with contextlib.suppress(_core.Error, TypeError), warnings.catch_warnings(action="ignore"):
        return _numbers(code).read(options, None)[0].crossings() > 0
    return False


def _parse(code: Any, options: _core.ParseOptions, on_split: OnSplit) -> _core.Item:
    text = code.encode(errors="replace") if isinstance(code, str) else code
    try:
        item, added = (_core.Input.of_text(text) if isinstance(text, bytes) else _numbers(code)).read(options, None)
    except _core.Error:
        if isinstance(code, str) and os.path.isfile(code):
            raise _core.Error(f"{code!r} is no code or name; for the file, use knotprob.read") from None
        if is_list(code) and len(code) > 1 and all(_is_code(member, options) for member in islice(code, 2)):
            raise _core.Error(SEVERAL_CODES) from None
        raise
    if added and on_split:
        on_split(added)
    return item


def _code_or_curve(
    code: Any, rows: Coordinates, options: _core.ParseOptions, on_split: OnSplit
) -> _core.Item | _core.Input:
    if rows.may_be_code():
        with contextlib.suppress(_core.Error, TypeError):
            return _parse(code, options, on_split)
    if rows.are_meant_as_curve():
        return rows.curve(options.curves)
    try:
        return _parse(code, options, on_split)
    except _core.LimitError:
        raise
    except _core.Error as error:
        raise _core.Error(f'{error}; if these are points, give an array, floats or notation="xyz"') from None


def read_value(
    code: Any, notation: str | None, options: _core.ParseOptions, on_split: OnSplit, is_curve: bool
) -> _core.Item | _core.Input:
    """With `is_curve`, rows of three numbers are points, whatever else they could be."""
    refuse_other_frame(code)
    value = list(code) if isinstance(code, Iterator) else code
    if notation not in (None, "xyz") or (rows := coordinates_in(value)) is None:
        return _parse(value, options, on_split)
    if is_curve or notation == "xyz" or options.curves.box is not None:
        return rows.curve(options.curves)
    return _code_or_curve(value, rows, options, on_split)
