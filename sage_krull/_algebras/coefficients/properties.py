"""Whether a coefficient ring is a domain or a field, and its dimension."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from . import models
from .absolute import is_true_prime
from .presentation import Presentation


@lru_cache(maxsize=64)
def is_domain(A: Presentation) -> bool:
    if A.needs_monic_basis:
        return _ask_sage(A.ring.is_integral_domain, A)
    return A.evidently_domain or is_true_prime(A, A.zero)


def is_field(A: Presentation) -> bool:
    if A.needs_monic_basis:
        return _ask_sage(A.ring.is_field, A)
    return A.evidently_field or (A.zero.dimension == 0 and is_domain(A))


def _ask_sage(question: Callable[[], object], A: Presentation) -> bool:
    try:
        return bool(question())
    except models.SAGE_CANNOT_TELL:
        raise NotImplementedError(f"cannot tell whether the coefficient ring {A.ring} is a domain") from None


def dimension(A: Presentation) -> int | None:
    return models.sage_dimension(A.ring) if A.needs_monic_basis else A.zero.dimension
