"""Large diagrams: the Markov chain, means over its samples, and probabilities by growth."""

import csv
import logging
import pickle
import subprocess
from pathlib import Path

import pytest

import knotprob
from knotprob import _sampling

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


def printed(line):
    return subprocess.run(["knotprob", *line.split()], capture_output=True, text=True, check=True).stdout


def assert_is_printed(result, line):
    rows = list(csv.DictReader(printed(f"{line} --format csv").splitlines()))
    assert [list(row) for row in result.rows()] == [list(row) for row in rows]
    for ours, theirs in zip(result.rows(), rows, strict=True):
        for column, value in ours.items():
            assert value == (pytest.approx(float(theirs[column])) if isinstance(value, int | float) else theirs[column])


def test_a_seed_gives_the_command_lines_diagrams_of_a_type():
    ours = knotprob.sample(30, 70, seed=1, knot="9_32", method="chain")
    assert ours == [knotprob.Diagram(code) for code in printed("sample 30 --samples 70 --seed 1 --knot 9_32").split()]
    assert {knotprob.identify(diagram) for diagram in ours} == {"9_32"}
    [left] = knotprob.sample(3, seed=1, knot="3_1", convention="knotatlas")
    assert knotprob.identify(left) == "3_1m"


def test_the_logger_hears_once_of_a_chain_that_was_not_asked_for(caplog):
    _sampling._tell_of_chain.cache_clear()
    with caplog.at_level(logging.WARNING, "knotprob"):
        knotprob.sample(51, method="chain")
        knotprob.sample(51, method="exact")
        assert not caplog.records
        assert [shadow.crossings for shadow in knotprob.sample(51, 2, shadows=True)] == [51, 51]
        knotprob.sample(51)
    [record] = caplog.records
    assert "Markov chain" in record.message


def test_sampled_statistics_are_the_command_lines():
    means = knotprob.stats(60, 100, seed=1, knot="5_1")
    assert_is_printed(means, "stats 60 --samples 100 --seed 1 --knot 5_1")
    assert means["mean_v2"] == (3, 3, 3)
    assert sum(
        mean.value for name, mean in means.items() if name.endswith(("gons", "triangles")) or "faces" in name
    ) == (pytest.approx(62))
    assert "Markov chain" in str(means)


def test_summands_are_the_command_lines():
    summands = knotprob.estimate(60, 200, seed=1, summands=True, merge=True)
    assert_is_printed(summands, "estimate 60 --samples 200 --seed 1 --summands --merge")
    assert (next(iter(summands)), list(summands)[-1]) == ("3_1", "?")
    assert summands["3_1m"] == summands["3_1"]
    assert summands["16a_1"] == pytest.approx((0, 0, 3.689 / 200), rel=0.02)
    with pytest.raises(KeyError, match="prime"):
        summands["3_1#3_1"]


def test_growth_and_its_fits_are_the_command_lines(tmp_path):
    options = {"knot": ["0_1", "3_1"], "exact": 10, "precision": 1, "work": tmp_path}
    words = "--knot 0_1 --knot 3_1 --exact 10 --precision 1 --seed 0"
    sizes = knotprob.estimate_range(10, 30, **options)
    assert_is_printed(sizes, f"estimate 10..30 {words}")
    assert sizes[0]["0_1"] == pytest.approx([1291291155 / 1664142836] * 3, rel=1e-14)
    assert sizes[-1] == knotprob.estimate(30, **options)
    assert_is_printed(knotprob.decay(15, 30, **options), f"estimate 15..30 --fit {words}")
    with pytest.raises(KeyError):
        sizes[-1]["4_1"]


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: knotprob.estimate(50), TypeError, "needs samples, knot or summands"),
        (lambda: knotprob.estimate(50, 10, time=1), TypeError, "samples does not go with"),
        (lambda: knotprob.estimate(50, 10, work="parts"), TypeError, "exact and work"),
        (lambda: knotprob.estimate(50, knot="3_1", links=True), TypeError, "links needs samples"),
        (lambda: knotprob.estimate(50, knot="3_1", precision=0), knotprob.Error, "from 0.0001"),
        (lambda: knotprob.estimate(50, knot="3_1", exact=3), knotprob.Error, "must reach 10"),
        (lambda: knotprob.estimate(5000, knot="0_1", time=1, threads=1), knotprob.LimitError, "give more time="),
        (lambda: knotprob.estimate_range(9, 8, 10), knotprob.Error, "is empty"),
        (lambda: knotprob.stats(8, seed=1), TypeError, "need samples"),
        (lambda: knotprob.stats(8, 1), knotprob.Error, "two samples"),
        (lambda: knotprob.sample(8, method="fast"), knotprob.Error, "method takes"),
        (lambda: knotprob.sample(8, knot="3_1", shadows=True), TypeError, "no type"),
        (lambda: knotprob.sample(8, links=True, shadows=True, method="chain"), knotprob.Error, "only knots"),
        (lambda: knotprob.sample(5001), knotprob.LimitError, "through 5000"),
    ],
)
def test_a_bad_request_names_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_the_pickles_of_version_4_open():
    estimate, means, summands, grown, fits = pickle.loads((FIXTURES / "large-v4.pickle").read_bytes())
    assert estimate == knotprob.estimate(60, 20, seed=1, top=2)
    assert estimate.method == "chain"
    assert means["mean_factors"] == pytest.approx(knotprob.stats(60, 20, seed=1)["mean_factors"])
    assert summands["4_1"].value == knotprob.estimate(60, 20, seed=1, summands=True)["4_1"].value
    assert grown["0_1"].low < 0.529202385834 < grown["0_1"].high
    assert list(fits["0_1"]) == ["rate", "exponent"]
