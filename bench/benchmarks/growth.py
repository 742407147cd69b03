"""How narrow the interval of the unknot's probability becomes in a set time, on one thread."""

import csv

from measure import KNOTPROB, Settings, measure

SECONDS = {100: 60, 300: 180, 1000: 1200}


def run(settings: Settings) -> None:
    print("growth: the unknot's probability on one thread, with its 95% interval")
    for crossings in [settings.crossings] if settings.crossings else SECONDS:
        stop = ("--time", SECONDS.get(crossings, 60))
        found = measure(
            KNOTPROB, "estimate", crossings, "--knot", "0_1", *stop, "--seed", 1, "--threads", 1, "--format", "csv"
        )
        (row,) = csv.DictReader(found.output.splitlines())
        probability, high = float(row["probability"]), float(row["high"])
        print(
            f"  {crossings:5} crossings: {probability:.3g}, within {high / probability - 1:.1%}, "
            f"in {found.wall_seconds:.0f} s and {found.peak_megabytes:.0f} MB"
        )
