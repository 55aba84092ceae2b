"""Saturations over fields that Singular lacks, independence modulo a number, and new variables."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.monomials.orders import degrevlex, lex
from sage_krull._groundwork.singular.bases import standard_basis
from sage_krull._groundwork.singular.elimination import saturation_near_prime
from sage_krull._groundwork.singular.modular import independent_modulo
from sage_krull._groundwork.singular.reduction import new_variable

from support import QQ

x, y, xy = ((0, 1),), ((1, 1),), ((0, 1), (1, 1))
ORDER = degrevlex([0, 1])


@public
def test_a_saturation_over_a_field_with_parameters():
    K = QQ["s,t"].fraction_field()
    h = {x: K(1), ONE: K.gen()}
    found = saturation_near_prime([{xy: K(1), y: K.gen()}], h, K, ORDER)
    assert standard_basis(found, K, ORDER).reduced == [{y: 1}]


@public
def test_one_element_comes_once_whichever_coefficients_are_units():
    f = {x: 2, y: 3}
    assert independent_modulo(5, [x], [f], ORDER) == [f]


def test_a_new_variable_has_the_next_number():
    assert [new_variable(lex(range(n))) for n in range(3)] == [0, 1, 2]
