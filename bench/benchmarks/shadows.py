"""The shadow generators against plantri, whose quadrangulations have two more vertices than shadows have crossings."""

import sysconfig
from functools import partial
from pathlib import Path

from measure import KNOTPROB, Measurement, Settings, compared, measure, taking_turns

PLANTRI = Path(sysconfig.get_path("purelib"), "sage_wheels", "bin", "plantri")


def timed(*command: str | int | Path) -> Measurement:
    return measure(*command, keep_output=False)


def run(settings: Settings) -> None:
    crossings = settings.crossings or 11
    prime_crossings = crossings + 5
    ours = partial(timed, KNOTPROB, "shadows")

    def compare(title: str, theirs: list[str | int], *arguments: str | int) -> None:
        turns = [
            (timed(PLANTRI, *theirs), ours(*arguments, "--threads", 0), ours(*arguments, "--threads", 1))
            for _ in range(settings.repeats)
        ]
        every = compared([(every, peer) for peer, every, _ in turns], "wall_seconds")
        one = compared([(one, peer) for peer, _, one in turns], "wall_seconds")
        print(
            f"  {title:38} {one.theirs.wall_seconds:7.2f} s {every.ours.wall_seconds:7.3f} s"
            f" {one.ours.wall_seconds:7.3f} s {every.ratio:7.1f} {one.ratio:7.1f} {every.ours.peak_megabytes:6.1f}"
        )

    print(f"shadows: wall time, median of {settings.repeats} turns")
    print(f"  {'':38} {'plantri':>9} {'all cores':>9} {'1 thread':>9} {'ratio':>7} {'1 thr.':>7} {'MB':>6}")
    for action, flags, output in (("counted", ["-u"], ["--count"]), ("written", ["-d", "-E"], ["--to", "edge-code"])):
        quadrangulations: list[str | int] = ["-Q", *flags, crossings + 2]
        compare(f"link shadows, {crossings} crossings, {action}", quadrangulations, crossings, "--links", *output)
        compare(f"knot shadows, {crossings} crossings, {action}", quadrangulations, crossings, *output)
        title = f"prime shadows, {prime_crossings} crossings, {action}"
        compare(title, ["-q", "-c2m2", *flags, prime_crossings + 2], prime_crossings, "--links", "--prime", *output)

    for title, flags in (("link", ["--links"]), ("knot", [])):
        for action, output in (("counted", ["--count"]), ("written", [])):
            by = partial(ours, crossings - 1, *flags, *output, "--method")
            methods = taking_turns(settings.repeats, partial(by, "sums"), partial(by, "expansions"), "wall_seconds")
            print(
                f"  {title} shadows, {crossings - 1} crossings, {action}: sums {methods.ours.wall_seconds:.3f} s,"
                f" expansions {methods.theirs.wall_seconds:.3f} s, ratio {methods}"
            )
