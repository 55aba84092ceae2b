from itertools import product
from random import Random

from sage_krull._groundwork.monomials.orders import by_matrix, deglex, degrevlex, lex
from sage_krull._groundwork.monomials.pairs import Pairs

import pytest


def sparse(exponents):
    return tuple((v, e) for v, e in enumerate(exponents) if e)


def test_which_orders_compare_by_a_degree_first():
    for order, graded, compatible in [
        (lex([0]), True, True),
        (lex([0, 1]), False, False),
        (degrevlex([0, 1]), True, True),
        (deglex([0, 1], [1, 2]), True, False),
        (deglex([0, 1]).above(lex([2])), False, False),
        (by_matrix([0, 1], [[1, 0], [0, 1]]), False, False),
    ]:
        assert (order.is_graded(), order.is_degree_compatible()) == (graded, compatible)


def test_a_permutation_matrix_gives_a_lexicographic_order():
    assert by_matrix(range(3), [[0, 1, 0], [1, 0, 0], [0, 0, 1]]).is_lexicographic()
    assert not deglex(range(2)).is_lexicographic()


@pytest.mark.parametrize("make", [deglex, degrevlex])
def test_equal_orders_compare_equal(make):
    assert make([3]) == make([3], [5]) == lex([3])
    assert make([0, 1]) == make([0, 1], [1, 1])


@pytest.mark.parametrize(
    "rows",
    [
        [[1, 2, 3], [-5, -1, 0], [0, 0, -1]],
        [[1, 1, 0], [-2, -1, 0], [0, -3, 1]],
        [[2, 1, 1], [0, -1, -3], [0, 1, 0]],
    ],
)
def test_a_matrix_with_negative_entries_compares_row_by_row(rows):
    order, box = by_matrix(range(3), rows), list(product(range(4), repeat=3))
    expected = sorted(box, key=lambda m: [sum(w * e for w, e in zip(row, m)) for row in rows])
    assert sorted(box, key=lambda m: order.key(sparse(m))) == expected
    assert all(w >= 0 for row in order.blocks[0].weights for w in row)


def lcm(a, b):
    return tuple(map(max, a, b))


def divides(a, b):
    return lcm(a, b) == b


@pytest.mark.parametrize("seed", range(4))
def test_the_pairs_that_the_criteria_of_gebauer_and_moeller_leave(seed):
    random = Random(seed)
    for _ in range(10):
        pairs, seen, needed, left = Pairs(range(4), 4), [], [], []
        for _ in range(8):
            m = tuple(random.choice([0, 0, 1, 2, 3]) for _ in range(4))
            if any(divides(a, m) for a in seen):
                continue
            left = [(c, a, b) for c, a, b in left if not divides(m, c) or c in (lcm(a, m), lcm(b, m))]
            new = {lcm(a, m): a for a in needed}
            coprime = {lcm(a, m) for a in needed if not any(map(min, a, m))}
            left += [(c, a, m) for c, a in new.items() if c not in coprime and sum(divides(b, c) for b in new) == 1]
            needed = [*(a for a in needed if not divides(m, a)), m]
            seen.append(m)
            pairs.add(sparse(m))
        assert [seen[i] for i in pairs.needed] == needed
        for d in range(13):
            assert sorted((seen[i], seen[j]) for i, j in pairs.take(d)) == sorted(
                (a, b) for c, a, b in left if sum(c) == d
            )
        assert pairs.least_degree() is None
