"""Curves as arrays and lists, and tallies of them."""

import _thread
import csv
import io
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import knotprob

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"
MIRROR = np.array([1, 1, -1])


def torus_knot(p, q, points=60):
    t = np.linspace(0, 2 * np.pi, points, endpoint=False)
    return np.column_stack([(2 + np.cos(q * t)) * np.cos(p * t), (2 + np.cos(q * t)) * np.sin(p * t), -np.sin(q * t)])


def random_rings(count, points):
    steps = np.random.default_rng(1).normal(size=(count, points, 3))
    return np.cumsum(steps - steps.mean(axis=1, keepdims=True), axis=1)


TREFOIL = torus_knot(2, 3)
WHOLE = np.rint(50 * TREFOIL).astype(int)


@pytest.mark.parametrize(
    "curve",
    [
        TREFOIL,
        TREFOIL.astype(np.float32),
        TREFOIL.astype(">f8"),
        np.asfortranarray(TREFOIL),
        TREFOIL[::-2],
        TREFOIL.tolist(),
        list(TREFOIL),
        zip(*TREFOIL.T, strict=True),
        [TREFOIL],
        WHOLE,
        2 * WHOLE + 1000,
        pd.DataFrame(TREFOIL),
        pd.DataFrame(TREFOIL, columns=list("xyz"))[["y", "x", "z"]],
        np.vstack([TREFOIL, TREFOIL[:1]]),
    ],
)
def test_points_are_taken_in_every_usual_form(curve):
    assert knotprob.identify(curve) == "3_1"


def test_every_function_of_a_diagram_takes_a_curve():
    assert knotprob.signature(TREFOIL * MIRROR) == 2
    assert knotprob.simplify(TREFOIL) == knotprob.Diagram("3_1")
    assert knotprob.unknotting(pd.DataFrame(TREFOIL, columns=list("xyz")), through=5).high == 1
    assert knotprob.distance(TREFOIL, TREFOIL * MIRROR, through=6).low == 2
    assert knotprob.draw(TREFOIL) == knotprob.draw(knotprob.Diagram(TREFOIL))


def test_a_list_of_arrays_is_a_link():
    rings = [torus_knot(1, 0) * 2 / 3, torus_knot(1, 2)]
    for link in rings, np.array(rings), [ring.tolist() for ring in rings]:
        assert knotprob.homfly(link) == knotprob.homfly("BR[2,{1,1,1,1}]")
    assert knotprob.simplify(rings).crossings == 4


def test_a_code_with_three_numbers_a_row_stays_a_code():
    code = [[8, 10, 12], [6, 2, 4]]
    for numbers in code, np.array(code, dtype=float):
        with pytest.warns(knotprob.KnotprobWarning, match="handedness"):
            assert knotprob.Diagram(numbers).components == 2


def test_lists_of_integers_are_a_curve_only_on_a_lattice_or_on_request():
    assert knotprob.identify([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]) == "0_1"
    assert knotprob.identify(WHOLE.tolist(), notation="xyz") == "3_1"
    with pytest.raises(knotprob.Error, match='notation="xyz"'):
        knotprob.identify([[1, 4, 2], [3, 6, 4], [5, 2, 7]])


def test_faults_say_where_they_are():
    holed = TREFOIL.copy()
    holed[4, 1] = np.nan
    for curve, message in [
        (holed, "point 5 has a coordinate that is not finite"),
        (np.ma.masked_array(TREFOIL, np.isnan(holed)), "point 5 has a coordinate that is not finite"),
        (TREFOIL[1:3], "two points"),
        ([[0.5, 0, 0], [1, 0], [0, 1, 0]], "point 2 is not three numbers"),
        (TREFOIL * [1, 1, 0], "touches itself at"),
    ]:
        with pytest.raises(knotprob.Error, match=message):
            knotprob.identify(curve)
    with pytest.raises(TypeError, match="transpose"):
        knotprob.identify(TREFOIL.T)
    with pytest.raises(knotprob.LimitError):
        knotprob.identify(np.broadcast_to([0.5, 0, 0], (10**10, 3)))
    with pytest.warns(knotprob.KnotprobWarning, match="read as an open chain"):
        assert knotprob.identify(TREFOIL[:-4]) == "3_1"


