"""Files, trajectories and tables as sources of records. MDAnalysis is known by its attributes, and never imported."""

import importlib
import os
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from . import _core
from ._arguments import Path, whole
from ._curves import (
    PointKeywords,
    box_of,
    coordinates_in,
    doubles_of,
    is_list,
    is_table_of_points,
    set_closing,
    shape_hint,
)

# A batch keeps all threads busy, and is small enough for a trajectory that does not fit in memory.
_MOST_POINTS = 2_000_000
# The rules of docs/proteins.md for gaps, where the longest bond is 5 for a usual one of 3.8.
_MOST_MISSING = 300
_BOND_SLACK = 5 / 3.8
# What MDAnalysis calls the attributes that may tell molecules apart.
_GROUPS = {"molnum": "molnums", "resid": "resids", "segid": "segids", "chainID": "chainIDs", "type": "types"}


class CurveKeywords(PointKeywords, total=False):
    topology: Path | None
    group: str | int | Sequence[str | int] | Literal[False] | None
    order: str | int | Literal[False] | None
    points: int | None
    together: bool
    apart: bool
    chain: str | Iterable[str] | None
    keep_going: bool


def _is_trajectory(value: object) -> bool:
    return hasattr(value, "universe") and hasattr(value, "atoms")


def is_of_mdanalysis(value: object) -> bool:
    return type(value).__module__.startswith("MDAnalysis.")


def _is_wide_table(value: Any) -> bool:
    """Whether it is a data frame that has x, y and z among other columns, or under a named index."""
    if not (hasattr(value, "columns") and hasattr(value, "to_csv")):
        return False
    is_wide = len(value.columns) > 3 or any(value.index.names)
    return is_wide and _core.names_axes(",".join(map(str, value.columns)))


def _shape(value: Any) -> tuple[int, ...]:
    if hasattr(value, "columns"):
        return tuple(value.shape)
    return (len(value), *_shape(next(iter(value)))) if is_list(value) and len(value) > 0 else ()


def _integers(values: Any) -> bytes:
    return array("q", values.ravel().tolist()).tobytes()


def _has_own_bonds(atoms: Any) -> bool:
    """Whether most of its atoms that have bonds have one within it. The CA atoms of a protein do not."""
    if not hasattr(atoms, "bonds"):
        return False
    bonded = set(atoms.bonds.indices.ravel().tolist()) & set(atoms.ix.tolist())
    return 2 * len(set(atoms.intra_bonds.indices.ravel().tolist())) > len(bonded)


def _groups_of(atoms: Any, group: Any, has_points: bool) -> Any:
    """For atoms without bonds between them: a value for each that tells its molecule, or None."""
    if group is False or (group is None and has_points):
        return None
    if group is not None:
        if not isinstance(group, str) or group not in _GROUPS:
            raise _core.Error(f"for a universe, group takes {'|'.join(_GROUPS)} or False, not {group!r}")
        return getattr(atoms, _GROUPS[group])
    if hasattr(atoms, "molnums"):
        return atoms.molnums
    if hasattr(atoms, "bonds") and len(atoms.bonds) > 0:
        return atoms.fragindices
    if atoms.n_residues not in (1, len(atoms)):
        raise _core.Error(
            'the atoms have no bonds, and their residues may be molecules or the parts of one. Give group="resid" for '
            'the first, and for the second group="segid", group=False, points= or topology='
        )
    return atoms.segids if atoms.n_segments > 1 else None


def _residues_of(atoms: Any, molecules: Any) -> bytes:
    """Each atom's residue number, insertion code and residues missing before it; or nothing if they are no positions.

    As in a structure's file, none are missing across a bond, or where the numbers leap, as they do in a fusion.
    """
    if not hasattr(atoms, "resids") or atoms.n_residues != len(atoms) or len(atoms) < 2:
        return b""
    numpy = importlib.import_module("numpy")
    rows = numpy.zeros((len(atoms), 3), dtype=int)
    rows[:, 0] = atoms.resids
    rows[:, 1] = [ord(code.strip()[:1] or "\0") for code in getattr(atoms, "icodes", [""])]
    order = numpy.argsort(molecules, kind="stable") if len(molecules) else numpy.arange(len(atoms))
    is_step = numpy.diff(molecules[order]) == 0 if len(molecules) else numpy.ones(len(atoms) - 1, dtype=bool)
    skips, code_changes = numpy.diff(rows[order, :2], axis=0).T
    if not is_step.any() or (is_step & ((skips < 0) | ((skips == 0) & (code_changes == 0)))).any():
        return b""
    lengths = numpy.linalg.norm(numpy.diff(atoms.positions[order], axis=0), axis=1)
    is_gap = (
        is_step & (skips > 1) & (skips - 1 <= _MOST_MISSING) & (lengths > _BOND_SLACK * numpy.median(lengths[is_step]))
    )
    rows[order[1:], 2] = numpy.where(is_gap, skips - 1, 0)
    return _integers(rows)


