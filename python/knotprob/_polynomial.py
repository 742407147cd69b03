"""Laurent polynomials, with exact arithmetic."""

import html
import importlib
import math
import numbers
import operator
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering
from typing import Any, TypeAlias

from ._core import Error
from ._extras import import_extra
from ._pickling import Versioned

Exponent: TypeAlias = int | Fraction
_Term: TypeAlias = tuple[tuple[Exponent, ...], int]
_Operand: TypeAlias = "Polynomial | int"


def _reduced(value: Any) -> Any:
    """A rational number as an `int` or a `Fraction`, which neither round nor overflow. Anything else stays."""
    if not isinstance(value, numbers.Rational):
        return value
    # In SageMath these are methods.
    top, bottom = (int(part() if callable(part) else part) for part in (value.numerator, value.denominator))
    return top if bottom == 1 else Fraction(top, bottom)


def _is_symbolic(value: Any) -> bool:
    return hasattr(value, "free_symbols")


def _square_root(value: Any) -> Any:
    if isinstance(value, numbers.Real) and not _is_symbolic(value) and value < 0:
        return 1j * _square_root(-value)
    if isinstance(value, int | Fraction):
        root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
        return _reduced(root) if root * root == value else math.sqrt(value)
    return value ** (0.5 if hasattr(value, "__array__") else Fraction(1, 2))


def _power(value: Any, exponent: Exponent) -> Any:
    if exponent.denominator == 2:
        value = _square_root(value)
    if exponent < 0:
        value = _reduced(Fraction(1, value)) if isinstance(value, int | Fraction) else 1 / value
    return value ** abs(exponent.numerator)


def _written(
    variables: tuple[str, ...], terms: Iterable[_Term], times: str, minus: str, raised: Callable[[Exponent], str]
) -> str:
    text = ""
    for exponents, coefficient in terms:
        powers = zip(variables, exponents, strict=True)
        factors = [name + (raised(exponent) if exponent != 1 else "") for name, exponent in powers if exponent]
        if abs(coefficient) != 1 or not factors:
            factors.insert(0, str(abs(coefficient)))
        sign = minus if coefficient < 0 else "+"
        text += (f" {sign} " if text else sign.strip("+")) + times.join(factors)
    return text or "0"


def polynomial_of(variables: tuple[str, ...], terms: Iterable[_Term]) -> "Polynomial":
    """The sum of the terms, which may come in any order."""
    sums: Counter[tuple[Exponent, ...]] = Counter()
    for exponents, coefficient in terms:
        sums[exponents] += coefficient
    kept = tuple(
        (tuple(power.numerator if power.denominator == 1 else power for power in exponents), sums[exponents])
        for exponents in sorted(sums, key=lambda exponents: exponents[::-1])
        if sums[exponents]
    )
    text = _written(variables, kept, "*", "-", lambda e: f"^{e}" if isinstance(e, int) and e > 0 else f"^({e})")
    return Polynomial(text, variables, kept)


