"""The monomials outside a monomial ideal."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from .._support.limits import check_entries
from . import hilbert
from .arithmetic import ONE, Divisors, Monomial, degree


def is_finite(generators: Sequence[Monomial], count: int) -> bool:
    return ONE in generators or len({m[0][0] for m in generators if len(m) == 1}) == count


def size(generators: Sequence[Monomial], count: int, max_degree: int | None = None) -> int:
    """How many monomials lie outside. Without ``max_degree`` they must be finitely many."""
    if max_degree is None:
        max_degree = sum(degree(m) for m in generators if len(m) == 1)
    return hilbert.count_up_to(hilbert.numerator(generators), count, max_degree)


def monomials(generators: Sequence[Monomial], variables: range, max_degree: int | None) -> Iterator[Monomial]:
    """The monomials outside, in no particular order."""
    if ONE in generators or (max_degree is not None and max_degree < 0):
        return
    # A monomial grows in its last variable, so it can only run into a generator that ends as it does.
    ending = defaultdict(list)
    for m in generators:
        ending[m[-1]].append(m[:-1])
    stack = [(ONE, 0)]
    while stack:
        m, d = stack.pop()
        yield m
        if d == max_degree:
            continue
        exponents = dict(m)
        for v in range(m[-1][0] if m else variables.start, variables.stop):
            power = v, exponents.get(v, 0) + 1
            if not any(all(exponents.get(u, 0) >= e for u, e in rest) for rest in ending.get(power, ())):
                stack.append(((*(m[:-1] if v in exponents else m), power), d + 1))


def of_degree(generators: Sequence[Monomial], weights: Mapping[int, int], d: int) -> list[Monomial]:
    """The monomials outside of weighted degree ``d``. The degree determines the last exponent."""
    if not weights:
        return [ONE] if d == 0 and not generators else []
    *others, last = weights
    front = [m for m in generators if last not in dict(m)]
    check_entries(size(front, len(others), d), "the list of monomials to try", "ask for a lower degree")
    divisors = Divisors((m, True) for m in generators)
    found = []
    for m in monomials(front, range(min(weights), last), d):
        e, rest = divmod(d - sum(weights[v] * e for v, e in m), weights[last])
        m = (*m, (last, e)) if e else m
        if e >= 0 and not rest and not any(divisors.of(m)):
            found.append(m)
    return found
