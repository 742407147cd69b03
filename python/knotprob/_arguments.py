"""Checks the arguments that many functions share, and puts them as the compiled module takes them."""

import enum
import operator
import os
import secrets
from collections.abc import Callable, Iterable
from typing import Literal, SupportsIndex, TypeVar

from . import _core

Convention = Literal["knotinfo", "knotatlas", "snappy"]
Method = Literal["auto", "exact", "chain"]
PolygonModel = Literal["equilateral", "gaussian", "confined"]
Knots = str | Iterable[str]
Progress = Callable[[str, float, float], object]
Path = str | os.PathLike[str]
# Is told how many crossings were added to join the pieces of a split link, if any were.
OnSplit = Callable[[int], object] | None

_Choice = TypeVar("_Choice", bound=enum.Enum)


def whole(name: str, value: SupportsIndex, least: int = 0, most: int = 2**31 - 1) -> int:
    number = operator.index(value)
    if not least <= number <= most:
        raise _core.Error(f"{name} takes a whole number from {least} to {most}, not {number}")
    return number


def size(crossings: SupportsIndex) -> int:
    """The library refuses a size that is past its limit, and says why."""
    number = operator.index(crossings)
    if number < 0:
        raise _core.Error("the number of crossings cannot be negative")
    if number >= 2**31:
        raise _core.LimitError(f"{number} crossings are past every limit")
    return number


def choice(name: str, word: str, choices: type[_Choice]) -> _Choice:
    if word not in choices.__members__:
        raise _core.Error(f"{name} takes {'|'.join(choices.__members__)}, not {word!r}")
    return choices[word]


def convention_of(word: Convention | None) -> _core.Convention:
    return choice("convention", "knotinfo" if word is None else word, _core.Convention)


def components_of(links: bool, components: int | None) -> int:
    """0 for any number, and 1 without `links`."""
    if components is None:
        return 0 if links else 1
    if not links:
        raise TypeError("components needs links=True")
    return whole("components", components, 1, 1000)


class Selection:
    """The keywords that choose the rows of a table of types. Making one reads the names."""

    def __init__(
        self,
        knot: Knots | None,
        top: int | None,
        merge: bool,
        convention: Convention | None,
        links: bool = False,
        components: int | None = None,
        brief: bool = False,
    ) -> None:
        wanted = components_of(links, components)
        names = [] if knot is None else [knot] if isinstance(knot, str) else list(knot)
        if knot is not None and not names:
            raise _core.Error("knot needs at least one name")
        if not all(isinstance(name, str) for name in names):
            raise TypeError("knot takes a knot's name, or several")
        most = 0 if top is None or str(top) == "all" else whole("top", top, 1)
        self.convention: Convention = "knotinfo" if convention is None else convention
        self.merged, self.links = bool(merge), bool(links)
        self.components = wanted or None
        self.names, self.given_convention = tuple(names), convention
        self.has_top = most > 0
        self.partial = bool(names) or self.has_top
        given = None if convention is None else convention_of(convention)
        self.core = _core.read_selection(names, most, self.merged, given, self.links, wanted, brief)


def model_of(
    prime: bool = False,
    reduced: bool = False,
    no_monogons: bool = False,
    alternating: bool = False,
    rooted: bool = False,
) -> _core.Model:
    return _core.Model(bool(prime), bool(reduced), bool(no_monogons), bool(alternating), bool(rooted))


def notation_of(word: str) -> _core.Notation:
    return choice("notation", word, _core.Notation)


def seed_of(seed: int | None, work: Path | None = None) -> int:
    """With a fresh seed, the same call would not find its parts in `work` again."""
    if seed is None and work is not None:
        return 0
    return secrets.randbits(53) if seed is None else whole("seed", seed, 0, 2**64 - 1)


def sample_request(
    components: int, knot: str | None, convention: Convention | None, method: Method, rooted: bool = False
) -> _core.SampleRequest:
    if knot is not None and not isinstance(knot, str):
        raise TypeError("knot takes one knot's name")
    given = None if convention is None else convention_of(convention)
    return _core.read_sample_request(components, knot, given, choice("method", method, _core.SampleMethod), rooted)


def supervisor(threads: int, progress: Progress | None = None, work: Path | None = None) -> _core.Supervisor:
    if work is not None and not os.fspath(work):
        raise _core.Error("work needs the name of a directory")
    return _core.Supervisor(whole("threads", threads, 0, 4096), "" if work is None else os.fspath(work), progress)
