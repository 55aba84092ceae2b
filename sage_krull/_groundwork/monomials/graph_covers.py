"""
Smallest vertex covers of graphs, which have stronger reductions than hypergraphs do.

Sage's ``Graph.vertex_cover`` is missing on small installs, and cannot stop at a limit, as the search
over hypergraphs needs.
"""

from __future__ import annotations

from collections.abc import Iterable

from .hypergraphs import Recursion, bits, spans

_Graph = dict[int, int]  # from a vertex to the bit set of its neighbours


def graph_cover(edges: Iterable[int], limit: int) -> Recursion[int]:
    """The size of a smallest cover if it is below ``limit``, else a lower bound of at least ``limit``."""
    graph: _Graph = {}
    for edge in edges:
        for v in bits(edge):
            graph[v] = graph.get(v, 0) | edge ^ v
    return _cover(dict(sorted(graph.items())), sum(graph), limit)


def _cover(graph: _Graph, changed: int, limit: int) -> Recursion[int]:
    size = _reduce(graph, changed)
    found = spans(v | around for v, around in graph.items())
    parts = [graph] if len(found) == 1 else sorted(({v: graph[v] for v in bits(span)} for span in found), key=len)
    bounds = [_clique_bound(part) for part in parts]
    size += sum(bounds)
    for part, bound in zip(parts, bounds):
        if size >= limit:
            break
        # A cover holds the vertex, or else all its neighbours.
        vertex = max(part, key=lambda v: part[v].bit_count())
        best = room = limit - size + bound
        for taken in (vertex, part[vertex]):
            if best > bound:
                rest, count = dict(part), taken.bit_count()
                best = min(best, count + (yield _cover(rest, _remove(rest, taken), min(best, room) - count)))
        size += best - bound
    return size


def _remove(graph: _Graph, vertices: int) -> int:
    """Delete vertices, and return those that lost a neighbour."""
    touched = 0
    for v in bits(vertices):
        touched |= graph.pop(v)
    touched &= ~vertices
    for v in bits(touched):
        graph[v] &= ~vertices
    return touched


def _reduce(graph: _Graph, changed: int) -> int:
    """Shrink the graph in place, and return by how much that lowers the size of a smallest cover."""
    size = 0
    while changed:
        v = changed & -changed
        changed ^= v
        around = graph.get(v)
        if not around:
            graph.pop(v, None)
            continue
        for u in bits(around):
            if around & ~graph[u] == u:  # u sees all that v sees, so some smallest cover holds u
                size += 1
                changed |= _remove(graph, u)
                break
        else:
            if around.bit_count() == 2:  # some smallest cover holds v or both its neighbours: merge the three
                size += 1
                graph[v] = merged = _remove(graph, around) ^ v
                for u in bits(merged):
                    graph[u] |= v
                changed |= merged | v
    return size


def _clique_bound(graph: _Graph) -> int:
    """A cover misses at most one vertex of each clique in a partition."""
    bound = 0
    left = sum(graph)
    for v in sorted(graph, key=lambda v: graph[v].bit_count()):
        if v & left:
            left ^= v
            candidates = graph[v] & left
            while candidates:
                u = candidates & -candidates
                left ^= u
                candidates &= graph[u]
                bound += 1
    return bound
