"""Bad primes as users ask for them, at the edges of the route's hypotheses."""

from random import Random
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.bases import groebner
from sage_krull._algebras.boundary.reading import algebra_of
from sage_krull._algebras.families import bad_primes
from sage_krull._groundwork.support import switches
from sage_krull._ideals import prime_numbers
from sage_krull._ideals.integers.searches import fibers

import pytest

from support import ZZ, ideal, katsura
from support.audit import audited
from support.steering import erratic

P, Q = 2**89 - 1, 2**107 - 1
CURVE = "2*x^2 + 3*y, 2*x*y + 1"  # finite and flat, with empty fibers at 2 and 3


@pytest.mark.parametrize(
    "generators, dimensions, torsion",
    [
        (CURVE, {0: 2, 2: -1, 3: -1}, []),
        (f"{CURVE}, 2*x^2*y + x", {0: 2, 2: -1, 3: -1}, []),
        (f"{CURVE}, z^2 + w", {0: 1, 2: -1, 3: -1}, []),
        (f"{CURVE}, 5*z^2 + 5*w, z*w + 1", {0: 0, 2: -1, 3: -1, 5: 1}, [5]),  # a tensor product
        (f"{CURVE}, 6*z^2 + 6*w, z*w + 1", {0: 0, 2: -1, 3: -1}, []),  # of which one part kills the other's torsion
        (f"{CURVE}, z*w + 1, z*w + 11", {0: -1, 5: 1}, [5]),
        ("x^2 + y, x*y + 1, 2*z^2 + 2*w, z*w + 1", {0: 0, 2: 1}, [2]),
        ("(5*x - 1)*y, (5*x - 1)*x, 5*z + 5, (z + 1)^2, w*z + 1", {0: 1, 5: 0}, [5]),  # a smaller fiber keeps it
        ("x*y + 1, x*y + 3, z*w + 1, z*w + 4", {0: -1}, []),
        ("5*x^2 + 5*y, x*y + 1", {0: 2, 5: 3}, [5]),  # the Krull dimension does not show this fiber
        ("5*x^2 + 5*y, x*y + 1, z^2 + x*z + 1", {0: 1, 5: 2}, [5]),  # the last generator is dropped
        ("x*y + 1, x*y + 6", {0: -1, 5: 3}, [5]),
        ("2*x*y + 1, x*y + 1, x*y", {0: -1}, []),
        ("5*x^2 + 5*y, x*y + 1, x^2*y + x", {0: 2, 5: 3}, [5]),  # no complete intersection
        ("2*x*y + 2, (x*y + 1)^2", {0: 3}, [2]),  # torsion that no dimension shows
        ("(2*x - 1)*y, (2*x - 1)*x", {0: 3, 2: 2}, []),  # a smaller fiber that is not empty
        (f"{P}*x^2 + {P}*y, x*y + 1", {0: 2, P: 3}, [P]),
    ],
)
def test_in_four_variables(generators, dimensions, torsion):
    def fresh():
        return ideal(ZZ, generators, "x,y,z,w")

    for seed in range(2):
        with audited(), erratic(Random(seed)), switches.disabled("tiny"):
            assert sk.fiber_dimensions(fresh(), factor=not seed) == dimensions
            assert sk.torsion_primes(fresh(), factor=not seed) == torsion
            assert sk.is_flat(fresh()) is (not torsion)
            assert sk.nonflat_locus(fresh()) == ZZ.ideal(ZZ.prod(torsion))


@pytest.mark.parametrize("base", ["Zmod(4)", "ZZ['t']", "QQ['t']"])
def test_another_ring_is_left_alone(base):
    with switches.disabled("tiny"):
        assert bad_primes.searched_flatness(algebra_of(ideal(base, CURVE))) is None


@pytest.mark.parametrize("p, q", [(P, Q), (2**61 - 1, 2**31 - 1), (P, 1000003), (P, 999983)])
def test_unfactored_numbers_depend_neither_on_the_clock_nor_on_the_route(p, q):
    def answers():
        I = ideal(ZZ, f"{p**2 * q}*x^2 + {p * q**3}*y, {p}*x*y + {p * q}*x, {q * p}*(y^2 + x + 1)")
        return sk.fiber_dimensions(I, factor=False), sk.torsion_primes(I, factor=False)

    with switches.disabled("bad_primes"):
        expected = answers()
    for seed in range(4):
        with erratic(Random(seed)):
            assert answers() == expected


