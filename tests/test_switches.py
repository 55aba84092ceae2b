"""No shortcut changes an answer, and neither does the order of the questions, although caches choose routes."""

from functools import cache
from random import Random

import sage_krull as sk
from sage_krull._groundwork.support import switches
from sage_krull._ideals import factoring

import pytest

from support import has, ideal, read
from support.questions import QUESTIONS, answers
from support.samples import BASES, Sample
from support.steering import erratic

DIMENSION, FIBERS = ["krull_dimension"], ["is_flat", "fiber_dimensions", "torsion_primes"]
PRIMES, FLAT = ["is_prime", "minimal_associated_primes", "associated_primes"], ["nonflat_locus", "fiber_dimensions"]
SWELLS = "37*x^2 + 41*y*z + 43*x, 47*y^2 + 53*x*z + 59, 61*z^2 + 67*x*y + 71*y"
UNLUCKY = "2*x^2 - 4*x*y - x - 57220*y - 57220"  # with the other two, it misleads the trace modulo 28607
# The questions, the base, the equations, and what must not vanish.
SAMPLES = [
    (DIMENSION + FIBERS, "ZZ", SWELLS, ""),
    (DIMENSION + FIBERS, "ZZ", "37*x^2*y + 41*y*z^2 + 43*x, 47*x*y^2 + 53*x*z + 59*z", ""),
    (
        DIMENSION + FIBERS,
        "ZZ",
        "(37*x^2 + 41*y + 1)*(5*z + 7), (37*x^2 + 41*y + 1)*(11*x*y + 13), 6*x*z^2 + 10*y*x",
        "",
    ),
    (DIMENSION + FIBERS, "ZZ", "(2*x + 1)*(z^2 + 77*y), (2*y + 1)*(z^2 + 77*y)", ""),
    (DIMENSION + FIBERS, "ZZ", "37*x^3 + 41*y^2*z + 43*z^2 + 47*x*y + 53", "x, y, z, x - y, y - z"),
    (DIMENSION, "ZZ", "37*x^3*y + 41*y^2*z + 43*z^2*w^2 + 47*x, 53*w^3*x + 59*y^4 + 61*z^2 + 67", "x, y, z, x - y"),
    (DIMENSION + FIBERS, "ZZ", "x - y*z, 6*y^2, 10*w*z", ""),
    (["has_free_representation"], "ZZ", "2*x*y + z, 3*x*z + y", ""),
    (["affine_hilbert_polynomial"], "QQ", "x^2 + y*z + 1, x^2 + x*y + z^2 + w", ""),
    (PRIMES, "ZZ", "2*x^2 + y*z, 2*w^2 + y*z", ""),
    (PRIMES, "ZZ", "2*x^2 + y*z + 1, 3*y^2 + x*z + 2*x^2", ""),
    (PRIMES, "QQ", "(y^2 + z^2)*x + z^3 + y^2, (y^2 + z^2)*w + y^3 + 2*z^2", ""),
    (PRIMES, "QQ", "x^2 - z^2 - w^2, y^2 - z^2 + w^2", ""),
    (PRIMES, "QQ", "x^2 - 2, y^2 - 2, z^2 - 3", ""),
    (PRIMES, "QQ", "x*z - y^2, x*w - y*z", ""),
    (FLAT, "QQ['s,t']", "s*x + t*y, t*x^2, s*y^2", ""),
    (FLAT, "QQ['s,t']", "s*x^2 + t*x + 1", ""),
    (FLAT, "QQ['t']", "t*x^2 + t*y, (t - 1)*x*y + 1", ""),
    (PRIMES, "QQ", "x*y, y*z^2, z*w", ""),
    (DIMENSION, "ZZ", "6*x^2*y + 3*y, 2*z^2*w + 3*z*w^2 + 5", ""),
    (DIMENSION, "ZZ", "4*x*y + 28605*x + 6*y - 57217, 4*x^2 + 2*x*y - 57204*x + 85824*y - 57208, " + UNLUCKY, ""),
    (DIMENSION, "ZZ", "31*z^2 + 77*y + 15, 85*x^2 + 71*z^2 + 5, 29*x^2 + 56*x*z + 94, 58*x^2 + 72*x*z + 65*x", ""),
    (["radical", "primary_decomposition"], "QQ", "x^5 - x^3, y^4 - x*y^2, z - x, w", ""),
    (["primary_decomposition"], "QQ", "x*z - y^2, x*w - y*z", ""),
    (["maximal_independent_sets"], "QQ['s,t']", "x*z - s*y^2, x*w - t*y*z", ""),
    (["is_prime", "radical"], "GF(8, 'c')", "x^2 + c*y*z + 1", ""),
    (["is_smooth", "is_normal"], "ZZ", "x^2 - y*z - 4, w^2 - x", ""),
    (["count_solutions"], "Zmod(2^12)", "x^2 + y^2 - z^2 - z, x*(x^2 + y^2 - z^2 - z), w - x*y", ""),
    (["inverse"], "ZZ['t']", "8, x^2 + x + 1, y, z, w", ""),
    (["primary_decomposition"], "QQ", "x^2*(x^2 - 1)*(x - 2), y^2*(y^2 - 1), z, w", ""),
    (["primary_decomposition"], "ZZ", "4*x*y, 2*x^2*(y + 1), x^3*z", ""),
    (
        ["fiber_dimensions"],
        "ZZ",
        "98765*x^2 + 43211*x*y + 77773*z^2 + 5*x + 1, 55511*x^2 - 91813*y^2 + 64019*x*z + y, "
        "12347*x*y + 34567*y*z + 76541*z^2 + x^2 + z",
        "",
    ),
    (["is_smooth"], "ZZ", "x^2 + y^3 + 5, w - x*y", ""),
    (["is_smooth"], "QQ", "x^2 - 2, y^2 - x*z, z^2 - w, w^2 - 3", ""),
    *[(PRIMES, "QQbar", "x^2 - 2*y^2 + z^3", ""), (PRIMES, "QQbar", "x^2 - 2*y^2", "")] * has("sage.rings.qqbar"),
]


