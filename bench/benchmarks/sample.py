"""Rooted random knot diagrams on one thread, against Spherogram's random_link."""

import time
from functools import partial

import spherogram

from measure import KNOTPROB, Measurement, Settings, measure, taking_turns


def spherogram_seconds(crossings: int, samples: int) -> float:
    """With the options nearest to ours: one component, left as it was drawn. Its shadows are always prime."""
    start = time.process_time()
    for _ in range(samples):
        link = spherogram.random_link(
            crossings,
            num_components=1,
            initial_map_gives_link=True,
            alternating=False,
            simplify=None,
            prime_decomposition=False,
            max_tries=100_000,
        )
        if len(link.crossings) != crossings:
            raise SystemExit("Spherogram changed the number of crossings")
    return (time.process_time() - start) / samples


def run(settings: Settings) -> None:
    crossings = settings.crossings or 50
    samples = settings.samples or 500
    count = 40 * samples
    command = (KNOTPROB, "sample", crossings, "--samples", count, "--seed", 1, "--threads", 1)

    def theirs() -> Measurement:
        """Scaled to as many diagrams as we make."""
        seconds = count * spherogram_seconds(crossings, samples)
        return Measurement(output="", wall_seconds=seconds, cpu_seconds=seconds, peak_megabytes=0, errors="")

    print(f"sample: knot diagrams of {crossings} crossings on one thread, median of {settings.repeats} turns")
    for name, options in (("rooted", ["--rooted"]), ("uniform", [])):
        turns = taking_turns(settings.repeats, partial(measure, *command, *options, keep_output=False), theirs)
        ours, peer = count / turns.ours.cpu_seconds, count / turns.theirs.cpu_seconds
        print(f"  {name:8}{ours:8,.0f} a second as PD codes; Spherogram {peer:,.0f}; ratio {turns}")
