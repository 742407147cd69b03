"""The census with its default options, and with `--work`, against the build that KNOTPROB_BASELINE names."""

import tempfile

from measure import KNOTPROB, Settings, baseline_program, measure, taking_turns


def run(settings: Settings) -> None:
    crossings = settings.crossings or 14
    baseline = baseline_program()
    if not baseline:
        print("census_baseline: skipped, since KNOTPROB_BASELINE names no program")
        return
    print(f"census_baseline: census {crossings} on all threads, median of {settings.repeats} pairs of runs")
    turns = taking_turns(
        settings.repeats,
        lambda: measure(KNOTPROB, "census", crossings),
        lambda: measure(baseline, "census", crossings),
    )
    with tempfile.TemporaryDirectory() as directory:
        saving = measure(KNOTPROB, "census", crossings, "--work", directory)
    for label, each in [("the baseline", turns.theirs), ("ours", turns.ours), ("ours with --work, once", saving)]:
        if each.output != turns.theirs.output:
            raise SystemExit(f"{label}: the output differs from the baseline's")
        print(f"  {label}: {each.cpu_seconds:.1f} s CPU, {each.wall_seconds:.1f} s wall, {each.peak_megabytes:.0f} MB")
    print(f"  the outputs are equal, and the baseline takes {turns} times our CPU time")
