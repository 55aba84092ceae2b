"""Splitting the primes of a curve without factoring loses none, and counts none twice."""

from itertools import combinations, product
from math import prod

from sage_krull._algebras.coefficients.models import present
from sage_krull._algebras.families import curves
from sage_krull._groundwork.polynomials.arithmetic import over
from sage_krull._groundwork.support import switches

import pytest

from support import QQ, ZZ, evaluate, ideal

T = QQ["t"]
t = T.gen()


def as_dict(f):
    return over(QQ, {((0, e),) if e else (): c for e, c in f.dict().items()})


def vanishing(roots):
    return as_dict(prod((t - a for a in roots), start=T.one()))


def zeros(Q):
    return {a for a in range(4) if not Q.plus(vanishing([a])).is_one}


@pytest.mark.parametrize("switched_off", [(), ("split",)])
def test_each_leading_coefficient_adds_its_primes(switched_off):
    with switches.disabled(*switched_off):
        assert ideal(T, "t*x, (t - 1)*y").fiber_dimensions() == {0: 0, t: 1, t - 1: 1}
        assert ideal(T, "t*(t - 2)*x, t^2*(t - 1)*y").fiber_dimensions() == {0: 0, t: 2, t - 1: 1, t - 2: 1}


@pytest.mark.parametrize("roots", [[[0], [1]], [[0, 1], [1, 1, 2], [0, 2, 3]], [[0], [0, 0]], [[0, 1, 2], [1], [3]]])
def test_comaximal_ideals_share_out_the_primes(roots):
    A = present(T, [])
    pieces = [zeros(Q) for Q in curves._comaximal(A, [A.ideal([vanishing(some)]) for some in roots])]
    assert sorted(a for piece in pieces for a in piece) == sorted(set().union(*roots))


def test_comaximal_integers():
    A = present(ZZ, [])
    numbers = [Q.integer for Q in curves._comaximal(A, [A.ideal([{(): ZZ(n)}]) for n in (12, 10, 7)])]
    assert ZZ(prod(numbers)).prime_divisors() == [2, 3, 5, 7]
    assert all(ZZ(a).gcd(b) == 1 for a, b in combinations(numbers, 2))


def test_a_prime_of_a_number_ring_is_not_widened_to_the_integer_in_it():
    A = present(evaluate("ZZ['t'].quotient(ZZ['t']([5, 0, 1]), 'a')"), [])
    P, conjugate = ([{(): ZZ(3)}, {((0, 1),): ZZ(1), (): ZZ(c)}] for c in (1, -1))
    (piece,) = curves._comaximal(A, [A.ideal(P)])
    assert piece.plus(*conjugate).is_one and not piece.plus(*P).is_one


def test_no_element_splits_a_refined_piece():
    A = present(T, [])
    for elements in product([[], [0], [0, 1], [1, 1, 2], [3]], repeat=2):
        pieces = [zeros(Q) for Q in curves._refined(A.ideal([vanishing([0, 0, 1, 2])]), map(vanishing, elements))]
        assert sorted(a for piece in pieces for a in piece) == [0, 1, 2] and all(pieces)
        assert all(piece <= set(roots) or piece.isdisjoint(roots) for piece in pieces for roots in elements)
