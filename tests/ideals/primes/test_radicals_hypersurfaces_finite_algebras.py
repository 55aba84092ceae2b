"""The quick ways to radicals and components, on inputs that are built against their hypotheses."""

from random import Random
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.bases import dependence
from sage_krull._algebras.boundary.reading import algebra_of
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._groundwork.support import switches
from sage_krull._ideals.integers.proofs import facts, resultants
from sage_krull._ideals.prime_numbers import PROBE_PRIME
from sage_krull._ideals.primes import radicals

import pytest

from support import QQ, ZZ, PolynomialRing, evaluate, ideal, names, read, ring
from support.audit import Truth, false_facts

XYZ = "x,y,z"


@pytest.mark.parametrize(
    "base, generators, radical",
    [
        ("QQ", "(x^2 - 2)^2, (y - x)^3, z^2*(z - 1)", "x^2 - 2, y - x, z^2 - z"),
        ("QQ", f"x*(x - {PROBE_PRIME}), y - x, z", None),  # not reduced modulo the prime that is tried
        ("QQ", f"({PROBE_PRIME}*x - 1)^2, y - x, z", f"{PROBE_PRIME}*x - 1, y - x, z"),
        ("QQ", "x^2 - y^2, x*y", "x, y"),  # with a free variable
        ("GF(2)", "x^4 + x^2 + 1, y^2 + x, z^16 - z", "x^2 + x + 1, y + x + 1, z^16 - z"),
        ("GF(2^89 - 1)", "x^2 - y^2, x*y - y^2, y^3 - y^2", "x - y, y^2 - y"),
        ("Frac(GF(2)['t'])", "x^2 - t, y^2 - t, z", "x^2 - t, y - x, z"),  # the parts are reduced, but not separable
        ("ZZ", "x^2 - x, y^2 - y, 12*x*y", "x^2 - x, y^2 - y, 6*x*y"),
        ("ZZ", "x^2 + 1, y^2 + 1", None),
        ("ZZ", "4, x^2 + 1, y, z", "2, x + 1, y, z"),
        ("ZZ", "x^2*y, 9*y*z^2", "x*y, 3*y*z"),
        ("QQ", "x*(y - 1)^2", "x*(y - 1)"),  # a complete intersection that is reduced at one prime alone
        ("GF(3)", "x^3*y + y*z^3 + y", "y*(x + z + 1)"),
    ],
)
def test_radicals(base, generators, radical):
    expected = ideal(base, radical or generators, XYZ)
    assert sk.radical(ideal(base, generators, XYZ)) == expected
    assert sk.is_radical(ideal(base, generators, XYZ)) is (radical is None)


@pytest.mark.parametrize("base", ["QQ", "ZZ", "GF(2)"])
def test_radicals_with_very_many_components(base):
    R = PolynomialRing(evaluate(base), 9, "x")
    *x, w, z = R.gens()
    cube = [a**2 - a for a in x]
    linked = (x[0] + x[1]) * w**2 - z**2
    chain = [a * b * z for a, b in zip(x[1:], x[2:])]  # so that the system is connected
    assert sk.is_radical([*cube, *chain]) and not sk.is_radical([*cube, *chain, linked])
    assert (1 - x[0]) * (1 - x[1]) * z in sk.radical([*cube, *chain, linked])


@pytest.mark.parametrize("seed", range(4))
def test_the_points_of_a_finite_algebra_with_their_multiplicities(seed):
    random, R = Random(seed), ring(QQ)
    x, y = R.gens()
    primes = [
        R.ideal(x**d - p, y - random.randint(-3, 3) * x ** (d - 1)) for d, p in zip((1, 2, 2, 3, 5), (0, 2, 3, 2, 7))
    ]
    components = [P**2 if random.random() < 0.5 else P for P in primes]
    I = R.ideal(components[0].intersection(*components[1:]).gens())
    assert sk.radical(I) == primes[0].intersection(*primes[1:])
    for found, expected in ((sk.minimal_associated_primes(I), primes), (sk.primary_decomposition(I), components)):
        assert len(found) == 5 and all(Q in found for Q in expected)


