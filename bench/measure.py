"""What the benchmarks share: their settings, the programs, and the cost of a child process."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(__file__).resolve().parent.parent / "build" / "bench"
KNOTPROB = BUILD / "knotprob"


@dataclass(frozen=True)
class Settings:
    """None leaves the choice to each benchmark."""

    crossings: int | None
    samples: int | None
    repeats: int


@dataclass(frozen=True)
class Measurement:
    output: str
    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float
    errors: str


@dataclass(frozen=True)
class Comparison:
    """The pair of runs with the median ratio of their time to ours, and the range of the ratios."""

    ours: Measurement
    theirs: Measurement
    ratio: float
    least: float
    most: float

    def __str__(self) -> str:
        return f"{self.ratio:.2f} ({self.least:.2f} to {self.most:.2f})"


def peer_program(folder: str) -> Path:
    """The program built from the C++ files in this folder of bench/."""
    return BUILD / "bench" / f"bench_{folder}"


def measure(*command: str | int | Path, keep_output: bool = True, status: int | tuple[int, ...] = 0) -> Measurement:
    """Runs a command, with an empty cache directory, that must end with such a status. CPU time is over all threads."""
    with tempfile.TemporaryDirectory() as directory:
        memory, output = Path(directory, "memory"), Path(directory, "output") if keep_output else Path(os.devnull)
        log = Path(directory, "errors")
        # GNU time reads the peak, since a direct child's would include this interpreter's memory.
        arguments = ["time", "--quiet", "--format=%M", f"--output={memory}", *map(str, command)]
        with output.open("wb") as stream, log.open("wb") as errors:
            start = time.perf_counter()
            environment = os.environ | {"XDG_CACHE_HOME": directory}
            child = subprocess.Popen(arguments, stdout=stream, stderr=errors, env=environment)
            _, ending, usage = os.wait4(child.pid, 0)
            wall_seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(ending)
        if child.returncode not in (status if isinstance(status, tuple) else (status,)):
            raise SystemExit(f"{command[0]} failed with status {child.returncode}: {log.read_text()}")
        peak_megabytes = int(memory.read_text()) * 1024 / 1e6
        cpu_seconds = usage.ru_utime + usage.ru_stime
        return Measurement(output.read_text(), wall_seconds, cpu_seconds, peak_megabytes, log.read_text())


def baseline_program() -> str | None:
    """An earlier build's program to compare with, if KNOTPROB_BASELINE names one."""
    return os.environ.get("KNOTPROB_BASELINE") or None


def compared(pairs: Sequence[tuple[Measurement, Measurement]], clock: str = "cpu_seconds") -> Comparison:
    """Each pair is our run and theirs."""
    ratios = [getattr(theirs, clock) / getattr(ours, clock) for ours, theirs in pairs]
    ratio = statistics.median_low(ratios)
    return Comparison(*pairs[ratios.index(ratio)], ratio, min(ratios), max(ratios))


def taking_turns(
    repeats: int, ours: Callable[[], Measurement], theirs: Callable[[], Measurement], clock: str = "cpu_seconds"
) -> Comparison:
    """The two take turns, so that a slow spell of the machine falls on both."""
    return compared([(ours(), theirs()) for _ in range(repeats)], clock)


def median_run(repeats: int, *command: str | int | Path, keep_output: bool = True, status: int = 0) -> Measurement:
    """Of several runs, the one with the median CPU time."""
    runs = [measure(*command, keep_output=keep_output, status=status) for _ in range(repeats)]
    return sorted(runs, key=lambda run: run.cpu_seconds)[repeats // 2]
