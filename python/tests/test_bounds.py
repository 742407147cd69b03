import csv
import logging
import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import knotprob
from knotprob._program import run_program

FIXTURES = Path(__file__).parents[2] / "tests/fixtures"


def test_bounds_hold_the_papers_probabilities():
    unknot, trefoil = knotprob.bounds_range(10, 10, exact=8, knot=["unknot", "T(2,3)"])
    assert (unknot.knot, unknot.exact, trefoil.knot) == ("0_1", 8, "3_1")
    assert Fraction(1291291155, 1664142836) in unknot
    assert Fraction(135702456, 1664142836) in trefoil
    assert 0.1 not in trefoil
    assert knotprob.bounds(10, exact=8) == unknot


def test_rows_are_the_command_lines_before_it_rounds_them_outward(command):
    arguments = "bounds", "7..9", "--exact", 6, "--knot", "3_1m", "--knot", "4_1", "--convention", "knotatlas"
    header, *rows = csv.reader(command(*arguments, "--format", "csv").stdout.splitlines())
    frame = knotprob.to_pandas(knotprob.bounds_range(7, 9, exact=6, knot=["3_1m", "4_1"], convention="knotatlas"))
    assert list(frame.columns) == header
    for (size, knot, low, high), printed in zip(frame.values, rows, strict=True):
        assert [str(size), knot] == printed[:2]
        assert 0 <= Fraction(low) - Fraction(printed[2]) < 1e-12
        assert 0 <= Fraction(printed[3]) - Fraction(high) < 1e-12


def test_bad_requests_are_refused():
    with pytest.raises(TypeError, match="bounds_range"):
        knotprob.bounds(5, knot=["3_1", "4_1"])
    for keywords in {"exact": -1}, {"exact": 22}, {"knot": "8_22"}:
        with pytest.raises(knotprob.Error):
            knotprob.bounds(5, **keywords)


def test_a_pickle_of_version_one_opens():
    assert pickle.loads((FIXTURES / "bounds-v1.pickle").read_bytes()) == knotprob.bounds(6, exact=4, knot="3_1")


def stop_at_the_counting(stage, _done, _total):
    if stage.startswith("counting"):
        raise knotprob.Error("stopped")


def test_a_long_run_logs_its_cost_before_it_counts(caplog):
    with caplog.at_level(logging.WARNING), pytest.raises(knotprob.Error, match="stopped"):
        knotprob.unknots(17, progress=stop_at_the_counting)
    assert [record.name for record in caplog.records if "of CPU time" in record.message] == ["knotprob"]


def test_a_program_says_the_cost_in_its_own_name(capsys):
    assert run_program("counter", lambda: knotprob.unknots(17, progress=stop_at_the_counting)) == 1
    assert capsys.readouterr().err.startswith("counter: 330 parts to compute, in about ")
