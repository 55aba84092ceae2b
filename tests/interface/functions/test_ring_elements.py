"""Elements, units, idempotents and nilpotents of small rings, against brute force."""

from collections import Counter
from itertools import islice, product
from math import gcd, lcm
from random import Random

import pytest

from support import ZZ, Zmod, evaluate, ideal, needs, ring

RINGS = [
    ("Zmod(4)", "x^4 + 1, 2*x + 2, y", 32),
    ("Zmod(6)", "x^2, y", 36),
    ("ZZ", "8, 2*x - 4, x^2, y - x", 16),
    ("ZZ", "9, x^2 + 1, y", 81),
    ("ZZ", "4, x^2 - x, 2*y, y^2 - x", 32),
    ("GF(2)", "x^3, y^2", 64),
    ("GF(4, 'a')", "x^2 + x + a, y - a*x", 16),
    ("GF(3)['t']", "t^2, x^2 - 1, y - t", 81),
    ("QuadraticField(-5, 'a').maximal_order()", "6, x - a, y", 36),
    ("ZZ", "16, x^3 + 4*x^2 + 4, 2*x^2 + 4*x + 12, y", 64),  # a relation stays within one power of the nilradical
    ("ZZ", "16, x^2 - 2*x, 4*x + 8, y", 64),
    ("ZZ", "x, x - 1", 1),
]


def quotient(base, generators):
    I = ideal(base, generators)
    return I.ring().quotient(I)


def random_ring(seed):
    random = Random(seed)
    n, d = random.choice([(4, 3), (8, 2), (6, 2), (9, 2), (2, 6), (3, 4), (12, 1)])
    R = Zmod(n)["u"] if seed % 2 else ZZ["u"]
    f = R([*(random.randrange(n) for _ in range(d)), 1])
    return R.quotient(f if seed % 2 else [n, f, random.choice([0, 2, 3]) * R.gen()])


def order(a):
    n, power = 1, a
    while power != 1:
        n, power = n + 1, power * a
    return n


def check(Q):
    elements = list(Q)
    assert len(set(elements)) == len(elements) == Q.cardinality()
    nilpotent = [a for a in elements if a**16 == 0]
    assert [a for a in elements if a.is_nilpotent()] == nilpotent
    idempotents = Q.idempotents()
    assert len(idempotents) == len(set(idempotents)) and set(idempotents) == {a for a in elements if a * a == a}
    assert Q.is_local() is (len(idempotents) == 2)
    units = [a for a in elements if a.is_unit()]
    assert all(a * ~a == 1 for a in units[:10])
    assert [a.multiplicative_order() for a in units[:10]] == list(map(order, units[:10]))
    return units


@pytest.mark.parametrize("base, generators, size", RINGS)
def test_small_rings(base, generators, size):
    Q = quotient(base, generators)
    check(Q)
    assert Q.cardinality() == size


@needs("sage.groups.abelian_gps.values")
@pytest.mark.parametrize(
    "make", [*(lambda r=r: quotient(*r[:2]) for r in RINGS), *(lambda s=s: random_ring(s) for s in range(12))]
)
def test_the_generators_of_the_units_give_each_unit_once(make):
    Q = make()
    G = Q.unit_group()
    values, orders = G.gens_values(), G.gens_orders()
    assert list(map(order, values)) == list(orders)
    spanned = Counter(Q.prod(a**e for a, e in zip(values, es)) for es in product(*map(range, orders)))
    assert set(spanned.values()) == {1} and set(spanned) == {a for a in Q if a.is_unit()}


@pytest.mark.parametrize("seed", range(6))
def test_random_rings(seed):
    check(random_ring(seed))


def test_the_examples_of_users():
    Q = quotient("Zmod(4)", "x^4 + 1, 2*x + 2, y")
    assert sum(a.is_unit() for a in Q) == 16 and Q.is_local() and (Q.gen(0) + 1).is_nilpotent()
    assert str(quotient("Zmod(6)", "x^2, y").idempotents()) == "[0, 1, 3, 4]"


