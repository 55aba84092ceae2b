"""Elements, values and primes at the edges of what Sage's own arithmetic does."""

import sage_krull as sk
from sage_krull._algebras.boundary.coercion import converted
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.boundary.specialization import _substitution

import pytest
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from support import QQ, ZZ, evaluate, ideal, ring


def test_the_reduction_into_a_quotient_wraps_no_exponent():
    P = ring(QQ, "a,b,c,d", "lex")
    a, b = P.gens()[:2]
    A = P.quotient(a - b**300)
    with pytest.raises(OverflowError, match="cannot hold"):
        public(converted)(A, a**300)


def test_the_generic_point_is_named_0_and_only_once():
    I = ideal("QQ['s,t']", "s*x")
    A = I.ring().base_ring()
    strata = dict(sk.fiber_strata(I).items())
    assert list(strata.values()) == [1, 2]
    assert next(iter(strata)).parent() is ZZ
    assert strata[A.ideal(A.gen(0))] == 2


@pytest.mark.parametrize("base", ["QQ['t']", "PolynomialRing(QQ, 't', sparse=True)", "PolynomialRing(QQ, 1, 't')"])
def test_prime_polynomials_ascend_by_degree(base):
    t = evaluate(base).gen()
    assert sk.torsion_primes(ideal(base, "(t^3 - 9)*(t + 7)*(t^2 - 5)*x")) == [t + 7, t**2 - 5, t**3 - 9]


def test_the_value_of_a_laurent_polynomial_at_a_unit_is_no_fraction():
    A = LaurentPolynomialRing(ZZ, "t")
    t = A.gen()
    base, put = _substitution(A, {A: {0: ZZ(-1)}})
    value = put(3 * t**-1 + t**2)
    assert (base, value.parent(), value) == (ZZ, ZZ, -2)


def test_a_value_from_another_polynomial_ring_is_read_by_names():
    I = ideal("ZZ['s,t']", "(s - t)*x")
    assert not any(sk.fiber(I, {"t": QQ["s"].gen()}).gens())


def test_a_unit_for_a_laurent_variable_over_zero_divisors():
    A = LaurentPolynomialRing(evaluate("Zmod(9)['a']"), "t")
    R = ring(A)
    (f,) = sk.specialization(R.ideal(R({(1, 0): 1, (0, 0): A.one().shift(-1)})), {"t": 2}).gens()
    assert str(f) == "x + 5"
