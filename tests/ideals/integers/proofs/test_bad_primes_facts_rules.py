"""Each rule about single primes, on just the facts that it needs, and on facts that fall short of it."""

from sage_krull._ideals.integers.proofs import bad_primes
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
    Torsion,
)

import pytest


def knowing(n, r, *facts):
    """The rules read only the facts, and the numbers of variables and of generators."""
    proof = Proof([{tuple((v, 1) for v in range(n)): 1}] * r)
    proof.record(*(kind("given", *numbers) for kind, *numbers in facts))
    return proof


def test_a_known_fact_is_no_news():
    proof = knowing(1, 1, (Torsion, 2))
    facts = proof.facts
    proof.record(Torsion("given", 2))
    assert proof.facts is facts


@pytest.mark.parametrize(
    "facts", [[(Torsion, 2)], [(GenericAtMost, 1), (SomeFiberAtLeast, 2, 2), (SomeFiberAtLeast, 3, 1)]]
)
def test_one_prime_refutes_flatness(facts):
    assert bad_primes.proved_flatness(knowing(2, 1, *facts)) is False


@pytest.mark.parametrize("n, r, d", [(2, 1, 1), (1, 3, -1)])
def test_empty_fibers_and_complete_intersections_have_no_torsion(n, r, d):
    assert bad_primes.proved_torsion(knowing(n, r, (OtherFibersAtMost, 1, d))) == []


def test_a_complete_intersection_modulo_a_prime_lifts():
    assert bad_primes.generic_bounds(knowing(2, 1, (FibersAtLeast, 2, 1), (FibersAtMost, 2, 1))) == (1, 2)


def test_a_fiber_below_krulls_bound_is_empty():
    assert bad_primes.generic_bounds(knowing(3, 1, (GenericAtMost, 1))) == (-1, -1)


@pytest.mark.parametrize(
    "facts, expected",
    [
        ([], None),
        ([(OtherFibersAtLeast, 1, 0)], None),
        ([(OtherFibersAtLeast, 1, 1)], (1, {})),
        ([(OtherFibersAtLeast, 2, 1)], None),
        ([(OtherFibersAtLeast, 2, 1), (FibersAtLeast, 2, 1)], (1, {})),
        ([(OtherFibersAtLeast, 2, 1), (FibersAtMost, 2, -1)], (1, {2: -1})),
    ],
)
def test_smaller_fibers_must_be_ruled_out(facts, expected):
    assert bad_primes.proved_fibers(knowing(2, 2, (GenericAtLeast, 1), (OtherFibersAtMost, 1, 1), *facts)) == expected


def test_a_prime_that_can_only_raise_the_dimension_needs_only_an_upper_bound():
    facts = (GenericAtLeast, 1), (OtherFibersAtLeast, 1, 1), (OtherFibersAtMost, 2, 1)
    assert bad_primes.proved_fibers(knowing(2, 2, *facts)) is None
    assert bad_primes.proved_fibers(knowing(2, 2, *facts, (FibersAtMost, 2, 1))) == (1, {})


def test_a_verdict_on_torsion_holds_at_the_primes_of_its_modulus_alone():
    proof = knowing(2, 2, (NoOtherTorsion, 30), (Torsion, 2 * 17), (NoTorsion, 3 * 11))
    assert bad_primes.torsion_verdicts(proof) == {2: True, 3: False, 5: None}
