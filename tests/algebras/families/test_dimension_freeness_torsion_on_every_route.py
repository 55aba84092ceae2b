"""Dimensions, freeness and torsion of systems that are built from parts with known answers."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.families import dimension
from sage_krull._groundwork.support.switches import disabled

import pytest

from support import ZZ, ideal, needs, read

# Every fiber is a surface, since the top forms are coprime modulo each prime.
SURFACE = "a^2 + b^2 + c*d, a^2 + c^2 + d^2 + a*b"


@pytest.mark.parametrize("few", [0, 8])
@pytest.mark.parametrize(
    ("small", "expected"),
    [
        ("x^2 + 1, x^3 + x + 1", -1),
        ("x^2 + y^2 + 1", 4),
        ("x^2 + y^2 + 1, x*y + 1", 3),  # points in every fiber
        ("6*x^2 + 6*x, 6*y^2 + 6*x*y", 4),  # points, but a plane at 2 and 3
        ("2*x^2 + 2, y^2 + x*y + x^2, 4*x^2", 3),  # only a curve at 2
    ],
)
def test_the_fibers_of_a_product_add_their_dimensions(small, expected, few):
    with patch.object(dimension, "_FEW_PARTS", few):
        assert sk.krull_dimension(ideal(ZZ, f"{SURFACE}, {small}", "a,b,c,d,x,y")) == expected


def test_a_graph_has_the_dimension_of_its_domain():
    assert sk.krull_dimension(ideal(ZZ, "x*y + z, x*y + w", "x,y,z,w")) == 3


def test_a_complete_basis_decides_where_the_bounds_do_not_meet():
    with disabled("tiny"), patch.object(dimension.krull, "find_dimension", return_value=None):
        assert sk.krull_dimension(ideal(ZZ, "2*x^2 + 2*y^2, 2*x^2*y^2 + 2")) == 2


def test_a_few_inverses_may_keep_their_variables():
    I = ideal(ZZ, "x^2 - y^3")
    with disabled("tiny", "bounds with inequations", "substitute"):
        assert sk.krull_dimension(sk.inverting(I, read(I.ring(), "x, y, x + 1, y + 1"))) == 2


def test_the_generic_fiber_over_a_line_does_not_count_the_line():
    assert sk.combinatorial_dimension(ideal("QQ['t']", "t*x^2 + x + 1, t*y^2 + y + 1")) == 0


def test_a_free_module_of_infinite_rank_whose_top_forms_change():
    assert sk.has_free_representation(ideal(ZZ, "x - 2*z^2, x - y", "x,y,z", "lex"))


@needs("sage.rings.power_series_ring")
def test_a_model_of_the_coefficients_refutes_nothing():
    with pytest.raises(NotImplementedError, match="only a monic"):
        sk.has_free_representation(ideal("ZZ[['t']]", "2*x^2 + x + 1, 2*x*y + 1"))


@pytest.mark.parametrize(
    ("base", "generators", "saturated"),
    [
        ("ZZ", "2*x, 3*y + 3", "x, y + 1"),
        ("ZZ", "2*x, 3*y^2", "x, y^2"),
        ("GF(5)['t']", "(2*t + 1)*(x + 1), t*y", "x + 1, y"),
        ("QQ['u'].fraction_field()['t']", "(u*t + 1)*(x + 1/u), t*y", "x + 1/u, y"),
        ("ZZ['s,t'].quotient(ZZ['s,t'].gen(0)^2 + 1)", "(2*tbar + 1)*(x + 1), y", "x + 1, y"),
    ],
)
def test_torsion_with_and_without_a_basis_at_hand(base, generators, saturated):
    I, J = ideal(base, generators), ideal(base, generators)
    expected = set(read(I.ring(), saturated))
    with disabled("no_basis"):
        assert set(sk.torsion_ideal(I).gens()) == expected
    sk.short_reduced_groebner_basis(J)
    assert set(sk.torsion_ideal(J).gens()) == expected


@needs("sage.rings.real_mpfr")
def test_a_monic_basis_over_the_reals_has_no_torsion():
    I = ideal("RR", "2.0*x^2 - 3.0*y, y^2 - 0.5")
    assert set(sk.torsion_ideal(I).gens()) == set(read(I.ring(), "x^2 - 1.5*y, y^2 - 0.5"))
