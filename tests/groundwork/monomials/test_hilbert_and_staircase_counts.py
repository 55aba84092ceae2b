from collections import Counter
from functools import reduce
from itertools import combinations, product
from random import Random

from sage_krull._groundwork.monomials import hilbert, staircase

import pytest


def sparse(exponents):
    return tuple((v, e) for v, e in enumerate(exponents) if e)


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def outside(generators, weights, top):
    """The monomials outside the ideal up to a degree, each with its degree."""
    box = product(*(range(top // w + 1) for w in weights))
    return {
        sparse(m): d
        for m in box
        if (d := dot(m, weights)) <= top and not any(all(a <= b for a, b in zip(g, m)) for g in generators)
    }


@pytest.mark.parametrize(
    "generators, weights",
    [
        ([(1, 1), (0, 3), (3, 0)], (1, 1)),
        ([(2, 0), (1, 1), (0, 3)], (1, 1)),
        ([(i, 9 - i, 1 + i % 2) for i in range(10)], (2, 3, 5)),
        ([(i + 1, (9 - i) // 2, (10 - i) // 2) for i in range(9)], (3, 1, 2)),
    ],
)
def test_numerator_is_the_alternating_sum_over_least_common_multiples(generators, weights):
    expected = Counter({0: 1})
    for k in range(1, len(generators) + 1):
        for subset in combinations(generators, k):
            expected[dot(reduce(lambda a, b: map(max, a, b), subset), weights)] += (-1) ** k
    found = hilbert.numerator(map(sparse, generators), dict(enumerate(weights)))
    assert found == {d: c for d, c in expected.items() if c}


@pytest.mark.parametrize("weights", [(), (3,), (1, 1), (3, 3), (3, 6), (2, 3), (1, 2, 4), (3, 2, 2)])
def test_monomials_of_each_weighted_degree(weights):
    random, by_variable = Random(1), dict(enumerate(weights))
    for count in range(3):
        vectors = list(filter(any, ([random.randint(0, 3) for _ in weights] for _ in range(count))))
        generators, expected = list(map(sparse, vectors)), outside(vectors, weights, 10)
        for d in range(-1, 11):
            exactly = sorted(m for m in expected if expected[m] == d)
            assert staircase.size_of_degree(generators, by_variable, d) == len(exactly)
            assert sorted(staircase.of_degree(generators, by_variable, d)) == exactly
            up_to = staircase.monomials(generators, range(len(weights)), d, by_variable)
            assert sorted(up_to) == sorted(m for m in expected if expected[m] <= d)


@pytest.mark.parametrize(
    "vectors, weights, d",
    [([], (1, 20), 200), ([(3, 0, 1), (0, 2, 2)], (5, 7, 3), 15), ([(1, 1, 0)], (7, 11, 2), 6), ([(4, 1)], (2, 3), 8)],
)
def test_bisection_finds_every_monomial_of_a_degree(vectors, weights, d):
    found = staircase._guided_by_counts(list(map(sparse, vectors)), dict(enumerate(weights)), d)
    assert sorted(found) == sorted(m for m, e in outside(vectors, weights, d).items() if e == d)


def test_a_finite_staircase_needs_a_pure_power_of_each_variable():
    assert not staircase.is_finite([sparse((1, 1)), sparse((0, 2))], 2)
    assert staircase.is_finite([sparse((1, 1)), sparse((0, 2)), sparse((3, 0))], 2)
