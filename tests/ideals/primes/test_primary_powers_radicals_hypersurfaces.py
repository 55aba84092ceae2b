"""Inputs on which a general method is slow. The answers follow from their shapes."""

import sage_krull as sk

import pytest

from support import ideal, needs, read, ring


@pytest.mark.parametrize("n", [*range(1, 12), 13, 14, 15, 21, 22])
@pytest.mark.parametrize("base, y", [("QQ", "y"), ("ZZ", "2")])
def test_the_least_power_of_an_embedded_prime(base, y, n):
    """The element x y^(n - 1) lies in the n-th power of (x, y), and the next power meets (x) inside the ideal."""
    found = sk.primary_decomposition(ideal(base, f"x^2, x*{y}^{n}"))
    assert found == [ideal(base, "x"), ideal(base, f"x^2, x*{y}^{n}, {y}^{n + 1}")]


def test_a_vertical_component_beside_horizontal_ones_and_other_primes():
    parts = [ideal("ZZ", text) for text in ("x - 1", "9, y", "8, (x - y)^2")]
    found = sk.primary_decomposition(parts[0].intersection(parts[1]).intersection(parts[2]))
    assert len(found) == 3 and all(Q in found for Q in parts)


@pytest.mark.parametrize(
    "base, text, expected",
    [
        ("GF(3)", "x^9 - x, y^9 - y + x^2 + x*y^3", True),  # the Jacobian determinant is 1
        ("GF(3)", "x^9 - x, y^9 - x*y", False),  # y^9 at x = 0
        ("GF(3)", "x^9 - x^2 - y^9, y^9 - y", False),  # x^2 divides the first at y = 0
        ("QQ", "x^9 - y, y^9 - x", True),  # x^81 - x
        ("QQ", "x^9 - y, y^9 - x^2", False),
    ],
)
def test_many_points(base, text, expected):
    assert sk.is_radical(ideal(base, text)) is expected


@needs("sage.libs.flint")
def test_a_field_of_high_degree():
    """By Eisenstein's criterion on y^40 - 2."""
    assert sk.is_prime(ideal("QQ", "x^20 - 2, y^2 - x")) and not sk.is_prime(ideal("QQ", "x^20 - 4, y^2 - x"))


@needs("sage.rings.number_field.number_field")
@pytest.mark.parametrize(
    "text, expected",
    [
        ("x*(y^2 - c*x^3 - 1), y^2 - c*x^3 - 1", True),
        ("x*(y^2 - c*x^3 - 1), y*(y^2 - c*x^3 - 1)", False),
        ("y^2 - c*x^3 - 1, x^4", False),
        ("y - c*x, x*y - c*x^2", True),
    ],
)
def test_redundant_equations_over_a_number_field(text, expected):
    R = ring("CyclotomicField(5, 'c')")
    assert sk.is_prime(R.ideal(read(R, text))) is expected
