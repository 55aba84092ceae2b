"""Strata and dimensions of families whose fibers can be read off the equations."""

import sage_krull as sk

import pytest

from support import ideal, read

N = (2**89 - 1) * (2**107 - 1)


@pytest.mark.parametrize(
    ("base", "generators", "generic", "special"),
    [
        ("ZZ['s,t']", "2*x, (t^2 + t)*x", 1, {"2, t": 2, "2, t + 1": 2}),
        ("QQ['s,t']", "s*x, t*y - 1", 0, {"s": 1, "t": -1, "s, t": -1}),
        ("QQ['s,t']", "s*x - t", 1, {"s": -1, "s, t": 2}),
        ("QQ['s,t']", "s*x - t, y*(s*y - t^2)", 0, {"s": -1, "s, t": 2}),
        ("QQ['s,t']", "s*x - t, t*y - s", 0, {"s": -1, "t": -1, "s, t": 2}),
        ("QQ['s,t']", "s*x - t, y^2, s*x^2 + x - t*x", -1, {"t": 0}),
        ("QQ['s,t']", "s*x^2 + t*x + 1", 1, {"s, t": -1}),  # the leading monomial changes earlier
        ("QQ['s,t']", "s*x - t, t*x^2 - s*x^3 + x^2*y", 0, {"s": -1, "t": 1, "s, t": 1}),
    ],
)
def test_the_keys_are_the_least_primes_at_which_the_dimension_changes(base, generators, generic, special):
    I = ideal(base, generators)
    A, found = I.base_ring(), dict(sk.fiber_dimensions(I))
    assert found.pop(0) == generic and len(found) == len(special)
    for text, d in special.items():
        assert [e for P, e in found.items() if A.ideal(P.gens()) == A.ideal(read(A, text))] == [d]


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("QQ['s,t']", "1", -1),
        ("QQ['s,t']", "s, t, x, y", 0),
        ("QQ['s,t']", "s, x, y", 1),
        ("QQ['s,t']", "s*x, s*y", 3),
        ("QQ['s,t']", "s*x - 1, t*y - 1", 2),
        ("ZZ['t']", f"{N}*x, {N}*y", 3),
        ("ZZ['t']", f"{N}, t*x - 1, y", 1),
        ("ZZ['t']", f"{N}, t, x, y", 0),
        ("ZZ['t']", f"{N}, t*x, t*y", 2),
        (f"Zmod({N})", "(2^89 - 1)*x, (2^89 - 1)*y", 2),
    ],
)
def test_the_dimension_from_the_fibers(base, generators, expected):
    assert sk.krull_dimension(ideal(base, generators), "fibers") == expected


@pytest.mark.parametrize(
    ("generators", "expected"),
    [(f"{N}*x^2 + 2*x + 1", {0: 1}), (f"{N}*x^2 + (2^89 - 1)*x + 1", {0: 1, 2**89 - 1: -1})],
)
def test_a_long_leading_coefficient(generators, expected):
    assert dict(sk.fiber_strata(ideal("ZZ", generators))) == expected
