"""Results as tables and plots."""

import pickle
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure

import knotprob

LABEL = '<script>alert("a")</script> & $x_1$ \\input{b}'


def table_of(result):
    html = result._repr_html_().replace("&nbsp;", " ").replace("&times;", "x")
    root = ElementTree.fromstring(html)
    return [["".join(cell.itertext()) for cell in row] for row in root.iter("tr")], root.find("p/small").text


def every_kind():
    chained = knotprob.unknotting("5_1", through=5, chain=True)
    return [
        knotprob.census(4),
        knotprob.census(3, links=True),
        knotprob.unknots(12),
        knotprob.bounds(9, exact=5),
        knotprob.stats(2),
        knotprob.estimate(9, 20, seed=1),
        knotprob.identify(["3_1"], tally=True),
        knotprob.changes(3),
        knotprob.changes(3)["3_1"],
        knotprob.tabulate(5),
        knotprob.distance("3_1", "4_1", through=5),
        chained,
        chained.chain[0],
        knotprob.census_range(3, 4),
    ]


def test_every_result_is_a_table_of_its_rows():
    for result in every_kind():
        (headings, *body), _ = table_of(result)
        columns = [name for name in result.rows()[0] if name != "unnamed_crossings"]  # which is empty
        assert (headings, len(body)) == (columns, len(result.rows()))
        assert result.to_latex().count(r"\\") == len(body) + 1
    assert ["jones", "t + t3 \N{MINUS SIGN} t4"] in table_of(knotprob.invariants("3_1"))[0]


def test_a_long_table_is_cut_and_says_what_it_is():
    census = knotprob.census(10, merge=True, convention="knotatlas")
    rows, notes = table_of(census)
    assert (len(rows), rows[1]) == (31, ["10", "01", "1,291,291,155", "0.775950"])
    assert all(part in notes for part in ("1,664,142,836 diagrams", "merged", "knotatlas", "rounded", "first 30"))
    assert "3<sub>1</sub>" in census._repr_html_()
    assert str(census).splitlines()[1].split() == ["10", "0_1", "1,291,291,155", "0.775950"]
    assert table_of(knotprob.Results())[1] == "no rows"


def test_bounds_are_rounded_outward():
    row = {"low": 2 / 3, "probability": 2 / 3, "high": 1e-9 / 3}
    assert table_of(knotprob.Results([row]))[0][1] == ["0.666666", "0.666667", "3.33334 x 10\N{MINUS SIGN}10"]
    assert r"$3.33334\times 10^{-10}$" in knotprob.to_latex(row)


def test_a_label_stays_text():
    rows = knotprob.Results([{LABEL: LABEL, "knot": LABEL, "label": "3_1"}])
    assert table_of(rows)[0] == [[LABEL, "knot", "label"], [LABEL, LABEL, "3_1"]]
    assert "\\input" not in rows.to_latex() and r"3\_1" in rows.to_latex()


def test_pandas_takes_any_list_and_keeps_counts_exact():
    results = every_kind()
    frame = knotprob.to_pandas(results)
    assert len(frame) == sum(len(result.rows()) for result in results)
    large = knotprob.UnknotCount(19, 278275610032240643992, 2**53 + 1)
    assert list(knotprob.to_pandas([large, knotprob.census(0)])["unknots"]) == [2**53 + 1, None]
    assert list(knotprob.to_pandas(map(knotprob.invariants, ["3_1", "L2a1"]))["v2"]) == [1, None]
    assert list(knotprob.to_pandas(knotprob.identify(["trefoil", "4_1"]))["knot"]) == ["3_1", "4_1"]
    assert list(knotprob.to_pandas(results[5].values())) == ["probability", "low", "high"]
    with pytest.raises(TypeError, match="not of Diagram"):
        knotprob.to_pandas([knotprob.Diagram("3_1")])


