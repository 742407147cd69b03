"""Exact knot probabilities in random diagrams.

    >>> import knotprob
    >>> knotprob.census(3).probability("3_1")
    Fraction(1, 36)

Wherever a function takes a diagram, it also takes whatever makes one: a code, the name of a knot or link, a link of
Spherogram or Regina, SnapPy's `Manifold`, or the points of a curve. Names that start with an underscore are internal.
"""

from . import _core
from ._bounds import bounds, bounds_range
from ._chains import Distance, Step, Unknotting
from ._changes import Changes, Outcomes, changes, changes_range
from ._core import Error, LimitError
from ._counts import census, census_range, unknots, unknots_range
from ._diagram import Diagram, Shadow
from ._distances import distance, unknotting
from ._ensembles import ClosureShare, LinkedPair
from ._growth import decay
from ._invariants import (
    Invariants,
    alexander,
    arnold_defect,
    determinant,
    homfly,
    invariants,
    jones,
    kauffman,
    signature,
    v2,
    writhe,
)
from ._knots import identify, simplify
from ._lists import count_shadows, diagrams, shadows
from ._locating import knot_map, locate
from ._maps import KnotMap, Subchain
from ._means import Decay, GrowthEstimate, Interval, SampledStatistics, Summands
from ._moves import Move
from ._names import KnotName, UnnamedSummand
from ._pictures import Curve, Picture, coordinates, draw
from ._polygons import PolygonEstimate, PolygonSummands
from ._polynomial import Polynomial
from ._reading import read
from ._resolving import Fertility, Resolution, fertility, resolve
from ._results import (
    Bounds,
    Census,
    Estimate,
    LinkCensus,
    LinkEstimate,
    Share,
    Statistics,
    Tally,
    UnknotCount,
    ValueCensus,
)
from ._sampling import estimate, estimate_range, sample
from ._statistics import stats, stats_range
from ._tables import Results, to_latex, to_pandas
from ._tabulating import KnotTable, TabulatedKnot, tabulate, tabulate_range
from ._warnings import KnotprobWarning

__version__ = _core.version
__all__ = [
    "Bounds",
    "Census",
    "Changes",
    "ClosureShare",
    "Curve",
    "Decay",
    "Diagram",
    "Distance",
    "Error",
    "Estimate",
    "Fertility",
    "GrowthEstimate",
    "Interval",
    "Invariants",
    "KnotMap",
    "KnotName",
    "KnotTable",
    "KnotprobWarning",
    "LimitError",
    "LinkCensus",
    "LinkEstimate",
    "LinkedPair",
    "Move",
    "Outcomes",
    "Picture",
    "PolygonEstimate",
    "PolygonSummands",
    "Polynomial",
    "Resolution",
    "Results",
    "SampledStatistics",
    "Shadow",
    "Share",
    "Statistics",
    "Step",
    "Subchain",
    "Summands",
    "TabulatedKnot",
    "Tally",
    "UnknotCount",
    "Unknotting",
    "UnnamedSummand",
    "ValueCensus",
    "alexander",
    "arnold_defect",
    "bounds",
    "bounds_range",
    "census",
    "census_range",
    "changes",
    "changes_range",
    "coordinates",
    "count_shadows",
    "decay",
    "determinant",
    "diagrams",
    "distance",
    "draw",
    "estimate",
    "estimate_range",
    "fertility",
    "homfly",
    "identify",
    "invariants",
    "jones",
    "kauffman",
    "knot_map",
    "locate",
    "read",
    "resolve",
    "sample",
    "shadows",
    "signature",
    "simplify",
    "stats",
    "stats_range",
    "tabulate",
    "tabulate_range",
    "to_latex",
    "to_pandas",
    "unknots",
    "unknots_range",
    "unknotting",
    "v2",
    "writhe",
]

Error.__doc__ = "Bad input or a failed write. The message names the cause."
LimitError.__doc__ = "A request past a documented limit, which the message names."

# A pickle records a class's module, so the classes name the public one.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
