"""What `stats` and `estimate` return for large diagrams."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from . import _core
from ._arguments import Convention, Selection, convention_of
from ._mappings import ByKnot, ByName, Distribution, WithUnnamed
from ._results import Share, samples_note
from ._tables import Row


class Interval(NamedTuple):
    """An estimate, with its 95% interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class SampledStatistics(ByName[Interval]):
    """The mean of each statistic over random diagrams, of all types or of `knot`, as an `Interval`."""

    crossings: int
    samples: int
    seed: int
    method: str
    knot: str | None
    _entries: dict[str, Interval] = field(repr=False)

    def _notes(self) -> list[str]:
        return [samples_note(self.samples, self.method), *([f"all are of {self.knot}"] if self.knot else [])]

    def _rows(self) -> Iterator[Row]:
        return ({"crossings": self.crossings, "statistic": name, **mean._asdict()} for name, mean in self.items())


def summand_fields(found: "_core._Means", selection: Selection, splits_unnamed: bool) -> dict[str, Any]:
    """Those that the summands of diagrams and of polygons share, from what the compiled module gives."""
    samples, _, rows, unnamed = found
    return {
        "samples": samples,
        "convention": selection.convention,
        "_entries": {row[0]: Interval(*row[1:]) for row in rows},
        "merged": selection.merged,
        "_partial": selection.partial,
        "_unnamed": {row[0]: Interval(*row[1:]) for row in unnamed},
        "_splits_unnamed": splits_unnamed,
    }


class CountedSummands(WithUnnamed[Interval]):
    samples: int

    def _absent(self, knot: str) -> Interval:
        if knot == "0_1" or "#" in knot:
            raise KeyError(f"summands are prime knots, and {knot} is not one")
        return Interval(
            0.0, 0.0, _core.high_of_unseen(knot, self.samples, self.samples, [], convention_of(None), False)
        )

    def _rows_after(self, size: Row) -> Iterator[Row]:
        for knot, (mean, low, high), last in self._split_items():
            yield {**size, "summand": knot, "mean": mean, "low": low, "high": high, **last}


@dataclass(frozen=True)
class Summands(CountedSummands):
    """The mean number of each prime summand, commonest first, and then of "?": the parts that were not named.

    Such a part may hide summands, which are not counted.
    """

    crossings: int
    samples: int
    seed: int
    method: str
    convention: Convention
    _entries: dict[str, Interval] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)

    def _notes(self) -> list[str]:
        return [samples_note(self.samples, self.method), *super()._notes()]

    def _rows(self) -> Iterator[Row]:
        return self._rows_after({"crossings": self.crossings})


@dataclass(frozen=True)
class GrowthEstimate(Distribution[Share]):
    """The `Share` of each knot that was asked for, from `growths` runs of Markov chains.

    Through `exact` crossings it is exact, and its interval is a point.
    """

    crossings: int
    seed: int
    exact: int
    growths: int
    convention: Convention
    _entries: dict[str, Share] = field(repr=False)
    merged: bool = field(default=False, repr=False)

    _partial = True

    def probability(self, knot: str) -> float:
        """The estimate alone. Look the type up to have its interval too."""
        return self[knot].probability

    def _absent(self, knot: str) -> Share:
        raise KeyError(knot)

    def _notes(self) -> list[str]:
        source = f"estimates from {self.growths:,} growths of Markov chains past {self.exact} crossings"
        return [f"{source}, with 95% intervals" if self.growths else "exact", *super()._notes()]

    def _rows(self) -> Iterator[Row]:
        return ({"crossings": self.crossings, "knot": knot, **share._asdict()} for knot, share in self.items())


@dataclass(frozen=True)
class Decay(ByKnot[dict[str, Interval]]):
    """For each knot, the "rate" and the "exponent" in the fit of log P = a - rate * n + exponent * log n + b / n.

    Each knot but the first also has those of its probability over the first's: "rate_over_first", and
    "exponent_over_first" with that rate set to 0. The intervals do not allow for the terms that the formula lacks.
    """

    first: int
    last: int
    seed: int
    convention: Convention
    _entries: dict[str, dict[str, Interval]] = field(repr=False)
    merged: bool = field(default=False, repr=False)

    _partial = True

    def _absent(self, knot: str) -> dict[str, Interval]:
        raise KeyError(knot)

    def _notes(self) -> list[str]:
        return [f"fits from {self.first} to {self.last} crossings, with 95% intervals", *super()._notes()]

    def _rows(self) -> Iterator[Row]:
        for knot, parameters in self.items():
            yield from ({"knot": knot, "parameter": name, **value._asdict()} for name, value in parameters.items())
