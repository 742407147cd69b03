"""Every figure of a report, by the name of its files."""

from collections.abc import Callable

from matplotlib.figure import Figure

from . import model_plots, pictures, plots
from .data import Data
from .style import Rendered, render, without_colour

FIGURES: dict[str, Callable[[Data], Figure]] = {
    "ranks": lambda data: plots.ranks(data.rankings, data.censuses[-1]),
    "unknots": plots.unknot_fraction,
    "bounds": plots.unknot_bounds,
    "large": lambda data: plots.large_diagrams(data.large),
    "models": lambda data: model_plots.probabilities(data.models),
    "model-ranks": lambda data: model_plots.ranks(data.models),
    "summands": lambda data: plots.summands(data.stats),
    "faces": lambda data: plots.small_faces(data.stats),
    "links": lambda data: plots.links(data.links),
    "shadows": lambda _data: pictures.first_shadows(),
    "knots": lambda data: pictures.commonest_knots(data.censuses[-1]),
}


def rendered(name: str, data: Data, black_and_white: bool = False) -> Rendered:
    make = FIGURES[name]
    return render(lambda: without_colour(make(data)) if black_and_white else make(data))
