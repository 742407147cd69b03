"""Open chains: their names, spectra, cores and maps."""

import _thread
import csv
import io
import os
import pickle
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import knotprob
from knotprob import KnotprobWarning

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"
T = np.linspace(0, 2 * np.pi, 60, endpoint=False)
RING = np.column_stack([(2 + np.cos(3 * T)) * np.cos(2 * T), (2 + np.cos(3 * T)) * np.sin(2 * T), -np.sin(3 * T)])
# The right-handed trefoil, cut at its outermost point, with both ends drawn away from it.
TAIL = np.arange(1, 21)[:, None] * [0.4, 0.3, 0]
CHAIN = np.vstack([(RING[1] + TAIL)[::-1], RING[1:], RING[-1] + TAIL * [1, -1, 1]])
# A strand that goes on beside the chain, back through its knot, undoes that.
SLIPKNOT = np.vstack([CHAIN, CHAIN[:44:-1] + np.array([0.01, 0.02, 0.1])])
LINE = np.column_stack([T, np.sin(T), np.cos(2 * T)])


def compact(seed):
    """Points anywhere in a cube, with both ends deep inside."""
    points = np.random.default_rng(seed).uniform(-1, 1, size=(24, 3))
    points[[0, -1]] *= 0.2
    return points


MIXED = compact(27)

pytestmark = pytest.mark.filterwarnings("ignore:.*read as an open chain")


def write_curves(path, curves):
    path.write_text("\n".join("".join(f"{x} {y} {z}\n" for x, y, z in curve.tolist()) for curve in curves))
    return path


def write_pdb(path, **chains):
    """Residues count from 11, but 41 is 40A. The steps are about those of a protein."""
    lines = []
    for name, points in chains.items():
        for index, (x, y, z) in enumerate(6 * points):
            number, code = (40, "A") if index == 30 else (index + 11, " ")
            lines.append(f"ATOM  {index + 1:5}  CA  ALA {name}{number:4}{code}   {x:8.3f}{y:8.3f}{z:8.3f}  1.00  0.00")
        lines.append("TER")
    path.write_text("\n".join(lines) + "\nEND\n")
    return path


def csv_rows(command, *arguments):
    outcome = command(*arguments, "--format=csv")
    assert outcome.returncode == 0, outcome.stderr
    return list(csv.DictReader(io.StringIO(outcome.stdout)))


def assert_same_rows(ours, theirs):
    assert len(ours) == len(theirs) > 0
    for our, their in zip(ours, theirs, strict=True):
        assert list(our) == list(their)
        for column, value in our.items():
            if isinstance(value, float):
                assert value == pytest.approx(float(their[column]), abs=1e-5)
            else:
                assert ("" if value is None else str(value)) == their[column]


def columns_of(name):
    return {column: getattr(name, column) for column in ("closure", "commonest", "share", "unknot_share", "gaps")}


@pytest.mark.filterwarnings("ignore:.*is not named")
@pytest.mark.parametrize("closure", ["spread", "minimal", "centre", "direct"])
def test_a_name_has_the_columns_of_the_command_line(command, tmp_path, closure):
    curves = [CHAIN, LINE, MIXED]
    path = write_curves(tmp_path / "chains.txt", curves)
    rows = csv_rows(command, "identify", path, "--open", "--closure", closure)
    options = {"open": True, "closure": closure}
    for names in (
        knotprob.identify(path, **options),
        knotprob.identify(curves, each=True, **options),
        [knotprob.identify(curve, **options) for curve in curves],
    ):
        ours = [{"knot": name, **columns_of(name)} for name in names]
        assert_same_rows(ours, [{column: row[column] for column in ours[0]} for row in rows])
        assert names[:2] == ["3_1", "0_1"]


def test_only_an_open_chain_has_those_columns():
    for name in knotprob.identify(RING), knotprob.identify(CHAIN, closed=True), knotprob.KnotName("3_1"):
        assert (name, set(columns_of(name).values())) == ("3_1", {None})


def test_a_mirror_image_keeps_its_shares():
    name = knotprob.identify(CHAIN)
    assert columns_of(name.mirror()) == columns_of(name) | {"commonest": "3_1m"}
    assert columns_of(name.reverse()) == columns_of(name)


def test_a_mixed_chain_has_no_type():
    name = knotprob.identify(MIXED, open=True)
    assert (name, name.is_named, name.reason, name.mirror(), name.reverse()) == ("mixed", False, None, name, name)
    assert name.share <= 0.5 and name.mirror().commonest == name.commonest.mirror()
    for call in lambda: name.summands, lambda: name.diagram, lambda: knotprob.Diagram(MIXED, open=True):
        with pytest.raises(knotprob.Error, match="mixed"):
            call()
    assert knotprob.Diagram(MIXED, open=True, closure="direct").components == 1