@pytest.mark.parametrize("base", ["CyclotomicField(7, 'c')", "GF(2^5, 'c')", "NumberField(polygen(QQ)^3 - 1/2, 'c')"])
def test_hypersurfaces_over_constants(base):
    R = ring(base, XYZ)
    f, g = read(R, "(c^2 + 1)*x^3 + y^2*z + c, x*y - c*z^2 + 1")
    assert sk.is_prime(f) and not sk.is_prime(f * g) and not sk.is_prime(f**2) and not sk.is_radical(f * g**2)
    assert sk.radical(f * g**2) == R.ideal(f * g) and sk.height(f * g) == 1
    primes = sk.minimal_associated_primes(f * g**2)
    assert len(primes) == 2 and R.ideal(f) in primes and R.ideal(g) in primes


def test_a_norm_splits_over_the_constants_and_content_is_torsion():
    assert not sk.is_prime(ideal("CyclotomicField(5, 'c')", "x^4 + x^3*y + x^2*y^2 + x*y^3 + y^4"))
    order = "CyclotomicField(5, 'c').maximal_order()"
    assert sk.is_prime(ideal(order, "(1 - c)*x + 2*y")) and not sk.is_prime(ideal(order, "(1 - c)*x + 5*y"))
    assert not sk.is_prime(ideal("QQ", "x^4 - 1, y - x*z", XYZ))  # its constants are no field
    assert not sk.is_prime(ideal("QQ", "x^3 - 2, (x^3 - 2)*y + 1", XYZ)) and sk.is_prime(
        ideal("QQ", "x^3 - 2, (x^3 - 2)*y")
    )


@pytest.mark.parametrize(
    "base, generators, sets",
    [
        ("QQ", "x^2 - y^3, z - x*y", ["x", "y", "z"]),
        ("QQ", "(x + y)^2, z - x - y", ["x", "y"]),  # the generators' own matrix has too low a rank
        ("ZZ", "2*(x - y), (x - y)*z", ["xz", "yz"]),
        ("QQ['t']", "t*(x - y), (x - y)*(z - 1)", ["xz", "yz"]),  # the component over t = 0 does not count
        ("GF(3)", "x^3 - y, z - x", ["x", "y", "z"]),  # y is no separating variable
    ],
)
def test_independent_sets(base, generators, sets):
    with patch.object(dependence, "_FEW_VARIABLES", 0):
        assert names(ideal(base, generators, XYZ).maximal_independent_sets()) == sets


@pytest.mark.parametrize(
    "base, generators, is_smooth",
    [
        ("ZZ", "x*z - y^2, x*y - z, x^2 - y", True),  # the rank is below the number of generators everywhere
        ("ZZ", "x*z, y*z, z^2 - z", True),  # a point beside a plane
        ("QQ['t']", "x*y - t, z", False),
        ("QQ['t']", "t*x - 1, y*z - t", True),
        ("QQ", "x*y - 2, z", True),
        ("ZZ", "x*y - 2, z", False),
    ],
)
def test_small_points_and_smoothness(base, generators, is_smooth):
    assert ideal(base, generators, XYZ).is_smooth() is is_smooth


@pytest.mark.parametrize(
    "generators",
    [
        "x^2 + 3*y^2 - 5*x + 1, 7*x*y + 2*y^2 + y - 4",
        "x + y + 1, x + 36*y + 8",  # parallel modulo 5 and equal modulo 7
        "y^2 + x*y - 1, 11*x^2 + y",  # Poisson's formula fails for the first order of the variables
        "x^2 - y, 13*y^2 + x^2 - y + 1",  # empty modulo 13
    ],
)
def test_what_resultants_claim(generators):
    I = ideal("ZZ", generators)
    proof = facts.Proof({tuple(e.sparse_iter()): c for e, c in f.dict().items()} for f in I.gens())
    list(resultants.points(proof))
    assert proof.facts and false_facts(proof, Truth.of(proof)) == []


def test_a_long_exponent_does_not_keep_the_complete_basis_waiting():
    I = ideal("ZZ", "x^60 - y, y^2 - x*z, x*y*z - 2*x", XYZ)
    with switches.disabled("bad_primes"):
        expected = ideal("ZZ", "x^60 - y, y^2 - x*z, x*y*z - 2*x", XYZ).torsion_primes()
    assert I.torsion_primes() == expected == []


