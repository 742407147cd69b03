"""The whole census, against Regina's simplifyToLocalMinimum and homfly on a sample, scaled to every diagram."""

import json
from dataclasses import replace
from functools import partial

from measure import KNOTPROB, Measurement, Settings, measure, peer_program, taking_turns


def run(settings: Settings) -> None:
    crossings = settings.crossings or 10
    samples = settings.samples or 200_000

    ours = partial(measure, KNOTPROB, "census", crossings, "--format", "json")
    census = json.loads(ours().output)
    diagrams = census["totals"][0]["diagrams"]
    unknots = next(row["probability"] for row in census["rows"] if row["knot"] == "0_1")

    def theirs() -> Measurement:
        sampled = measure(peer_program("regina_census"), crossings, samples)
        return replace(sampled, cpu_seconds=json.loads(sampled.output)["cpu_seconds"] * diagrams / samples)

    turns = taking_turns(settings.repeats, ours, theirs)
    own, peer = turns.ours, turns.theirs
    rate, trivial = diagrams / peer.cpu_seconds, json.loads(peer.output)["trivial"] / samples

    print(f"census: {diagrams:,} diagrams with {crossings} crossings, median of {settings.repeats} runs")
    print(f"  Regina    {peer.cpu_seconds:,.1f} s CPU, scaled from {samples:,} diagrams at {rate:,.0f} a second")
    print(f"  knotprob  {own.cpu_seconds:.3f} s CPU, {own.wall_seconds:.3f} s wall, {own.peak_megabytes:.1f} MB")
    print(f"  unknots   {unknots:.2%} of the census; trivial HOMFLY-PT in {trivial:.2%}")
    print(f"  ratio     {turns.ratio:,.0f} times less CPU time ({turns.least:,.0f} to {turns.most:,.0f})")
