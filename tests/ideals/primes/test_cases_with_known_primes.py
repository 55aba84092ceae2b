"""Case distinctions on small ideals whose primes are known."""

from itertools import islice

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals.polynomial_ideals import Ideal, minimal_among
from sage_krull._ideals.primes import cases, fields
from sage_krull._ideals.primes.cases import Case, simplest_cases

import pytest

from support import GF, QQ, ZZ, read, ring


def spanned(ground, text):
    return Ideal(ground, 4, map(from_sage, read(ring(ground, "x,y,z,t"), text)))


def primes(case):
    return set(minimal_among(fields.candidates(case, 4)))


@public
def test_the_twisted_cubic_is_its_own_prime():
    cubic = spanned(QQ, "x*z - y^2, y*t - z^2, x*t - y*z")
    (P,) = fields.minimal_primes(cubic)
    assert cubic == P
    assert primes(Case.of(P)) == {cubic}


@public
def test_solving_for_a_variable_keeps_all_other_equations():
    I = spanned(QQ, "y^2 - 2, z^2 - 3, x*t - 1")
    assert primes(Case.of(I)) == {I}
    # The plane y = z = 0 goes away on saturating by the coefficient of x.
    I = spanned(QQ, "y^2 - 2*z^2, t^2 - 3, x*y - z")
    assert primes(Case.of(I)) == {I.plus(*spanned(QQ, "2*x^2 - 1, y - 2*x*z").given), spanned(QQ, "y, z, t^2 - 3")}


@public
def test_an_equation_that_was_not_factored_is_not_taken_for_irreducible():
    case = Case.of(spanned(ZZ, "x^2 - y^2")).over(QQ)
    assert set(fields.primes_of(case, 4)) == {spanned(QQ, "x - y"), spanned(QQ, "x + y")}


@public
def test_an_irreducible_equation_may_split_modulo_a_prime():
    (case,) = simplest_cases(Case.of(spanned(ZZ, "x^2 + 1")))
    case = case._replace(height=2).over(GF(5))
    assert primes(case) == {spanned(GF(5), "x - 2"), spanned(GF(5), "x + 2")}


@public
def test_a_prime_of_height_one_may_hold_two_reducible_equations():
    assert spanned(QQ, "x") in primes(Case.of(spanned(QQ, "x*y, x*z"), 1))


@public
def test_no_prime_avoids_zero():
    assert not primes(Case.of(spanned(QQ, "x*y"))._replace(nonzero=[{}]))


@pytest.mark.parametrize("field", [QQ, GF(5)])
@pytest.mark.parametrize("text", ["2", "x^2 + y^2, 2"])
@public
def test_no_prime_holds_a_unit(field, text):
    assert not primes(Case.of(spanned(field, text)))


@public
def test_an_equation_too_large_to_factor_is_kept():
    f = {((0, 10**12),): QQ(1), ((1, 10**12),): QQ(1), (): QQ(1)}
    found = list(simplest_cases(Case.of(spanned(QQ, "z*t").plus(f))))
    assert found
    assert all(f in case.equations for case in found)


@public
def test_solving_ends_without_factoring():
    with disabled(cases.FACTORS._name):
        assert len(list(islice(simplest_cases(Case.of(spanned(QQ, "x - y"))), 30))) < 30


@public
def test_a_coefficient_with_a_unit_among_its_terms_is_no_unit():
    I = spanned(QQ, "x*(1 + y^2) + y^2")  # its quotient has the unit 1 + y^2, so it is no polynomial ring
    assert cases.isomorphic(I) == I