ASKED = QUESTIONS | {"inverse": lambda I: str(~I.ring().quotient(I)(I.ring().gen(0) + 2))}


def built(base, equations, nonzero):
    I = ideal(base, equations, "x,y,z,w")
    return sk.inverting(I, read(I.ring(), nonzero)) if nonzero else I


def asked(number, seed):
    questions, *arguments = SAMPLES[number]
    factoring._factorization.cache_clear()
    with erratic(Random(seed)):
        return [ASKED[name](built(*arguments)) for name in questions]


@cache
def with_all_shortcuts(number, seed):
    """The answers, and the switches that were consulted."""
    switches.consulted.clear()
    return asked(number, seed), set(switches.consulted)


@pytest.mark.parametrize("switch", sorted(switches.ROUTES))
def test_no_switch_changes_an_answer(switch):
    runs = [(number, seed) for seed in range(2) for number in range(len(SAMPLES))]
    runs = [run for run in runs if switch in with_all_shortcuts(*run)[1]]
    if switch == "absolute factors counted modulo a prime":
        pytest.importorskip("sage.rings.qqbar")
    assert runs, "no sample consults this switch: add one"
    for run in runs[:4]:
        with switches.disabled(switch):
            assert asked(*run) == with_all_shortcuts(*run)[0]


@pytest.mark.parametrize("base", BASES[:1] * 3 + BASES[6:9], ids=lambda base: base.text)
def test_all_questions_without_any_shortcut(base, request):
    sample = Sample(base, Random(request.node.name), variables=(3,), generators=(2,), degree=2)
    with switches.disabled(*switches.ROUTES):
        expected = answers(sample.ideal)
    assert answers(sample.ideal) == expected


def check_orders(make, random, count):
    expected = answers(make)
    for _ in range(count):
        I = make()
        assert answers(lambda: I, random.sample(sorted(QUESTIONS), len(QUESTIONS))) == expected  # noqa: B023


@pytest.mark.parametrize("base", BASES[:3] + BASES[6:10] + BASES[17:], ids=lambda base: base.text)
def test_shuffled_questions_to_one_random_ideal(base):
    random = Random(base.text)
    check_orders(Sample(base, random, variables=(2,), generators=(2,), degree=2).ideal, random, 3)


@pytest.mark.parametrize("number", [3, 6, 9, 14, 15, 17])
def test_shuffled_questions_to_a_sample(number):
    check_orders(lambda: built(*SAMPLES[number][1:]), Random(number), 3)
