"""Seeded curves of several kinds, as arrays of points."""

import importlib
from typing import Any

numpy = importlib.import_module("numpy")


def equilateral(edges: int, seed: int) -> Any:
    """Random unit steps, each moved a little until they close."""
    steps = numpy.random.default_rng([edges, seed]).normal(size=(edges, 3))
    for _ in range(60):
        steps -= steps.mean(axis=0)
        steps /= numpy.linalg.norm(steps, axis=1, keepdims=True)
    return steps.cumsum(axis=0)


def gaussian(edges: int, seed: int) -> Any:
    steps = numpy.random.default_rng([edges, seed]).normal(size=(edges, 3))
    return (steps - steps.mean(axis=0)).cumsum(axis=0)


def globule(edges: int, radius: float, seed: int) -> Any:
    """A walk of unit steps, each drawn again until it stays in a ball, and closed by a straight edge."""
    random = numpy.random.default_rng([edges, seed])
    points = [numpy.zeros(3)]
    while len(points) < edges:
        step = random.normal(size=3)
        point = points[-1] + step / (step @ step) ** 0.5
        if point @ point <= radius**2:
            points.append(point)
    return numpy.array(points)


def cloud(points: int, seed: int) -> Any:
    return numpy.random.default_rng([points, seed]).random((points, 3))


def coil(points: int) -> Any:
    """It winds round a torus of radii 10 and 1, at ten points a turn."""
    long = numpy.arange(points) * (2 * numpy.pi / points)
    short = long * (points // 10)
    radius = 10 + numpy.cos(short)
    return numpy.column_stack([radius * numpy.cos(long), radius * numpy.sin(long), numpy.sin(short)])


def tilted(points: Any, seed: int) -> Any:
    turn = numpy.linalg.qr(numpy.random.default_rng(seed).normal(size=(3, 3)))[0]
    return points @ (turn * numpy.linalg.det(turn))


def rings(count: int, edges: int, side: float) -> list[Any]:
    """Gaussian rings that start at random places in a cube."""
    places = side * cloud(count, 0)
    return [gaussian(edges, seed) + places[seed] for seed in range(count)]


def lattice_globule(side: int, seed: int) -> Any:
    """A closed walk through each site of a cube of even side: small squares, joined where they face one another."""
    sites = [(x, y, z) for x in range(side) for y in range(side) for z in range(side)]
    beside = {(x, y, z): [(x ^ 1, y, z), (x, y ^ 1, z)] for x, y, z in sites}
    ring = {(x, y, z): (x & ~1, y & ~1, z) for x, y, z in sites}

    def root(site: tuple[int, int, int]) -> tuple[int, int, int]:
        while ring[site] != site:
            ring[site], site = ring[ring[site]], ring[site]
        return site

    random = numpy.random.default_rng([side, seed])
    count = len(sites) // 4
    while count > 1:
        for number, end, axis in random.integers([len(sites), 2, 3], size=(len(sites), 3)).tolist():
            a, b = sites[number], beside[sites[number]][end]
            c, d = ((p[0] + (axis == 0), p[1] + (axis == 1), p[2] + (axis == 2)) for p in (a, b))
            if d in beside.get(c, []) and root(a) != root(c):
                ring[root(a)] = root(c)
                count -= 1
                for one, old, new in (a, b, c), (b, a, d), (c, d, a), (d, c, b):
                    beside[one][beside[one].index(old)] = new
    walk = [sites[0], beside[sites[0]][0]]
    while len(walk) < len(sites):
        walk.append(next(site for site in beside[walk[-1]] if site != walk[-2]))
    return numpy.array(walk, dtype=float)
