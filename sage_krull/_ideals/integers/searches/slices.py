"""The choice of slices and of coordinate subspaces, for the provers that take them."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from ...._groundwork.monomials.arithmetic import ONE
from ...._groundwork.monomials.hypergraphs import bits, union
from ...prime_numbers import PROBE_PRIME
from ..proofs.cones import Slice, TopForms
from ..proofs.facts import Proof
from ..proofs.subspaces import through_the_origin
from .schedule import Steps

SECOND_PRIME = 30089  # guides the trace with the variables reversed
_BEAM = 8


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


def subspaces(proof: Proof) -> Steps:
    """A beam search for few variables whose vanishing leaves few generators."""
    if any(ONE in f for f in proof.generators):
        return
    best = min(proof.r, proof.n)
    beam = {0: [{union(1 << v for v, _ in m) for m in f} for f in proof.generators]}
    for size in range(1, best):
        if size >= best:
            break
        larger = {}
        for zero, alive in beam.items():
            for v in bits(union(map(union, alive))):
                if zero | v not in larger:
                    larger[zero | v] = [left for f in alive if (left := {m for m in f if not m & v})]
                    if size + len(larger[zero | v]) < best:
                        best = size + len(larger[zero | v])
                        through_the_origin(proof, [bit.bit_length() - 1 for bit in bits(zero | v)])
            yield True
        ranked = sorted(larger, key=lambda zero: (len(larger[zero]), sum(map(len, larger[zero])), zero))
        beam = {zero: larger[zero] for zero in ranked[:_BEAM]}
