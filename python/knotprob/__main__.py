"""`python -m knotprob` runs the program that was installed with this package, whether or not it is on the PATH."""

import importlib.metadata
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from ._core import Error
from ._program import run_program


def _places() -> Iterator[Path]:
    site = Path(__file__).parent.parent
    # Where `pip install --target` puts it, whose record of the files is wrong.
    yield site / "bin" / "knotprob"
    for distribution in importlib.metadata.distributions(name="knotprob", path=[os.fspath(site)]):
        yield from (site / file for file in distribution.files or [] if file.parts[-2:] == ("bin", "knotprob"))


def _become_program() -> None:
    for place in _places():
        if place.is_file():
            os.execv(place, ["knotprob", *sys.argv[1:]])
    raise Error("the program that belongs to this package is missing; install knotprob again")


if __name__ == "__main__":
    sys.exit(run_program("knotprob", _become_program))
