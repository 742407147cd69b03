"""Shadows and diagrams as values."""

import json
from collections.abc import Iterable
from itertools import chain, islice
from typing import Any, Protocol, Self, SupportsFloat, SupportsIndex, TypeAlias

from . import _core, _peers, _pickling
from ._arguments import Convention, OnSplit, Progress, notation_of, supervisor
from ._codes import is_pd_code, parse_options, read_value
from ._curves import (
    BoxNumbers,
    Closure,
    PointKeywords,
    is_list,
    is_table_of_points,
    refuse_other_frame,
    says_how_to_close,
)
from ._manifolds import is_manifold
from ._warnings import warn

_MOST_CROSSINGS_SHOWN = 1000


class _Link(Protocol):
    """A link of Spherogram or Regina."""

    def writhe(self) -> int: ...


class _Manifold(Protocol):
    """The exterior of a link, in SnapPy."""

    def exterior_to_link(self) -> Any: ...


_Numbers: TypeAlias = Iterable["SupportsIndex | SupportsFloat | _Numbers"]
Code: TypeAlias = "Shadow | Diagram | str | bytes | _Numbers | _Link | _Manifold"


def source_of(
    code: Code,
    notation: str | None,
    convention: Convention | None,
    clockwise: bool = False,
    on_split: OnSplit = None,
    curves: PointKeywords | None = None,
) -> _core.Item | _core.Input:
    """Leaves the projection of a curve, which is most of its cost, to the caller."""
    is_curve = curves is not None and says_how_to_close(curves)
    source: _core.Item | _core.Input | None = code._item if isinstance(code, _Map) else _peers.from_peer(code, on_split)
    if source is None:
        options = parse_options(notation, convention, clockwise, curves=curves)
        source = read_value(code, notation, options, on_split, is_curve)
    if is_curve and isinstance(source, _core.Item):
        raise TypeError("open, closed, closure and closures are for points, not for a code, a name or a diagram")
    return source


def item_of(
    code: Code,
    notation: str | None = None,
    convention: Convention | None = None,
    clockwise: bool = False,
    progress: Progress | None = None,
    on_split: OnSplit = None,
    curves: PointKeywords | None = None,
) -> _core.Item:
    source = source_of(code, notation, convention, clockwise, on_split, curves)
    return source.read(_core.ParseOptions(), progress)[0] if isinstance(source, _core.Input) else source


def warn_of_split(added: int) -> None:
    warn(_core.about_added_crossings(added))


def _refuse_split(added: int) -> None:
    raise _core.Error(_core.about_split_shadow(added))


class _Map:
    """What a shadow and a diagram share."""

    __slots__ = ("_canonical", "_item")
    _item: _core.Item
    _canonical: bytes

    @classmethod
    def _wrap(cls, item: _core.Item) -> Self:
        wrapped = object.__new__(cls)
        wrapped._item = item
        return wrapped

    @property
    def crossings(self) -> int:
        """The number of crossings."""
        return self._item.crossings()

    @property
    def components(self) -> int:
        """The number of components, which is 1 for a knot."""
        return len(self._item.components())

    @property
    def automorphisms(self) -> int:
        """The number of isomorphisms to itself, reflections included."""
        return self._item.automorphisms()

    def face_sizes(self) -> list[int]:
        """The number of edges round each face, in ascending order: 1 for a monogon, 2 for a bigon."""
        return sorted(map(len, self._item.faces()))

    def prime_factors(self) -> list[Self]:
        """What is left after cutting along every circle that meets two edges."""
        return [self._wrap(factor) for factor in self._item.prime_factors()]

    def pd_code(self) -> list[list[int]]:
        """Each crossing's edges, counterclockwise from the incoming under-strand. A shadow is made alternating."""
        code: list[list[int]] = json.loads(self.to_text())
        return code

    def to_text(self, notation: str = "pd") -> str:
        """Its code in a notation of `--to`, such as "dt" or "canonical". For "edge-code", use `to_bytes`."""
        if notation == "edge-code":
            raise _core.Error("edge-code is binary; use to_bytes")
        return self.to_bytes(notation).decode()

    def to_bytes(self, notation: str = "pd") -> bytes:
        """As `to_text`, for the binary notation too."""
        return self._item.text(notation_of(notation))

    def _key(self) -> bytes:
        if not hasattr(self, "_canonical"):
            self._canonical = self.to_bytes("canonical")
        return self._canonical

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _Map) or self._item.has_signs() != other._item.has_signs():
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __getstate__(self) -> tuple[int, list[int], list[int] | None]:
        return _pickling.VERSION, self._item.mates(), self._item.signs() if self._item.has_signs() else None

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        _pickling.check_version(state[0])
        self._item = _core.from_darts(*state[1:])

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.to_text()!r})"

    def _repr_svg_(self) -> str | None:
        if self.crossings > _MOST_CROSSINGS_SHOWN:
            return None
        return _core.draw_grid(supervisor(1), [(self._item, "")], _core.DrawOptions(False, True, 0, False))[0]


