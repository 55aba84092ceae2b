"""Primes over QQbar, towers of rings, and inverse images that can be read off."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients import ring_maps
from sage_krull._groundwork.polynomials.arithmetic import variable
from sage_krull._ideals.polynomial_ideals import Ideal

import pytest

from support import GF, QQ, evaluate, ideal, needs, read, ring


@needs("sage.rings.qqbar")
def test_two_conjugate_lines_are_two_primes():
    I = ideal("QQbar", "x^2 + y^2")
    assert not sk.is_primary(I)
    first, second = (P.gen(0) for P in sk.minimal_associated_primes(I))
    assert first * second == I.gen(0)


def test_the_variables_of_every_level_take_values():
    assert not any(sk.fiber(ideal("QQ['s']['t']", "(t - 2*s)*x"), {"s": 1, "t": 2}).gens())


@needs("sage.libs.pari")
def test_fractions_keep_the_relations_of_the_constants():
    K = GF(4, "a")["t"].fraction_field()
    a, x = K(K.base_ring().gen()), ring(K).gen()
    assert sk.krull_dimension(x.parent().ideal(x - a, x**2 + x + 1)) == 1


@needs("sage.rings.number_field.number_field")
def test_an_order_that_needs_two_generators():
    a = evaluate("NumberField(QQ['x']([-2, 0, 0, 1]), 'a')").gen()
    A = a.parent().order([2 * a, 2 * a**2])
    R = ring(A)
    x, y = R.gens()
    assert R.quotient([x, y, R(A(2 * a))]).cardinality() == 16  # the norm


def test_inverse_images_of_a_point_and_of_the_unit_ideal():
    R = ring(QQ)
    x, y = R.gens()
    phi = R.hom([x + 1, y])
    assert sk.preimage(phi, R.ideal(x, y)) == R.ideal(read(R, "x - 1, y"))
    assert sk.preimage(phi, R.ideal(1)) == R.ideal(1)


@public
def test_the_kernel_into_the_zero_ring_has_no_variable_for_a_parameter():
    K = ring(QQ, "s,t").fraction_field()
    found = ring_maps.kernel(K, [{}, {}, {}], Ideal(QQ, 1, []).unit_ideal())
    assert (found.size, found.is_one) == (1, True)


@public
def test_no_map_leads_from_characteristic_5_to_characteristic_0():
    with pytest.raises(ValueError, match="characteristics"):
        ring_maps.kernel(GF(5), [variable(0, QQ)], Ideal(QQ, 1, []))
