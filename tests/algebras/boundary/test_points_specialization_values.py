"""Fibers and specializations, at primes and values in each form that users give."""

import warnings
from collections import UserString

import sage_krull as sk

import pytest

from support import AFTER_SAGE_9, GF, QQ, ZZ, PolynomialRing, evaluate, ideal, needs, ring

FIELDS = needs("sage.rings.number_field.number_field")
PADICS = needs("sage.rings.padics.factory")
SERIES = needs("sage.rings.power_series_ring")


def root(A, a, p):
    """The fiber of the point x = a, as an element of the residue field."""
    (f,) = sk.fiber([A["x"].gen() - a], p).gens()
    return -f[0]


def gaussian():
    return QQ.extension(QQ["z"]([1, 0, 1]), "i")


@FIELDS
def test_a_value_in_another_field_keeps_the_constants():
    K = gaussian()
    A, s = K["t"], K["s"].fraction_field().gen()
    assert root(A, K.gen() * A.gen(), {"t": 1 / s}) == K.gen() / s


@FIELDS
def test_a_rational_value_in_a_number_field_gives_the_fiber_over_that_field():
    K = gaussian()
    assert root(QQ["t"], 1, {"t": K(2)}).parent() is K


@AFTER_SAGE_9
def test_a_value_for_each_variable_needs_no_equations_solved():
    a = evaluate("InfinitePolynomialRing(QQ, 'a')").gen()[0]
    value = a.parent().fraction_field()(a)
    assert root(QQ["t"], QQ["t"].gen(), {"t": value}) == value


@FIELDS
def test_nilpotents_vanish_at_a_point_of_a_relative_field():
    K = gaussian()
    L = K.extension(K["z"]([-2, 0, 1]), "r")
    J = ideal(QQ, "u^2 - t, t^2", "s,t,u")
    A = J.ring().quotient(J)
    assert root(A, sum(A.gens()), {"s": L.gen()}) == L.gen()


@FIELDS
def test_values_must_fix_the_other_variables():
    B = ring(QQ, "s,t")
    s, t = B.gens()
    for A in (B, B.quotient(t**2 - s)):  # i is no square in QQ(i)
        with pytest.raises(ValueError, match="must fix a value for every generator"):
            root(A, 0, {"s": gaussian().gen()})


@needs("sage.rings.qqbar")
def test_the_prime_below_values_is_not_sought_over_a_subfield():
    C = evaluate("QQbar")
    with pytest.raises(NotImplementedError, match="cannot find the prime"):
        sk.local_dimension(ring(C["t"]), {"t": C["s"].fraction_field().gen()})


def test_a_fraction_in_a_field_gives_a_prime_and_leaves_other_variables_free():
    A = ring(ZZ, "s,t")
    assert 2 * root(A, A.gen(1), {"t": QQ((1, 2))}) == 1
    with pytest.raises(ValueError, match="must fix a value for every generator"):
        root(A, 0, {"t": ZZ.localization(2)(QQ((1, 2)))})


@needs("sage.symbolic.ring")
def test_a_symbolic_fraction_is_no_value():
    n = evaluate("SR.var('n')")
    with pytest.raises(TypeError, match="must be exact"):
        root(QQ["t"], 0, {"t": (n**2 - 1) / ((n + 1) * (n - 1))})


def test_a_name_is_a_string_that_belongs_to_one_variable():
    with pytest.raises(ValueError, match="several variables"):
        root(QQ["t"]["t"], 0, {"t": 1})
    with pytest.raises(ValueError, match="is not a variable"):
        root(QQ["t"], 0, {UserString("t"): 1})


