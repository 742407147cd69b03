"""What a report holds. Expected figures are the paper's (arXiv:1512.05749)."""

import base64
import dataclasses
import re
from html.parser import HTMLParser

import matplotlib
import numpy
import pytest

import knotprob
from knotprob._report import command, data, figures, page, pictures, tables, text

pytestmark = pytest.mark.usefixtures("one_growth")

FIGURES = [
    "ranks",
    "unknots",
    "bounds",
    "large",
    "models",
    "model-ranks",
    "summands",
    "faces",
    "shadows",
    "knots",
    "links",
]


class Page(HTMLParser):
    """The rows of all tables, as text, and the attributes of all elements."""

    def __init__(self, source):
        super().__init__()
        self.rows, self.elements, self._in_cell = [], [], False
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        elif tag in ("th", "td"):
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("th", "td")

    def handle_data(self, words):
        if self._in_cell:
            self.rows[-1][-1] += words.replace("\N{NO-BREAK SPACE}", "")


@pytest.fixture(scope="module")
def ten():
    """The statistics end at 9 crossings, since 10 would take seconds."""
    return data.compute(10, "knotatlas", shadows=9)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """A report through 4 crossings, for a user with settings of their own."""
    directory = tmp_path_factory.mktemp("home") / "new/report"
    with matplotlib.rc_context({"font.size": 30, "pdf.fonttype": 3, "savefig.transparent": True}):
        assert command.main(["4", "-o", str(directory), "--threads", "1"]) == 0
    return directory


def test_the_page_holds_its_figures_and_refers_to_nothing_outside_its_directory(report):
    files = {f"{name}.{kind}" for name in FIGURES for kind in ("pdf", "svg")}
    assert {path.name for path in report.iterdir()} == {"report.html", *files}
    source = (report / "report.html").read_text(encoding="utf-8")
    elements = Page(source).elements
    images = [attributes for tag, attributes in elements if tag == "img"]
    embedded = {base64.b64decode(image["src"].removeprefix("data:image/svg+xml;base64,")) for image in images}
    assert embedded == {(report / f"{name}.svg").read_bytes() for name in FIGURES}
    assert all(len(image["alt"]) > 40 for image in images)
    anchors = {f"#{attributes['id']}" for _, attributes in elements if "id" in attributes}
    assert {attributes["href"] for _, attributes in elements if "href" in attributes} <= {"data:,", *files, *anchors}
    assert not re.search(r"<script|url\(|@import|https?:", source)


@pytest.mark.parametrize("name", FIGURES)
def test_a_pdf_is_vector_art_with_embedded_truetype_fonts(report, name):
    pdf = (report / f"{name}.pdf").read_bytes()
    assert b"/FontFile2" in pdf
    assert not re.search(rb"/Subtype /(Type3|Image)|/CreationDate", pdf)


def test_figures_have_the_same_bytes_on_each_run_and_leave_matplotlib_as_it_was(report):
    before = dict(matplotlib.rcParams.copy())
    pdf, svg = figures.rendered("unknots", data.compute(4, "knotinfo"))
    assert (pdf, svg) == ((report / "unknots.pdf").read_bytes(), (report / "unknots.svg").read_bytes())
    assert dict(matplotlib.rcParams.copy()) == before


def test_the_page_has_the_papers_rows(ten):
    source = page.page_of(ten, dict.fromkeys(FIGURES, b""))
    rows = Page(source).rows
    for row in [
        "9 198 259,434 106,421 105,555,336",
        "3 6 30 5",
        "9 106,421 113,460 ≈1.066143",
        "31#31m 2,923,783 113,684 3,953 112 2 0 0 0",
        "71m 17,441 444 8 1 0 0 0 0",
        "10 1,664,142,836 1,291,291,155 ≈0.775950",
        "9 106,421 448,584 ≈4.215183 106,216 ≈0.998074",
        "9 106,421 173,342 ≈1.628833 89,627 ≈0.842193 1",
        "3 6 6 1 3 0.5 0",
    ]:
        assert row.split() in rows
    bigons = [6 / 6, 18 / 19, 88 / 76, 470 / 376, 3037 / 2194, 21925 / 14614, 173342 / 106421]
    slope, intercept = numpy.polyfit(range(3, 10), bigons, 1)
    assert re.search(rf"For bigons it is <[^>]*>≈.{intercept:.6f} \+ {slope:.6f} <i>n", source)


