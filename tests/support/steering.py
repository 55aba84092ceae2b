"""Clocks, schedules and choices that lead the provers where the usual steering seldom does."""

from contextlib import contextmanager
from itertools import accumulate
from math import inf, prod
from unittest.mock import patch

from sage_krull._ideals.integers.proofs import cones, partial_bases, resultants, subspaces, traces
from sage_krull._ideals.integers.searches import steering
from sage_krull._ideals.integers.searches.schedule import Schedule
from sage_krull._ideals.prime_numbers import PROBE_PRIME

from .hostile import PRIMES

SEARCHES = ["integers", "top forms", 2, "rationals", "trace", "subspaces", 3, "projective slice"]
LATER_SEARCHES = ["second trace", PROBE_PRIME]  # which others start
FIBER_SEARCHES = [
    "integers",
    "top forms",
    "probe",
    "trace",
    "small primes",
    "subspaces",
    "at 2",
    "at 3",
    "second trace",
]


def seeded_clock(random):
    """It goes in leaps, as on a very busy machine."""
    scale = 5 * 10.0 ** -random.randint(1, 4)
    return accumulate(iter(lambda: scale * random.random() ** 4, None)).__next__


class First(Schedule):
    """One search takes every step that it can."""

    def __init__(self, name, clock):
        super().__init__(clock)
        self.name = name

    def add(self, name, search, delay, cost=1):
        super().add(name, search, -inf if name == self.name else delay, cost)


class Alone(First):
    def add(self, name, search, delay, cost=1):
        if name == self.name:
            super().add(name, search, delay, cost)


@contextmanager
def erratic(random):
    """A seeded clock for the package. Half the time all coefficients count as swollen, as they do in large systems."""
    swelling = -1 if random.random() < 0.5 else steering.SWELLING
    with patch.multiple(steering, process_time=seeded_clock(random), SWELLING=swelling):
        yield


def blind_steps(proof, random, count):
    """Call provers with arbitrary choices, and yield after each. What they record must be true all the same."""

    def prime():
        return random.choice([2, 2, 3, 5, PROBE_PRIME])

    def modulus():
        return random.choice([prime(), 4, 6, 2**31 + 11, random.choice([1, 2, 3, 9]) * prod(PRIMES["large"])])

    def traced(tracer):
        for _ in range(random.choice([1, 2, 3, 30])):
            tracer.step()
        return tracer

    def torsion():
        basis = random.choice([partial_bases.OverIntegers, partial_bases.OverRationals])(proof)
        basis.climb(None)
        list(basis.comparison().rounds(modulus()))
        traced(traces.TraceOfIdeal(proof, prime(), random.random() < 0.5)).bound_torsion(basis)

    def some_variables():
        return [v for v in range(5) if random.random() < 0.35]

    def cut():
        return cones.Slice(cones.TopForms(proof, random.random() < 0.6), some_variables())

    def rows():
        return [{i: random.randint(-1, 2) for i in range(proof.n + 1)} for _ in range(random.randint(0, proof.n))]

    provers = [
        lambda: partial_bases.OverIntegers(proof),
        lambda: partial_bases.OverRationals(proof),
        lambda: partial_bases.Modulo(proof, modulus()),
        lambda: partial_bases.whole_fibers(proof, modulus()),
        lambda: cones.SliceModulo(cut(), prime()),
        lambda: traced(traces.TraceOfSlice(cut(), prime(), random.random() < 0.5)),
        lambda: traced(traces.TraceOfIdeal(proof, prime(), random.random() < 0.5)),
        lambda: traces.AfterTrace(traced(traces.TraceOfIdeal(proof, prime(), random.random() < 0.5))),
        torsion,
        lambda: list(resultants.points(proof)),
        lambda: cones.whole_slice(cut(), prime()),
        lambda: cones.ProjectiveSlice(proof, rows(), prime()),
        lambda: subspaces.through_the_origin(proof, some_variables()),
    ]
    for start in random.sample(provers, count):
        if isinstance(climber := start(), partial_bases.Climber):
            for _ in range(random.randint(1, 3)):
                climber.climb(random.choice([1, 2, 3, 4, 5, None]))
            if hasattr(climber, "bound_almost_all_fibers"):
                climber.bound_almost_all_fibers(climber.dimension + random.choice([-1, 0, 0, 1]))
                climber.bound_torsion()
        yield
