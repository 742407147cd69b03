"""The figures that set the models side by side."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, NullLocator, StrMethodFormatter

from .large import KNOTS
from .models import Sampled
from .plots import KNOT_STYLES, legend_above
from .style import BLUE, GREEN, VERMILION, blank
from .text import knot_mathtext

_ORDERED_RANKS = 12
_MODEL_STYLES = (("black", "o-"), (BLUE, "s--"), (GREEN, "^:"), (VERMILION, "D-."))


def _against_size(axes: Axes, sampled: Sampled) -> None:
    for knot, marker, (colour, line) in zip(KNOTS, "osD^vP", KNOT_STYLES, strict=True):
        seen = [
            (size, found[knot])
            for size, found in zip(sampled.model.sizes, sampled.estimates, strict=True)
            if knot in found
        ]
        sizes = [size for size, _ in seen]
        values, lows, highs = ([share[part] for _, share in seen] for part in range(3))
        label = knot_mathtext(knot)
        axes.loglog(sizes, values, marker + line, color=colour, linewidth=1, markersize=2.8, label=label)
        axes.fill_between(sizes, lows, highs, color=colour, alpha=0.15, linewidth=0)
    axes.set_title(sampled.model.title, size=10)
    axes.set_xlabel(sampled.model.unit)
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 3)))
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.grid(axis="y", color="0.9", linewidth=0.6)


def probabilities(models: Sequence[Sampled]) -> Figure:
    figure = blank(5.4)
    panels = figure.subplots(2, 2, sharey=True)
    for axes, sampled in zip(panels.flat, models, strict=True):
        _against_size(axes, sampled)
    for axes in panels[:, 0]:
        axes.set(ylabel="probability", ylim=(max(1e-4, 1 / models[0].estimates[0].samples), 1.3))
    handles = panels[0, 0].lines
    legend_above(figure, 0.28, handles=handles, ncols=6, columnspacing=1, handlelength=1.8)
    return figure


def _orders(axes: Axes, models: Sequence[Sampled]) -> None:
    """A column for each model, and a line that follows each knot from one to the next."""
    orders = [sampled.ranks()[:_ORDERED_RANKS] for sampled in models]
    for column, order in enumerate(orders):
        for place, knot in enumerate(order, 1):
            axes.text(column, place, knot_mathtext(knot), ha="center", va="center", size=9)
            if column > 0 and knot in orders[column - 1]:
                before = orders[column - 1].index(knot) + 1
                colour = "0.75" if before == place else VERMILION
                axes.plot([column - 0.76, column - 0.24], [before, place], color=colour, linewidth=0.9)
    titles = [f"{one.model.title.split()[0]},\n{one.ranked_size} {one.model.unit}" for one in models]
    axes.set_xticks(range(len(models)), titles, size=9)
    axes.set(xlim=(-0.4, len(models) - 0.6), ylim=(_ORDERED_RANKS + 0.5, 0.5), ylabel="rank")
    axes.set_yticks(range(1, _ORDERED_RANKS + 1))
    axes.xaxis.tick_top()
    axes.tick_params(length=0)
    axes.spines[:].set_visible(False)


def ranks(models: Sequence[Sampled]) -> Figure:
    figure = blank(6.2)
    curves, orders = figure.subplots(2, 1)
    for sampled, (colour, line) in zip(models, _MODEL_STYLES, strict=True):
        shares = [sampled.ranked.probability(knot) for knot in sampled.ranks()]
        label = f"{sampled.model.title}: {sampled.ranked_size} {sampled.model.unit}"
        marked = list(range(min(_ORDERED_RANKS, len(shares))))
        style = {"color": colour, "linewidth": 1, "markersize": 2.8, "markevery": marked, "label": label}
        curves.loglog(range(1, len(shares) + 1), shares, line, **style)
    curves.set(xlabel="rank of the knot type", ylabel="probability")
    curves.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    curves.xaxis.set_minor_formatter(NullFormatter())
    curves.yaxis.set_minor_locator(NullLocator())
    curves.legend(loc="upper right", fontsize=8)
    _orders(orders, models)
    return figure
