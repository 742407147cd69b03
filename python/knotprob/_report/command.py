"""The command line of `knotprob-report`."""

import argparse
import os
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from .. import Error, LimitError, __version__, _core
from .._arguments import Convention
from .._extras import require_extra
from .._parser import Parser
from .._program import run_program, terminal_progress
from .data import CENSUS_LIMIT, DEFAULT_SHADOWS, LEAST_N, SHADOWS_LIMIT, UNKNOTS_LIMIT, compute
from .large import DEFAULT_LARGE, LARGE_LIMIT, LEAST_LARGE
from .models import DEFAULT_SAMPLES, LEAST_SAMPLES, SAMPLES_LIMIT
from .page import page_of

_NAME = "knotprob-report"
_PAGE = "report.html"
_MOST_THREADS = 4096
_DESCRIPTION = f"""\
Recomputes the tables and figures of Cantarella, Chapman and Mastin, "Knot
Probabilities in Random Diagrams", and carries them on to N crossings. Writes
one self-contained page, DIR/{_PAGE}, and each figure as PDF and SVG.

N = 14 takes about a minute of CPU time, N = 16 or 18 some minutes, and N = 20 hours,
unless --work holds the counts. Past {CENSUS_LIMIT} crossings only the unknots are counted."""
_EXAMPLE = f"example, with the paper's sizes and names:\n  {_NAME} 10 -o report --convention knotatlas"


def _whole(text: str) -> int:
    if not re.fullmatch("[0-9]{1,100}", text):
        raise argparse.ArgumentTypeError(f"takes a whole number, not {text!r}")
    return int(text)


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = Parser(_NAME, description=_DESCRIPTION, epilog=_EXAMPLE)
    add = parser.add_argument
    add("crossings", metavar="N", type=_whole, help=f"the most crossings, from {LEAST_N} to {UNKNOTS_LIMIT}")
    add("-o", "--output", metavar="DIR", required=True, help="the directory, which is made if it is missing")
    add(
        "--convention",
        choices=get_args(Convention),
        default="knotinfo",
        help="whose diagram gets a knot's plain name (default: knotinfo)",
    )
    add("--work", metavar="DIR", help="save finished parts of the counts in DIR, and reuse those that it holds")
    add(
        "--shadows",
        metavar="M",
        type=_whole,
        default=DEFAULT_SHADOWS,
        help=f"where the tables of shadows and links stop, at most {SHADOWS_LIMIT} (default: {DEFAULT_SHADOWS})",
    )
    add(
        "--large",
        metavar="L",
        type=_whole,
        default=DEFAULT_LARGE,
        help=f"where the estimates of six knots stop; 1000 takes hours of CPU time (default: {DEFAULT_LARGE})",
    )
    add(
        "--samples",
        metavar="S",
        type=_whole,
        default=DEFAULT_SAMPLES,
        help=f"for each size, where diagrams are set beside polygons (default: {DEFAULT_SAMPLES})",
    )
    add("--black-and-white", action="store_true", help="draw the diagrams in black, and the plots in greys")
    add("--threads", metavar="T", type=_whole, default=0, help="default: all cores; changes no result")
    add("--version", action="version", version=f"{_NAME} {__version__}")
    options = parser.parse_args(arguments)
    if options.threads > _MOST_THREADS:
        parser.error(f"--threads takes a whole number from 0 to {_MOST_THREADS}, not {options.threads}")
    if not options.output:
        parser.error("-o needs the name of a directory")
    if options.work == "":
        parser.error("--work needs the name of a directory")
    return options


def _prepare(directory: Path, names: Sequence[str]) -> None:
    """Finds out now what would otherwise fail after hours of counting."""
    try:
        if not directory.exists():
            directory.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=directory).close()
    except OSError as error:
        raise Error(f"cannot write in {str(directory)!r}: {error.strerror}") from None
    for name in names:
        if (directory / name).is_dir():
            raise Error(f"cannot write {str(directory / name)!r}: it is a directory")


def _write_report(options: argparse.Namespace) -> None:
    crossings, directory = options.crossings, Path(options.output)
    if not LEAST_N <= crossings <= UNKNOTS_LIMIT:
        raise LimitError(f"a report takes from {LEAST_N} to {UNKNOTS_LIMIT} crossings, not {crossings}")
    if not LEAST_N <= options.shadows <= SHADOWS_LIMIT:
        raise LimitError(f"--shadows takes from {LEAST_N} to {SHADOWS_LIMIT} crossings, not {options.shadows}")
    if not LEAST_LARGE <= options.large <= LARGE_LIMIT:
        raise LimitError(f"--large takes from {LEAST_LARGE} to {LARGE_LIMIT} crossings, not {options.large}")
    if not LEAST_SAMPLES <= options.samples <= SAMPLES_LIMIT:
        raise LimitError(f"--samples takes from {LEAST_SAMPLES} to {SAMPLES_LIMIT}, not {options.samples}")
    require_extra("matplotlib", "report")
    from .figures import FIGURES, rendered

    _prepare(directory, [_PAGE, *(f"{name}.{kind}" for name in FIGURES for kind in ("pdf", "svg"))])
    files: dict[str, bytes] = {}
    with terminal_progress() as progress:
        extents = options.shadows, options.large, options.samples
        data = compute(crossings, options.convention, options.threads, progress, options.work, *extents)
        for done, name in enumerate(FIGURES):
            progress("drawing figures", done, len(FIGURES))
            files[f"{name}.pdf"], files[f"{name}.svg"] = rendered(name, data, options.black_and_white)
    # Nothing is replaced until all is made, and the page goes last: a new page means new figures beside it.
    files[_PAGE] = page_of(data, {name: files[f"{name}.svg"] for name in FIGURES}).encode()
    for name, contents in files.items():
        _core.write_file(os.fspath(directory / name), contents)


def main(arguments: Sequence[str] | None = None) -> int:
    return run_program(_NAME, lambda: _write_report(_parse(arguments)))
