"""From true facts nothing false follows, and from enough of them the answer does."""

from itertools import combinations
from random import Random

from sage_krull._ideals.integers.proofs import bad_primes, conclusions
from sage_krull._ideals.integers.proofs.facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    NoOtherTorsion,
    NoTorsion,
    OtherFibersAtLeast,
    OtherFibersAtMost,
    Proof,
    SomeFiberAtLeast,
    TopFormsAtMost,
    Torsion,
)

import pytest

from support import ZZ, ideal
from support.audit import STATEMENTS, Truth, are_the_fibers, have_the_same_primes
from support.hostile import as_dicts, blank_proof

IDEALS = {  # and whether they are flat
    "x*y - 1": True,
    "2*x - 1": True,  # the fiber at 2 has gone to infinity
    "(2*x - 1)*y, (2*x - 1)*(y - 1)": True,  # a line has
    "(2*x - 1)*y, (2*x - 1)*x": True,  # and leaves a point behind
    "x, x + 1": True,
    "x, x + 2": False,
    "2*x, 2*y": False,
    "6*x, 3*y": False,
    "2*x*y, 2*x^2": False,
    "2*x, x^2": False,  # although all fibers have one dimension
    "2, x*y": False,
}


def true_facts(proof, truth, further=()):
    """For each kind and number, the strongest bound and the next weaker one."""
    numbers = {
        SomeFiberAtLeast: (0, 2, 3),
        FibersAtMost: (2, 3, 6),
        OtherFibersAtMost: (1, 2, 6),
        TopFormsAtMost: (1, 2, 6),
        **dict(further),
    }
    heads = [(GenericAtLeast,), (GenericAtMost,), *((kind, m) for kind in numbers for m in numbers[kind])]
    for kind, *number in heads:
        true = [fact for d in range(-1, proof.n + 1) if STATEMENTS[kind](fact := kind("", *number, d), truth)]
        yield from true[-2:] if "AtLeast" in kind.__name__ else true[:2]


@pytest.mark.parametrize("generators", IDEALS)
def test_any_few_true_facts(generators):
    proof = blank_proof(ideal(ZZ, generators))
    truth = Truth.of(proof)
    facts = list(true_facts(proof, truth))
    for chosen in (some for size in range(4) for some in combinations(facts, size)):
        proof.facts = frozenset(chosen)
        assert conclusions.proved_dimension(proof) in (None, truth.dimension), chosen
        assert conclusions.generic_at_most(proof) >= truth.generic, chosen
    proof.record(*facts)
    assert conclusions.proved_dimension(proof) == truth.dimension


@pytest.mark.parametrize("generators", IDEALS)
def test_bad_primes_from_any_true_facts(generators):
    proof, random = blank_proof(ideal(ZZ, generators)), Random(generators)
    truth = Truth.of(proof)
    numbers = {FibersAtLeast: (2, 3, 6), OtherFibersAtLeast: (1, 2, 6)}
    torsion = [kind("", m) for kind in (Torsion, NoTorsion, NoOtherTorsion) for m in (1, 2, 3, 6)]
    facts = [*true_facts(proof, truth, numbers), *(fact for fact in torsion if STATEMENTS[type(fact)](fact, truth))]
    answers = set()
    for size in [*range(1, 13)] * 30 + [len(facts)]:
        proof.facts = frozenset(random.sample(facts, size))
        lower, upper = bad_primes.generic_bounds(proof)
        assert lower <= truth.generic <= upper, proof.facts
        assert bad_primes.proved_flatness(proof) in (None, IDEALS[generators]), proof.facts
        fibers, primes = bad_primes.proved_fibers(proof), bad_primes.proved_torsion(proof)
        assert primes is None or have_the_same_primes(primes, truth.torsion), proof.facts
        if fibers and repr(fibers) not in answers:
            answers.add(repr(fibers))
            assert are_the_fibers(fibers, truth), proof.facts
    assert fibers and primes is not None and bad_primes.proved_flatness(proof) is IDEALS[generators]


def test_only_the_top_forms_let_one_prime_bound_the_generic_fiber():
    for kind, N, expected in [(TopFormsAtMost, 3, 1), (TopFormsAtMost, 2, None), (OtherFibersAtMost, 3, None)]:
        proof = blank_proof(ideal(ZZ, "x^2 + y, y^2 + x"))
        proof.record(SomeFiberAtLeast("", 2, 0), FibersAtMost("", 2, 0), FibersAtMost("", 3, 1), kind("", N, 1))
        assert conclusions.proved_dimension(proof) == expected


def test_a_complete_intersection_needs_only_a_point_and_upper_bounds():
    proof = Proof([*as_dicts(ideal(ZZ, "x*y - 1")), {}])  # a zero is no equation
    proof.record(GenericAtLeast("", 0), GenericAtMost("", 1), OtherFibersAtMost("", 1, 2))
    assert conclusions.proved_dimension(proof) == 2


ESCAPE = [GenericAtLeast("", 0), GenericAtMost("", 0), OtherFibersAtMost("", 1, 0)]  # true of 2x - 1


@pytest.mark.parametrize(
    "facts, expected",
    [
        (ESCAPE, None),
        ([*ESCAPE, OtherFibersAtLeast("", 1, -1)], None),
        ([*ESCAPE, OtherFibersAtLeast("", 2, 0)], None),
        ([*ESCAPE, OtherFibersAtLeast("", 2, 0), FibersAtMost("", 2, -1)], (0, {2: -1})),
        ([*ESCAPE, OtherFibersAtLeast("", 6, 0), FibersAtMost("", 2, -1)], None),
        ([*ESCAPE, OtherFibersAtLeast("", 6, 0), FibersAtMost("", 2, -1), FibersAtLeast("", 15, 0)], (0, {2: -1})),
        ([TopFormsAtMost("", 2, 0), FibersAtMost("", 2, -1)], None),  # the generic fiber might be empty
        (
            [TopFormsAtMost("", 2, 0), FibersAtMost("", 2, -1), FibersAtMost("", 3, 0), FibersAtLeast("", 3, 0)],
            (0, {2: -1}),
        ),
    ],
)
def test_what_a_fiber_at_infinity_needs(facts, expected):
    proof = blank_proof(ideal(ZZ, "2*x - 1"))
    proof.record(*facts)
    assert bad_primes.proved_fibers(proof) == expected


@pytest.mark.parametrize("fact", [Torsion("", 2), FibersAtLeast("", 2, 2), SomeFiberAtLeast("", 0, 2)])
def test_one_prime_refutes_flatness(fact):
    proof = blank_proof(ideal(ZZ, "2*x, 2*x*y"))
    proof.record(GenericAtMost("", 1), FibersAtLeast("", 3, 1))
    assert bad_primes.proved_flatness(proof) is None
    proof.record(fact)
    assert bad_primes.proved_flatness(proof) is False
