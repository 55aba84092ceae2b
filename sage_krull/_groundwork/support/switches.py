"""Switches with which a test turns a shortcut off. No switch changes an answer."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

ROUTES: set[str] = set()  # the names of all switches, once the package is imported
consulted: set[str] = set()  # by any call so far; tests and the benchmark read and clear it
_off: set[str] = set()


class Switch:
    """Each shortcut declares one beside its code. It is true unless a test has turned it off."""

    def __init__(self, name: str) -> None:
        self._name = name
        ROUTES.add(name)

    def __bool__(self) -> bool:
        consulted.add(self._name)
        return self._name not in _off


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
