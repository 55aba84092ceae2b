"""Minimal primes and primality, over every ground ring."""

from __future__ import annotations

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..polynomial_ideals import Ideal
from . import fields, integers
from .cases import isomorphic
from .rational_functions import contracted, extended


def minimal_primes(ideal: Ideal) -> list[Ideal]:
    """By descending dimension."""
    if ideal.ground is ZZ and ideal.is_hypersurface_over_constants and is_prime(ideal):
        return [ideal]
    if ideal.ground is ZZ:
        found = integers.minimal_primes(ideal.in_order())
    else:
        found = [extended(P, ideal.ground) for P in fields.minimal_primes(contracted(ideal.in_order()))]
    return [P.in_order(ideal.order) for P in found]


def is_prime(ideal: Ideal) -> bool:
    """It factors no integer."""
    ideal = contracted(ideal.in_order())
    if not ideal.is_hypersurface_over_constants:
        ideal = isomorphic(ideal)
        if fields.has_evidently_several_primes(ideal.over(QQ) if ideal.ground is ZZ else ideal):
            return False
    return integers.is_prime_over_integers(ideal) if ideal.ground is ZZ else fields.is_prime_over_field(ideal)
