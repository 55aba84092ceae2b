"""Seeded ideals over all kinds of rings: the laws of a decomposition, planted primes, and the slow implementation."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals import contraction, factoring, polynomial_ideals
from sage_krull._ideals.primes import cases, extension, fields, maximal, primary

import pytest

from support import GF, QQ, ZZ, has, read, ring, slow
from support.samples import BASES, Sample

USABLE = [base for base in BASES if has("flint") or (base.p or 0) < 2**29]


def reducible_sample(base, seed):
    """Products of few small polynomials, which share factors, so that components are embedded or not reduced."""
    sample = Sample(base, Random(f"{base.text} {seed}"), variables=(2,), generators=(3,), degree=2)
    pairs = (sample.random.choices(sample.generators, k=2) for _ in range(2))
    sample.generators = [slow.combine(None, *((c, e, g) for e, c in f.items())) for f, g in pairs]
    return sample


def holds(larger, smaller):
    return not any(sk.normal_form(larger, f) for f in smaller.gens())


@public
def meet_in(I, ideals):
    whole, *parts = (preimage(algebra_of(J)) for J in (I, *ideals))
    return whole.unit_ideal().intersection(parts) == whole


def holds_a_power(Q, f):
    for _ in range(6):
        f = sk.normal_form(Q, f * f)
    return not f


def everything(I):
    lists = sk.minimal_associated_primes(I), sk.associated_primes(I), sk.primary_decomposition(I)
    ideals = [[J.gens() for J in ideals] for ideals in (*lists, [sk.radical(I), sk.equidim(I)])]
    return str([ideals, sk.is_prime(I), sk.is_primary(I), sk.height(I)])


@pytest.mark.parametrize("base", USABLE, ids=lambda base: base.text)
def test_the_laws_of_a_decomposition(base, seeds=range(1)):
    for seed in seeds:
        I = reducible_sample(base, seed).ideal()
        primes, components, minimal = (
            sk.associated_primes(I),
            sk.primary_decomposition(I),
            sk.minimal_associated_primes(I),
        )
        assert len(primes) == len(components) and meet_in(I, components)
        for i, (P, Q) in enumerate(zip(primes, components)):
            assert sk.is_prime(P) and sk.is_primary(Q)
            assert holds(P, Q) and all(holds_a_power(Q, f) for f in P.gens())
            assert not meet_in(I, components[:i] + components[i + 1 :])
        lowest = [P for P in primes if not any(holds(P, other) for other in primes if other is not P)]
        assert [P.gens() for P in minimal] == [P.gens() for P in lowest]
        assert meet_in(sk.radical(I), minimal)
        assert sk.is_radical(I) is holds(I, sk.radical(I))
        assert sk.is_primary(I) is (len(primes) == 1) and sk.is_prime(I) is (sk.is_primary(I) and sk.is_radical(I))

        d, chain = sk.krull_dimension(I, certificate=True)
        dimensions = [sk.krull_dimension(P) for P in primes]
        assert dimensions == sorted(dimensions, reverse=True) and max(dimensions, default=-1) == d == len(chain) - 1
        assert meet_in(sk.equidim(I), [Q for Q, e in zip(components, dimensions) if e == d])
        assert all(sk.is_prime(P) and holds(P, I) for P in chain)
        assert all(holds(Q, P) and not holds(P, Q) for P, Q in pairwise(chain))
        assert [sk.local_dimension(I, P) for P in chain] == list(range(d + 1))


@pytest.mark.parametrize("base", USABLE[::3], ids=lambda base: base.text)
def test_other_generators_and_other_routes_print_the_same(base, seeds=range(1)):
    switches = [fields.EVIDENT, fields.HYPERSURFACE, cases.FACTORS, cases.HEIGHT, cases.LINEAR, extension.BY_POWERS]
    switches += [polynomial_ideals.REGULAR, factoring.LINEAR_FACTOR, contraction.BY_LATTICES, maximal.SPECIALIZED]
    switches += [fields.MONOMIAL, primary.UNMIXED]
    for seed in seeds:
        sample = reducible_sample(base, seed)
        I, x = sample.ideal(), sample.R.gen(0)
        f, g = map(sample.element, sample.generators)
        expected = everything(I)
        assert everything(sample.R.ideal([g + x * f, x * g, -f])) == expected
        factoring._factorization.cache_clear()
        with disabled(*(switch._name for switch in switches)):
            assert everything(sample.ideal()) == expected


# Rings, each with some of its primes.
PLANTED = {
    "ZZ": "0; 2; 3; 4294967311",
    "QQ": "0",
    "GF(2)": "0",
    "GF(9, 'a')": "0",
    "Frac(GF(2)['t'])": "0",
    "FunctionField(QQ, 't')": "0",
    "QuadraticField(2, 'a')": "0",
    "GF(3)['t']": "0; t; t^2 + 1",
    "ZZ['t']": "0; 2; 2*t - 1; 3, t^2 + 1",
    "QQ['s,t']": "0; s^2 - t^3; s, t",
    "QuadraticField(-5, 'a').maximal_order()": "0; 2, a + 1; 11",
    "ZZ.localization(6)": "0; 5",
    "LaurentPolynomialRing(QQ, 't')": "0; t - 1",
    "QQ['s,t'].quotient('s*t^2', names='s,t')": "s; t; s, t - 1",
    "Zmod(12)": "2; 3",
}


@pytest.mark.parametrize("base", PLANTED)
def test_planted_primes_come_back(base, seeds=range(2)):
    R = ring(base)
    x, y = R.gens()
    below = [read(R, text) for text in PLANTED[base].split(";") if has("flint") or "4294967311" not in text]
    for seed in seeds:
        random = Random(f"{base} {seed}")

        def planted(random=random):
            """A graph over a prime of A is prime."""
            a, b, c = (random.randint(-2, 2) for _ in range(3))
            graph = random.choice([[x - a * y**2 - b], [y - a * x - c], [x - a * y, y - c], [x * y - 1]])
            return [*random.choice(below), *graph]

        primes = [R.ideal(planted()) for _ in range(3)]
        factors = [P.gens() for P in (*primes, primes[0])[: random.choice([3, 4])]]
        generators = [R.one()]
        for factor in factors:
            generators = list(sk.short_reduced_groebner_basis(R.ideal([f * g for f in generators for g in factor])))
        minimal = [P for P in primes if all(holds(Q, P) or not holds(P, Q) for Q in primes)]
        expected = sorted({str(list(sk.short_reduced_groebner_basis(P))) for P in minimal})
        assert sorted(str(list(P.gens())) for P in sk.minimal_associated_primes(R.ideal(generators or [0]))) == expected


def plain(f, p):
    return {tuple(e): Fraction(str(c)) if p == 0 else int(c) for e, c in f.dict().items()}


def is_confirmed(sample):
    """Whether the slow implementation proves the minimal primes right. It may give up, but must not object."""
    p, n, generators = sample.base.p, sample.n + sample.m, sample.slow().generators
    flat = ring(ZZ if p is None else GF(p) if p else QQ, ",".join(f"v{i}" for i in range(n)))
    ours = sk.minimal_associated_primes(flat.ideal([flat(f) for f in generators]))
    primes = [[plain(f, p) for f in P.gens() if f] for P in ours]
    over_A = (sample.R.ideal([sample.element(f) for f in P] or [0]) for P in primes)
    expected = [sk.short_reduced_groebner_basis(P, "degrevlex") for P in over_A]
    found = [sk.short_reduced_groebner_basis(P, "degrevlex") for P in sk.minimal_associated_primes(sample.ideal())]
    assert sorted(map(str, found)) == sorted(map(str, expected))
    try:
        assert slow.are_irredundant_cover(generators, primes, p, n)
        return all(slow.is_proved_prime(P, p, n) for P in primes)
    except slow.TooLong:
        return False


@pytest.mark.parametrize("base", [base for base in BASES if (base.p or 0) < 100], ids=lambda base: base.text)
def test_the_slow_implementation_confirms_the_minimal_primes(base):
    assert any(is_confirmed(reducible_sample(base, seed)) for seed in (2, 1))


@pytest.mark.parametrize(
    ("p", "generators", "is_prime"),
    [
        (None, "x^2 + 1, 2*y - x", True),
        (None, "x^2 + 1, y^2 + 1", False),
        (None, "2*x", False),
        (None, "4, x", False),
        (0, "x^2 - y^3", True),
        (0, "x*y", False),
        (0, "x^2, y", False),
        (2, "x^2 + y^2 + 1", False),
        (2, "x^2 + x + y^3", True),
    ],
)
def test_the_slow_implementation_proves_only_primes(p, generators, is_prime):
    assert slow.is_proved_prime([plain(f, p) for f in read(ring(ZZ), generators)], p, 2) is is_prime


@pytest.mark.parametrize(("ideals", "expected"), [("x; 2", True), ("x", False), ("x; 2; 2, y", False), ("y; 2", False)])
def test_the_slow_implementation_finds_missing_and_needless_primes(ideals, expected):
    ideals = [[plain(f, None) for f in read(ring(ZZ), text)] for text in ideals.split(";")]
    assert slow.are_irredundant_cover([{(1, 0): 2}], ideals, None, 2) is expected