def test_the_tree_like_tables_agree_with_a_count_by_factors(ten):
    sizes = [sorted(factor.crossings for factor in shadow.prime_factors()) for shadow in knotprob.shadows(6)]
    assert tables.summands(ten).rows[3][1:7] == [sum(len(s) == k for s in sizes) for k in range(1, 7)]
    kinds = [[1] * 6, [1, 1, 1, 3], [1, 1, 4]]
    assert tables.tree_like_shadows(ten).rows[3][1::2] == [sizes.count(kind) for kind in kinds]


def test_the_shares_of_links_are_those_of_the_diagrams(ten):
    # Of the 52 diagrams of three crossings, 36 are knots. The other 16 are two circles that cross twice, with a curl.
    assert tables.link_kinds(ten).rows[0] == [3, 52, 6, 8, text.quotient(8, 52), 8, text.quotient(8, 52)]
    assert tables.link_components(ten).rows[0][:4] == [3, text.quotient(36, 52), text.quotient(16, 52), "0"]
    assert [kinds.by_components[1] for kinds in ten.links] == [census.diagrams for census in ten.censuses[:-1]]
    four = knotprob.census(4, links=True)
    assert ten.links[1].unlinks == four["0_1+0_1"] + four["0_1+0_1+0_1"]
    assert ten.links[1].split == ten.links[1].unlinks + 2 * four["0_1+L2a1"]


def test_the_plot_of_ranks_draws_and_names_the_least_squares_line(ten):
    last = ten.censuses[-1]
    ranks = numpy.arange(1, len(last) + 1)
    shares = numpy.array([n / last.diagrams for n in last.values()])
    # numpy squares its weights.
    slope, intercept = numpy.polyfit(numpy.log(ranks), numpy.log(shares), 1, w=ranks**-0.5)
    *curves, line = figures.FIGURES["ranks"](ten).axes[0].lines
    assert len(curves) == 8
    assert curves[-1].get_ydata()[0] == 1291291155 / 1664142836
    assert line.get_ydata() == pytest.approx(numpy.exp(intercept) * ranks[[0, -1]] ** slope, rel=1e-6, abs=0)
    assert line.get_label().endswith("\N{MINUS SIGN}3.23")
    assert abs(numpy.log(numpy.exp(intercept) * ranks**slope / shares)).max() < numpy.log(5)


@pytest.mark.parametrize("name", ["knots", "bounds"])
def test_a_figure_in_black_and_white_has_only_greys(ten, name):
    colours = re.findall(rb"(?:fill|stroke): #(..)(..)(..)", figures.rendered(name, ten, black_and_white=True).svg)
    assert colours and all(red == green == blue for red, green, blue in colours)


def test_slopes_over_ties_are_those_over_every_type(tmp_path):
    counted = data.compute(12, "knotinfo", work=tmp_path, shadows=4)
    ranking, shares = counted.rankings[-1], numpy.array(list(knotprob.census(12).values())) / 454053647796
    assert len(counted.censuses[-1]) < ranking.types == len(shares) == 9107
    assert ranking.decades() == [range(1, 11), range(11, 101), range(101, 1001), range(1001, 9108)]
    for ranks in [range(1, 9108), *ranking.decades()]:
        xs, ys = numpy.log10(ranks), numpy.log10(shares[ranks.start - 1 : ranks.stop - 1])
        weights = 1 / numpy.array(ranks)
        (xx, xy), (_, yy) = numpy.cov(xs, ys, aweights=weights)
        assert ranking.fit(ranks) == pytest.approx((*numpy.polyfit(xs, ys, 1, w=weights**0.5), xy**2 / (xx * yy)))
    curve = ranking.curve()
    assert [rank for rank, _ in curve[:100] + curve[-1:]] == [*range(1, 101), 9107]
    assert all(share == shares[rank - 1] for rank, share in curve)
    assert len(curve) < 600


def test_each_knot_is_drawn_in_the_convention_of_its_name(ten, monkeypatch):
    drawn = []
    monkeypatch.setattr(pictures, "coordinates", lambda knot: drawn.append(knot) or knotprob.coordinates("3_1"))
    pictures.commonest_knots(ten.censuses[-1])
    assert [knotprob.identify(knot, convention="knotatlas") for knot in drawn] == list(ten.censuses[-1])[:16]


