"""One cell of a table, as plain text, HTML and LaTeX. Whatever is not a number, a name or a polynomial stays text."""

import decimal
import numbers
from fractions import Fraction
from typing import Literal

from . import _core
from ._polynomial import Polynomial

Markup = Literal["text", "html", "tex"]

_DIGITS = 6
_COLUMNS_OF_NAMES = frozenset({"knot", "link", "summand", "from", "to", "before", "after"})
# A bound stays a bound.
_ROUNDINGS = {"low": decimal.ROUND_FLOOR, "high": decimal.ROUND_CEILING}
_POWERS_OF_TEN = {"text": "e{}", "html": "&nbsp;&times;&nbsp;10<sup>{}</sup>", "tex": r"\times 10^{{{}}}"}


def typeset(text: str, markup: Literal["html", "tex", "matplotlib"], typeset_names: bool = True) -> str:
    return _core.typeset(text.encode(errors="replace").decode(), _core.Markup[markup], typeset_names)


def is_inexact(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral)


def _decimal(value: float | Fraction, column: str, markup: Markup) -> str:
    context = decimal.Context(_DIGITS, _ROUNDINGS.get(column, decimal.ROUND_HALF_EVEN))
    if isinstance(value, Fraction):
        number = context.divide(value.numerator, value.denominator)
    else:
        number = context.create_decimal_from_float(float(value))
    if not number or not number.is_finite():
        return f"{float(value):g}"
    if -5 <= number.adjusted() < _DIGITS:
        return f"{number:.{_DIGITS - 1 - number.adjusted()}f}"
    mantissa, _, power = f"{number:.{_DIGITS - 1}e}".partition("e")
    return mantissa + _POWERS_OF_TEN[markup].format(int(power))


def text_cell(text: str, markup: Markup, typeset_names: bool = False) -> str:
    return text if markup == "text" else typeset(text, markup, typeset_names)


def cell(value: object, column: str, markup: Markup) -> str:
    if isinstance(value, Polynomial) and markup != "text":
        return value._repr_html_() if markup == "html" else f"${value.to_latex()}$"
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return text_cell("" if value is None else str(value), markup, column in _COLUMNS_OF_NAMES)
    if isinstance(value, numbers.Integral):
        number = f"{int(value):,}"
    else:
        number = _decimal(value if isinstance(value, Fraction) else float(value), column, markup)
    if markup == "tex":
        return f"${number.replace(',', '{,}')}$"
    return number.replace("-", "\N{MINUS SIGN}") if markup == "html" else number
