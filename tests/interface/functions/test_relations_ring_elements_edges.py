"""Cofactors, syzygies and idempotents of unusual input."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._groundwork.singular.relations import Relations
from sage_krull._groundwork.support import limits

import pytest
from sage.categories.commutative_rings import CommutativeRings
from sage.matrix.constructor import matrix
from sage.modules.module import Module

from support import GF, QQ, ZZ, ideal, ring


def test_a_local_order_is_refused_for_a_matrix():
    with pytest.raises(ValueError, match="order"):
        sk.syzygies(matrix([ring(QQ, order="negdegrevlex").gens()]))


def test_only_vectors_and_modules_are_pointed_to_a_matrix():
    x, y = ring(ZZ).gens()
    with pytest.raises(TypeError, match="the matrix whose rows"):
        sk.syzygies([x, matrix([[x, y]]).row(0)])
    with pytest.raises(TypeError, match="expected a polynomial ring"):
        sk.syzygies(Module(QQ, category=CommutativeRings()))


def test_a_ring_stands_for_zero_and_a_polynomial_for_itself():
    R = ring(ZZ)
    x, y = R.gens()
    S = sk.syzygies(R)
    assert S.ncols() == 1 and R.ideal(S.list()).is_one()
    assert sk.cofactors(x + y, x**2 - y**2) == [x - y]


def test_the_empty_vector_is_a_combination_of_empty_rows():
    assert len(sk.cofactors(matrix(ZZ, 2, 0), [])) == 2


def test_cofactors_are_linear_over_a_field_of_constants():
    """So is every normal form modulo the syzygies."""
    K = GF(9, "a")
    a, x = K.gen(), ring(K).gen(0)
    assert sk.cofactors([x, a * x], a * x) == [a * c for c in sk.cofactors([x, a * x], x)]


def test_wrong_cofactors_are_not_handed_back():
    x = ring(ZZ).gen(0)
    with patch.object(Relations, "cofactors", return_value=[{}]), pytest.raises(ArithmeticError, match="multiply out"):
        sk.cofactors([x], x)


def idempotents(base, generators):
    I = ideal(base, generators)
    return I.ring().quotient(I).idempotents()


def test_the_limit_on_the_number_of_idempotents():
    with patch.object(limits, "MAX_ENTRIES", 7), pytest.raises(ValueError, match="idempotents would have 8 entries"):
        idempotents(QQ, "x^3 - x, y")


def test_the_idempotents_of_an_infinite_ring_come_shortest_first():
    assert str(idempotents(QQ, "x^2 - x, y")) == "[0, 1, xbar, -xbar + 1]"