def test_a_diagram_of_a_chain_is_a_closure_of_its_type():
    with pytest.warns(KnotprobWarning, match="of its 12 closures"):
        assert knotprob.signature(knotprob.Diagram(CHAIN, open=True, closures=12)) == -2
    assert knotprob.identify(knotprob.read([CHAIN, -CHAIN], closure="minimal")) == ["3_1", "3_1m"]


def test_a_spectrum_is_the_command_lines(command, tmp_path):
    path = write_curves(tmp_path / "chains.txt", [CHAIN, MIXED])
    spectra = knotprob.identify(path, spectrum=True, open=True, closures=50)
    assert_same_rows(spectra.rows(), csv_rows(command, "identify", path, "--spectrum", "--open", "--closures=50"))
    listed = knotprob.identify([CHAIN, MIXED], each=True, spectrum=True, open=True, closures=50)
    assert [row[1:] for row in listed] == [row[1:] for row in spectra]
    alone = knotprob.identify(MIXED, spectrum=True, open=True, closures=50)
    assert [row[1:] for row in alone] == [row[1:] for row in listed if row.label == "frame 1"]
    assert sum(row.share for row in alone) == pytest.approx(1)
    assert knotprob.identify(RING, spectrum=True) == knotprob.identify("3_1", spectrum=True) == [("", "3_1", 1)]


def test_a_tally_counts_the_mixed_chains(command, tmp_path):
    curves = [CHAIN, MIXED, MIXED, LINE, MIXED]
    path = write_curves(tmp_path / "chains.txt", curves)
    tally = knotprob.identify(iter(curves), tally=True, open=True, independent=True)
    assert tally == knotprob.identify(path, tally=True, open=True, independent=True)
    assert_same_rows(tally.rows(), csv_rows(command, "identify", path, "--tally", "--open", "--independent"))
    assert (tally.count("mixed"), tally.effective("mixed")) == (3, 5)
    assert {knot for knot, _ in tally.most_common()} == {"0_1", "3_1"}
    none = knotprob.identify([CHAIN] * 4, tally=True, top=1, independent=True)
    assert (none.count("mixed"), none.effective("mixed"), "mixed" in none) == (0, 4, False)
    assert none["mixed"] == pytest.approx((0, 0, 1 - 0.025**0.25))
    with pytest.raises(KeyError, match="kept"):
        knotprob.identify(curves, tally=True, open=True, knot="3_1")["mixed"]


def test_the_curves_of_a_collection_are_judged_together(tmp_path, monkeypatch):
    steps = np.random.default_rng(1).normal(size=(600, 30, 3))
    steps -= steps.mean(axis=1, keepdims=True)
    # The last ones have their longest edges between their ends.
    for ring in steps[100:]:
        ring[:] = np.roll(ring, -np.linalg.norm(ring, axis=1).argmax(), axis=0)
    rings = np.cumsum(steps, axis=1)
    expected = knotprob.identify(rings, each=True, closed=True)
    with pytest.raises(knotprob.Error, match="open=True or closed=True"):
        for ring in rings:
            knotprob.identify(ring)
    monkeypatch.setattr("knotprob._frames._MOST_POINTS", 3000)
    monkeypatch.setattr("knotprob._ensembles._MOST_MEMBERS", 100)
    for names in (
        knotprob.identify(write_curves(tmp_path / "rings.txt", rings)),
        knotprob.identify(rings, box=False),
        knotprob.identify(list(rings), each=True),
        knotprob.identify(iter(rings), each=True),
    ):
        assert names == expected and {name.closure for name in names} == {None}
    assert knotprob.identify(iter(rings), tally=True) == knotprob.identify(expected, tally=True)


def test_a_collection_of_chains_is_open_even_where_two_ends_meet():
    curves = [CHAIN[10:70], LINE, LINE + 1, LINE + 2, RING]
    with pytest.warns(KnotprobWarning, match="read as an open chain") as caught:
        names = knotprob.identify(curves, each=True)
    assert len(caught) == 1 and names[-1].closure == "spread"


