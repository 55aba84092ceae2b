import sage_krull as sk
from sage_krull import inverting

import pytest

from support import GF, QQ, ZZ, PolynomialRing, TermOrder, evaluate, ideal, read, ring
from support.samples import BASES


@pytest.mark.parametrize("base", BASES, ids=lambda base: base.text)
def test_the_generators_over_every_base(base):
    I = ideal(base.text, "x^2 - y")
    J = inverting(I, read(I.ring(), "x, y + 1"))
    x, y, z, w = J.ring().gens()
    assert J.ring().base_ring() == I.ring().base_ring()
    assert list(J.gens()) == [x**2 - y, x * z - 1, (y + 1) * w - 1]


def test_one_element_or_any_iterable():
    R = ring("ZZ")
    x, y = R.gens()
    for elements in (x + y, [x + y], (x + y,), {x + y}, iter([x + y])):
        assert str(inverting(R, elements).gens()) == "[x*inv0 + y*inv0 - 1]"
    assert str(inverting(R, 6).gens()) == "[6*inv0 - 1]"
    assert sk.krull_dimension(inverting(R, 0)) == -1
    assert inverting(R.ideal(x), []).ring() is R and list(inverting(R.ideal(x), []).gens()) == [x]


def test_univariate_rings_and_quotients():
    t = ZZ["t"].gen()
    assert sk.fiber_dimensions(inverting(t.parent().ideal(t - 2), t)) == {0: 0, 2: -1}
    Q = t.parent().quotient(t**2 + 1)
    assert sk.fiber_dimensions(inverting(Q, Q.gen() + 1)) == {0: 0, 2: -1}  # 1 + i has the norm 2
    I = ideal("ZZ", "x - 3*y")
    Q = I.ring().quotient(I)
    assert sk.fiber_dimensions(inverting(Q.ideal(Q.gen(1) - 2), Q.gen(0))) == {0: 0, 2: -1, 3: -1}


def test_new_names_clash_with_nothing():
    R = PolynomialRing(GF(4, "inv0")["inv2"], "inv1,x")
    J = inverting(R, R.gens())
    assert J.ring().variable_names() == ("inv1", "x", "inv3", "inv4")
    assert inverting(J, R.gen(0) + 1).ring().variable_names()[-1] == "inv5"


@pytest.mark.parametrize(
    "order",
    [
        *("'lex'", "'deglex'", "'invlex'", "'degneglex'", "TermOrder('wdeglex', (3, 1, 2))"),
        *("TermOrder('lex', 1) + TermOrder('deglex', 2)", "TermOrder(matrix(3, [1, 2, 1, 0, 0, 1, 1, 0, 0]))"),
    ],
)
def test_the_order_stays_on_the_old_variables(order):
    R = ring("ZZ", "x,y,w", evaluate(order))
    f = (1 + sum(R.gens())) ** 3
    J = inverting(R.ideal(f), R.gens()[:2])
    assert str(J.gen(0)) == str(f) and sk.krull_dimension(J) == 3


def test_no_exponent_wraps():
    R = PolynomialRing(ZZ, "x,y", order=TermOrder("degrevlex", 2))
    x, y = R.gens()
    J = inverting(R.ideal(x**70000 - 2), [y**65536 + 1, x])
    assert [g.degree() for g in J.gens()] == [70000, 65537, 2]


def test_a_large_characteristic():
    R = PolynomialRing(GF(2**61 - 1), "x")
    assert sk.krull_dimension(inverting(R.ideal(R.gen() ** 2), R.gen())) == -1


def test_bad_elements():
    R = ring("ZZ")
    for bad in ("x", QQ(1) / 2, [R.gen(), None], QQ["t"].gen(), R.ideal(R.gen()), ZZ, {R.gen(): 1}):
        with pytest.raises(TypeError, match="element"):
            inverting(R, bad)
