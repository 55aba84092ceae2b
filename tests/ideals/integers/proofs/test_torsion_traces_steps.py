"""Provers that are stopped on the way: the steps of a comparison, and a basis after an unfinished trace."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._ideals.integers.proofs.facts import NoTorsion
from sage_krull._ideals.integers.proofs.partial_bases import OverRationals
from sage_krull._ideals.integers.proofs.traces import AfterTrace, TraceOfIdeal

from support import ZZ, ideal
from support.hostile import blank_proof


@public
def test_each_round_of_a_comparison_counts_as_a_step():
    """The quotient is ZZ[1/2]. The form x - y is not among the first ones, so it takes a further round."""
    proof = blank_proof(ideal(ZZ, "2*x - 1, 2*y - 1"))
    basis = OverRationals(proof)
    basis.climb(None)
    assert all(list(basis.comparison().rounds(2))) and proof.of_kind(NoTorsion)


@public
def test_a_basis_after_an_unfinished_trace_has_all_generators():
    basis = AfterTrace(TraceOfIdeal(blank_proof(ideal(ZZ, "x^2 - 1, y^3 - x")), 7))
    basis.climb(None)
    assert basis.dimension == 0
