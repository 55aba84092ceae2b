"""Primes, factors and prints over the infinite algebraic fields, in cases that are known from theory."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.coefficients import infinite_fields
from sage_krull._algebras.coefficients.infinite_fields import plainly_written

import pytest

from support import GF, QQ, ZZ, Zmod, evaluate, ideal, needs, read

QQBAR, CYCLOTOMIC = needs("sage.rings.qqbar"), needs("sage.rings.universal_cyclotomic_field")


@QQBAR
@pytest.mark.parametrize(
    ("field", "text", "count"), [("QQbar", "x - y^2", 1), ("QQbar", "x^2 + 1", 2), ("AA", "x^2 + 1", 1)]
)
def test_a_rational_prime_splits_only_if_the_field_holds_its_constants(field, text, count):
    I = ideal(field, text)
    assert sk.is_prime(I) == (count == 1)
    assert len(sk.minimal_associated_primes(I)) == count


@QQBAR
def test_a_prime_over_a_quadratic_field_splits_into_lines():
    I = ideal("AA", "x^2 - AA(2).sqrt()")
    x, root = I.ring().gen(), I.base_ring()(2).nth_root(4)
    first, second = (list(P.gens()) for P in sk.minimal_associated_primes(I))
    assert [first, second] in ([[x - root], [x + root]], [[x + root], [x - root]])


def by_a_detour(a):
    """The same number, as an element of a larger field."""
    root = a.parent()(2).sqrt()
    b = (a + root) - root
    b.exactify()
    return b


@QQBAR
@pytest.mark.parametrize(
    ("base", "text"),
    [
        ("QQbar['t']", "t + c"),
        ("QQbar['t'].fraction_field()", "t + c"),
        ("FunctionField(QQbar, 't')", "t + c"),
        ("FunctionField(QQbar, 't')", "(t + c)/t"),
        ("QQbar['s'].quotient(QQbar['s'].gen()^2, 't')", "t + c"),
        ("LaurentPolynomialRing(QQbar, 't')", "1/t + c"),
    ],
)
def test_a_gaussian_integer_prints_without_its_history_in_any_ring(base, text):
    t, c = evaluate(base).gen(), evaluate("QQbar.gen() + 1")
    plain, roundabout = (evaluate(text, t=t, c=a) for a in (c, by_a_detour(c)))
    assert str(plainly_written(roundabout)) == str(plainly_written(plain))


@QQBAR
def test_fractions_keep_their_numerators_and_denominators():
    half = ZZ.localization(2)(QQ(1) / 2)
    assert 2 * plainly_written(half) == 1
    t = evaluate("QQbar['t']").gen()
    F = t.parent().fraction_field()
    assert plainly_written(type(F.one())(F, t**2, t, reduce=False)).denominator() == t


@QQBAR
@pytest.mark.parametrize("text", ["QQbar(1/3)", "QQbar.gen() + 1/3"])
def test_without_fractions_a_number_prints_as_a_root_of_its_minimal_polynomial(text):
    a = evaluate(text)
    assert not str(plainly_written(by_a_detour(a))).endswith(("?", "?*I"))
    assert str(plainly_written(a, fractions=False)) in map(str, a.minpoly().roots(a.parent(), multiplicities=False))


@QQBAR
@pytest.mark.parametrize("text", ["r", "-r", "1 + r/2^100", "1 - r/2^100"])
def test_a_number_is_told_from_its_conjugate_however_near(text):
    a = evaluate(text, r=evaluate("AA(2).sqrt()"))
    assert plainly_written(a) == a


@needs("sage.rings.algebraic_closure_finite_field")
@needs("sage.libs.pari")
@pytest.mark.parametrize(("exponent", "expected"), [(5, "z2"), (10, "z2 + 1")])
def test_an_element_of_a_finite_closure_prints_in_its_least_field(exponent, expected):
    C = GF(2).algebraic_closure()
    assert str(plainly_written(C.gen(4) ** exponent)) == expected


def test_a_ring_without_factorization_is_refused():
    with pytest.raises(NotImplementedError):
        infinite_fields.factors(Zmod(6)["x"].gen() ** 2)


def cyclotomic_degrees(text, limit):
    """Sage's own test of an abelian field needs tables that some installs lack."""
    without_tables = patch(
        "sage.rings.number_field.number_field.NumberField_generic.is_abelian", side_effect=ImportError
    )
    (f,) = read(evaluate("UniversalCyclotomicField()")["x"], text)
    with patch.object(infinite_fields, "_MAX_DEGREE", limit), without_tables:
        return [g.degree() for g in infinite_fields._cyclotomic_factors(f)]


@CYCLOTOMIC
@pytest.mark.parametrize(("text", "limit", "degrees"), [("(x - 1)*(x^2 - 2)", 4, [1, 1, 1]), ("x^3 - 2", 3, [3])])
def test_only_abelian_roots_are_cyclotomic(text, limit, degrees):
    assert cyclotomic_degrees(text, limit) == degrees


@CYCLOTOMIC
@pytest.mark.parametrize(("text", "limit"), [("x^2 - 2", 3), ("x^3 - 2", 2)])
def test_a_field_above_the_limit_is_refused(text, limit):
    with pytest.raises(NotImplementedError, match="degree above"):
        cyclotomic_degrees(text, limit)


@needs("sage.rings.number_field.number_field")
def test_the_splitting_field_of_a_pure_cubic_is_not_abelian():
    assert not infinite_fields._is_abelian(QQ.extension(QQ["x"].gen() ** 6 + 108, "r"))
