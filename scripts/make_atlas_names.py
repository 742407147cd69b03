#!/usr/bin/env python3
"""Prints the lines of data/knot-atlas-names.txt, from a file with lines `NAME<tab>PD CODE` of the Knot Atlas."""

import argparse
import re
from pathlib import Path

from name_lines import print_name_lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("diagrams", type=Path)
    lines = parser.parse_args().diagrams.read_text().splitlines()
    codes = dict(line.split("\t") for line in lines if re.match(r"([3-9]|10)_\d+\t", line))
    print_name_lines(codes)


if __name__ == "__main__":
    main()
