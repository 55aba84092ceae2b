"""
The dimension of a monomial ideal.

A set of variables contains no generator exactly when its complement meets the support of each. So
the dimension is the number of variables less the size of a smallest *cover* of the supports.

Each search takes a ``limit``. It returns the size of a smallest cover if that is below the limit,
and otherwise a lower bound that is at least the limit.

Singular's ``dim`` would need a ring with all the variables for each of the many calls.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import islice

from .arithmetic import ONE, Monomial, minimal, support
from .graph_covers import graph_cover
from .hypergraphs import Recursion, as_masks, bits, components, most_frequent, run, split, union, without_vertex

_Known = dict[frozenset[int], tuple[int, bool]]  # a lower bound, and whether it is attained


def dimension(monomials: Iterable[Monomial], count: int) -> int:
    """The dimension of the ideal that the monomials generate in ``count`` variables, or -1."""
    supports = {support(m) for m in monomials}
    if ONE in supports:
        return -1
    powers = {s[0] for s in supports if len(s) == 1}
    radical = minimal(tuple([(v, 1) for v in s]) for s in sorted(supports) if powers.isdisjoint(s))
    count -= len(powers)
    for edges in split(map(support, radical), iter):
        taken, rest = (1, []) if len(edges) == 1 else _kernel(edges)
        count -= taken + sum(run(_cover(as_masks(part)[0], len(part) + 1, {})) for part in split(rest, iter))
    return count


def _kernel(supports: Iterable[Collection[int]]) -> tuple[int, list[list[int]]]:
    """The two rules of ``_simplified``, for input of any size: each step looks only at what the last one changed.

    No support may contain another, and then no edge of the result does.
    """
    edges = dict(enumerate(map(set, supports)))
    around = defaultdict(set)
    for i, edge in edges.items():
        for v in edge:
            around[v].add(i)
    pending = set(around)

    def discard(i: int) -> None:
        for u in edges.pop(i):
            around[u].remove(i)
            pending.add(u)

    taken = 0
    while pending:
        v = pending.pop()
        if not around[v]:
            continue
        first = next(iter(around[v]))
        if len(edges[first]) == 1:
            taken += 1
            discard(first)
        elif any(u != v and around[v] <= around[u] for u in edges[first]):
            shrunk = around.pop(v)
            for i in shrunk:
                edges[i].remove(v)
            for i in shrunk:
                rare = min(islice(edges[i], 4), key=lambda u: len(around[u]))
                pending.add(rare)
                for j in [j for j in around[rare] if j != i and edges[i] <= edges[j]]:
                    discard(j)
    return taken, [sorted(edge) for edge in edges.values()]


def _cover(edges: Collection[int], limit: int, known: _Known) -> Recursion[int]:
    size, edges = _simplified(edges)
    parts = sorted(components(edges), key=len)
    bounds = [_disjoint_edges(part) for part in parts]
    size += sum(bounds)
    for part, bound in zip(parts, bounds):
        if size >= limit:
            break
        size += (yield _connected_cover(part, limit - size + bound, known)) - bound
    return size


def _connected_cover(edges: frozenset[int], limit: int, known: _Known) -> Recursion[int]:
    size, exact = known.get(edges, (0, False))
    if exact or size >= limit:
        return size
    if all(e.bit_count() == 2 for e in edges):
        size = yield graph_cover(edges, limit)
    else:
        vertex = next(bits(most_frequent(edges)))
        size = 1 + (yield _cover([e for e in edges if not e & vertex], limit - 1, known))
        size = min(size, (yield _cover(without_vertex(edges, vertex), min(limit, size), known)))
    if len(known) > 50_000:  # bounds the memory; forgetting only costs time
        known.clear()
    known[edges] = size, size < limit
    return size


def _simplified(edges: Collection[int]) -> tuple[int, Collection[int]]:
    """Take the vertices that are edges, and drop one wherever another lies in all its edges."""
    taken = 0
    while True:
        forced = union(e for e in edges if not e & (e - 1))
        taken += forced.bit_count()
        edges = [e for e in edges if not e & forced]
        common: dict[int, int] = defaultdict(lambda: -1)
        for e in edges:
            for v in bits(e):
                common[v] &= e
        dropped = 0
        for v, companions in common.items():
            if companions & ~dropped != v:
                dropped |= v
                edges = without_vertex(edges, v)
        if not dropped:
            return taken, edges


def _disjoint_edges(edges: Iterable[int]) -> int:
    count = used = 0
    for e in sorted(edges, key=lambda e: (e.bit_count(), e)):
        if not e & used:
            count += 1
            used |= e
    return count
