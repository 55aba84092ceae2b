from collections import Counter
from itertools import product
from math import comb, gcd, prod
from random import Random

from sage_krull._groundwork.monomials import coprime, hilbert, integer_terms, staircase
from sage_krull._groundwork.monomials.arithmetic import Divisors, minimal
from sage_krull._groundwork.monomials.dimension import dimension
from sage_krull._groundwork.monomials.independent_sets import maximal_sets

import pytest

from support import slow


def sparse(exponents):
    return tuple((v, e) for v, e in enumerate(exponents) if e)


def vectors(random, n, count, largest):
    found = []
    for _ in range(count):
        chosen = random.sample(range(n), min(n, random.choice([1, 2, 2, 2, 2, 3, 3, 4])))
        found.append(tuple(random.randint(1, largest) if v in chosen else 0 for v in range(n)))
    return found


@pytest.mark.parametrize("seed", range(4))
def test_dimension_and_maximal_sets(seed):
    random = Random(seed)
    for _ in range(50):
        n = random.randint(1, 9)
        generators = vectors(random, n, random.randint(0, 14), 2)
        expected = slow.maximal([S for S in slow.subsets(n) if not any(slow.lies_in(m, S) for m in generators)])
        monomials = list(map(sparse, generators))
        assert sorted(tuple(sorted(S)) for S in maximal_sets(monomials, range(n))) == sorted(expected)
        assert dimension(monomials, n) == len(expected[0])


def largest_independent(neighbours, left):
    if not left:
        return 0
    v = max(left, key=lambda u: len(neighbours[u] & left))
    inside = 1 + largest_independent(neighbours, left - neighbours[v] - {v})
    return max(inside, largest_independent(neighbours, left - {v})) if neighbours[v] & left else inside


@pytest.mark.parametrize("seed", range(30))
def test_dimension_of_graphs(seed):
    random = Random(seed)
    n = random.randint(15, 28)
    edges = {tuple(sorted(random.sample(range(n), 2))) for _ in range(random.randint(n, 4 * n))}
    neighbours = [{u for edge in edges if v in edge for u in edge} - {v} for v in range(n)]
    assert dimension([((u, 1), (v, 1)) for u, v in edges], n) == largest_independent(neighbours, set(range(n)))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("few", [2, hilbert._FEW_EXPONENTS])
def test_numerator_and_staircase(seed, few, monkeypatch):
    monkeypatch.setattr(hilbert, "_FEW_EXPONENTS", few)
    random = Random(seed)
    for _ in range(25):
        n = random.randint(1, 4)
        generators = vectors(random, n, random.randint(0, 8), 5)
        monomials = list(map(sparse, generators))
        outside = [e for e in product(range(7), repeat=n) if not any(slow.divides(m, e) for m in generators)]
        numerator = hilbert.numerator(monomials)
        assert [hilbert.count_up_to(numerator, n, d) for d in range(7)] == [
            sum(sum(e) <= d for e in outside) for d in range(7)
        ]
        assert sorted(staircase.monomials(monomials, range(n), 6)) == sorted(sparse(e) for e in outside if sum(e) <= 6)
        weights = {v: random.randint(1, 3) for v in range(n)}

        def weight(m, weights=weights):
            return sum(weights[v] * e for v, e in m)

        expected = Counter()  # by inclusion and exclusion
        for S in slow.subsets(len(generators)):
            expected[weight(sparse(map(max, zip([0] * n, *(generators[i] for i in S)))))] += (-1) ** len(S)
        assert hilbert.numerator(monomials, weights) == {d: c for d, c in expected.items() if c}
        assert sorted(staircase.of_degree(monomials, weights, 6)) == sorted(
            m for m in map(sparse, outside) if weight(m) == 6
        )


def test_a_long_cycle_has_its_closed_forms():
    n = 120
    edges = [tuple(sorted([(v, 1), ((v + 1) % n, 1)])) for v in range(n)]
    assert dimension(edges, n) == n // 2
    faces = [n * comb(n - k, k) // (n - k) for k in range(n // 2 + 1)]  # independent sets of each size
    assert hilbert.count_up_to(hilbert.numerator(edges), n, 70) == sum(f * comb(70, k) for k, f in enumerate(faces))


PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]


def smooth(random, primes=PRIMES):
    return prod(p ** random.choice([1, 1, 2, 5]) for p in random.sample(primes, random.randint(0, 3)))


