"""The steering under clocks and schedules of our choice. Every fact is audited, and every answer compared."""

from random import Random
from unittest.mock import patch

from sage_krull._groundwork.support import switches
from sage_krull._ideals.integers.searches import krull
from sage_krull._ideals.integers.searches.schedule import Schedule

import pytest
from sage.misc.verbose import set_verbose

from support import ZZ, ideal, katsura
from support.audit import Truth, audited, collected, false_facts
from support.hostile import KINDS, as_dicts, hostile
from support.steering import LATER_SEARCHES, SEARCHES, Alone, First, erratic, seeded_clock

# Over QQ the first two cut out a curve, which does not lie in xyz = 0. So with w there is one, and the dimension is 2.
ESCAPING = "x^4 + y*z + 1, y^4 + x*z^2 + 1, y*(x^4 + y*z + 1) + x*(y^4 + x*z^2 + 1), 2*w*x*y*z + 1"


def checked_search(I, schedule=None):
    """The answer and the proof."""
    with collected() as proofs:
        answer = krull.find_dimension(as_dicts(I), schedule)
    (proof,) = proofs
    truth = Truth.of(proof)
    assert not false_facts(proof, truth), I
    assert answer in (None, truth.dimension), I
    return answer, proof


@pytest.mark.parametrize("kind", KINDS)
def test_under_seeded_clocks(kind):
    for seed in range(10):
        random = Random(f"{kind} {seed}")
        with erratic(random):
            assert checked_search(hostile(kind, random))[0] is not None


@pytest.mark.parametrize("name", SEARCHES + LATER_SEARCHES)
def test_each_search_first(name):
    for kind in KINDS:
        random = Random(f"{name} {kind}")
        with erratic(random):
            answer, _ = checked_search(hostile(kind, random), First(name, seeded_clock(random)))
        assert answer is not None


@pytest.mark.parametrize("name", SEARCHES)
def test_each_search_alone(name):
    found = 0
    random = Random(name)
    for I in [ideal(ZZ, "x^2 + 2*y*z, y^3 + x", "x,y,z"), *(hostile(kind, random) for kind in KINDS)]:
        with erratic(random):
            without = checked_search(I, Alone(None, seeded_clock(random)))[1]
            found += checked_search(I, Alone(name, seeded_clock(random)))[1].facts != without.facts
    assert found


def test_the_lists_of_searches_are_complete():
    names = set()
    with patch.object(Schedule, "add", lambda self, name, *_, **__: names.add(name)):
        assert krull.find_dimension(as_dicts(katsura(3))) is None
    assert names == set(SEARCHES)


def test_a_curve_that_escapes_to_infinity_modulo_2():
    with audited() as proofs:
        for seed in range(8):
            with erratic(Random(seed)):
                assert ideal(ZZ, ESCAPING, "x,y,z,w").krull_dimension() == 2
    assert len(proofs) == 8


def test_the_same_clock_gives_the_same_proof():
    first, second = (checked_search(katsura(4), Schedule(seeded_clock(Random(1))))[1] for _ in range(2))
    assert first.facts == second.facts


def test_progress_names_each_step_and_tells_each_bound_once(capsys):
    set_verbose(1)
    try:
        with switches.disabled("tiny"), erratic(Random(0)):
            katsura(4).krull_dimension()
    finally:
        set_verbose(0)
    lines = capsys.readouterr().out.replace("sage_krull: ", "").splitlines()
    assert "looking for the dimension of a system of 4 equations in 4 variables over ZZ" in lines
    bounds = [line for line in lines if "has dimension" in line]
    assert bounds and len(bounds) == len(set(bounds))
    assert any(line.startswith("Gröbner basis") and "up to degree" in line for line in lines)
    assert not any("-1" in line for line in lines)
