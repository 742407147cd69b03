"""Pictures of shadows and diagrams."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from . import _core
from ._arguments import Path, supervisor, whole
from ._diagram import Code, Diagram, Shadow, item_of, members_of
from ._pickling import Versioned


@dataclass(frozen=True)
class Picture(Versioned):
    """An SVG picture, which Jupyter shows."""

    svg: str = field(repr=False)

    def save(self, path: Path) -> None:
        """Replaces the file all at once, as `draw -o` does. A name such as "knot.png" is refused."""
        _core.write_svg(os.fspath(path), self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg


def draw(
    *items: "Code | Iterable[Shadow | Diagram | str]",
    captions: Iterable[str] = (),
    labels: bool = False,
    arrows: bool = True,
    per_row: int | None = None,
    threads: int = 0,
) -> Picture:
    """One picture, or a grid of several: `draw("3_1", "4_1")`, `draw(shadows(4))`. `labels` numbers the crossings."""
    # One past the limit is enough to be refused, and a lazy list may take days to end.
    codes = [code for item in items for code in islice(members_of(item)[1], _core.max_grid_pictures + 1)]
    texts = [captions] if isinstance(captions, str) else [str(caption) for caption in islice(captions, len(codes) + 1)]
    if len(texts) > len(codes):
        raise _core.Error(f"there are more captions than pictures ({len(codes)})")
    texts += [""] * (len(codes) - len(texts))
    captioned = [
        (item_of(code), text.encode(errors="replace").decode()) for code, text in zip(codes, texts, strict=True)
    ]
    columns = 0 if per_row is None else whole("per_row", per_row, 1)
    return Picture(_core.svg(supervisor(threads), captioned, bool(labels), bool(arrows), columns))


class Curve(NamedTuple):
    """One component of a picture, as lists of points (x, y) that follow its direction. y runs upwards."""

    whole: list[tuple[float, float]]
    pieces: list[list[tuple[float, float]]]
    """What is visible between the gaps at under-crossings."""
    colour: str


def coordinates(item: Code) -> list[Curve]:
    """The curves that `draw` shows, for a plot of your own. Neighbouring strands are about 1 apart."""
    return [Curve(*curve) for curve in _core.curves(item_of(item))]
