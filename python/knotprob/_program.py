"""What the programs written in Python share with `knotprob`: messages, exit statuses and progress."""

import contextlib
import logging
import os
import shutil
import signal
import sys
import time
import warnings
from collections.abc import Callable, Iterator

from ._arguments import Progress
from ._core import Error
from ._warnings import LOGGER, KnotprobWarning

_DONE, _FAILED, _INTERRUPTED = 0, 1, 128 + signal.SIGINT
_ERASE_LINE = "\r\x1b[K"
_SECONDS_BETWEEN_LINES = 0.2


def run_program(name: str, body: Callable[[], None]) -> int:
    """Runs `body` and returns the exit status. Each warning, notice and failure is a line on standard error."""

    def say(message: object, *_origin: object) -> None:
        print(f"{_ERASE_LINE if sys.stderr.isatty() else ''}{name}: {message}", file=sys.stderr, flush=True)

    def say_notice(record: logging.LogRecord) -> bool:
        say(record.getMessage())
        return False

    LOGGER.addFilter(say_notice)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", KnotprobWarning)
            warnings.showwarning = say  # type: ignore[assignment]
            body()
        sys.stdout.flush()
        return _DONE
    except BrokenPipeError:
        return _DONE
    except KeyboardInterrupt:
        say("interrupted")
        return _INTERRUPTED
    except Error as error:
        say(error)
    except OSError as error:
        say(f"'{error.filename}': {error.strerror}" if error.filename else error.strerror or error)
    except MemoryError:
        say("out of memory")
    finally:
        LOGGER.removeFilter(say_notice)
        _flush_or_drop_output()
    return _FAILED


def _flush_or_drop_output() -> None:
    """Python would try to write it again as it exits, and report the failure a second time."""
    try:
        sys.stdout.flush()
    except OSError:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), sys.stdout.fileno())


@contextlib.contextmanager
def terminal_progress() -> Iterator[Progress]:
    """A `progress(stage, done, total)` that keeps one line on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _stage, _done, _total: None
        return
    try:
        yield _ProgressLine()
    finally:
        _replace_line("")


class _ProgressLine:
    def __init__(self) -> None:
        self._stage = ""
        self._began = self._shown = self._done_before = 0.0

    def __call__(self, stage: str, done: float, total: float) -> None:
        now = time.monotonic()
        if stage != self._stage or done < self._done_before:
            self._stage, self._began, self._done_before = stage, now, done
        elif now - self._shown < _SECONDS_BETWEEN_LINES:
            return
        self._shown = now
        line = f"{stage}: {done / total:.0%}" if total > 0 else stage
        if self._done_before < done < total:
            line += f", {_duration((now - self._began) * (total - done) / (done - self._done_before))} left"
        _replace_line(line)


def _duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"


def _replace_line(text: str) -> None:
    # A line that wraps could not be erased.
    print(_ERASE_LINE + text[: shutil.get_terminal_size().columns - 1], end="", file=sys.stderr, flush=True)
