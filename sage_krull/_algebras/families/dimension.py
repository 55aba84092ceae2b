"""The fastest proved routes to the Krull dimension and to the dimension of the generic fiber."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from math import prod

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials import integer_terms
from ..._groundwork.monomials.arithmetic import ONE, shifted
from ..._groundwork.monomials.coprime import coprime_base, sharing
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import Polynomial, over, renamed, total_degree, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground
from ..._groundwork.support.switches import Switch
from ..._ideals.integers.proofs.shrinking import shrunk
from ..._ideals.integers.searches import krull
from ..._ideals.integers.searches.slices import PROBE_PRIME
from ..bases import generic_fiber, groebner, order_choice, shortcuts
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..coefficients.constructions import prime_ring
from . import closures, inequations, localizations
from .localizations import Localization
from .regular_sequences import is_regular_at_infinity

SUBSTITUTE = Switch("substitute")  # variables that a generator solves for
BOUNDS = Switch("bounds")  # dimension over ZZ from a lower and an upper bound
TINY = Switch("tiny")  # off: the bounds also for systems whose complete basis is cheaper

_Profile = tuple[int, list[tuple[int, int]]]  # d_0, and each other d_q with a number whose primes have it
_TINY = 750  # the Bézout number times the bits of the input; above this, random systems begin to swell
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


def simpler(generators: list[Polynomial], count: int) -> tuple[list[Polynomial], int]:
    return shrunk(generators, count) if SUBSTITUTE else (generators, count)


def _parts(generators: Sequence[Polynomial], ground: Ground) -> list[Algebra]:
    """Algebras over the ground ring whose tensor product the generators present, each in just its own variables."""
    groups = shortcuts.parts(generators) if shortcuts.SPLIT else [list(generators)]
    return [_standing_alone(group, ground) for group in groups if group]


def _standing_alone(generators: Sequence[Polynomial], ground: Ground) -> Algebra:
    place = {v: i for i, v in enumerate(sorted(variables(generators)))}
    if any(v != i for v, i in place.items()):
        generators = [renamed(f, place) for f in generators]
    return Algebra(None, _ground_ring(ground), generators, degrevlex(range(len(place))))


def _over_field(generators: list[Polynomial], count: int, field: Ground) -> int:
    """Dimensions add in a tensor product over a field, unless a factor is zero."""
    for part in _parts(generators, field):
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
    parts = _parts(generators, ZZ)
    if not parts:
        return count + 1
    if len(parts) == 1:
        d = _connected(parts[0])
        return d + count - len(parts[0].variables) if d >= 0 else -1
    # A part whose fibers all have one dimension only adds that. If few others remain they are
    # bounded together; otherwise the fibers of each are found, and added prime by prime.
    has_constant = not all(part.variables for part in parts)
    small = [part for part in parts if not has_constant and (len(part.variables) <= 3 or len(part.generators) == 1)]
    profiles = {id(part): _profile(part) for part in small}
    if any(profile == (-1, []) for profile in profiles.values()):
        return -1
    uneven = [part for part in parts if id(part) not in profiles or profiles[id(part)][1]]
    if len(profiles) < len(parts) and len(uneven) <= 8:
        even = [part for part in parts if part not in uneven]
        count += sum(profiles[id(part)][0] - len(part.variables) for part in even)
        together = _tensor_product(uneven)
        d = _connected(together)
        return d + count - len(together.variables) if d >= 0 else -1
    free = count - sum(len(part.variables) for part in parts)
    return _added([(free, []), *(profiles.get(id(part)) or _profile(part) for part in parts)])


def _tensor_product(parts: Sequence[Algebra]) -> Algebra:
    generators, first = [], 0
    for part in parts:
        generators += [{shifted(m, first): c for m, c in f.items()} for f in part.generators]
        first += len(part.variables)
    return _standing_alone(generators, ZZ)


def _connected(part: Algebra) -> int:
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
        if (d := _between_bounds(localized)) is not None:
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


def is_tiny(generators: Sequence[Polynomial]) -> bool:
    """Whether a complete basis is likely to cost less than setting up the bounds."""
    if not TINY or len(generators) > 8:
        return False
    bezout = prod(max(total_degree(f), 1) for f in generators)
    return bezout * sum(c.nbits() for f in generators for c in f.values()) <= _TINY


def _profile(part: Algebra) -> _Profile:
    generic, special = inequations.over_curve(part)
    return generic, [(int(ideal.integer), d) for ideal, d in special]


def _added(profiles: Sequence[_Profile]) -> int:
    """In a tensor product the fibers' dimensions add, and a fiber that is empty in one factor is empty."""
    numbers = [b for _, special in profiles for b, _ in special]
    base = coprime_base(numbers)
    factors = dict(zip(numbers, sharing(numbers, base)))
    gain: Counter[int] = Counter()
    emptied: Counter[int] = Counter()
    for generic, special in profiles:
        for b, d in special:
            for q in factors[b]:
                gain[q] += max(d, 0) - max(generic, 0)
                emptied[q] += (d < 0) - (generic < 0)
    total, empty = sum(max(generic, 0) for generic, _ in profiles), sum(generic < 0 for generic, _ in profiles)
    return max([-1 if empty else total + 1, *(total + gain[q] for q in base if not empty + emptied[q])])
