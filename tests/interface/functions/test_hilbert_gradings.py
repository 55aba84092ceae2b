"""Weights, homogeneity and complete intersections."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.coefficients import properties
from sage_krull._groundwork.support import limits

import pytest

from support import ZZ, evaluate, ideal, needs

t = ZZ["t"].gen()


def test_the_polynomial_does_without_a_long_numerator():
    with patch.object(limits, "MAX_ENTRIES", 10):
        assert sk.hilbert_numerator(ideal(ZZ, "x^9")) == 1 - t**9
        assert sk.hilbert_polynomial(ideal(ZZ, "x^10")) == 10
        with pytest.raises(ValueError, match="11 entries"):
            sk.hilbert_numerator(ideal(ZZ, "x^10"))


def test_each_grading_of_one_ideal_has_its_numerator():
    I = ideal(ZZ, "x*y")
    assert sk.affine_hilbert_function(I, 2) == 5
    assert [sk.hilbert_numerator(I, w) for w in ([1, 1], [2, 2], [1, 2])] == [1 - t**2, 1 - t**4, 1 - t**3]


def test_the_zero_ring_has_rank_zero():
    assert sk.affine_hilbert_function(ideal("Zmod(1)", "0"), 2) == 0


@needs("sage.rings.power_series_ring")
def test_a_monic_basis_gives_ranks_whether_or_not_the_base_is_a_domain():
    with patch.object(properties, "is_domain", side_effect=NotImplementedError):
        assert sk.affine_hilbert_function(ideal("ZZ[['t']]", "x"), 2) == 3


def test_where_the_degrees_of_the_generators_do_not_give_the_numerator():
    assert sk.affine_hilbert_polynomial(ideal("QQ['t']", "x^2 + y^2 + t^3, x^2 + x*y - 1")) == 4  # two conics
    assert sk.hilbert_numerator(ideal(ZZ, "x^2 + x*y, x*y + y^2")) == 1 - 2 * t**2 + t**3  # (x + y)(x, y)
    assert sk.hilbert_numerator(ideal(ZZ, "y^2 + z^2, y*z", "x,y,z"), [2, 1, 1]) == (1 - t**2) ** 2


@pytest.mark.parametrize(
    ("order", "degree"),
    [
        ("TermOrder('lex', 2) + TermOrder('wdeglex', (3,))", 5),
        ("TermOrder(matrix(3, [2, 0, 0, 0, 1, 0, 0, 0, 1]))", 3),  # a row with zeros is no grading
    ],
)
def test_the_weights_of_a_ring(order, degree):
    assert sk.hilbert_numerator(ideal(ZZ, "x*y*z", "x,y,z", evaluate(order))) == 1 - t**degree


def test_coefficients_have_degree_zero():
    assert sk.hilbert_numerator(ideal("QQ['t']", "t*x + y")) == 1 - t


def test_refusals():
    with pytest.raises(ValueError, match="not homogeneous"):
        sk.hilbert_series(ideal(ZZ, "x, x + x^2, y + y^2"))
    with pytest.raises(ValueError, match="unknown algorithm"):
        sk.hilbert_series(ideal(ZZ, "x"), algorithm="other")