def test_torsion_of_a_high_exponent_and_at_several_primes():
    I = ideal(ZZ, "72*x, x^2, 5*y*x")
    assert sk.associated_primes(I) == [ideal(ZZ, g) for g in ("x", "x, y, 2", "x, y, 3")]


F, G = "((x - z)^7 - 2)", "((y - z)^6 - 3)"  # separable in x - z and in y - z, except modulo 2, 3 and 7
ESCAPING = f"({PROBE_PRIME}*(y - z) - 1)"
CURVES = [  # the base, the equations, their radical if it differs, and whether the minors show that it does not
    ("QQ", f"{F}, {G}", None, True),
    ("QQ", f"{F}/{PROBE_PRIME}, {G}", None, True),
    ("QQ", f"{PROBE_PRIME}*{F}, {G}", None, True),
    ("QQ", f"{F}, {G}*(x - y)", None, True),  # lines that cross
    ("GF(5)", f"{F}, {G}", None, True),
    ("GF(2^89 - 1)", f"{F}, {G}", None, True),
    ("QQ", f"{F}, (y - z)^6 - {PROBE_PRIME}", None, False),
    ("QQ", f"{F}, {G}*{ESCAPING}", None, False),
    ("QQ", f"{F}, {F} + {G}*{ESCAPING}^2", f"{F}, {G}*{ESCAPING}", False),  # the double lines are gone modulo the prime
    ("QQ", f"{F}, {F} + {G}*(y - z)^2", f"{F}, {G}*(y - z)", False),
    ("GF(5)", f"{F}, {F} + {G}*(y - z)^2", f"{F}, {G}*(y - z)", False),
    ("QQ", f"x*(x + z*{G}), x*{G}", "x", False),  # a plane with embedded lines
]


@pytest.mark.parametrize("base, generators, radical, is_shown", CURVES)
def test_radicals_of_curves_of_high_degree(base, generators, radical, is_shown):
    assert radicals._is_reduced_curve(preimage(algebra_of(ideal(base, generators, XYZ)))) is is_shown
    assert sk.is_radical(ideal(base, generators, XYZ)) is (radical is None)
    assert sk.radical(ideal(base, generators, XYZ)) == ideal(base, radical or generators, XYZ)


@pytest.mark.parametrize("factor, left", [(1, 1), (5, 5), (25, 5), (11 * 13**2, 11 * 13)])
def test_a_reduced_curve_over_the_integers_with_vertical_surfaces(factor, left):
    I = ideal("ZZ", f"{factor}*{F}, {G}", XYZ)
    assert sk.is_radical(I) is (factor == left)
    assert sk.radical(I) == ideal("ZZ", f"{left}*{F}, {G}", XYZ)


@pytest.mark.parametrize("generators, expected", [("x^2 - 4", True), ("x^2", False), ("2*x, x^2", False), ("6", True)])
def test_is_radical_after_the_radical(generators, expected):
    I = ideal("ZZ", generators)
    sk.radical(I)
    assert sk.is_radical(I) is sk.is_radical(ideal("ZZ", generators)) is expected


@pytest.mark.parametrize("n", [3, 20])
@pytest.mark.parametrize(
    "generators, is_shown",
    [
        ("x^{n} - 2, y^{n} - x", True),
        ("x^{n} - 2, y^{n} - x, x*y^{n} - x^2", True),
        ("x^{n} - x, y^{n} - x", False),
        ("x^{n} - 2, y^{n}*(y - 1)", False),
        ("x^{n} - {p}, y^{n} - x", False),
        ("(x^{n} - 2)*({p}*x - 1)^2, y^{n} - x", False),
    ],
)
def test_points_that_stay_distinct_modulo_a_prime(n, generators, is_shown):
    I = ideal("QQ", generators.format(n=n, p=PROBE_PRIME), XYZ)
    assert radicals.is_reduced_modulo_a_prime(preimage(algebra_of(I))) is is_shown
