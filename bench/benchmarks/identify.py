"""`identify` on one thread, against Regina's parse, simplifyToLocalMinimum and homfly; its start; and its growth."""

import importlib
import json
import random
import tempfile
from functools import partial
from pathlib import Path

from measure import KNOTPROB, Settings, baseline_program, measure, median_run, peer_program, taking_turns

TREFOIL = "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]"


def disguised(code: str) -> str:
    """After Spherogram's random Reidemeister moves."""
    link = importlib.import_module("spherogram").Link(json.loads(code))
    link.backtrack(100)
    return str(link.PD_code())


def against_regina(crossings: int, samples: int, repeats: int, file: Path) -> None:
    file.write_text(measure(KNOTPROB, "sample", crossings, "--samples", samples, "--seed", 1).output)
    identify = partial(measure, KNOTPROB, "identify", file, "--threads", 1)
    turns = taking_turns(repeats, identify, partial(measure, peer_program("regina_identify"), file))
    ours, peer = turns.ours, turns.theirs
    names = ours.output.split()
    print(
        f"  {samples:,} diagrams of {crossings} crossings: knotprob {ours.cpu_seconds:.2f} s CPU and"
        f" {ours.peak_megabytes:.0f} MB, Regina {peer.cpu_seconds:.2f} s, ratio {turns};"
        f" {names.count('0_1'):,} unknots and {int(peer.output):,} trivial polynomials"
    )
    if baseline := baseline_program():
        turns = taking_turns(repeats, identify, partial(measure, baseline, "identify", file, "--threads", 1))
        print(f"    the baseline takes {turns} times as long")


def single_knots(repeats: int) -> None:
    """From the program's start to its end."""
    trefoil = partial(measure, KNOTPROB, "identify", TREFOIL)
    print(f"  one trefoil: {median_run(repeats, KNOTPROB, 'identify', TREFOIL).wall_seconds * 1000:.0f} ms")
    if baseline := baseline_program():
        turns = taking_turns(10 * repeats, trefoil, partial(measure, baseline, "identify", TREFOIL), "wall_seconds")
        print(f"    the baseline takes {turns} times as long")
    names = [f"16n_{number}" for number in random.Random(1).sample(range(1, 1_000_000), 200)]
    codes = measure(KNOTPROB, "convert", *names, "--to", "pd").output.split()
    times = sorted(measure(KNOTPROB, "identify", disguised(code)).wall_seconds * 1000 for code in codes)
    print(f"  one disguised knot of 16 crossings, of {len(times)}: median {times[100]:.0f} ms, most {times[-1]:.0f} ms")


def hidden_trefoil(crossings: int) -> str:
    """A braid for the trefoil, conjugated by a random word, which only a long chain of local moves takes off."""
    letters = random.Random(1).choices([1, -1, 2, -2, 3, -3], k=crossings // 2)
    word = [*letters, 1, 1, 1, 2, 3, *(-letter for letter in reversed(letters))]
    return f"BR[4,{{{','.join(map(str, word))}}}]\n"


def large_seconds(crossings: int, repeats: int, folder: Path) -> dict[str, float]:
    """The time for each task, on a file that holds the diagram 20 times so that the program's start does not count."""
    braid, pd, dt = folder / "braid", folder / "pd", folder / "dt"
    braid.write_text(hidden_trefoil(crossings) * 20)
    pd.write_text(measure(KNOTPROB, "convert", braid, "--to", "pd").output)
    dt.write_text(measure(KNOTPROB, "convert", braid, "--to", "dt").output)
    tasks: dict[str, tuple[str | Path, ...]] = {
        "pd to pd": ("convert", pd, "--to", "pd"),
        "pd to dt": ("convert", pd, "--to", "dt"),
        "dt to pd": ("convert", dt, "--from", "dt", "--to", "pd"),
        "local moves": ("identify", pd, "--effort", "0"),
    }
    return {
        name: median_run(repeats, KNOTPROB, *task, "--threads", 1, keep_output=False).cpu_seconds / 20
        for name, task in tasks.items()
    }


def run(settings: Settings) -> None:
    print(f"identify: one thread, median of {settings.repeats} runs")
    with tempfile.TemporaryDirectory() as directory:
        for crossings in [settings.crossings] if settings.crossings else [10, 50]:
            samples = settings.samples or 2_500_000 // crossings
            against_regina(crossings, samples, settings.repeats, Path(directory, "codes"))
        single_knots(settings.repeats)
        small, large = (large_seconds(crossings, settings.repeats, Path(directory)) for crossings in (10_000, 100_000))
        for name, seconds in large.items():
            print(f"  {name}: {seconds * 1000:.0f} ms at 100,000 crossings, {seconds / small[name]:.1f} times 10,000")
