"""Results as tables: for pandas, LaTeX, a notebook and a terminal."""

import numbers
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, SupportsIndex, TypeVar, overload

from . import _plots
from ._cells import Markup, cell, is_inexact, text_cell
from ._core import Error
from ._extras import import_extra
from ._pickling import Versioned

Row = dict[str, Any]
_Member = TypeVar("_Member")


class Tabular(ABC):
    """What has rows. A notebook shows the first of them as a table."""

    _rows_shown = 30

    @abstractmethod
    def _rows(self) -> Iterator[Row]: ...

    def _notes(self) -> list[str]:
        """What the rows do not say."""
        return []

    def rows(self) -> list[Row]:
        """The rows of the command line's CSV, as dictionaries."""
        return list(self._rows())

    def to_pandas(self) -> Any:
        """The rows as a `pandas.DataFrame`. Counts stay exact."""
        return to_pandas(self)

    def to_latex(self, columns: Sequence[str] | None = None) -> str:
        """The rows as a `tabular`; see `knotprob.to_latex`."""
        return to_latex(self, columns)

    def _shown(self, markup: Markup) -> tuple["_Grid", str]:
        rows = list(islice(self._rows(), self._rows_shown + 1))
        notes = self._notes()
        if any(is_inexact(value) for row in rows for value in row.values()):
            notes.append("decimals are rounded")
        if not rows or len(rows) > self._rows_shown:
            notes.append(f"the first {self._rows_shown} rows; to_pandas() has all" if rows else "no rows")
        has_unnamed = any(row.get("unnamed_crossings") for row in rows[: self._rows_shown])
        if has_unnamed:
            notes.append("unnamed_crossings is an upper bound")
        columns = [name for name in _columns_of(rows[: self._rows_shown]) if has_unnamed or name != "unnamed_crossings"]
        return _Grid(rows[: self._rows_shown], markup, columns), text_cell("; ".join(notes), markup)

    def _as_text(self) -> str:
        grid, notes = self._shown("text")
        return "\n".join([*grid.aligned("  "), notes]).strip("\n")

    def _repr_html_(self) -> str:
        grid, notes = self._shown("html")
        sides = ["right" if is_numeric else "left" for is_numeric in grid.are_numeric]

        def line(tag: str, cells: list[str]) -> str:
            pairs = zip(sides, cells, strict=True)
            return "".join(
                f'<{tag} style="text-align: {side}; padding: 0.2em 0.6em">{text}</{tag}>' for side, text in pairs
            )

        body = "".join(f"<tr>{line('td', cells)}</tr>\n" for cells in grid.body)
        # The classes keep MathJax from reading a label as a formula.
        return (
            '<div class="tex2jax_ignore mathjax_ignore"><table class="dataframe">\n'
            f"<thead><tr>{line('th', grid.headings)}</tr></thead>\n<tbody>\n{body}</tbody></table>\n"
            f"<p><small>{notes}</small></p></div>"
        )


class Result(Versioned, Tabular):
    pass


def convention_notes(convention: str) -> list[str]:
    return [] if convention == "knotinfo" else [f"names are in the convention {convention}"]


class Results(list[_Member], Tabular):
    """A list of results that is also one table. `census_range` gives one, and any list can be made one.

    A member may be anything that `to_pandas` takes.
    """

    @overload
    def __getitem__(self, index: SupportsIndex) -> _Member: ...
    @overload
    def __getitem__(self, index: slice) -> "Results[_Member]": ...
    def __getitem__(self, index: Any) -> Any:
        members = super().__getitem__(index)
        return Results(members) if isinstance(index, slice) else members

    def _rows(self) -> Iterator[Row]:
        return (row for member in self for row in _rows_of(member))

    def _notes(self) -> list[str]:
        each = [member._notes() for member in self if isinstance(member, Tabular)]
        return [note for note in each[0] if all(note in notes for notes in each)] if each else []

    def plot(self, top: int = 6, *, ax: Any = None) -> Any:
        """Probability against size, for censuses, counts of unknots, estimates and bounds.

        It has a line for each of the `top` commonest types of the largest size, and returns matplotlib's `Axes`.
        """
        for option in ("merged", "convention"):
            if len({getattr(member, option) for member in self if hasattr(member, option)}) > 1:
                raise Error("these results differ in merge or in convention, so a name means different things in them")
        if len({(member.model, getattr(member, "radius", None)) for member in self if hasattr(member, "model")}) > 1:
            raise Error("these results are of different models; plot each by itself, on one ax")
        return _plots.against_crossings(self._rows, top, ax)


