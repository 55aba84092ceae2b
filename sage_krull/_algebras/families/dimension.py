"""The fastest proved routes to the Krull dimension and to the dimension of the generic fiber."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials import integer_terms
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import Polynomial, over, renamed, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground
from ..._groundwork.support.switches import Switch
from ..._ideals.integers.searches import krull
from ..._ideals.prime_numbers import PROBE_PRIME, is_long
from ..bases import generic_fiber, groebner, order_choice, shortcuts
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..coefficients.constructions import prime_ring
from . import closures, curves, inequations, localizations
from .bad_primes import is_tiny, quickest_fibers, simpler
from .localizations import Localization
from .regular_sequences import is_regular_at_infinity

BETWEEN = Switch("bounds with inequations")
SMALL_PARTS = Switch("small parts first")
BOUNDS = Switch("bounds")  # dimension over ZZ from a lower and an upper bound

_FEW_PARTS = 8
_SEARCHED_INVERSES = 12  # so many further variables are likely to cost the searches less than a complete basis

_ground_ring = lru_cache(maxsize=8)(prime_ring)


@Remembered
def total_dimension(algebra: Algebra) -> int:
    """The Krull dimension, over a ring with a presentation."""
    A, order = algebra.A, order_choice.cheap(algebra)
    if groebner.has_basis(algebra, order):
        return groebner.basis(algebra, order).dimension(algebra.variables.stop)
    known = groebner.known_leading_terms(algebra, order)
    if known and not known.obstacles:
        report("the generators are a monic basis")
        d, below = dimension(known.monomials, len(algebra.variables)), A.zero.dimension
        return d + below if min(d, below) >= 0 else -1
    if A.evidently_field:
        return generic_dimension(algebra)
    generators, count = simpler(_presented(algebra), algebra.variables.stop)
    return _over_integers(generators, count) if A.ground is ZZ else _over_field(generators, count, A.ground)


@Remembered
def generic_dimension(algebra: Algebra) -> int:
    """The combinatorial dimension, over a domain."""
    A, order, field = algebra.A, order_choice.cheap(algebra, generic=True), algebra.ground_field
    # If A, or A over QQ, is a field, the generic fiber is k[Y, X]/(J + I) itself.
    if order not in generic_fiber.orders_at_hand(algebra) and A.zero.dimension == (A.ground is ZZ):
        generators, count = simpler([over(field, f) for f in _presented(algebra)], algebra.variables.stop)
        if count < algebra.variables.stop or algebra.parts or inequations.inverses(algebra):
            return _over_field(generators, count, field)
        if is_regular_at_infinity(generators, field):
            return count - len(generators)
    if order not in generic_fiber.orders_at_hand(algebra) and (closed := inequations.closed(algebra)):
        return generic_dimension(closed.algebra)
    return dimension(generic_fiber.monomials(algebra, order), len(algebra.variables))


def _presented(algebra: Algebra) -> list[Polynomial]:
    """Generators over the ground ring, among which the inverses can still be told."""
    return localizations.rescaled(algebra, inequations.inverses(algebra) if algebra.A.relations else {})


def _groups(generators: Sequence[Polynomial]) -> list[list[Polynomial]]:
    """They share no variable, so the quotient is the tensor product of theirs."""
    return shortcuts.parts(generators) if shortcuts.SPLIT or not generators else [list(generators)]


def _standing_alone(generators: Sequence[Polynomial], ground: Ground) -> Algebra:
    place = {v: i for i, v in enumerate(sorted(variables(generators)))}
    if any(v != i for v, i in place.items()):
        generators = [renamed(f, place) for f in generators]
    return Algebra(None, _ground_ring(ground), generators, degrevlex(range(len(place))))


def _over_field(generators: list[Polynomial], count: int, field: Ground) -> int:
    """Dimensions add in a tensor product over a field, unless a factor is zero."""
    for part in (_standing_alone(group, field) for group in _groups(generators)):
        n, order = len(part.variables), part.own_order
        known = groebner.known_leading_terms(part, order)
        if not known and (closed := inequations.closed(part)):
            d = total_dimension(closed.algebra)
        elif not known and is_regular_at_infinity(part.generators, field):
            d = n - len(part.generators)
        else:
            d = dimension(groebner.leading_terms(part, order).monomials, n)
        if d < 0:
            return -1
        count += d - n
    return count


def _over_integers(generators: list[Polynomial], count: int) -> int:
    """A small part whose fibers have at least the generic dimension adds that, or more modulo its special primes.

    If few other parts remain, they are bounded together. Otherwise the fibers of each are found, and added.
    """
    groups = _groups(generators)
    parts = [_standing_alone(group, ZZ) for group in groups]
    if len(parts) == 1:
        d = _by_bounds(parts[0])
        return d + count - len(parts[0].variables) if d >= 0 else -1
    small = {}
    if all(part.variables for part in parts) and SMALL_PARTS:
        small = {
            part: inequations.over_curve(part)
            for part in parts
            if len(part.generators) == 1 or is_tiny(part.generators)
        }
    if (-1, []) in small.values():
        return -1
    even = [part for part, (_, special) in small.items() if not special]
    if len(parts) - len(even) > _FEW_PARTS or (small and len(small) == len(parts)):
        factors = [(len(part.variables), small.get(part) or quickest_fibers(part)) for part in parts]
        return curves.dimension_of(curves.of_tensor_product(parts[0].A, count, factors))
    rising = {
        part: (generic, special)
        for part, (generic, special) in small.items()
        if all(d > generic and not is_long(Q.integer) for Q, d in special)
    }
    rest = [f for group, part in zip(groups, parts) if part not in rising for f in group]
    factors = [(len(part.variables), fibers) for part, fibers in rising.items()]
    generic, special = curves.of_tensor_product(_ground_ring(ZZ), count - len(variables(rest)), factors)
    sums = [(generic, rest), *((d, [*rest, *Q.generators]) for Q, d in special)]
    return max((d + e for d, G in sums if d >= 0 and (e := _by_bounds(_standing_alone(G, ZZ))) >= 0), default=-1)


def _by_bounds(part: Algebra) -> int:
    order, count = part.own_order, len(part.variables)
    if known := groebner.known_leading_terms(part, order):
        return integer_terms.dimension_over_integers([(m, c[ONE]) for m, c in known], count)
    if (localized := inequations.localized(part)) and (d := _with_inequations(part, localized)) is not None:
        return d
    if BOUNDS and not is_tiny(part.generators):
        proved = krull.find_dimension(part.generators)
        if proved is not None:
            return proved
    return groebner.basis(part, order).dimension(count)


def _with_inequations(part: Algebra, localized: Localization) -> int | None:
    """Saturation over ZZ takes complete bases. So bounds come first, and a few inverses are left to the searches."""
    equations = localized.algebra.generators
    if BOUNDS and not is_tiny(equations):
        if BETWEEN and (d := _between_bounds(localized)) is not None:
            return d
        if inequations.FEW and len(inequations.inverses(part)) <= _SEARCHED_INVERSES:
            return None
    return total_dimension(inequations.closure(part))


def _between_bounds(localized: Localization) -> int | None:
    """The dimension over ZZ is at most that of the equations alone, and at least d_0 + 1 unless d_0 = -1.

    If some fiber is not empty it is also at least n + 1 - r, by Krull's theorem on r equations in n variables.
    """
    algebra = localized.algebra
    if (probe := closures.fiber_dimension(localized, GF(PROBE_PRIME))) < 0:
        return None
    upper = total_dimension(algebra)
    if upper == len(algebra.variables) + 1 - len(algebra.generators):
        return upper
    return upper if upper == probe + 1 and closures.fiber_dimension(localized, QQ) == probe else None
