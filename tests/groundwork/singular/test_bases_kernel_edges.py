"""Bases of unusual generators, and the rings in which Singular computes them."""

from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.monomials.orders import deglex, degrevlex, lex
from sage_krull._groundwork.singular import kernel
from sage_krull._groundwork.singular.bases import listed_basis, standard_basis

import pytest

from support import GF, QQ, ZZ, PolynomialRing

X, Y, Z = range(3)
x, y = ((X, 1),), ((Y, 1),)


@public
def test_a_negative_multiple_is_redundant():
    assert listed_basis([{x: ZZ(-4)}, {x: ZZ(2)}], ZZ, lex([X])).reduced == [{x: 2}]


@public
def test_zero_among_the_generators():
    f = {x: QQ(1), y: QQ(1)}
    assert standard_basis([{}, f], QQ, lex([X, Y])).reduced == [f]


@public
def test_monomials_of_any_degree_are_a_basis():
    f = {((X, 2**40),): QQ(1)}
    assert standard_basis([f], QQ, lex([X])).polynomials == [f]


@public
def test_a_unit_that_the_field_cannot_hold():
    K = QQ["s,t,u,w"].fraction_field()
    generators = [{x: K(1), ONE: -(K.gen() ** 300)}, {((X, 300),): K(1)}]  # their ideal holds s^90000
    assert standard_basis(generators, K, lex([X])).polynomials == [{ONE: 1}]


@public
def test_a_leading_coefficient_is_one_where_fractions_do_not_cancel():
    K = PolynomialRing(GF(2**61 - 1), "s,t").fraction_field()
    (f,) = standard_basis([{x: sum(K.gens()), ONE: K(1)}], K, lex([X])).polynomials
    assert (f[x].numerator(), f[x].denominator()) == (1, 1)


@public
def test_a_basis_within_the_limit_whose_homogenization_is_not():
    # z^n*(x*y^n - 1) - y^n*(x*z^n - 1) = y^n - z^n, which would come with the factor h^(n + 1).
    n = 2**30
    generators = [{((X, 1), (v, n)): QQ(1), ONE: QQ(-1)} for v in (Y, Z)]
    assert set(standard_basis(generators, QQ, lex([X, Y, Z])).leading_monomials) == {((Y, n),), ((X, 1), (Z, n))}


@pytest.mark.parametrize("kind, leading", [(deglex, ((X, 1), (Z, 1))), (degrevlex, ((Y, 2),))])
@public
def test_ties_in_a_weighted_degree(kind, leading):
    f = {((X, 1), (Z, 1)): QQ(1), ((Y, 2),): QQ(1)}
    assert standard_basis([f], QQ, kind([X, Y, Z], [1, 2, 3])).leading_monomials == [leading]


@public
def test_the_ring_of_a_failed_command_is_not_used_again():
    arguments = QQ, lex([X]), [{x: 1}]
    space = kernel.Workspace(*arguments)
    with patch.object(kernel, "singular_function", side_effect=RuntimeError), pytest.raises(RuntimeError):
        space.call("std")
    assert kernel.Workspace(*arguments).ring is not space.ring


def test_the_first_rings_can_be_set_up():
    kernel.isolated(kernel._start)
