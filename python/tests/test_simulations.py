"""Trajectories as arrays, data frames, files and universes."""

import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import knotprob

T = np.linspace(0, 2 * np.pi, 60, endpoint=False)
TREFOIL = np.column_stack([(2 + np.cos(3 * T)) * np.cos(2 * T), (2 + np.cos(3 * T)) * np.sin(2 * T), -np.sin(3 * T)])
BOTH = np.array([TREFOIL, -TREFOIL])
CIRCLE = np.column_stack([np.cos(T), np.sin(T), 0 * T])
HOPF = np.array([CIRCLE, CIRCLE[:, [0, 2, 1]] + [1, 0, 0]])


def command(*arguments):
    return subprocess.run(["knotprob", *map(str, arguments)], capture_output=True, text=True)


def write_dump(path, frames, side):
    with path.open("w") as file:
        for step, rings in enumerate(frames):
            points = np.concatenate(rings) % side
            file.write(f"ITEM: TIMESTEP\n{step}\nITEM: NUMBER OF ATOMS\n{len(points)}\nITEM: BOX BOUNDS pp pp pp\n")
            file.write(f"0 {side}\n" * 3 + "ITEM: ATOMS id mol type x y z\n")
            for atom in np.random.default_rng(step).permutation(len(points)):
                print(atom + 1, atom // 60 + 1, 1, *points[atom], file=file)
    return path


def universe_of(frames, dimensions, bonds=True):
    mda = pytest.importorskip("MDAnalysis")
    atoms = frames.shape[1]
    universe = mda.Universe.empty(atoms, n_residues=atoms // 60, atom_resindex=np.arange(atoms) // 60)
    universe.add_TopologyAttr("resids", 7 + np.arange(atoms // 60))
    if bonds:
        universe.add_TopologyAttr("bonds", [(atom, atom // 60 * 60 + (atom + 1) % 60) for atom in range(atoms)])
    return universe.load_new(frames.astype("float32"), dimensions=np.array(dimensions, dtype="float32"))


@pytest.mark.parametrize("box", [4, [4, 4, 4], [4, 4, 4, 90, 90, 90], 4 * np.eye(3), [[4], [4]], [4 * np.eye(3)] * 2])
def test_an_array_with_a_box_is_a_trajectory(box):
    assert knotprob.identify(BOTH % 4, box=box) == ["3_1", "3_1m"]


def test_each_frame_may_have_its_own_box():
    frames = np.array([TREFOIL % 4, TREFOIL % 5, -TREFOIL % 3])
    assert knotprob.identify(frames, box=[[4], [5], [3]]) == ["3_1", "3_1", "3_1m"]
    with pytest.raises(knotprob.Error, match="may be three edges"):
        knotprob.identify(frames, box=[[4] * 3, [5] * 3, [3] * 3])
    with pytest.raises(knotprob.Error, match="2 frames"):
        knotprob.identify(frames, box=[[4], [5]])


def test_a_wrapped_array_needs_its_box():
    for call in (knotprob.identify, knotprob.Diagram, lambda ring: knotprob.identify([ring], tally=True)):
        with pytest.raises(knotprob.Error, match=r"jumps.*box=.*as_listed="):
            call(TREFOIL % 4)
    assert knotprob.identify(TREFOIL % 4, box=4) == knotprob.identify(knotprob.Diagram(TREFOIL % 4, box=4)) == "3_1"
    stretched = TREFOIL.copy()
    stretched[np.argmax(TREFOIL[:, 0])] *= 9
    assert knotprob.identify(stretched, as_listed=True) == "3_1"


def test_a_frame_may_hold_several_molecules():
    expected = [("frame 0, molecule 0", "3_1"), ("frame 0, molecule 1", "3_1m")]
    assert knotprob.identify(BOTH[None], label=True) == expected
    assert knotprob.identify(np.concatenate(BOTH) % 4, points=60, box=4) == ["3_1", "3_1m"]
    assert knotprob.identify(HOPF, apart=True) == ["0_1", "0_1"]
    link = knotprob.identify(HOPF)
    assert link.startswith("L2a1")
    assert knotprob.identify(HOPF % 5, box=5, together=True) == link
    assert knotprob.identify(HOPF % 5, box=5, pairs=True) == [("0", "0", "1", link)]
    with pytest.raises(TypeError, match="'boxes'"):
        knotprob.identify(HOPF, boxes=5)


def test_a_data_frame_is_read_as_its_file_is():
    table = pd.DataFrame(np.concatenate(BOTH), columns=list("xyz")).assign(
        ring=np.repeat(["a", "b"], 60), bead=range(120)
    )
    shuffled = table.sample(frac=1, random_state=1)
    assert knotprob.identify(shuffled, label=True) == [("a", "3_1"), ("b", "3_1m")]
    assert knotprob.identify(shuffled.set_index(["ring", "bead"])) == ["3_1", "3_1m"]


def test_the_files_of_numpy_and_pandas_are_read(tmp_path):
    table = pd.DataFrame(np.concatenate(BOTH), columns=list("xyz")).assign(frame=np.repeat([1, 2], 60))
    for orient in ("columns", "records", "split"):
        table.to_json(tmp_path / f"{orient}.json", orient=orient, indent=1)
    table.to_json(tmp_path / "lines.json", orient="records", lines=True)
    table.to_csv(tmp_path / "indexed.csv")
    np.savetxt(tmp_path / "saved.txt", table.to_numpy(), header="x y z mol")
    np.save(tmp_path / "fortran.npy", np.asfortranarray(BOTH, dtype=">f4"))
    np.save(tmp_path / "whole.npy", (1000 * BOTH).astype(int))
    (tmp_path / "printed.txt").write_text(repr(BOTH))
    for path in tmp_path.iterdir():
        assert knotprob.identify(path) == knotprob.identify(str(path)) == ["3_1", "3_1m"], path.name


def test_python_and_the_program_agree_on_a_dump(tmp_path):
    path = write_dump(tmp_path / "rings.dump", [HOPF, [TREFOIL, np.add(-TREFOIL, [0, 0, 4])]], 8)
    rows = [tuple(line.split("\t")) for line in command("identify", path, "--label").stdout.splitlines()]
    assert knotprob.identify(path, label=True) == rows
    assert [name for _, name in rows] == ["0_1", "0_1", "3_1", "3_1m"]
    assert [label for label, _ in knotprob.read(path, together=True, label=True)] == ["frame 0", "frame 1"]
    link = knotprob.identify(HOPF)
    assert knotprob.identify(path, pairs=True) == [("0", "1", "2", link)]
    assert command("identify", path, "--pairs", "--format", "csv").stdout == f"frame,first,second,link\n0,1,2,{link}\n"
    for options in (["--pairs", "--tally"], ["--together", "--apart"], ["--box", "1,2"], ["--points", "2"]):
        assert command("identify", path, *options).returncode == 2


def test_a_tally_follows_each_molecule_through_the_frames(tmp_path):
    """Each of the four rings keeps its knot, so the 120 samples are worth four."""
    frames = np.array([[TREFOIL, -TREFOIL, -TREFOIL, TREFOIL]] * 30)
    path = write_dump(tmp_path / "rings.dump", frames, 4)
    for tally in (knotprob.identify(path, tally=True), knotprob.identify(frames, tally=True)):
        assert (tally.count("3_1"), tally.effective("3_1")) == (60, 4)
    assert re.search(r"^3_1,60,.*,4,$", command("identify", path, "--tally", "--format", "csv").stdout, re.MULTILINE)


def test_a_universe_gives_its_bonds_and_its_box():
    edges = np.array([[4, 0, 0], [2, 12**0.5, 0], [0, 0, 5]])
    frames = np.array([np.concatenate(BOTH), np.concatenate(BOTH[::-1])]) @ np.linalg.inv(edges) % 1 @ edges
    universe = universe_of(frames, [4, 4, 5, 90, 90, 60])
    universe.trajectory[1]
    assert knotprob.identify(universe) == ["3_1", "3_1m", "3_1m", "3_1"]
    assert universe.trajectory.ts.frame == 1
    expected = [("frame 0, molecule 8", "3_1m"), ("frame 1, molecule 8", "3_1")]
    assert knotprob.identify(universe.atoms[60:], label=True) == expected
    # Every second atom has no bonds of its own.
    assert knotprob.identify(universe.atoms[::2]) == ["3_1", "3_1m", "3_1m", "3_1"]
    for other in (universe.trajectory, universe.atoms.fragments):
        with pytest.raises(TypeError, match="a universe or one atom group"):
            knotprob.identify(other)


def test_the_residues_of_a_universe_without_bonds_are_not_guessed_at():
    universe = universe_of(np.concatenate(BOTH)[None] % 4, [4, 4, 4, 90, 90, 90], bonds=False)
    with pytest.raises(knotprob.Error, match='group="resid"'):
        knotprob.identify(universe)
    assert knotprob.identify(universe, group="resid") == knotprob.identify(universe, points=60) == ["3_1", "3_1m"]


@pytest.mark.long
@pytest.mark.skipif(shutil.which("lmp") is None, reason="LAMMPS is not installed")
def test_every_frame_of_the_recipe_for_lammps_keeps_its_knots(tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "simulations.md").read_text()
    script, recipe, commands = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)[:3]
    monkeypatch.chdir(tmp_path)
    subprocess.run([sys.executable, "-c", script], check=True)
    Path("rings.in").write_text(recipe)
    subprocess.run(["bash", "-ec", commands], check=True, capture_output=True)
    for options in ({}, {"topology": "rings.data"}):
        assert knotprob.identify("rings.lammpstrj", **options) == ["3_1", "4_1"] * 101
    assert knotprob.identify("rings.data") == knotprob.identify("last.data") == ["3_1", "4_1"]
    assert knotprob.identify("rings.lammpstrj", tally=True).effective("3_1") == 2
    with warnings.catch_warnings(action="ignore"):
        universe = pytest.importorskip("MDAnalysis").Universe(
            "rings.data", "rings.lammpstrj", format="LAMMPSDUMP", atom_style="id resid type x y z"
        )
        universe.atoms.write("rings.xtc", frames="all")
        universe.load_new("rings.xtc")
    assert knotprob.identify(universe) == ["3_1", "4_1"] * 101
