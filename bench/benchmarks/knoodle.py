"""Projecting and simplifying, on one thread, against Knoodle's library and its command.

KNOODLE names a folder with the programs `knoodlesimplify` and `knoodle_times`. See docs/testing.md.
"""

import io
import os
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import families
from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, peer_program, taking_turns

# Knoodle's command is stopped after this long, which gives a lower bound of the ratio.
PATIENCE = 120
TIMED_OUT = 124


def rows(points: Any) -> str:
    text = io.StringIO()
    families.numpy.savetxt(text, points, fmt="%.9f", delimiter="\t")
    return text.getvalue()


def curves(polygons: Iterable[Any]) -> str:
    return "".join("k\n" + rows(polygon) for polygon in polygons)


def diagrams(crossings: int, count: int) -> str:
    return measure(KNOTPROB, "sample", crossings, "--samples", count, "--seed", 1, "--to", "table").output


def gaussians(edges: int, count: int) -> str:
    return curves(families.gaussian(edges, seed) for seed in range(count))


def confined(edges: int, count: int, radius: int) -> str:
    xyz = measure(KNOTPROB, "sample", edges, "--model", "confined", "--radius", radius, "--samples", count, "--seed", 1)
    points = [line.split()[1:] for line in xyz.output.splitlines() if line.startswith("C ")]
    return curves(families.numpy.array(points, dtype=float).reshape(count, edges, 3))


def views(edges: int, count: int) -> str:
    with tempfile.NamedTemporaryFile("w") as polygon, tempfile.NamedTemporaryFile("w") as codes:
        for seed in range(count):
            Path(polygon.name).write_text(rows(families.gaussian(edges, seed)))
            print(measure(peer_program("polygon_code"), polygon.name).output, end="", file=codes, flush=True)
        return measure(KNOTPROB, "convert", codes.name, "--to", "table").output


FAMILIES: dict[str, Callable[[], str]] = {
    "100,000 diagrams of 10 crossings": partial(diagrams, 10, 100_000),
    "10,000 of 50": partial(diagrams, 50, 10_000),
    "200 of 1,000, views of polygons": partial(views, 1000, 200),
    "200 Gaussian polygons of 1,000 edges": partial(gaussians, 1000, 200),
    "20 of 10,000": partial(gaussians, 10_000, 20),
    "3 of 100,000": partial(gaussians, 100_000, 3),
    "one of a million": partial(gaussians, 1_000_000, 1),
    "10 confined polygons of 1,000 edges": partial(confined, 1000, 10, 5),
    "2,000 points in a cube": lambda: curves([families.cloud(2000, 0)]),
    "a tight coil of 100,000 points": lambda: curves([families.coil(100_000)]),
    "100 linked rings of 100 edges": lambda: "k\n" + "\n".join(map(rows, families.rings(100, 100, 30))),
}


def library(program: Path, file: Path) -> Measurement:
    """The program's own time, without reading, and the crossings left as its output."""
    whole = measure(program, file)
    seconds, crossings = whole.output.split()
    return replace(whole, output=crossings, cpu_seconds=float(seconds))


def with_crossings(run: Measurement) -> Measurement:
    """Both commands write a row of numbers for each crossing."""
    return replace(run, output=str(sum(len(line.split()) >= 4 for line in run.output.splitlines())))


def command_files(text: str, folder: Path) -> tuple[list[str | Path], Path]:
    """Our arguments and Knoodle's file. The two mark curves and components in different ways."""
    is_link = "\n\n" in text
    ours, theirs = folder / "ours.txt", folder / ("theirs.kndlxyz" if is_link else "theirs.tsv")
    theirs.write_text(text.removeprefix("k\n") if is_link else text)
    ours.write_text(text.replace("k\n", "\n") if len(text.split("\n", 2)[1].split()) == 3 else text)
    return [ours, "--together"] if is_link else [ours], theirs


def our_command(program: str | Path, arguments: list[str | Path]) -> Measurement:
    return with_crossings(measure(program, "convert", "--simplify", *arguments, "--to", "table", "--threads", 1))


def their_command(program: Path, file: Path) -> Measurement:
    result = file.with_name("result.tsv")
    result.write_text("")
    run = measure("timeout", PATIENCE, program, "--quiet", f"--output={result}", file, status=(0, TIMED_OUT))
    return (
        with_crossings(replace(run, output=result.read_text()))
        if run.wall_seconds < PATIENCE
        else replace(run, output="stopped")
    )


def show(what: str, repeats: int, ours: Callable[[], Measurement], theirs: Callable[[], Measurement]) -> None:
    turns = taking_turns(repeats, ours, theirs)
    print(
        f"    {what}: {turns.ours.cpu_seconds:.3f} s ({turns.ours.output}) and {turns.theirs.cpu_seconds:.3f} s"
        f" ({turns.theirs.output}); ratio {turns}",
        flush=True,
    )


def run(settings: Settings) -> None:
    if not os.environ.get("KNOODLE"):
        print("knoodle: skipped, since KNOODLE names no folder")
        return
    peers = Path(os.environ["KNOODLE"])
    print(f"knoodle: CPU time, ours first, with the crossings left; median of {settings.repeats} runs, or one command")
    with tempfile.TemporaryDirectory() as directory:
        for name, make in FAMILIES.items():
            print(f"  {name}")
            text, file = make(), Path(directory, "family.txt")
            file.write_text(text)
            timers = [partial(library, one, file) for one in (peer_program("simplify_times"), peers / "knoodle_times")]
            show("libraries", settings.repeats, *timers)
            arguments, their_file = command_files(text, Path(directory))
            ours = partial(our_command, KNOTPROB, arguments)
            show("commands", 1, ours, partial(their_command, peers / "knoodlesimplify", their_file))
            # Older builds have no `--together`.
            if (baseline := baseline_program()) and len(arguments) == 1:
                show("the baseline's command", 1, ours, partial(our_command, baseline, arguments))
