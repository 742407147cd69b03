"""What the command line would say on standard error."""

import inspect
import logging
import warnings

LOGGER = logging.getLogger("knotprob")


class KnotprobWarning(UserWarning):
    """Trouble that is no error: a summand that is not named, a code without handedness, or a damaged file."""


def notice(message: str) -> None:
    """Says what a long run will cost. This is the lowest level that Python shows unless it is told otherwise."""
    LOGGER.warning(message)


def warn(message: str) -> None:
    """Warns at the innermost caller that is outside the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__name__", "").partition(".")[0] == "knotprob":
        level, frame = level + 1, frame.f_back
    warnings.warn(message, KnotprobWarning, stacklevel=level)
