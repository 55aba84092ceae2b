"""The choice of slices for the provers of ``proofs.cones``."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from ..proofs.cones import Slice, TopForms

PROBE_PRIME = 28607  # any prime gives proved answers; an unlucky one costs time, so this is no famous one
SECOND_PRIME = 30089  # guides the trace with the variables reversed


def promising(top: TopForms, size: int) -> Iterator[Slice]:
    """A few slices by ``size`` of the variables. Those that visibly hold a coordinate axis are skipped."""
    powers = {m[0][0] for f in top.forms for m in f if len(m) == 1}
    forced = [v for v in top.variables if v not in powers]
    free = [v for v in reversed(top.variables) if v in powers]
    if len(forced) > size:
        return
    random, seen = Random(0), set()
    for _ in range(4):
        zero = frozenset([*forced, *free[: size - len(forced)]])
        if zero not in seen:
            seen.add(zero)
            yield Slice(top, zero)
        random.shuffle(free)


def linear_forms(count: int, size: int) -> list[dict[int, int]]:
    """``size`` seeded rows, which solve for the last of ``count`` variables in terms of the others."""
    random, kept = Random(0), range(count - size)
    return [{u: random.randrange(1, PROBE_PRIME) for u in (v, *kept)} for v in range(count - size, count)]
