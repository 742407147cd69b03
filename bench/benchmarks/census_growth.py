"""The census on one thread and on two, and against `census 13` of the build that KNOTPROB_BASELINE names, if any."""

from functools import partial
from pathlib import Path

from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, taking_turns

BASELINE_CROSSINGS = 13


def census(program: str | Path, crossings: int, threads: int) -> Measurement:
    return measure(program, "census", crossings, "--format", "csv", "--threads", threads, keep_output=False)


def run(settings: Settings) -> None:
    print(f"census_growth: the whole census as CSV, median of {settings.repeats} runs")
    for crossings in [settings.crossings] if settings.crossings else [13, 14]:
        alone, paired = (partial(census, KNOTPROB, crossings, threads) for threads in (1, 2))
        turns = taking_turns(settings.repeats, paired, alone, "wall_seconds")
        one, two = turns.theirs, turns.ours
        print(
            f"  {crossings} crossings: {one.cpu_seconds:.2f} s CPU and {one.peak_megabytes:.0f} MB on one thread,"
            f" {two.wall_seconds:.2f} s wall and {two.peak_megabytes:.0f} MB on two, which are {turns} times as fast"
        )
        if baseline := baseline_program():
            turns = taking_turns(settings.repeats, alone, partial(census, baseline, BASELINE_CROSSINGS, 1))
            print(
                f"    the baseline's census {BASELINE_CROSSINGS} takes {turns.theirs.cpu_seconds:.2f} s CPU:"
                f" {turns} times ours, which is {1 / turns.ratio:.2f} times it"
            )
