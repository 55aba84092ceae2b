"""
Sets of variables as bit sets, and the tools that the searches over them share.

Sage's ``Graph`` and ``IncidenceStructure`` are missing on small installs, and cost more to build than
most of these searches take.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Generator, Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

T = TypeVar("T")
Recursion = Generator["Recursion[T]", T, T]  # a recursive function, written to be given to ``run``


def run(recursion: Recursion[T]) -> T:
    """Run a recursion without Python's stack: it yields each recursive call and is sent the result."""
    stack = [recursion]
    result: Any = None
    while stack:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as finished:
            stack.pop()
            result = finished.value
    return result


def bits(mask: int) -> Iterator[int]:
    """The one-element subsets of a bit set, lowest first."""
    while mask:
        low = mask & -mask
        yield low
        mask ^= low


def union(masks: Iterable[int]) -> int:
    result = 0
    for mask in masks:
        result |= mask
    return result


def split(items: Iterable[T], variables: Callable[[T], Iterable[Hashable]]) -> list[list[T]]:
    """Group the items into the smallest groups that share no variable, in linear time."""
    items = list(items)
    supports = [tuple(variables(item)) for item in items]
    users = defaultdict(list)
    for i, vs in enumerate(supports):
        for v in vs:
            users[v].append(i)
    groups = []
    seen: set[int] = set()
    for start in range(len(items)):
        if start not in seen:
            seen.add(start)
            group = [start]
            for i in group:
                for v in supports[i]:
                    new = [j for j in users.pop(v, ()) if j not in seen]
                    seen.update(new)
                    group += new
            groups.append([items[i] for i in sorted(group)])
    return groups


def sweep(edges: Sequence[Collection[int]]) -> list[int]:
    """The vertices of a connected hypergraph, breadth first from a far end: neighbours stay close."""
    around = defaultdict(list)
    for edge in edges:
        for v in edge:
            around[v].append(edge)
    order = [min(around)]
    for _ in range(2):
        order, seen = order[-1:], set(order[-1:])
        for v in order:
            for edge in around[v]:
                new = [u for u in edge if u not in seen]
                seen.update(new)
                order += new
    return order


def as_masks(edges: Sequence[Collection[int]]) -> tuple[list[int], list[int]]:
    """The edges of a connected hypergraph as bit sets, and the vertex that each bit stands for."""
    vertices = sweep(edges)
    place = {v: i for i, v in enumerate(vertices)}
    return [union(1 << place[v] for v in edge) for edge in edges], vertices


def spans(masks: Iterable[int]) -> list[int]:
    """The vertex sets of the connected components."""
    found: list[int] = []
    seen = 0
    for mask in sorted(masks):
        k = len(found)
        shared = mask & seen
        seen |= mask
        while shared:  # the components that this edge touches; by the sorting, mostly the last ones
            k -= 1
            if found[k] & shared:
                shared &= ~found[k]
                mask |= found.pop(k)
        found.append(mask)
    return found


def components(edges: Collection[int]) -> list[frozenset[int]]:
    found = spans(edges)
    if len(found) == 1:
        return [frozenset(edges)]
    return [frozenset([e for e in edges if e & span]) for span in found]


def most_frequent(edges: Iterable[int]) -> int:
    """The bit set of the vertices that lie in most edges. All counts are added at once, in binary."""
    digits: list[int] = []
    for carry in edges:
        for k, digit in enumerate(digits):
            digits[k], carry = digit ^ carry, digit & carry
            if not carry:
                break
        else:
            digits.append(carry)
    best = -1
    for digit in reversed(digits):
        best = best & digit or best
    return best


def without_vertex(edges: Collection[int], vertex: int) -> list[int]:
    """The minimal edges once a vertex is taken out of each. No given edge may contain another."""
    smaller = [e ^ vertex for e in edges if e & vertex]
    rest = [e for e in edges if not e & vertex]
    for small in smaller:
        rest = [e for e in rest if e & small != small]
    return smaller + rest
