"""Primes come by dimension, then by norm or residue degree, then by their reduced basis."""

import warnings
from itertools import permutations

import sage_krull as sk
from sage_krull._algebras.boundary import prime_names
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients.kinds import presentation

import pytest

from support import QQ, ZZ, evaluate, ideal, needs, read, ring

QQBAR = needs("sage.rings.qqbar")
P, Q, L, M = (ZZ(2) ** e - 1 for e in (89, 107, 127, 521))  # Mersenne primes


@public
def named(A, primes):
    """The names of the primes with these generators, each with the place of the prime below it."""
    B = presentation(A, [g for generators in primes for g in generators])
    return prime_names.names(B, [(B.ideal(map(B.lift, generators)), k) for k, generators in enumerate(primes)])


def places(A, primes):
    """The labels of some primes, in the order of their names."""
    return [primes[k][0] for _, k in named(A, [generators for _, generators in primes])]


def numbered(A, *texts):
    return list(enumerate(read(A, text) for text in texts))


def test_numbers_split_in_one_way_if_at_most_one_prime_is_large():
    assert all(map(prime_names.is_canonical, [[6, 35], [6 * P]]))
    assert not any(map(prime_names.is_canonical, [[P, Q], [P * Q]]))


def test_the_warning_offers_unfactored_numbers_only_over_the_integers():
    R = ring(ZZ.localization(2))
    with warnings.catch_warnings(), pytest.raises(UserWarning, match=r"so far: [^;]*$"):
        warnings.simplefilter("error")
        sk.torsion_primes([L * M * R.gen(0)])


def test_prime_numbers_ascend_whatever_their_values():
    assert list(sk.fiber_strata(ideal(ZZ, "6*x^3 + 3*x^2 + x", "x"), "hilbert_polynomial")) == [0, 2, 3]


@pytest.mark.parametrize("options", ["'t', sparse=True", "1, 't'", "1, 't', implementation='generic'"])
def test_prime_polynomials_come_by_degree(options):
    A = evaluate(f"PolynomialRing(QQ, {options})")
    t = A.gen()
    assert sk.torsion_primes([(t + 2) * (t**2 + 1) * ring(A).gen(0)]) == [t + 2, t**2 + 1]


def test_gaussian_primes_come_by_norm():
    A = ZZ["i"].quotient(ZZ["i"].gen() ** 2 + 1)
    found = sk.torsion_primes([30 * ring(A).gen(0)])
    assert [next(p for p in (2, 3, 5) if p in prime) for prime in found] == [2, 5, 5, 3]


def test_the_points_of_the_arithmetic_plane_come_by_norm():
    A = ZZ["t"]
    assert places(A, numbered(A, "2, t^2 + t + 1", "5, t")[::-1]) == [0, 1]


def test_the_primes_of_the_plane():
    A = ring(QQ, "s,t")
    primes = numbered(A, "t + 2", "s + 1", "s, t + 1", "s, t + 2", "s, t^3 - 2", "s^2 + 1, t^2 + 2")
    assert places(A, primes[::-1]) == list(range(6))


@pytest.mark.parametrize(
    ("field", "roots", "variables"),
    [
        ("Frac(QQ['z'])", "0, 1, -1/z", "t"),
        ("Frac(GF(3)['z,w'])", "0, z, 2*z", "t"),
        ("Frac(GF(3)['z,w'])", "(1 - z)/(z^2 + 1), -1, 1", "s,t"),
        pytest.param("QQbar", "1, 2", "s,t", marks=QQBAR),
    ],
)
def test_the_arrangement_of_the_primes_does_not_show(field, roots, variables):
    K = evaluate(field)
    A = K[variables]
    primes = list(enumerate([A.gen(0) - K(a)] for a in evaluate(f"[{roots}]", z=K.gen())))
    assert len({tuple(places(A, list(arranged))) for arranged in permutations(primes)}) == 1


@QQBAR
def test_conjugate_points_have_no_generic_point():
    B = evaluate("QQbar['t']")
    assert [k for _, k in named(B.quotient(B.gen() ** 2 + 1), [[]])] == [0, 0]


@QQBAR
def test_the_points_of_a_curve_come_by_their_degree_over_the_rationals():
    B = ring("QQbar", "s,t")
    A = B.quotient(B.gen(0))
    t = A.gen(1)
    assert places(A, [(2, [t**2 + 1]), (1, [t - 2]), (0, [t - 3])]) == [0, 1, 2, 2]


@QQBAR
def test_a_component_of_a_curve_comes_before_a_point():
    B = ring("QQbar", "s,t")
    A = B.quotient(read(B, "t*(t^2 - s)"))
    s, t = A.gens()
    assert places(A, [(1, [t, s - 1]), (0, [t**2 - s])]) == [0, 1]


@QQBAR
def test_a_rational_root_prints_as_in_sages_factorizations():
    A = ring("QQbar", "s,t")
    s, t = A.gens()
    (line, _), (_, k) = named(A, [[s, t], [2 * t - 1]])
    ((expected, _),) = A.base_ring()["t"]([-1, 2]).factor()
    assert (str(line.gen(0)), k) == (str(expected), 0)


@QQBAR
def test_a_parabola_keeps_its_equation():
    A = ring("QQbar", "s,t")
    equations = read(A, "t^2 - s")
    assert [list(prime.gens()) for prime, _ in named(A, [equations])] == [equations]
