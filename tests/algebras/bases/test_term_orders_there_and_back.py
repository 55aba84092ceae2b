"""Which of Sage's term orders are read, and in what form an order is returned."""

from itertools import permutations, product

import sage_krull as sk
from sage_krull._algebras.bases import term_orders
from sage_krull._groundwork.monomials.orders import by_matrix, deglex, degrevlex, lex

import pytest

from support import QQ, ZZ, TermOrder, evaluate, ideal, needs, ring


def test_a_term_order_without_a_length_fits_every_ring():
    I = ideal(ZZ, "2*x + y^2")
    assert [sk.has_free_representation(I, TermOrder(name)) for name in ("lex", "deglex")] == [False, True]


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        ("'wdeglex'", "term order"),
        ("TermOrder(matrix([[1, 1], [2, 2]]))", "singular"),
        ("TermOrder(matrix([[1, -1], [0, 1]]))", "not global"),
    ],
)
def test_weights_that_give_no_global_order_are_refused(order, cause):
    with pytest.raises(ValueError, match=cause):
        sk.has_free_representation(ideal(ZZ, "x"), evaluate(order))


@needs("sage.rings.polynomial.laurent_polynomial_mpair")
def test_laurent_coefficients_with_a_local_order_are_refused():
    with pytest.raises(ValueError, match=r"in the coefficient ring Multivariate Laurent.*not global"):
        sk.krull_dimension(ring("LaurentPolynomialRing(QQ, 's,t', order='neglex')"))


@pytest.mark.parametrize(
    "text",
    [
        "TermOrder('lex', 1)",
        "TermOrder('wdeglex', (2, 1, 5))",
        "TermOrder('wdegrevlex', (1, 3, 2))",
        "TermOrder('lex', 1) + TermOrder('degrevlex', 2)",
    ],
)
def test_the_own_order_is_returned_under_its_name(text):
    own = evaluate(text)
    assert str(sk.free_order(ideal(ZZ, "x", ",".join("xyz"[: len(own)]), own))) == str(own)


@pytest.mark.parametrize(
    "order",
    [
        lex([2]).above(degrevlex([0, 1])),
        by_matrix(range(3), [[1, 1, 1], [0, 0, 1], [0, 1, 0]]),
        by_matrix(range(3), [[0, 1, 1]]),
    ],
)
def test_a_returned_order_sorts_alike(order):
    R, vectors = ring(QQ, "x,y,z", term_orders.as_term_order(order)), list(product(range(3), repeat=3))
    ours = sorted(vectors, key=lambda e: order.key(tuple((v, k) for v, k in enumerate(e) if k)))
    assert ours == sorted(vectors, key=lambda e: R({e: 1}))


@pytest.mark.parametrize(
    ("build", "rows"), [(lex, [[0, 1, 0], [1, 0, 0], [0, 0, 1]]), (degrevlex, [[1, 1, 1], [0, 0, -1], [-1, 0, 0]])]
)
def test_a_permuted_order_has_its_usual_matrix(build, rows):
    assert list(map(list, term_orders.as_term_order(build([1, 0, 2])).matrix())) == rows


@pytest.mark.parametrize(
    ("count", "arrangements"), [(4, list(permutations(range(4)))), (5, [range(5), range(5)[::-1]])]
)
def test_the_common_orders_permute_at_most_four_variables(count, arrangements):
    expected = {build(arranged) for arranged in arrangements for build in (degrevlex, deglex, lex)}
    assert set(term_orders.common_orders(lex(range(count)))) == expected
