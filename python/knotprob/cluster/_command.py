"""The program `knotprob-cluster`."""

import argparse
import contextlib
import logging
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from .. import _core
from .._arguments import Progress, Selection, supervisor
from .._extras import require_extra
from .._growth import Growth, stop_rule
from .._parser import Parser
from .._polygons import Polygons
from .._program import run_program, terminal_progress
from ._driver import Driver
from ._services import LOOPBACK, SERVICES, run_service

if TYPE_CHECKING:
    from distributed import Client

_NAME = "knotprob-cluster"


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if words and words[0] in SERVICES:
        status = run_program(_NAME, lambda: require_extra("distributed", "cluster"))
        if status == 0:
            run_service(_NAME, words[0], words[1:])
        return status
    parser = _parser()
    arguments = parser.parse_args(words)
    if arguments.command == "census" and arguments.components is not None and not arguments.links:
        parser.error("--components needs --links")
    if arguments.command == "estimate":
        _check_estimate(parser, arguments)
    return run_program(_NAME, lambda: _run(arguments))


def _check_estimate(parser: Parser, arguments: argparse.Namespace) -> None:
    if arguments.model is not None:
        if arguments.exact is not None or arguments.fit:
            parser.error("--exact and --fit are for growing diagrams, and do not go with --model")
        if (arguments.model == "confined") != (arguments.radius is not None):
            parser.error("--model confined and --radius need each other")
        if arguments.unnamed and arguments.knot:
            parser.error("--unnamed does not go with --knot, which leaves out the row ?")
        return
    for option in ("radius", "samples", "summands", "unnamed", "effort"):
        if getattr(arguments, option) is not None:
            parser.error(f"--{option} needs --model")
    if arguments.knot is None:
        parser.error("estimate needs --knot or --model")


def _selection(arguments: argparse.Namespace, links: bool = False, components: int | None = None) -> Selection:
    brief = arguments.top is None and arguments.format == "table" and sys.stdout.isatty()
    rows = arguments.knot, arguments.top or None, arguments.merge, arguments.convention
    return Selection(*rows, links, components, brief)


def _complete(driver: Driver, arguments: argparse.Namespace, progress: Progress) -> None:
    if not driver.missing:
        return
    require_extra("distributed", "cluster")
    # Dask logs a traceback for trouble that it mends, and for trouble that the driver reports.
    logging.disable(logging.CRITICAL)
    progress("reaching the cluster", 0, 0)
    with _client(arguments.scheduler, arguments.workers, len(driver.missing)) as client:
        driver.complete(client)


def _count(arguments: argparse.Namespace, progress: Progress) -> str:
    first, last = arguments.N
    selection = _selection(arguments, arguments.links, arguments.components) if arguments.command == "census" else None
    command = "links" if selection and selection.links else arguments.command
    # The driver goes before the result is read, which takes as much memory again.
    _complete(Driver.of_count(command, last, arguments.work, progress), arguments, progress)
    run, form = supervisor(0, progress, arguments.work), _core.Format[arguments.format]
    if selection is not None:
        return _core.census_text(run, first, last, selection.core, form)
    return _core.unknots_text(run, first, last, form)


def _estimate(arguments: argparse.Namespace, progress: Progress) -> str:
    first, last = arguments.N
    selection, stop = _selection(arguments), stop_rule(arguments.precision, arguments.time)
    form = _core.Format[arguments.format]
    if arguments.model is not None:
        effort = _core.default_effort if arguments.effort is None else arguments.effort
        drawn = arguments.model, arguments.radius, arguments.seed, arguments.samples
        polygons = Polygons.of(first, last, *drawn, effort, arguments.work)
        driver, named = Driver.of_polygons(polygons, stop, selection, arguments.summands, arguments.work, progress)
        _complete(driver, arguments, progress)
        return named.text(form, bool(arguments.unnamed))
    growth = Growth.of(first, last, selection, arguments.seed, arguments.exact, stop, arguments.work)
    driver, run = Driver.of_growth(growth, arguments.work, progress, arguments.fit)
    _complete(driver, arguments, progress)
    return run.text(form)


def _run(arguments: argparse.Namespace) -> None:
    with terminal_progress() as progress:
        text = (_estimate if arguments.command == "estimate" else _count)(arguments, progress)
    sys.stdout.write(text)


@contextlib.contextmanager
def _client(scheduler: str | None, workers: int | None, parts: int) -> Iterator["Client"]:
    from dask.system import CPU_COUNT
    from distributed import Client, LocalCluster

    with contextlib.ExitStack() as stack:
        if scheduler is None:
            cluster = LocalCluster(
                host=LOOPBACK,
                n_workers=min(workers or CPU_COUNT, parts),
                threads_per_worker=1,
                memory_limit=0,
                silence_logs=logging.CRITICAL,
                # Ctrl-C reaches the workers too, which would each print a traceback. The driver stops them.
                preload=["import signal; signal.signal(signal.SIGINT, signal.SIG_IGN)"],
                # The scheduler serves HTTP even with no dashboard, by default on port 8787.
                dashboard_address=f"{LOOPBACK}:0",
                scheduler_kwargs={"dashboard": False},
            )
            scheduler = stack.enter_context(cluster).scheduler_address
        try:
            client = stack.enter_context(Client(scheduler))
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise _core.Error(f"cannot reach the scheduler at '{scheduler}': {error}") from error
        yield client


