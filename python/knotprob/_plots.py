"""Plots of results, drawn by matplotlib from their rows."""

import heapq
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ._arguments import whole
from ._cells import typeset
from ._core import Error
from ._extras import import_extra

_Row = Mapping[str, Any]
_MARKERS = "osD^vP"


def _axes(ax: Any, height: float) -> Any:
    if ax is None:
        _, ax = import_extra("matplotlib.pyplot", "plot").subplots(figsize=(5.5, height), layout="constrained")
        ax.spines[["top", "right"]].set_visible(False)
    return ax


def _name(row: _Row) -> str:
    """A count of unknots has no column of names."""
    return str(row.get("to") or row.get("link") or row.get("knot", "0_1"))


def _height(row: _Row) -> float:
    """Proven bounds have no estimate between them."""
    return float(row["probability"] if "probability" in row else (row["low"] + row["high"]) / 2)


def _commonest(rows: Iterable[_Row], top: int) -> list[_Row]:
    named = (row for row in rows if _name(row) not in ("?", "mixed") and _height(row) > 0)
    chosen = heapq.nlargest(whole("top", top, 1), named, key=_height)
    if not chosen:
        raise Error("there is nothing to plot: no type occurs")
    return chosen


def _error_bars(rows: Sequence[_Row]) -> list[list[float]] | None:
    if not any("low" in row for row in rows):
        return None
    return [[abs(row[end] - _height(row)) if end in row else math.nan for row in rows] for end in ("low", "high")]


def by_type(rows: Iterable[_Row], top: int, ax: Any) -> Any:
    chosen = _commonest(rows, top)
    ax = _axes(ax, 0.9 + 0.22 * len(chosen))
    places = range(len(chosen))
    ax.errorbar([_height(row) for row in chosen], places, xerr=_error_bars(chosen), fmt="o", capsize=3)
    ax.set_yticks(places, [typeset(_name(row), "matplotlib") for row in chosen])
    ax.set(xscale="log", xlabel="probability", ylim=(len(chosen) - 0.5, -0.5))
    ax.grid(color="0.9")
    return ax


def against_crossings(rows: Callable[[], Iterable[_Row]], top: int, ax: Any) -> Any:
    """`rows` is called for each pass, since a census may have millions."""
    size = "edges" if "edges" in next(iter(rows()), ()) else "crossings"
    if not all(size in row and "to" not in row and row.keys() & {"probability", "low"} for row in rows()):
        raise TypeError("this plots censuses, counts of unknots, estimates and bounds")
    largest = max((row[size] for row in rows()), default=0)
    last = (row for row in rows() if row[size] == largest)
    lines: dict[str, list[_Row]] = {_name(row): [] for row in _commonest(last, top)}
    for row in rows():
        if _name(row) in lines and _height(row) > 0:
            lines[_name(row)].append(row)
    ax = _axes(ax, 3.4)
    for index, (name, line) in enumerate(lines.items()):
        line.sort(key=lambda row: row[size])
        # Bounds get a bar, and no point.
        points = [row.get("probability", math.nan) for row in line]
        sizes = [row[size] for row in line]
        step = 1 + len(line) // 40
        style = {
            "marker": _MARKERS[index % len(_MARKERS)],
            "markersize": 4,
            "markevery": step,
            "label": typeset(name, "matplotlib"),
        }
        [drawn] = ax.plot(sizes, points, **style)
        if bars := _error_bars(line):
            heights = [_height(row) for row in line]
            ax.errorbar(sizes, heights, bars, fmt="none", capsize=3, color=drawn.get_color(), errorevery=step)
    ax.set(xlabel=size, ylabel="probability", yscale="log" if len(lines) > 1 else "linear")
    ax.xaxis.get_major_locator().set_params(integer=True)
    ax.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    return ax
