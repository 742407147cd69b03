"""The name of a knot or link, as a value."""

from typing import Any, Literal, Self

from . import _core, _pickling
from ._arguments import Convention, convention_of
from ._diagram import Diagram


class KnotName(str):
    """The name of an oriented knot or link, as `identify` gives it. It compares, hashes and prints as its string.

    It is made from a name in any spelling. Where a function takes it, it stands for that string, so give the function
    the same `convention`.

    >>> name = knotprob.KnotName("figure-eight # trefoil")
    >>> name, name.summands, name.mirror()
    ('3_1#4_1', ('3_1', '4_1'), '3_1m#4_1')
    """

    _convention: Convention
    # Only a name with a "?" needs more than its text.
    _found: _core.Link | None

    def __new__(cls, name: str, convention: Convention | None = None) -> Self:
        chosen = None if convention is None else convention_of(convention)
        return cls._of(_core.Link.of_name(name, chosen), convention or "knotinfo")

    @classmethod
    def _of(cls, found: str | _core.Link, convention: Convention) -> Self:
        text = found if isinstance(found, str) else found.name(convention_of(convention))
        name = str.__new__(cls, text)
        name._convention = convention
        name._found = found if isinstance(found, _core.Link) and "?" in text else None
        return name

    def _link(self) -> _core.Link:
        return self._found or _core.Link.of_name(self, convention_of(self._convention))

    @property
    def convention(self) -> Convention:
        """Whose names of knots these are."""
        return self._convention

    @property
    def is_named(self) -> bool:
        """Whether it has no "?"."""
        return self._found is None

    @property
    def summands(self) -> tuple[Self, ...]:
        """The prime knots and links that it is made of, in the order of the name. The unknot has none."""
        summands = [self._of(summand, self._convention) for summand in self._link().summands()]
        order = []
        for text in self.replace("+", "#").split("#"):
            if text != "0_1":
                order.append(summands.pop(summands.index(text)))  # type: ignore[arg-type]
        return tuple(order)

    def mirror(self) -> Self:
        """The name of the mirror image."""
        return self._of(self._link().mirror(), self._convention)

    def reverse(self) -> Self:
        """The name with every component run the other way."""
        return self._of(self._link().reverse(), self._convention)

    @property
    def diagram(self) -> Diagram:
        """The tables' diagram, or for a summand "?" the smallest that was found. A sum with a "?" has none."""
        if self._found is None:
            return Diagram(str(self), convention=self._convention)
        if self != "?":
            raise _core.Error(f"{self} does not say how its summands are joined; each of `summands` has a diagram")
        [(_, [(item, _)])] = self._found.state()
        return Diagram._wrap(item)

    @property
    def reason(self) -> Literal["outside_table", "search_ran_out"] | None:
        """Why it has a "?": invariants prove that each is outside the tables, or else more `effort` may name one."""
        if self._found is None:
            return None
        is_outside = all(is_outside for _, unnamed in self._found.state() for _, is_outside in unnamed)
        return "outside_table" if is_outside else "search_ran_out"

    def __reduce__(self) -> tuple[Any, ...]:
        found = self._found.state() if self._found else []
        pieces = [(text, [(Diagram._wrap(item), outside) for item, outside in unnamed]) for text, unnamed in found]
        return str.__new__, (type(self), str(self)), (_pickling.VERSION, self._convention, pieces)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        _pickling.check_version(state[0])
        self._convention, pieces = state[1:]
        found = [(text, [(diagram._item, outside) for diagram, outside in unnamed]) for text, unnamed in pieces]
        self._found = _core.Link.of_state(found) if found else None
