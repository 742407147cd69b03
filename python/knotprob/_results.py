"""What the counting functions return."""

import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from . import _core
from ._arguments import Convention, Selection, convention_of
from ._mappings import ByName, Distribution, WithUnnamed
from ._tables import Result, Row, convention_notes


def _model_notes(model: str) -> list[str]:
    return [f"model: {model}"] if model else []


@dataclass(frozen=True)
class Census(Distribution[int]):
    """The exact number of diagrams of each knot type, commonest first. A type that does not occur has 0.

    `model` names the keywords that chose the diagrams, such as "prime, alternating", and is empty for all diagrams.
    """

    crossings: int
    diagrams: int
    convention: Convention
    _entries: dict[str, int] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)
    components: int | None = field(default=1, repr=False)
    model: str = field(default="", repr=False, kw_only=True)

    def probability(self, knot: str) -> Fraction:
        """The exact share of the diagrams that have this type."""
        return Fraction(self[knot], self.diagrams or 1)

    def _absent(self, knot: str) -> int:
        return 0

    def _notes(self) -> list[str]:
        types = [] if self._partial else [f"{len(self):,} types"]
        return [f"{self.diagrams:,} diagrams", *types, *_model_notes(self.model), *super()._notes()]

    def _type_cells(self, knot: str) -> Row:
        return {"knot": knot}

    def _rows(self) -> Iterator[Row]:
        total = self.diagrams or 1
        return (
            {"crossings": self.crossings, **self._type_cells(knot), "diagrams": count, "probability": count / total}
            for knot, count in self._entries.items()
        )


@dataclass(frozen=True)
class LinkCensus(Census):
    """A `Census` of links, knots included.

    Unless `components` is None, only the diagrams with so many are counted, and probabilities are among those.
    """

    components: int | None = None
    _components: dict[str, int] = field(default_factory=dict, repr=False)

    _standard_name = staticmethod(_core.standard_link_name)

    def _type_cells(self, knot: str) -> Row:
        return {"link": knot, "components": self._components[knot]}


@dataclass(frozen=True)
class ValueCensus(Result, Mapping[int, int]):
    """The exact number of diagrams with each value of the invariant `by`, in ascending order. Other values have 0."""

    crossings: int
    by: str
    _entries: dict[int, int] = field(repr=False)
    model: str = field(default="", repr=False)

    def __getitem__(self, value: int) -> int:
        return self._entries.get(operator.index(value), 0)

    def __contains__(self, value: object) -> bool:
        return value in self._entries

    def __iter__(self) -> Iterator[int]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __str__(self) -> str:
        return self._as_text()

    @property
    def diagrams(self) -> int:
        """How many there are in all."""
        return sum(self._entries.values())

    @property
    def mean(self) -> Fraction:
        """The exact mean. It raises `Error` if there are no diagrams."""
        if not self._entries:
            raise _core.Error(f"this model has no diagram of {self.crossings} crossings, and so no mean")
        return Fraction(sum(value * count for value, count in self._entries.items()), self.diagrams)

    def probability(self, value: int) -> Fraction:
        """The exact share of the diagrams that have this value."""
        return Fraction(self[value], self.diagrams or 1)

    def _notes(self) -> list[str]:
        mean = [f"mean {self.by} {float(self.mean):.6g}"] if self._entries else []
        return [f"{self.diagrams:,} diagrams", *mean, *_model_notes(self.model)]

    def _rows(self) -> Iterator[Row]:
        total = self.diagrams
        return (
            {"crossings": self.crossings, "value": value, "diagrams": count, "probability": count / total}
            for value, count in self._entries.items()
        )


@dataclass(frozen=True)
class UnknotCount(Result):
    """How many diagrams have this many crossings, and how many of those are of the unknot."""

    crossings: int
    diagrams: int
    unknots: int
    model: str = field(default="", repr=False)

    @property
    def probability(self) -> Fraction:
        """The exact share of unknots."""
        return Fraction(self.unknots, self.diagrams or 1)

    def _notes(self) -> list[str]:
        return _model_notes(self.model)

    def _rows(self) -> Iterator[Row]:
        counts = {"crossings": self.crossings, "diagrams": self.diagrams, "unknots": self.unknots}
        yield {**counts, "probability": float(self.probability)}


@dataclass(frozen=True)
class Bounds(Result):
    """Proven bounds on one type's probability, rounded outward. `p in bounds` tells whether they allow p.

    Prime factors were counted through `exact` crossings. If that is `crossings`, the bounds differ by rounding alone.
    """

    crossings: int
    knot: str
    low: float
    high: float
    exact: int
    convention: Convention = field(repr=False)

    def __contains__(self, probability: float | Fraction) -> bool:
        return self.low <= probability <= self.high

    def _notes(self) -> list[str]:
        return ["proven bounds", *convention_notes(self.convention)]

    def _rows(self) -> Iterator[Row]:
        yield {"crossings": self.crossings, "knot": self.knot, "low": self.low, "high": self.high}


