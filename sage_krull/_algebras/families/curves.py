"""Fiber dimensions over a one-dimensional domain, found with gcds in place of primes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials import integer_terms
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.coprime import coprime_base, sharing
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.support.progress import report
from ..._ideals import prime_numbers
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.minimal import minimal_primes
from ..bases import groebner, order_choice, shortcuts
from ..bases.algebra import Algebra
from ..boundary import refusals
from ..coefficients import properties
from ..coefficients.presentation import Presentation

Fibers = tuple[int, list[tuple[Ideal, int]]]


def is_curve(algebra: Algebra) -> bool:
    return algebra.A.zero.dimension == 1 and properties.is_domain(algebra.A)


def require_curve(algebra: Algebra, notion: str, factor: bool) -> None:
    A = algebra.A
    refusals.require_finitely_generated(algebra, notion)
    refusals.require_domain(algebra, notion)
    if (d := A.zero.dimension) != 1:
        way_out = (
            "give the equations over ZZ: in a family over ZZ[a,b], specialization(values) stays there, unlike fiber"
            if A.ring is QQ
            else "see nonflat_locus, fiber_strata and singular_locus"
        )
        raise ValueError(f"{notion} needs a coefficient ring of dimension 1, and {A.ring} has dimension {d}; {way_out}")
    refusals.require_integers_unless(algebra, factor)


def dimension_of(fibers: Fibers) -> int:
    """The Krull dimension of the whole."""
    generic, special = fibers
    return max([generic + (generic >= 0), *(d for _, d in special)])


def by_basis(algebra: Algebra) -> Fibers:
    """The generic fiber's dimension, and the other dimensions, each with an ideal of the primes that have it.

    Where no leading coefficient vanishes the basis specializes. For the other primes P, take a basis of
    I + Q for an ideal Q in P. Locally at P the ring A/Q has one prime, so the fiber has the dimension of
    the leading monomials whose coefficient is not in P. Nothing is factored.
    """
    A, count, order = algebra.A, len(algebra.variables), order_choice.cheap(algebra)
    if shortcuts.NO_BASIS and A.ring is ZZ and all(len(f) == 1 for f in algebra.generators):  # terms stay terms
        generic, others = integer_terms.jumps([t for f in algebra.generators for t in f.items()], count)
        return generic, [(A.ideal([{ONE: ZZ(b)}]), d) for b, d in others.items()]
    leading = groebner.leading_terms(algebra, order)
    generic = dimension(leading.monomials, count)
    special = []
    for Q in _comaximal(A, (leading.ideal(m) for m in leading.obstacles)):
        report("fibers at which a leading coefficient vanishes")
        terms = list(groebner.leading_terms(algebra.with_generators([*algebra.generators, *Q.basis]), order))
        coefficients = {frozenset(c.items()): c for _, c in terms}
        for stratum in _refined(Q, coefficients.values()):
            units = {key for key, c in coefficients.items() if stratum.plus(c).is_one}
            d = dimension([m for m, c in terms if frozenset(c.items()) in units], count)
            if d != generic:
                special.append((stratum, d))
    return generic, special


def by_parts(algebra: Algebra, connected: Callable[[Algebra], Fibers] = by_basis) -> Fibers:
    """The same as ``connected``, but part by part."""
    if groebner.known_leading_terms(algebra, order_choice.cheap(algebra)) or not algebra.parts:
        return connected(algebra)
    count = len(algebra.variables)
    return of_tensor_product(algebra.A, count, [(count, connected(part)) for part in algebra.parts])


def of_tensor_product(A: Presentation, count: int, factors: list[tuple[int, Fibers]]) -> Fibers:
    """In ``count`` variables, from the fibers of each factor with its number of variables. Their codimensions add."""

    def codimension(n: int, d: int) -> int:
        return n - d if d >= 0 else count + 1  # which leaves every sum empty

    total = sum(codimension(n, generic) for n, (generic, _) in factors)
    special = [(Q, codimension(n, d) - codimension(n, d_0)) for n, (d_0, others) in factors for Q, d in others]
    changes: Counter[Ideal] = Counter()
    for (_, change), pieces in zip(special, common_pieces(A, [Q for Q, _ in special])):
        changes.update(dict.fromkeys(pieces, change))
    generic = max(count - total, -1)
    return generic, [(P, d) for P, change in changes.items() if (d := max(count - total - change, -1)) != generic]


def common_pieces(A: Presentation, ideals: list[Ideal]) -> list[list[Ideal]]:
    """Each ideal in pieces that together have its primes. Any two pieces are equal or comaximal."""
    if A.ground is not ZZ:
        return list(map(minimal_primes, ideals))
    numbers = [Q.integer for Q in ideals]
    if not A.size:
        return [[A.ideal([{ONE: ZZ(b)}]) for b in shared] for shared in sharing(numbers, coprime_base(numbers))]
    primes = sharing(numbers, prime_numbers.primes_of(numbers))
    return [[P for p in shared for P in minimal_primes(Q.plus({ONE: p}))] for Q, shared in zip(ideals, primes)]


def _comaximal(A: Presentation, ideals: Iterable[Ideal]) -> list[Ideal]:
    """Ideals without common primes, which together have the primes of the given ones."""
    if A.ground is ZZ and not A.size:
        return [A.ideal([{ONE: ZZ(b)}]) for b in coprime_base(ideal.integer for ideal in ideals)]
    found: list[Ideal] = []
    for ideal in ideals:
        pieces = [ideal]
        for earlier in found:
            refined = (piece for old in pieces for piece in _refined(old, earlier.basis))
            pieces = [piece for piece in refined if piece.plus(*earlier.basis).is_one]
        found += pieces
    return found


def _refined(Q: Ideal, elements: Iterable[Polynomial]) -> list[Ideal]:
    """Split the primes of Q so that each element lies in all primes of a piece, or in none."""
    pieces = [Q]
    for c in elements:
        halves = []
        for piece in pieces:
            inside = piece.plus(c)
            halves += [piece] if inside.is_one else [inside, piece.saturation([c])]
        pieces = [half for half in halves if not half.is_one]
    return pieces
