import sage_krull as sk

import pytest

from support import ZZ, PolynomialRing, ideal, names, ring

BASES = ["ZZ", "QQ", "GF(7)", "Zmod(12)", "GF(2^61 - 1)", "QQ['t']"]


@pytest.mark.parametrize("base", BASES)
def test_exponents_that_pass_sixteen_bits_midway(base):
    I = ideal(base, "a - b^256, b - c^256, a - 1, d", "a,b,c,d", "lex")
    assert I.has_free_representation()
    assert I.affine_hilbert_polynomial() == 65536
    c = I.ring().gen(2)
    assert I.normal_form(c**300) == c**300  # it would be reduced by a wrapped c^256 - 1
    assert I.leading_coefficient_ideal(c**300).gens()[0] == 0


def test_a_result_that_the_ring_cannot_hold():
    generators = "a - b^300, b - c^300, c - d^3"
    I = ideal(ZZ, generators, "a,b,c,d", "lex")
    assert (I.krull_dimension("lex"), names([I.left_basic_set()])) == (2, ["d"])
    for question in (sk.strong_groebner_basis, lambda I: I.normal_form(I.ring().gen(0))):
        with pytest.raises(OverflowError, match="270000.*implementation='generic'"):
            question(I)
    S = PolynomialRing(ZZ, "a,b,c,d", order="lex", implementation="generic")
    a, b, c, d = S.gens()
    assert S.ideal(a - b**300, b - c**300, c - d**3).strong_groebner_basis() == [a - d**270000, b - d**900, c - d**3]


def test_an_element_of_a_wider_ring_is_not_wrapped():
    with pytest.raises(OverflowError):
        ideal(ZZ, "a^2", "a,b,c,d").normal_form(ring(ZZ, "a,b").gen() ** 65537)


@pytest.mark.parametrize("exponent", [50000, 65535])
def test_past_the_limit_there_is_an_error(exponent):
    I = ideal(ZZ, f"a - b^{exponent}, b - c^{exponent}, a - 1", "a,b,c", "lex")
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):
        I.strong_groebner_basis()
    assert I.krull_dimension() == 1


def test_up_to_the_limit():
    x, y = ring(ZZ).gens()
    I = x.parent().ideal(x ** (2**30) - y, 2 * y)
    assert (I.krull_dimension(), I.fiber_dimensions(), I.affine_hilbert_polynomial()) == (1, {0: 0, 2: 1}, 2**30)
