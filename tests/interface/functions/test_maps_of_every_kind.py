"""Kernels and preimages under the several kinds of maps that Sage has."""

import sage_krull as sk

import pytest
from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.rings import Rings
from sage.categories.sets_cat import Sets
from sage.structure.coerce_maps import DefaultConvertMap_unique

from support import QQ, ZZ, Zmod, evaluate, ideal, needs, ring


def test_what_is_no_ring_homomorphism():
    R = ring(ZZ)
    with pytest.raises(TypeError, match="ring homomorphism"):
        sk.kernel(SetMorphism(Hom(R, R, Sets()), lambda f: f**2))
    phi = SetMorphism(Hom(R.quotient(R.gen(0) ** 2), ZZ, Rings()), lambda f: f.lift()(1, 1))
    with pytest.raises(ValueError, match="do not go to zero"):
        sk.kernel(phi)


def test_the_map_onto_a_quotient():
    I = ideal(QQ, "x*y")
    assert sk.kernel(I.ring().quotient(I).cover()) == I


@pytest.mark.parametrize("text", ["ZZ['x']", "QQ['x']", "ZZ['x,y']", "Zmod(4)['x,y']", "QQ['t']['x']"])
def test_the_identity_is_injective(text):
    R = evaluate(text)
    assert list(sk.kernel(R.hom(R.gens(), R)).gens()) == [0]


def test_a_variable_that_goes_to_zero():
    assert sk.kernel(ring(ZZ).hom([0, 1], Zmod(4))) == ideal(ZZ, "4, x, y - 1")


def test_equal_images_of_laurent_variables_in_a_quotient_and_in_the_base():
    L = evaluate("LaurentPolynomialRing(QQ, 'a,b')")
    (a, b), phi = L.gens(), L.hom([QQ(2), QQ(2)], QQ)
    Q = L.quotient(L.ideal([a - b]))
    assert sk.kernel(Q.hom([QQ(2), QQ(2)], QQ, check=False)) == Q.ideal([Q(a - 2)])
    R = L["x"]
    assert sk.kernel(R.hom([QQ(3)], QQ, base_map=phi)) == R.ideal([a - 2, b - 2, R.gen() - 3])


@pytest.mark.parametrize("text", ["ZZ", "ZZ['t']", "ZZ['s,t']"])
def test_the_inverse_of_an_image_stays_in_the_target(text):
    L, target = evaluate("LaurentPolynomialRing(ZZ, 'a,b')"), evaluate(text)
    a, b = L.gens()
    assert sk.kernel(L.hom([target(-1), target(1)], target)) == L.ideal([a + 1, b - 1])


def test_a_preimage_is_a_normal_form_in_the_order_of_the_source():
    t = QQ["t"].gen()
    for order, expected in (("lex", "y^2"), ("degrevlex", "x")):
        R = ring(QQ, order=order)
        assert sk.preimage(R.hom([t**2, t]), t**2) == R(expected)


def test_an_element_outside_the_image():
    t = QQ["t"].gen()
    with pytest.raises(ValueError, match="not in the image"):
        sk.preimage(t.parent().hom([t**2]), t)


def test_ideals_of_a_number_field_and_of_its_maximal_order():
    R, K = ZZ["u"], evaluate("QuadraticField(-3, 'a')")
    u, a = R.gen(), K.gen()
    assert sk.preimage(R.hom([a], K.maximal_order()), K.ideal(2)) == R.ideal(2, u + 1)
    assert sk.preimage(R.hom([a], K), K.ideal(0)) == R.ideal(u**2 + 3)


@pytest.mark.parametrize(
    "target, given",
    [
        ("K.maximal_order()", "K.ideal(1/2)"),
        ("K.maximal_order()", "QuadraticField(2, 'b').ideal(2)"),
        ("K.order(K.gen())", "K.ideal(2)"),
        ("K", "K.ideal(2)"),
        ("QQ['t']", "K.ideal(0)"),
    ],
)
def test_fractional_ideals_that_are_no_ideals_of_the_target(target, given):
    K = evaluate("QuadraticField(-3, 'a')")
    T = evaluate(target, K=K)
    with pytest.raises(TypeError, match="not an ideal of the target"):
        sk.preimage(ZZ["u"].hom([T.one()], T), evaluate(given, K=K))


@needs("sage.rings.qqbar")
def test_a_map_out_of_a_quotient_over_the_algebraic_numbers():
    R = ring("QQbar")
    Q = R.quotient(R.gen(0) * R.gen(1))
    assert sk.kernel(Q.hom([R.gen(0), R.zero()], R, check=False)) == Q.ideal(Q.gen(1))


@needs("sage.rings.qqbar")
@pytest.mark.parametrize("variables", ["x,y", "x,y,z"])
def test_coercions_over_the_algebraic_numbers(variables):
    assert sk.kernel(ring("QQbar", variables).coerce_map_from(ring("QQbar"))).is_zero()


@needs("sage.rings.qqbar")
def test_maps_that_are_not_known_to_fix_the_algebraic_numbers():
    QQbar, zero = evaluate("QQbar"), Zmod(1)
    R = QQbar["x"]
    conjugation = SetMorphism(Hom(R, R, Rings()), lambda f: f.map_coefficients(lambda c: c.conjugate()))
    for phi in (
        R["y"]["z"].coerce_map_from(R) * conjugation,
        DefaultConvertMap_unique(R, QQbar["y"], Rings()),
        evaluate("AA['x']").hom([QQbar.gen()], QQbar),
        SetMorphism(Hom(R, zero, Rings()), lambda f: zero.zero()),
    ):
        with pytest.raises(NotImplementedError, match="moves the constants"):
            sk.kernel(phi)
