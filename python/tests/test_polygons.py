"""Random polygons, and what is known of the summands that have no name."""

import csv
import pickle
from pathlib import Path

import numpy
import pytest

import knotprob

FIXTURES = Path(__file__).parents[2] / "tests/fixtures"
TIGHT = {"model": "confined", "radius": 1.5, "seed": 1}


def test_the_polygons_are_those_of_the_command_line(command):
    lines = command("sample", 20, "--model", "confined", "--radius", 1.5, "--samples", 3, "--seed", 1).stdout
    printed = [tuple(map(float, line.split()[1:])) for line in lines.splitlines() if line.startswith("C ")]
    rings = knotprob.sample(20, 3, **TIGHT)
    assert [point for ring in rings for point in ring] == printed
    assert numpy.linalg.norm(rings, axis=2).max() <= 1.5


def test_an_estimate_is_the_tally_of_the_samples():
    estimate = knotprob.estimate(45, 100, **TIGHT)
    tally = knotprob.identify(knotprob.sample(45, 100, **TIGHT), tally=True, independent=True)
    assert (dict(estimate), estimate.unnamed) == (dict(tally), tally.unnamed)
    assert sum(share.probability for share in estimate.unnamed.values()) == pytest.approx(estimate.probability("?"))
    assert estimate.count("?") > 0 and estimate["16n_1"].high > 0
    assert (estimate.edges, estimate.model, estimate.radius) == (45, "confined", 1.5)


@pytest.mark.parametrize("summands", [False, True])
def test_the_rows_are_those_of_the_command_line(command, summands):
    options = ["--model", "confined", "--radius", 1.5, "--seed", 1, "--unnamed", *["--summands"] * summands]
    printed = command("estimate", "44..45", "--samples", 60, "--format", "csv", *options).stdout
    rows = knotprob.to_pandas(knotprob.estimate_range(44, 45, 60, summands=summands, unnamed=True, **TIGHT))
    for theirs, ours in zip(csv.DictReader(printed.splitlines()), rows.to_dict("records"), strict=True):
        assert list(theirs) == list(ours)
        assert theirs["unnamed_crossings"] == str(ours["unnamed_crossings"] or "")
        assert float(theirs["high"]) == pytest.approx(ours["high"])
    assert rows["unnamed_crossings"].notna().any()


def test_work_serves_types_and_summands_alike(tmp_path):
    types = knotprob.estimate(60, 500, model="gaussian", work=tmp_path)
    saved = {path: path.stat().st_ino for path in tmp_path.iterdir()}
    summands = knotprob.estimate(60, 500, model="gaussian", work=tmp_path, summands=True)
    assert saved and saved == {path: path.stat().st_ino for path in tmp_path.iterdir()}
    eights = sum(types.count(knot) * knot.split("#").count("4_1") for knot in types)
    assert (types.seed, summands["4_1"].value) == (0, pytest.approx(eights / 500))


def test_a_range_is_plotted_against_edges():
    axes = knotprob.estimate_range(20, 22, 100, model="equilateral", seed=1).plot(top=1)
    assert (axes.get_xlabel(), list(axes.lines[0].get_xdata())) == ("edges", [20, 21, 22])


@pytest.mark.parametrize(
    ("function", "keywords", "cause"),
    [
        (knotprob.sample, {"model": "lattice"}, "equilateral"),
        (knotprob.sample, {"model": "confined"}, "need radius="),
        (knotprob.sample, {"radius": 2}, "radius needs"),
        (knotprob.sample, {"model": "gaussian", "knot": "3_1"}, "every type"),
        (knotprob.sample, {"model": "gaussian", "shadows": True}, "for diagrams"),
        (knotprob.estimate, {"model": "gaussian", "radius": 2}, "for confined"),
        (knotprob.estimate, {"model": "gaussian", "links": True}, "one component"),
        (knotprob.estimate, {"model": "gaussian", "method": "chain"}, "exactly"),
        (knotprob.estimate, {"model": "gaussian", "exact": 12}, "growing"),
    ],
)
def test_what_makes_no_sense_is_refused_with_its_cause(function, keywords, cause):
    with pytest.raises((TypeError, knotprob.Error), match=cause):
        function(10, 5, **keywords)


def test_an_unnamed_summand_has_its_crossings_and_its_invariants():
    with pytest.warns(knotprob.KnotprobWarning):
        [summand] = knotprob.identify(knotprob.Diagram("T(2,19)").connect_sum("4_1")).unnamed
    assert (summand.crossings, summand.reason, knotprob.determinant(summand.diagram)) == (19, "outside_table", 19)
    assert knotprob.identify("4_1").unnamed == ()


def test_a_tally_splits_its_rows_and_keeps_the_whole():
    tally = knotprob.identify(["T(2,17)", "3_1", "T(2,19)", "T(2,17)"], tally=True)
    rows = [(row["knot"], row["count"], row["unnamed_crossings"]) for row in tally.rows()]
    assert rows == [("3_1", 1, None), ("?", 2, 17), ("?", 1, 19)]
    assert (tally.count("?"), tally.unnamed[17].probability) == (3, 0.5)
    assert "upper bound" in str(tally) and "unnamed" not in str(knotprob.identify(["3_1"], tally=True))


def pickled_results():
    return [
        knotprob.estimate(20, 50, model="equilateral", seed=1),
        knotprob.estimate(12, 50, summands=True, **TIGHT),
        knotprob.identify(["T(2,17)", "3_1"], tally=True),
    ]


def test_pickles_of_version_six_open():
    stored = pickle.loads((FIXTURES / "polygons-v6.pickle").read_bytes())
    assert stored == pickled_results()
    assert list(stored[2].unnamed) == [17]


def test_an_earlier_tally_says_that_it_lacks_the_crossings():
    stored = pickle.loads((FIXTURES / "tally-v2.pickle").read_bytes())
    assert stored.rows()
    with pytest.raises(knotprob.Error, match="did not keep"):
        _ = stored.unnamed
