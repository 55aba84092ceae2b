import sage_krull as sk

import pytest

from support import ZZ, evaluate, ideal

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


@pytest.mark.parametrize(
    ("base", "generators", "p", "expected"),
    [
        ("ZZ", "5*x - 1, y", "5", 0),  # the field of 5-adic numbers
        ("ZZ", "5*x - 1, y", "7", 1),
        ("ZZ", "5*x - 1, y", "0", 0),
        ("ZZ", "5*x - 1", "A.ideal(5)", 1),
        ("ZZ", "2*x, 2*y", "2", 2),
        ("ZZ", "2*x, 2*y", "3", 1),
        ("ZZ", "6, x", "5", -1),
        ("ZZ", f"{SEMIPRIME}*x, {SEMIPRIME}*y", "2", 1),
        ("QQ['s,t']", "s*x - 1, y", "{'s': 0, 't': 0}", 1),  # a local plane without a line
        ("QQ['s,t']", "s*x - t, y", "{'s': 0, 't': 0}", 2),  # the fiber is a line
        ("QQ['s,t']", "s*x - t, y", "{'s': 0, 't': 1}", 1),
        ("QQ['s,t']", "s*x - t, y", "A.gen(0)", 0),  # the generic point of s = 0 is missed, though the origin is not
        ("ZZ['t']", "2*x - 1, t*y - 1", "[2, A.gen()]", 1),
        ("Zmod(12)", "3*x", "2", 1),
        ("Zmod(12)", "3*x", "3", 2),
        ("QuadraticField(-5, 'a').maximal_order()", "(a + 1)*x - 1, y", "[3, A.gen(1) + 1]", 0),
        ("QuadraticField(-5, 'a').maximal_order()", "(a + 1)*x - 1, y", "[3, A.gen(1) - 1]", 1),
    ],
)
def test_local_dimension_at_a_prime_of_the_coefficients(base, generators, p, expected):
    I = ideal(base, generators)
    assert sk.local_dimension(I, evaluate(p, A=I.base_ring())) == expected


@pytest.mark.parametrize(
    ("prime", "expected"), [("2", 0), ("2, x, y", 2), ("x, y", 0), ("3, x, y", 1), ("2, x - 1", 1), ("3, x", -1)]
)
def test_local_dimension_at_a_prime_of_the_ring(prime, expected):
    I, P = ideal(ZZ, "2*x, 2*y"), ideal(ZZ, prime)
    assert sk.local_dimension(I, P) == expected
    if expected >= 0:
        Q = I.ring().quotient(I)
        assert sk.local_dimension(Q, Q.ideal([Q(f) for f in P.gens()])) == expected


def test_local_dimension_needs_a_prime():
    I = ideal(ZZ, "x")
    for p in (4, 1, ideal(ZZ, "x*y"), ideal(ZZ, "1"), I.gen(0) ** 2):
        with pytest.raises(ValueError, match="prime ideal"):
            sk.local_dimension(I, p)
    with pytest.raises(TypeError):
        sk.local_dimension(I, "2")


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("ZZ", "30*x - 1, y", [["30*x - 1", "y"], ["x + 3", "y", "7"]]),
        ("ZZ", f"{SEMIPRIME}*x, {SEMIPRIME}*y, x*y", [["x", "y"], ["x", "y", "2"]]),
        ("ZZ", f"{3 * SEMIPRIME}, y", [["y", "3"], ["x", "y", "3"]]),
        ("GF(2)", "(y^2 + y)*x - 1", [["x*y^2 + x*y + 1"], ["y^2 + y + 1", "x + 1"]]),  # it has no rational point
        ("ZZ", "1", []),
    ],
)
def test_the_chain_of_primes(base, generators, expected):
    d, chain = sk.krull_dimension(ideal(base, generators), certificate=True)
    assert d == len(expected) - 1 and [list(map(str, P.gens())) for P in chain] == expected
