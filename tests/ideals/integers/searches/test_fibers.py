"""The searches for bad primes under clocks and schedules of our choice. Every fact is audited, and every answer."""

from random import Random

from sage_krull._groundwork.support import switches
from sage_krull._ideals.integers.searches import fibers

import pytest
from sage.misc.verbose import set_verbose

from long_run import bad_prime_comparisons
from support import ZZ, ideal, katsura
from support.audit import Truth, audited
from support.hostile import KINDS, as_dicts, blank_proof, hostile
from support.steering import erratic


@pytest.mark.parametrize("kind", KINDS)
def test_under_seeded_clocks(kind):
    for seed in range(3):
        random = Random(f"{kind} {seed}")
        I = hostile(kind, random)
        with audited(), erratic(random), switches.disabled("tiny"):
            for how, ours, right in bad_prime_comparisons(I, Truth.of(blank_proof(I)), random):
                assert ours == right, (how, I)


@pytest.mark.parametrize(
    "generators, dimensions, torsion", [("0", (0, {}), []), ("1", (-1, {}), []), ("3", (-1, {3: 0}), [3])]
)
def test_without_variables(generators, dimensions, torsion):
    given = as_dicts(ideal(ZZ, generators))
    assert (fibers.find_fibers(given), fibers.find_torsion(given)) == (dimensions, torsion)


@pytest.mark.parametrize("question", ["fiber_dimensions", "torsion_primes", "is_flat"])
def test_progress_names_each_step(question, capsys):
    set_verbose(1)
    try:
        with switches.disabled("tiny"), erratic(Random(0)):
            getattr(katsura(4), question)()
    finally:
        set_verbose(0)
    lines = capsys.readouterr().out.replace("sage_krull: ", "").splitlines()
    assert lines[0].endswith("of a system of 4 equations in 4 variables over ZZ")
    assert any(line.startswith("Gröbner basis modulo 2") for line in lines)
    assert not any("-1" in line for line in lines)
