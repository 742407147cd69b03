"""`unknots`: the cost of each added crossing, two threads, shards, and the build that KNOTPROB_BASELINE names."""

import statistics
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, median_run, taking_turns

SHARDS = 16
BASELINE_CROSSINGS = 15


def unknots(crossings: int, threads: int = 1, program: str | Path = KNOTPROB) -> Callable[..., Measurement]:
    return partial(measure, program, "unknots", crossings, "--threads", threads)


def shard_seconds(crossings: int, repeats: int) -> list[float]:
    """The least CPU time of each shard, since the machine's noise only adds."""
    rounds = []
    for _ in range(repeats):
        with tempfile.TemporaryDirectory() as work:
            runs = [unknots(crossings)("--work", work, "--shard", f"{index}/{SHARDS}") for index in range(SHARDS)]
            rounds.append([run.cpu_seconds for run in runs])
    return [min(times) for times in zip(*rounds, strict=True)]


def speed_ups(crossings: int) -> tuple[float, float]:
    """Over one thread: that of two threads, and that of two separate processes, which is all the machine allows."""
    one, two = unknots(crossings)(), unknots(crossings, 2)()
    with ThreadPoolExecutor() as pool:
        pair = statistics.mean(run.wall_seconds for run in pool.map(lambda _: unknots(crossings)(), range(2)))
    return one.wall_seconds / two.wall_seconds, 2 * one.wall_seconds / pair


def run(settings: Settings) -> None:
    last = settings.crossings or 16
    print(f"unknots: median of {settings.repeats} runs")
    before = None
    for crossings in range(min(14, last), last + 1):
        one = median_run(settings.repeats, KNOTPROB, "unknots", crossings, "--threads", 1)
        growth = f", {one.cpu_seconds / before:.1f} times the last" if before else ""
        print(f"  {crossings} crossings  {one.cpu_seconds:.2f} s CPU, {one.peak_megabytes:.0f} MB{growth}")
        before = one.cpu_seconds
    shards = shard_seconds(last, settings.repeats)
    print(
        f"  {SHARDS} shards     {sum(shards) / one.cpu_seconds:.2f} times one run;"
        f" the slowest takes {max(shards) / statistics.mean(shards):.2f} times the mean"
    )
    trials = [speed_ups(min(last, 16)) for _ in range(settings.repeats)]
    threads, processes = map(statistics.median, zip(*trials, strict=True))
    print(f"  two threads   {threads:.2f} times as fast as one; two separate processes, {processes:.2f} times")
    if baseline := baseline_program():
        size = min(last, BASELINE_CROSSINGS)
        turns = taking_turns(settings.repeats, unknots(size), unknots(size, program=baseline))
        print(f"  the baseline  {turns.theirs.cpu_seconds:.1f} s CPU at {size} crossings, {turns} times ours")