class Shadow(_Map):
    """A connected 4-regular map on the sphere: a diagram without its directions and signs.

    It is made from whatever a `Diagram` is, or from a shadow's code. It is immutable, and two are equal when they are
    isomorphic.
    """

    __slots__ = ()

    def __init__(
        self,
        code: Code,
        *,
        notation: str | None = None,
        convention: Convention | None = None,
        clockwise: bool = False,
        box: BoxNumbers | None = None,
        as_listed: bool = False,
        open: bool = False,
        closed: bool = False,
        closure: Closure | None = None,
        closures: int | None = None,
    ) -> None:
        curves = PointKeywords(
            box=box, as_listed=as_listed, open=open, closed=closed, closure=closure, closures=closures
        )
        self._item = item_of(code, notation, convention, clockwise, on_split=_refuse_split, curves=curves).shadow()


class Diagram(_Map):
    """A diagram of an oriented knot or link. It is immutable, and two are equal when they are isomorphic.

    `code` is text in any notation that the command line reads, a name, a list such as a PD code, a link of
    Spherogram, SnapPy or Regina, SnapPy's `Manifold` of a link's exterior, or a curve in space: an array of shape
    (n, 3), or a list of them for a link. `notation` overrides detection, `convention` says whose diagram a name means,
    and `clockwise` is for the PD codes of older SageMath. `box` unwraps a curve, and `as_listed` takes one that has a
    jump. An open chain gives a closure that has its type, with `open`, `closed`, `closure` and `closures` as in
    `identify`; a mixed one has no diagram. A diagram is connected, so each further piece of a split link is laid over
    the first with two more crossings, and a warning says so.
    """

    __slots__ = ()

    def __init__(
        self,
        code: Code,
        *,
        notation: str | None = None,
        convention: Convention | None = None,
        clockwise: bool = False,
        box: BoxNumbers | None = None,
        as_listed: bool = False,
        open: bool = False,
        closed: bool = False,
        closure: Closure | None = None,
        closures: int | None = None,
    ) -> None:
        curves = PointKeywords(
            box=box, as_listed=as_listed, open=open, closed=closed, closure=closure, closures=closures
        )
        self._item = item_of(code, notation, convention, clockwise, on_split=warn_of_split, curves=curves).diagram()

    @property
    def signs(self) -> tuple[int, ...]:
        """+1 or -1 for each crossing, in the order of `pd_code`."""
        return tuple(self._item.signs())

    @property
    def shadow(self) -> Shadow:
        """The diagram without its directions and signs."""
        return Shadow._wrap(self._item.shadow())

    def mirror(self) -> "Diagram":
        """The diagram with every crossing switched."""
        return Diagram._wrap(self._item.mirror())

    def reverse(self) -> "Diagram":
        """The diagram with every component run the other way."""
        return Diagram._wrap(self._item.reverse())

    def to_spherogram(self) -> Any:
        """A `spherogram.Link` with the same crossings, handedness and directions."""
        return _peers.to_spherogram(self._item)

    def to_regina(self) -> Any:
        """A `regina.Link` with the same crossings, handedness and directions."""
        return _peers.to_regina(self._item)


def wrapped(item: _core.Item) -> Shadow | Diagram:
    return Diagram._wrap(item) if item.has_signs() else Shadow._wrap(item)


def members_of(item: Any) -> tuple[bool, Iterable[Code]]:
    """Whether it is a collection of diagrams, texts, PD codes or links, and its members. A code or a curve is one."""
    if isinstance(item, str | bytes) or not isinstance(item, Iterable) or is_table_of_points(item):
        return False, [item]
    refuse_other_frame(item)
    rest = iter(item)
    first = list(islice(rest, 2))
    members = chain(first, rest)
    # An empty list or array is the circle's PD code, but an empty iterator, column or stack is a search in vain.
    if not first:
        is_column = hasattr(item, "iloc") or getattr(getattr(item, "dtype", None), "kind", "f") in "OUT"
        is_stack = getattr(item, "ndim", 0) == 3
        return (True, []) if rest is item or is_column or is_stack else (False, [[]])
    if any(isinstance(code, _Map | str) or hasattr(code, "writhe") or is_manifold(code) for code in first):
        return True, members
    # A Gauss or DT code of four numbers starts as a list of PD codes does, but goes on with its signs or flips.
    if any(map(is_pd_code, first)) and not any(is_list(code) and len(code) and not is_list(code[0]) for code in first):
        return True, members
    return False, [list(members) if rest is item else item]
