"""The figures that plot counts."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator, NullFormatter, NullLocator, PercentFormatter, StrMethodFormatter

from .. import Census, Statistics
from .data import Data
from .large import KNOTS, Large
from .links import LinkKinds
from .ranks import Ranking
from .style import BLUE, GREEN, GREY, NAVY, SKY, VERMILION, blank
from .text import fitted_line, knot_mathtext, rounded

# The colour and the line of each of `KNOTS`.
KNOT_STYLES = (("black", "-"), (BLUE, "-"), (GREEN, "--"), (SKY, ":"), (NAVY, "-."), (VERMILION, "--"))
_NAMED_RANKS = 10
_CROSSINGS = "crossings, $n$"


def _against_crossings(axes: Axes, label: str, ticks: int) -> None:
    axes.set(xlabel=_CROSSINGS, ylabel=label)
    axes.xaxis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10]))
    axes.grid(axis="y", color="0.9", linewidth=0.6)


def legend_above(figure: Figure, inches: float, **options: Any) -> None:
    figure.set_layout_engine("constrained", rect=(0, 0, 1, 1 - inches / figure.get_figheight()))
    figure.legend(loc="upper center", borderaxespad=0.1, **options)


def _label_end(axes: Axes, label: str, end: tuple[float, float]) -> None:
    """Below and to the left, clear of the longer curves."""
    leader = {"arrowstyle": "-", "color": "0.4", "linewidth": 0.5, "relpos": (1, 1), "shrinkA": 0, "patchA": None}
    axes.annotate(label, end, (-10, -14), textcoords="offset points", ha="right", va="top", size=8, arrowprops=leader)


def _name_ranks(axes: Axes, census: Census) -> None:
    """A key in two columns, in the corner that the falling curves leave empty."""
    axes.text(0.62, 0.96, f"ranks at $n$ = {census.crossings}", transform=axes.transAxes, size=9)
    for place, knot in enumerate(islice(census, _NAMED_RANKS)):
        column, row = divmod(place, _NAMED_RANKS // 2)
        x, y = 0.64 + 0.18 * column, 0.905 - 0.052 * row
        axes.text(x, y, str(place + 1), transform=axes.transAxes, size=9, ha="right", color="0.4")
        axes.text(x + 0.02, y, knot_mathtext(knot), transform=axes.transAxes, size=9)


def ranks(rankings: Sequence[Ranking], named: Census) -> Figure:
    figure = blank(4.4)
    axes = figure.subplots()
    for index, ranking in enumerate(rankings):
        places, shares = zip(*ranking.curve(), strict=True)
        colour = colormaps["viridis"](0.8 * (1 - index / len(rankings)) - 0.05)
        marked = sorted({*range(min(_NAMED_RANKS, len(shares))), len(shares) - 1})
        axes.loglog(places, shares, "o-", color=colour, markersize=2.8, markevery=marked, lw=1.1)
        _label_end(axes, f"$n$ = {ranking.crossings}", (places[-1], shares[-1]))

    last = rankings[-1]
    fit, ends = last.whole_fit, [1, last.types]
    label = f"fit at $n$ = {last.crossings}, with weights 1/rank:\nslope {rounded(fit.slope, 2)}"
    axes.loglog(ends, [10**fit.intercept * rank**fit.slope for rank in ends], "--", color=VERMILION, label=label)
    axes.set(xlabel="rank of the knot type", ylabel="frequency (share of the diagrams)")
    axes.set(xlim=(min(0.7, last.types**-0.05), max(1.5 * last.types, 60)), ylim=(min(last.diagrams**-1.12, 2e-8), 3))
    if last.types < 100_000:  # longer numbers would run into one another
        axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.yaxis.set_minor_locator(NullLocator())
    axes.legend(loc="lower left")
    _name_ranks(axes, named)
    return figure


def unknot_fraction(data: Data) -> Figure:
    figure = blank(3.9)
    axes = figure.subplots()
    sizes = [stats.crossings for stats in data.stats]
    unknots = [float(count.probability) for count in data.unknots]
    explained = [stats["explained_share_of_diagrams"] for stats in data.stats]
    tree_like = [stats["tree_like_unknots"] / stats["diagrams"] for stats in data.stats]
    axes.plot([count.crossings for count in data.unknots], unknots, "o-", color=BLUE, label="all unknots", zorder=3)
    axes.plot(sizes, explained, "s--", color=VERMILION, label="those on tree-like or almost tree-like shadows")
    axes.plot(sizes, tree_like, "^:", color=GREEN, label="those on tree-like shadows")
    _against_crossings(axes, "share of the diagrams", 18)
    axes.set_ylim(0, 1)
    legend_above(figure, 0.65)
    return figure


def unknot_bounds(data: Data) -> Figure:
    figure = blank(3.9)
    axes = figure.subplots()
    exact = [count for count in data.unknots if count.crossings >= data.estimates[0].crossings - 1]
    sizes, shares = [count.crossings for count in exact], [float(count.probability) for count in exact]
    axes.plot(sizes, shares, "o-", color=BLUE, markersize=3.5, label="exact", zorder=3)
    axes.fill_between(
        sizes[-1:] + [bounds.crossings for bounds in data.bounds],
        shares[-1:] + [bounds.low for bounds in data.bounds],
        shares[-1:] + [bounds.high for bounds in data.bounds],
        facecolor=(*to_rgb(SKY), 0.35),
        edgecolor=BLUE,
        linewidth=0.7,
        label="proven bounds",
    )
    sampled = [estimate["0_1"] for estimate in data.estimates]
    axes.errorbar(
        [estimate.crossings for estimate in data.estimates],
        [share.probability for share in sampled],
        [[share.probability - share.low for share in sampled], [share.high - share.probability for share in sampled]],
        fmt="_",
        color=VERMILION,
        capsize=2.5,
        elinewidth=1,
        label="samples, 95% interval",
        zorder=4,
    )
    axes.set_axisbelow(True)
    if data.bounds[-1].low < 0.5:
        axes.axhline(0.5, color="0.4", linestyle="--", linewidth=0.7, zorder=1)
    _against_crossings(axes, "unknots' share of the diagrams", 12)
    legend_above(figure, 0.28, ncols=3, columnspacing=1.2)
    return figure


def large_diagrams(large: Large) -> Figure:
    figure = blank(3.6)
    shares, ratios = figure.subplots(1, 2)
    sizes = [estimate.crossings for estimate in large.estimates]
    for knot, (colour, line) in zip(KNOTS, KNOT_STYLES, strict=True):
        values, lows, highs = zip(*(estimate[knot] for estimate in large.estimates), strict=True)
        shares.semilogy(sizes, values, line, color=colour, linewidth=1, label=knot_mathtext(knot))
        shares.fill_between(sizes, lows, highs, color=colour, alpha=0.25, linewidth=0)
        ratios.loglog(sizes, large.over_unknot(knot), line, color=colour, linewidth=1)
    _against_crossings(shares, "probability", 5)
    ratios.set(xlabel=_CROSSINGS, ylabel="over the unknot's probability")
    ratios.set_xticks([size for size in (20, 50, 100, 300, 1000, 3000) if size <= sizes[-1]])
    ratios.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    ratios.xaxis.set_minor_formatter(NullFormatter())
    legend_above(figure, 0.28, ncols=6, columnspacing=1, handlelength=1.8)
    return figure


def _summand_bar(axes: Axes, stats: Statistics) -> None:
    size, left = stats.crossings, 0.0
    colours = {size: NAVY, size - 2: BLUE, size - 3: SKY}
    for count in range(size, 0, -1):
        share = stats[f"summands_{count}"] / stats["knot_shadows"]
        colour = colours.get(count, GREY)
        if share > 0:
            axes.barh(size, share, left=left, height=0.78, color=colour, edgecolor="white", linewidth=0.6)
        if share > 0.005 + 0.02 * len(str(count)):  # there is room for the number
            ink = "white" if colour in (NAVY, BLUE) else "black"
            axes.text(left + share / 2, size, str(count), ha="center", va="center_baseline", size=8, color=ink)
        left += share


def summands(table: Sequence[Statistics]) -> Figure:
    figure = blank(1.3 + 0.28 * max(len(table), 4))
    axes = figure.subplots()
    for stats in table:
        _summand_bar(axes, stats)
    sizes = [stats.crossings for stats in table]
    axes.set(xlim=(0, 1), ylim=(sizes[-1] + 0.6, sizes[0] - 0.6), yticks=sizes, ylabel=_CROSSINGS)
    axes.set_xlabel("share of the knot shadows, by number of summands")
    axes.xaxis.set_major_formatter(PercentFormatter(1))

    right = axes.secondary_yaxis("right")
    shares = [100 * stats["tree_like_shadows"] / stats["knot_shadows"] for stats in table]
    right.set_ticks(sizes, [f"{rounded(share, 1)}%" for share in shares])
    right.set_ylabel("tree-like share")
    right.tick_params(length=0, labelsize=9)
    right.spines["right"].set_visible(False)

    kinds = {"tree-like": NAVY, "3-almost tree-like": BLUE, "4-almost tree-like": SKY, "other": GREY}
    handles = [Patch(color=colour, label=kind) for kind, colour in kinds.items()]
    legend_above(figure, 0.28, handles=handles, ncols=4, handlelength=1, columnspacing=1.2)
    return figure


def small_faces(table: Sequence[Statistics]) -> Figure:
    figure = blank(3.3)
    means, shares = figure.subplots(1, 2)
    sizes, last = [stats.crossings for stats in table], table[-1]
    for face, marker, colour in ("monogon", "o", BLUE), ("bigon", "s", VERMILION):
        line = [last[f"{face}s_fit_intercept"] + last[f"{face}s_fit_slope"] * size for size in sizes]
        means.plot(sizes, [stats[f"mean_{face}s"] for stats in table], marker, color=colour, label=f"{face}s")
        formula = fitted_line(last, f"{face}s", 3)
        means.plot(sizes, line, "--", color=colour, linewidth=1, label=rf"fit {formula}$\,n$")
        shares.plot(sizes, [stats[f"with_{face}_share"] for stats in table], f"{marker}-", color=colour)
    _against_crossings(means, "mean number in a knot shadow", 8)
    _against_crossings(shares, "share with at least one", 8)
    means.set_ylim(bottom=0)
    shares.set_ylim(0, 1.03)
    legend_above(figure, 0.5, ncols=2)
    return figure


def links(table: Sequence[LinkKinds]) -> Figure:
    figure = blank(3.6)
    of_components, of_splitting = figure.subplots(1, 2, sharey=True)
    sizes = [kinds.crossings for kinds in table]
    numbers = sorted(table[-1].by_components)
    for number, marker in zip(numbers, "os^vDP", strict=False):
        shares = [kinds.by_components[number] / kinds.diagrams for kinds in table]
        colour = colormaps["viridis"](0.85 * (number - 1) / len(numbers))
        of_components.plot(sizes, shares, f"{marker}-", color=colour, markersize=3.5, label=str(number))
    of_components.legend(title="components", ncols=3, loc="upper right", columnspacing=0.8, handlelength=1.2)
    of_splitting.plot(sizes, [kinds.split / kinds.diagrams for kinds in table], "o-", color=BLUE, label="split links")
    unlinks = [kinds.unlinks / kinds.diagrams for kinds in table]
    of_splitting.plot(sizes, unlinks, "s--", color=VERMILION, label="unlinks")
    of_splitting.legend(loc="upper right")
    _against_crossings(of_components, "share of the link diagrams", 8)
    _against_crossings(of_splitting, "", 8)
    of_components.set_ylim(0, 0.8)
    return figure
