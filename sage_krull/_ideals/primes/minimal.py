"""Minimal primes and primality, over every ground ring."""

from __future__ import annotations

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..polynomial_ideals import PolynomialIdeal
from . import fields, integers
from .cases import isomorphic
from .rational_functions import contracted, extended


def minimal_primes(ideal: PolynomialIdeal) -> list[PolynomialIdeal]:
    """By descending dimension."""
    if ideal.ground is ZZ:
        return integers.minimal_primes(ideal)
    return [extended(P, ideal.ground) for P in fields.minimal_primes(contracted(ideal))]


def is_prime(ideal: PolynomialIdeal) -> bool:
    """It factors no integer."""
    ideal = isomorphic(contracted(ideal))
    if fields.has_evidently_several_primes(ideal.over(QQ) if ideal.ground is ZZ else ideal):
        return False
    return integers.is_prime(ideal) if ideal.ground is ZZ else fields.is_prime(ideal)
