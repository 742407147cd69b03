"""The paper's tables. A cell is a count, or HTML."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .. import Interval, Share, Statistics
from .data import Data, commonest
from .large import KNOTS, Large, places_for, summands_in
from .text import bound, decimals, knot_html, quotient, rounded

# The paper lists 40 types and passes over two, so this many hold all of its rows.
COMMONEST_LISTED = 42

Cell = int | str


class Table(NamedTuple):
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def _by_size(data: Data, columns: dict[str, str]) -> Table:
    """Each heading maps to the name of a count in `stats`, or to a quotient of two, such as "unknots/diagrams"."""

    def cell(stats: Statistics, formula: str) -> Cell:
        part, _, total = formula.partition("/")
        return quotient(stats[part], stats[total]) if total else int(stats[part])

    rows: list[list[Cell]] = [[s.crossings, *(cell(s, formula) for formula in columns.values())] for s in data.stats]
    return Table(["crossings", *columns], rows)


def counts(data: Data) -> Table:
    names = ["prime_shadows", "link_shadows", "knot_shadows", "diagrams"]
    return _by_size(data, {name.replace("_", " "): name for name in names})


def automorphisms(data: Data) -> Table:
    columns = {"knot shadows": "knot_shadows", "automorphisms": "automorphisms", "mean": "automorphisms/knot_shadows"}
    return _by_size(data, columns)


def frequencies(data: Data) -> Table:
    censuses = data.censuses[::-1]  # a narrow screen then shows the column that sets the order
    rows: list[list[Cell]] = [["all diagrams", *(census.diagrams for census in censuses)]]
    for knot in commonest(censuses[0], COMMONEST_LISTED):
        rows.append([knot_html(knot), *(census[knot] for census in censuses)])
    return Table(["knot", *(f"<i>n</i>&nbsp;=&nbsp;{census.crossings}" for census in censuses)], rows)


def slopes(data: Data) -> Table:
    powers = range(1, len(data.rankings[-1].decades()) + 1)
    rows: list[list[Cell]] = []
    for ranking in data.rankings:
        fit = ranking.whole_fit
        parts = [rounded(ranking.fit(ranks).slope, 2) for ranks in ranking.decades()]
        parts += [""] * (len(powers) - len(parts))
        rows.append([ranking.crossings, ranking.types, rounded(fit.slope, 2), rounded(fit.r_squared, 3), *parts])
    return Table(["crossings", "knot types", "slope", "<i>r</i>²", *(f"to rank {10**p:,}" for p in powers)], rows)


def unknots(data: Data) -> Table:
    rows: list[list[Cell]] = [
        [count.crossings, count.diagrams, count.unknots, quotient(count.unknots, count.diagrams)]
        for count in data.unknots
    ]
    return Table(["crossings", "diagrams", "unknots", "fraction"], rows)


def bounds(data: Data) -> Table:
    sampled = {estimate.crossings: rounded(estimate["0_1"].probability, 3) for estimate in data.estimates}
    rows: list[list[Cell]] = [
        [row.crossings, bound(row.low, math.floor), bound(row.high, math.ceil), sampled.get(row.crossings, "")]
        for row in data.bounds
    ]
    return Table(["crossings", "at least", "at most", "in samples"], rows)


def large_probabilities(large: Large) -> Table:
    def cell(share: Share) -> str:
        mantissa, _, power = f"{share.probability:.2e}".partition("e")
        reach = math.ceil(100 * (share.high / share.probability - 1))
        return f"{rounded(float(mantissa), 2)}&nbsp;&times;&nbsp;10<sup>{decimals(int(power), 0)}</sup> ±{reach}%"

    rows: list[list[Cell]] = [[size.crossings, *(cell(size[knot]) for knot in KNOTS)] for size in large.listed()]
    return Table(["crossings", *map(knot_html, KNOTS)], rows)


def decay_fits(large: Large) -> Table:
    def cell(fit: Interval | None) -> str:
        if fit is None:
            return ""
        places = places_for(fit.low, fit.high)
        return f"{rounded(fit.value, places)} ± {decimals(fit.high - fit.value, places)}"

    parameters = "rate", "exponent", "rate_over_first", "exponent_over_first"
    rows: list[list[Cell]] = [
        [knot_html(knot), summands_in(knot), *(cell(large.fits[knot].get(name)) for name in parameters)]
        for knot in KNOTS
    ]
    return Table(["knot", "summands", "rate", "exponent", "rate less the unknot's", "further power"], rows)


def faces(data: Data, face: str) -> Table:
    columns = {
        "knot shadows": "knot_shadows",
        f"{face}s": f"{face}s",
        "mean": f"{face}s/knot_shadows",
        f"shadows with a {face}": f"with_{face}",
        "their share": f"with_{face}/knot_shadows",
    }
    return _by_size(data, columns | ({"no monogon or bigon": "with_neither"} if face == "bigon" else {}))


def summands(data: Data) -> Table:
    numbers = range(1, data.stats[-1].crossings + 1)
    rows: list[list[Cell]] = [
        [stats.crossings, *(int(stats[f"summands_{k}"]) if k <= stats.crossings else "" for k in numbers)]
        for stats in data.stats
    ]
    return Table(["crossings", *(f"<i>k</i>&nbsp;=&nbsp;{k}" for k in numbers)], rows)


def tree_like_shadows(data: Data) -> Table:
    columns = {
        "tree-like": "tree_like_shadows",
        "tree-like share": "tree_like_shadows/knot_shadows",
        "3-almost": "almost_tree_like_3_shadows",
        "3-almost share": "almost_tree_like_3_shadows/knot_shadows",
        "4-almost": "almost_tree_like_4_shadows",
        "4-almost share": "almost_tree_like_4_shadows/knot_shadows",
    }
    return _by_size(data, columns)


def tree_like_unknots(data: Data) -> Table:
    columns = {
        "tree-like": "tree_like_unknots",
        "3-almost": "almost_tree_like_3_unknots",
        "4-almost": "almost_tree_like_4_unknots",
        "together": "explained_unknots",
        "share of all diagrams": "explained_unknots/diagrams",
        "share of all unknots": "explained_unknots/unknots",
    }
    return _by_size(data, columns)


def link_kinds(data: Data) -> Table:
    rows: list[list[Cell]] = [
        [n, diagrams, types, unlinks, quotient(unlinks, diagrams), split, quotient(split, diagrams)]
        for n, diagrams, types, unlinks, split, _ in data.links
    ]
    return Table(["crossings", "link diagrams", "types", "unlinks", "unlink share", "split links", "split share"], rows)


def link_components(data: Data) -> Table:
    numbers = sorted(data.links[-1].by_components)
    rows: list[list[Cell]] = [
        [kinds.crossings, *(quotient(kinds.by_components[k], kinds.diagrams) for k in numbers)] for kinds in data.links
    ]
    return Table(["crossings", *(f"<i>k</i>&nbsp;=&nbsp;{k}" for k in numbers)], rows)
