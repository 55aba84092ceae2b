"""Torsion, flatness and the search for a free order, on examples that each need one argument."""

import sys
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._interface.functions import free_orders

import pytest

from support import POLYHEDRA, QQ, ZZ, ideal, needs, read

SERIES = needs("sage.rings.power_series_ring")
MONIC_IN_THE_MIDDLE = "2*x^5 + x^4*y^2 + 2*y^7"  # for the weights (3, 2), and in no common order


@pytest.mark.parametrize("question", [sk.torsion_ideal, sk.nonfree_locus])
def test_zero_divisors_are_refused(question):
    with pytest.raises(ValueError, match="integral domain"):
        question(ideal("Zmod(4)", "x"))


def test_the_torsion_ideal_is_given_in_the_degree_order_of_the_ring():
    I, rational = (ideal(base, "x*z - y^2, x^2", "x,y,z", "deglex") for base in (ZZ, QQ))
    assert set(map(str, sk.torsion_ideal(I).gens())) == set(map(str, rational.groebner_basis()))


@SERIES
def test_a_basis_that_is_monic_in_another_order_shows_that_there_is_no_torsion():
    I = ideal("ZZ[['t']]", "2*x + y")
    assert list(sk.torsion_ideal(I).gens()) == list(I.gens())


def test_inverting_may_remove_the_torsion():
    I = ideal(ZZ, "2*x, x*y + x")  # x*(y - 1) lies in it, so x vanishes where y - 1 does not
    assert not sk.is_flat(I) and sk.is_flat(
        sk.inverting(I, read(I.ring(), "y - 1, y + 3, x + y + 1, x + 5*y + 7, x - 1"))
    )


@pytest.mark.parametrize("base", ["Zmod(4)", pytest.param("ZZ[['t']]", marks=SERIES)])
def test_where_the_fan_cannot_be_searched(base):
    with pytest.raises(NotImplementedError, match="no common order"):
        sk.free_order(ideal(base, "2*x"))


@pytest.mark.parametrize(
    "generators",
    [
        "2*x^2 + x, y",  # of rank 2, and not finitely generated
        "x^2, 2*x",  # torsion
        "2*x*y - 1",  # an empty fiber
    ],
)
def test_what_is_no_free_module_needs_no_polyhedra(generators):
    with patch.dict(sys.modules, {POLYHEDRA: None}):
        assert sk.free_order(ideal(ZZ, generators)) is None


@pytest.mark.parametrize(
    ("base", "generators", "variables"),
    [
        ("ZZ", "2*x + y, x^2", "x,y"),
        ("QQ['s,t']", "s*x + t*y + z", "x,y,z"),
        pytest.param("ZZ", f"{MONIC_IN_THE_MIDDLE}, z^2", "x,y,z", marks=needs(POLYHEDRA)),
        pytest.param("ZZ", f"{MONIC_IN_THE_MIDDLE}, z - 2*x", "x,y,z", marks=needs(POLYHEDRA)),
        pytest.param("ZZ", f"{MONIC_IN_THE_MIDDLE}, z - x", "x,y,z", marks=needs(POLYHEDRA)),
        pytest.param(
            "QQ['s,t'].quotient('s^2 - t^3', names='s,t')", "s*x^5 + x^4*y^2 + t*y^7", "x,y", marks=needs(POLYHEDRA)
        ),
    ],
)
def test_a_free_order_is_found(base, generators, variables):
    I = ideal(base, generators, variables)
    order = sk.free_order(I)
    assert order is not None and sk.has_free_representation(I, order)


@needs(POLYHEDRA)
def test_the_fan_of_one_variable():
    assert sk.free_order(ideal(ZZ, "2*x^2 + x")) is None


@needs(POLYHEDRA)
def test_the_fan_of_a_polynomial_has_a_cone_for_each_vertex():
    vertices = [(0, 6), (5, 4), (9, 2), (12, 0)]
    I = ideal(ZZ, " + ".join(f"x^{a}*y^{b}" for a, b in vertices))
    weights = public(lambda I: list(free_orders._fan(algebra_of(I))))(I)
    assert {max(vertices, key=lambda v: v[0] * w[0] + v[1] * w[1]) for w in weights} == set(vertices)


def test_the_singular_locus_drops_the_minors_that_vanish():
    assert all(sk.singular_locus(ideal("Zmod(4)", "x^4 + 2*y^2")).gens())
