"""Rooted random knot diagrams on one thread, against Spherogram's random_link."""

import time

import spherogram

from measure import KNOTPROB, Settings, measure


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

    def turn(*options: str) -> tuple[float, float]:
        """The seconds that a diagram takes us, and Spherogram."""
        ours = measure(*command, *options, keep_output=False)
        return ours.cpu_seconds / count, spherogram_seconds(crossings, samples)

    print(f"sample: knot diagrams of {crossings} crossings on one thread, median of {settings.repeats} turns")
    for name, options in (("rooted", ["--rooted"]), ("uniform", [])):
        turns = sorted((turn(*options) for _ in range(settings.repeats)), key=lambda pair: pair[1] / pair[0])
        ours, peer = turns[(settings.repeats - 1) // 2]
        print(f"  {name:8}{1 / ours:8,.0f} a second as PD codes; Spherogram {1 / peer:,.0f}; ratio {peer / ours:.0f}")
