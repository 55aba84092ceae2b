"""Loci in the base that can be read off the equations."""

import warnings

import sage_krull as sk
from sage_krull._algebras.families import descent
from sage_krull._groundwork.support.switches import disabled

import pytest

from support import ZZ, ideal, needs, read, ring

P, Q = 2**89 - 1, 2**107 - 1


@pytest.mark.parametrize(
    ("generators", "locus"),
    [
        ("s*x, (t^2 - t)*x", "s, t^2 - t"),
        ("x^2, t*x", "t"),  # the fibers grow there, but keep their dimension
    ],
)
def test_the_nonflat_locus(generators, locus):
    I = ideal("QQ['s,t']", generators)
    A = I.base_ring()
    assert A.ideal(sk.nonflat_locus(I).gens()) == A.ideal(read(A, locus))


def test_a_blow_up_is_flat_without_its_exceptional_fiber():
    I = ideal("QQ['s,t']", "s*x - t")
    with disabled("few inequations"):
        assert sk.is_flat(sk.inverting(I, read(I.ring(), "s*y + t")))


def test_a_point_off_a_line_is_compared_with_the_whole_space():
    I = ideal("QQ['s,t,u']", "s*x, t*x, s*y, (t - 1)*y, u*y")
    A = I.base_ring()
    found = {frozenset(K.gens()): d for K, d in sk.fiber_dimensions(I).items() if d}
    assert found == {frozenset(read(A, "s, t")): 1, frozenset(read(A, "s, t - 1, u")): 1}


@needs("sage.rings.qqbar")
@pytest.mark.parametrize(
    ("base", "generators", "dimensions"),
    [
        ("QQbar['s,t']", "(s^2 - 2*t^2)*x", [1, 2, 2]),
        ("QQbar['s,t']", "(s^2 - t^3)*x", [1, 2]),
        ("QQbar['s,t']['u']", "u*x, (s^2 - 2*t^2)*x", [1, 2, 2]),
    ],
)
def test_the_keys_are_prime_over_the_algebraic_numbers(base, generators, dimensions):
    assert sorted(sk.fiber_dimensions(ideal(base, generators)).values()) == dimensions


def test_the_dimension_where_each_prime_of_a_long_modulus_kills_a_leading_coefficient():
    assert sk.krull_dimension(ideal(f"Zmod({P * Q})", f"x^2, {P}*x, y^2, {Q}*y"), "fibers") == 0


def test_a_long_cofactor_at_which_nothing_changes_is_not_factored():
    I = ideal("ZZ['t']", f"2*{Q}*(2^127 - 1)*x^2 + 2*x + 1")
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "factoring")
        assert sorted(sk.fiber_dimensions(I).values()) == [-1, 1]  # the fiber is empty only above 2


def test_a_descent_meets_each_ideal_once():
    def step(n, is_prime, above):
        return None, [(n // p, False) for p in (2, 3) if n % p == 0]

    assert sorted(n for n, _ in descent.walk([(12, False)], step)) == [1, 2, 3, 4, 6, 12]


def test_conjugate_primes_have_their_own_fibers_in_a_product():
    R = ring("ZZ['t'].quotient(ZZ['t'].gen()^2 + 1)")
    x, y = R.gens()
    I = R.ideal((R.base_ring().gen() + 2) * (x**2 + x), y**2 + 1)
    assert sorted(sk.fiber_dimensions(I).values()) == [0, 1]


def test_unfactored_numbers_are_split_by_their_gcds():
    I = ideal(ZZ, f"{P * Q}*(x + y), {P**2 * Q}*(y + 1)")
    assert sk.fiber_dimensions(I, factor=False) == {0: 0, P: 2, Q: 2}
