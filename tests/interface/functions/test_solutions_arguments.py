"""The ring and the limit that ``solutions`` takes, and the order of its list."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.solutions.targets import System
from sage_krull._interface.functions import solutions

import pytest

from support import GF, QQ, ZZ, Zmod, evaluate, ideal


@pytest.mark.parametrize("thing", ["ZZ^2", "Integer"])
def test_a_module_or_a_class_is_no_ring(thing):
    with pytest.raises(TypeError, match="ring or a positive integer"):
        ideal("ZZ", "x, y").solutions(evaluate(thing))


def test_a_modulus_stands_for_the_integers_modulo_it():
    ((a, _),) = ideal("Zmod(8)", "x - 5, y").solutions(4)
    assert a == 1 and a.parent() is Zmod(4)
    ((a, _),) = ideal("GF(7)", "x - 5, y").solutions(7)
    assert a == 5 and a.parent() is GF(7)
    with pytest.raises(TypeError, match="does not coerce"):
        ideal("GF(4, 'a')", "x, y").solutions(4)


def test_inexact_coefficients_are_refused():
    with pytest.raises(NotImplementedError, match="exact coefficients"):
        ideal("QQ[['t']]", "x, y").solutions()


@pytest.mark.parametrize("target", ["Zmod(3)", "GF(3)", "GF(3)['t'].quotient('t^2 + 1')", "Frac(GF(3)['t'])"])
def test_an_equation_that_vanishes_in_the_ring_is_no_condition(target):
    assert ideal("ZZ", "3*x, x - 1, y").solutions(evaluate(target)) == [(1, 0)]


def test_the_limit_may_be_zero():
    assert ideal(ZZ, "x").solutions(2, limit=0) == []


def test_limits_above_the_longest_list():
    I = ideal("ZZ", "x*y")
    assert I.solutions(2, limit=10**30) == [(0, 0), (0, 1), (1, 0)]
    with pytest.raises(ValueError, match=f"have {10**20} entries"):
        I.solutions(2**64, limit=10**20)


def test_the_largest_limit_needs_no_count():
    I, p = ideal("ZZ", "y^2 - x^3 - x - 1"), 10**8 + 7
    with patch.object(solutions, "MAX_ENTRIES", 2):
        assert [b**2 - a**3 - a for a, b in I.solutions(p, limit=2)] == [1, 1]
        with pytest.raises(NotImplementedError, match=f"{p} cases"):
            I.solutions(p, limit=3)


def test_a_list_that_contradicts_the_count_is_not_returned():
    with patch.object(System, "count", lambda _: ZZ(2)), pytest.raises(ArithmeticError, match="length"):
        ideal("ZZ", "x, y").solutions(5)


@pytest.mark.parametrize("target", [ZZ, QQ])
def test_integers_and_fractions_are_sorted(target):
    I = ideal("ZZ", "(x + 10)*(x - 2)*(x - 11), y^2 - 1")
    assert sk.solutions(I, target) == [(a, b) for a in (-10, 2, 11) for b in (-1, 1)]
    assert sk.solutions(ideal("ZZ", "x^3 - x, y^2 - 1"), target) == [(a, b) for a in (-1, 0, 1) for b in (-1, 1)]
    assert sk.solutions(ideal("ZZ", "x^2 - 1, y^2 - x*y"), target) == [(-1, -1), (-1, 0), (1, 0), (1, 1)]


def test_variety_refuses_another_algorithm():
    with pytest.raises(ValueError, match="algorithm 'msolve'"):
        ideal("Zmod(4)", "x, y").variety(algorithm="msolve")
