"""Whatever a prover is asked to try, its facts are true, and so is what follows from them."""

from dataclasses import astuple
from random import Random
from unittest.mock import patch

from sage_krull._ideals.integers.proofs import bad_primes, conclusions, cones, partial_bases, subspaces, torsion, traces
from sage_krull._ideals.integers.proofs.facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    NoOtherTorsion,
    NoTorsion,
    OtherFibersAtLeast,
    OtherFibersAtMost,
    RegularTopForms,
    SomeFiberAtLeast,
    TopFormsAtMost,
    Torsion,
)

import pytest

from support import ZZ, ideal
from support.audit import Truth, false_facts
from support.hostile import KINDS, blank_proof, hostile
from support.steering import blind_steps


@pytest.mark.parametrize("kind", KINDS)
def test_blind_choices(kind):
    for seed in range(8):
        random = Random(f"{kind} {seed}")
        I = hostile(kind, random)
        proof = blank_proof(I)
        truth = Truth.of(proof)
        for _ in blind_steps(proof, random, 7):
            assert conclusions.proved_dimension(proof) in (None, truth.dimension), I
            assert conclusions.dimension_at_least(proof) <= truth.dimension, I
            assert conclusions.generic_at_most(proof) >= truth.generic, I
            assert bad_primes.generic_bounds(proof)[0] <= truth.generic <= bad_primes.generic_bounds(proof)[1], I
            assert bad_primes.proved_flatness(proof) in (None, truth.torsion == 1), I
        assert not false_facts(proof, truth), I


def finished(climber):
    climber.climb(None)
    return climber


def section(proof, zero=(), relax=False):
    return cones.Slice(cones.TopForms(proof, relax), zero)


def integers(d):
    return lambda proof: partial_bases.OverIntegers(proof).bound_almost_all_fibers(d)


def followed(tracer):
    while tracer.degree is not None:
        tracer.step()
    return tracer


def trace(reverse=False):
    return lambda proof: followed(traces.TraceOfIdeal(proof, 7, reverse))


def traced(*pairs):
    return [fact for N, d in pairs for fact in [(GenericAtMost, d), (TopFormsAtMost, N, d)]]


def fibers(m, d):
    return [(FibersAtMost, m, d), (FibersAtLeast, m, d)]


def subspace(d):
    return [(GenericAtLeast, d), (OtherFibersAtLeast, 1, d)]


def complete(proof):
    finished(partial_bases.OverIntegers(proof))


def modulo(m):
    return lambda proof: finished(partial_bases.Modulo(proof, m))


def slice_modulo(p, *zero, relax=False):
    return lambda proof: finished(cones.SliceModulo(section(proof, zero, relax), p))


def traced_slice(*zero, relax=False):
    return lambda proof: followed(traces.TraceOfSlice(section(proof, zero, relax), 7))


def projective(*rows):
    return lambda proof: finished(cones.ProjectiveSlice(proof, rows, 7))


def origin(*zero):
    return lambda proof: subspaces.through_the_origin(proof, zero)


def generic(d):
    return [(GenericAtLeast, d), (GenericAtMost, d)]


def point(p, d):
    return [(FibersAtMost, p, d), (GenericAtMost, d)]


def regular(d):
    return [(RegularTopForms,), (GenericAtLeast, d)]


@pytest.mark.parametrize(
    "generators, prover, expected",
    [
        ("6*x, 3*y", integers(0), [(GenericAtMost, 0), (TopFormsAtMost, 6, 0)]),
        ("6*x, 3*y", integers(1), [(GenericAtMost, 0), (TopFormsAtMost, 3, 1)]),
        ("6*x, 3*y", integers(-1), [(GenericAtMost, 0)]),
        ("6*x, 10*x^2", integers(0), [(GenericAtMost, 0), (TopFormsAtMost, 2, 0)]),
        ("x + y, x - y", trace(), traced((1, 2), (2, 0))),
        ("3*x + y^2, y^2", trace(True), traced((1, 2), (3, 0))),
        ("6*x, 3*y", complete, [*generic(0), (OtherFibersAtMost, 1, 2), (SomeFiberAtLeast, 0, 2)]),
        ("x - 1", complete, [*generic(0), (OtherFibersAtMost, 1, 1)]),
        ("2, x", complete, [*generic(-1), (OtherFibersAtMost, 1, 0), (SomeFiberAtLeast, 0, 0)]),
        ("6*x, 3*y", modulo(2), fibers(2, 1)),
        ("6*x, 3*y", modulo(10), fibers(2, 1) + fibers(5, 0)),
        ("6*x, 3*y", lambda proof: partial_bases.whole_fibers(proof, 90), fibers(2, 1) + fibers(3, 2) + fibers(5, 0)),
        ("(2^31 + 11)*x", modulo(2**31 + 11), fibers(2**31 + 11, 1)),
        ("x^2 + y*z + 1, y^2 + x", slice_modulo(7, 2), point(7, 1) + regular(1)),
        ("x^2 + y*z + 1, y^2 + x", slice_modulo(7, 1, 2), point(7, 2)),
        ("x^2 + y*z + 1, y^2 + x", slice_modulo(7), []),
        ("x^2, x*y, y^2, x*z + 1", slice_modulo(7, 2), point(7, 1)),
        ("x*y, 3", slice_modulo(7), point(7, 0)),  # a constant is part of no regular sequence
        ("x^2, x*y + 1", slice_modulo(7, relax=True), point(7, 0)),  # nor does a dropped generator leave one
        ("x^2 + y^2, x^2 - y^2", traced_slice(), [(TopFormsAtMost, 2, 0)]),  # the 2 is a determinant
        ("3*x^2 + y^2", traced_slice(1), [(TopFormsAtMost, 3, 1)]),
        ("3*x^2 + y^2", traced_slice(), []),
        ("x^2 + x, 2*x*y + 1", traced_slice(relax=True), [(OtherFibersAtMost, 1, 0)]),
        ("x*y - 1", projective({0: 1, 1: 1}, {2: 1}), point(7, 1)),
        ("x*y - 1", projective({0: 1}, {2: 1}), []),
        ("x*y, x*z, x^2", origin(0), subspace(2)),
        ("x*y + z, x*z", origin(), subspace(1)),
        ("x*y + z, x*z", origin(0), subspace(1)),
        ("x, y, x*y", origin(), subspace(0)),
        ("x*y, x*y + 1", origin(), []),
    ],
)
def test_what_each_prover_records(generators, prover, expected):
    proof = blank_proof(ideal(ZZ, generators, "x,y,z"))
    prover(proof)
    assert not false_facts(proof)
    assert {(type(fact), *astuple(fact)[1:]) for fact in proof.facts} == set(expected)


