"""The common zeros of an ideal, with coordinates in a finite ring, in ZZ or in a field."""

from __future__ import annotations

from typing import Any

from sage.categories.rings import Rings
from sage.misc.converting_dict import KeyConvertingDict
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic, Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.parent import Parent

from ..._algebras.boundary import arguments
from ..._algebras.boundary.coercion import converted
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients.certainty import uncertain_terms
from ..._algebras.coefficients.towers import is_exact
from ..._algebras.solutions.targets import System, system_in
from ..._groundwork.support.limits import MAX_ENTRIES, check_entries
from ..._groundwork.support.sage_types import IdealLike, IntegerLike, SageElement, SageIdeal, SageInteger, SageRing


def _target(A: SageRing, ring: SageRing | IntegerLike) -> SageRing:
    if ring is None or (isinstance(ring, Parent) and ring in Rings()):
        return A if ring is None else ring
    try:
        n = arguments.integer(ring, "ring")
    except TypeError:
        raise TypeError(f"ring must be a ring or a positive integer, not {ring!r}") from None
    if n < 1:
        raise ValueError(f"the modulus must be positive, not {n}; for integer solutions give ZZ")
    return A if isinstance(A, IntegerModRing_generic) and A.order() == n else Zmod(n)


def _system(ideal: IdealLike, ring: SageRing | IntegerLike) -> System:
    algebra = algebra_of(ideal)
    A = algebra.A.ring
    T = _target(A, ring)
    if not T.has_coerce_map_from(A):
        raise TypeError(f"{A} does not coerce into {T}; give the equations over a ring that does, such as ZZ")
    if not is_exact(A):
        raise NotImplementedError(f"solutions need exact coefficients, not those of {A}; give the equations over ZZ")
    terms = (uncertain_terms(f).items() for f in algebra.sage_generators)
    equations = [{m: d for m, c in f if (d := converted(T, c)) != 0} for f in terms]
    return system_in(T, [f for f in equations if f], len(algebra.variables))


@public
def count_solutions(ideal: IdealLike, ring: SageRing | IntegerLike = None) -> SageInteger:
    r"""
    Return the number of common zeros of `I` with coordinates in a ring, without listing them.

    INPUT:

    - ``ring`` -- as for :func:`solutions`

    Work that would take more than ten million cases is refused with ``NotImplementedError``.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: I = R.ideal(v^2 - u^3 - u^2 - 5)
        sage: I.count_solutions(25), I.count_solutions(5^30) == 3 * 5^29
        (15, True)
        sage: R.ideal(u*v).count_solutions(2^64) / 2^64
        33
        sage: R.ideal(u^2 + v^2 - 1).count_solutions(GF(9))
        8

    ALGORITHM:

    Modulo a prime power, Hensel's lemma counts the lifts of the smooth points, and each other point leads to a
    system with a lower power. Another finite ring is a sum of cyclic groups, which turns equations into congruences.
    """
    return _system(ideal, ring).count()


@public
def solutions(
    ideal: IdealLike, ring: SageRing | IntegerLike = None, limit: IntegerLike = None
) -> list[tuple[SageElement, ...]]:
    r"""
    Return the common zeros of `I` with coordinates in a ring, as a list of tuples.

    INPUT:

    - ``ring`` -- a ring into which `A` coerces (default: `A`), or a positive integer `n` for ``Zmod(n)``. It is
      finite, or ``ZZ`` or a field. In the last two cases the zeros over the algebraic closure must be finitely many.
    - ``limit`` -- if given, only so many solutions, at the price of those few. They need not be the least.

    Over ``Zmod(n)``, ``ZZ`` and ``QQ`` the list is sorted. Over other rings its order is the same on every run.
    More than ten million solutions are a ``ValueError``.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: I = R.ideal(u^2 - 4, u*v - 6)
        sage: I.solutions(), I.solutions(35)
        ([(-2, -3), (2, 3)], [(2, 3), (12, 18), (23, 17), (33, 32)])
        sage: [(a^2 + b^2).lift() for a, b in R.ideal(u^2 + v^2 - 5).solutions(10^40, limit=2)]
        [5, 5]
    """
    most = None if limit is None else arguments.integer(limit, "limit")
    if most is not None and most < 0:
        raise ValueError(f"limit must not be negative, and is {most}")
    system = _system(ideal, ring)
    if most is None or most > MAX_ENTRIES:
        most = system.count() if most is None else min(system.count(), most)
        check_entries(most, "the list of solutions", "count_solutions counts them, and limit=... gives a few")
    points, T = system.points(int(most)) if most else [], system.ring
    if limit is None and len(points) != most:
        raise ArithmeticError(
            "the list of solutions does not have the length that was counted; please report this input"
        )
    if isinstance(T, IntegerModRing_generic):
        return sorted(points, key=lambda point: list(map(int, point)))
    return sorted(points) if T is ZZ or T is QQ else points


def variety(
    ideal: SageIdeal, ring: SageRing = None, *, algorithm: str = "triangular_decomposition", proof: bool = True
) -> list[dict[Any, SageElement]]:
    """Return the solutions as Sage's dicts, whose keys are the variables over the ring of the coordinates."""
    if algorithm != "triangular_decomposition":
        raise ValueError(f"the algorithm {algorithm!r} does not take {ideal.ring()}; leave it out")
    points, R = solutions(ideal, ring), algebra_of(ideal).ring
    R = R.change_ring(_target(R.base_ring(), ring))
    return [KeyConvertingDict(R, zip(R.gens(), point)) for point in points]
