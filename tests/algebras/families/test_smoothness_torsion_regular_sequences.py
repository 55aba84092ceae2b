"""Smoothness, torsion and regular sequences, in cases that can be read off the equations."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._algebras.families import torsion
from sage_krull._algebras.families.regular_sequences import is_regular_at_infinity

import pytest

from support import GF, QQ, ZZ, ideal


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("ZZ", "0", True),
        ("ZZ", "x, x + 1", True),
        ("ZZ", "x^2 - y, x^3 - x*y", True),  # a redundant generator
        ("ZZ", "2*x, y", False),
        ("QQ", "x^2 - x, x*y", True),  # a line and a point off it
        ("QQ", "x^2, x*y", False),
        ("QQ", "x^2 - 1, y^2", False),
        ("QQ", "x^2 - 1, y^2 - 1", True),
        ("QQ['t']", "t - x^2", False),  # t is no variable to solve for, or to differentiate by
        ("QQ['t']", "t", False),
        ("Zmod(4)", "2*x", False),
        ("Zmod(6)", "2*x, 2*y", True),  # the plane at 2 and a point at 3
        ("Zmod(30)", "6*x + 10*y", True),
        ("Zmod(12)", "4*x + 6*y", False),
        ("Zmod(12)", "6*x + 4*y", False),
    ],
)
def test_smoothness(base, generators, expected):
    assert sk.is_smooth(ideal(base, generators)) is expected


def test_bad_reduction():
    assert sk.primes_of_bad_reduction(ideal(ZZ, "x^2 - 3, y^2 + y - 1")) == [2, 3, 5]
    with pytest.raises(ValueError, match="the generic fiber is not smooth"):
        sk.primes_of_bad_reduction(ideal(ZZ, "y^2 - x^3"))


@pytest.mark.parametrize(
    ("base", "generators", "saturated"),
    [
        ("ZZ", "2*x, 3*y^2", "x, y^2"),
        ("ZZ", "2*x, 3*y + 3", "x, y + 1"),
        ("ZZ", "2*x - 1, 2*y - 1", "2*x - 1, x - y"),
        ("ZZ", "2*x^2 - y, 2*x*y", "2*x^2 - y, x*y, y^2, x^3"),
        ("QQ['t']", "t*x, (t - 1)*(y + 1)", "x, y + 1"),
        ("ZZ['t']", "2*t*x + 2*t, (t - 1)*y", "x + 1, y"),
        ("QQ['s,t']", "s*x - t, s*y - t", "s*x - t, x - y"),
    ],
)
@public
def test_the_quotient_by_the_torsion(base, generators, saturated):
    found = torsion.without_torsion(algebra_of(ideal(base, generators)))
    assert preimage(found) == preimage(algebra_of(ideal(base, saturated)))


@pytest.mark.parametrize(
    ("generators", "primes"),
    [("2*x - 1, 3*y", [3]), ("2*x - 1, 3*y - 1", []), ("2*x - 1, 6*y", [3]), ("10*x + 5", [5])],
)
@public
def test_the_support_of_the_torsion(generators, primes):
    found = torsion.annihilators(algebra_of(ideal(ZZ, generators)))
    assert sorted({p for Q in found for p in ZZ(Q.integer).prime_divisors()}) == primes


@public
def test_flat_parts_need_a_principal_ring():
    """Each part is a domain, and in their product s kills x - y."""
    assert any(torsion.annihilators(algebra_of(ideal("QQ['s,t']", "s*x - t, s*y - t"))))


@pytest.mark.parametrize(
    ("field", "generators", "expected"),
    [
        (QQ, "x^2/2 + y", True),
        (QQ, "x^2 + y, y^2 + x", True),
        (QQ, "x^2 + y, x*y + 1", False),
        (QQ, "0", False),
        (GF(3), "x + 2*y, 2*x + y", False),
    ],
)
@public
def test_as_many_top_forms_as_variables_or_fewer(field, generators, expected):
    assert is_regular_at_infinity(algebra_of(ideal(field, generators)).generators, field) is expected
