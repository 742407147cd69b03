"""The table's symmetries are proved by moves. These tests show that it has no others, and confirm its corrections."""

import functools
import itertools
import json
from pathlib import Path

import pytest
from database_knotinfo import link_list
from quiet_snappy import snappy

import knotprob

TABLE = Path(__file__).parents[2] / "data" / "prime-links.txt"


@functools.cache
def oriented_names(link):
    digits = itertools.product("01", repeat=knotprob.Diagram(link).components - 1)
    return {knotprob.identify(f"{link}{{{','.join(d)}}}{suffix}") for d in digits for suffix in ("", "m", "r", "mr")}


def hyperbolic_exterior(link):
    exterior = knotprob.Diagram(link).to_spherogram().exterior(with_hyperbolic_structure=True)
    for _ in range(40):
        if exterior.solution_type() == "all tetrahedra positively oriented":
            return exterior
        exterior.randomize()
    return None


def orbits_of_symmetry_group(exterior):
    """How many oriented links its directions and its mirror image make."""
    symmetries = [
        (symmetry.cusp_images(), symmetry.cusp_maps())
        for symmetry in exterior.is_isometric_to(exterior, return_isometries=True)
        if symmetry.extends_to_link()
    ]

    def image(hand, directions, cusps, maps):
        moved = {
            cusp: direction * matrix[1, 1] for cusp, direction, matrix in zip(cusps, directions, maps, strict=True)
        }
        return hand * maps[0][0, 0] * maps[0][1, 1], *(moved[cusp] for cusp in sorted(moved))

    states = itertools.product((1, -1), repeat=exterior.num_cusps() + 1)
    return len({min(image(hand, rest, *symmetry) for symmetry in symmetries) for hand, *rest in states})


def linking_matrix(link):
    """The least, over all orders of the components."""
    matrix = knotprob.Diagram(link).to_spherogram().linking_matrix()
    return min(
        tuple(matrix[a][b] for a in order for b in order) for order in itertools.permutations(range(len(matrix)))
    )


def tripled(word, chosen):
    """The braid with some components, given by the places of their strands, run three times with no linking."""
    owners = [next((cycle for cycle in chosen if place in cycle), None) for place in range(max(map(abs, word)) + 1)]
    letters, writhes = [], dict.fromkeys(chosen, 0)

    def width(strands):
        return sum(1 if owner is None else 3 for owner in strands)

    for letter in word:
        place, sign = abs(letter), letter // abs(letter)
        left, right = owners[place - 1 : place + 1]
        letters += [sign * (width(owners[:place]) - a + b) for a in range(width([left])) for b in range(width([right]))]
        if left is not None and left == right:
            writhes[left] += sign
        owners[place - 1 : place + 1] = right, left
    for cycle, writhe in writhes.items():
        first, sign = width(owners[: min(cycle)]) + 1, -1 if writhe > 0 else 1
        letters += [sign * first, sign * (first + 1)] * 3 * abs(writhe)
    return f"BR[{width(owners)},{letters}]"


def cabled_polynomials(link, count=1):
    """The HOMFLY-PT polynomial with each set of so many components tripled."""
    word = knotprob.Diagram(link).to_spherogram().braid_word()
    ends = list(range(max(map(abs, word)) + 1))
    for letter in map(abs, word):
        ends[letter - 1 : letter + 1] = ends[letter], ends[letter - 1]
    cycles = {frozenset(itertools.accumulate(ends, lambda at, _: ends[at], initial=start)) for start in ends}
    return sorted(str(knotprob.homfly(tripled(word, chosen))) for chosen in itertools.combinations(cycles, count))


@pytest.fixture(scope="module")
def exteriors():
    links = [line.split()[0] for line in TABLE.read_text().splitlines() if not line.startswith("#")]
    assert len(links) == 1425
    return {link: hyperbolic_exterior(link) for link in links}


@pytest.mark.long
def test_hyperbolic_links_differ_and_have_as_many_names_as_snappys_symmetry_groups_allow(exteriors):
    hyperbolic = {link: exterior for link, exterior in exteriors.items() if exterior is not None}
    assert len({exterior.isometry_signature(of_link=True) for exterior in hyperbolic.values()} - {None}) == 1379
    assert len(hyperbolic) == 1379
    assert [link for link, m in hyperbolic.items() if len(oriented_names(link)) != orbits_of_symmetry_group(m)] == []


def test_invariants_tell_each_name_of_the_other_links_from_all_names(exteriors):
    others = set().union(*(oriented_names(link) for link, exterior in exteriors.items() if exterior is None))
    alike = [set().union(*map(oriented_names, exteriors))]
    assert len(alike[0]) == 7567
    polynomials = [functools.partial(cabled_polynomials, count=count) for count in (1, 2)]
    for invariant in lambda link: str(knotprob.homfly(link)), linking_matrix, *polynomials:
        ordered = (sorted((invariant(link), link) for link in names) for names in alike)
        groups = (group for pairs in ordered for _, group in itertools.groupby(pairs, lambda pair: pair[0]))
        alike = [names for group in groups if len(names := {link for _, link in group}) > 1 and names & others]
    assert alike == []


def test_tripling_components_gives_an_invariant():
    for spellings in ("L9n27{0,0}", "L9n27{1,0}r"), ("L5a1{0}", "L5a1{1}"), ("L6a5{0,1}", "L6a5{1,1}"):
        assert len({knotprob.identify(link) for link in spellings}) == 1
        for count in 1, 2:
            assert cabled_polynomials(spellings[0], count) == cabled_polynomials(spellings[1], count)


def test_regina_takes_the_diagram_of_one_name_to_that_of_the_other():
    codes = {row["name"]: row["pd_notation_vector"] for row in link_list(proper_links=True)[1:]}
    one, other = (knotprob.Diagram(codes[link]).to_regina() for link in ("L11n432{0,1}", "L11n437{1,0}"))
    # Its search, like this signature, ignores the directions and the mirror image.
    assert one.sig() != other.sig()
    assert one.rewrite(1, 1, lambda _, found: found.sig() == other.sig())


def test_the_unlisted_link_is_prime_and_not_in_linkinfo(exteriors):
    # A hyperbolic link is prime and not split. Directions and the mirror image keep the sizes of these coefficients.
    assert exteriors["L11x1"].is_isometric_to(snappy.Manifold("L11n353"))
    jones = knotprob.Diagram("L11x1").to_regina().jones()
    ours = [abs(jones[power].longValue()) for power in range(jones.minExp(), jones.maxExp() + 1)]
    vectors = (row["jones_polynomial_vector"] for row in link_list(proper_links=True)[1:])
    listed = [list(map(abs, json.loads(f"[{vector[1:-1]}]")[2:])) for vector in vectors]
    assert [1, 0, 0, 0, 1] in listed
    assert ours not in listed
    assert ours[::-1] not in listed
