"""How `identify` grows on curves whose edges crowd together, and how soon it refuses one, on one thread."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import families
from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, taking_turns

REFUSED = 1


def tilted_coil(seed: int, points: int) -> Any:
    return families.tilted(families.coil(points), seed)


# Each with a small size and a large one.
FAMILIES: dict[str, tuple[Callable[[int], Any], int, int]] = {
    "a tight coil": (families.coil, 10_000, 400_000),
    **{f"the coil, in tilt {seed}": (partial(tilted_coil, seed), 10_000, 400_000) for seed in (1, 2, 3)},
    "a walk that fills a cubic lattice": (partial(families.lattice_globule, seed=0), 32, 64),
    "a globule of one point to a unit of volume": (lambda n: families.globule(n, 0.62 * n ** (1 / 3), 0), 10**4, 10**5),
    "a cloud in a cube": (partial(families.cloud, seed=0), 1000, 2000),
}


def saved(points: Any, path: Path) -> Path:
    families.numpy.savetxt(path, points, fmt="%.9f")
    return path


def run_on(program: str | Path, command: str, file: Path, status: int = 0) -> Measurement:
    return measure(program, command, file, "--closed", "--as-listed", "--threads", 1, status=status)


def described(file: Path, seconds: float) -> str:
    crossings = run_on(KNOTPROB, "convert", file).output.count("[") - 1
    return f"{file.read_text().count(chr(10)):,} points and {crossings:,} crossings in {seconds:.3f} s"


def run(settings: Settings) -> None:
    print(f"crowded: one thread, CPU time, median of {settings.repeats} runs")
    with tempfile.TemporaryDirectory() as directory:
        for name, (make, *sizes) in FAMILIES.items():
            small, large = (saved(make(size), Path(directory, f"{size}.xyz")) for size in sizes)
            ours = partial(run_on, KNOTPROB, "identify", large)
            turns = taking_turns(settings.repeats, partial(run_on, KNOTPROB, "identify", small), ours)
            print(
                f"  {name}: {described(small, turns.ours.cpu_seconds)}; {described(large, turns.theirs.cpu_seconds)};"
                f" ratio {turns}",
                flush=True,
            )
            if baseline := baseline_program():
                turns = taking_turns(1, ours, partial(run_on, baseline, "identify", large))
                print(f"    on the larger, the baseline takes {turns.ratio:.1f} times as long")
        for points in (9_500, 30_000, 2_000_000):
            file = saved(families.cloud(points, 0), Path(directory, "cloud.xyz"))
            refusal = run_on(KNOTPROB, "identify", file, REFUSED)
            print(f"  a cloud of {points:,} points is refused in {refusal.cpu_seconds:.2f} s")
