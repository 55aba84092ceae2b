"""The generic fiber of a complete intersection at infinity, from one small basis modulo a prime."""

from __future__ import annotations

from collections.abc import Sequence

from sage.rings.rational_field import QQ

from ..._groundwork.polynomials.arithmetic import Polynomial, primitive, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground
from ..._groundwork.support.switches import Switch
from ..._ideals.integers.proofs.cones import TopForms, whole_slice
from ..._ideals.integers.proofs.facts import Proof, RegularTopForms
from ..._ideals.integers.searches import slices
from ..._ideals.prime_numbers import PROBE_PRIME

REGULAR_SEQUENCE = Switch("regular_sequence")  # dimension over QQ from top forms modulo a prime


def is_regular_at_infinity(generators: Sequence[Polynomial], field: Ground) -> bool:
    """``True`` only if the r top forms are a regular sequence over QQ.

    They then generate the ideal of all top forms, so the dimension is n - r, and the Hilbert numerator the product
    of the 1 - t^degree.
    """
    if field is not QQ or not REGULAR_SEQUENCE or not 0 < len(generators) <= len(variables(generators)):
        return False
    if not all(generators):
        return False
    proof = Proof(map(primitive, generators))
    if cut := next(slices.promising(TopForms(proof, relax=False), proof.n - proof.r), None):
        report("Gröbner basis of the terms of highest degree, modulo a prime")
        whole_slice(cut, PROBE_PRIME)
    return bool(proof.of_kind(RegularTopForms))
