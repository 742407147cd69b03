"""Numbers and the names of knots, as the page and the figures print them."""

from collections.abc import Callable
from fractions import Fraction

from .. import Statistics
from .._cells import typeset

_MINUS = "\N{MINUS SIGN}"


def decimals(value: float, places: int) -> str:
    return f"{value:z.{places}f}".replace("-", _MINUS)


def rounded(value: float, places: int) -> str:
    return f"≈\N{NO-BREAK SPACE}{decimals(value, places)}"


def bound(value: float, outward: Callable[[Fraction], int], places: int = 6) -> str:
    """`outward` is `math.floor` for a lower bound, and `math.ceil` for an upper one."""
    return decimals(outward(Fraction(value) * 10**places) / 10**places, places)


def quotient(part: float, total: float, places: int = 6) -> str:
    """The quotient of two counts, which is marked as rounded unless its decimals end within these places."""
    value = Fraction(part) / Fraction(total)
    if (value * 10**places).denominator == 1:
        return decimals(float(value), places).rstrip("0").rstrip(".")
    return rounded(float(value), places)


def fitted_line(stats: Statistics, faces: str, places: int) -> str:
    """The line through the mean numbers of "monogons" or "bigons", up to the n that ends it."""
    intercept, slope = stats[f"{faces}_fit_intercept"], stats[f"{faces}_fit_slope"]
    return f"{rounded(intercept, places)} {_MINUS if slope < 0 else '+'} {decimals(abs(slope), places)}"


def knot_html(knot: str) -> str:
    return typeset(knot, "html")


def knot_mathtext(knot: str) -> str:
    return typeset(knot, "matplotlib")