def test_numbers_that_the_searches_have_told_apart_are_not_shown_so():
    def answers():
        I = ideal(ZZ, f"{P * Q}*(x^2 + y), x*y + 1")
        return sk.fiber_dimensions(I, factor=False), sk.torsion_primes(I, factor=False)

    with patch.multiple(fibers, find_fibers=lambda _: (0, {P: 1, Q: 1}), find_torsion=lambda _: [P, Q]):
        assert answers() == ({0: 0, P * Q: 1}, [P * Q])


@pytest.mark.parametrize("part, generic", [("{0}*(x^2 + x + 1)", 1), ("{0}*(x^2 + z), {0}*(x*z + 1)", 0)])
def test_unfactored_fibers_do_not_depend_on_an_earlier_question_about_torsion(part, generic):
    # The fibers of the part in y are all finite and not empty, but its leading coefficient tells P from Q.
    I = ideal(ZZ, f"{part.format(P * Q)}, {P}*y^2 + y + 1", "x,y,z")
    sk.torsion_primes(I, factor=False)
    assert sk.fiber_dimensions(I, factor=False) == {0: generic, P * Q: 2}


@pytest.mark.parametrize("c", [P * Q, 8 * P**3 * Q, 9 * P * Q**2])
def test_the_least_integer_of_an_ideal_is_found_from_its_primes(c):
    # The first two generators make a free module of rank 4, so the quotient by c has the characteristic c.
    generators = f"x^2 + y + 1, y^2 + x*y + 3, x*(x^2 + y + 1) + {c}"
    with erratic(Random(0)), switches.disabled("tiny"):
        assert bad_primes._anew(algebra_of(ideal(ZZ, generators))).generators[-1] == {(): c}
        ours = [question(ideal(ZZ, generators), False) for question in (sk.fiber_dimensions, sk.torsion_primes)]
    with switches.disabled("bad_primes"):
        assert ours == [question(ideal(ZZ, generators), False) for question in (sk.fiber_dimensions, sk.torsion_primes)]


def test_no_long_number_is_factored_where_nothing_changes():
    def short(n):
        assert n < 10**40
        return n.prime_divisors()

    # The generators are x*y = 1 and a cubic in x, which keeps its constant and x^2 modulo each prime.
    with patch.object(prime_numbers, "_factored", short), erratic(Random(0)):
        for question, expected in [(sk.fiber_dimensions, {0: 0}), (sk.torsion_primes, []), (sk.is_flat, True)]:
            assert question(ideal(ZZ, f"{P * Q}*x^3 + x^2 + 1, x*y - 1")) == expected
        assert not sk.is_flat(ideal(ZZ, f"{P * Q}*(x^3 + y), x*y - 1"))


@pytest.mark.parametrize(
    "generators",
    [
        f"x - x^2*y, {P * Q}*x*y^2 + y^2, {P * Q}*x^2 - 1, y - y^2*z",
        f"-y^2*z - x*z^2, -x^2*z - y^2, {P * Q}*(x^2 + y*z), {P * Q}*y^2 - 1",
    ],
)
def test_a_long_modulus_with_zero_divisors(generators):
    # Singular's std over ZZ/m does not return on these.
    def answers():
        I = ideal(ZZ, generators, "x,y,z")
        return sk.fiber_dimensions(I, factor=False), sk.is_flat(I)

    with switches.disabled("bad_primes"):
        expected = answers()
    with erratic(Random(0)):
        assert answers() == expected


def test_a_system_whose_complete_basis_swells():
    # Singular's complete basis over ZZ has a curve modulo 2, and points at the other primes.
    I = katsura(7)
    assert (I.fiber_dimensions(), I.torsion_primes(), I.is_flat()) == ({0: 0, 2: 1}, [2], False)
    assert not groebner.orders_with_basis(algebra_of(I))
