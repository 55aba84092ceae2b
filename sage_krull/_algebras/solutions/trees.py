"""Searches through disjoint cases. They list solutions at the price of those that are taken."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from math import prod
from typing import TypeVar

from sage.rings.integer import Integer

from ..._groundwork.support.limits import MAX_ENTRIES
from ..._groundwork.support.progress import report

Node = TypeVar("Node", bound=Hashable)
Step = TypeVar("Step")

MAX_CASES = MAX_ENTRIES
PATIENCE = 5000  # so many cases in a row may be empty where there are too many to try all


def hopeless(cases: int, where: object) -> NotImplementedError:
    size = Integer(cases) if cases < 10**15 else f"about 10^{Integer(cases).ndigits() - 1}"
    return NotImplementedError(
        f"the solutions in {where} would take {size} cases, above the limit of {MAX_CASES}; "
        "solutions(limit=...) may still find a few"
    )


def tuples(sizes: Sequence[int]) -> Iterator[list[int]]:
    """All with entries below these. The first entry changes fastest, and no range is listed beforehand."""
    for number in range(prod(sizes)):
        digits = []
        for size in sizes:
            number, digit = divmod(number, size)
            digits.append(digit)
        yield digits


def leaves(
    root: Node,
    branches: Callable[[Node, list[Step]], Iterable[tuple[list[Step], Node]] | None],
    is_vast: Callable[[], bool],
) -> Iterator[list[Step]]:
    """The steps to each node that has ``None`` as its branches. No node without such a leaf is searched twice."""
    barren: set[Node] = set()
    path: list[Step] = []
    # Each node has its branches, and the length of the path and the number of leaves on arrival.
    stack: list[tuple[Node, Iterator[tuple[list[Step], Node]], int, int]] = [(root, iter([([], root)]), 0, 0)]
    found = fruitless = 0
    while stack:
        node, pending, depth, before = stack[-1]
        if (branch := next(pending, None)) is None:
            stack.pop()
            if found == before and len(barren) < 10**5:
                barren.add(node)
            continue
        path[depth:], child = branch
        fruitless += 1
        if not fruitless % 10**4:
            report(f"{found} families of solutions so far, and none in the last {fruitless} cases")
        if fruitless > (PATIENCE if is_vast() else MAX_CASES):
            raise NotImplementedError(
                f"no further solution is among {fruitless - 1} cases, and there are too many to try all; "
                "give a lower limit, or further equations"
            )
        if child in barren:
            continue
        if (smaller := branches(child, path)) is not None:
            stack.append((child, iter(smaller), len(path), found))
            continue
        found, fruitless = found + 1, 0
        yield list(path)
