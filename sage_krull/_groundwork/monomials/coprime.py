"""
Coprime bases of integers, which do the work of a factorization with gcds alone.

Sage's integers are used inside, since Python's take quadratic time to divide.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sage.misc.misc_c import prod
from sage.rings.integer import Integer

from ..support.sage_types import SageInteger

_FEW = 8  # so many numbers are compared pair by pair


def coprime_base(numbers: Iterable[int]) -> list[int]:
    """Pairwise coprime integers above 1, such that each non-zero number is a product of powers of them."""
    return sorted(map(int, _base(sorted({abs(Integer(n)) for n in numbers} - {0, 1}))))


def coprime_part(n: int, m: int) -> SageInteger:
    """The largest divisor of a non-zero ``n`` that is coprime to ``m``.

    Sage's ``prime_to_m_part`` divides by one factor at a time, which takes seconds on 10^100000.
    """
    rest = abs(Integer(n))
    g = rest.gcd(m)
    while g > 1:
        rest //= g
        g = rest.gcd(g * g)  # squaring takes a power p^k out in log k steps
    return rest


def sharing(numbers: Iterable[int], base: Sequence[int]) -> list[list[int]]:
    """For each number, the members of ``base`` that are not coprime to it."""
    found: list[list[int]] = []
    candidates = []
    for n in numbers:
        found.append([])
        candidates.append((Integer(n), found[-1]))

    def descend(candidates: list[tuple[SageInteger, list[int]]], members: Sequence[int]) -> None:
        product = prod(map(Integer, members), Integer(1))
        candidates = [(g, shared) for n, shared in candidates if (g := n.gcd(product)) > 1]
        if len(members) == 1:
            for _, shared in candidates:
                shared.append(members[0])
        elif candidates:
            descend(candidates, members[: len(members) // 2])
            descend(candidates, members[len(members) // 2 :])

    descend(candidates, base)
    return found


def _base(numbers: list[SageInteger]) -> list[SageInteger]:
    """Merge the bases of the two halves. A prime lies in at most one member of each, so pairs can be taken apart."""
    if len(numbers) <= _FEW:
        return _pair_by_pair(numbers)
    left, right = _base(numbers[: len(numbers) // 2]), _base(numbers[len(numbers) // 2 :])
    rest = {b: b for b in right}
    base = []
    for a, shared in zip(left, sharing(left, right)):
        for b in shared:
            a_rest, b_rest = coprime_part(a, b), coprime_part(rest[b], a)
            base += _pair_by_pair([a // a_rest, rest[b] // b_rest])
            a, rest[b] = a_rest, b_rest
        base.append(a)
    return [b for b in (*base, *rest.values()) if b > 1]


def _pair_by_pair(numbers: list[SageInteger]) -> list[SageInteger]:
    base: list[SageInteger] = []
    pending = numbers[::-1]
    while pending:
        n = pending.pop()
        b = next((b for b in base if n.gcd(b) > 1), None)
        if b is not None:
            g = n.gcd(b)
            base.remove(b)
            pending += [n.val_unit(g)[1], b.val_unit(g)[1], g]
        elif n > 1:
            base.append(n)
    return base
