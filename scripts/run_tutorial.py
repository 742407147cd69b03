#!/usr/bin/env python3
"""Runs docs/tutorial.ipynb with this Python, and fails if a cell gives other text than the notebook holds."""

import argparse
import sys
import tempfile
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from traitlets.config import Config

TUTORIAL = Path(__file__).resolve().parents[1] / "docs" / "tutorial.ipynb"


def texts_of(cell: Any) -> list[Any]:
    """Pictures depend on the compiler and on matplotlib's version, so only their presence counts."""
    return [
        {kind: kind.startswith("image/") or value for kind, value in output.data.items()}
        if "data" in output
        else {output.name: output.text}
        for output in cell.get("outputs", [])
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--refresh", action="store_true", help="store the new outputs instead")
    parser.add_argument("--folder", type=Path, help="where it writes its files (default: a temporary one)")
    options = parser.parse_args()
    notebook = nbformat.reads(TUTORIAL.read_text(), as_version=4)
    stored = [texts_of(cell) for cell in notebook.cells]
    metadata = dict(notebook.metadata)
    with tempfile.TemporaryDirectory() as scratch:
        resources = {"metadata": {"path": str(options.folder or scratch)}}
        # The kernel talks through files of ours, and opens no port.
        config = Config({"KernelManager": {"transport": "ipc", "ip": f"{scratch}/kernel"}})
        client = NotebookClient(
            notebook, resources=resources, config=config, record_timing=False, coalesce_streams=True
        )
        client.execute()
    if options.refresh:
        notebook.metadata = metadata
        draft = TUTORIAL.with_suffix(".tmp")
        draft.write_text(nbformat.writes(notebook) + "\n")
        draft.replace(TUTORIAL)
        return
    for cell, expected in zip(notebook.cells, stored, strict=True):
        if texts_of(cell) != expected:
            sys.exit(f"This cell:\n{cell.source}\nholds {expected}\nbut gives {texts_of(cell)}")


if __name__ == "__main__":
    main()