def _rows_of(result: Any) -> Iterable[Row]:
    if isinstance(result, Tabular):
        return result._rows()
    if isinstance(result, str):
        return [{"knot": result}]
    if isinstance(result, Mapping):
        return [dict(result)]
    if hasattr(result, "_asdict"):
        return [result._asdict()]
    if isinstance(result, tuple) and len(result) == 2 and isinstance(result[0], str) and not isinstance(result[1], str):
        name, value = result
        return [{"knot": name, **(value._asdict() if hasattr(value, "_asdict") else {"value": value})}]
    if hasattr(result, "columns"):
        return _rows_of_frame(result)
    if isinstance(result, Iterable):
        return Results(result)._rows()
    raise TypeError(f"a table is made of results, names or dictionaries, not of {type(result).__name__}")


def _rows_of_frame(frame: Any) -> Iterator[Row]:
    """pandas makes floats of the counts in a column with gaps. Those that it cannot have rounded are counts again."""
    has_labels = any(frame.index.names) or frame.index.dtype.kind not in "iu"
    frame = frame.reset_index(drop=not has_labels)
    for row in frame.astype(object).where(frame.notna(), None).to_dict("records"):
        counts = {name for name, value in row.items() if isinstance(value, float) and value.is_integer()}
        yield row | {name: int(row[name]) for name in counts if abs(row[name]) < 2**53}


def _columns_of(rows: list[Row]) -> list[str]:
    return list({column: None for row in rows for column in row})


class _Grid:
    def __init__(self, rows: list[Row], markup: Markup, columns: Sequence[str] | None = None) -> None:
        names = _columns_of(rows) if columns is None else columns
        self.headings = [text_cell(str(name), markup, typeset_names=True) for name in names]
        self.body = [[cell(row.get(name), name, markup) for name in names] for row in rows]
        self.are_numeric = [any(isinstance(row.get(name), numbers.Real) for row in rows) for name in names]

    def aligned(self, separator: str) -> list[str]:
        lines = [self.headings, *self.body]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        formats = [f"{'>' if right else '<'}{width}" for right, width in zip(self.are_numeric, widths, strict=True)]
        return [separator.join(map(format, line, formats)).rstrip() for line in lines]


def to_pandas(results: Any) -> Any:
    """The rows of a result, or of any list of results, in one `pandas.DataFrame`. Counts stay exact.

    The results may be of different kinds, and a cell that one lacks is None. A name, a dictionary such as that of
    `invariants`, a named tuple, or a pair from `most_common` is one row.

    >>> knotprob.to_pandas(knotprob.unknots_range(3, 4))
       crossings  diagrams  unknots  probability
    0          3        36       34     0.944444
    1          4       276      265     0.960145
    """
    pandas = import_extra("pandas", "pandas")
    rows = list(_rows_of(results))
    columns = {name: [row.get(name) for row in rows] for name in _columns_of(rows)}
    # pandas would round the integers of a column that also holds floats or gaps.
    return pandas.DataFrame(
        {
            name: pandas.Series(cells, dtype=object if len(set(map(type, cells))) > 1 else None)
            for name, cells in columns.items()
        }
    )


def to_latex(results: Any, columns: Sequence[str] | None = None) -> str:
    r"""What `to_pandas` takes, or a data frame, as a `tabular` that needs no package.

    `columns` chooses and orders the columns. Names and polynomials are typeset, and other text stays text. Decimals are
    rounded to six digits, those of `low` and `high` outward.

    >>> print(knotprob.to_latex(knotprob.census(3, merge=True), ["knot", "diagrams"]))
    \begin{tabular}{lr}
    \hline
    knot             & diagrams \\
    \hline
    $\mathrm{0_{1}}$ &     $34$ \\
    $\mathrm{3_{1}}$ &      $2$ \\
    \hline
    \end{tabular}
    """
    rows = list(_rows_of(results))
    known = _columns_of(rows)
    chosen = known if columns is None else [columns] if isinstance(columns, str) else list(columns)
    if not rows or not chosen:
        raise Error("a table needs at least one row and one column")
    for name in chosen:
        if name not in known:
            raise Error(f"there is no column {name!r}; choose from {', '.join(map(str, known))}")
    grid = _Grid(rows, "tex", chosen)
    sides = "".join("r" if is_numeric else "l" for is_numeric in grid.are_numeric)
    heading, *body = (rf"{line} \\" for line in grid.aligned(" & "))
    return "\n".join(
        [rf"\begin{{tabular}}{{{sides}}}", r"\hline", heading, r"\hline", *body, r"\hline", r"\end{tabular}"]
    )
