"""Results that map names to values."""

import heapq
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from . import _core, _plots
from ._arguments import Convention, convention_of, whole
from ._tables import Result, Row, convention_notes

_Value = TypeVar("_Value")


class ByName(Result, Mapping[str, _Value]):
    _entries: dict[str, _Value]

    def __getitem__(self, name: str) -> _Value:
        return self._entries[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __str__(self) -> str:
        return self._as_text()


class ByKnot(ByName[_Value]):
    """Keys may be spelled in any way. Only the types that occur are `in` it, but every type can be looked up.

    If it is `merged`, a type's mirror image and reverse are the same key. After `knot` or `top`, only the types that
    were kept can be looked up.
    """

    convention: Convention
    merged: bool
    _partial: bool

    def _notes(self) -> list[str]:
        merged = ["mirror images and reverses are merged"] if self.merged else []
        return merged + convention_notes(self.convention)

    @abstractmethod
    def _absent(self, knot: str) -> _Value: ...

    _standard_name = staticmethod(_core.standard_name)

    def _key(self, knot: object) -> str:
        if not isinstance(knot, str):
            raise KeyError(knot)
        if knot in self._entries:
            return knot
        return self._standard_name(knot, convention_of(self.convention), self.merged)

    def __getitem__(self, knot: str) -> _Value:
        key = self._key(knot)
        if key in self._entries:
            return self._entries[key]
        if self._partial:
            raise KeyError(f"{key} is not among the types that `knot` or `top` kept")
        return self._absent(key)

    def __contains__(self, knot: object) -> bool:
        try:
            return self._key(knot) in self._entries
        except KeyError:
            return False


@dataclass(frozen=True, eq=False, repr=False)
class WithUnnamed(ByKnot[_Value]):
    """It knows what "?" is made of, unless it is from an earlier release."""

    _unnamed: dict[int, _Value] | None = field(default=None, repr=False, compare=False, kw_only=True)
    _splits_unnamed: bool = field(default=False, repr=False, compare=False, kw_only=True)

    @property
    def unnamed(self) -> dict[int, _Value]:
        """The value of "?", split by the crossings that simplifying left: an upper bound on the crossing number."""
        if self._unnamed is None:
            raise _core.Error('this result is from a release that did not keep the crossings of "?"')
        return dict(self._unnamed)

    def _split_items(self) -> Iterator[tuple[str, _Value, Row]]:
        """The name, the value and any last cell of each row."""
        for knot, value in self.items():
            if self._splits_unnamed and knot == "?" and self._unnamed:
                yield from ((knot, part, {"unnamed_crossings": size}) for size, part in self._unnamed.items())
            else:
                yield knot, value, {"unnamed_crossings": None} if self._splits_unnamed else {}


class Distribution(ByKnot[_Value]):
    """Its values say how common each type is, and larger ones mean commoner."""

    def most_common(self, n: int | None = None) -> list[tuple[str, _Value]]:
        """The `n` commonest types, or all, each with its value. "?" and "mixed" are no types, and are left out."""
        named: Iterator[tuple[str, Any]] = (item for item in self._entries.items() if item[0] not in ("?", "mixed"))
        return heapq.nlargest(len(self) if n is None else whole("n", n), named, key=lambda item: item[1])

    def plot(self, top: int = 15, *, ax: Any = None) -> Any:
        """The probabilities of the `top` commonest types on a logarithmic axis, with their intervals if they have any.

        It draws on matplotlib's `ax`, or on a new figure, and returns the `Axes`.
        """
        return _plots.by_type(self._rows(), top, ax)
