"""
Ideals over a ground field k(T), as ideals over k.

The ring k(T)[X] is a localization of k[X, T]. So the associated primes and the primary components of an
ideal are the extensions of those of its contraction.
"""

from __future__ import annotations

from ..._groundwork.polynomials import parameters
from ..._groundwork.support.sage_types import Ground
from ..polynomial_ideals import Ideal
from .extension import Extension


def contracted(ideal: Ideal) -> Ideal:
    """The contraction, with the parameters T as the last variables."""
    ground, first = ideal.ground, ideal.size
    T = range(first, first + parameters.count(ground))
    if not T:
        return ideal
    cleared = (parameters.cleared(f, ground, first) for f in ideal.generators)
    return Extension(Ideal(parameters.prime_field(ground), T.stop, cleared), T).contraction


def extended(ideal: Ideal, ground: Ground) -> Ideal:
    """The inverse of ``contracted``."""
    if ideal.ground is ground:
        return ideal
    first = ideal.size - parameters.count(ground)
    return Ideal(ground, first, (parameters.restored(f, ground, first) for f in ideal.generators))
