"""Random polygons, and their knots."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from . import _core
from ._arguments import Convention, Path, PolygonModel, Selection, choice, seed_of, whole
from ._means import CountedSummands, Interval, summand_fields
from ._results import Sampled, Share, sampled_fields, samples_note
from ._tables import Results, Row

Points = list[tuple[float, float, float]]


def _model_note(model: str, radius: float | None) -> str:
    return f"{model} polygons" + ("" if radius is None else f" in radius {radius:g}")


@dataclass(frozen=True)
class PolygonEstimate(Sampled):
    """The estimated `Share` of each knot type among random polygons, commonest first, and then of "?"."""

    edges: int
    model: PolygonModel
    radius: float | None
    samples: int
    seed: int
    convention: Convention
    _entries: dict[str, Share] = field(repr=False)
    _undecided: list[str] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)

    def _notes(self) -> list[str]:
        return [_model_note(self.model, self.radius), *super()._notes()]

    def _rows(self) -> Iterator[Row]:
        return self._rows_after({"edges": self.edges})


@dataclass(frozen=True)
class PolygonSummands(CountedSummands):
    """As `Summands`, of random polygons."""

    edges: int
    model: PolygonModel
    radius: float | None
    samples: int
    seed: int
    convention: Convention
    _entries: dict[str, Interval] = field(repr=False)
    merged: bool = field(default=False, repr=False)
    _partial: bool = field(default=False, repr=False)

    def _notes(self) -> list[str]:
        return [_model_note(self.model, self.radius), samples_note(self.samples, "exact"), *super()._notes()]

    def _rows(self) -> Iterator[Row]:
        return self._rows_after({"edges": self.edges})


def _kind_and_radius(model: PolygonModel, radius: float | None) -> tuple[_core.PolygonKind, float | None]:
    return choice("model", model, _core.PolygonKind), None if radius is None else float(radius)


def _edges(count: int) -> int:
    return whole("the number of edges", count, 3)


def sample_polygons(
    run: _core.Supervisor, edges: int, samples: int, seed: int | None, model: PolygonModel, radius: float | None
) -> list[Points]:
    wanted = _edges(edges), whole("samples", samples), seed_of(seed)
    return _core.sample_polygons(run, *wanted, *_kind_and_radius(model, radius))


class Polygons(NamedTuple):
    """Which are named: all that a worker needs for a part. `samples` is 0 for as many as a stop rule asks."""

    first: int
    last: int
    model: PolygonModel
    radius: float | None
    seed: int
    samples: int
    effort: int

    @staticmethod
    def of(
        first: int,
        last: int,
        model: PolygonModel,
        radius: float | None,
        seed: int | None,
        samples: int | None,
        effort: int,
        work: Path | None,
    ) -> "Polygons":
        count = 0 if samples is None else whole("samples", samples, 1, 2**64 - 1)
        reach = _kind_and_radius(model, radius)[1]
        return Polygons(_edges(first), _edges(last), model, reach, seed_of(seed, work), count, whole("effort", effort))

    def start(
        self, run: _core.Supervisor, stop: _core.StopRule, selection: Selection, summands: bool
    ) -> _core.PolygonRun:
        drawn = *_kind_and_radius(self.model, self.radius), self.seed, self.samples
        return _core.PolygonRun(run, self.first, self.last, *drawn, self.effort, stop, selection.core, bool(summands))

    def estimates(self, run: _core.PolygonRun, selection: Selection, summands: bool, unnamed: bool) -> Results[Any]:
        kind, fields_of = (PolygonSummands, summand_fields) if summands else (PolygonEstimate, sampled_fields)
        return Results(
            kind(edges, self.model, self.radius, seed=self.seed, **fields_of(found, selection, bool(unnamed)))
            for edges, found in enumerate(run.rows(), self.first)
        )