def test_latex_takes_a_frame_and_checks_its_columns():
    frame = (
        knotprob.census_range(3, 4, knot="3_1").to_pandas().pivot(index="knot", columns="crossings", values="diagrams")
    )
    assert r"$\mathrm{3_{1}}$ & $1$ & $5$ \\" in knotprob.to_latex(frame)
    gappy = knotprob.census_range(3, 5)[:2].to_pandas().pivot(index="crossings", columns="knot", values="diagrams")
    heading, _, first = knotprob.to_latex(gappy).replace(" ", "").splitlines()[2:5]
    assert (heading.endswith(r"&$\mathrm{4_{1}}$\\"), first) == (True, r"$3$&$34$&$1$&$1$&\\")
    assert "mean " in knotprob.to_latex(gappy.describe())
    with pytest.raises(knotprob.Error, match="no column 'count'; choose from crossings, knot"):
        knotprob.census(3).to_latex(["count"])


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match=r"install knotprob\[pandas\]"):
        knotprob.census(3).to_pandas()


def test_most_common():
    assert knotprob.Results(knotprob.census(4).most_common(1)).rows() == [{"knot": "0_1", "value": 265}]
    estimate = knotprob.estimate(9, 50, seed=1)
    assert list(knotprob.to_pandas(estimate.most_common(1))["probability"]) == [estimate.probability("0_1")]
    assert knotprob.census(4).most_common(2) == [("0_1", 265), ("3_1", 5)]
    assert knotprob.census(4, knot=["4_1", "0_1"]).most_common() == [("0_1", 265), ("4_1", 1)]
    assert [name for name, _ in knotprob.identify(["4_1", "3_1", "4_1"], tally=True).most_common()] == ["4_1", "3_1"]


def test_plots_show_the_probabilities():
    axes = knotprob.census(4).plot(3, ax=Figure().subplots())
    assert list(axes.lines[0].get_xdata()) == [265 / 276, 5 / 276, 5 / 276]
    assert axes.get_yticklabels()[2].get_text() == r"$\mathrm{3_{1}^{m}}$"
    axes = knotprob.census_range(3, 4, merge=True).plot(ax=Figure().subplots())
    assert [line.get_xydata().tolist() for line in axes.lines[1:]] == [[[3, 2 / 36], [4, 10 / 276]], [[4, 1 / 276]]]
    bounds = knotprob.bounds_range(9, 9, exact=5)
    [[(_, low), (_, high)]] = bounds.plot(ax=Figure().subplots()).collections[0].get_segments()
    assert (low, high) == pytest.approx((bounds[0].low, bounds[0].high))
    with pytest.raises(knotprob.Error, match="differ in merge"):
        knotprob.Results([knotprob.census(3), knotprob.census(4, merge=True, top="all")]).plot()
    with pytest.raises(TypeError, match="this plots censuses"):
        knotprob.stats_range(1, 2).plot()
    with pytest.raises(knotprob.Error, match="no type occurs"):
        knotprob.census(3, knot="4_1").plot()


def test_lists_and_dictionaries_of_version_one_open_and_can_do_what_new_ones_can(tmp_path):
    stored = pickle.loads((Path(__file__).parents[2] / "tests/fixtures/values-v1-containers.pickle").read_bytes())
    picture, curve, share, censuses, unknots, invariants, by_polynomial = stored
    assert picture == knotprob.draw("0_1", captions=["a & b"]) and curve == knotprob.coordinates("0_1")[0]
    assert (share, invariants) == (knotprob.estimate(2, 1, seed=1)["0_1"], knotprob.invariants("4_1"))
    assert (censuses, unknots) == (knotprob.census_range(3, 4), knotprob.unknots_range(3, 4))
    assert table_of(censuses[1]) == table_of(knotprob.census(4))
    assert [by_polynomial[key] for key in (knotprob.jones("positive Hopf"), 1, knotprob.homfly("3_1"))] == [1, 2, 3]
    assert invariants["alexander"] ** 2 == knotprob.alexander("4_1#4_1")
    picture.save(tmp_path / "old.pdf")
    with pytest.raises(knotprob.Error, match="draw it again"):
        picture.save(tmp_path / "old.tex")
    assert pickle.loads(pickle.dumps(knotprob.census_range(3, 4))).rows() == knotprob.Results(censuses).rows()
