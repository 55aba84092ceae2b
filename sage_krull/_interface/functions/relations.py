"""Why an element lies in an ideal or a submodule, and the relations between the generators."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sage.categories.rings import Rings
from sage.matrix.constructor import matrix
from sage.modules.module import Module
from sage.rings.ideal import Ideal_generic
from sage.structure.element import Element, Matrix, Vector
from sage.structure.parent import Parent

from ..._algebras.bases import term_orders
from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import arguments
from ..._algebras.boundary.reading import public, ring_of
from ..._algebras.coefficients.kinds import NoPresentation, presentation
from ..._algebras.coefficients.presentation import Fidelity, Presentation
from ..._groundwork.polynomials.arithmetic import collect, product
from ..._groundwork.singular.relations import Relations
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import IdealLike, SageElement, SageMatrix, SageRing, SageVector
from .ideal_arithmetic import read


def presented(ring: SageRing, elements: Sequence[SageElement], notion: str) -> Presentation:
    """A presentation of any ring that we take, which holds these elements."""
    try:
        found = presentation(ring, elements)
    except NoPresentation:
        raise NotImplementedError(
            f"{notion} needs a commutative ring that is finitely generated over ZZ or a field, not {ring}"
        ) from None
    term_orders.require_global(ring)
    return found


class _Rows(NamedTuple):
    ring: SageRing
    rows: list[list[SageElement]]
    width: int
    algebra: Algebra | None  # of an ideal, which remembers its relations


def _read(thing: IdealLike | SageMatrix, notion: str) -> _Rows:
    if isinstance(thing, Matrix):
        rows = [[thing[i, j] for j in range(thing.ncols())] for i in range(thing.nrows())]
        return _Rows(thing.base_ring(), rows, thing.ncols(), None)
    members = thing if isinstance(thing, (list, tuple)) else [thing]
    if any(isinstance(g, (Vector, Module)) and g not in Rings() for g in members):
        raise TypeError(f"for vectors or a submodule, give {notion} the matrix whose rows are the generators")
    algebra = read(thing, notion)
    if isinstance(thing, Parent):
        thing = list(algebra.sage_generators) or [algebra.ring.zero()]
    ring = ring_of(thing)
    given = thing.gens() if isinstance(thing, Ideal_generic) else [thing] if isinstance(thing, Element) else thing
    return _Rows(ring, [[arguments.element_of(ring, g)] for g in given], 1, algebra)


@Remembered
def _kept(algebra: Algebra) -> dict[Presentation, Relations]:
    return {}


def _relations(given: _Rows, P: Presentation) -> Relations:
    kept = _kept(given.algebra) if given.algebra and P.fidelity is Fidelity.WHOLE else {}
    if P not in kept:
        report(f"a basis of the relations between {len(given.rows)} generators")
        rows, constants = [list(map(P.lift, row)) for row in given.rows], P.constants.size if P.constants else 0
        kept[P] = Relations(rows, given.width, P.relations, P.ground, P.size, constants)
    return kept[P]


@public
def syzygies(ideal: IdealLike | SageMatrix) -> SageMatrix:
    r"""
    Return a matrix whose rows generate all relations `\sum c_i g_i = 0` between the generators.

    The `g_i` are taken as given, with zeros and repeats, and the matrix has a column for each. It depends on them
    alone. For an ideal of a quotient ring the relations are meant in that ring. In one variable over a field Sage
    replaces the generators of an ideal by their gcd, so give a list there.

    The function also takes a matrix with the rows `g_i`, over a polynomial ring, a quotient of one or a coefficient
    ring. It then gives the left kernel.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(2, u).syzygies()
        [ u -2]
        sage: sage_krull.syzygies(matrix(Zmod(4), [[2, 0], [0, 1], [2, 2]]))
        [1 2 1]
        [0 0 2]
    """
    given = _read(ideal, "syzygies")
    P = presented(given.ring, [a for row in given.rows for a in row], "syzygies")
    found = [[P.shown(P.lower(c)) for c in row] for row in _relations(given, P).syzygies()]
    return matrix(given.ring, len(found), len(given.rows), found)


@public
def cofactors(ideal: IdealLike | SageMatrix, f: SageElement | SageVector) -> list[SageElement]:
    r"""
    Return a list with one `c_i` for each generator `g_i`, such that `f = \sum c_i g_i`.

    If there is none, ``ValueError`` is raised. The list is reduced modulo the :func:`syzygies`, so it depends on `f`
    and the `g_i` alone, and it is checked by multiplying out.

    The function also takes a matrix with the rows `g_i`, and then a vector ``f``. That decides membership in a
    submodule, and solves linear systems.

    EXAMPLES::

        sage: R.<u,v> = Zmod(4)[]
        sage: R.ideal(1 + 2*u).cofactors(1)
        [2*u + 1]
        sage: S.<t> = ZZ[]
        sage: sage_krull.cofactors(matrix([[2, t], [t, 1]]), [t^2 + 2, 2*t])
        [1, t]
        sage: S.ideal(2, t).cofactors(1)
        Traceback (most recent call last):
        ...
        ValueError: 1 is no combination of the generators
    """
    given = _read(ideal, "cofactors")
    ring, row = given.ring, _as_row(given, f)
    P = presented(ring, [*row, *(a for g in given.rows for a in g)], "cofactors")
    wanted, columns = list(map(P.lift, row)), [[P.lift(g[j]) for g in given.rows] for j in range(given.width)]
    is_possible = all(P.ideal(column).contains(a) for a, column in zip(wanted, columns))  # which takes smaller bases
    if (found := _relations(given, P).cofactors(wanted) if is_possible else None) is None:
        raise ValueError(f"{f} is no combination of the generators")
    for a, column in zip(wanted, columns):
        terms = (term for c, g in zip(found, column) for term in product(c, g).items())
        if not P.zero.contains(collect([*terms, *((m, -c) for m, c in a.items())])):
            raise ArithmeticError("the cofactors do not multiply out; please report this input")
    return [P.shown(P.lower(c)) for c in found]


def _as_row(given: _Rows, f: SageElement | SageVector) -> list[SageElement]:
    if given.algebra:
        return [arguments.element_of(given.ring, arguments.element(given.algebra.ring, f))]
    if not isinstance(f, (Vector, list, tuple)):
        raise TypeError(f"for a matrix, f must be a vector or a list with {given.width} entries, not {f!r}")
    entries: Iterable[SageElement] = f
    if len(f) != given.width:
        raise ValueError(f"f has {len(f)} entries, but the rows of the matrix have {given.width}; they are the g_i")
    return [arguments.element_of(given.ring, a) for a in entries]
