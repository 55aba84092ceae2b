"""Sage's own questions about quotient rings and their elements."""

import pickle
from itertools import product
from random import Random

import pytest
from sage.misc.persist import dumps, loads
from sage.rings.infinity import Infinity

from support import QQ, ZZ, PolynomialRing, Zmod, evaluate, read, ring

ORDER = "EquationOrder(polygen(ZZ)^2 + 3, 'a')"


def quotient(base, relations, variables="u"):
    R = evaluate(base)[variables]
    return R.quotient(R.ideal(read(R, relations)))


# The last four columns: is it a field, is it a domain, its characteristic, its cardinality.
@pytest.mark.parametrize(
    ("base", "variables", "relations", "answers"),
    [
        ("ZZ", "u", "7, u^2 + 1", (True, True, 7, 49)),
        ("ZZ", "u", "5, u^2 + 1", (False, False, 5, 25)),
        ("ZZ", "u", "2, 1 - 2*u", (False, False, 1, 1)),
        ("ZZ", "u", "1", (False, False, 1, 1)),
        ("ZZ", "u", "u^2 + 1", (False, True, 0, Infinity)),
        ("ZZ", "u", "4, 2*u", (False, False, 4, Infinity)),
        ("ZZ", "u,v", "2*u - 1", (False, True, 0, Infinity)),
        ("ZZ", "u,v", "12, 6*u, u^3, 4*v, v^2", (False, False, 12, 12 * 6 * 6 * 4 * 2 * 2)),
        ("ZZ", "u,v", "2*u - 1, 6*v, v^2, 36", (False, False, 9, 27)),
        ("Zmod(4)", "u", "u^4 + 1, 2*u + 2", (False, False, 4, 32)),
        ("GF(4, 'a')", "u,v", "u^2 + u + a, v - u", (True, True, 2, 16)),  # a has the trace 1
        ("GF(3)['t']", "u,v", "t^2 + 1, u - t, v", (True, True, 3, 9)),
        ("GF(3)['t']", "u", "u^2 - t", (False, True, 3, Infinity)),
        ("Frac(GF(2)['t'])", "u,v", "u^2 + t, v", (True, True, 2, Infinity)),
        ("Frac(GF(2)['t'])", "u,v", "u^2 + t, v^2 + t", (False, False, 2, Infinity)),
        ("GF(2).algebraic_closure()", "u,v", "u, v", (True, True, 2, Infinity)),
        ("QQ", "u,v", "u^2 - 2, v^2 - 3", (True, True, 0, Infinity)),
        ("QQ", "u,v", "u^2 - 2, v^2 - 8", (False, False, 0, Infinity)),
        ("QQ", "u,v", "u, u - 1", (False, False, 1, 1)),
        ("QQbar", "u,v", "u^2 - 2, v", (False, False, 0, Infinity)),
        ("ZZ.localization(2)", "u,v", "6, u, v", (True, True, 3, 3)),
        (ORDER, "u,v", "2, a + 1, u, v^2 + v + 1", (True, True, 2, 4)),
        (ORDER, "u", "u^2 + u + 1", (False, False, 0, Infinity)),  # 4 times it is (2u + 1 - a)(2u + 1 + a)
        (ORDER, "u", "u^2 + 1", (False, True, 0, Infinity)),
        ("ZZ['s,t'].quotient([3, 's', 't'])", "u", "u^2 + 1", (True, True, 3, 9)),
    ],
)
def test_the_ring(base, variables, relations, answers):
    Q = quotient(base, relations, variables)
    assert (Q.is_field(), Q.is_integral_domain(), Q.characteristic(), Q.cardinality()) == answers
    assert (Q.is_field(proof=False), Q.is_integral_domain(False)) == answers[:2]
    assert Q.is_finite() is (answers[3] != Infinity)


def test_a_cardinality_needs_no_list_and_no_factors():
    n = (2**521 - 1) * (2**607 - 1)
    assert quotient("ZZ", f"{n}^2, {n}*u, u^2, v", "u,v").cardinality() == n**3
    assert quotient("ZZ", "4, 2*u, u^1000, v^1000", "u,v").cardinality() == 2 ** (10**6 + 1000)