@dataclass(frozen=True)
class Statistics(ByName[int | float]):
    """The paper's statistics of shadows, by name. Totals are exact integers; means, shares and fits are floats."""

    crossings: int
    _entries: dict[str, int | float] = field(repr=False)

    _rows_shown = 60

    def _rows(self) -> Iterator[Row]:
        return ({"crossings": self.crossings, "statistic": name, "value": value} for name, value in self.items())


class Share(NamedTuple):
    """An estimated probability, with its 95% interval."""

    probability: float
    low: float
    high: float


def sampled_fields(found: "_core._Samples", selection: Selection, splits_unnamed: bool) -> dict[str, Any]:
    """Those that a `Tally` and an `Estimate` share, from what the compiled module gives."""
    samples, rows, undecided, unnamed = found
    return {
        "samples": samples,
        "convention": selection.convention,
        "_entries": {row[0]: Share(*row[2:5]) for row in rows},
        "_undecided": undecided,
        "merged": selection.merged,
        "_partial": selection.partial,
        "_unnamed": {row[0]: Share(*row[1:]) for row in unnamed},
        "_splits_unnamed": splits_unnamed,
    }


def samples_note(samples: int, method: str) -> str:
    return f"estimates from {samples:,} samples{' of a Markov chain' if method == 'chain' else ''}, with 95% intervals"


class Sampled(WithUnnamed[Share], Distribution[Share]):
    samples: int
    _undecided: list[str]

    def _notes(self) -> list[str]:
        return [samples_note(self.samples, getattr(self, "method", "exact")), *super()._notes()]

    def probability(self, knot: str) -> float:
        """The share of the samples that have this type. Look the type up to have its interval too."""
        return self[knot].probability

    def count(self, knot: str) -> int:
        """How many samples are of this type."""
        return round(self[knot].probability * self.samples)

    def _rows_after(self, size: Row) -> Iterator[Row]:
        return ({**size, "knot": knot, **share._asdict(), **last} for knot, share, last in self._split_items())

    def _effective_if_unseen(self) -> int:
        return self.samples

    def _absent(self, knot: str) -> Share:
        effective, convention = self._effective_if_unseen(), convention_of(self.convention)
        high = _core.high_of_unseen(knot, self.samples, effective, self._undecided, convention, self.merged)
        return Share(0.0, 0.0, high)


@dataclass(frozen=True)
class Estimate(Sampled):
    """The estimated `Share` of each knot type, commonest first, and then of "?": the diagrams that were not named.

    `method` is how they were drawn: "exact" or "chain".
    """

    crossings: int
    samples: int
    seed: int
    convention: Convention
    _entries: dict[str, Share] = field(repr=False)
    _undecided: list[str] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)
    method: str = field(default="exact", repr=False, kw_only=True)

    def _rows(self) -> Iterator[Row]:
        return self._rows_after({"crossings": self.crossings})


@dataclass(frozen=True)
class LinkEstimate(Estimate):
    """An `Estimate` from link diagrams. Unless `components` is None, it is among the diagrams with so many."""

    components: int | None = None

    _standard_name = staticmethod(_core.standard_link_name)


@dataclass(frozen=True)
class Tally(Sampled):
    """The `Share` of each knot or link in an ensemble, commonest first, and then of "?": the samples not named.

    Open chains that have no type count as "mixed". The intervals allow for correlation between successive samples; see
    `effective`. `unnamed` splits "?" by its crossings, as the rows do without `top`.
    """

    samples: int
    convention: Convention
    _entries: dict[str, Share] = field(repr=False)
    _undecided: list[str] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)
    # The effective numbers of the rows and of any other type. None means that each is `samples`.
    _effective: tuple[dict[str, int], int] | None = field(default=None, repr=False)

    _standard_name = staticmethod(_core.standard_link_name)

    def _key(self, knot: object) -> str:
        return "mixed" if isinstance(knot, str) and knot == "mixed" else super()._key(knot)

    def __getitem__(self, knot: str) -> Share:
        # The row is left out if it is empty, and with that of "?" if `knot` chose the rows.
        if self._key(knot) == "mixed" and "mixed" not in self._entries and "?" in self._entries:
            high = _core.high_of_unseen(
                "0_1", self.samples, self._effective_if_unseen(), [], convention_of(None), False
            )
            return Share(0.0, 0.0, high)
        return super().__getitem__(knot)

    def effective(self, knot: str) -> int:
        """How many independent samples would give this type's interval. It is `samples` unless they are correlated."""
        if knot not in self:
            self[knot]  # Raises for a type that cannot be looked up.
            return self._effective_if_unseen()
        return self._effective[0][self._key(knot)] if self._effective else self.samples

    def _effective_if_unseen(self) -> int:
        return self._effective[1] if self._effective else self.samples

    def _notes(self) -> list[str]:
        return [*super()._notes(), *(["widened for correlation"] if self._effective else [])]

    def _rows(self) -> Iterator[Row]:
        for knot, share, last in self._split_items():
            count = round(share.probability * self.samples)
            yield {"knot": knot, "count": count, **share._asdict(), "effective": self.effective(knot), **last}