@pytest.mark.parametrize("call", [knotprob.identify, knotprob.locate, knotprob.knot_map])
def test_one_warning_says_that_a_curve_was_read_as_open(call):
    with pytest.warns(KnotprobWarning, match="read as an open chain") as caught:
        call(LINE)
    assert len(caught) == 1
    with warnings.catch_warnings(action="error"):
        call(LINE, open=True)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: knotprob.identify(CHAIN, open=True, closed=True), "not both"),
        (lambda: knotprob.Diagram(CHAIN, closure="direct", closures=5), "close a chain once"),
        (lambda: knotprob.identify(CHAIN, closure="far"), "closure takes"),
        (lambda: knotprob.locate(CHAIN, closures=0), "closures takes"),
        (lambda: knotprob.identify("3_1", open=True), "not apply to codes"),
        (lambda: knotprob.Shadow(knotprob.Diagram("3_1"), closure="spread"), "for points"),
        (lambda: knotprob.identify([RING, "3_1"], tally=True, closed=True), "index 1: .*not apply to codes"),
        (lambda: knotprob.identify(CHAIN, chain="A"), "PDB"),
        (lambda: knotprob.identify([CHAIN], tally=True, chain="A"), "PDB"),
        (lambda: knotprob.locate(CHAIN, chain="A"), "PDB"),
        (lambda: knotprob.locate("x.pdb", chain=[]), "at least one"),
        (lambda: knotprob.locate("x.pdb", chain=1), "as text"),
        (lambda: knotprob.identify([CHAIN], each=True, keep_going=True), "keep_going is for"),
        (lambda: knotprob.identify([CHAIN], tally=True, spectrum=True), "rows of its own"),
        (lambda: knotprob.identify([CHAIN, RING + 9]), "apart=True"),
        (lambda: knotprob.locate("3_1"), "no points"),
        (lambda: knotprob.locate(knotprob.Diagram("3_1")), "no points"),
        (lambda: knotprob.locate(CHAIN.T), "transpose"),
        (lambda: knotprob.locate(CHAIN, caption="x"), "needs map"),
        (lambda: knotprob.locate(CHAIN, map="x.csv", caption="x"), "not for CSV"),
        (lambda: knotprob.locate(CHAIN, map="x.jpg"), "saved as"),
        (lambda: knotprob.knot_map([CHAIN, LINE]), "one curve.*'frame 0' and 'frame 1'"),
        (lambda: knotprob.knot_map([]), "no curve"),
    ],
)
def test_what_has_no_use_is_refused(call, message):
    with pytest.raises((TypeError, knotprob.Error), match=message):
        call()


def test_a_file_of_codes_cannot_be_open(tmp_path):
    (tmp_path / "codes.txt").write_text("3_1\n")
    with pytest.raises(knotprob.Error, match="not apply to codes"):
        knotprob.identify(tmp_path / "codes.txt", open=True)


def test_a_folder_is_read_past_a_faulty_file(command, tmp_path):
    write_pdb(tmp_path / "a.pdb", A=CHAIN, B=-CHAIN, C=LINE)
    (tmp_path / "b.xyz").write_text("0 0 0\n1 0 0\n0 1 nan\n")
    write_pdb(tmp_path / "c.pdb", A=LINE)
    assert knotprob.identify(tmp_path / "a.pdb", chain="B") == ["3_1m"]
    assert knotprob.identify(tmp_path / "a.pdb", chain=("A", "C")) == ["3_1", "0_1"]
    with pytest.raises(knotprob.Error, match=r"b\.xyz"):
        knotprob.identify(tmp_path)
    with pytest.warns(KnotprobWarning, match=r"b\.xyz") as caught:
        assert knotprob.identify(str(tmp_path), keep_going=True) == ["3_1", "3_1m", "0_1", "0_1"]
        assert knotprob.identify(tmp_path, keep_going=True, tally=True).samples == 4
        assert len(knotprob.read(tmp_path, keep_going=True, closure="minimal")) == 4
        rows = knotprob.locate(tmp_path, keep_going=True).rows()
    assert len(caught) == 4
    printed = command("locate", tmp_path, "--keep-going", "--format=csv").stdout
    assert_same_rows(rows, list(csv.DictReader(io.StringIO(printed))))


def test_a_core_is_the_shortest_subchain_with_the_knot():
    [core] = knotprob.locate(CHAIN)
    points = CHAIN[core.indices]
    assert (core.label, core.knot, core.is_complete, len(points)) == ("", "3_1", True, core.length)
    assert (core.indices[0] + 1, core.indices[-1] + 1) == (core.first, core.last)
    assert 20 < core.first < core.last < 80
    found = knotprob.knot_map(CHAIN)
    assert (found[core.first, core.last].knot, found[core.first, core.last].share) == ("3_1", core.share)
    assert "3_1" not in {found[first, first + core.length - 2].knot for first in range(1, 102 - core.length)}


