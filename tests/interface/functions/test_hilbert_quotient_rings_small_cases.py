"""Series that a count of monomials gives, and the comparison of residue classes."""

import sage_krull as sk
from sage_krull._interface.functions import quotient_rings

import pytest
from sage.structure.richcmp import op_LT

from support import QQ, ZZ, ideal, ring


def test_the_affine_series_of_two_lines():
    t = ZZ["t"].gen()
    assert sk.affine_hilbert_series(ideal(ZZ, "x*y")) == (1 + t) / (1 - t) ** 2  # the sum of the (2d + 1)t^d


def test_the_variable_of_a_univariate_ring_has_degree_1():
    t, R = ZZ["t"].gen(), QQ["x"]
    assert sk.hilbert_series(R.ideal(R.gen() ** 3)) == 1 + t + t**2


def test_residue_classes_have_no_order():
    R = ring(ZZ)
    a, b = R.quotient(R.gen() ** 2).gens()
    with pytest.raises(TypeError, match="have no order"):
        quotient_rings.compare_elements(a, b, op_LT)
