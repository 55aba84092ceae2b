"""Rings without a presentation: which are known to be Noetherian, their dimensions, and their models."""

from types import SimpleNamespace
from unittest.mock import Mock, patch

import sage_krull as sk
from sage_krull._algebras.coefficients.models import present, sage_dimension
from sage_krull._algebras.coefficients.presentation import Fidelity

import pytest
from sage.rings.quotient_ring import QuotientRing_generic

from support import ZZ, evaluate, needs, ring

pytestmark = needs("sage.rings.power_series_ring")
PADICS = needs("sage.rings.padics.factory")
SERIES = "PowerSeriesRing(ZZ, 's')"


class Unknown(SimpleNamespace):
    """A ring of a kind that is not listed, of which only some answers are known."""

    def __init__(self, one=1, **answers):
        super().__init__(**{name: Mock(side_effect=[answer] * 9) for name, answer in answers.items()})
        self.one = lambda: ZZ(one)


def assert_refused(A):
    with pytest.raises(NotImplementedError, match="not known to be Noetherian"):
        present(A, [])


def test_infinitely_many_variables_are_refused():
    A = evaluate("InfinitePolynomialRing(QQ, 'z')")
    with patch.object(A, "is_noetherian", return_value=False):  # old versions of Sage say that it is
        assert_refused(A)
        for text in ("PolynomialRing(A, 't')", "PowerSeriesRing(A, 't')"):
            B = evaluate(text, A=A)
            with patch.object(B, "is_noetherian", return_value=True, create=True):
                assert_refused(B)


def test_a_ring_of_unknown_kind_must_be_a_field_or_say_that_it_is_noetherian():
    for A in (Unknown(is_field=True), Unknown(is_field=False, is_noetherian=True)):
        assert present(A, []).ring is A
    assert_refused(Unknown(is_field=False, is_noetherian=False))
    assert_refused(Unknown(is_field=NotImplementedError))


@PADICS
def test_the_p_adic_integers_are_noetherian_whatever_sage_says():
    A = evaluate("Zp(5)")
    with patch.object(A, "is_noetherian", side_effect=NotImplementedError):
        assert present(A, []).ring is A


@pytest.mark.parametrize(
    ("base", "dimension"),
    [
        ("A['t']", 3),
        ("LaurentPolynomialRing(A, 't')", 3),
        ("A.over(ZZ)", 2),
        ("A['u'].quotient(A['u']([-A.gen(), 0, 1]))", 2),
    ],
)
def test_rings_built_on_power_series(base, dimension):
    R = ring(evaluate(base, A=evaluate(SERIES)))
    assert sk.krull_dimension(R) == dimension + 2


@pytest.mark.parametrize(("modulus", "dimension"), [([], 3), ([1], -1), ([-1, 2], 2), ([0, 0, 2], 2), ([1, "s"], 1)])
def test_a_quotient_by_a_polynomial_that_is_not_monic_gets_no_wrong_dimension(modulus, dimension):
    P = evaluate(SERIES)["u"]
    A = QuotientRing_generic(P, P.ideal(P([P.base_ring()(c) for c in modulus])), "v")
    found = sage_dimension(A)
    assert found in (None, dimension)
    assert sage_dimension(A["t"]) == (found if found in (None, -1) else found + 1)


def test_power_series_over_the_zero_ring():
    assert sage_dimension(evaluate("PowerSeriesRing(Zmod(1), 't')")) == -1


def test_the_dimension_of_a_ring_of_unknown_kind():
    assert sage_dimension(Unknown(one=0, is_field=False, krull_dimension=0)) == -1
    assert sage_dimension(Unknown(is_field=True)) == 0
    assert sage_dimension(Unknown(is_field=False, krull_dimension=4)) == 4


@PADICS
def test_a_model_maps_to_its_ring():
    B = evaluate("Zp(5)")
    elements = [B(2), B(15), B(7)]
    A = present(B, elements)
    assert [A.lower(A.lift(a)) for a in elements] == elements
    assert [A.lower(f) for f in A.relations] == [0, 0]


def test_a_model_does_not_claim_to_be_a_domain():
    assert not present(evaluate("PowerSeriesRing(Zmod(4), 't')"), []).evidently_domain


def test_exact_integers_need_no_unknowns():
    assert present(Unknown(is_field=True), [ZZ(0), ZZ(1)]).fidelity is Fidelity.EXACT_MODEL


def test_exact_power_series_cancel():
    R = ring(SERIES)
    x, s = R.gen(), R.base_ring().gen()
    assert sk.krull_dimension(R.ideal(x - s, x**2 - s**2)) == 3


def test_a_series_in_two_variables_with_constant_term_one_is_a_unit():
    R = ring("PowerSeriesRing(QQ, 's,t')")
    x, s = R.gen(), R.base_ring().gen()
    assert sk.krull_dimension(R.ideal((1 + s) * x - 1)) == 3


def test_a_sparse_series_may_have_a_huge_exponent():
    B = evaluate("PowerSeriesRing(QQ, 't', sparse=True)")
    a = B({2**31 - 1: 1})
    A = present(B, [a])
    assert A.lower(A.lift(a)) == a


@pytest.mark.parametrize(
    ("base", "dimension"), [("LaurentPolynomialRing(A, 't')", 3), ("A['u'].quotient(A['u']([-A.gen(), 0, 1]))", 2)]
)
def test_the_dimension_follows_from_the_construction_where_sage_has_none(base, dimension):
    B = evaluate(base, A=evaluate(SERIES))
    with patch.object(B, "krull_dimension", side_effect=NotImplementedError):
        assert sage_dimension(B) == dimension