def test_one_figure_has_the_exact_values_the_bounds_and_the_samples(ten):
    axes = figures.FIGURES["bounds"](ten).axes[0]
    assert tuple(axes.lines[0].get_xydata()[-1]) == (10, 1291291155 / 1664142836)
    band, bars = axes.collections
    corners = band.get_paths()[0].vertices
    low, high = sorted({share for size, share in corners if size == 12})
    assert low < 324532817181 / 454053647796 < high < low + 0.01
    assert [segment[0, 0] for segment in bars.get_segments()] == list(range(6, 21, 2))
    assert tables.bounds(ten).rows[1][:3] == [12, f"{low - 5e-7:.6f}", f"{high + 5e-7:.6f}"]


def test_the_large_diagrams_start_inside_the_proven_bounds_and_decay(ten):
    first = ten.large.estimates[0]
    assert (first.crossings, first.probability("0_1")) == (20, pytest.approx(0.50641, rel=0.03))
    assert [row[0] for row in tables.large_probabilities(ten.large).rows] == [20, 30, 50]
    assert tables.large_probabilities(ten.large).rows[0][1].startswith("≈\N{NO-BREAK SPACE}5.")
    assert ten.large.fits["0_1"]["rate"].value == pytest.approx(0.05, abs=0.02)
    drawn = figures.FIGURES["large"](ten).axes[1].lines[1]
    assert drawn.get_ydata()[0] == first.probability("3_1") / first.probability("0_1")


def test_the_page_says_where_the_majority_ends_only_if_the_bounds_prove_it(ten):
    def source(*ends):
        rows = [knotprob.Bounds(11 + place, "0_1", *pair, 10, "knotinfo") for place, pair in enumerate(ends)]
        return page.page_of(dataclasses.replace(ten, bounds=rows), dict.fromkeys(FIGURES, b""))

    assert "through 11 crossings, and less than half at 12" in source((0.51, 0.6), (0.4, 0.49))
    for ends in [(0.51, 0.6), (0.4, 0.5)], [(0.5, 0.6), (0.4, 0.49)], [(0.6, 0.7)]:
        assert "than half" not in source(*ends)


def test_only_the_unknots_go_past_the_census(monkeypatch):
    monkeypatch.setattr(data, "CENSUS_LIMIT", 5)
    counted = data.compute(7, "knotinfo", shadows=6)
    ends = [getattr(counted, field.name)[-1].crossings for field in dataclasses.fields(counted)[:-2]]
    assert ends == [5, 5, 6, 7, 6, 14, 14]
    source = page.page_of(counted, dict.fromkeys(FIGURES, b""))
    assert "Only the unknots are counted past 5 crossings. The tables of shadows stop at 6 crossings." in source
    assert "knotprob-report 7 --convention knotinfo --shadows 6 --samples 200<" in source
    assert ["7", "484,088", "422,332", "≈0.872428"] in Page(source).rows
    assert [len(line.get_xdata()) for line in figures.FIGURES["unknots"](counted).axes[0].lines] == [5, 4, 4]


@pytest.mark.parametrize(
    ("count", "limit"),
    [
        (knotprob.census, data.CENSUS_LIMIT),
        (knotprob.stats, data.SHADOWS_LIMIT),
        (knotprob.unknots, data.UNKNOTS_LIMIT),
    ],
)
def test_the_limits_are_the_librarys(count, limit):
    with pytest.raises(knotprob.LimitError, match=rf"\b{limit}\b"):
        count(limit + 1)


def test_only_an_exact_quotient_goes_unmarked():
    assert [text.quotient(part, 8) for part in (0, 1, 80)] == ["0", "0.125", "10"]
    assert text.quotient(10**18 - 1, 10**18) == "≈\N{NO-BREAK SPACE}1.000000"


def test_the_models_are_plotted_side_by_side(ten):
    panels = figures.FIGURES["models"](ten).axes
    assert [axes.get_xlabel() for axes in panels] == ["crossings", "edges", "edges", "edges"]
    sizes, unknots = panels[1].lines[0].get_data()
    assert unknots[list(sizes).index(100)] == knotprob.estimate(100, 200, model="equilateral", seed=1).probability(
        "0_1"
    )
    curves, orders = figures.FIGURES["model-ranks"](ten).axes
    for line in curves.lines:
        shares = list(line.get_ydata())
        assert 0.4 < shares[0] < 0.6 and shares == sorted(shares, reverse=True)
    third = [label.get_text() for label in orders.texts if label.get_position()[1] == 3]
    assert third[0] == text.knot_mathtext("4_1") and len(third) == len(curves.lines) == 4
