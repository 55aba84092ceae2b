"""What a trace claims: its elements are monic, and lie in the ideal once its multiplier is inverted."""

from itertools import combinations
from random import Random

import sage_krull
from sage_krull._groundwork.monomials.arithmetic import minimal
from sage_krull._groundwork.monomials.orders import degrevlex
from sage_krull._groundwork.singular.bases import standard_basis
from sage_krull._groundwork.singular.modular import leading_monomials
from sage_krull._groundwork.singular.trace import Trace

import pytest

from support import GF, QQ, ZZ, PolynomialRing, ideal, katsura
from support.hostile import KINDS, as_dicts, hostile

P, Q = 2**61 - 1, 2**89 - 1  # so large that the search over ZZ gives way to that over QQ


def finished(generators, p=32003):
    trace = Trace(generators, GF(p))
    while trace.degree is not None:
        trace.step()
    return trace


@pytest.mark.parametrize("k", [2**8, 2**8 + 1, 2**13 + 1, 2**16, 2**16 + 1, 2**20, 2**29])
def test_the_multiplier_keeps_its_primes_at_long_exponents(k):
    # (y, 3x^k + yz^(k - 1)) holds x^k only once 3 is inverted.
    trace = finished([{((1, 1),): 1}, {((0, k),): 3, ((1, 1), (2, k - 1)): 1}])
    assert (trace.multiplier, set(trace.leading_monomials)) == (3, {((1, 1),), ((0, k),)})


def test_it_stops_before_a_narrow_exponent_could_wrap():
    n = 256  # the basis holds z^(n^2 - 2n + 2) - y^(n^2 - 2n + 1)*w
    I = ideal(ZZ, f"x^{n} - y*z^{n - 2}*w, x*y^{n - 2} - z^{n - 1}, x^{n - 1}*z - y^{n - 1}*w", "x,y,z,w")
    degrees = [sum(e for _, e in m) for m in finished(as_dicts(I)).leading_monomials]
    assert 2**14 - 2 * n < max(degrees) <= 2**14


@pytest.mark.parametrize(
    "generators, expected",
    [
        ("x + y, x - y, z^2 + w^2, z^2 - 2*w^2", 6),  # over ZZ the ideal has 2y but not y, and 3w^2 but not w^2
        ("5*x + 2*y, 2*x + y", 1),  # the pivots are 5 and 1/5
        ("x + 1, x + 8", 7),
    ],
)
def test_the_multiplier_holds_the_determinant_of_each_step(generators, expected):
    assert finished(as_dicts(ideal(ZZ, generators, "x,y,z,w"))).multiplier == expected


def test_with_a_lucky_prime_it_reaches_the_leading_monomials_over_the_rationals():
    for I in [katsura(5), *(hostile(kind, Random(0)) for kind in KINDS)]:
        generators = as_dicts(I)
        expected = standard_basis(generators, QQ, degrevlex(range(5))).leading_monomials
        assert set(minimal(finished(generators).leading_monomials)) == set(minimal(expected)), I


def test_with_an_unlucky_prime_it_ends_early():
    trace = finished(as_dicts(ideal(ZZ, "7*x^2 + y, x*y^2 + 1")), 7)
    assert (trace.multiplier, trace.leading_monomials) == (7, [((0, 2),)])


@pytest.mark.parametrize("primes", [*combinations([2, 3, Q, 2**107 - 1], 2), (3, Q, 2**107 - 1), (2**521 - 1,)])
@pytest.mark.parametrize("power", [1, 2])
def test_leading_monomials_modulo_a_number_are_those_modulo_each_of_its_primes(primes, power):
    p, q, order = primes[0], primes[-1], degrevlex(range(3))
    for generators in (f"{p}*x^2 + y, {q}*x*y + z", f"{p}*x + y, x*z - {q}", f"x*y + 1, x*y + {p + 1}, {q}*z^2 + z"):
        dicts = as_dicts(ideal(ZZ, generators, "x,y,z"))
        found = leading_monomials(dicts, int(ZZ.prod(primes)) ** power, order)
        for prime in primes:
            expected = standard_basis(dicts, GF(prime, proof=False), order).leading_monomials
            assert [found[b] for b in found if b % prime == 0] == [set(minimal(expected))]


def test_torsion_at_a_long_exponent():
    # Each ideal is (y, P x^k).
    R = PolynomialRing(ZZ, "x,y,z")
    (x, y, z), k = R.gens(), 2**16
    assert not sage_krull.is_flat(R.ideal(y, P * x**k + Q * y * z**k))
    assert not sage_krull.is_flat(R.ideal(y, P * x**k + Q * y * x**k + y * z))


def test_a_large_fiber_at_a_long_exponent():
    # Modulo P only y and w are left.
    R = PolynomialRing(ZZ, "x,y,z,w,u,v", implementation="generic")
    (x, y, z, w, u, v), k = R.gens(), 2**16
    assert sage_krull.krull_dimension(R.ideal(y, w, P * x**k + Q * y * x**k * u, P * z**k + Q * w * z**k * u * v)) == 4
