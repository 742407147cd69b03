import random
from fractions import Fraction

import numpy
import pandas
import pytest
import sympy

import knotprob
from knotprob import Polynomial, alexander, homfly, jones, kauffman

t = Polynomial.variable("t")
KINDS = (alexander, jones, homfly, kauffman)


@pytest.mark.parametrize("name", ["0_1", "8_17", "3_1m#5_2", "L2a1", "L6a4", "0_1+0_1"])
def test_text_is_the_command_lines(command, name):
    printed = command("invariants", name, "--only", "alexander,jones,homfly,kauffman", "--format", "csv").stdout
    assert printed.splitlines()[1] == "".join(f"{kind(name)}," for kind in KINDS)


def test_theorems_hold_in_the_arithmetic():
    for kind in KINDS:
        assert kind("3_1") * kind("5_2m") == kind("3_1#5_2m")
    assert jones("8_20")(1 / t) == jones("8_20m") != jones("8_20")
    root = t ** Fraction(1, 2)
    assert jones("3_1") / t - t * jones("0_1") == (root - 1 / root) * jones("positive Hopf")
    assert homfly("7_6")(t, root - 1 / root) == jones("7_6")
    assert homfly("4_1")(v=1) == 1 - Polynomial.variable("z") ** 2
    assert (alexander("3_1")(-1), alexander("7_4")(t=-1), jones("5_2")(1)) == (3, 15, 1)


def test_arithmetic_agrees_with_sympy():
    rng = random.Random(1)
    values = [kind(name) for kind in KINDS for name in ("4_1", "L4a1")]
    for _ in range(20):
        a, b, c = rng.choices(values, k=3)
        x, y, z = (sympy.sympify(str(each)) for each in (a, b, c))
        assert (3 - a * b + c**2 - 10**40 * b).to_sympy() == sympy.expand(3 - x * y + z**2 - 10**40 * y)
    assert sympy.sympify(jones("L2a1")) == sympy.sympify(str(jones("L2a1")))


def test_a_constant_is_its_number():
    assert jones("0_1") == 1 == homfly("0_1") == jones("0_1")
    assert jones("3_1") != 1 and jones("3_1") != str(jones("3_1"))
    assert alexander("0_1+0_1") == 0 and not alexander("0_1+0_1")
    assert {1: "one", t: "t"}[kauffman("0_1") * t] == "t" and {1: "one"}[jones("0_1")] == "one"
    assert sum([t, t]) == numpy.int64(2) * t


def test_values_are_exact_where_they_can_be():
    values = jones("4_1")(2), jones("L2a1")(4), jones("3_1")(numpy.int64(10**6)), jones("4_1")(-1)
    assert values == (Fraction(11, 4), Fraction(-17, 32), 10**6 + 10**18 - 10**24, 5)
    assert list(map(type, values)) == [Fraction, Fraction, int, int]
    assert jones("L2a1")(-1) == 2j
    assert jones("L2a1")(2) == pytest.approx(-(2**-2.5) - 2**-0.5)
    assert list(jones("4_1")(numpy.array([1.0, 2.0]))) == [1, 2.75]
    assert (
        list(jones("3_1")(numpy.array([1, 10**6]))) == list(jones("3_1")(pandas.Series([1, 10**6]))) == [1, values[2]]
    )
    assert jones("L2a1")(sympy.Integer(2)) == -5 * sympy.sqrt(2) / 8
    assert (2 * t + 4) / 2 == t + 2


def test_polynomials_sort_as_their_values_far_out():
    values = [jones(name) for name in ("3_1", "3_1m", "0_1", "4_1", "5_2", "L2a1")]
    assert sorted(values) == sorted(values, key=lambda value: value(10**6))
    assert 0 < jones("0_1") <= 1 < t


def test_a_notebook_typesets_it():
    assert jones("L2a1")._repr_latex_() == "$-t^{-5/2} - t^{-1/2}$"
    assert alexander("4_1")._repr_html_() == "1 \N{MINUS SIGN} 3<i>t</i> + <i>t</i><sup>2</sup>"
    assert homfly("3_1").to_latex() == "2 v^{2} - v^{4} + v^{2} z^{2}"


@pytest.mark.parametrize(
    ("error", "cause", "attempt"),
    [
        (knotprob.Error, "no Laurent polynomial", lambda: t / (1 + t)),
        (knotprob.Error, "no Laurent polynomial", lambda: (-t) ** Fraction(1, 2)),
        (knotprob.Error, "one letter", lambda: Polynomial.variable("$")),
        (TypeError, "coefficients are integers", lambda: 0.5 * t),
        (TypeError, "coefficients are integers", lambda: t / 2),
        (TypeError, "each of v, z", lambda: homfly("3_1")(1)),
        (TypeError, "each of t", lambda: t(q=1)),
        (TypeError, "each of t", lambda: t(1, 2)),
    ],
)
def test_what_is_no_polynomial_is_refused(error, cause, attempt):
    with pytest.raises(error, match=cause):
        attempt()
