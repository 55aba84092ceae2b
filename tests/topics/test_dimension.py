import sage_krull as sk

import pytest

from support import ZZ, ideal

SEMIPRIME = ZZ(2**300).next_probable_prime() * ZZ(3**190).next_probable_prime()


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("ZZ", "2*x, 2*y", 2),  # the fiber at 2 is the plane
        ("ZZ", "2*x - 1, y", 1),  # ZZ[1/2]
        ("ZZ", "2*x - 1, 4", -1),
        ("ZZ", "6, x^2", 1),
        ("ZZ", f"{2**64 + 13}*x, {2**64 + 13}*y, x*y", 1),
        ("ZZ", f"{SEMIPRIME}*x, {SEMIPRIME}*y, {SEMIPRIME}", 2),
        ("ZZ", f"{SEMIPRIME}*x - 1, {SEMIPRIME}*y", 1),
        ("QQ['t']", "t*x, t*y, t^2", 2),
        ("QQ['t']", "t*x - 1, t*y", 1),
        ("ZZ.localization(6)", "6*x, 5*y", 1),
        ("ZZ.localization(6)", "10*x, 15*y", 2),
        ("LaurentPolynomialRing(QQ, 't')", "t*x, t*y", 1),
    ],
)
def test_all_algorithms_for_every_ideal(base, generators, expected):
    for algorithm in (None, "leading_terms", "fibers"):
        for order in (None, "lex"):
            answer = sk.krull_dimension(ideal(base, generators), algorithm, order)
            assert answer == expected and answer.parent() is ZZ


def test_a_free_representation_without_a_monic_generator():
    I = ideal("QQ['s,t']", "s*x, (1 - s)*x")
    assert I.has_free_representation() and I.krull_dimension("lex") == 3


def test_nothing_is_factored():
    for generators, flat in ((f"{SEMIPRIME}*x^2 + {SEMIPRIME}*y, x*y", False), (f"{SEMIPRIME}*x*y - 1, x^2 - y", True)):
        assert ideal(ZZ, generators).is_flat() is flat
        assert ideal(ZZ, generators).has_free_representation() is False
