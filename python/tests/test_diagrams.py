import gzip
import pickle
from fractions import Fraction
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest

import knotprob
from knotprob import Diagram, Shadow

LEFT_TREFOIL = [[1, 4, 2, 5], [3, 6, 4, 1], [5, 2, 6, 3]]
FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


@pytest.mark.parametrize(
    "code", [LEFT_TREFOIL, numpy.array(LEFT_TREFOIL), str(LEFT_TREFOIL), "3_1m", "BR[2,{-1,-1,-1}]"]
)
def test_a_code_may_be_a_list_text_or_a_name(code):
    assert knotprob.identify(code) == "3_1m"
    assert Diagram(code).signs == (-1, -1, -1)


def test_options_reach_the_reader():
    assert knotprob.identify(LEFT_TREFOIL, convention="knotatlas") == "3_1"
    assert Diagram(LEFT_TREFOIL, clockwise=True) == Diagram("3_1")
    assert knotprob.identify(Diagram([1, -2, 1, -2], notation="braid")) == "4_1"


def test_assumptions_are_warnings():
    with pytest.warns(knotprob.KnotprobWarning, match="does not fix handedness"):
        Diagram([4, 6, 8, 2])
    with pytest.warns(knotprob.KnotprobWarning, match="outside the table"):
        assert knotprob.identify(Diagram([1] * 17, notation="braid")) == "?"


def test_equal_means_isomorphic():
    trefoil = Diagram(LEFT_TREFOIL)
    assert len({trefoil, Diagram(LEFT_TREFOIL[::-1]), trefoil.reverse()}) == 1
    assert trefoil != trefoil.mirror() and trefoil != trefoil.shadow
    assert trefoil.shadow == trefoil.mirror().shadow
    assert set(knotprob.sample(3, 2000, seed=1)) == set(knotprob.diagrams(3))
    assert len(set(knotprob.diagrams(3))) == 36


def test_structure():
    granny = Diagram("3_1#3_1")
    assert granny.prime_factors() == [Diagram("3_1")] * 2
    assert (granny.crossings, granny.components) == (6, 1)
    assert (Shadow("3_1").face_sizes(), Shadow("3_1").automorphisms) == ([2, 2, 2, 3, 3], 12)
    assert eval(repr(granny)) == granny == Diagram(granny.pd_code())
    assert eval(repr(granny.shadow)) == granny.shadow == Shadow(granny.shadow.to_bytes("edge-code"))
    assert knotprob.simplify("BR[3,{1,1,1,2}]") == Diagram("3_1")


def stored_values():
    return [
        Diagram(LEFT_TREFOIL),
        Diagram("0_1"),
        Shadow("4_1"),
        knotprob.census(3),
        knotprob.unknots(3),
        knotprob.estimate(2, 1, seed=1),
        knotprob.stats(1),
        knotprob.jones("3_1"),
    ]


def test_pickles_keep_the_labels_too():
    diagram = knotprob.sample(20, seed=1)[0]
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        assert pickle.loads(pickle.dumps(diagram, protocol)).pd_code() == diagram.pd_code()


@pytest.mark.parametrize("fixture", ["values-v1.pickle", "values-v1-results-unmarked.pickle"])
def test_pickles_of_version_one_open(fixture):
    assert pickle.loads((FIXTURES / fixture).read_bytes()) == stored_values()


def selected_values():
    return [knotprob.census(4, merge=True), knotprob.census(4, top=2), knotprob.estimate(2, 1, seed=1, knot="3_1")]


def test_pickles_of_version_two_open():
    assert pickle.loads((FIXTURES / "values-v2.pickle").read_bytes()) == selected_values()


def test_every_result_is_pickled_in_version_six():
    assert [value.__getstate__()["_version"] for value in [knotprob.census(4), *selected_values()]] == [6, 6, 6, 6]
    assert pickle.loads(pickle.dumps(selected_values())) == selected_values()


