"""Reading files of shadows and diagrams."""

import os
from typing import Literal, overload

from . import _core
from ._arguments import Convention, Path
from ._codes import parse_options
from ._diagram import Diagram, Shadow, wrapped


@overload
def read(
    path: Path,
    *,
    notation: str | None = None,
    convention: Convention | None = None,
    clockwise: bool = False,
    column: str | int | None = None,
    encoding: str | None = None,
    label: Literal[False] = False,
) -> list[Shadow | Diagram]: ...


@overload
def read(
    path: Path,
    *,
    notation: str | None = None,
    convention: Convention | None = None,
    clockwise: bool = False,
    column: str | int | None = None,
    encoding: str | None = None,
    label: Literal[True],
) -> list[tuple[str, Shadow | Diagram]]: ...


def read(
    path: Path,
    *,
    notation: str | None = None,
    convention: Convention | None = None,
    clockwise: bool = False,
    column: str | int | None = None,
    encoding: str | None = None,
    label: bool = False,
) -> list[Shadow | Diagram] | list[tuple[str, Shadow | Diagram]]:
    """Every shadow and diagram of a file, read as the command line reads it, and with the same warnings.

    `column` is the heading or the number of the codes in CSV or TSV, or their key in JSON. `encoding` is for a file
    that is not Unicode, such as "windows-1252". With `label`, each item comes in a pair after its record's label, or
    else its file and line. The other options are those of `Diagram`.
    """
    pairs = _core.read(os.fspath(path), parse_options(notation, convention, clockwise, column, encoding))
    if label:
        return [(text, wrapped(item)) for text, item in pairs]
    return [wrapped(item) for _, item in pairs]
