"""Our functions under the signatures of Sage's methods of the same names, where the two differ."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from ..._groundwork.support.sage_types import SageIdeal
from ..functions import primes


def with_algorithm(function: Callable[[SageIdeal], Any]) -> Callable[..., Any]:
    """Sage lets one choose between two decompositions. Our answer is unique, so the choice has no effect."""

    @wraps(function)
    def method(ideal: SageIdeal, algorithm: str | None = None) -> Any:
        if algorithm not in (None, "sy", "gtz"):
            raise ValueError(f"unknown algorithm {algorithm!r}; choose 'sy' or 'gtz', or leave it out")
        return function(ideal)

    return method


@wraps(primes.is_primary)
def is_primary(ideal: SageIdeal, P: SageIdeal = None) -> bool:
    return primes.is_primary(ideal) and (P is None or bool(primes.radical(ideal) == P))


@with_algorithm
def components(ideal: SageIdeal) -> list[tuple[SageIdeal, SageIdeal]]:
    """Each primary component with its prime."""
    return list(zip(primes.primary_decomposition(ideal), primes.associated_primes(ideal)))