@total_ordering
@dataclass(frozen=True, repr=False, eq=False)
class Polynomial(Versioned):
    """A Laurent polynomial with integer coefficients. Exponents may be halves. SageMath and SymPy read its `str`.

    Polynomials and integers add, subtract and multiply exactly, whatever their variables. They divide by a monomial
    such as `-t**2`, and by a common factor of the coefficients. A constant polynomial equals its number. They sort by
    the sign of the last coefficient of their difference, and a notebook typesets them.

    `terms` holds pairs of the exponents of the `variables` and a coefficient, so `dict(terms)` looks one up.

    >>> trefoil = knotprob.alexander("3_1")
    >>> trefoil(-1), trefoil**2 == knotprob.alexander("3_1#3_1m"), knotprob.jones("0_1") == 1
    (3, True, True)
    >>> trefoil / knotprob.Polynomial.variable("t")
    t^(-1) - 1 + t
    """

    text: str
    variables: tuple[str, ...]
    terms: tuple[_Term, ...]

    @staticmethod
    def variable(name: str) -> "Polynomial":
        """The polynomial that is one variable, whose name is a letter."""
        if not (len(name) == 1 and name.isascii() and name.isalpha()):
            raise Error(f"a variable is one letter, not {name!r}")
        return polynomial_of((name,), [((1,), 1)])

    def __call__(self, *values: Any, **named: Any) -> Any:
        """The value at numbers, arrays, polynomials or SymPy's expressions, in the order of `variables` or by name.

        At integers, arrays of them and fractions it is exact, unless a half power needs a root that is not rational:
        then it is a `float`, or a `complex` from the principal root. A variable that is not named stays.

        >>> knotprob.jones("4_1")(2), knotprob.homfly("3_1")(v=1)
        (Fraction(11, 4), 1 + z^2)
        """
        given = dict(zip(self.variables, values, strict=False))
        if len(values) > len(given) or given.keys() & named or named.keys() - self.variables:
            raise TypeError(f"give at most one value for each of {', '.join(self.variables)}")
        given |= named
        if len(given) < len(self.variables) and not named:
            raise TypeError(f"give a value for each of {', '.join(self.variables)}, or name the variables to replace")
        points: list[Any] = [given[name] if name in given else self.variable(name) for name in self.variables]
        if any(getattr(point, "ndim", 0) and getattr(point.dtype, "kind", "") in "iuO" for point in points):
            # NumPy's integers would overflow in silence.
            return importlib.import_module("numpy").frompyfunc(self.__call__, len(points), 1)(*points)
        points = [point if _is_symbolic(point) else _reduced(point) for point in points]
        terms = (coefficient * math.prod(map(_power, points, exponents)) for exponents, coefficient in self.terms)
        total = sum(terms) if self.terms else 0 * sum(points)
        return _reduced(total) if isinstance(total, Fraction) else total

    def to_sympy(self) -> Any:
        """An expression in SymPy's plain symbols of the same names. `sympy.sympify` gives it too."""
        sympy = import_extra("sympy", "sympy")
        symbols = [sympy.Symbol(name) for name in self.variables]
        return sympy.Add(*(sympy.Mul(factor, *map(sympy.Pow, symbols, powers)) for powers, factor in self.terms))

    def to_latex(self) -> str:
        """For LaTeX's math mode, without the dollars."""
        return _written(self.variables, self.terms, " ", "-", lambda exponent: f"^{{{exponent}}}")

    def _repr_html_(self) -> str:
        variables = tuple(f"<i>{html.escape(name)}</i>" for name in self.variables)
        return _written(variables, self.terms, "", "-", lambda e: f"<sup>{e}</sup>").replace("-", "\N{MINUS SIGN}")

    def _terms_in(self, variables: tuple[str, ...]) -> list[_Term]:
        named = ((dict(zip(self.variables, powers, strict=True)), factor) for powers, factor in self.terms)
        return [(tuple(powers.get(name, 0) for name in variables), factor) for powers, factor in named]

    def _with(self, other: object, combine: Callable[[list[_Term], list[_Term]], Iterable[_Term]]) -> Any:
        number = _reduced(other)
        if isinstance(number, int):
            other = polynomial_of((), [((), number)])
        elif isinstance(number, Fraction | float | complex):
            raise TypeError(f"coefficients are integers, so use to_sympy() to compute with {number!r}")
        if not isinstance(other, Polynomial):
            return NotImplemented
        variables = tuple(sorted({*self.variables, *other.variables}))
        return polynomial_of(variables, combine(self._terms_in(variables), other._terms_in(variables)))

    def __add__(self, other: _Operand) -> "Polynomial":
        result: Polynomial = self._with(other, operator.add)
        return result

    def __mul__(self, other: _Operand) -> "Polynomial":
        result: Polynomial = self._with(
            other, lambda ours, theirs: ((tuple(map(operator.add, a, b)), x * y) for a, x in ours for b, y in theirs)
        )
        return result

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Polynomial":
        return self * -1

    def __sub__(self, other: _Operand) -> "Polynomial":
        return self + -other

    def __rsub__(self, other: int) -> "Polynomial":
        return -self + other

    def __truediv__(self, other: _Operand) -> "Polynomial":
        if isinstance(divisor := _reduced(other), int) and not any(factor % divisor for _, factor in self.terms):
            return polynomial_of(self.variables, ((powers, factor // divisor) for powers, factor in self.terms))
        inverse: _Operand = _power(_reduced(other), -1)
        return self * inverse

    def __rtruediv__(self, other: int) -> "Polynomial":
        return self**-1 * other

    def __pow__(self, exponent: Exponent) -> "Polynomial":
        power = _reduced(exponent)
        if not isinstance(power, int | Fraction):
            return NotImplemented
        if len(self.terms) == 1 and abs(self.terms[0][1]) == 1:
            [(exponents, sign)] = self.terms
            raised = tuple(each * power for each in exponents)
            if all(each.denominator <= 2 for each in raised) and (sign == 1 or isinstance(power, int)):
                return polynomial_of(self.variables, [(raised, sign ** abs(power.numerator))])
        if power < 0 or isinstance(power, Fraction):
            raise Error(f"({self})^({power}) is no Laurent polynomial; use to_sympy()")
        return math.prod([self] * power, start=self * 0 + 1)

    def _key(self) -> Any:
        """A constant is its number, and a variable that does not occur is no part of any other."""
        if not any(any(exponents) for exponents, _ in self.terms):
            return sum(coefficient for _, coefficient in self.terms)
        return frozenset(
            (tuple(pair for pair in zip(self.variables, exponents, strict=True) if pair[1]), coefficient)
            for exponents, coefficient in self.terms
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial | numbers.Number):
            return NotImplemented
        return bool(self._key() == (other._key() if isinstance(other, Polynomial) else _reduced(other)))

    def __lt__(self, other: _Operand) -> bool:
        if not isinstance(other, Polynomial | numbers.Integral):
            return NotImplemented
        terms = (self - other).terms
        return bool(terms) and terms[-1][1] < 0

    def __hash__(self) -> int:
        return hash(self._key())

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __repr__(self) -> str:
        return self.text

    def _repr_latex_(self) -> str:
        return f"${self.to_latex()}$"

    # The names that SymPy and SageMath look for.
    _sympy_ = to_sympy
    _latex_ = to_latex
