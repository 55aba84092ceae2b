"""Presentations lead back to the ring, and the keys that stand for primes behave as the ideals do."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients import hashable_ideals
from sage_krull._algebras.coefficients.constructions import evaluate as value
from sage_krull._algebras.coefficients.constructions import fractions, prime_ring
from sage_krull._algebras.coefficients.hashable_ideals import is_quick_key
from sage_krull._algebras.coefficients.kinds import presentation

import pytest
from sage.rings.ideal import Ideal_generic

from support import GF, QQ, SAGE_9, ZZ, Zmod, evaluate, ideal, needs, ring

as_keys = public(hashable_ideals.as_keys)
HASHED = pytest.mark.skipif(SAGE_9, reason="Sage 9.5 hashes few ideals")


def test_residues_modulo_a_prime_stay_in_their_own_ring():
    A = prime_ring(GF(5), Zmod(5))
    assert A.lift(Zmod(5).zero()) == {}
    assert A.lower({}) == 0
    assert A.lower(A.one).parent() is Zmod(5)
    assert A.evidently_domain


def test_the_value_of_zero_lies_in_the_target():
    assert value({}, GF(5), []).parent() is GF(5)


@public
def test_a_quotient_of_prime_characteristic_is_presented_over_the_prime_field():
    I = ideal(ZZ, "5, x^2 - y")
    assert presentation(I.ring().quotient(I)).ground is GF(5)


@pytest.mark.parametrize("base", ["ZZ", pytest.param("GF(4, 'c')", marks=needs("sage.libs.pari"))])
@public
def test_fractions_come_back_from_their_presentation(base):
    K = evaluate(base)
    F = K["t,u"].fraction_field()
    A, t, c = presentation(F), F.gen(), K.gen()
    assert A.ground.is_field() and A.evidently_domain
    for a in (t / 3, (t + 1) / (t + c + 2), c / t):
        assert A.lower(A.lift(a)) == a
        assert all(v < A.size for m in A.lift(a) for v, _ in m)


@public
def test_the_fractions_of_the_integers_are_presented_over_the_rationals():
    A = fractions(presentation(ZZ), QQ, lambda a: (a.numerator(), a.denominator()))
    assert A.ground is QQ


def test_a_key_equals_its_ideal_on_any_generators():
    I = ideal(QQ, "x, y")
    for key in (*as_keys([I]), sk._HashableIdeal(I.ring(), I.gens())):
        assert key == ideal(QQ, "x + y, 0, y")
        assert key != ideal(QQ, "x")
        assert key != ideal(QQ, "u, v", "u,v")
        assert key != 0
        assert key != "x"


def test_a_key_is_compared_where_sage_has_no_basis():
    R = ZZ["u"]["t"]
    t, u = R.gen(), R(R.base_ring().gen())
    key = sk._HashableIdeal(R, [t, u])
    with patch.object(Ideal_generic, "_richcmp_", side_effect=NotImplementedError):
        assert key == R.ideal(t + u, u)
        assert key != R.ideal(t + u, u**2)


def test_keys_of_different_rings_differ():
    first, second = (as_keys([ideal(QQ, "x", order=order)])[0] for order in ("lex", "degrevlex"))
    assert first != second


def test_a_key_meets_a_number_as_in_sage():
    I = ZZ["t"].ideal(2)
    (key,) = as_keys([I])
    assert [key == n for n in (0, 2, 3)] == [n == I for n in (0, 2, 3)] == [False, True, False]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        pytest.param(
            "QQbar(2).sqrt() * QQbar(3).sqrt() / QQbar(6).sqrt()", "QQbar(1)", marks=needs("sage.rings.qqbar")
        ),
        pytest.param(
            "GF(2).algebraic_closure().gen(4)^5", "GF(2).algebraic_closure().gen(2)", marks=needs("sage.libs.pari")
        ),
    ],
)
def test_the_hash_of_a_key_does_not_depend_on_how_a_number_was_found(first, second):
    """It is 0, as that of Sage's own ideals."""
    for c in map(evaluate, (first, second)):
        R = c.parent()["t"]
        assert hash(sk._HashableIdeal(R, [R([c, 1])])) == 0


def two_primes(base):
    """Of the ring in which the last variable of the base has a square root."""
    B = evaluate(base)
    t = B["t"].gen()
    A = t.parent().quotient(t**2 - B.gens()[-1])
    return [A.ideal(A.gen()), A.ideal(A.gen() - 1)]


@HASHED
def test_keys_print_alike_on_a_curve_whose_ideals_sage_cannot_compare():
    assert {type(key) for key in as_keys(two_primes("QQ['u']"))} == {sk._HashableIdeal}


@HASHED
def test_other_keys_stay_in_the_classes_of_sage():
    cusp = ring(QQ).quotient(ideal(QQ, "x^2 - y^3"))
    x, y = cusp.gens()
    for primes in (two_primes("QQ['u,v']"), [cusp.ideal(x, y), cusp.ideal(x - 1, y - 1)]):
        assert all(isinstance(key, type(P)) for key, P in zip(as_keys(primes), primes))


@needs("sage.rings.number_field.number_field")
def test_an_ideal_with_a_hash_of_its_own_finds_its_key():
    P = evaluate("QuadraticField(-1)").ideal(3)
    assert P in set(as_keys([P]))
    assert is_quick_key(P)


def test_sage_compares_ideals_over_the_integers_or_a_field():
    t = ZZ["t"].gen()
    L = evaluate("LaurentPolynomialRing(QQ['u'], 't')")
    for A in (Zmod(6), t.parent().quotient(t**2), L.quotient(L.ideal(L.gen() - 1), "s")):
        assert hashable_ideals._sage_compares_ideals(A)


def test_numbers_and_keys_are_found_without_a_basis():
    I = ideal(QQ, "x, y")
    assert is_quick_key(0)
    assert is_quick_key(*as_keys([I]))
    assert not is_quick_key(I)