@pytest.mark.parametrize(
    "generators, over_ZZ, over_QQ",
    [
        ("2*x, x^2", Torsion, Torsion),  # forms
        ("2*x + y, x^2", NoTorsion, NoTorsion),
        ("2*x + 2, (x + 1)^2", Torsion, Torsion),  # the basis over QQ has no denominator
        ("x^2 + y, x^2 + 3*y + 3", NoTorsion, NoTorsion),
        ("x^2 + 2*y + 1, y^2 + x", NoTorsion, NoTorsion),
        ("2*x - 1", NoTorsion, NoTorsion),  # it has one
        ("4*x - 2", Torsion, Torsion),
        ("2*x + 1, 2*y + 1", NoTorsion, NoTorsion),  # x - y must be added to the forms
        ("2*x + 1, 4*y + 2*x + 3, (2*y + 1)^2", NoTorsion, NoTorsion),
        ("2*x - y, 2*x*y + 2*y^2, x^3 + y", Torsion, Torsion),
    ],
)
def test_torsion_at_two(generators, over_ZZ, over_QQ):
    for climber, expected in ((partial_bases.OverIntegers, over_ZZ), (partial_bases.OverRationals, over_QQ)):
        proof = blank_proof(ideal(ZZ, generators))
        list(finished(climber(proof)).comparison().rounds(2))
        assert not false_facts(proof)
        assert {type(fact) for fact in proof.facts} & {Torsion, NoTorsion} == {expected}


@pytest.mark.parametrize("climber", [partial_bases.OverIntegers, partial_bases.OverRationals])
def test_a_modulus_splits_where_its_primes_differ(climber):
    # Modulo 2 the fiber grows, modulo 3 it is empty, and modulo 5 nothing happens.
    proof = blank_proof(ideal(ZZ, "2*x + 2, 3*y + 1"))
    list(finished(climber(proof)).comparison().rounds(180))
    assert [fact.modulus for fact in proof.of_kind(Torsion)] == [2]
    assert ZZ.prod(fact.modulus for fact in proof.of_kind(NoTorsion)).prime_divisors() == [3, 5]


def test_a_comparison_that_gives_up_records_nothing():
    proof = blank_proof(ideal(ZZ, "2*x + 1, 2*y + 1"))
    with patch.object(torsion, "_MANY", 0):
        list(finished(partial_bases.OverRationals(proof)).comparison().rounds(2))
    assert not proof.of_kind(Torsion) + proof.of_kind(NoTorsion)


def test_only_complete_bases_bound_the_torsion():
    proof, other = (blank_proof(ideal(ZZ, "x*y + 2*y, x^2 + 6*y")) for _ in range(2))
    partial, tracer = partial_bases.OverIntegers(proof), traces.TraceOfIdeal(proof, 7)
    partial.bound_torsion()
    tracer.step()
    for basis in (partial, finished(partial_bases.OverRationals(proof))):
        tracer.bound_torsion(basis)
    followed(tracer).bound_torsion(finished(partial_bases.OverRationals(other)))
    assert not proof.of_kind(NoOtherTorsion)
    with pytest.raises(ValueError, match="not complete"):
        partial.comparison()
    tracer.bound_torsion(finished(partial_bases.OverRationals(proof)))
    assert [fact.N for fact in proof.of_kind(NoOtherTorsion)] == [6]


@pytest.mark.parametrize("number", [0, 1, 4, 2**31 + 11])
def test_a_slice_needs_one_of_singulars_prime_fields(number):
    with pytest.raises(ValueError, match="no prime field"):
        cones.SliceModulo(section(blank_proof(ideal(ZZ, "x"))), number)


def test_a_modulus_needs_a_prime():
    with pytest.raises(ValueError, match="above 1"):
        partial_bases.Modulo(blank_proof(ideal(ZZ, "x")), 1)
