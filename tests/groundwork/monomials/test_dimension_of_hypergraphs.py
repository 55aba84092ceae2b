"""Smallest covers of hypergraphs, against a search through all sets of vertices."""

from itertools import combinations
from random import Random

from sage_krull._groundwork.monomials.dimension import _connected_cover, _cover, dimension
from sage_krull._groundwork.monomials.hypergraphs import run, spans

import pytest

COUNT = 8
SETS = sorted(range(2**COUNT), key=int.bit_count)


def hypergraphs(sizes):
    """Each comes as its minimal edges, with the size of a smallest cover."""
    random = Random(0)
    pool = [e for e in SETS if e.bit_count() in sizes]
    for count in range(3, 33):
        drawn = random.sample(pool, count)
        edges = [e for e in drawn if not any(f != e and f & e == f for f in drawn)]
        yield edges, next(s for s in SETS if all(s & e for e in edges)).bit_count()


def monomials(edges):
    return [tuple((v, 1) for v in range(COUNT) if e >> v & 1) for e in edges]


@pytest.mark.parametrize("sizes", [(3,), (2, 3), (3, 4)])
def test_the_dimension_is_what_a_smallest_cover_leaves(sizes):
    for edges, size in hypergraphs(sizes):
        assert dimension(monomials(edges), COUNT) == COUNT - size


@pytest.mark.parametrize("n, k", [(5, 3), (6, 3), (7, 4)])
def test_all_squarefree_monomials_of_one_degree(n, k):
    assert dimension([tuple((v, 1) for v in edge) for edge in combinations(range(n), k)], n) == k - 1


@pytest.mark.parametrize("search", [_cover, _connected_cover])
@pytest.mark.parametrize("sizes", [(3,), (2, 3)])
def test_a_cover_is_exact_below_the_limit_also_after_lower_limits(search, sizes):
    for edges, size in hypergraphs(sizes):
        known = {}
        for limit in range(1, size + 2):
            assert min(limit, size) <= run(search(frozenset(edges), limit, known)) <= size


def test_an_edge_joins_only_the_components_that_it_meets():
    assert sorted(spans([0b001, 0b010, 0b101])) == [0b010, 0b101]
