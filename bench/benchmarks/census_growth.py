"""The census on one thread and on two, and against `census 13` of the build that KNOTPROB_BASELINE names, if any."""

from pathlib import Path

from measure import KNOTPROB, Measurement, Settings, baseline_program, compared, measure

BASELINE_CROSSINGS = 13


def census(program: str | Path, crossings: int, threads: int) -> Measurement:
    return measure(program, "census", crossings, "--format", "csv", "--threads", threads, keep_output=False)


def run(settings: Settings) -> None:
    print(f"census_growth: the whole census as CSV, median of {settings.repeats} runs")
    baseline = baseline_program()
    for crossings in [settings.crossings] if settings.crossings else [13, 14]:
        by_threads, by_program = [], []
        for _ in range(settings.repeats):
            paired, alone = (census(KNOTPROB, crossings, threads) for threads in (2, 1))
            by_threads.append((paired, alone))
            if baseline:
                by_program.append((alone, census(baseline, BASELINE_CROSSINGS, 1)))
        turns = compared(by_threads, "wall_seconds")
        one, two = turns.theirs, turns.ours
        print(
            f"  {crossings} crossings: {one.cpu_seconds:.2f} s CPU and {one.peak_megabytes:.0f} MB on one thread,"
            f" {two.wall_seconds:.2f} s wall and {two.peak_megabytes:.0f} MB on two, which are {turns} times as fast"
        )
        if baseline:
            turns = compared(by_program)
            print(
                f"    the baseline's census {BASELINE_CROSSINGS} takes {turns.theirs.cpu_seconds:.2f} s CPU:"
                f" {turns} times ours, which is {1 / turns.ratio:.2f} times it"
            )
