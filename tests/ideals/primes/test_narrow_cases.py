"""Inputs on which one line of a decomposition decides the answer, and which random ideals do not reach."""

import sage_krull as sk
from sage_krull._groundwork.support.switches import disabled

from support import QQ, ZZ, ideal, needs


def test_a_largest_component_that_is_known_does_not_make_the_ideal_prime():
    I = ideal(QQ, "x*z - y^2, w*z - y*u", "x,w,y,z,u")  # its zeros hold y = z = 0, and a scroll
    with disabled("evidently several primes"):
        assert sk.height(I) == 2 and not sk.is_prime(I)


def test_two_inseparable_equations_whose_roots_are_related():
    I = ideal("GF(5)", "x^5 - t^2, y^5 - t^3", "x,y,t")
    x, y, t = I.ring().gens()
    assert (x * y - t) ** 5 in I and x * y - t not in I
    assert not sk.is_radical(I) and not sk.is_prime(I) and x * y - t in sk.radical(I)


@needs("flint")
def test_a_long_prime_that_only_the_last_generator_shows():
    I = ideal(ZZ, "x, y^2 - y, (2^127 - 1)*y")
    x, y = I.ring().gens()
    assert sk.minimal_associated_primes(I) == [I.ring().ideal(x, y), I.ring().ideal(x, y - 1, 2**127 - 1)]
