"""Components and radicals that can be read off, with the thresholds lowered to reach the methods for large inputs."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.support import limits
from sage_krull._ideals import factoring
from sage_krull._ideals.contraction import Preimage
from sage_krull._ideals.prime_numbers import PROBE_PRIME
from sage_krull._ideals.primes import primary, radicals

import pytest

from support import ideal

XYZ = "x,y,z"
LARGE = "GF(2^61 - 1)"


def are_the_ideals(found, base, texts, variables="x,y"):
    return len(found) == len(texts) and all(ideal(base, text, variables) in found for text in texts)


@pytest.mark.parametrize(
    "base, generators, components",
    [
        ("ZZ", "2*x + y, 2*y", ["x, y", "4, 2*x + y"]),  # x has order 4, though no leading coefficient is 4
        ("ZZ", "2*x, x^2, x*y", ["x", "4, 2*x, 2*y, x^2, x*y, y^2"]),  # x lies in (2, x, y), and not in its square
        ("QQ", "x^2*y^3", ["x^2", "y^3"]),
        ("QQ", "x^2, y^2*(y - 1)^2", ["x^2, y^2", "x^2, (y - 1)^2"]),
    ],
)
def test_components(base, generators, components):
    assert are_the_ideals(sk.primary_decomposition(ideal(base, generators)), base, components)


@pytest.mark.parametrize("a, b", ["xy", "yx"])
def test_torsion_whose_generators_have_different_supports(a, b):
    """The annihilator of 2a is (2, x, y, z), and that of 2b is (2, a)."""
    found = sk.associated_primes(ideal("ZZ", f"4*x, 4*y, {a}^2, x*y, {a}*z", XYZ))
    assert are_the_ideals(found, "ZZ", ["x, y", f"2, {a}", "2, x, y, z"], XYZ)


@pytest.mark.parametrize(
    "generators, components",
    [
        ("x^5, y^3*(y - 1)", ["x^5, y^3", "x^5, y - 1"]),
        ("x^3, x^2*y", ["x^2", "x^3, x^2*y, x*y^2, y^3"]),  # x^2 lies in the square of (x, y), and not in its cube
    ],
)
def test_components_among_many(generators, components):
    with patch.object(primary, "_FEW_PRIMES", 0):
        assert are_the_ideals(sk.primary_decomposition(ideal("GF(7)", generators)), "GF(7)", components)


def test_multiplicities_modulo_a_prime_too_large_for_singular():
    found = sk.primary_decomposition(ideal(LARGE, "(x - 2^40)^2*(x - 3), y"))
    expected = [ideal(LARGE, text) for text in ("(x - 2^40)^2, y", "x - 3, y")]
    assert len(found) == 2 and all(Q.gens() in [R.gens() for R in found] for Q in expected)


@pytest.mark.parametrize("base, generators, part", [("QQ", "x^2*y, x*y^2", "x*y"), ("ZZ", "6, 2*x", "2")])
def test_equidimensional_parts(base, generators, part):
    assert sk.equidim(ideal(base, generators)) == ideal(base, part)


@pytest.mark.parametrize(
    "base, generators, radical",
    [
        ("ZZ", "x^3 - 2, y^2", "x^3 - 2, y"),
        ("ZZ", "x^2*y^2 - 3", "x^2*y^2 - 3"),
        ("QQ", "x*y, x^2 + y^2 - 1", "x*y, x^2 + y^2 - 1"),  # four simple points
        ("QQ", "x*y, x*(y + x^2 - x)", "x*y, x^2 - x"),  # a line with an embedded point, and a simple point
        ("QQ", "x*y*(x + y), x*y*(x - y)", "x*y"),  # two lines with an embedded point
        ("QQ", "x*y, z*(x - y)", "x*y, x*z, y*z"),  # of the three axes, one is double
        ("QQ", f"x^3 - y, {PROBE_PRIME}*y^2 - 1", f"x^3 - y, {PROBE_PRIME}*y^2 - 1"),
    ],
)
def test_radicals_of_squarefree_equations(base, generators, radical):
    assert sk.radical(ideal(base, generators, XYZ)) == ideal(base, radical, XYZ)


@pytest.mark.parametrize(
    "base, generators, radical",
    [
        ("QQ", "x^2, x*y, y^2 - y, y*z", "x, y^2 - y, y*z"),  # a line and a point, in a plane
        ("QQ", "y^2, x*y, x^2 - x, x*z", "y, x^2 - x, x*z"),
        ("QQ", "x, y^2 - y, y*z, x*z", "x, y^2 - y, y*z"),
        ("QQ", "y, x^2 - x, x*z, y*z", "y, x^2 - x, x*z"),
        ("GF(2)", "x^2 - z, y^2 - z", "x - y, y^2 - z"),  # inseparable over GF(2)(z)
        # Over GF(2)(z), each variable has a separable and an inseparable factor in its minimal polynomial.
        ("GF(2)", "(x^2 - z)*x, (y^2 - z)*y", "(x^2 - z)*x, (y^2 - z)*y, x*y*(x - y)"),
        # Modulo the prime the square becomes y^4, which is a unit over the fractions in y.
        ("QQ", f"(y^2 + {PROBE_PRIME}*x)^2*(x - y)", f"(y^2 + {PROBE_PRIME}*x)*(x - y)"),
    ],
)
def test_radicals_without_primes_in_positive_dimension(base, generators, radical):
    with patch.multiple(radicals, _FEW_CASES=0, _MAX_DEGREE=0):
        assert sk.radical(ideal(base, generators, XYZ)) == ideal(base, radical, XYZ)


def test_the_radical_of_points_modulo_a_large_prime_needs_no_factoring_in_several_variables():
    """The difference of the equations is a multiple of y^2."""
    with patch.object(factoring, "_by_flint", side_effect=ImportError):
        found = sk.radical(ideal(LARGE, "x^2 + 17*y^2 - 19, x^2 + 23*y^2 - 19"))
    assert found.gens() == ideal(LARGE, "x^2 - 19, y").gens()


def test_a_radical_needs_no_factors_of_a_generator_of_huge_degree():
    with patch.object(limits, "MAX_ENTRIES", 1000):
        assert sk.radical(ideal("QQ", "x^2, y^2 + x^2000 + x*y^2")) == ideal("QQ", "x, y")


@public
def radical_over_the_integers(I, is_preimage=False):
    inner = preimage(algebra_of(I))
    found = radicals.radical(Preimage(inner) if is_preimage else inner)
    return found.basis, found.dimension


@pytest.mark.parametrize("generators", ["4, 2*x^2 + 2*x + 1, y^2 - x", "x^2 + y^2, x^2 + y^2 + 1"])
def test_the_radical_of_the_unit_ideal_over_the_integers(generators):
    assert radical_over_the_integers(ideal("ZZ", generators)) == ([{ONE: 1}], -1)


def test_the_radical_of_a_contraction_from_the_rationals():
    basis, _ = radical_over_the_integers(ideal("QQ", "x^2 - 2, y^2"), is_preimage=True)
    assert basis == [{((0, 2),): 1, ONE: -2}, {((1, 1),): 1}]
