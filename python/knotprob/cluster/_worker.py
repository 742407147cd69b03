"""What runs on a worker."""

import atexit
import threading
from collections.abc import Callable
from typing import Any

from .. import _core
from .._arguments import Selection, supervisor
from .._polygons import Polygons

# The command and the size; for an estimate also the knots, their convention, the seed and the size of the exact counts.
# For polygons, the command and the fields of `Polygons`.
Job = tuple[Any, ...]
Run = _core.LongRun | _core.GrowthRun | _core.PolygonRun


def _start(job: Job) -> Run:
    command, crossings, *rest = job
    if command == "polygons":
        everything = Selection(None, None, False, None)
        return Polygons(*job[1:]).start(supervisor(threads=1), _core.StopRule(None, None), everything, False)
    if command != "estimate":
        return _core.LongRun(supervisor(threads=1), _core.RunKind[command], crossings)
    names, convention, seed, exact = rest
    knots, stop = Selection(names, None, False, convention).core, _core.StopRule(None, None)
    return _core.GrowthRun(supervisor(threads=1), crossings, crossings, knots, seed, stop, exact, False)


class _IdleRuns:
    """Keeps runs between parts, for they are costly to make. A thread borrows one, for it takes one call at a time.

    They are let go when no part has come for a while, since a driver that is killed cannot say that it has ended.
    """

    seconds_kept = 5.0

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs: dict[Job, list[Run]] = {}
        self._timer: threading.Timer | None = None

    def take(self, job: Job) -> Run:
        with self._lock:
            if runs := self._runs.get(job):
                return runs.pop()
        return _start(job)

    def give_back(self, job: Job, run: Run) -> None:
        with self._lock:
            self._runs.setdefault(job, []).append(run)
            if self._timer is not None:
                self._timer.cancel()
            self._timer = threading.Timer(self.seconds_kept, self.clear)
            self._timer.daemon = True
            self._timer.start()

    def clear(self) -> None:
        with self._lock:
            self._runs.clear()


_idle = _IdleRuns()
# The timer's thread would keep the runs past the end of the compiled module, which reports that as a leak.
atexit.register(_idle.clear)


def compute_part(job: Job, number: int) -> str:
    run = _idle.take(job)
    text = run.compute(number)
    _idle.give_back(job, run)
    return text


def part_task(job: Job) -> Callable[[int], str]:
    """The task that computes a part, on a worker that has this version of knotprob.

    Dask sends a nested function whole, and not by name. So the check runs where knotprob is absent, or has other
    modules; until it has passed, the task must use nothing of the package.
    """
    ours = _core.version

    def knotprob_part(number: int) -> str:
        import distributed

        try:
            import knotprob

            theirs = f"knotprob {knotprob.__version__}"
        except (ImportError, AttributeError) as error:
            theirs = f"no knotprob ({error})"
        if theirs != f"knotprob {ours}":
            address = distributed.get_worker().address
            raise RuntimeError(f"the worker {address} is refused: it has {theirs}, and the driver has knotprob {ours}")

        from knotprob.cluster import _worker

        return _worker.compute_part(job, number)

    return knotprob_part
