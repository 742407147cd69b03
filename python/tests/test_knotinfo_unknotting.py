"""The unknotting numbers of the prime knots through 13 crossings, beside KnotInfo's."""

import csv
import json
import re
from pathlib import Path

import database_knotinfo
import pytest
import regina
from chain_check import are_one_knot, chains_in, unknots
from quiet_snappy import snappy

RESULTS = Path(__file__).parents[2] / "results"


def bounds_in(text):
    return {
        row["knot"]: (int(row["low"]), int(row["high"]), row["reason"]) for row in csv.DictReader(text.splitlines())
    }


@pytest.fixture(scope="module")
def knotinfo():
    return {row["name"]: row for row in database_knotinfo.link_list()[2:]}


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    return tmp_path_factory.mktemp("graph")


@pytest.fixture(scope="module")
def computed(command, work):
    return bounds_in(command("unknotting", "--all", 13, "--format", "csv", "--work", work).stdout)


def better_than(knotinfo, bounds):
    """The knots with a better upper bound. None may contradict KnotInfo's, or be worse."""
    assert list(bounds) == list(knotinfo)
    better = []
    for knot, (low, high, _) in bounds.items():
        listed = json.loads(knotinfo[knot]["unknotting_number"])
        least, most = listed if isinstance(listed, list) else (listed, listed)
        assert max(low, least) <= high <= most, knot
        better += [knot] if high < most else []
    return better


def pd_of(knotinfo, name):
    """From KnotInfo's table, or past it SnapPy's."""
    knot = regina.Link(1)
    for stem, mirror, reverse in re.findall(r"(\w+_\d+)(m?)(r?)", name):
        if stem in knotinfo:
            summand = regina.Link.fromPD(json.loads(knotinfo[stem]["pd_notation"]))
        else:
            summand = regina.Link.fromPD(snappy.Link("K" + stem.replace("_", "")).PD_code(min_strand_index=1))
        if mirror:
            summand.changeAll()
        if reverse:
            summand.reverse()
        knot.composeWith(summand)
    return knot.pdData()


def assert_confirmed(knotinfo, text, bounds):
    chains = chains_in(text)
    assert list(chains) == better_than(knotinfo, bounds)
    for knot, steps in chains.items():
        assert len(steps) == bounds[knot][1]
        assert unknots(pd_of(knotinfo, knot), steps), knot
        assert [step["after"] for step in steps] == [step["before"] for step in steps[1:]] + ["0_1"]
        # SnapPy's table of 16 crossings is not installed, and the proof needs no names.
        for step in (step for step in steps if not step["before"].startswith("16")):
            assert are_one_knot(pd_of(knotinfo, step["before"]), json.loads(step["pd"])), knot


def test_23_upper_bounds_are_better_and_their_chains_hold(knotinfo, computed, command, work):
    better = better_than(knotinfo, computed)
    assert (len(computed), len(better)) == (12965, 23)
    chains = command("unknotting", *better, "--chain", "--format", "csv", "--work", work).stdout
    assert_confirmed(knotinfo, chains, computed)


def test_the_stored_results_are_the_computed_ones_or_have_chains_that_hold(knotinfo, computed):
    stored = bounds_in((RESULTS / "unknotting.csv").read_text())
    assert_confirmed(knotinfo, (RESULTS / "unknotting-chains.csv").read_text(), stored)
    assert len(better_than(knotinfo, stored)) == 27
    for knot, (low, high, reason) in computed.items():
        assert stored[knot] == (low, min(high, stored[knot][1]), reason)


def test_the_check_of_chains_refuses_wrong_ones(knotinfo, command, work):
    steps = chains_in(command("unknotting", "7_3", "--chain", "--format", "csv", "--work", work).stdout)["7_3"]
    right = pd_of(knotinfo, "7_3")
    assert unknots(right, steps)
    assert not unknots(pd_of(knotinfo, "7_5"), steps)
    assert not unknots(pd_of(knotinfo, "7_3m"), steps)
    assert not unknots(right, steps[:-1])
    assert not unknots(right, steps[1:])
    assert not are_one_knot(pd_of(knotinfo, "8_17"), pd_of(knotinfo, "8_17r"))


def lower_bound(seifert):
    """By PARI's Smith form of the symmetrised Seifert matrix, and a search of the whole homology group."""
    matrix = snappy.pari(f"Mat([{';'.join(','.join(map(str, row)) for row in seifert)}])")
    form = matrix + matrix.mattranspose()
    positive, negative = form.qfsign()
    left, _, smith = form.matsnf(1)
    orders = [int(smith[i, i]) for i in range(len(seifert)) if smith[i, i] != 1]
    bounds = {"types_differ": 1, "signature": abs(int(positive - negative)) // 2, "wendt": len(orders)}
    if len(orders) == 1:
        (order,), generator = orders, (left**-1)[0]
        linking = int((generator.mattranspose() * (form**-1 * generator * order))[0])
        is_possible = any(linking * x * x % order in (2, order - 2) for x in range(order))
        bounds["lickorish"] = 1 if is_possible else 2
    reason = max(bounds, key=bounds.get)
    return bounds[reason], reason


@pytest.mark.long
def test_every_lower_bound_is_that_of_knotinfos_seifert_matrix(knotinfo, computed):
    for knot, (low, _, reason) in computed.items():
        assert (low, reason) == lower_bound(json.loads(knotinfo[knot]["seifert_matrix"])), knot