@pytest.mark.parametrize("seed", range(6))
def test_elements_against_a_count(seed):
    """Modulo n and a monic cubic, the multiples of a further relation can be listed."""
    random, n = Random(seed), 4
    S = Zmod(n)["u"]
    finite = S.quotient(S([random.randrange(n) for _ in range(3)] + [1]))
    g = finite([2 * random.randrange(2), random.randrange(n), 2])
    vectors = list(product(range(n), repeat=3))
    multiples = {g * finite(list(v)) for v in vectors}
    R = [ZZ["u"], PolynomialRing(ZZ, 1, "u"), Zmod(n)["u"]][seed % 3]

    def lifted(coefficients):
        return sum((int(c) * R.gen() ** e for e, c in enumerate(coefficients)), R.zero())

    Q = R.quotient(R.ideal([n, lifted(finite.modulus()), lifted(g)]))
    elements = [Q(lifted(v)) for v in vectors]
    assert len({*elements, *(-a for a in elements)}) == Q.cardinality() == len(vectors) // len(multiples)
    for v, a in random.sample(list(zip(vectors, elements)), 12):
        b = finite(list(v))
        assert (a == 0, not a, a == -a) == (b in multiples, b in multiples, 2 * b in multiples)
        assert a.is_unit() == any(b * finite(list(w)) - 1 in multiples for w in vectors)


@pytest.mark.parametrize(
    "base", ["ZZ", "Zmod(8)", "ZZ['t']", "ZZ.localization(3)", ORDER, "ZZ['s,t'].quotient(['4*s', 's*t'])"]
)
@pytest.mark.parametrize("variables", ["u", "u,v"])
def test_arithmetic(base, variables):
    Q = quotient(base, "2*u, u^3 - u^2", variables)
    u, R = Q.gen(0), Q.cover_ring()
    assert u == -u == 3 * u != 0 and u + u == 0 and not u + u and u**5 == u**2 != u and Q(2) != 0
    assert len({u, -u, 3 * u, u**2, u**3}) == 2 and hash(2 * u + 1) == hash(Q.one())
    assert u == -R.gen(0) and (R.gen(0) * u).parent() is Q and u <= -u and not u < -u
    unit = 1 + u + u**2  # u + u^2 has the square 0
    assert unit.is_unit() and ~unit == unit and u / unit * unit == u and (u**2 / u) * u == u**2
    assert not u.is_unit()
    for impossible in (lambda: ~u, lambda: u / u**2, lambda: Q.zero() / Q.zero()):
        with pytest.raises(ArithmeticError):
            impossible()
    for copy in (pickle.loads(pickle.dumps({-u: 1})), loads(dumps({-u: 1}))):
        assert copy[u] == 1
    smaller = R.quotient(R.ideal([2, R.gen(0)]))
    assert smaller.has_coerce_map_from(Q) and not Q.has_coerce_map_from(smaller)
    assert u + smaller.one() == 1


def test_inverses_modulo_a_monic_polynomial():
    for base in ("ZZ", "ZZ['t']", ORDER):
        i = quotient(base, "u^2 + 1").gen()
        assert (~i, i.is_unit(), (1 + i).is_unit()) == (-i, True, False)
        for a in (1 + i, 2 * i):
            with pytest.raises(ArithmeticError):
                a**-1
    u = quotient("Zmod(4)", "u^2").gen()
    assert ~(1 + u) == 1 - u and not (2 + u).is_unit()


def test_towers_print_normal_forms():
    R = ring(QQ["t"], "u,v")
    Q = R.quotient(read(R, "t*u - 1, v^2 - t"), names="a,b")
    a, b = Q.gens()
    assert [str(f) for f in (a, b**2 * a, b**3, ~b)] == ["a", "1", "t*b", "a*b"]


@pytest.mark.parametrize(("base", "n", "size"), [("ZZ", 7, 7), ("ZZ", 72, 72), ("ZZ", 1, 1), ("Zmod(12)", 8, 4)])
def test_the_size_of_a_ring_without_variables(base, n, size):
    R = PolynomialRing(evaluate(base), 0, "x")
    assert R.quotient(R.ideal([R(n)])).cardinality() == size
