import sage_krull as sk

import pytest

from support import QQ, ZZ, PolynomialRing, evaluate, ideal, names, ring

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


@pytest.mark.parametrize("field", ["QQ", "GF(7)", "ZZ"])
def test_denominators_whose_multiple_the_ring_cannot_hold(field):
    R = ring(f"Frac({field}['s,t,u,w'])")
    s, (x, y) = R.base_ring().gen(), R.gens()
    f = R({(1, 0): 1 / s**40000, (0, 1): 1 / (s**40000 + 1)})
    assert (sk.krull_dimension([f, y - 1, x + 1]), sk.krull_dimension([f, y - 1])) == (-1, 0)
    assert sk.strong_groebner_basis([f, y - 1, x + 1]) == [1]


def test_a_basis_whose_coefficients_the_field_cannot_hold():
    I = ideal("Frac(QQ['s,t,u,w'])", "x - s^300, y - x^300")
    assert (I.krull_dimension("leading_terms"), I.affine_hilbert_polynomial()) == (0, 1)
    with pytest.raises(OverflowError):
        I.strong_groebner_basis()


def test_parameters_are_not_wrapped_on_their_way_into_a_larger_field():
    K = QQ["s,t"].fraction_field()
    B = K["u,w"]
    A = B.fraction_field()
    x, y = ring(A).gens()
    with pytest.raises(OverflowError):  # s^70000 would become s^4464 * t
        sk.krull_dimension([x - A(B(K.gen(0) ** 70000)), x - A(B(K.gen(0) ** 4464 * K.gen(1)))])


@pytest.mark.parametrize("base", ["QQ['s,t,u,w']", "Frac(QQ['s,t,u,w'])", "LaurentPolynomialRing(QQ, 's,t,u,w')"])
def test_a_coefficient_from_a_wider_ring_is_not_wrapped(base):
    R, s = ring(base), QQ["s,t"].gen()
    for question in (sk.normal_form, sk.fiber):
        with pytest.raises(OverflowError):
            question(R, s**70000)
    assert sk.normal_form(R, s**40000) == R(evaluate(base).gen() ** 40000)


@pytest.mark.parametrize("base", ["ZZ", "Zmod(4)", "QQ['t']"])
def test_conversion_in_many_variables(base):
    R = PolynomialRing(evaluate(base), 70, "x")
    exponents = [{}, {3: 1}, {0: 40000, 69: 40000}, {5: 2, 7: 1}]
    for listed in (exponents[:2], exponents, [*exponents, dict.fromkeys(range(20), 1)]):
        f = R({tuple(e.get(v, 0) for v in range(70)): k + 1 for k, e in enumerate(listed)})
        assert sk.normal_form(R.gen(60) ** 2 - R.gen(61), f) == f


def test_a_quotient_ring_whose_own_reduction_wraps():
    P = ring(QQ, "a,b,c,d", "lex")
    a, b = P.gens()[:2]
    A = P.quotient(a - b**300)
    x = ring(A).gen()
    assert sk.normal_form(x - A(a), x**3) == A(b**900)
    for f in (x**300, a**300):  # Sage makes b^24764 of b^90000
        with pytest.raises(OverflowError, match="cannot hold"):
            sk.normal_form(x - A(a), f)
