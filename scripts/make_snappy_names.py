#!/usr/bin/env python3
"""Prints the lines of data/snappy-names.txt, by naming the diagrams of the Python package spherogram."""

import itertools
from collections.abc import Iterator

import spherogram
from name_lines import print_name_lines


def diagrams() -> Iterator[tuple[str, str]]:
    """Each name through 10 crossings, as the file spells it, with its PD code."""
    for letter, crossings in itertools.product(("", "a", "n"), range(3, 11)):
        for number in itertools.count(1):
            name = f"{crossings}{letter}_{number}"
            try:
                link = spherogram.Link(f"K{crossings}{letter}{number}" if letter else name)
            except ValueError:
                break
            yield name, str(link.PD_code())


if __name__ == "__main__":
    print_name_lines(dict(diagrams()))
