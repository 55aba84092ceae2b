from itertools import combinations, product
from random import Random
from unittest.mock import patch

from sage_krull._groundwork.monomials.graph_covers import graph_cover
from sage_krull._groundwork.monomials.hypergraphs import run
from sage_krull._groundwork.monomials.independent_sets import maximal_sets
from sage_krull._groundwork.support import limits

import pytest


@pytest.mark.parametrize("seed", range(4))
def test_maximal_sets_of_hypergraphs_on_eight_vertices(seed):
    random = Random(seed)
    subsets = [frozenset(S) for k in range(9) for S in combinations(range(8), k)]
    for _ in range(10):
        edges = [set(random.sample(range(8), random.choice([2, 2, 3]))) for _ in range(random.randint(5, 11))]
        free = {S for S in subsets if not any(edge <= S for edge in edges)}
        expected = [S for S in free if not any(S | {v} in free for v in range(8) if v not in S)]
        found = maximal_sets([tuple((v, 1) for v in sorted(edge)) for edge in edges], range(8))
        assert sorted(map(sorted, found)) == sorted(map(sorted, expected))


def test_too_many_sets_are_refused_with_their_number():
    matching = [((v, 1), (v + 1, 1)) for v in (0, 2, 4)]
    with patch.object(limits, "MAX_ENTRIES", 7), pytest.raises(ValueError, match="8 entries"):
        maximal_sets(matching, range(6))


@pytest.mark.parametrize("limit", [3, 4, 5])
def test_a_complete_bipartite_graph_is_covered_by_one_side(limit):
    edges = [1 << a | 1 << b for a, b in product(range(3), range(3, 6))]
    assert run(graph_cover(edges, limit)) == 3
