"""What the page says, and in which order."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from .. import __version__
from . import tables
from .data import DEFAULT_SHADOWS, FIRST_SIZE, Data
from .large import DEFAULT_LARGE, KNOTS, Large, summands_in
from .markup import Document
from .models import DEFAULT_SAMPLES, LEAST_HITS
from .text import fitted_line, knot_html, quotient, rounded

_CONVENTIONS = {
    "knotinfo": "KnotInfo (C. Livingston and A. H. Moore); the paper follows the Knot Atlas, which differs for some",
    "snappy": "SnapPy through 10 crossings, and KnotInfo beyond",
    "knotatlas": "the Knot Atlas, as in the paper, through 10 crossings, and KnotInfo beyond",
}


def _counts(page: Document, data: Data) -> None:
    page.section(
        "Shadows and diagrams",
        "A <i>shadow</i> is a connected 4-regular map on the sphere, up to homeomorphisms, reflections included. A "
        "knot shadow is one closed curve, and a link shadow any number of them. A <i>diagram</i> is a knot shadow "
        "with a direction, and a sign at each crossing.",
    )
    page.table(tables.counts(data), "How many there are. Prime shadows may have any number of components.")
    page.table(tables.automorphisms(data), "The automorphisms of all knot shadows together, and their mean number.")
    page.figure(
        "shadows",
        f"The first 42 knot shadows from {FIRST_SIZE} crossings on. Under each are its number of crossings and its "
        "place in the list of <code>knotprob shadows</code>, whose order is not the paper's.",
        "A grid of 42 closed curves that cross themselves three, four or five times. Most have small loops.",
    )


def _knots(page: Document, data: Data) -> None:
    last, ranking = data.censuses[-1], data.rankings[-1]
    size, slope = last.crossings, rounded(ranking.whole_fit.slope, 2)
    page.section(
        "Knot frequencies",
        "The frequency of a knot type is its share of the diagrams with exactly <i>n</i> crossings. Types are "
        f"oriented: <sup>m</sup> marks a mirror image, <sup>r</sup> a reverse, and # a connect sum. {knot_html('0_1')} "
        f"is the unknot. The choice between a knot and its mirror image follows {_CONVENTIONS[last.convention]}."
        + (" Past 13 crossings, knots are numbered as by Hoste, Thistlethwaite and Weeks." if size > 13 else ""),
    )
    page.figure(
        "ranks",
        "Frequency against rank, on logarithmic axes, with a curve for each number of crossings. Dots mark the first "
        f"ten ranks and the last. The dashed line is fitted to all {ranking.types:,} types of {size} crossings, "
        "each with the weight 1/rank.",
        f"Log-log plot of the frequency of each knot type against its rank, for {FIRST_SIZE} to {size} crossings. "
        f"The line fitted at {size} crossings has slope {slope}.",
    )
    page.table(
        tables.slopes(data),
        "Least-squares lines of log frequency on log rank: over all ranks, and then over 1 to 10, 11 to 100 and so on. "
        "Each type has the weight 1/rank, so that each power of ten counts about equally. A slope describes a curve; "
        "it does not show that there is a power law.",
    )
    page.figure(
        "knots",
        f"The commonest knot types at {size} crossings, with their frequencies.",
        f"Diagrams of the commonest knot types at {size} crossings, in order from {', '.join(list(last)[:4])}.",
    )
    page.table(
        tables.frequencies(data),
        f"The number of diagrams of each of the commonest types, in their order at {size} crossings. The paper's "
        f"table leaves out {knot_html('5_1')} and {knot_html('5_1m')}.",
    )


def _majority(data: Data) -> str:
    """The sentence on where the unknots stop being the majority, if these counts prove it."""
    known: list[tuple[int, float | Fraction, float | Fraction]] = [
        *((count.crossings, count.probability, count.probability) for count in data.unknots),
        *((row.crossings, row.low, row.high) for row in data.bounds),
    ]
    size, _, high = next((row for row in known if row[1] <= 0.5), (0, 0, 1))
    if high >= 0.5:
        return ""
    return f" Unknots are more than half of the diagrams through {size - 1} crossings, and less than half at {size}."


def _unknots(page: Document, data: Data) -> None:
    last = data.unknots[-1]
    fraction = quotient(last.unknots, last.diagrams)
    page.section(
        "The unknot", f"At {last.crossings} crossings, the fraction of diagrams that are unknots is {fraction}."
    )
    page.figure(
        "unknots",
        'The unknot fraction, and the parts of it that lie on <a href="#tree-like-shadows">tree-like shadows</a>.',
        f"Line plot of the unknot fraction against the number of crossings. It is {fraction} at {last.crossings}.",
    )
    page.table(tables.unknots(data), "The unknots among all diagrams.")
    page.figure(
        "bounds",
        f"The unknot fraction past the exact counts. The bounds count the diagrams whose prime summands have at most "
        f"{last.crossings} crossings, and allow any knot for the rest. Each estimate is from "
        f"{data.estimates[0].samples:,} random diagrams, with the number of crossings as the seed.{_majority(data)}",
        f"Plot of the unknot fraction: exact points through {last.crossings} crossings, then a band of proven bounds "
        f"that widens up to {data.bounds[-1].crossings}, and estimates from samples with their error bars.",
    )
    page.table(tables.bounds(data), "Proven bounds on the unknot fraction, rounded outward.")


def _one_rate(large: Large) -> str:
    """What the fits say of the conjecture."""

    def outside(parameter: str, expected: Callable[[str], int]) -> str:
        fits = ((knot, large.fits[knot][parameter]) for knot in KNOTS[1:])
        names = [knot_html(knot) for knot, fit in fits if not fit.low <= expected(knot) <= fit.high]
        return f" but {', '.join(names)}" if names else ""

    return (
        f"Here the intervals allow the unknot's rate for every knot{outside('rate_over_first', lambda _knot: 0)}, and "
        f"one power a summand for every knot{outside('exponent_over_first', summands_in)}."
    )


def _large(page: Document, data: Data) -> None:
    large = data.large
    first, last = large.fits.first, large.fits.last
    page.section(
        "Large diagrams",
        "Markov chains grow diagrams of one type, and of all types, from sizes that are counted exactly. That gives a "
        "knot's probability without waiting for it to occur. For lattice polygons, all knots are conjectured to decay "
        "at one rate, with one more power of <i>n</i> for each prime summand (see E. J. Janse van Rensburg and "
        f"A. Rechnitzer, arXiv:1101.4047). {_one_rate(large)} The conjecture is of the limit, which a fit from "
        f"{first} to {last:,} crossings may be far from.",
    )
    page.figure(
        "large",
        "Left: the probabilities of six knots, with bands for their 95% intervals. Right: each over the unknot's, on "
        "logarithmic axes, where a slope is a power of <i>n</i>.",
        f"Two plots through {last:,} crossings: the probabilities of six knots, and their ratios to the unknot's.",
    )
    page.table(tables.large_probabilities(large), "Estimates, and how far their 95% intervals reach.")
    page.table(
        tables.decay_fits(large),
        'Fits of <span class="formula">log <i>P</i> = <i>a</i> \N{MINUS SIGN} rate <i>n</i> + exponent log <i>n</i> + '
        f"<i>b</i>/<i>n</i></span> from {first} to {last:,} crossings, with 95% intervals for the sampling alone. The "
        "further power is the exponent of the ratio to the unknot's probability, if the two have one rate.",
    )


def _models(page: Document, data: Data) -> None:
    first = data.models[0]
    page.section(
        "Diagrams and polygons",
        "A ring polymer is modelled by a closed random walk in space. An <i>equilateral</i> polygon has unit steps, a "
        "<i>Gaussian</i> one has normal steps, and a <i>confined</i> one is equilateral and stays within a radius of "
        "its first point. In this section all numbers are estimates, and each type is counted together with its mirror "
        "image and its reverse.",
    )
    page.figure(
        "models",
        f"The probabilities of six knots in four models, from {first.estimates[0].samples:,} samples of each size, "
        "with bands for their 95% intervals. Both axes are logarithmic, and a knot that did not occur has no point.",
        "Four log-log plots of six knots' probabilities against size, for diagrams and three models of polygons.",
    )
    page.figure(
        "model-ranks",
        f"Each model at the size where unknots are nearest to half, from {first.ranked.samples:,} samples. Above: "
        f"probability against rank, for the named types that occurred {LEAST_HITS} times or more. Below: the commonest "
        "types in order. Types whose probabilities are close may change places by chance.",
        "A log-log plot of probability against rank in four models, and the commonest knots of each in their order.",
    )


def _faces(page: Document, data: Data) -> None:
    last = data.stats[-1]
    monogons, bigons = (
        f'<span class="formula">{fitted_line(last, faces, 6)} <i>n</i></span>' for faces in ("monogons", "bigons")
    )
    page.section(
        "Monogons and bigons",
        f"A <i>monogon</i> is a face with one edge, and a <i>bigon</i> has two. From {FIRST_SIZE} to {last.crossings} "
        f"crossings, the least-squares line through the mean number of monogons is {monogons}. For bigons it is "
        f"{bigons}.",
    )
    page.figure(
        "faces",
        "Left: the mean numbers of monogons and bigons, with those lines. Right: the shares of the knot shadows that "
        "have such a face.",
        "Two plots against the number of crossings: the mean numbers of monogons and bigons in a knot shadow, and "
        "the shares of shadows that have one. Monogons lie above bigons in both.",
    )
    page.table(tables.faces(data, "monogon"), "The monogons of all knot shadows.")
    page.table(
        tables.faces(data, "bigon"), "The bigons of all knot shadows, and the shadows with neither kind of face."
    )


def _tree_like(page: Document, data: Data) -> None:
    last = data.stats[-1]
    share = quotient(last["tree_like_shadows"], last["knot_shadows"], 3)
    page.section(
        "Tree-like shadows",
        "Each shadow is a connect sum of prime ones, its <i>summands</i>. It is <i>tree-like</i> if every summand has "
        "one crossing, and then all its diagrams are unknots. It is <i>3-almost</i> or <i>4-almost tree-like</i> if "
        "just one summand is larger, with three or four crossings. Then 3/4 of its sign assignments give the unknot; "
        "the paper has 7/8 for the second kind.",
    )
    page.figure(
        "summands",
        "The knot shadows of each size, split by the number of summands, which is written where it fits.",
        "Stacked bars of the knot shadows by number of summands, one for each number of crossings. The tree-like "
        f"share is {share} at {last.crossings} crossings.",
    )
    page.table(tables.summands(data), "The knot shadows with <i>k</i> summands.")
    page.table(tables.tree_like_shadows(data), "Tree-like and almost tree-like shadows, among all knot shadows.")
    page.table(
        tables.tree_like_unknots(data),
        "The unknot diagrams on those shadows. These are counts of distinct diagrams, where the paper estimates the "
        "share from sign assignments.",
    )


def _links(page: Document, data: Data) -> None:
    last = data.links[-1]
    unlinks, split = quotient(last.unlinks, last.diagrams, 3), quotient(last.split, last.diagrams, 3)
    page.section(
        "Links",
        "A <i>link diagram</i> is a link shadow with a direction on each component and a sign at each crossing. Knots "
        "are among them. A link is <i>split</i> if a sphere parts its components, and an <i>unlink</i> if it is two or "
        "more separate circles. A type is a name by split pieces and their prime factors, after LinkInfo "
        "(C. Livingston and A. H. Moore). The paper proposes this census, and does not have it.",
    )
    page.figure(
        "links",
        "Shares of the link diagrams. Left: by number of components. Right: split links, and the unlinks among them.",
        "Two line plots against the number of crossings: the share of each number of components, and those of split "
        f"links and unlinks, which are {split} and {unlinks} at {last.crossings} crossings.",
    )
    page.table(tables.link_kinds(data), "Unlinks and split links, among all link diagrams.")
    page.table(tables.link_components(data), "The share of the link diagrams that have <i>k</i> components.")


def page_of(data: Data, svgs: Mapping[str, bytes]) -> str:
    page = Document(svgs)
    for add_section in _counts, _knots, _unknots, _large, _models, _faces, _tree_like, _links:
        add_section(page, data)
    size, last = data.unknots[-1].crossings, data.censuses[-1]
    limit = f" Only the unknots are counted past {last.crossings} crossings." if size > last.crossings else ""
    shadows = data.stats[-1].crossings
    option = f" --shadows {shadows}" if shadows != min(size, DEFAULT_SHADOWS) else ""
    if data.large.fits.last != DEFAULT_LARGE:
        option += f" --large {data.large.fits.last}"
    if (samples := data.models[0].estimates[0].samples) != DEFAULT_SAMPLES:
        option += f" --samples {samples}"
    if size > shadows:
        limit += f" The tables of shadows stop at {shadows} crossings."
    if size > data.links[-1].crossings:
        limit += f" Those of links stop at {data.links[-1].crossings}."
    return page.html(
        f"Knot probabilities through {size} crossings",
        "Pick a knot diagram with <i>n</i> crossings at random: how likely is each knot? The model, and the choice of "
        "tables and figures, are from J. Cantarella, H. Chapman and M. Mastin, <cite>Knot Probabilities in Random "
        "Diagrams</cite> (arXiv:1512.05749), here “the paper”, whose counts end at 10 crossings.",
        f"The counts on this page were computed by knotprob {__version__}, with "
        f"<code>knotprob-report {size} --convention {last.convention}{option}</code>.{limit} A number after ≈ is "
        "rounded or estimated, and every other is exact or a proven bound. A wide table scrolls sideways.",
    )
