"""The primes of some integers, as far as the user wants to wait for them."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar, copy_context
from functools import lru_cache
from types import FrameType
from typing import TypeVar

from sage.rings.integer import Integer

from .._groundwork.monomials.coprime import coprime_base, coprime_part
from .._groundwork.support.progress import report
from .._groundwork.support.sage_types import SageInteger

T = TypeVar("T")
TRIAL_BOUND = 10**6
PROBE_PRIME = 28607  # any prime gives proved answers; an unlucky one costs time, so this is no famous one
_EASY_DIGITS = 36  # such a number is factored within some hundredths of a second
_HARD_DIGITS = 70  # and a longer one may take hours

_warnings: ContextVar[list[str]] = ContextVar("warnings")  # those of the present call


def is_prime_number(n: SageInteger) -> bool:
    return bool(n > 1 and n.is_pseudoprime() and n.is_prime(proof=True))


def is_long(n: SageInteger) -> bool:
    """Whether factoring it may take more than a moment."""
    return bool(n.ndigits() > _EASY_DIGITS)


def coprime_divisors(numbers: Iterable[SageInteger]) -> list[SageInteger]:
    """Ascending coprime numbers with the primes of the given ones, of which each has all primes of a member or none.

    None is a perfect power, and the effort is fixed, so the result depends on the numbers alone.
    """
    return sorted(d for n in coprime_base(numbers) for d in _split(Integer(n)))


@lru_cache(maxsize=64)
def easy_divisors(n: int) -> list[int]:
    """Numbers with the primes of n, from less effort than ``coprime_divisors`` takes. Those below 2^64 are prime."""
    found = _factored(Integer(n)) if n < 2**64 else [p for p, _ in Integer(n).factor(limit=2**16)]
    return sorted({int(q) for p in found for q in (_factored(p) if p < 2**64 else [p])})


def primes_of(numbers: Iterable[SageInteger], way_out: str = "") -> list[SageInteger]:
    """The primes of some numbers, ascending. A warning comes before the work that may never end."""
    divisors = coprime_divisors(numbers)
    composite = [n for n in divisors if is_long(n) and not n.is_pseudoprime()]
    if composite and (digits := composite[-1].ndigits()) > _HARD_DIGITS and not (given := _warnings.get([])):
        found = ", ".join(str(p) for p in divisors if p not in composite) or "none"
        message = f"factoring a number of {digits} digits, which may take very long (primes found so far: {found})"
        given.append(message)
        warnings.warn(f"{message}; {way_out}" if way_out else message, stacklevel=_depth_of_user())
    return sorted(p for n in divisors for p in (_factored(n) if is_long(n) else [n]))


def with_one_warning(work: Callable[[], T]) -> T:
    """Run a user's call, in which ``primes_of`` then warns only once. An interrupt leaves nothing to restore."""
    context = copy_context()
    context.run(_warnings.set, _warnings.get([]))
    return context.run(work)


def _factored(n: SageInteger) -> list[SageInteger]:
    if is_long(n):
        report(f"factoring a number of {n.ndigits()} digits")
    return [p for p, _ in n.factor(proof=True)]


def _split(n: SageInteger) -> Iterator[SageInteger]:
    p = Integer(2)
    while is_long(n) and (p := n.trial_division(TRIAL_BOUND, p)) < n:
        yield p
        n = coprime_part(n, p)
    if is_long(n):
        n = n.perfect_power()[0]
    yield from [n] if is_long(n) else _factored(n)


def _depth_of_user() -> int:
    """The ``stacklevel`` at which the caller's warning points outside this package, past any cached property."""
    frame: FrameType | None = sys._getframe(1)
    depth = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("sage_krull", "functools"):
        frame, depth = frame.f_back, depth + 1
    return depth
