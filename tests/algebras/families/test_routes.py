"""Each short route against the complete basis."""

from random import Random

import sage_krull as sk
from sage_krull._groundwork.support import switches
from sage_krull._ideals.integers.searches import krull

import pytest

from support import ZZ, ideal, katsura, ring
from support.audit import audited
from support.hostile import KINDS, hostile


def test_the_complete_basis_takes_over_if_the_bounds_do_not_meet(monkeypatch):
    monkeypatch.setattr(krull, "find_dimension", lambda generators: None)
    with switches.disabled("tiny"):
        assert ideal(ZZ, "2*x^2 + 2*y, 2*x*y + 4").krull_dimension() == 2


@pytest.mark.parametrize("kind", KINDS)
def test_quick_proofs_of_the_other_questions(kind):
    questions = (sk.is_flat, sk.has_free_representation, sk.combinatorial_dimension, sk.affine_hilbert_series)
    for seed in range(5):
        I = hostile(kind, Random(seed))
        with switches.disabled(*switches.ROUTES):
            expected = [question(I) for question in questions]
        with audited():
            assert [question(I.ring().ideal(I.gens())) for question in questions] == expected, I


def test_variables_that_share_no_generator():
    R, random = ring(ZZ, "a,b,c,d,e,f"), Random(0)
    for _ in range(60):
        generators = []
        for x, y in zip(R.gens()[::2], R.gens()[1::2]):
            c, d = random.choices([1, 2, 3, 6], k=2)
            generators += random.choice([[c * x - 1], [c * x, d * y], [c * x * y + d], [c * x - 1, c * x + d - 1]])
        questions = (sk.krull_dimension, sk.fiber_dimensions, sk.torsion_primes, sk.is_flat)
        with switches.disabled(*switches.ROUTES):
            expected = [question(R.ideal(generators)) for question in questions]
        assert [question(R.ideal(generators)) for question in questions] == expected


@pytest.mark.parametrize("base", ["ZZ", "ZZ['t']", "QuadraticField(-5, 'a').maximal_order()"])
def test_a_system_whose_complete_basis_swells(base):
    # Singular's complete basis over ZZ gives 1; the other rings are finite or polynomial over ZZ.
    assert katsura(7, ring(base).base_ring()).krull_dimension() == 1 + (base == "ZZ['t']")
