"""The elements of a quotient ring: nilpotent and idempotent ones, and in a finite ring all, and the units."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from importlib import import_module
from itertools import islice
from typing import Any

from sage.rings.integer_ring import ZZ

from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import arguments, results
from ..._algebras.boundary.reading import public
from ..._algebras.components import decomposition, residues
from ..._algebras.components.decomposition import preimage
from ..._algebras.solutions import finite_rings
from ..._algebras.solutions.units import Units
from ..._groundwork.polynomials.arithmetic import Polynomial, over
from ..._groundwork.support.limits import check_entries
from ..._groundwork.support.sage_types import SageElement, SageInteger, SageRing
from . import primes
from .ideal_arithmetic import read
from .quotient_rings import has_inverse, normalized, with_elements


@public
def is_local(ring: SageRing) -> bool:
    r"""
    Return whether the ring has exactly one maximal ideal.

    EXAMPLES::

        sage: R.<u> = Zmod(4)[]
        sage: R.quotient([u^4 + 1, 2*u + 2]).is_local(), R.quotient(u^2 + u).is_local()
        (True, False)
    """
    return preimage(read(ring, "is_local")).dimension == 0 and primes.is_primary(ring)


@public
def is_nilpotent(a: SageElement) -> bool:
    """Return whether some power of this element is zero."""
    algebra, lifts = with_elements(a.parent(), "is_nilpotent", a)
    return preimage(algebra).saturation(lifts).is_one


@public
def idempotents(ring: SageRing) -> list[SageElement]:
    r"""
    Return the list of all elements `e` with `e^2 = e`. The ring need not be finite.

    EXAMPLES::

        sage: R.<u,v> = Zmod(6)[]
        sage: R.quotient([u^2, v]).idempotents()
        [0, 1, 3, 4]
    """
    given = [P.gens() for P in primes.minimal_associated_primes(read(ring, "idempotents"))]
    algebra, lifts = with_elements(ring, "idempotents", *(f for generators in given for f in generators))
    rest = iter(lifts)
    components = residues.connected([decomposition.spanned(algebra, islice(rest, len(P))) for P in given])
    check_entries(2 ** len(components), "the list of idempotents", "minimal_associated_primes shows the components")
    found = [ring.zero()]
    for component in components:
        others = component.unit_ideal().intersection(other for other in components if other is not component)
        e = residues.idempotent_near(ring(results.element(algebra, residues.separating(component, others))))
        found += [a + e for a in found]
    algebra, lifts = with_elements(ring, "idempotents", *found)
    remainders = sorted(preimage(algebra).reduce(lifts), key=partial(_place, algebra))
    return [ring(f) for f in results.elements(algebra, remainders)]


def _place(algebra: Algebra, f: Polynomial) -> Any:
    """By the largest terms, which over ``Zmod(n)`` is the order in which Sage runs through a ring with a modulus."""
    if not residues.is_finite(algebra.A, preimage(algebra)):
        text = str(results.elements(algebra, [f])[0])
        return len(text), text
    return sorted(((preimage(algebra).order.key(m), int(c)) for m, c in f.items()), reverse=True)


def _finite(ring: SageRing, notion: str) -> Algebra:
    algebra = read(ring, notion)
    if not residues.is_finite(algebra.A, preimage(algebra)):
        raise NotImplementedError(f"{notion} needs a finite ring, and {ring} is infinite")
    return algebra


def _lowered(ring: SageRing, algebra: Algebra, f: Polynomial) -> SageElement:
    return ring(results.element(algebra, over(algebra.A.ground, f)))


@public
def elements(ring: SageRing) -> Iterator[SageElement]:
    """Run through a finite ring, lazily."""
    algebra = _finite(ring, "iteration")
    return map(partial(_lowered, ring, algebra), finite_rings.elements(finite_rings.over_integers(preimage(algebra))))


@Remembered
def _units(algebra: Algebra) -> Units:
    return Units(finite_rings.over_integers(preimage(algebra)))


@public
def multiplicative_order(a: SageElement) -> SageInteger:
    r"""
    Return the least positive `n` with `a^n = 1`, for a unit of a finite ring.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.quotient([9, u^2 + 1])(u + 1).multiplicative_order()
        24
    """
    algebra = _finite(a.parent(), "multiplicative_order")
    if not has_inverse(a.parent(), a):
        raise ArithmeticError(f"multiplicative order of {a} not defined since it is not a unit")
    return _units(algebra).order_of(a)


@public
def unit_group(ring: SageRing) -> Any:
    r"""
    Return the group of units of a finite ring, as an abelian group whose generators have values in the ring.

    The ring is not listed. The generators are independent, and their orders need not divide each other.

    EXAMPLES::

        sage: R.<u> = Zmod(4)[]
        sage: G = R.quotient([u^4 + 1, 2*u + 2]).unit_group()  # needs sage.groups
        sage: G.order(), all(a.is_unit() for a in G.gens_values())  # needs sage.groups
        (16, True)
    """
    algebra = _finite(ring, "unit_group")

    def lift(a: SageElement) -> Polynomial:
        return over(ZZ, algebra.lifting([arguments.element(algebra.ring, a)])[1][0])

    found = _units(algebra).generators(lift, partial(_lowered, ring, algebra))
    groups = import_module("sage.groups.abelian_gps.values")
    values, orders = [normalized(ring, a) for a, _ in found], [n for _, n in found]
    return groups.AbelianGroupWithValues(values, orders, values_group=ring)
