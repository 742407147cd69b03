"""Reading: plain PD codes against an earlier build, the growth of a JSON list, and the cost of refusing past a limit.

KNOTPROB_BASELINE names the earlier build's program. Without it, that comparison is left out.
"""

import gzip
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from measure import KNOTPROB, Measurement, Settings, baseline_program, measure, median_run, taking_turns

MEBIBYTE = 1 << 20


def converting(program: str | Path, file: Path) -> Callable[[], Measurement]:
    return partial(measure, program, "convert", file, "--threads", 1, keep_output=False)


def against_baseline(baseline: str, plain: Path, repeats: int) -> None:
    compact = plain.read_text()
    spaced = compact.replace(",", ", ")
    spellings = {
        "[[1,5,2,4],": compact,
        "[[1, 5, 2, 4],": spaced,
        "[(1, 5, 2, 4),": spaced.replace("[[", "[(").replace("], [", "), (").replace("]]", ")]"),
        "PD[X[1, 5, 2, 4],": spaced.replace("[[", "PD[X[").replace(", [", ", X["),
    }
    file = plain.with_name("spelled.txt")
    for spelling, text in spellings.items():
        file.write_text(text)
        turns = taking_turns(repeats, converting(baseline, file), converting(KNOTPROB, file))
        print(f"  PD codes that start {spelling} time against the baseline's {turns}")


def growth_of_json(codes: list[str], plain: Path, repeats: int) -> None:
    small, large = plain.with_name("small.json"), plain.with_name("large.json")
    small.write_text(f"[{','.join(codes[: len(codes) // 10])}]")
    large.write_text(f"[{','.join(codes)}]")
    tenth, lines = (taking_turns(repeats, converting(KNOTPROB, f), converting(KNOTPROB, large)) for f in (small, plain))
    print(
        f"  a JSON list on one line: time against a tenth of it {tenth}, and against plain lines {lines};"
        f" {tenth.theirs.peak_megabytes:.0f} MB, and a tenth {tenth.ours.peak_megabytes:.0f} MB"
    )


def past_limits() -> Iterator[tuple[str, bytes]]:
    yield "a sum of ten million names", b"3_1#" * 10_000_000 + b"3_1"
    yield "the same with blanks", b"3_1 # " * 10_000_000 + b"3_1"
    yield "the same in CSV", b"name,knot\na," + b"3_1#" * 10_000_000 + b"3_1"
    yield "the same in JSON", b'["' + b"3_1#" * 10_000_000 + b'3_1"]'
    yield "a torus knot", b"T(99999,100000)"
    yield "nested lists", b"[" * (300 * MEBIBYTE)
    yield "nested objects", b'{"a":' * 10_000_000
    yield "a line", b"[" + b"[1,1,2,2]," * (30 * MEBIBYTE)
    yield "the same in gzip", gzip.compress(b"[" + b"[1,1,2,2]," * (30 * MEBIBYTE), 1)
    yield "a code in a list", b"[[" + b"[1,1,2,2]," * (30 * MEBIBYTE)
    yield "a string", b'["' + b"a" * (300 * MEBIBYTE)
    yield "a code of many lines", b"[\n" + b"[1,1,2,2],\n" * (30 * MEBIBYTE)
    yield "a table", b"100001 100002 200003 200004\n" * (10 * MEBIBYTE)
    yield "a table of decimals", b"1.0,2.0,3.0,5.0\r\n" * (10 * MEBIBYTE)
    yield "a table with empty rows", b"1,2,3,4\n" + b",,,\n100001.0,100002.0,100003.0,100004.0\n" * (5 * MEBIBYTE)
    yield "a table with one empty row", b"1 2 3 4\n\n" + b"100001 100001 200002 200002\n" * (10 * MEBIBYTE)
    yield (
        "the same near the limit",
        b"1 2 3 4\n" + (b"100001 100001 200002 200002\n" * 5_500_000 + b"5 6 7 8\n\n5 6 7 9\n") * 2,
    )
    yield "numpy's rows", b"[" + b"[1 1 2 2]\n " * (10 * MEBIBYTE)
    yield "lines with comments", b"[\n" + b"[1,1,2,2], # a\n" * (10 * MEBIBYTE)
    yield "indented JSON", b'{"a": [\n' + b"  [\n    1,\n    1,\n    2,\n    2\n  ],\n" * (10 * MEBIBYTE)
    yield "a pdstor entry", b"pd\nnv 3\n" + b"0 1 2 3\n" * (10 * MEBIBYTE)
    yield "a quoted cell", b'name,pd\na,"' + b"[1,1,2,2],\n" * (30 * MEBIBYTE)
    yield "a curve", b"0.123456789 1.123456789 2.123456789\n" * (5 * MEBIBYTE)
    yield "the same in VECT", b"VECT 1 5000000 0 -5000000 0\n" + b"0.123456789 1.123456789 2.123456789\n" * 5_000_000
    yield "a header", b"name," * 100_000 + b"pd\n"


def refusals(file: Path, repeats: int) -> None:
    for name, contents in past_limits():
        file.write_bytes(contents)
        run = median_run(repeats, KNOTPROB, "identify", file, status=1)
        if "limit" not in run.errors:
            raise SystemExit(f"{name} was refused for another reason: {run.errors}")
        print(f"  past a limit, {name}: {run.wall_seconds:.2f} s and {run.peak_megabytes:.0f} MB")


def run(settings: Settings) -> None:
    crossings, samples = settings.crossings or 10, settings.samples or 1_000_000
    print(f"reading: {samples:,} diagrams of {crossings} crossings, one thread, median of {settings.repeats} runs")
    with tempfile.TemporaryDirectory() as directory:
        plain = Path(directory, "codes.txt")
        plain.write_text(measure(KNOTPROB, "sample", crossings, "--samples", samples, "--seed", 1).output)
        if baseline := baseline_program():
            against_baseline(baseline, plain, settings.repeats)
        growth_of_json(plain.read_text().split(), plain, settings.repeats)
        refusals(plain, settings.repeats)
