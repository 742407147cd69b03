"""The bracket transform on one thread, against Regina's intelligentSimplify and jones on the same flype classes."""

import json
import statistics

from measure import Settings, measure, peer_program


def run(settings: Settings) -> None:
    crossings = settings.crossings or 18
    samples = settings.samples or 5000
    outputs = [measure(peer_program("transform"), crossings, samples).output for _ in range(settings.repeats)]
    runs = [{row["name"]: row for row in map(json.loads, output.splitlines())} for output in outputs]

    def median(name: str, field: str = "rate") -> float:
        return float(statistics.median(rows[name][field] for rows in runs))

    def ratio(name: str, other: str, field: str = "rate", other_field: str = "rate") -> float:
        return float(statistics.median(rows[name][field] / rows[other][other_field] for rows in runs))

    classes, peak, *kernels, regina = runs[0]
    print(f"transform: {samples:,} flype classes of {crossings} crossings, median of {settings.repeats} runs")
    print(f"  {regina:8}{median(regina):16,.0f} diagrams a second, {median(regina, 'trivial'):.2%} trivial")
    for name in kernels:
        print(
            f"  {name:8}{median(name):16,.0f} diagrams a second, {median(name, 'trivial'):.2%} trivial;"
            f" {ratio(name, regina):,.0f} times Regina, {ratio(name, kernels[-1]):.1f} times scalar"
        )
    best, additions = kernels[0], "additions_rate"
    print(
        f"  {median(best, additions):.3g} additions a second: {ratio(best, peak, additions):.0%} of the peak rate of"
        f" multiplications, and {ratio(best, peak, additions, additions):.0%} of that of additions"
    )
    print(f"  making the classes takes {ratio(best, classes):.1%} as long as the transform")