@needs("sage.groups.abelian_gps.values")
def test_the_units_of_a_large_ring():
    """Modulo (1 + i)^64 they are the powers of i times two cyclic groups, whose generators have the levels 3 and 4."""
    u = Zmod(2**32)["u"].gen()
    G = u.parent().quotient(u**2 + 1).unit_group()
    assert sorted(G.gens_orders()) == [4, 2**30, 2**31]
    assert [a.multiplicative_order() for a in G.gens_values()] == list(G.gens_orders())
    p = 2**61 - 1  # -1 is no square
    G = Zmod(p**2)["u"].quotient("u^2 + 1").unit_group()
    assert G.order() == p**2 * (p**2 - 1) and lcm(*G.gens_orders()) == p * (p**2 - 1)


def test_idempotents_come_in_sages_order_where_sage_lists_the_ring():
    u = Zmod(60)["u"].gen()
    Q = u.parent().quotient(u**3 - u)
    found = [tuple(map(int, reversed(e.list()))) for e in Q.idempotents()]
    assert found == sorted(found) and len(set(found)) == 2 ** (2 + 3 + 3)


def test_infinite_rings():
    Q = quotient("ZZ", "x^2 - x, x*y^2")
    x, y = Q.gens()
    assert set(Q.idempotents()) == {0, 1, x, 1 - x} and (x * y).is_nilpotent() and not y.is_nilpotent()
    assert not Q.is_local() and quotient("QQ", "x^2 + 1, y^3").is_local() and not quotient("ZZ", "x, y").is_local()
    assert len(quotient("ZZ", "x^2 - 1, y").idempotents()) == 2  # its two components meet modulo 2
    for question in (lambda: list(Q), Q.unit_group):
        with pytest.raises(NotImplementedError):
            question()


@needs("sage.rings.qqbar")
def test_idempotents_that_need_further_constants():
    found = quotient("QQbar", "x^2 + 1, y^2").idempotents()
    assert len(set(found)) == 4 and all(e * e == e for e in found)


def test_iteration_is_lazy_and_a_non_unit_has_no_order():
    R = ring("GF(2)", ",".join(f"x{i}" for i in range(40)))
    Q = R.quotient([x**2 - x for x in R.gens()])
    assert len(set(islice(Q, 20))) == 20
    with pytest.raises(ArithmeticError):
        quotient("ZZ", "4, x^2, y").gen(0).multiplicative_order()


def test_other_rings_gain_nothing():
    assert not any(hasattr(Zmod(6), name) for name in ("is_local", "count_solutions"))
    assert list(Zmod(3)) == [0, 1, 2] and not hasattr(evaluate("ZZ['x']"), "idempotents")


@pytest.mark.parametrize("n", [2048, 12, 3 * (2**61 - 1) ** 2])
def test_inverses_by_lifting(n):
    R = Zmod(n)["u"]
    u, random = R.gen(), Random(n)
    Q = R.quotient(u**17 - 1)
    for _ in range(6):
        f = R([random.randrange(n) for _ in range(17)])
        is_unit = gcd(int(f.change_ring(ZZ).resultant(ZZ["u"].gen() ** 17 - 1)), n) == 1
        assert Q(f).is_unit() is is_unit
        if is_unit:
            assert Q(f) * ~Q(f) == 1
        else:
            with pytest.raises(ArithmeticError):
                ~Q(f)
    assert ~Q(u) == u**16


def test_what_is_built_on_a_finite_quotient():
    t = ZZ["t"].gen()
    assert len(list(t.parent().quotient([3, t**2 + 1])["x"].quotient("x^2"))) == 81
    Q = Zmod(4)["e"].quotient("e^2")
    z, w = Q["z"].gen(), Q["z"]["w"].gen()
    assert w.parent().quotient((1 + Q.gen() * z) * w - 1).gen() ** 2 == 1 - 2 * Q.gen() * z


@pytest.mark.parametrize("n", [2048, 12])
def test_inverses_in_two_variables(n):
    """The group ring of an abelian group of order 32 is local modulo 2. Modulo 3 the element is u."""
    R = Zmod(n)["u,v"]
    (u, v), random = R.gens(), Random(n)
    Q = R.quotient([u**8 - 1, v**4 - 1])
    f = R({(i, j): 3 * random.randrange(n) for i in range(8) for j in range(4)})
    f = Q(f - f(1, 1) + u)
    assert f * ~f == 1
    with pytest.raises(ArithmeticError, match="non-invertible"):
        ~Q(u - v)
