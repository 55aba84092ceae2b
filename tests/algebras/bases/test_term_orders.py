from itertools import product

import sage_krull as sk
from sage_krull._algebras.bases import term_orders

import pytest

from support import QQ, TermOrder, evaluate, ideal, ring

ORDERS = [
    *(f"TermOrder('{name}', 3)" for name in ("lex", "deglex", "degrevlex", "invlex", "degneglex")),
    "TermOrder('wdegrevlex', (1, 3, 2))",
    "TermOrder('wdeglex', (2, 1, 5))",
    "TermOrder('lex', 1) + TermOrder('degrevlex', 2)",
    "TermOrder('wdeglex', (2, 3)) + TermOrder('lex', 1)",
    "TermOrder(matrix([[1, 2, 0], [0, -1, 1], [-3, 0, 0]]))",
    "TermOrder(matrix([[0, 1, 0], [0, 0, 1], [1, 0, 0]]))",
]


@pytest.mark.parametrize("text", ORDERS)
def test_orders_sort_as_sage_does(text):
    order = term_orders.read(evaluate(text), range(3))
    vectors = list(product(range(4), repeat=3))
    ours = sorted(vectors, key=lambda e: order.key(tuple((v, k) for v, k in enumerate(e) if k)))
    for given in (evaluate(text), term_orders.as_term_order(order)):
        R = ring(QQ, "x,y,z", given)
        assert ours == sorted(vectors, key=lambda e, R=R: R({e: 1}))


@pytest.mark.parametrize("text", ORDERS)
def test_bases_are_sages_in_every_order(text):
    generators = "x^2 - y*z + 1, x*y - z^2, y^3 - x + z"
    own = ideal(QQ, generators, "x,y,z", evaluate(text))
    expected = sorted((g / g.lc() for g in own.groebner_basis("libsingular:std")), reverse=True)
    assert own.short_reduced_groebner_basis() == expected
    other = ideal(QQ, generators, "x,y,z").short_reduced_groebner_basis(evaluate(text))
    assert [g.dict() for g in other] == [g.dict() for g in expected]


def test_a_name_is_as_good_as_a_term_order():
    I = ideal("ZZ", "2*x + y^2")
    assert [I.has_free_representation(order) for order in ("lex", TermOrder("lex", 2), None)] == [False, False, True]
    assert ideal("ZZ", "2*x + y^2", "x,y,z").has_free_representation("lex(1),degrevlex(2)") is False


@pytest.mark.parametrize(
    ("order", "error", "cause"),
    [
        ("neglex", ValueError, "not global"),
        ("negdegrevlex", ValueError, "not global"),
        (TermOrder("lex", 1) + TermOrder("neglex", 1), ValueError, "not global"),
        ("alphabetical", ValueError, "no term order"),
        ("dp); quit; (", ValueError, "no term order"),
        (TermOrder("lex", 3), ValueError, "on 3 variables"),
        (5, TypeError, "a name or a TermOrder"),
    ],
)
def test_bad_orders(order, error, cause):
    with pytest.raises(error, match=cause):
        ideal("ZZ", "x").has_free_representation(order)


def test_a_ring_with_a_local_order_is_refused():
    with pytest.raises(ValueError, match="localization"):
        sk.krull_dimension(ideal("ZZ", "x - 1", order="negdegrevlex"), order="lex")