def _parser() -> Parser:
    example = f"example:\n  {_NAME} {{}} --work parts --scheduler tcp://head:8786"
    parser = Parser(_NAME, description="Run a long count on a Dask cluster", epilog=example.format("unknots 17"))
    parser.add_argument("--version", action="version", version=f"{_NAME} {_core.version}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, summary, sizes in [
        ("census", "Count the diagrams of every knot or link", "16 --top 1000"),
        ("unknots", "Count the diagrams of the unknot, past the census", "3..17"),
        ("estimate", "Estimate the probability of a knot, in diagrams or polygons", "20..1000 --knot 3_1"),
    ]:
        command = commands.add_parser(name, help=summary, description=summary, epilog=example.format(f"{name} {sizes}"))
        _declare_options(command)
        if name == "census":
            _declare_links(command)
        if name == "estimate":
            _declare_growth(command)
            _declare_polygons(command)
        if name != "unknots":
            _declare_selection(command)
    for name, summary in SERVICES.items():
        commands.add_parser(name, help=f"{summary}, with the options of `dask {name}`")
    parser.commands = list(commands.choices)
    return parser


def _declare_links(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--links", action="store_true", help="count the diagrams of links too")
    add("--components", metavar="K", type=_whole_up_to(1000), help="with --links, only the diagrams of K components")


def _declare_growth(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--precision", metavar="R", type=float, help="stop when each interval is within this fraction (default: 0.1)")
    add("--time", metavar="SECONDS", type=float, help="stop after about this much wall time")
    add("--exact", metavar="M", type=int, help="grow from exact counts through M crossings (default: 12)")
    add("--seed", metavar="S", type=int, help="the same seed gives the same output (default: 0)")
    add("--fit", action="store_true", help="print each knot's rate of decay and exponent over the range")


def _declare_polygons(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--model", choices=list(_core.PolygonKind.__members__), help="name closed polygons of N edges")
    add("--radius", metavar="R", type=float, help="how far a confined polygon may reach from its first point")
    add("--samples", metavar="M", type=int, help="so many polygons of each N, in place of --precision or --time")
    add("--summands", action="store_true", default=None, help="the mean number of each prime summand of the polygons")
    add("--unnamed", action="store_true", default=None, help="split the row ? by the crossings that simplifying leaves")
    add("--effort", metavar="E", type=int, help=f"how long to search on a large knot (default: {_core.default_effort})")


def _declare_selection(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--knot", metavar="NAME", action="append", help="only this type, even if it does not occur; may be repeated")
    add("--top", metavar="K", type=_top, help="only the K commonest types of each size, or all")
    add("--merge", action="store_true", help="count each type together with its mirror image and its reverse")
    add(
        "--convention",
        choices=list(_core.Convention.__members__),
        help="whose diagram gets a knot's plain name (default: knotinfo)",
    )


def _declare_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("N", type=_sizes, help="the number of crossings, or a range such as 3..10")
    command.add_argument(
        "--work", metavar="DIR", type=_word, required=True, help="save finished parts in DIR, and reuse those it holds"
    )
    where = command.add_mutually_exclusive_group()
    where.add_argument(
        "--scheduler", metavar="ADDRESS", type=_word, help="a Dask scheduler (default: start a cluster on loopback)"
    )
    where.add_argument(
        "--workers",
        metavar="W",
        type=_whole_up_to(4096),
        help="the processes of that local cluster (default: one for each core)",
    )
    command.add_argument(
        "--format", choices=list(_core.Format.__members__), default="table", help="how to print it (default: table)"
    )


def _sizes(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9})(?:\.\.([0-9]{1,9}))?", text)
    if match is None:
        raise argparse.ArgumentTypeError(f"give a number of crossings, or a range such as 3..10, not '{text}'")
    first, last = int(match[1]), int(match[2] or match[1])
    if first > last:
        raise argparse.ArgumentTypeError(f"the range {text} runs backwards")
    return first, last


def _whole_up_to(most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,4}", text) or not 1 <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"give a whole number from 1 to {most}, not '{text}'")
        return int(text)

    return read


def _top(text: str) -> int:
    if text != "all" and not re.fullmatch(r"0*[1-9][0-9]{0,8}", text):
        raise argparse.ArgumentTypeError(f"give a positive whole number, or all, not '{text}'")
    return 0 if text == "all" else int(text)


def _word(text: str) -> str:
    if not text:
        raise argparse.ArgumentTypeError("it cannot be empty")
    return text
