"""The knots and links of many diagrams or curves, which are read and named on all cores."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sized
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from . import _core
from ._arguments import Convention, Progress, Selection
from ._codes import unread
from ._curves import PointKeywords, is_table_of_points, refuse_other_frame, says_how_to_close
from ._diagram import Code, source_of
from ._frames import Records
from ._names import KnotName
from ._results import Tally, sampled_fields
from ._tables import Results

# A batch keeps all threads busy, and is small enough for an ensemble that does not fit in memory.
_MOST_MEMBERS = 4096
_MOST_POINTS = 4_000_000

_Member = _core.Item | _core.Input


class LinkedPair(NamedTuple):
    """Two rings of a frame that are linked. The frame and the molecules have the names that their labels give."""

    frame: str
    first: str
    second: str
    link: KnotName


class ClosureShare(NamedTuple):
    """A type among the closures of an open chain, and the share of them that have it. A ring has one, of share 1."""

    label: str
    knot: KnotName
    share: float


@dataclass(frozen=True)
class Namer:
    """The options of one call."""

    run: _core.Supervisor
    effort: int
    notation: str | None
    convention: Convention | None
    records: Records

    def name(self, source: _Member, progress: Progress | None) -> KnotName:
        """Of one diagram or curve."""
        return KnotName._of(self._find(source, False, progress), self.convention or "knotinfo")

    def names(self, members: Any) -> list[KnotName]:
        return list(map(self._name_maker(), self._find_in_members(members, False)))

    def labelled_names(self) -> list[tuple[str, KnotName]]:
        name_of = self._name_maker()
        return [(label, name_of(found)) for label, found in self._find_in_records(False)]

    def spectrum(self, source: _Member, progress: Progress | None) -> Results[ClosureShare]:
        return self._shares([("", self._find(source, True, progress))])

    def spectra(self, members: Any) -> Results[ClosureShare]:
        found = enumerate(self._find_in_members(members, True))
        return self._shares((f"frame {index}", shares) for index, shares in found)

    def labelled_spectra(self) -> Results[ClosureShare]:
        return self._shares(self._find_in_records(True))

    def pairs(self) -> list[LinkedPair]:
        name_of = self._name_maker()
        return [
            LinkedPair(frame, first, second, name_of(found))
            for sources in self.records.sources()
            for frame, first, second, found in _core.linked_pairs(self.run, sources, self.records.options, self.effort)
        ]

    def tally(self, selection: Selection, independent: bool) -> Tally:
        is_source = self.records.is_source(is_collection=True)
        ensemble = self._ensemble(() if is_source else self.records.value)
        if independent:
            ensemble.assume_independence()
        if is_source:
            for source in self.records.sources():
                ensemble.tally_source(source, self.records.options)
        else:
            self.records.require_no_source_keywords()
            for batch in self._batches(self.records.value):
                ensemble.tally_members(batch)
        ensemble.sum_up_warnings()
        found = ensemble.tally(selection.core)
        samples, rows, *_ = found
        effective, if_unseen = {row[0]: row[5] for row in rows}, ensemble.effective_if_unseen()
        is_widened = min([if_unseen, *effective.values()]) < samples
        fields = sampled_fields(found, selection, not selection.partial)
        return Tally(**fields, _effective=(effective, if_unseen) if is_widened else None)

    def _name_maker(self) -> Callable[["_core._Found"], KnotName]:
        return lru_cache(_MOST_MEMBERS)(lambda found: KnotName._of(found, self.convention or "knotinfo"))

    def _shares(self, spectra: Iterable[tuple[str, Any]]) -> Results[ClosureShare]:
        name_of = self._name_maker()
        return Results(ClosureShare(label, name_of(found), share) for label, rows in spectra for found, share in rows)

    # Each of these three gives what makes a name, or with `shares` a list of those and their shares.
    def _find(self, source: _Member, shares: bool, progress: Progress | None) -> Any:
        if isinstance(source, _core.Input):
            return source.identify(self.run, self.records.options, self.effort, shares, progress)
        link = _core.identify(source, self.effort, progress)
        return [(link, 1.0)] if shares else link

    def _find_in_members(self, members: Any, shares: bool) -> Iterator[Any]:
        ensemble = self._ensemble(members)
        for batch in self._batches(members):
            yield from ensemble.name_members(batch, shares)
        ensemble.sum_up_warnings()

    def _find_in_records(self, shares: bool) -> Iterator[tuple[str, Any]]:
        for sources in self.records.sources():
            yield from _core.identify_records(self.run, sources, self.records.options, self.effort, shares)

    def _ensemble(self, members: Any) -> _core.Ensemble:
        if isinstance(members, str | bytes) or is_table_of_points(members) or not isinstance(members, Iterable):
            raise TypeError("each and tally take several diagrams or curves; put a single one in a list")
        refuse_other_frame(members)
        if isinstance(members, Mapping):
            raise TypeError("give the keys() or the values() of a mapping")
        total = len(members) if isinstance(members, Sized) else 0
        return _core.Ensemble(self.run, self.records.options, self.effort, total)

    def _batches(self, members: Iterable[Code]) -> Iterator[list[_Member]]:
        batch: list[_Member] = []
        points = 0
        curves: PointKeywords = self.records.keywords
        may_be_code = not says_how_to_close(curves)
        for index, member in enumerate(members):
            try:
                code = unread(member) if may_be_code else None
                batch.append(code or source_of(member, self.notation, self.convention, curves=curves))
            except (_core.Error, TypeError) as error:
                raise type(error)(f"the sample at index {index}: {error}") from None
            points += len(member) if isinstance(member, Sized) else 0
            if len(batch) == _MOST_MEMBERS or points >= _MOST_POINTS:
                yield batch
                batch, points = [], 0
        yield batch