def test_a_core_may_run_over_the_end_of_a_ring():
    [plain] = knotprob.locate(CHAIN, closed=True)
    ring = np.roll(CHAIN, 50, axis=0)
    for points in ring, np.vstack([ring, ring[:1]]):
        [core] = knotprob.locate(points, closed=True, as_listed=True)
        assert core.last < core.first and len(core.indices) == core.length
        assert abs(core.length - plain.length) <= 2
        assert set(np.diff(core.indices) % len(ring)) == {1}


def test_a_curve_without_a_knot_has_a_row_without_positions():
    rows = knotprob.locate([LINE, MIXED], open=True)
    assert [(row.label, row.knot, row.first, row.is_complete, row.indices) for row in rows] == [
        ("frame 0", "0_1", None, None, []),
        ("frame 1", "mixed", None, None, []),
    ]
    assert list(rows.to_pandas()) == ["label", "knot", "first", "last", "length", "share"]
    assert "mixed" in rows._repr_html_()


def test_locate_takes_every_form_of_curve():
    def places(curve, **options):
        return [(row.knot, row.first, row.last) for row in knotprob.locate(curve, **options)]

    one, table = places(CHAIN), pd.DataFrame(CHAIN, columns=list("xyz"))
    for curve in CHAIN.tolist(), zip(*CHAIN.T, strict=True), table, table.assign(mass=1.0):
        assert places(curve) == one
    for curves in np.array([CHAIN] * 2), [CHAIN] * 2, iter([CHAIN] * 2), [table] * 2:
        assert places(curves) == one * 2
    assert places(CHAIN % 5, box=5, open=True) == one
    assert places(CHAIN, convention="knotatlas")[0][0] == "3_1m"


def test_the_atoms_of_a_universe_have_their_residues_as_positions():
    mda = pytest.importorskip("MDAnalysis")
    universe = mda.Universe.empty(len(CHAIN), n_residues=len(CHAIN), atom_resindex=np.arange(len(CHAIN)))
    universe.add_TopologyAttr("resids", 101 + np.arange(len(CHAIN)))
    universe.load_new(CHAIN[None].astype("float32"))
    [core], [plain] = knotprob.locate(universe), knotprob.locate(CHAIN.astype("float32"))
    assert (core.first, core.last, core.indices) == (plain.first + 100, plain.last + 100, plain.indices)
    with pytest.warns(KnotprobWarning, match="2 residues are missing"):
        [name] = knotprob.identify(universe.select_atoms("not resid 105:106"))
    assert (name, name.gaps) == ("3_1", 1)
    universe.residues.resids += 7 * (np.arange(len(CHAIN)) > 10)
    assert knotprob.identify(universe)[0].gaps == 0


def test_a_slipknot_is_found_in_an_unknotted_chain(command, tmp_path):
    path = write_curves(tmp_path / "slip.txt", [SLIPKNOT])
    assert knotprob.identify(path, open=True) == ["0_1"]
    rows = knotprob.locate(path, slipknots=True, open=True)
    assert "3_1" in [row.knot for row in rows]
    assert_same_rows(rows.rows(), csv_rows(command, "locate", path, "--slipknots", "--open"))
    assert knotprob.knot_map(path, open=True).slipknots() == rows
    assert knotprob.locate(path, slipknots=True, open=True, map=tmp_path / "slip.svg") == rows


@pytest.mark.parametrize("extension", ["svg", "tex", "tikz", "csv"])
def test_the_file_of_a_map_is_the_command_lines(command, tmp_path, extension):
    path, ours, theirs = (
        write_pdb(tmp_path / "a.pdb", A=CHAIN),
        tmp_path / f"1.{extension}",
        tmp_path / f"2.{extension}",
    )
    rows = knotprob.locate(path, map=ours, closures=20)
    assert_same_rows(rows.rows(), csv_rows(command, "locate", path, "--map", theirs, "--closures=20"))
    assert ours.read_bytes() == theirs.read_bytes()


