"""Independent diagrams from the Markov chain on one thread, beside the exact method."""

import csv
import statistics
from functools import partial

from measure import KNOTPROB, Settings, baseline_program, measure, peer_program, taking_turns


def correlation_time(series: list[float]) -> float:
    """1 + 2 times the sum of the autocorrelations, until one is not positive."""
    time = 1.0
    for lag in range(1, len(series) // 10):
        correlation = statistics.correlation(series[:-lag], series[lag:])
        if correlation <= 0:
            break
        time += 2 * correlation
    return time


def print_rate(crossings: int, samples: int, *knot: str) -> None:
    seconds, *rows = measure(peer_program("sample_series"), crossings, samples, *knot).output.splitlines()
    table = list(csv.DictReader(rows))
    series = {name: [float(row[name]) for row in table] for name in table[0]}
    time, slowest = max((correlation_time(values), name) for name, values in series.items() if len(set(values)) > 1)
    rate = samples / float(seconds)
    print(
        f"  {crossings:5} crossings, {knot[0] if knot else 'all knots':9}{rate:9,.1f} a second, and {rate / time:,.1f} "
        f"independent ones, by {slowest} ({time:.2f})"
    )


def run(settings: Settings) -> None:
    crossings, samples = settings.crossings or 1000, settings.samples or 4096
    print("markov: diagrams from the chain on one thread, judged by the slowest statistic")
    print_rate(100, 8 * samples)
    print_rate(crossings, samples)
    print_rate(300, samples, "3_1")
    draw = ("--seed", 1, "--threads", 1)
    largest = measure(KNOTPROB, "sample", 5000, "--samples", 64, *draw, keep_output=False)
    print(f"  5,000 crossings: {64 / largest.cpu_seconds:.1f} a second, in {largest.peak_megabytes:.0f} MB")

    baseline = baseline_program()
    exact = (baseline, "sample") if baseline else (KNOTPROB, "sample", "--method", "exact")
    for size, count in ((100, 2048), (150, 256)):
        chain = partial(measure, KNOTPROB, "sample", size, "--samples", count, *draw, keep_output=False)
        other = partial(measure, *exact, size, "--samples", count, *draw, keep_output=False)
        turns = taking_turns(settings.repeats, chain, other)
        print(
            f"  {count} of {size} crossings: {'the baseline' if baseline else 'the exact method'} takes {turns} times"
        )
