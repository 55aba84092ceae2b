"""Regular, normal and smooth rings whose answers follow from their equations."""

import sage_krull as sk

import pytest

from support import evaluate, ideal, ring

XYZ = "x,y,z"
ORDER = evaluate("EquationOrder(polygen(ZZ)^2 + 3, 'a')")


def test_a_line_over_an_order_that_is_not_maximal_is_not_regular():
    assert not sk.is_regular(ring(ORDER, "x"))


@pytest.mark.parametrize("separable", ["z", "z^4 + z + 2"])
def test_a_cusp_in_one_fiber(separable):
    I = ideal("ZZ", f"3, y^2 - x^3, {separable}", XYZ)
    assert I.nonregular_locus() == ideal("ZZ", f"3, x, y, {separable}", XYZ)


@pytest.mark.parametrize("base", ["GF(5)", "Frac(QQ['t'])"])
@pytest.mark.parametrize("generators, locus", [("x*y - 1", "1"), ("x*y", "x, y")])
def test_conics_over_a_field(base, generators, locus):
    I = ideal(base, generators)
    assert I.nonregular_locus() == ideal(base, locus) and I.is_regular() is I.is_normal() is (locus == "1")


def test_a_plane_with_an_embedded_point_is_not_normal():
    """It is regular in codimension 1, but fails Serre's other condition."""
    assert not ideal("QQ", "x*z, y*z, z^2", XYZ).is_normal()


def test_a_graph_of_high_degree_is_smooth():
    assert ideal("QQ", "y - x^1001, z - x", XYZ).is_smooth()


def test_equations_that_vanish_on_a_whole_fiber():
    assert not ideal("ZZ['t']", "2*x, 2*y").is_smooth()


@pytest.mark.parametrize("base", ["ZZ", "GF(2^61 - 1)", "Frac(QQ['t'])"])
def test_a_redundant_equation_makes_no_singular_point(base):
    assert ideal(base, "x - y, x^2 - y^2").is_smooth()