@pytest.mark.parametrize("ends", ["open", "closed"])
def test_the_arrays_and_the_look_ups_of_a_map_agree_with_its_csv(tmp_path, ends):
    found = knotprob.knot_map(MIXED, **{ends: True})
    found.save(tmp_path / "map.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "map.csv").read_text())))
    places, shares = found.to_numpy()
    assert (places >= 0).sum() == np.isfinite(shares).sum() == len(rows) == 24 * 23 / (2 if ends == "open" else 1)
    assert "mixed" in {row["knot"] for row in rows}
    for row in rows:
        first, last = int(row["first"]), int(row["last"])
        assert found[first, last].knot == found.knots[places[first - 1, last - 1]] == row["knot"]
        assert found[first, last].share == shares[first - 1, last - 1] == pytest.approx(float(row["share"]), abs=1e-5)


def test_a_map_goes_by_residue_numbers(tmp_path):
    found = knotprob.knot_map(write_pdb(tmp_path / "a.pdb", A=CHAIN), closures=20, caption="my knot")
    assert found.positions[29:32] == (40, "40A", 42)
    assert (found[11, "40A"].last, found[11, "40A"].length, found[11, 109].knot) == ("40A", 31, "3_1")
    assert "my knot" in found._repr_svg_()
    for ends in (11, 41), (20, 12), (12, 12):
        with pytest.raises(KeyError):
            found[ends]
    twin = pickle.loads(pickle.dumps(found))
    assert twin == found != knotprob.knot_map(CHAIN) and twin._repr_svg_() == found._repr_svg_()


def test_a_png_of_a_map_has_its_colours_in_their_places(tmp_path):
    image = pytest.importorskip("matplotlib.image")
    found = knotprob.knot_map(CHAIN, closure="minimal")
    found.save(tmp_path / "map.png", dpi=96)
    found.save(tmp_path / "map.pdf")
    pixels = image.imread(tmp_path / "map.png")[..., :3]
    rows, columns = np.nonzero(np.ptp(pixels, axis=2) > 0.3)
    # The knotted subchains start early and end late: a patch at the bottom left.
    assert 0.03 < len(rows) / pixels[..., 0].size < 0.2
    assert np.median(rows) > 0.6 * pixels.shape[0] and np.median(columns) < 0.4 * pixels.shape[1]
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")


def test_a_map_does_not_replace_its_input(tmp_path):
    pd.DataFrame(CHAIN, columns=list("xyz")).to_csv(path := tmp_path / "chain.csv", index=False)
    with pytest.raises(knotprob.Error, match="is an input"):
        knotprob.locate(path, map=path)


def test_a_map_past_the_limit_is_refused():
    walk = np.cumsum(np.random.default_rng(1).normal(size=(200_000, 3)), axis=0)
    for call in knotprob.knot_map, lambda points: knotprob.locate(points, slipknots=True):
        with pytest.raises(knotprob.LimitError, match="limit for a map is 3000"):
            call(walk)


@pytest.mark.parametrize("call", [knotprob.identify, knotprob.locate, knotprob.knot_map])
def test_a_long_chain_shows_progress_and_stops_at_ctrl_c(call):
    tangle = np.random.default_rng(1).normal(size=(300, 3))
    with pytest.raises(KeyboardInterrupt):
        call(tangle, open=True, closures=10_000, progress=lambda *_: _thread.interrupt_main())


def stored_values():
    names = knotprob.identify([CHAIN, MIXED], each=True, open=True)
    return [*names, knotprob.locate(CHAIN)[0], knotprob.knot_map(CHAIN[20:80:3], open=True, closures=20)]


def test_pickles_of_version_three_open():
    for stored in (FIXTURES / "chains-v3.pickle").read_bytes(), pickle.dumps(stored_values()):
        name, mixed, core, found = pickle.loads(stored)
        assert (name, name.closure, name.commonest.mirror(), name.gaps) == ("3_1", "spread", "3_1m", 0)
        assert (mixed, mixed.is_named) == ("mixed", False) and mixed.share <= 0.5 < name.share
        assert (core.knot, core.is_complete, len(core.indices)) == ("3_1", True, core.length)
        assert (found[1, 20].knot, found[1, 5].knot, len(found.positions)) == ("3_1", "0_1", 20)


@pytest.mark.filterwarnings("ignore::knotprob.KnotprobWarning")
def test_proteins_have_their_known_knots():
    folder = Path(os.environ.get("KNOTPROB_REFERENCE", "")) / "proteins"
    if not (folder / "expected.tsv").exists():
        pytest.skip("KNOTPROB_REFERENCE has no proteins")
    expected = list(csv.DictReader(io.StringIO((folder / "expected.tsv").read_text()), delimiter="\t"))
    for (label, name), row in zip(knotprob.identify(folder, label=True), expected, strict=True):
        assert (label, name, name.gaps) == (
            f"{folder / row['file']}, chain {row['chain']}",
            row["knot"],
            int(row["gaps"]),
        )
        assert name.share == pytest.approx(float(row["share"]), abs=0.05)
        if row["first"]:
            [core] = knotprob.locate(folder / row["file"], chain=row["chain"])
            assert (core.first, core.last) == pytest.approx((int(row["first"]), int(row["last"])), abs=2)