def test_a_tally_is_the_command_lines_from_an_array_an_iterator_or_a_file(command, tmp_path):
    rings = random_rings(40, 200)
    path = tmp_path / "rings.txt"
    path.write_text("\n".join("".join(f"{x} {y} {z}\n" for x, y, z in ring.tolist()) for ring in rings))
    tally = knotprob.identify(rings, tally=True)
    names = [knotprob.identify(ring) for ring in rings]
    assert {knot: tally.count(knot) for knot in tally} == {knot: names.count(knot) for knot in [*names, "?"]}
    assert len(tally) > 3
    for ensemble in iter(rings), path, str(path), map(knotprob.Diagram, rings):
        assert knotprob.identify(ensemble, tally=True, threads=1) == tally
    rows = list(csv.DictReader(io.StringIO(command("identify", "--tally", "--format=csv", path).stdout)))
    assert [list(row) for row in rows] == [list(row) for row in tally.rows()]
    assert [float(row["high"]) for row in rows] == pytest.approx([share.high for share in tally.values()])


def test_a_tally_selects_and_looks_up_types():
    ensemble = [TREFOIL, TREFOIL * MIRROR, "4_1", "0_1"] * 1500
    assert knotprob.identify(ensemble, tally=True, merge=True, top=1).count("3_1m") == 3000
    assert knotprob.identify(ensemble[:4], tally=True)["5_2"] == pytest.approx((0, 0, 1 - 0.025**0.25))


def test_a_tally_names_its_faulty_sample_and_limits_its_warnings():
    with pytest.raises(knotprob.Error, match="index 1: the curve touches"):
        knotprob.identify([TREFOIL, TREFOIL * [1, 1, 0], TREFOIL[:2]], tally=True)
    with pytest.raises(knotprob.Error, match=r"index 1: .*8_22"):
        knotprob.identify(["3_1", "8_22"], tally=True)
    with pytest.warns(knotprob.KnotprobWarning) as caught:
        knotprob.identify([np.insert(TREFOIL, 5, TREFOIL[5], axis=0)] * 30, tally=True)
    assert len(caught) == 11
    with pytest.raises(TypeError, match="put a single one in a list"):
        knotprob.identify(TREFOIL, tally=True)
    with pytest.raises(TypeError, match="need tally"):
        knotprob.identify(TREFOIL, merge=True)


SORTED = ["0_1"] * 90 + ["3_1"] * 10


def test_a_tally_allows_for_correlation_as_the_command_line_does(command, tmp_path):
    path = tmp_path / "frames.txt"
    path.write_text("\n".join(SORTED))
    tally = knotprob.identify(SORTED, tally=True)
    assert knotprob.identify(path, tally=True) == tally
    assert (tally.count("3_1"), tally.effective("trefoil"), tally.effective("?")) == (10, 5, 5)
    assert "correlation" in str(tally)
    printed = command("identify", "--tally", "--format=csv", "--knot=3_1", "--knot=5_2", path).stdout
    for row, knot in zip(csv.DictReader(io.StringIO(printed)), ["3_1", "5_2"], strict=True):
        assert (float(row["high"]), int(row["effective"])) == pytest.approx((tally[knot].high, tally.effective(knot)))
    with pytest.raises(KeyError, match="kept"):
        knotprob.identify(SORTED, tally=True, top=1).effective("3_1")


def test_the_order_of_independent_samples_does_not_matter():
    tally = knotprob.identify(SORTED, tally=True, independent=True)
    assert tally == knotprob.identify((["0_1"] * 9 + ["3_1"]) * 10, tally=True)
    assert tally.effective("3_1") == tally.effective("5_2") == 100
    with pytest.raises(TypeError, match="need tally"):
        knotprob.identify(SORTED, independent=True)


@pytest.mark.parametrize(
    ("fixture", "samples"), [("v1", ["3_1", "0_1"]), ("v2", ["3_1", "0_1"]), ("correlated-v2", SORTED)]
)
def test_a_stored_tally_opens(fixture, samples):
    stored = pickle.loads((FIXTURES / f"tally-{fixture}.pickle").read_bytes())
    tally = knotprob.identify(samples, tally=True)
    assert stored == tally
    rows = [row | {"unnamed_crossings": None} for row in stored.rows()]
    assert (rows, stored["5_2"]) == (tally.rows(), tally["5_2"])


@pytest.mark.parametrize("tally", [False, True])
def test_a_long_curve_shows_progress_and_stops_at_ctrl_c(tally):
    rings = random_rings(1, 1_500_000)
    stages = []

    def progress(stage, done, total):
        stages.append(stage)
        _thread.interrupt_main()

    with pytest.raises(KeyboardInterrupt):
        knotprob.identify(rings if tally else rings[0], tally=tally, progress=progress)
    assert stages[0] in (["samples"] if tally else ["checking the curve", "shortening the curve"])
