"""Hands out the parts that a work directory lacks, and saves them as they come back."""

import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from typing import TYPE_CHECKING, Any

from .. import _core
from .._arguments import Path, Progress, Selection, size, supervisor
from .._growth import Growth
from .._polygons import Polygons
from .._warnings import warn
from ._versions import VersionCheck
from ._worker import Job, Run, part_task

if TYPE_CHECKING:
    from distributed import Client

_SECONDS_BETWEEN_LOOKS = 0.2
_LOST_SCHEDULER = "the scheduler was lost, or cancelled the run"


class Driver:
    """Making one checks the size and the directory, and needs no cluster."""

    def __init__(self, job: Job, run: Run, work: Path, progress: Progress | None) -> None:
        self._job = job
        self._run = run
        self._work = work
        self._progress = progress or (lambda _stage, _done, _total: None)
        self.missing = run.missing()

    @staticmethod
    def of_count(command: str, crossings: int, work: Path, progress: Progress | None) -> "Driver":
        run = _core.LongRun(_supervisor_of(work, progress, 1), _core.RunKind[command], size(crossings))
        return Driver((command, size(crossings)), run, work, progress)

    @staticmethod
    def of_growth(
        growth: Growth, work: Path, progress: Progress | None, fits: bool = False
    ) -> tuple["Driver", _core.GrowthRun]:
        """With the run, which has the result once the driver is done."""
        knots = growth.selection.names, growth.selection.given_convention
        run = growth.start(_supervisor_of(work, progress, 0), fits)
        return Driver(("estimate", growth.last, *knots, growth.seed, growth.exact), run, work, progress), run

    @staticmethod
    def of_polygons(
        polygons: Polygons,
        stop: _core.StopRule,
        selection: Selection,
        summands: bool,
        work: Path,
        progress: Progress | None,
    ) -> tuple["Driver", _core.PolygonRun]:
        """The same for polygons."""
        run = polygons.start(_supervisor_of(work, progress, 0), stop, selection, summands)
        return Driver(("polygons", *polygons), run, work, progress), run

    def complete(self, client: "Client") -> None:
        if not self.missing:
            return
        versions = VersionCheck(client)
        if isinstance(self._run, _core.LongRun):
            self._run.announce(self.missing)
            self._compute(client, versions, self._run.longest_first(self.missing))
            return
        while self.missing:
            self._compute(client, versions, [self.missing])
            self.missing = self._run.missing()

    def _compute(self, client: "Client", versions: VersionCheck, batches: list[list[int]]) -> None:
        self._look_at_workers(client, versions)
        task = part_task(self._job)
        futures: list[Any] = []
        try:
            for place, numbers in enumerate(batches):
                futures += client.map(task, numbers, pure=False, priority=-place)
            for text in self._texts(client, versions, futures):
                self._run.store(text)
        finally:
            for future in futures:
                future.release()

    def _is_out_of_time(self) -> bool:
        return not isinstance(self._run, _core.LongRun) and self._run.is_out_of_time()

    def _texts(self, client: "Client", versions: VersionCheck, futures: list[Any]) -> Iterator[str]:
        from distributed import as_completed

        arrivals = as_completed(futures, loop=client.loop, with_results=True, raise_errors=False)
        done, waiting, next_look = 0, False, 0.0
        while done < len(futures) and not self._is_out_of_time():
            failures = []
            for future, result in arrivals.next_batch(block=False):
                if isinstance(result, str):
                    yield result
                    # Dask would compute a result that is still held again, if its worker were lost.
                    future.release()
                    done += 1
                else:
                    failures.append(result[1] if isinstance(result, tuple) else result)
            if failures:
                # A worker that has just joined with other software is the likelier cause.
                self._look_at_workers(client, versions)
                raise self._error(_cause(failures[0])) from failures[0]
            if done < len(futures) and time.monotonic() >= next_look:
                was_waiting, waiting = waiting, not self._look_at_workers(client, versions)
                next_look = time.monotonic() + _SECONDS_BETWEEN_LOOKS
                if waiting and not was_waiting:
                    warn("the scheduler has no workers; waiting for one to join")
            if done < len(futures) and not arrivals.has_ready():
                time.sleep(_SECONDS_BETWEEN_LOOKS)
            self._progress("waiting for workers" if waiting else "computing parts", done, len(futures))

    def _look_at_workers(self, client: "Client", versions: VersionCheck) -> bool:
        """Whether there are any. Raises if one is refused."""
        if client.status != "running":
            raise self._error(_LOST_SCHEDULER)
        try:
            workers = client.nthreads()
            refusal = versions.refusal(workers)
        except (OSError, RuntimeError, CancelledError) as error:
            raise self._error(_LOST_SCHEDULER) from error
        if refusal is not None:
            raise self._error(refusal)
        return bool(workers)

    def _error(self, cause: str) -> _core.Error:
        return _core.Error(f"{cause}; the finished parts are kept in '{self._work}'")


def _supervisor_of(work: Path, progress: Progress | None, threads: int) -> _core.Supervisor:
    if work is None:
        raise _core.Error("work needs the name of a directory")
    return supervisor(threads, progress, work)


def _cause(failure: BaseException) -> str:
    from distributed import KilledWorker

    if isinstance(failure, KilledWorker):
        return (
            f"the workers of one part keep dying, perhaps for lack of memory: {failure.allowed_failures + 1} so far, "
            f"the last at {failure.last_worker.address}"
        )
    if isinstance(failure, CancelledError):
        return _LOST_SCHEDULER
    if isinstance(failure, MemoryError):
        return "a worker ran out of memory"
    return str(failure) or repr(failure)
