"""The kernel of a map between two presented rings, by elimination in its graph."""

from __future__ import annotations

from collections.abc import Sequence

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE, shifted
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import Polynomial, difference, variable
from ..._groundwork.singular.elimination import eliminated
from ..._groundwork.support.sage_types import Ground
from ..._ideals.contraction import Preimage
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.rational_functions import contracted, extended
from .presentation import Presentation


def generators(A: Presentation) -> tuple[list[Polynomial], list[Polynomial]]:
    """The variables Y, and the parameters U of the ground field. Their images fix a map out of the presentation."""
    U = A.ground.gens()[: parameters.count(A.ground)]
    return [variable(v, A.ground) for v in range(A.size)], [{ONE: u} for u in U]


def kernel(ground: Ground, images: Sequence[Polynomial], target: Ideal) -> Ideal:
    """Of the map from a polynomial ring to the quotient by ``target``, given the images of its variables and of U.

    The target is k(V)[Z]/J. The graph is contracted to k[Z, Y, U, V], and then Z and V are eliminated.
    """
    size, k = len(images) - parameters.count(ground), parameters.prime_field(target.ground)
    if target.is_one:
        return Ideal(ground, size, []).unit_ideal()
    if ground is not ZZ and parameters.prime_field(ground) is not k:
        raise ValueError("the map is no ring homomorphism, since the characteristics of its rings do not fit")
    own = range(target.size, target.size + len(images))
    graph = [*target.generators, *(difference(variable(v, target.ground), f) for v, f in zip(own, images))]
    whole = contracted(Ideal(target.ground, own.stop, graph))
    basis = eliminated([v for v in range(whole.size) if v not in own], whole.generators, k, degrevlex(own))
    found = Ideal(k, len(images), []).with_basis([{shifted(m, -own.start): c for m, c in f.items()} for f in basis])
    if ground is ZZ and k is not ZZ:
        return Preimage(found)
    if (found := extended(found, ground)).is_one:
        raise ValueError("the map is no ring homomorphism, since it sends a denominator to a non-unit")
    return found