def test_coprime_base():
    random = Random(0)
    for _ in range(200):
        numbers = [smooth(random) * random.choice([1, -1, 41 * 43]) for _ in range(random.randint(1, 30))]
        base = coprime.coprime_base([0, *numbers])
        assert all(gcd(a, b) == 1 for i, a in enumerate(base) for b in base[:i])
        assert all(b > 1 and any(n % b == 0 for n in numbers) for b in base)
        assert coprime.sharing([0, *numbers], base) == [[b for b in base if n % b == 0] for n in [0, *numbers]]
        for n in map(abs, numbers):
            assert coprime.coprime_part(n, 60) == n // gcd(n, 60**5)
            for b in base:
                while n % b == 0:
                    n //= b
            assert n == 1


def test_high_powers_in_a_coprime_base():
    assert coprime.coprime_base([2, 10**100000]) == [2, 5**100000]
    assert coprime.coprime_base([3 * 2**100000, 5 * 2**99999]) == [2, 3, 5]


def test_the_dimension_of_terms_is_that_of_the_largest_fiber():
    random = Random(0)
    for _ in range(400):
        n = random.randint(1, 6)
        generators = vectors(random, n, random.randint(0, 9), 2) + [(0,) * n] * random.choice([0, 0, 1, 2])
        terms = [(m, smooth(random, PRIMES[:4]) * random.choice([1, 1, 1, -1, 0])) for m in generators]

        def fiber(p, n=n, terms=terms):
            free = (S for S in slow.subsets(n) if not any(c % p and slow.lies_in(m, S) for m, c in terms))
            return max(map(len, free), default=-1)

        generic = fiber(11)
        expected = max(generic + 1 if generic >= 0 else -1, *map(fiber, PRIMES[:4]))
        assert integer_terms.dimension_over_integers([(sparse(m), c) for m, c in terms], n) == expected
        found, special = integer_terms.jumps([(sparse(m), c) for m, c in terms], n)
        by_prime = {p: d for b, d in special.items() for p in PRIMES if b % p == 0}
        assert (found, by_prime) == (generic, {p: fiber(p) for p in PRIMES[:4] if fiber(p) != generic})


@pytest.mark.parametrize("k", [2, 3, 7])
def test_the_dimension_of_a_long_chain(k):
    """A cover needs one of each k neighbours, and every k-th variable is one."""
    assert dimension([tuple((v + i, 1) for i in range(k)) for v in range(1001 - k)], 1000) == 1000 - 1000 // k


@pytest.mark.parametrize("n", [1, 2, 3, 6])
def test_divisors_among_many_monomials(n):
    random = Random(n)
    filed, divisors = [], Divisors()
    for i in range(400):
        filed.append(tuple(random.choice([0, *range(40 // n)]) for _ in range(n)))
        divisors.add(sparse(filed[-1]), i)
        if i % 3 == 0 and not 100 < i < 250:
            m = tuple(random.randrange(60 // n) for _ in range(n))
            assert sorted(divisors.of(sparse(m))) == [j for j, d in enumerate(filed) if slow.divides(d, m)]
    high = {m for m in filed if sum(m) >= 18}
    expected = [m for m in high if not any(d != m and slow.divides(d, m) for d in high)]
    assert sorted(minimal(map(sparse, high))) == sorted(map(sparse, expected))


@pytest.mark.parametrize("waste", [1, staircase._WASTE])
def test_the_monomials_of_one_degree(waste, monkeypatch):
    monkeypatch.setattr(staircase, "_WASTE", waste)
    random = Random(0)
    for _ in range(300):
        n, d = random.randint(0, 4), random.randint(-1, 24)
        generators = vectors(random, n, random.randint(0, 5), 7)
        weights = dict(enumerate(random.choices(random.choice([[1, 2, 3], [2], [2, 4, 6], [3, 5, 7, 8]]), k=n)))
        expected = [
            sparse(e)
            for e in product(*(range(d // w + 1) for w in weights.values()))
            if sum(e[v] * w for v, w in weights.items()) == d and not any(slow.divides(m, e) for m in generators)
        ]
        monomials = list(map(sparse, generators))
        assert staircase.size_of_degree(monomials, weights, d) == len(expected)
        assert sorted(staircase.of_degree(monomials, weights, d)) == sorted(expected)


def test_the_numerator_of_many_squares():
    n = 100
    numerator = hilbert.numerator([((v, 2),) for v in range(n)])
    assert numerator == {2 * k: (-1) ** k * comb(n, k) for k in range(n + 1)}
    # With s = 1 - t it is s^n (2 - s)^n.
    assert hilbert.around_one(numerator, n + 2) == [0] * n + [2**n, -n * 2 ** (n - 1)]
    assert staircase.size([((v, 2),) for v in range(n)], n) == 2**n
