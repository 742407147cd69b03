"""What the lists of other tables' names share."""

import subprocess
from collections.abc import Mapping
from pathlib import Path


def print_name_lines(codes: Mapping[str, str]) -> None:
    """Prints each of the table's names, and ours for the diagram that has its PD code."""
    command = [str(Path(__file__).with_name("run")), "identify"]
    names = subprocess.run(command, input="\n".join(codes.values()), stdout=subprocess.PIPE, text=True, check=True)
    for theirs, ours in zip(codes, names.stdout.splitlines(), strict=True):
        print(theirs, ours)
