"""The name of a knot or link, as a value."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, Self

from . import _core, _pickling, _snappy
from ._arguments import Convention, convention_of
from ._curves import Closure
from ._diagram import Diagram

MIXED = "mixed"


class _Chain(NamedTuple):
    """The columns of the command line's CSV for an open chain."""

    closure: Closure | None = None
    commonest: "KnotName | None" = None
    share: float | None = None
    unknot_share: float | None = None
    gaps: int | None = None


Reason = Literal["outside_table", "search_ran_out"]


class UnnamedSummand(NamedTuple):
    """A summand "?", as the smallest diagram that was found. `invariants`, `jones` and the like take that.

    Its `crossings` are an upper bound on the summand's crossing number: `simplify` searches longer, and may lower it.
    """

    crossings: int
    reason: Reason
    diagram: Diagram


class KnotName(str):
    """The name of an oriented knot or link, as `identify` gives it. It compares, hashes and prints as its string.

    It is made from a name in any spelling. Where a function takes it, it stands for that string, so give the function
    the same `convention`. An open chain is "mixed" if no type has more than half its closures. Its name also has
    `closure`, `commonest`, `share`, `unknot_share` and `gaps`, which are None for anything else.

    >>> name = knotprob.KnotName("figure-eight # trefoil")
    >>> name, name.summands, name.mirror()
    ('3_1#4_1', ('3_1', '4_1'), '3_1m#4_1')
    """

    _convention: Convention
    # Only a name with a "?" needs more than its text.
    _found: _core.Link | None
    _chain = _Chain()

    def __new__(cls, name: str, convention: Convention | None = None) -> Self:
        chosen = None if convention is None else convention_of(convention)
        return cls._of(_core.Link.of_name(name, chosen), convention or "knotinfo")

    @classmethod
    def _of(cls, found: "_core._Found", convention: Convention) -> Self:
        if isinstance(found, tuple):
            name, commonest = cls._of(found[0], convention), found[2]
            name._chain = _Chain(found[1], None if commonest is None else cls._of(commonest, convention), *found[3:])
            return name
        text = found if isinstance(found, str) else found.name(convention_of(convention))
        name = str.__new__(cls, text)
        name._convention = convention
        name._found = found if isinstance(found, _core.Link) and "?" in text else None
        return name

    def _link(self) -> _core.Link:
        if self == MIXED:
            raise _core.Error("a mixed chain has no type, so it has no summands and no diagram; see `commonest`")
        if self._found is None and not self.is_named:
            raise _core.Error('a map keeps nothing of a summand "?"; for that, identify the points of the subchain')
        return self._found or _core.Link.of_name(self, convention_of(self._convention))

    def _changed(self, change: Callable[[_core.Link], _core.Link]) -> Self:
        name = self._of(MIXED if self == MIXED else change(self._link()), self._convention)
        if self.gaps is not None:
            name._chain = self._chain._replace(commonest=self.commonest._changed(change) if self.commonest else None)
        return name

    @property
    def convention(self) -> Convention:
        """Whose names of knots these are."""
        return self._convention

    @property
    def is_named(self) -> bool:
        """Whether it has no "?", and is not "mixed"."""
        return "?" not in self and self != MIXED

    @property
    def closure(self) -> Closure | None:
        """How the open chain was closed."""
        return self._chain.closure

    @property
    def commonest(self) -> "KnotName | None":
        """The commonest type among the chain's closures, even if the chain is mixed."""
        return self._chain.commonest

    @property
    def share(self) -> float | None:
        """The share of the chain's closures that have the commonest type."""
        return self._chain.share

    @property
    def unknot_share(self) -> float | None:
        """The share of the chain's closures that are unknotted."""
        return self._chain.unknot_share

    @property
    def gaps(self) -> int | None:
        """The number of places where the chain lacks residues. A ring has it too, unless it is 0."""
        return self._chain.gaps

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
        return self._changed(_core.Link.mirror)

    def reverse(self) -> Self:
        """The name with every component run the other way."""
        return self._changed(_core.Link.reverse)

    @property
    def diagram(self) -> Diagram:
        """The tables' diagram, or for a summand "?" the smallest that was found. A sum with a "?" has none."""
        if self.is_named:
            return Diagram(str(self), convention=self._convention)
        link = self._link()
        if self != "?":
            raise _core.Error(f"{self} does not say how its summands are joined; each of `summands` has a diagram")
        [(_, [(item, _)])] = link.state()
        return Diagram._wrap(item)

    def to_snappy(self) -> Any:
        """Its `diagram` as a `snappy.Link`, with the same handedness and directions."""
        return self.diagram.to_snappy()

    @property
    def snappy_name(self) -> str:
        """A text that `snappy.Link` and `snappy.Manifold` take for just this oriented knot or link.

        It is a name of SnapPy's tables where that has this handedness and these directions, and else a DT code.

        >>> knotprob.KnotName("3_1m").snappy_name, knotprob.KnotName("3_1").snappy_name
        ('3_1', 'DT:[(4,6,2)],[0,0,1]')
        """
        if self.is_named and (name := _snappy.table_name(self._link())):
            return name
        # SnapPy makes no manifold from the code of a curl, so the unknot gets three crossings.
        diagram = self.diagram
        return _snappy.dt_code((diagram if diagram.crossings else Diagram("3_1").switch(1))._item)

    @property
    def unnamed(self) -> tuple[UnnamedSummand, ...]:
        """What is known of each summand "?"."""
        if "?" not in self:
            return ()
        return tuple(
            UnnamedSummand(item.crossings(), "outside_table" if is_outside else "search_ran_out", Diagram._wrap(item))
            for _, summands in self._link().state()
            for item, is_outside in summands
        )

    @property
    def reason(self) -> Reason | None:
        """Why it has a "?": invariants prove that each is outside the tables, or else more `effort` may name one."""
        if self._found is None:
            return None
        is_outside = all(summand.reason == "outside_table" for summand in self.unnamed)
        return "outside_table" if is_outside else "search_ran_out"

    def __reduce__(self) -> tuple[Any, ...]:
        found = self._found.state() if self._found else []
        pieces = [(text, [(Diagram._wrap(item), outside) for item, outside in unnamed]) for text, unnamed in found]
        chain = None if self.gaps is None else tuple(self._chain)
        return str.__new__, (type(self), str(self)), (_pickling.VERSION, self._convention, pieces, chain)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        _pickling.check_version(state[0])
        self._convention, pieces = state[1:3]
        if state[0] >= 3 and state[3] is not None:
            self._chain = _Chain(*state[3])
        found = [(text, [(diagram._item, outside) for diagram, outside in unnamed]) for text, unnamed in pieces]
        self._found = _core.Link.of_state(found) if found else None
