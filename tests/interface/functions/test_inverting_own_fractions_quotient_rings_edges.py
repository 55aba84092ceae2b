"""The ring in which elements are inverted, and division in quotient rings."""

from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

import sage_krull as sk
from sage_krull._interface.functions import inverting, own_fractions, quotient_rings

import pytest
from sage.rings.ideal import Ideal_generic

from support import QQ, ZZ, TermOrder, ideal, ring

U = ZZ["u"]
u = U.gen()


def test_inverting_nothing_keeps_a_univariate_ring():
    assert sk.inverting(U.ideal(u), []).ring() is U


@pytest.mark.parametrize(
    ("order", "extended"),
    [("lex", "lex"), ("degneglex", "degneglex"), (TermOrder("wdeglex", (3, 2)), TermOrder("wdeglex", (3, 2, 1)))],
)
def test_the_order_keeps_its_name(order, extended):
    R = ring(ZZ, "p,q", order)
    found = sk.inverting(R, R.gen()).ring().term_order()
    assert found == TermOrder(extended, 3) and found.singular_str() == TermOrder(extended, 3).singular_str()


def test_singular_gets_as_many_variables_as_it_can_hold():
    R = ring(ZZ)
    with patch.object(inverting, "_MAX_SINGULAR_VARIABLES", 3):
        assert [isinstance(sk.inverting(R, R.gens()[:n]).ring(), type(R)) for n in (1, 2)] == [True, False]


def test_divisibility_in_a_field():
    zero, a = QQ(0), QQ(3)
    assert [own_fractions.divides(b, c) for b in (zero, a) for c in (0, 2)] == [True, False, True, True]
    assert [own_fractions.canonical_associate(b) for b in (zero, a)] == [(0, 1), (1, 3)]
    for modulus in (0, Ideal_generic(QQ, [0])):
        assert (own_fractions.mod(a, modulus), own_fractions.inverse_mod(a, modulus)) == (a, 1 / a)
    for modulus in (2, Ideal_generic(QQ, [0, 2])):
        assert (own_fractions.mod(a, modulus), own_fractions.inverse_mod(a, modulus)) == (0, 1)


@pytest.mark.parametrize(
    ("generators", "is_small"),
    [("2, x^8, y^8", True), ("2, x^5, y^13", False), ("x - 2^511", True), ("x - 2^512", False)],
)
def test_the_bounds_of_a_small_quotient(generators, is_small):
    assert quotient_rings.is_small(ideal(ZZ, generators)) is is_small


def test_zero_divides_zero_in_the_zero_ring():
    zero = ring(ZZ).quotient(ideal(ZZ, "x, x + 1")).zero()
    assert quotient_rings.divide(zero, zero) == zero


def test_norms_need_a_free_module_over_the_integers():
    rings = (U.quotient(u - 2), U.quotient(U(1)), QQ["u"].quotient(u**2))
    assert list(map(quotient_rings.has_norms, rings)) == [True, False, False]


def test_norms_tell_units_in_any_thread():
    a = U.quotient(u**2 - 2).gen()
    assert quotient_rings.is_unit(a - 1)
    with ThreadPoolExecutor(1) as pool:
        assert list(pool.map(quotient_rings.is_unit, (a, a + 1))) == [False, True]
