"""Open chains, on one thread: a protein against Topoly, `locate` against KymoKnot, and chains of 100,000 beads."""

import csv
import importlib
import io
import json
import os
import re
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import combinations, count, islice
from pathlib import Path
from typing import Any

from measure import KNOTPROB, Measurement, Settings, measure, peer_program, taking_turns

# Topoly's whole map takes hours, so it gets every so many of the subchains, and is charged for as many times that.
SUBCHAINS_FOR_ONE = 251
# Each peer prints its CPU seconds and its answer for each chain, and is not charged for its start or for reading.
PEER = """
import json, sys, time, numpy
chains = [numpy.loadtxt(rows.splitlines()) for rows in open(sys.argv[1]).read().split("\\n\\n") if rows]
for chain in chains:
    start = time.process_time()
    found = answer(chain)
    print("answer", json.dumps([time.process_time() - start, found]), flush=True)
"""
TOPOLY = """
import topoly
def answer(chain):
    options = {"closure": topoly.Closure.RAYS, "tries": 200, "hide_trivial": False, "run_parallel": False}
    return topoly.alexander(chain.tolist(), **options)
"""
KYMOKNOT = """
import kymoknot
def answer(chain):
    search = kymoknot.KymoKnotSearch(seed=1, closure_type=kymoknot.CL_QHULLHYB, close_subchain=kymoknot.CL_QHULLHYB)
    found = search.search([chain], kymoknot.INP_LINEAR).values()
    return [[knot.knot_ids.split()[-1], knot.start + 1, knot.end + 1] for (knots,) in found for knot in knots]
"""


def walk(beads: int, stiffness: float, seed: int) -> Any:
    """Unit steps, each a random one plus so many times the step before."""
    numpy = importlib.import_module("numpy")
    steps = numpy.random.default_rng([beads, seed]).normal(size=(beads, 3))
    steps /= numpy.linalg.norm(steps, axis=1, keepdims=True)
    for bead in range(1, beads if stiffness else 0):
        steps[bead] += stiffness * steps[bead - 1]
        steps[bead] /= numpy.linalg.norm(steps[bead])
    return steps.cumsum(axis=0)


def tied(beads: int, seed: int) -> Any:
    """A trefoil of 40 beads at a random place between two taut tails."""
    numpy = importlib.import_module("numpy")
    random, t = numpy.random.default_rng(seed), numpy.linspace(0.15, 2 * numpy.pi - 0.15, 40)
    radius = 2 + numpy.cos(3 * t)
    knot = numpy.column_stack([radius * numpy.cos(2 * t), radius * numpy.sin(2 * t), -numpy.sin(3 * t)])
    before = random.integers(beads // 10, beads - beads // 10)
    tails = [
        end + (random.uniform(-0.3, 0.3, (size, 3)) + numpy.array([0.5, 0, 0.5 * side])).cumsum(axis=0)
        for end, size, side in [(knot[0], before, -1), (knot[-1], beads - 40 - before, 1)]
    ]
    return numpy.vstack([tails[0][::-1], knot, tails[1]])


def write_chains(path: Path, chains: Iterable[Any]) -> Path:
    path.write_text("".join("".join(f"{x:.6f} {y:.6f} {z:.6f}\n" for x, y, z in chain) + "\n" for chain in chains))
    return path


def rows_of(*arguments: str | Path) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(measure(KNOTPROB, *arguments, "--open", "--format", "csv").output)))


def ours(task: str, file: Path) -> Measurement:
    whole = measure(peer_program("chain_times"), task, file)
    return replace(whole, cpu_seconds=sum(map(float, whole.output.split())))


def peer(script: str, file: Path, scale: float = 1) -> Measurement:
    whole = measure(sys.executable, "-c", script + PEER, file)
    answers = [json.loads(line) for line in re.findall(r"answer (.*)", whole.output)]
    return replace(whole, output=json.dumps(answers), cpu_seconds=scale * sum(seconds for seconds, _ in answers))


def unhanded(name: str) -> str:
    return "#".join(sorted(re.sub(r"(?<=\d)[mr]+", "", name).split("#")))


