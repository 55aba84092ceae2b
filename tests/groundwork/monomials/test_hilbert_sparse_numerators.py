"""Numerators with many terms, in degrees that no dense polynomial could reach."""

from math import comb

from sage_krull._groundwork.monomials.hilbert import around_one, numerator

N = 2**70


def test_a_complete_intersection_of_many_long_powers():
    assert numerator([((v, N),) for v in range(40)]) == {k * N: (-1) ** k * comb(40, k) for k in range(41)}


def test_many_coefficients_around_one():
    assert around_one({0: 1, N: -1}, 70) == [0, *((-1) ** (j + 1) * comb(N, j) for j in range(1, 70))]
