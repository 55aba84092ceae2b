"""What slices, traces and partial bases record about ideals whose fibers are plain to see."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._ideals.integers.proofs.cones import ProjectiveSlice, Slice, TopForms
from sage_krull._ideals.integers.proofs.facts import FibersAtMost, NoOtherTorsion, Proof
from sage_krull._ideals.integers.proofs.partial_bases import Modulo, OverIntegers
from sage_krull._ideals.integers.proofs.traces import AfterTrace, TraceOfIdeal

import pytest

from support import ZZ, ideal
from support.hostile import blank_proof


def test_a_slice_drops_the_forms_that_vanish_on_it():
    top = TopForms(blank_proof(ideal(ZZ, "x*y + 1, y^2 + x")), relax=False)
    assert Slice(top, [0]).forms == ({((1, 2),): 1},)


@public
def test_a_projective_slice_without_variables():
    proof = Proof([{ONE: ZZ(3)}])  # modulo 3 it is a point
    ProjectiveSlice(proof, [{0: 1}], 3).climb(None)
    assert [(fact.modulus, fact.d) for fact in proof.of_kind(FibersAtMost)] == [(3, 0)]


@public
def test_the_dimension_of_a_climber_is_an_upper_bound_from_the_start():
    assert Modulo(blank_proof(ideal(ZZ, "2*x")), 2).dimension >= 1


@public
def test_a_complete_basis_bounds_the_torsion():
    proof = blank_proof(ideal(ZZ, "6*x"))
    basis = OverIntegers(proof)
    basis.climb(None)
    basis.bound_torsion()
    assert [fact.N for fact in proof.of_kind(NoOtherTorsion)] == [6]


@pytest.mark.parametrize("reverse", [False, True])
@public
def test_the_elements_of_a_trace_return_to_their_own_variables(reverse):
    tracer = TraceOfIdeal(blank_proof(ideal(ZZ, "x^2, x*y")), 7, reverse)  # a line, which y^2 would cut to a point
    tracer.step()
    basis = AfterTrace(tracer)
    basis.climb(None)
    assert basis.dimension == 1
