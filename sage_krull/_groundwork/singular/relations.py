"""
The relations between the rows g_i of a matrix modulo an ideal J, and the cofactors of a row in their span.

Each column and each row gets a *tag*, a further variable, so that a vector is a polynomial that is linear in the tags.
In the span of the g_i - e_i modulo J, the elements without the tag of a column are the relations. So one basis, in an
order that puts those tags first, shows them all. The remainder of a row f is then the least combination of the e_i that
gives f.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import compress

from sage.structure.sequence import Sequence as SageSequence

from ..monomials.arithmetic import Monomial, times
from ..monomials.orders import Block, Order, degrevlex, lex
from ..polynomials.arithmetic import Polynomial, difference, nested, outside, shift, variable, variables
from ..support.sage_types import Ground, SageVector
from .bases import Basis, kernel_basis, listed_basis, standard_basis
from .kernel import Workspace
from .reduction import Remainders

Row = Sequence[Polynomial]


class Relations:
    """Over k[X], with ``size`` variables. The first ``constants`` of them count less than the tags.

    Beyond the tags of the columns the order is degrevlex. With positions above terms, a basis modulo 2^64 would invert
    units such as 3 + 2x.
    """

    def __init__(
        self, rows: Sequence[Row], width: int, J: Sequence[Polynomial], ground: Ground, size: int, constants: int = 0
    ) -> None:
        self._ground, self._size, self._counted = ground, size, range(constants, size)
        numbers = range(size, size + width + len(rows))
        tags: list[Monomial] = [((v, 1),) for v in numbers]
        self._columns, self._rows = tags[:width], tags[width:]
        weights = (1,) * width + (0,) * (len(rows) + size - constants), (1,) * (len(tags) + size - constants)
        self._order = Order((Block((*numbers, *self._counted), weights, True),)).above(degrevlex(range(constants)))
        tagged = [difference(self._tagged(g), {e: ground.one()}) for g, e in zip(rows, self._rows)]
        self._basis = standard_basis([*J, *tagged], ground, self._order, self._by_vectors)

    def _by_vectors(self, generators: list[Polynomial], ground: Ground, order: Order) -> Basis:
        """A basis of J, and one of the vectors modulo J. In Singular, a variable marks the entries of the columns."""
        mark, width = self._size, len(self._columns)
        tags = range(mark, mark + width + len(self._rows))
        is_vector = [any(v in tags for m in f for v, _ in m) for f in generators]
        J = kernel_basis([f for f, tagged in zip(generators, is_vector) if not tagged], ground, order)
        vectors = [shift(f, ((t, 1),)) for f in J.polynomials for t in tags] + list(compress(generators, is_vector))
        if not vectors:
            return J
        marked = lex([mark]).above(degrevlex(self._counted))
        used = [variable(v, ground) for v in variables(vectors) & set(self._counted) | {mark}]
        space = Workspace(ground, marked, used, below=Order(order.blocks[1:]))
        module, zero = space.ring ** len(tags), space.ring.zero()

        def put(f: Polynomial) -> SageVector:
            entries: dict[int, Polynomial] = defaultdict(dict)
            for m, c in f.items():
                t = next(v for v, _ in m if v in tags)
                entries[t][(*outside([t], m), *([(mark, 1)] if t < mark + width else []))] = c
            return module([space.put(entries[t]) if t in entries else zero for t in tags])

        def get(vector: SageVector) -> Polynomial:
            return {
                times(outside([mark], m), ((t, 1),)): c
                for t, f in zip(tags, vector)
                if f
                for m, c in space.get(f).items()
            }

        found = space.call("std", SageSequence(map(put, vectors), module))
        space.checked(f for vector in found for f in vector)
        return listed_basis([*J.polynomials, *filter(None, map(get, found))], ground, order)

    def _tagged(self, row: Row) -> Polynomial:
        return {m: c for f, tag in zip(row, self._columns) for m, c in shift(f, tag).items()}

    def _as_row(self, f: Polynomial) -> list[Polynomial] | None:
        parts = nested(f, self._size)
        return [parts.get(e, {}) for e in self._rows] if parts.keys() <= set(self._rows) else None

    def syzygies(self) -> list[list[Polynomial]]:
        """Their reduced basis, without what the leading terms of J account for."""
        rest = [f for f in self._basis.minimal if not any(((v, 1),) in self._columns for v, _ in next(iter(f)))]
        rows = map(self._as_row, listed_basis(rest, self._ground, self._order).reduced)
        return [row for row in rows if row is not None]

    @cached_property
    def _remainders(self) -> Remainders:
        return Remainders(self._basis.minimal, self._ground, self._order)

    def cofactors(self, row: Row) -> list[Polynomial] | None:
        return self._as_row(self._remainders([self._tagged(row)])[0])
