"""Switches with which a test turns a shortcut off. No switch changes an answer."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

ROUTES = frozenset(
    {
        "combinatorics",  # off: the paper's Algorithms 3 and 5 as printed
        "no_basis",  # generators that visibly are a Gröbner basis
        "split",  # variables that share no generator
        "substitute",  # variables that a generator solves for
        "bounds",  # dimension over ZZ from a lower and an upper bound
        "tiny",  # off: the bounds also for systems whose complete basis is cheaper
        "regular_sequence",  # dimension over QQ from top forms modulo a prime
        "not_free",  # quick proofs that a representation is not free
        "flat",  # quick proofs for and against flatness
    }
)
_off: set[str] = set()


def enabled(route: str) -> bool:
    return route not in _off


@contextmanager
def disabled(*routes: str) -> Iterator[None]:
    if unknown := set(routes) - ROUTES:
        raise ValueError(f"unknown routes {sorted(unknown)}; choose from {sorted(ROUTES)}")
    added = set(routes) - _off
    _off.update(added)
    try:
        yield
    finally:
        _off.difference_update(added)
