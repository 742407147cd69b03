"""`identify` on random polygons, on one thread: against a baseline and against Topoly, and its growth."""

import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

import families
from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, peer_program, taking_turns

POLYGONS = 5
# It is charged only for naming, and not for its start or for reading.
TOPOLY = """
import sys, time, numpy, topoly
rings = numpy.loadtxt(sys.argv[1]).reshape(-1, int(sys.argv[2]), 3).tolist()
start = time.process_time()
options = {"closure": topoly.Closure.CLOSED, "max_cross": int(sys.argv[3]), "run_parallel": False}
names = [topoly.alexander(ring, **options) for ring in rings]
print(time.process_time() - start, *(str(name).replace(" ", "") for name in names))
"""


def write_polygons(path: Path, edges: int, seeds: range) -> Path:
    with path.open("w") as file:
        for seed in seeds:
            families.numpy.savetxt(file, families.equilateral(edges, seed), fmt="%.9f")
            file.write("\n")
    return path


def identify(program: str | Path, file: Path) -> Measurement:
    return measure(program, "identify", file, "--threads", 1)


def topoly(file: Path, edges: int, max_cross: int) -> Measurement:
    whole = measure(sys.executable, "-c", TOPOLY, file, edges, max_cross)
    seconds, names = whole.output.split(maxsplit=1)
    return replace(whole, output=names, cpu_seconds=float(seconds))


def crossings_left(program: str | Path, file: Path) -> list[int]:
    codes = measure(program, "convert", "--simplify", file, "--threads", 1).output.split()
    return [code.count("[") - 1 for code in codes]


def from_codes(edges: int, repeats: int, folder: Path) -> None:
    """The codes are those of the whole polygons, with no corner taken out."""
    files = [write_polygons(folder / f"{seed}.xyz", edges, range(seed, seed + 1)) for seed in range(POLYGONS)]
    for file in files:
        file.with_suffix(".pd").write_text(measure(peer_program("polygon_code"), file).output)
    codes, curves = folder / "all.pd", folder / "all.xyz"
    for whole in codes, curves:
        whole.write_text("".join(file.with_suffix(whole.suffix).read_text() for file in files))
    turns = taking_turns(repeats, partial(identify, KNOTPROB, codes), partial(identify, KNOTPROB, curves))
    print(
        f"  {edges:,} edges, mean of {POLYGONS}: {codes.read_text().count('],[') // POLYGONS + 1:,} crossings;"
        f" {turns.ours.cpu_seconds / POLYGONS:.3f} s from the code, {turns.theirs.cpu_seconds / POLYGONS:.3f} s from"
        f" coordinates; simplified to {crossings_left(KNOTPROB, codes)}"
    )
    if baseline := baseline_program():
        print(f"    the baseline simplifies to {crossings_left(baseline, codes)}")
        for name, file in [("codes", codes), ("coordinates", curves)]:
            turns = taking_turns(repeats, partial(identify, KNOTPROB, file), partial(identify, baseline, codes))
            print(f"    on the codes it takes {turns} times our time on the {name}")
        singles = [[partial(identify, one, file.with_suffix(".pd")) for one in (KNOTPROB, baseline)] for file in files]
        ratios = [f"{taking_turns(repeats, ours, theirs).ratio:.1f}" for ours, theirs in singles]
        print(f"    with a process for each code, {', '.join(ratios)} times")


def growth(repeats: int, folder: Path) -> None:
    """Ten polygons stand for the smaller size, so that the program's start does not count."""
    small = write_polygons(folder / "small.xyz", 100_000, range(10))
    for seed in range(2):
        large = write_polygons(folder / "large.xyz", 1_000_000, range(seed, seed + 1))
        turns = taking_turns(repeats, partial(identify, KNOTPROB, small), partial(identify, KNOTPROB, large))
        print(
            f"  1,000,000 edges: {turns.theirs.cpu_seconds:.2f} s and {turns.theirs.peak_megabytes:.0f} MB,"
            f" {10 * turns.ratio:.1f} ({10 * turns.least:.1f} to {10 * turns.most:.1f}) times 100,000"
        )


def against_topoly(max_cross: int, edges: int, samples: int, repeats: int, folder: Path) -> None:
    file = write_polygons(folder / "ensemble.xyz", edges, range(samples))
    turns = taking_turns(repeats, partial(identify, KNOTPROB, file), partial(topoly, file, edges, max_cross))
    ours, theirs = turns.ours.output.split(), turns.theirs.output.split()
    print(
        f"  {samples} polygons of {edges:,} edges, a second: knotprob {samples / turns.ours.cpu_seconds:.0f}, Topoly"
        f" with max_cross={max_cross} {samples / turns.theirs.cpu_seconds:.1f}; ratio {turns};"
        f" named {sum('?' not in name for name in ours)} and {sum('_' in name for name in theirs)};"
        f" unknots {ours.count('0_1')} and {theirs.count('0_1')}"
    )


def run(settings: Settings) -> None:
    print(f"curves: one thread, CPU time, median of {settings.repeats} runs")
    with tempfile.TemporaryDirectory() as directory:
        for edges in (10_000, 30_000, 100_000):
            from_codes(edges, settings.repeats, Path(directory))
        growth(settings.repeats, Path(directory))
        # Topoly gives up on a projection with more crossings, and 15 is its default.
        for max_cross in (15, 60):
            against_topoly(max_cross, 1000, settings.samples or 100, settings.repeats, Path(directory))