@FIELDS
def test_an_ideal_of_a_number_field_belongs_to_the_field_or_its_maximal_order():
    K = gaussian()
    i, integers, other = K.gen(), K.maximal_order(), QQ.extension(QQ["z"]([2, 0, 1]), "r")
    assert root(K, i, K.ideal(0)) == i
    assert root(integers, integers(i), K.ideal(i - 2)) == GF(5)(2)
    for A, p in [
        (ZZ, K.ideal(3)),
        (integers, other.ideal(3)),
        (K.order(2 * i), K.ideal(3)),
        (integers, K.ideal(1 / (i - 2))),
    ]:
        with pytest.raises(TypeError, match="is not an ideal of the coefficient ring"):
            root(A, 0, p)


@PADICS
def test_a_discrete_valuation_ring_has_two_fibers():
    A = evaluate("Zp(5)")
    assert root(A, 7, 0).parent() is A.fraction_field()
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for p in (5, [0, 5], [25, 5]):
            assert root(A, 7, p) == GF(5)(2)
    with pytest.raises(ValueError, match="the only non-zero prime"):
        root(A, 7, 25)


@SERIES
@pytest.mark.parametrize(("base", "p"), [("ZZ[['t']]", 5), pytest.param("Zmod(4)[['t']]", 0, marks=AFTER_SAGE_9)])
def test_the_primes_of_other_series_are_out_of_reach(base, p):
    with pytest.raises(NotImplementedError, match="out of reach"):
        root(evaluate(base), 0, p)


@needs("sage.rings.real_mpfr")
@AFTER_SAGE_9
def test_inexact_dual_numbers_have_no_generic_fiber():
    B = evaluate("RR['t']")
    with pytest.raises(ValueError, match="integral domain"):
        sk.fiber(B.quotient(B.gen() ** 2)["x"], 0)


def test_only_free_variables_are_specialized():
    with pytest.raises(NotImplementedError, match="no free variable"):
        sk.specialization(ring(QQ["t"].quotient(QQ["t"].gen() ** 2)), {"t": 0})


def test_a_value_may_be_given_twice():
    I = ideal("ZZ['t']", "x - t")
    assert I.specialization({"t": 1000, I.base_ring().gen(): QQ(1000)}).gens() == ideal(ZZ, "x - 1000").gens()


def test_without_values_the_ring_stays():
    R = PolynomialRing(QQ, "x,y", implementation="generic")
    assert sk.specialization(R, {}).ring() is R


@pytest.mark.parametrize("level", ["LaurentPolynomialRing(B, 't')", "PolynomialRing(B, 1, 't')"])
def test_a_level_without_values_keeps_its_kind(level):
    assert sk.specialization(ring(evaluate(level, B=ZZ["a"])), {"a": 1}).base_ring() is evaluate(level, B=ZZ)


def test_a_dense_variable_makes_a_dense_parameter():
    assert sk.over_parameters(QQ["t"], "t").base_ring() is QQ["t"]


@pytest.mark.parametrize("names", ["s", "s,t", "s,t,u"])
@pytest.mark.parametrize("base", ["ZZ", "ZZ['a']", "ZZ['a,b']"])
def test_a_laurent_variable_takes_the_value_minus_one(base, names):
    A = evaluate(f"LaurentPolynomialRing({base}, {names!r})")
    s, x = A.gen(0), ring(A).gen(0)
    (f,) = sk.specialization([x + A(3 * s + s**-1)], {"s": -1}).gens()
    assert f.coefficients() == [1, -4]
    assert all(c.parent() is f.base_ring() for c in f.coefficients())


def test_each_laurent_variable_needs_a_unit():
    with pytest.raises(ValueError, match="must be units"):
        sk.specialization(ring("LaurentPolynomialRing(ZZ, 's,t')"), {"s": 1, "t": 3})


@PADICS
def test_a_coefficient_that_looks_like_zero_limits_the_precision_of_a_value():
    K = evaluate("Zp(5)")
    A = K["a"]
    (f,) = sk.specialization([A["x"]([A([K(0, 3), 1]), 1])], {"a": 1}).gens()
    assert f[0].precision_absolute() == 3
