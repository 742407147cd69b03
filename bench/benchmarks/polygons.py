"""`estimate --model` on one thread, against naming the same polygons from a file."""

import tempfile
from functools import partial
from pathlib import Path

from measure import KNOTPROB, Settings, measure, taking_turns

MODELS = ["equilateral", "gaussian", "confined --radius 15"]


def run(settings: Settings) -> None:
    edges, samples = settings.crossings or 1000, settings.samples or 1000
    print(f"polygons: {samples:,} of {edges:,} edges on one thread, CPU time, median of {settings.repeats} turns")
    rows = ["--threads", "1", "--top", "10", "--format", "csv"]
    with tempfile.TemporaryDirectory() as directory:
        file = Path(directory, "polygons.xyz")
        for model in MODELS:
            drawn = f"{edges} --model {model} --samples {samples} --seed 1".split()
            file.write_text(measure(KNOTPROB, "sample", *drawn).output)
            from_file = partial(measure, KNOTPROB, "identify", file, "--tally", "--independent", *rows)
            turns = taking_turns(settings.repeats, from_file, partial(measure, KNOTPROB, "estimate", *drawn, *rows))
            named, estimated = ([row.split(",")[2] for row in one.output.split()] for one in (turns.ours, turns.theirs))
            if named != estimated:
                raise SystemExit("the file and the estimate give different probabilities")
            each = 1000 * turns.theirs.cpu_seconds / samples
            print(f"  {model}: {each:.2f} ms a polygon, which is {turns} times naming them from a file")
