"""Bases over A that are known by inspection, and the refusals where none is certain."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.bases import groebner
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._groundwork.support import limits, switches

import pytest

from support import QQ, ZZ, evaluate, ideal, needs, read, ring

SERIES = "QQ[['t']]"


def inexact(generators):
    """Here u is a unit and c is not, and both are known only to some precision."""
    R = ring(SERIES)
    t = R.base_ring().gen()
    names = dict(zip("xyuc", (*R.gens(), R((1 + t).add_bigoh(3)), R(t.add_bigoh(3)))))
    return R.ideal([R(f) for f in evaluate(f"[{generators}]", **names)])


def test_a_basis_leaves_out_the_relations_of_the_coefficients():
    I = ideal("Zmod(4)", "x + 2*y")
    assert sk.short_reduced_groebner_basis(I) == list(I.gens())


@needs("sage.rings.number_field.number_field")
def test_a_principal_leading_coefficient_ideal_gets_one_element():
    A = evaluate("GaussianIntegers()")
    x, _ = ring(A).gens()
    (f,) = sk.short_reduced_groebner_basis([A([3, 2]) * x])
    assert f.monomials() == [x]
    assert f.lc().norm() == 13


def test_too_many_monomials_of_one_degree_are_refused():
    with patch.object(limits, "MAX_ENTRIES", 5), pytest.raises(ValueError, match=r"6 entries.*lower degree"):
        sk.normal_basis(ideal(ZZ, "z", "x,y,z"), 5)


def test_a_zero_factor_makes_the_tensor_product_zero():
    assert sk.short_reduced_groebner_basis(ideal(QQ, "x, x - 1, y")) == [1]


def test_factors_that_are_not_monic_interact():
    I = ideal(ZZ, "2*x - 1, 2*y - 1, z", "x,y,z")  # it holds x - y
    assert sk.leading_coefficient_ideal(I, I.ring().gen(0)) == ZZ.ideal(1)


def test_coprime_leading_coefficients_are_as_good_as_a_unit():
    assert sk.has_free_representation(ideal(ZZ, "2*x, 3*x"))


@public
def test_the_reduced_basis_of_a_tensor_product_holds_each_relation_once():
    R = ring(ring(QQ, "a,b").quotient(ideal(QQ, "a^2 - 2, b^2 - 3", "a,b")))
    algebra = algebra_of(list(R.gens()))
    leading = [next(iter(f)) for f in groebner.reduced_basis(algebra, algebra.own_order)]
    assert sorted(leading) == [((0, 2),), ((1, 2),), ((2, 1),), ((3, 1),)]


@pytest.mark.parametrize("is_exact", [True, False])
@pytest.mark.parametrize("function", [sk.short_reduced_groebner_basis, sk.standard_monomials])
def test_over_power_series_a_basis_must_be_monic(function, is_exact):
    I = ideal(SERIES, "t*x^2 + x, y") if is_exact else inexact("c*x^2 + x, y")
    with pytest.raises(NotImplementedError, match="only a monic"):
        function(I)


@public
def test_no_basis_is_computed_from_inexact_coefficients_that_may_cancel():
    algebra = algebra_of(inexact("u*x + y, x + u*y"))
    with pytest.raises(NotImplementedError, match="only a monic"):
        groebner.basis(algebra, algebra.own_order)


@pytest.mark.parametrize("routes", [(), ("no_basis",)])
@pytest.mark.parametrize(
    ("generators", "standard"),
    [("c*x^2 + x, u", ""), ("u*x*y, x^2, y^2", "1, y, x"), ("c*x, x, y", "1"), ("x + c*y, y^2", "1, y")],
)
def test_inexact_generators_that_are_visibly_a_basis(generators, standard, routes):
    I = inexact(generators)
    with switches.disabled(*routes):
        assert sk.standard_monomials(I) == read(I.ring(), standard)