def _chains_of(chain: str | Iterable[str]) -> list[str]:
    ids = list(chain) if isinstance(chain, Iterable) and not isinstance(chain, str) else [chain]
    if not all(isinstance(one, str) for one in ids):
        raise TypeError("chain takes the id of a chain as text, or several")
    if not ids:
        raise _core.Error("chain needs at least one id")
    return ids


@dataclass(frozen=True)
class Records:
    """What a call reads, and how."""

    value: Any
    options: _core.ParseOptions
    keywords: CurveKeywords

    def __post_init__(self) -> None:
        if unknown := set(self.keywords) - set(CurveKeywords.__annotations__):
            raise TypeError(f"there is no keyword {min(unknown)!r}")
        first = self.value[0] if isinstance(self.value, list | tuple) and self.value else None
        if not _is_trajectory(self.value) and any(map(is_of_mdanalysis, (self.value, first))):
            raise TypeError("of MDAnalysis, give a universe or one atom group; its bonds tell the molecules apart")
        if self.keywords.get("together") and self.keywords.get("apart"):
            raise TypeError("give together or apart, not both")
        set_closing(self.options.curves, self.keywords)

    def is_source(self, is_collection: bool) -> bool:
        """Whether the value holds records, and is not just one diagram or a collection of them."""
        value, given = self.value, self.keywords
        if isinstance(value, os.PathLike) or _is_trajectory(value) or _is_wide_table(value):
            return True
        if isinstance(value, str):
            return is_collection or (os.path.exists(value) and not _core.is_code(value, self.options))
        if len(getattr(value, "shape", ())) == 4 or given.get("apart") or self._has_molecules():
            return True
        is_stack = len(getattr(value, "shape", ())) == 3 and not given.get("together")
        return given.get("box") is not None and (is_collection or is_stack)

    def require_no_source_keywords(self) -> None:
        """For one diagram or a collection of them."""
        if self.keywords.get("chain") is not None:
            raise TypeError("chain is for a PDB or mmCIF file, or a folder of them")
        if self.keywords.get("keep_going"):
            raise TypeError("keep_going is for a file, a folder or a trajectory")
        if self.options.column is not None or self.options.encoding is not None:
            raise TypeError("column and encoding are for a file")

    def is_one_array(self) -> bool:
        """Whether the value is just the points of one curve."""
        if _is_wide_table(self.value) or self._has_molecules():
            return False
        return (rows := coordinates_in(self.value)) is not None and rows.polygons[0] is self.value

    def sources(self, names_frames: bool = True) -> Iterator[_core.Sources]:
        """Sets the options before it yields. Without `names_frames`, arrays have no labels."""
        for sources in self._sources(names_frames):
            sources.keep_going = bool(self.keywords.get("keep_going"))
            yield sources

    def _sources(self, names_frames: bool) -> Iterator[_core.Sources]:
        value, curves = self.value, self.options.curves
        self._set_curve_options()
        if isinstance(value, str | os.PathLike):
            self._set_one_box()
            yield (_core.Sources.folder if os.path.isdir(value) else _core.Sources.file)(os.fspath(value))
            return
        if _is_wide_table(value):
            self._set_one_box()
            yield _core.Sources.text(value.to_csv(index=any(value.index.names)), "the data frame")
            return
        if curves.order is not None or (curves.group is not None and not _is_trajectory(value)):
            raise TypeError("group and order name the columns of a file or a data frame")
        curves.group = None
        frames = self._frames_of_atoms() if _is_trajectory(value) else self._frames_of_arrays(names_frames)
        batch, points, survey = [], 0, None
        for frame, size in frames:
            batch.append(frame)
            points += size
            if points >= _MOST_POINTS:
                # The first frames tell rings from open chains in the later batches too.
                survey = survey or _core.EndsSurvey()
                yield _core.Sources.frames(batch, survey, curves)
                batch, points = [], 0
        if batch:
            yield _core.Sources.frames(batch, survey, curves)

    def _has_molecules(self) -> bool:
        return any(self.keywords.get(name) is not None for name in ("topology", "points", "group", "order"))

    def _set_one_box(self) -> None:
        if (box := self.keywords.get("box")) is not None:
            self.options.curves.box = box_of(box)

    def _set_curve_options(self) -> None:
        given, curves = self.keywords, self.options.curves
        if (topology := given.get("topology")) is not None:
            curves.set_topology(_core.Topology.read(os.fspath(topology), self.options.encoding))
        if (group := given.get("group")) is not None:
            names = [] if group is False else [group] if isinstance(group, str | int) else group
            curves.group = [str(name) for name in names]
        if (order := given.get("order")) is not None:
            curves.order = "" if order is False else str(order)
        if (points := given.get("points")) is not None:
            curves.points = whole("points", points, 3)
        if given.get("together") or given.get("apart"):
            curves.naming = _core.Naming.together if given.get("together") else _core.Naming.apart
        if (chain := given.get("chain")) is not None:
            curves.chains = _chains_of(chain)
        curves.as_listed = bool(given.get("as_listed"))

    def _frames_of_atoms(self) -> Iterator[tuple[_core.Frame, int]]:
        atoms, trajectory = self.value.atoms, self.value.universe.trajectory
        if hasattr(self.value, "update_selection"):
            raise TypeError("the atoms of a curve cannot change between frames, so select them without updating")
        numpy = importlib.import_module("numpy")
        has_ids = hasattr(atoms, "ids") and len(numpy.unique(atoms.ids)) == len(atoms)
        ids = atoms.ids if has_ids else atoms.ix + 1
        groups, given, curves = None, self.keywords, self.options.curves
        needs_molecules, has_bonds = given.get("topology") is None, False
        if needs_molecules and given.get("group") is None and _has_own_bonds(atoms):
            id_at = numpy.zeros(len(atoms.universe.atoms), dtype=int)
            id_at[atoms.ix] = ids
            molecules = atoms.molnums if hasattr(atoms, "molnums") else getattr(atoms, "resids", ids[:0])
            bonds = _integers(id_at[atoms.intra_bonds.indices])
            curves.set_topology(_core.Topology.of_bonds(_integers(ids), bonds, _integers(molecules)))
            has_bonds = True
        elif needs_molecules:
            groups = _groups_of(atoms, given.get("group"), curves.points > 0)
            # The selection gives the order.
            ids = ids if (numpy.diff(ids) > 0).all() else ids[:0]
        names, places = numpy.unique(groups if groups is not None else [], return_inverse=True)
        residues = _residues_of(atoms, places) if needs_molecules and not has_bonds and curves.points == 0 else b""
        id_bytes = b"" if residues else _integers(ids)
        place_bytes, labels = array("i", places.tolist()).tobytes(), list(map(str, names))
        self._set_one_box()
        current = trajectory.ts.frame
        try:
            for step in trajectory:
                frame = _core.Frame(str(step.frame), atoms.positions.astype(float).tobytes())
                frame.set_ids(id_bytes)
                frame.set_residues(residues)
                frame.set_molecules(place_bytes, labels)
                if step.dimensions is not None:
                    frame.box = box_of(step.triclinic_dimensions)
                yield frame, len(atoms)
        finally:
            trajectory[current]

    def _frames_of_arrays(self, names_frames: bool) -> Iterator[tuple[_core.Frame, int]]:
        value = self.value
        if not isinstance(value, Iterable) or isinstance(value, bytes):
            raise TypeError(f"the options for curves need a file, a universe or points, not {type(value).__name__}")
        # Without frames of several molecules, a list of curves is one frame of them.
        is_one_frame = is_table_of_points(value) or len(_shape(value)) == 2
        if not self._has_molecules() and (self.keywords.get("together") or self.keywords.get("apart")):
            is_one_frame = is_one_frame or len(_shape(value)) == 3
        frames: Any = [value] if is_one_frame else value
        boxes = self._boxes(len(frames) if is_list(frames) else None)
        for index, member in enumerate(frames):
            if (rows := coordinates_in(member)) is None:
                raise TypeError(f"frame {index} is no array of shape (n, 3), and no list of those{shape_hint(member)}")
            doubles = [doubles_of(polygon) for polygon in rows.polygons]
            frame = _core.Frame(str(index) if names_frames else "", b"".join(doubles))
            if len(_shape(member)) > 2:
                places = b"".join(array("i", [place]) * (len(one) // 3) for place, one in enumerate(doubles))
                frame.set_molecules(places, [str(place) for place in range(len(doubles))])
                frame.may_have_solvent = False
            frame.box = boxes[index % len(boxes)]
            yield frame, rows.points()

    def _boxes(self, frames: int | None) -> list[_core.Box | None]:
        """One for all frames, or one for each."""
        box: Any = self.keywords.get("box")
        shape = _shape(box)
        if len(shape) < 2:
            return [None if box is None else box_of(box)]
        if shape == (3, 3) and frames == 3 and all(side > 0 for row in box for side in row):
            raise _core.Error("the box may be three edges, or the sides in each of three frames; give each frame's")
        if shape == (3, 3):
            return [box_of(box)]
        if shape[0] != frames:
            raise _core.Error(f"a box of shape {shape} needs a list or an array of {shape[0]} frames")
        return [box_of(one) for one in box]
