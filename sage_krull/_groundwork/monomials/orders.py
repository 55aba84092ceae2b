"""Global monomial orders, in one form that can be restricted to any set of variables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from .arithmetic import Monomial

_KeyPart = int | tuple[tuple[int, int], ...]


class Block(NamedTuple):
    """Compare by each row of non-negative weights in turn, then lexicographically in ``variables``.

    With ``revlex`` the last row is positive, and ties are broken reverse lexicographically.
    """

    variables: tuple[int, ...]
    weights: tuple[tuple[int, ...], ...] = ()
    revlex: bool = False


@lru_cache(maxsize=16)  # the thousands of parts of an algebra share one
def _places_in(blocks: tuple[Block, ...]) -> dict[int, tuple[int, int]]:
    return {v: (b, i) for b, block in enumerate(blocks) for i, v in enumerate(block.variables)}


@dataclass(frozen=True)
class Order:
    """A product of blocks, of which the first counts most."""

    blocks: tuple[Block, ...] = ()

    def above(self, other: Order) -> Order:
        return Order(self.blocks + other.blocks)

    @cached_property
    def variables(self) -> tuple[int, ...]:
        return tuple(v for block in self.blocks for v in block.variables)

    @cached_property
    def _places(self) -> dict[int, tuple[int, int]]:
        return _places_in(self.blocks)

    @cached_property
    def key(self) -> Callable[[Monomial], tuple[_KeyPart, ...]]:
        """A sort key: larger monomials have larger keys."""
        return lru_cache(maxsize=2048)(self._key)

    def _key(self, m: Monomial) -> tuple[_KeyPart, ...]:
        by_block: dict[int, list[tuple[int, int]]] = {}
        for v, e in m:
            b, i = self._places[v]
            by_block.setdefault(b, []).append((-i, e))
        key: list[_KeyPart] = []
        for b in sorted(by_block):
            _, weights, revlex = self.blocks[b]
            entries = by_block[b]
            key.append(-b)
            key += [sum([row[-i] * e for i, e in entries]) for row in weights]
            key.append(tuple(sorted([(i, -e) for i, e in entries]) if revlex else sorted(entries, reverse=True)))
        return tuple(key)

    def ascending(self) -> list[int]:
        """The variables, from the smallest up."""
        return sorted(self.variables, key=lambda v: self.key(((v, 1),)))

    def restricted(self, variables: Iterable[int]) -> Order:
        positions = defaultdict(list)
        for b, i in sorted(self._places[v] for v in variables):
            positions[b].append(i)
        blocks = []
        for b, kept in positions.items():
            block = self.blocks[b]
            rows = (tuple([row[i] for i in kept]) for row in block.weights)
            blocks.append(Block(tuple([block.variables[i] for i in kept]), tuple(filter(any, rows)), block.revlex))
        return Order(tuple(blocks))

    def is_lexicographic(self) -> bool:
        return all(sum(map(bool, row)) <= 1 for block in self.blocks for row in block.weights)

    def is_graded(self) -> bool:
        """Whether it compares first by a degree in which every variable counts."""
        return len(self.variables) <= 1 or (len(self.blocks) == 1 and all(next(iter(self.blocks[0].weights), (0,))))

    def is_degree_compatible(self) -> bool:
        return len(self.variables) <= 1 or (self.is_graded() and len(set(self.blocks[0].weights[0])) == 1)


def _single(block: Block) -> Order:
    if len(block.variables) <= 1:  # all orders on one variable agree, and should compare equal
        return Order((Block(block.variables),) if block.variables else ())
    return Order((block,))


def lex(variables: Iterable[int]) -> Order:
    return _single(Block(tuple(variables)))


def deglex(variables: Iterable[int], weights: Sequence[int] = ()) -> Order:
    variables = tuple(variables)
    return _single(Block(variables, (tuple(weights) or (1,) * len(variables),)))


def degrevlex(variables: Iterable[int], weights: Sequence[int] = ()) -> Order:
    variables = tuple(variables)
    return _single(Block(variables, (tuple(weights) or (1,) * len(variables),), True))


def by_matrix(variables: Iterable[int], rows: Iterable[Sequence[int]]) -> Order:
    """The order of a matrix in each of whose columns the first non-zero entry is positive."""
    variables = tuple(variables)
    weights = []
    earlier = [0] * len(variables)
    for row in filter(any, rows):
        # Adding earlier rows to a row changes no comparison, and makes its entries non-negative.
        factor = max((-(w // s) for w, s in zip(row, earlier) if w < 0), default=0)
        weights.append(tuple(w + factor * s for w, s in zip(row, earlier)))
        earlier = [s + w for s, w in zip(earlier, weights[-1])]
    return _single(Block(variables, tuple(weights)))
