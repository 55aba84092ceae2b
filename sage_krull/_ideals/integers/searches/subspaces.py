"""The choice of coordinate subspaces for the prover of ``proofs.subspaces``."""

from __future__ import annotations

from ...._groundwork.monomials.arithmetic import ONE
from ...._groundwork.monomials.hypergraphs import bits, union
from ..proofs.facts import Proof
from ..proofs.subspaces import through_the_origin
from .schedule import Steps

_BEAM = 8


def beam_search(proof: Proof) -> Steps:
    """Look for few variables whose vanishing leaves few generators."""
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