def on_protein(structure: Path, repeats: int, folder: Path) -> None:
    chain = importlib.import_module("gemmi").read_structure(str(structure))[0][0]
    points = [residue["CA"][0].pos.tolist() for residue in chain.get_polymer()]
    whole = write_chains(folder / "whole.xyz", [points])
    turns = taking_turns(repeats, partial(ours, "spectrum", structure), partial(peer, TOPOLY, whole))
    print(f"  1J85: {1000 * turns.ours.cpu_seconds:.1f} ms, Topoly {turns.theirs.cpu_seconds:.2f} s; ratio {turns}")
    # It is not charged for those that are too short for a knot.
    ends = [(first, last) for first, last in combinations(range(len(points)), 2) if last - first >= 5]
    some = ends[SUBCHAINS_FOR_ONE // 2 :: SUBCHAINS_FOR_ONE]
    parts = write_chains(folder / "parts.xyz", (points[first : last + 1] for first, last in some))
    scaled = partial(peer, TOPOLY, parts, len(ends) / len(some))
    turns = taking_turns(repeats, partial(ours, "map", structure), scaled)
    print(f"  its map: {turns.ours.cpu_seconds:.2f} s, Topoly about {turns.theirs.cpu_seconds:.0f} s; ratio {turns}")


def agreement_with_topoly(samples: int, folder: Path) -> None:
    file = write_chains(folder / "short.xyz", (walk(100, 0, seed) for seed in range(samples)))
    agreed = 0
    for row, (_, shares) in zip(rows_of("identify", file), json.loads(peer(TOPOLY, file).output), strict=True):
        theirs = next((unhanded(name) for name, share in shares.items() if share > 0.5), "mixed")
        agreed += theirs == unhanded(row["knot"])
        if theirs != unhanded(row["knot"]):
            print(f"    we have {row['knot']}, with {row['commonest']} at {row['share']}; Topoly has {shares}")
    knotted = sum(row["knot"] != "0_1" for row in rows_of("identify", file))
    print(f"  {samples} walks of 100 beads, {knotted} of them no unknots: Topoly agrees on {agreed}")


def against_kymoknot(kind: str, chains: Iterable[Any], samples: int, repeats: int, folder: Path) -> None:
    file = folder / "chains.xyz"

    def is_knotted(chain: Any) -> bool:
        return rows_of("identify", write_chains(file, [chain]), "--closure", "minimal")[0]["knot"] != "0_1"

    write_chains(file, list(islice(filter(is_knotted, chains), samples)))
    turns = taking_turns(repeats, partial(ours, "minimal", file), partial(peer, KYMOKNOT, file))
    answers = json.loads(turns.theirs.output)
    ratios = [theirs / float(own) for own, (theirs, _) in zip(turns.ours.output.split(), answers, strict=True)]
    print(
        f"  {samples} {kind}: {turns.ours.cpu_seconds / samples:.3f} s each, KymoKnot"
        f" {turns.theirs.cpu_seconds / samples:.2f} s; ratio {turns}, and {min(ratios):.1f} on the worst chain"
    )
    cores: dict[str, list[dict[str, str]]] = {}
    for row in rows_of("locate", file, "--closure", "minimal"):
        cores.setdefault(row["label"], []).append(row)
    primes = names = places = 0
    for (core, *others), (_, found) in zip(cores.values(), answers, strict=True):
        if others or re.search("[#?]", core["knot"]):
            continue
        primes += 1
        names += any(unhanded(core["knot"]) in re.findall(r"\d+_\d+", name) for name, _, _ in found)
        # It first takes out up to 20 beads in a row.
        is_near = any(max(abs(int(core["first"]) - a), abs(int(core["last"]) - b)) <= 20 for _, a, b in found)
        places += is_near
        if not is_near:
            print(f"    we have {core['knot']} from {core['first']} to {core['last']}; KymoKnot has {found}")
    print(f"    of {primes} prime knots, {names} have one name, and {places} both ends within 20 beads")


def long_chains(folder: Path) -> None:
    kinds = {"tied": tied(100_000, 0), "stiff": walk(100_000, 3, 0), "freely jointed": walk(100_000, 0, 0)}
    for kind, chain in kinds.items():
        file = write_chains(folder / "long.xyz", [chain])
        for closure in "spread", "minimal":
            run = measure(KNOTPROB, "locate", file, "--open", "--closure", closure, "--threads", 1, "--format", "json")
            searches = [row["search"] or "no core" for row in json.loads(run.output)["rows"]]
            print(
                f"  100,000 beads, {kind}, {closure}: {run.cpu_seconds:.1f} s and {run.peak_megabytes:.0f} MB;"
                f" {', '.join(f'{searches.count(search)} {search}' for search in sorted(set(searches)))}"
            )


def run(settings: Settings) -> None:
    print(f"chains: one thread, CPU time, median of {settings.repeats} runs")
    samples = settings.samples or 20
    with tempfile.TemporaryDirectory() as directory:
        folder = Path(directory)
        if reference := os.environ.get("KNOTPROB_REFERENCE"):
            on_protein(Path(reference, "proteins", "1j85.cif.gz"), settings.repeats, folder)
        else:
            print("  1J85 is skipped: KNOTPROB_REFERENCE must name a folder with proteins/1j85.cif.gz")
        agreement_with_topoly(5 * samples, folder)
        for kind, chains, share in [
            ("tied chains", (tied(1000, seed) for seed in count()), samples),
            ("stiff walks", (walk(1000, 1, seed) for seed in count()), samples),
            ("freely jointed walks", (walk(1000, 0, seed) for seed in count()), (samples + 3) // 4),
        ]:
            against_kymoknot(kind, chains, share, settings.repeats, folder)
        long_chains(folder)
