"""`tabulate`, and the names past 13 crossings, against SnapPy's copy of Hoste, Thistlethwaite and Weeks's table."""

import contextlib
import csv
import importlib.metadata
import io
import pickle
import sqlite3
from pathlib import Path

import pytest

import knotprob

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


@pytest.fixture(scope="module")
def snappy_codes():
    """Each knot's DT code in letters, with SnapPy's counts before it and its flips after."""
    [database] = (file for file in importlib.metadata.files("snappy_15_knots") if file.suffix == ".sqlite")
    with contextlib.closing(sqlite3.connect(f"{database.locate().as_uri()}?mode=ro", uri=True)) as connection:
        rows = connection.execute("select name, DT from HT_links where name glob 'K1[2-5][an]*'").fetchall()
    return {f"{name[1:4]}_{name[4:]}": code for name, code in rows}


def numbers(code):
    letters = code[3:].partition(".")[0]
    return tuple(2 * (ord(letter.lower()) - ord("a") + 1) * (1 if letter.islower() else -1) for letter in letters)


def test_the_derived_codes_and_numbers_are_snappys(snappy_codes):
    derived = {name: knot.dt for table in knotprob.tabulate_range(12, 13) for name, knot in table.items()}
    assert derived == {name: numbers(code) for name, code in snappy_codes.items() if name < "14"}


def test_the_shipped_diagrams_are_snappys_with_their_handedness_and_direction(snappy_codes, command):
    large = {name: code for name, code in snappy_codes.items() if name > "14"}
    assert len(large) == 46972 + 253293
    ours, theirs = (
        command("convert", "--to", "canonical", input="\n".join(texts), check=True).stdout.split()
        for texts in (large, large.values())
    )
    assert len(ours) == len(large)
    assert [name for name, own, their in zip(large, ours, theirs, strict=True) if own != their] == []


def test_a_table_has_the_rows_of_the_command_line(command):
    table = knotprob.tabulate(8)
    assert table.rows() == list(csv.DictReader(io.StringIO(command("tabulate", 8, "--format", "csv").stdout)))
    assert table["8_17"] == ((6, 8, 12, 14, 4, 16, 2, 10), "negative amphicheiral")
    assert [len(table) for table in knotprob.tabulate_range(2, 5)] == [0, 1, 1, 2]


def test_a_pickled_table_opens():
    assert pickle.loads((FIXTURES / "knot-table-v1.pickle").read_bytes()) == knotprob.tabulate(5)


def test_large_names_are_read_and_printed():
    assert knotprob.identify("K16n783154m#3_1#14a_1") == "3_1#14a_1#16n_783154m"
    assert knotprob.identify(knotprob.Diagram([1, 2, 3] * 5, notation="braid")) == knotprob.identify("T(4,5)")
    assert knotprob.determinant("15n_41185") == 5
    assert len(knotprob.coordinates("15n_41185")[0].pieces) == 15
    assert knotprob.census(5)["16a_101"] == 0
    assert any(knot.startswith(("14", "15", "16")) for knot in knotprob.estimate(60, 500, seed=1))
