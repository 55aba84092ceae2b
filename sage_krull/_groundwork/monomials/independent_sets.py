"""
The maximal sets of variables that contain no generator of a monomial ideal.

The search decides vertex by vertex. A vertex that is left out needs a reason: an edge whose other
vertices all end up inside. Equal sub-problems are solved once, which gives a small diagram of all
the sets, so they are counted before any is listed.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from math import prod
from typing import NamedTuple

from ..support.limits import check_entries
from .arithmetic import ONE, Monomial, minimal, support
from .hypergraphs import Recursion, as_masks, bits, most_frequent, run, spans, split, union, without_vertex

_Reasons = frozenset[int]  # one of these bit sets must end up inside
_Problem = tuple[frozenset[int], frozenset[_Reasons]]
_Option = tuple[list[int], list["_Sets"]]
_Pending = tuple["_Sets", "_Pending"] | None  # a linked list, which branches share


class _Sets(NamedTuple):
    """For each option, the unions of its vertices with one set from each of its factors."""

    size: int
    options: list[_Option]


def avoids(variables: Collection[int], monomials: Iterable[Monomial]) -> bool:
    """Whether none of the monomials is one in these variables: the paper's Mon(S) ∩ lt(G) = ∅."""
    return not any(all(v in variables for v, _ in m) for m in monomials)


def greedy_set(monomials: Iterable[Monomial], variables: Iterable[int]) -> set[int]:
    """The maximal set that takes each variable in turn if it can. No monomial may be 1."""
    containing = defaultdict(list)
    for m in monomials:
        for v in support(m):
            containing[v].append(m)
    chosen: set[int] = set()
    for v in variables:
        chosen.add(v)
        if not avoids(chosen, containing[v]):
            chosen.remove(v)
    return chosen


def maximal_sets(monomials: Iterable[Monomial], variables: Sequence[int]) -> list[frozenset[int]]:
    radical = minimal(tuple([(v, 1) for v, _ in m]) for m in monomials)
    if ONE in radical:
        return []
    used = {v for m in radical for v, _ in m}
    factors = [_diagram(edges) for edges in split(map(support, radical), iter)]
    sets = _union_of([([v for v in variables if v not in used], factors)])
    check_entries(sets.size, "the list of sets", "combinatorial_dimension gives the largest size without the list")
    return list(_listed(sets))


def _union_of(options: list[_Option]) -> _Sets:
    sized = [(prod(factor.size for factor in option[1]), option) for option in options]
    return _Sets(sum(size for size, _ in sized), [option for size, option in sized if size])


def _diagram(edges: Sequence[Collection[int]]) -> _Sets:
    masks, vertices = as_masks(edges)
    known: dict[_Problem, _Sets] = {}

    def solve(problem: _Problem) -> Recursion[_Sets]:
        if problem not in known:
            options = []
            for inside, parts in _branches(*problem):
                factors = []
                for part in parts:
                    factors.append((yield solve(part)))
                options.append(([vertices[v.bit_length() - 1] for v in bits(inside)], factors))
            known[problem] = _union_of(options)
        return known[problem]

    return run(solve((frozenset(masks), frozenset())))


def _branches(edges: frozenset[int], needs: frozenset[_Reasons]) -> Iterator[tuple[int, list[_Problem]]]:
    """For a vertex inside, then outside: the vertices that go inside, and the problems that remain."""
    undecided = union(edges)
    urgent = min(needs, key=lambda need: (len(need), min(need)), default=None)
    vertex = next(bits(union(urgent) if urgent else most_frequent(edges)))
    without = [e for e in edges if not e & vertex]
    reasons = frozenset(e ^ vertex for e in edges if e & vertex)
    for inside, outside, left, wanted in (
        (vertex, 0, without_vertex(edges, vertex), needs),
        (0, vertex, without, needs | {reasons}),
    ):
        if 0 in left:
            continue
        outside |= union(e for e in left if not e & (e - 1))  # an edge of one vertex is its own reason
        left = [e for e in left if not e & outside]
        inside |= undecided & ~outside & ~union(left)  # a vertex in no edge has no reason to stay out
        open_needs = {frozenset([r & ~inside for r in need if not r & outside]) for need in wanted}
        if frozenset() not in open_needs:
            reach = {need: union(need) for need in open_needs if 0 not in need}
            parts = [
                (frozenset([e for e in left if e & span]), frozenset([need for need in reach if reach[need] & span]))
                for span in spans([*left, *reach.values()])
            ]
            yield inside, parts


def _listed(sets: _Sets) -> Iterator[frozenset[int]]:
    chosen: list[int] = []
    stack: list[tuple[int, _Option, _Pending]] = [(0, option, None) for option in sets.options]
    while stack:
        depth, (inside, factors), pending = stack.pop()
        chosen[depth:] = inside
        for factor in factors:
            pending = factor, pending
        if pending is None:
            yield frozenset(chosen)
        else:
            stack += [(len(chosen), option, pending[1]) for option in pending[0].options]
