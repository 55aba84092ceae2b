"""Regular, normal and smooth rings whose answers follow from their equations."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of
from sage_krull._algebras.families import singular_points
from sage_krull._ideals.prime_numbers import PROBE_PRIME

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


@pytest.mark.parametrize("base", ["GF(49, 'c')", "CyclotomicField(5, 'c')", "CyclotomicField(5, 'c').maximal_order()"])
@pytest.mark.parametrize(
    "generators, is_smooth, is_seen",
    [
        ("(x - 1)*y, (x - 1)*(z + c*y), y*z", False, True),  # three lines through (1, 0, 0)
        ("(x - c)*y, (x - c)*z, y*z", False, False),
        ("x^2 - c*y^3, x^3 - c*x*y^3", False, True),  # a cusp times a line
        ("y - c*x^2, z - x*y, x*z*c - y^2", True, False),  # a twisted cubic
        ("x*(x - 1), x*y, x*z", True, False),  # a plane and a point
        ("x - c, x*y - c*y, y^2 - c*y*z + z", True, False),  # a conic
    ],
)
def test_small_points_over_algebraic_constants(base, generators, is_smooth, is_seen):
    I = ideal(base, generators, XYZ)
    assert singular_points._has_a_generic_one(algebra_of(I)) is is_seen
    assert I.is_smooth() is is_smooth


@pytest.mark.parametrize("root, square", [("a", 2), ("c", 3)])
def test_a_small_point_over_a_tower_of_fields(root, square):
    I = ideal(
        "QuadraticField(2, 'a').extension(polygen(QQ)^2 - 3, 'c')", f"x + {root}*y + z^2, {root}*x + {square}*y", XYZ
    )
    assert singular_points._has_a_generic_one(algebra_of(I))


def test_an_invertible_matrix_with_a_nilpotent_entry():
    """Its determinant is 1 or -1 modulo t. Elimination from the entry t would find a lower rank."""
    equations = "t*x + y + z + w, x + y + z + w, x + y + 2*z + 2*w, x + y + 2*z + 3*w"
    assert ideal("QQ['t'].quotient('t^2', names='t')", equations, "x,y,z,w").is_smooth()


@pytest.mark.parametrize(
    "base, generators, locus",
    [
        ("QQ", "x^2 - 2, y^2 - x", "1"),
        ("QQ", "x^2 - x, y^2 - y, x*y", "1"),
        ("QQ", f"x^2 - {PROBE_PRIME}, y^2 - x", "1"),
        ("QQ", f"x*({PROBE_PRIME}*x - 1)^2, y^2 - 2*y", f"{PROBE_PRIME}*x - 1, y^2 - 2*y"),
        ("QQ", "x^2 - 9*x + 18, y^2 - x + 3", "x - 3, y"),
        ("QuadraticField(2, 'c')", "x^2 - 2, y^2 - x + c", "x - c, y"),
        ("QQ['t']", "x^2 - t, y^2 - 2", "t, x, y^2 - 2"),  # reduced, and finite over a ring that is no field
        ("QQ['t'].quotient('t^2', names='t')", "t, x^2 - 2, y^2 - x", "t, x^2 - 2, y^2 - x"),
        ("Frac(GF(2)['t'])", "x^2 - t, y^2 - y", "x^2 - t, y^2 - y"),  # or over one that is not perfect
    ],
)
def test_finitely_many_points(base, generators, locus):
    assert sk.radical(ideal(base, generators).singular_locus()) == ideal(base, locus)
