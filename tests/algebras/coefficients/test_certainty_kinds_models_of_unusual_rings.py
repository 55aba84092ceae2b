"""Series, wrappers and localizations as coefficient rings."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.coefficients.certainty import certain_inverse, is_exactly_known
from sage_krull._algebras.coefficients.kinds import presentation
from sage_krull._groundwork.polynomials import conversion

from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from support import GF, QQ, evaluate, needs

SERIES, WRAPPED = needs("sage.rings.power_series_ring"), needs("sage.rings.ring_extension")


@needs("sage.rings.puiseux_series_ring")
def test_a_puiseux_series_is_known_if_it_has_no_error_term():
    t = evaluate("PuiseuxSeriesRing(QQ, 't')").gen()
    assert is_exactly_known(1 + t)
    assert not is_exactly_known(t.add_bigoh(3))
    assert certain_inverse(t.add_bigoh(3)) == ~t


@WRAPPED
@needs("sage.rings.real_mpfr")
def test_an_inexact_unit_stays_one_in_a_wrapper():
    A = evaluate("RR.over()")
    assert certain_inverse(A(2)) == A(0.5)


@SERIES
def test_an_inexact_unit_stays_one_in_a_quotient():
    P = QQ[["t"]]["u"]
    A = P.quotient(P([1, 0, 1]))
    assert certain_inverse(A(2)) == A(QQ((1, 2)))


@SERIES
def test_series_over_a_field_that_singular_cannot_take():
    A = GF(2**61 - 1)["a"].fraction_field()[["t"]]
    R = A["x"]
    assert sk.has_free_representation(R.ideal(R([A.gen(), 0, 1])))


def test_laurent_polynomials_in_many_variables_come_back_equal():
    A = LaurentPolynomialRing(QQ, "s,t")
    s, t = A.gens()
    with patch.object(conversion, "_MANY_VARIABLES", 2):
        P = presentation(A)
        assert P.lower(P.lift(s + t)) == s + t


@WRAPPED
@needs("sage.rings.localization")
def test_the_primes_of_a_localized_wrapper_are_polynomials():
    from sage.rings.localization import Localization

    t = QQ["t"].gen()
    B = t.parent().over(QQ)
    A = Localization(B, (B(t),))
    assert presentation(A).principal[0] is t.parent()
