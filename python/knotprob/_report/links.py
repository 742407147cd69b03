"""What a report says of links."""

from collections import Counter
from typing import NamedTuple

from .. import Census


class LinkKinds(NamedTuple):
    """The link diagrams of one size. Unlinks and split links have several components, and every unlink is split."""

    crossings: int
    diagrams: int
    types: int
    unlinks: int
    split: int
    by_components: Counter[int]


def kinds_of(census: Census) -> LinkKinds:
    by_components: Counter[int] = Counter()
    for row in census.rows():
        by_components[int(row["components"])] += int(row["diagrams"])
    split = {link: count for link, count in census.items() if "+" in link}
    unlinks = sum(count for link, count in split.items() if set(link.split("+")) == {"0_1"})
    return LinkKinds(census.crossings, census.diagrams, len(census), unlinks, sum(split.values()), by_components)
