"""
Keeping Sage's own calls of Singular exact.

Outside the degree orders, Singular 4.4 steers ``std`` by a Hilbert series modulo 32003, and stops too early if that
prime is unlucky. Its option ``pure_gb`` forbids this. Sage has no name for that option, and its bit differs between
the versions of Singular.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import TypeVar

from sage.libs.singular.function import singular_function
from sage.libs.singular.option import opt, opt_verb
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..support.sage_types import SageRing
from .kernel import isolated

T = TypeVar("T")


@cache
def _bit() -> int:
    """The bit of ``pure_gb``, or 0 in a Singular without it. Call it while no verbose option is set."""
    with suppress(RuntimeError):
        singular_function("option")("pure_gb", ring=PolynomialRing(QQ, 1, "sage_krull"))
    return int(opt_verb)


def _set_verbose(bits: int) -> None:
    opt_verb.load((bits, opt["deg_bound"], opt["mult_bound"]))


def exactly(work: Callable[[], T], home: SageRing) -> T:
    """Run a method of Sage's on the user's ring ``home``, with ``pure_gb`` added to the user's options."""
    bit = _bit() if _bit.cache_info().currsize else isolated(_bit, home)
    added = bit & ~int(opt_verb)
    try:
        _set_verbose(int(opt_verb) | added)
        return work()
    finally:
        _set_verbose(int(opt_verb) & ~added)
