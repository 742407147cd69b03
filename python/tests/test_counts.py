import csv
from fractions import Fraction

import pytest

import knotprob


def test_counts_are_the_papers():
    census = knotprob.census(8)
    assert (census["0_1"], census.diagrams) == (5852832, 6967942)
    assert census.probability("unknot") == Fraction(5852832, 6967942) == knotprob.unknots(8).probability
    assert knotprob.stats(8)["knot_shadows"] == 14614


def test_any_spelling_is_a_key_and_an_absent_type_counts_nothing():
    census = knotprob.census(4)
    assert list(census) == ["0_1", "3_1", "3_1m", "4_1"]
    assert census["m3_1"] == census["T(2,3)"] == 5
    assert census["5_1"] == 0
    assert "4_1m" in census and "5_1" not in census and "nonsense" not in census
    with pytest.raises(KeyError, match="8_22"):
        census["8_22"]


@pytest.mark.parametrize(
    ("compute", "arguments"),
    [
        (lambda: knotprob.census_range(3, 7, convention="knotatlas"), ["census", "3..7", "--convention", "knotatlas"]),
        (lambda: knotprob.unknots_range(0, 7), ["unknots", "0..7"]),
        (lambda: knotprob.stats_range(4, 6), ["stats", "4..6"]),
        (lambda: [knotprob.estimate(20, 500, seed=3)], ["estimate", 20, "--samples", 500, "--seed", 3]),
        (lambda: knotprob.census_range(3, 7, top=4, merge=True), ["census", "3..7", "--top", 4, "--merge"]),
        (lambda: knotprob.census_range(3, 5, knot=["5_2", "4_1"]), ["census", "3..5", "--knot=5_2", "--knot=4_1"]),
        (
            lambda: [knotprob.estimate(20, 500, seed=3, knot="3_1m", merge=True)],
            ["estimate", 20, "--samples", 500, "--seed", 3, "--knot", "3_1m", "--merge"],
        ),
    ],
)
def test_data_frames_hold_the_command_lines_csv(command, compute, arguments):
    header, *rows = csv.reader(command(*arguments, "--format", "csv").stdout.splitlines())
    frame = knotprob.to_pandas(compute())
    assert list(frame.columns) == header
    assert [[f"{cell:.12g}" if isinstance(cell, float) else str(cell) for cell in row] for row in frame.values] == rows


def test_a_merged_result_has_one_key_for_all_forms():
    census = knotprob.census(4, merge=True)
    assert dict(census) == {"0_1": 265, "3_1": 10, "4_1": 1}
    assert (census["3_1m"], census["5_1m"]) == (10, 0)
    plain, merged = (knotprob.estimate(20, 500, seed=3, merge=merge) for merge in (False, True))
    assert merged["3_1m"].probability == pytest.approx(plain["3_1"].probability + plain["3_1m"].probability)
    assert merged["13n_1m"] == plain["13n_1"]


def test_a_type_that_was_left_out_is_not_taken_for_one_that_does_not_occur():
    census = knotprob.census(4, knot=["4_1", "5_1"])
    assert (dict(census), census.probability("4_1")) == ({"4_1": 1, "5_1": 0}, Fraction(1, 276))
    for partial in [census, knotprob.census(4, top=1), knotprob.estimate(9, 100, top=1)]:
        with pytest.raises(KeyError, match="3_1 is not among"):
            partial["trefoil"]


@pytest.mark.parametrize("keywords", [{"top": 0}, {"knot": []}, {"knot": "8_22"}, {"knot": ""}])
def test_a_bad_selection_is_refused_before_any_work(keywords):
    with pytest.raises(knotprob.Error):
        knotprob.census(5, progress=lambda *report: pytest.fail("it began"), **keywords)


def test_pandas_keeps_large_counts_exact():
    frame = knotprob.to_pandas([knotprob.UnknotCount(3, 36, 34), knotprob.UnknotCount(18, 2**64 + 1, 2**63 + 1)])
    assert [int(frame[name][1]) for name in ("diagrams", "unknots")] == [2**64 + 1, 2**63 + 1]
    assert type(knotprob.stats(3).to_pandas()["value"][0]) is int


def test_a_damaged_part_is_a_warning(tmp_path):
    expected = knotprob.unknots(6, work=tmp_path)
    next(tmp_path.glob("*.part")).write_text("damaged")
    with pytest.warns(knotprob.KnotprobWarning, match="is damaged") as caught:
        assert knotprob.unknots(6, work=tmp_path) == expected
    assert caught[0].filename == __file__


def test_an_estimate_has_an_interval_for_a_type_that_did_not_occur():
    estimate = knotprob.estimate(2, 100)
    assert list(estimate) == ["0_1", "?"]
    assert estimate["3_1"] == (0, 0, pytest.approx(1 - 0.025**0.01))
    fresh = knotprob.estimate(12, 200)
    assert knotprob.estimate(12, 200, seed=fresh.seed) == fresh
