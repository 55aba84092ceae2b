"""The dimension of a tensor product over ZZ is the largest sum over one fiber, with 1 more for the generic one."""

import sage_krull as sk
from sage_krull._algebras.families import bad_primes

import pytest

from support import ideal
from support.hostile import as_dicts

# Over QQ and at most primes these are points. With each, the fiber at the prime of its name is another.
LARGE = {
    "points": "x^7 - 1001*y^3 - 12345, y^7 + 1003*x*y - 54321, x^7*y - 1001*y^4 - 12345*y",
    "curve at 2": "2*(x^7 - 1001*y^3 - 12345), y^7 + 1003*x*y - 54321, 2*y*(x^7 - 1001*y^3 - 12345)",
    "empty at 2": "2*x^7 - 1002*y^3 - 12345, y^7 + 1003*x*y - 54321, y*(2*x^7 - 1002*y^3 - 12345)",
}


@pytest.mark.parametrize(
    "small, expected",
    [
        ("2*w*u", (2, 3, 2)),
        ("2*w, 2*u", (2, 3, 1)),
        ("3*w, 3*u", (2, 2, 2)),
        ("6*w, 6*u", (2, 3, 2)),
        ("2*w, 2*u, 2*w - 2", (2, 3, -1)),  # only a plane at 2
        ("2*w - 1, 3*u*w", (1, 1, 1)),  # empty at 2, and a line at 3
        ("2*w*u - 2, w*u - 1 - 4*w, 2*w", (1, 2, -1)),  # only a hyperbola at 2
    ],
)
def test_a_small_part_with_special_fibers(small, expected):
    found = tuple(sk.krull_dimension(ideal("ZZ", f"{large}, {small}", "x,y,w,u")) for large in LARGE.values())
    assert found == expected


def test_the_large_parts_are_not_tiny():
    assert not any(bad_primes.is_tiny(as_dicts(ideal("ZZ", large))) for large in LARGE.values())
