"""Lists, manifolds, and the words of errors."""

import re
import warnings
from pathlib import Path

import numpy
import pandas
import pytest
from quiet_snappy import snappy

import knotprob
from knotprob import Diagram, KnotprobWarning, identify

TREFOIL = Diagram("3_1m").pd_code()
STICKS = numpy.array([[4, 0, 0], [0, 2, 4], [4, 1, 3], [2, 1, 1], [3, 0, 2], [4, 4, 4]], float)


@pytest.mark.filterwarnings("ignore::knotprob.KnotprobWarning")
def test_a_list_gives_the_names_of_its_members_in_order():
    diagrams = knotprob.sample(20, 5000, seed=1)
    names = [identify(diagram) for diagram in diagrams]
    codes = [diagram.pd_code() for diagram in diagrams]
    for members in (diagrams, codes, iter(codes), map(str, codes), numpy.array(codes), pandas.Series(codes)):
        assert identify(members) == names
    assert identify(codes, threads=1) == names


def test_what_is_one_diagram_stays_one():
    assert (identify([TREFOIL]), identify([[], TREFOIL]), identify(iter([]))) == (["3_1m"], ["0_1", "3_1m"], [])
    assert (identify([]), identify([], each=True), identify(iter(TREFOIL))) == ("0_1", [], "3_1m")
    assert identify([[[1, -2, 2, -1]], [1, 1]]) == identify([[], []]) == "0_1"
    rings = [STICKS, -STICKS]
    assert (identify(rings), identify(rings, each=True)) == ("3_1+3_1m", ["3_1", "3_1m"])
    with pytest.raises(knotprob.Error, match="each=True"):
        identify([[4, 6, 2], [4, 6, 8, 2]])


def test_a_selection_of_nothing_has_no_names():
    frame = knotprob.census(3).to_pandas()
    nothing = frame[frame.diagrams > 100].knot
    assert identify(nothing) == identify(nothing.to_numpy()) == identify(numpy.empty((0, 9, 3))) == []


def test_a_frame_is_a_curve_by_its_headings_and_never_a_list_of_them():
    swapped = pandas.DataFrame(STICKS[:, [1, 0, 2]], columns=["yu", "xu", "zu"])
    assert identify(swapped) == identify(swapped.set_axis(["Y (nm)", "X (nm)", "Z (nm)"], axis=1)) == "3_1"
    for call in (identify, knotprob.draw, Diagram, lambda frame: identify(frame, tally=True)):
        with pytest.raises(TypeError, match="one column of codes"):
            call(pandas.DataFrame({"3_1": ["4_1"]}))


def test_members_may_be_of_any_kind_and_share_the_options():
    assert identify([STICKS, TREFOIL]) == ["3_1", "3_1m"]
    members = [Diagram("3_1").to_spherogram(), TREFOIL, "3_1", snappy.Manifold("4_1"), STICKS]
    assert identify(members, convention="knotatlas") == ["3_1m", "3_1", "3_1", "4_1", "3_1m"]


def test_faults_and_warnings_give_the_index():
    with pytest.raises(knotprob.Error, match=r"index 4100: .*8_22"):
        identify(["0_1"] * 4100 + ["8_22"])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert identify(["4 6 2", "4 6 8 2", "T(2,17)"]) == ["3_1", "4_1", "?"]
    handedness, unnamed = (str(warning.message) for warning in caught)
    assert re.search("index 0: .*handedness", handedness) and re.search("index 2: .*outside the table", unnamed)
    with pytest.raises(TypeError, match="values"):
        identify({"4_1": TREFOIL})


@pytest.mark.parametrize("name", ["0_1", "3_1m", "9_32r", "3_1#5_2m", "16a_101", "L2a1{0}", "L2a1{1}", "L6a4{0,0}"])
def test_an_exterior_has_the_name_of_its_link(name):
    link = snappy.Link([[1, 1, 2, 2]]) if name == "0_1" else Diagram(name).to_spherogram()
    assert identify(link.exterior()) == name


def test_a_manifold_is_read_as_it_is_now_and_not_as_it_was_made():
    manifold = snappy.ManifoldHP("5_2")
    assert identify(manifold) == identify(snappy.Triangulation("5_2")) == "5_2"
    manifold.reverse_orientation()
    with pytest.warns(KnotprobWarning, match="mirror image"):
        assert identify(manifold) == "5_2m"
    twisted = snappy.Manifold("L5a1")
    twisted.set_peripheral_curves([[1, 1], [0, 1]], 0)
    assert identify(twisted).startswith("L8n2")
    assert identify(snappy.Manifold("m004")) == "4_1"


def test_a_manifold_is_refused_if_the_directions_that_it_lacks_matter():
    bare = snappy.Manifold(snappy.Manifold("L6a1")._to_string())
    with pytest.raises(knotprob.Error, match="arbitrary directions"):
        identify(bare)


@pytest.mark.parametrize(("name", "cause"), [("m003", "finds no link"), ("m000", "orientable"), ("4_1(5,1)", "Dehn")])
def test_other_manifolds_are_refused(name, cause):
    with pytest.raises(knotprob.Error, match=cause):
        identify(snappy.Manifold(name))


def test_messages_name_keywords(command, tmp_path):
    with pytest.raises(knotprob.Error, match='add notation="braid"'):
        identify([1, -2, 1, -2])
    assert "add --from braid" in command("identify", "[1,-2,1,-2]").stderr
    path = tmp_path / "two.csv"
    path.write_text('pd,dt\n"[[1,1,2,2]]","4 6 2"\n')
    for read in (knotprob.read, lambda path: identify(path, tally=True)):
        with pytest.raises(knotprob.Error, match=r"choose one with column=$"):
            read(path)
    assert identify(path, tally=True, column="pd").count("0_1") == len(knotprob.read(path, column=1)) == 1
    with pytest.raises(knotprob.Error, match=r"for the file, use knotprob\.read"):
        knotprob.Diagram(str(path))


def test_no_message_that_python_can_meet_has_a_flag():
    library = Path(__file__).parents[2] / "src/knotprob"
    with_flags = {
        str(path.relative_to(library))
        for path in library.rglob("*pp")
        if re.search(r'^[^/\n]*"[^"\n]*--[a-z{]', path.read_text(), re.MULTILINE)
    }
    # These write for the command line alone, or ask which language is wanted.
    assert with_flags == {
        "census/verify.cpp",
        "io/results/count_reports.cpp",
        "io/results/selection_report.hpp",
        "support/messages.cpp",
    }
