"""Small ideals whose minimal primes are known, with and without the shortcuts."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.primes import cases, fields
from sage_krull._ideals.primes.rational_functions import contracted, extended

import pytest

from support import GF, QQ, ZZ, ideal, read, ring

CUBIC = "x*z - y^2, x*w - y*z, y*w - z^2"


def spanned(generators, field=QQ, variables="x,y,z,w"):
    R = ring(field, variables)
    return Ideal(R.base_ring(), R.ngens(), map(from_sage, read(R, generators)))


@pytest.mark.parametrize(
    ("generators", "primes"),
    [
        ("x*y, x*z", ["x", "y, z"]),
        ("x^2, y^2 - z^2", ["x, y - z", "x, y + z"]),
        ("x*y - x", ["x", "y - 1"]),
        ("x^2 - 2, x^2 - 3", []),
        ("x^2 - 2, w", ["x^2 - 2, w"]),
        ("x^2 - 2, y^2 - 2", ["x^2 - 2, x - y", "x^2 - 2, x + y"]),
        ("x^2 - z, y^2 - z", ["x^2 - z, x - y", "x^2 - z, x + y"]),
        ("x^2 - 2, y^2 - 3", ["x^2 - 2, y^2 - 3"]),
        ("x*z - y^2, x*w - y*z", [CUBIC, "x, y"]),
    ],
)
@pytest.mark.parametrize(
    "off", [[], [cases.FACTORS], [cases.FACTORS, cases.LINEAR], [cases.FACTORS, cases.LINEAR, fields.HYPERSURFACE]]
)
@public
def test_minimal_primes_and_primality(generators, primes, off):
    with disabled(*(switch._name for switch in off)):
        found = fields.minimal_primes(spanned(generators))
        assert fields.is_prime_over_field(spanned(generators)) is (primes == [generators])
    expected = list(map(spanned, primes))
    assert set(found) == set(expected)
    assert [P.dimension for P in found] == [P.dimension for P in expected]


@public
def test_the_primes_of_a_case_hold_none_of_its_non_zero_elements():
    case = cases.Case(QQ, spanned("x^2 - 2, y^2 - 2").given, 2, spanned("z*(x - y)").given, [])
    assert fields.primes_of(case, 4) == [spanned("x^2 - 2, x + y")]


@pytest.mark.parametrize("generators", ["x*y, x*z", "x*z, y*z", "x*y*z*w"])
@public
def test_evidently_several_primes(generators):
    assert fields.has_evidently_several_primes(spanned(generators))


@public
def test_nothing_is_evident_from_some_of_the_cases():
    with patch.object(fields, "_MAX_CASES", 3):
        assert not fields.has_evidently_several_primes(spanned("x*y*z*w"))
    with disabled(fields.EVIDENT._name):
        assert not fields.has_evidently_several_primes(spanned("x"))


@pytest.mark.parametrize(
    ("ground", "generators"),
    [
        (GF(2), "x*(y + z), x*(y + w), x*(z + w + 1)"),  # the sum of these is x, but not over QQ
        (ZZ, "2*x, 3*x"),
        (ZZ, "x*y - 1, 2*z^2 + x*y + 1, 3*z^2 + x*y + 2"),  # the ring is ZZ[i][x, 1/x, w]
        (ZZ, CUBIC),
    ],
)
def test_primes_with_several_cases(ground, generators):
    assert sk.is_prime(ideal(ground, generators, "x,y,z,w"))


@public
def test_contraction_from_rational_functions_and_back():
    K = ring(QQ, "s,t").fraction_field()
    I = spanned("t*x - s, t*y - s", K, "x,y")
    P = contracted(I)
    assert P.ground is QQ and P.size == 4 and spanned("t*x - s, x - y", QQ, "x,y,s,t") == P
    back = extended(P, K)
    assert back.ground is K and back.size == 2 and back == I
    assert contracted(P) is P


def test_several_primes_over_the_integers_are_sought_over_the_rationals():
    """The heights in ``primes_of`` are right only over a field."""
    with patch.object(fields, "has_evidently_several_primes", wraps=fields.has_evidently_several_primes) as shortcut:
        assert not sk.is_prime(ideal(ZZ, "7*x*y, 7*x*z", "x,y,z"))
    assert [call.args[0].ground for call in shortcut.call_args_list] == [QQ]