def test_pickles_of_a_later_version_are_refused(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("knotprob._pickling.VERSION", 7)
        pickles = [pickle.dumps(value) for value in [*stored_values(), knotprob.draw("3_1")]]
    for pickled in pickles:
        with pytest.raises(knotprob.Error, match="version 7"):
            pickle.loads(pickled)


def test_lists_are_lazy_and_in_the_command_lines_order(command):
    assert next(knotprob.shadows(14)).crossings == 14
    assert len(list(islice(knotprob.diagrams(12), 3))) == 3
    for items, arguments in [
        (knotprob.shadows(6, links=True, no_monogons=True), ["shadows", 6, "--links", "--no-monogons"]),
        (knotprob.shadows(6, components=2, reduced=True), ["shadows", 6, "--components", 2, "--reduced"]),
        (knotprob.shadows(6, prime=True, method="expansions"), ["shadows", 6, "--prime", "--method", "expansions"]),
        (knotprob.diagrams(5, knot="3_1m"), ["diagrams", 5, "--knot", "3_1m"]),
        (knotprob.sample(30, 5, seed=2), ["sample", 30, "--samples", 5, "--seed", 2]),
        (knotprob.sample(30, 5, seed=2, rooted=True), ["sample", 30, "--samples", 5, "--seed", 2, "--rooted"]),
        (knotprob.sample(30, 5, seed=2, links=True), ["sample", 30, "--samples", 5, "--seed", 2, "--links"]),
    ]:
        assert [item.to_text() for item in items] == command(*arguments, check=True).stdout.split()
    assert knotprob.count_shadows(10, links=True, prime=True) == 803


def test_read_decodes_a_file_and_names_a_faulty_line(tmp_path):
    path = tmp_path / "knots.csv.gz"
    path.write_bytes(gzip.compress(f'name,pd\n4_1,"{LEFT_TREFOIL}"\n'.encode("utf-16")))
    assert knotprob.read(path, column="pd") == [Diagram(LEFT_TREFOIL)]
    path.write_text("3_1\n8_22\n")
    with pytest.raises(knotprob.Error, match="line 2"):
        knotprob.read(path)


@pytest.mark.parametrize("code", ["8_17", "BR[2,{1,1}]", "BR[3,{1,-2,1,-2,1,-2}]"])
def test_invariants_are_the_command_lines(command, code):
    printed = dict(line.split(maxsplit=1) for line in command("invariants", code).stdout.splitlines())
    assert {name: str(value) for name, value in knotprob.invariants(code).items()} == printed


def test_terms():
    assert dict(knotprob.jones("BR[2,{1,1}]").terms) == {(Fraction(1, 2),): -1, (Fraction(5, 2),): -1}
    assert dict(knotprob.homfly("3_1").terms) == {(2, 0): 2, (4, 0): -1, (2, 2): 1}
    assert knotprob.invariants(Shadow("3_1")) == {"crossings": 3, "components": 1, "arnold_defect": 2}


def test_pictures(command, tmp_path):
    assert Diagram("4_1")._repr_svg_() == command("draw", "4_1").stdout
    knotprob.draw("3_1", Shadow("4_1"), captions=["<b>&"]).save(tmp_path / "two.svg")
    assert [text.text for text in ElementTree.parse(tmp_path / "two.svg").findall(".//{*}text")] == ["<b>&"]
    assert [len(curve.pieces) for curve in knotprob.coordinates("BR[2,{1,1,1,1}]")] == [2, 2]
    with pytest.raises(knotprob.Error, match="No such file"):
        knotprob.draw("3_1").save(tmp_path / "absent" / "one.svg")


def test_draw_takes_collections_of_diagrams_but_a_list_of_numbers_is_one_code():
    assert knotprob.draw(knotprob.shadows(3), ["3_1", "4_1"]) == knotprob.draw(*knotprob.shadows(3), "3_1", "4_1")
    assert knotprob.draw(iter(LEFT_TREFOIL)).svg == Diagram(LEFT_TREFOIL)._repr_svg_()
    with pytest.raises(knotprob.LimitError, match="at most 1000 pictures"):
        knotprob.draw(knotprob.shadows(14))
    assert knotprob.draw([]) == knotprob.draw("0_1")
    with pytest.raises(knotprob.Error, match="nothing to draw"):
        knotprob.draw(knotprob.diagrams(3, knot="4_1"))
