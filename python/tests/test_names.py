"""`KnotName`, and lists that are handed over as values."""

import copy
import json
import pickle
from pathlib import Path

import numpy
import pytest

import knotprob
from knotprob import KnotName

# T(5,6) has 24 crossings.
PAST_THE_TABLE = "T(5,6)#3_1"


def unnamed(code=PAST_THE_TABLE):
    with pytest.warns(knotprob.KnotprobWarning, match="not named"):
        return knotprob.identify(code)


def test_a_name_is_its_string():
    name = knotprob.identify("trefoil")
    assert isinstance(name, KnotName) and name == "3_1" and hash(name) == hash("3_1") and {"3_1": 1}[name] == 1
    assert (repr(name), str(name), json.dumps([name])) == ("'3_1'", "3_1", '["3_1"]')
    assert knotprob.census(3)[name] == 1
    assert [type(each) for each in knotprob.identify(["3_1", "4_1", "3_1"])] == [KnotName] * 3


def test_the_forms_follow_the_symmetries_of_the_tables():
    # KnotInfo: 3_1 is reversible, 4_1 fully amphicheiral, 8_17 negative amphicheiral, and 9_32 chiral.
    forms = {
        text: (KnotName(text).mirror(), KnotName(text).reverse(), KnotName(text).mirror().reverse())
        for text in ("3_1", "4_1", "8_17", "9_32")
    }
    assert forms == {
        "3_1": ("3_1m", "3_1", "3_1m"),
        "4_1": ("4_1", "4_1", "4_1"),
        "8_17": ("8_17m", "8_17m", "8_17"),
        "9_32": ("9_32m", "9_32r", "9_32mr"),
    }


@pytest.mark.filterwarnings("ignore:.*(which components are joined|split)")
@pytest.mark.parametrize("convention", ["knotinfo", "knotatlas", "snappy"])
@pytest.mark.parametrize("text", ["0_1", "3_1#5_2m#9_32r", "L4a1{1}", "3_1#L2a1{0}+4_1+0_1"])
def test_the_forms_are_those_of_the_diagram(text, convention):
    name = KnotName(text, convention)
    assert name.convention == convention and name.is_named and name.reason is None
    assert knotprob.identify(name.diagram, convention=convention) == name
    assert knotprob.identify(name.diagram.mirror(), convention=convention) == name.mirror()
    assert knotprob.identify(name.diagram.reverse(), convention=convention) == name.reverse()
    assert list(name.summands) == [part for part in name.replace("+", "#").split("#") if part != "0_1"]


def test_what_is_no_name_is_refused():
    with pytest.raises(knotprob.Error, match="3_2"):
        KnotName("3_2")


def test_an_unnamed_summand_keeps_its_diagram_and_its_reason():
    name = unnamed()
    assert (name, name.is_named, name.reason) == ("3_1#?", False, "outside_table")
    trefoil, torus = name.summands
    assert (trefoil.reason, torus, torus.reason) == (None, "?", "outside_table")
    assert knotprob.jones(torus.diagram) == knotprob.jones("T(5,6)")
    assert name.mirror() == "3_1m#?"
    assert knotprob.jones(name.mirror().summands[1].diagram) == knotprob.jones("T(5,-6)")
    with pytest.raises(knotprob.Error, match="each of `summands`"):
        _ = name.diagram


def test_each_unnamed_member_of_a_list_keeps_its_own_diagram():
    names = unnamed(["T(5,6)", "T(2,19)"])
    assert names == ["?", "?"]
    assert [name.diagram.crossings for name in names] == [24, 19]


def test_a_name_is_copied_and_pickled_whole():
    for name in (KnotName("5_2", "knotatlas"), unnamed()):
        for twin in (copy.deepcopy(name), pickle.loads(pickle.dumps(name))):
            assert (type(twin), twin, twin.convention, twin.reason) == (KnotName, name, name.convention, name.reason)
            assert [part.diagram for part in twin.summands] == [part.diagram for part in name.summands]


def test_the_first_pickle_of_a_name_opens():
    name = pickle.loads((Path(__file__).parents[2] / "tests/fixtures/name-v2.pickle").read_bytes())
    assert (name, name.convention, name.summands[1].diagram.crossings) == ("3_1#?", "knotinfo", 24)


@pytest.mark.filterwarnings("ignore:the notation")
@pytest.mark.parametrize(
    ("code", "notation"),
    [
        ([[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]], None),
        ([[[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]], None),
        ([4, 6, 8, 2], None),
        ([[6, 8], [2, 4]], None),
        ([[[4, 6, 2]], [0, 0, 1]], None),
        ([1, -2, 3, -1, 2, -3], None),
        ([[1, -2], [-1, 2]], None),
        ([[[1, -2, 3, -1, 2, -3]], [1, 1, 1]], None),
        ([[0, 4, 1, 3, 1], [2, 0, 3, 5, 1], [4, 2, 5, 1, 1]], None),
        ([1, -2, 1, -2], "braid"),
        ([4, [1, -2, 1, -2, 3]], "braid"),
        ([], None),
    ],
)
def test_lists_are_read_as_their_text_is(code, notation):
    assert knotprob.Diagram(code, notation=notation) == knotprob.Diagram(str(code), notation=notation)


def test_arrays_and_whole_floats_are_lists_too():
    code = [[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]
    for value in (numpy.array(code), numpy.array(code, float), [list(row) for row in numpy.array(code)]):
        assert knotprob.identify(value) == "3_1"
    with pytest.raises(knotprob.LimitError, match="18 digits"):
        knotprob.Diagram([[1, 1, 10**30, 10**30]])


def test_a_file_in_another_encoding_needs_its_name(tmp_path):
    path = tmp_path / "knots.csv"
    label = "трилистник"
    path.write_bytes(f'label,pd\n{label},"[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"\n'.encode("cp1251"))
    with pytest.raises(knotprob.Error, match="encoding="):
        knotprob.read(path)
    assert knotprob.read(path, encoding="windows-1251", label=True) == [(label, knotprob.Diagram("3_1"))]
    assert knotprob.identify(path, tally=True, encoding="windows-1251").count("3_1") == 1
