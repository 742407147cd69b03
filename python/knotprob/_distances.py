"""Proven bounds on unknotting numbers and distances."""

from collections.abc import Iterable, Iterator
from typing import TypedDict, Unpack, overload

from . import _core
from ._arguments import Convention, Path, Progress, convention_of, size, supervisor, whole
from ._chains import Distance, Step, Unknotting
from ._diagram import Code, Diagram, item_of, members_of
from ._tables import Results

_Fields = tuple[int, int, str, int, Convention, tuple[Step, ...] | None, Diagram]

# The last graph that was computed with no directory to keep it in, by its size.
_last_graph: dict[int, _core.ChangeGraph] = {}


class _Questions:
    """The options of one call."""

    def __init__(
        self,
        through: int,
        chain: bool,
        effort: int,
        convention: Convention | None,
        threads: int,
        work: Path | None,
        progress: Progress | None,
    ) -> None:
        self.through, self.chain, self.effort = size(through), bool(chain), whole("effort", effort)
        self.convention = convention
        self.is_saved = work is not None
        self.run = supervisor(threads, progress, work)

    def knots(self, codes: Iterable[Code]) -> _core.MeasuredKnots:
        return _core.knots_to_measure(
            self.run, [item_of(code, convention=self.convention) for code in codes], self.effort
        )

    def graph(self) -> _core.ChangeGraph:
        if self.is_saved:
            return _core.change_graph(self.run, self.through)
        graph = _last_graph.get(self.through) or _core.change_graph(self.run, self.through)
        _last_graph.clear()
        return _last_graph.setdefault(self.through, graph)

    def answers(self, starts: _core.MeasuredKnots, end: _core.MeasuredKnots) -> Iterator[tuple[str, str, _Fields]]:
        """For each start: its name, that of the end, and the other fields of its result."""
        rows = self.graph().distances(self.run, starts, end, self.chain, convention_of(self.convention))
        convention = self.convention or "knotinfo"
        for start, finish, low, high, reason, steps, last in rows:
            chain = tuple(Step(*step[:3], Diagram._wrap(step[3])) for step in steps) if self.chain else None
            yield start, finish, (low, high, reason, self.through, convention, chain, Diagram._wrap(last))


class _Options(TypedDict, total=False):
    through: int
    chain: bool
    effort: int
    convention: Convention | None
    threads: int
    work: Path | None
    progress: Progress | None


# A name is also an iterable of texts.
@overload
def unknotting(knot: Code, **options: Unpack[_Options]) -> Unknotting: ...  # type: ignore[overload-overlap]


@overload
def unknotting(knot: Iterable[Diagram | str], **options: Unpack[_Options]) -> Results[Unknotting]: ...


@overload
def unknotting(*, all: int, **options: Unpack[_Options]) -> Results[Unknotting]: ...


def unknotting(
    knot: "Code | Iterable[Diagram | str] | None" = None,
    *,
    all: int | None = None,
    through: int = _core.default_through,
    chain: bool = False,
    effort: int = _core.default_effort,
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Unknotting | Results[Unknotting]:
    """Proven bounds on the unknotting number of a knot, given as a name or a diagram.

    A collection of names or diagrams gives a list, and so does `all=C`, for every prime knot through C crossings. The
    other options are those of `distance`.
    """
    if (knot is None) == (all is None):
        raise TypeError("unknotting takes a knot, several knots, or all=CROSSINGS")
    questions = _Questions(through, chain, effort, convention, threads, work, progress)
    is_many, codes = members_of(knot)
    starts = questions.knots(codes) if all is None else _core.primes_to_measure(size(all), convention_of(convention))
    results = Results(
        Unknotting(start, *fields) for start, _, fields in questions.answers(starts, questions.knots(["0_1"]))
    )
    return results if is_many or all is not None else results[0]


def distance(
    a: Code,
    b: Code,
    *,
    through: int = _core.default_through,
    chain: bool = False,
    effort: int = _core.default_effort,
    convention: Convention | None = None,
    threads: int = 0,
    work: Path | None = None,
    progress: Progress | None = None,
) -> Distance:
    """Proven bounds on the number of crossing changes between two oriented knots, given as names or diagrams.

    The upper bound is a path in the graph of the crossing changes of all diagrams through `through` crossings, at most
    16, and `chain=True` gives its steps. The graph costs little more than `census(through)`. It is kept in the
    directory `work`, or without one in memory until another size is asked for. `effort` is that of `identify`.
    """
    questions = _Questions(through, chain, effort, convention, threads, work, progress)
    [(start, end, fields)] = questions.answers(questions.knots([a]), questions.knots([b]))
    return Distance(start, end, *fields)
