"""How primes are written and sorted, and the sizes of finite quotients."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components import decomposition

import pytest

from support import QQ, ZZ, evaluate, ideal, needs, read, ring

ALGEBRAIC = needs("sage.rings.qqbar")


def printed_primes(I):
    return [", ".join(map(str, P.gens())) for P in sk.minimal_associated_primes(I)]


@pytest.mark.parametrize(("order", "generator"), [("lex", "y^2 - x"), ("deglex", "x*z - y^2")])
def test_a_prime_is_monic_in_the_own_order_if_that_is_by_degree(order, generator):
    I = ideal(QQ, generator, "x,y,z", order)
    assert list(sk.minimal_associated_primes(I)[0].gens()) == read(I.ring(), generator)


@pytest.mark.parametrize(
    ("generators", "expected"),
    [
        ("x*y*(x^2 - 1)*(x + 2)*(y + 1)", ["x", "x - 1", "x + 1", "x + 2", "y", "y + 1"]),
        ("x, (y^2 - 1)*(y^2 - 4)", ["x, y - 2", "x, y - 1", "x, y + 1", "x, y + 2"]),
        ("x*y", ["x", "y"]),
        ("x*(y^2 + 1)", ["y^2 + 1", "x"]),
        ("x^2 - 1", ["x - 1", "x + 1"]),
        ("x^2 + x", ["x", "x + 1"]),
    ],
)
def test_primes_come_by_larger_monomials_and_then_smaller_coefficients(generators, expected):
    assert printed_primes(ideal(QQ, generators)) == expected


@public
def test_the_order_in_which_primes_are_found_does_not_show():
    algebra = algebra_of(ideal(QQ, "x, y^2 - 1"))
    primes = decomposition.minimal_primes(algebra)
    for given in (primes, primes[::-1]):
        assert [str(P.generators) for P in decomposition.true_primes(algebra, given)] == ["[x, y - 1]", "[x, y + 1]"]


@pytest.mark.parametrize("field", ["Frac(QQ['t'])", pytest.param("QQbar", marks=ALGEBRAIC)])
def test_primes_come_by_their_print_where_coefficients_have_no_order(field):
    primes = printed_primes(ideal(field, "x, (y^2 - 1)*(y^2 - 4)"))
    assert len(primes) == 4
    assert primes == sorted(primes)


@ALGEBRAIC
def test_a_prime_of_the_subfield_gives_way_to_its_factors():
    I = ideal("QQbar", "x^2 + 1")
    assert [P.gens()[0].degree() for P in sk.minimal_associated_primes(I)] == [1, 1]


@ALGEBRAIC
def test_algebraic_coefficients_print_as_sages_roots_do():
    I = ideal("QQbar", "2*x - 1")
    (root,) = QQ["z"]([1, 2]).roots(I.base_ring(), multiplicities=False)
    assert printed_primes(I) == [str(I.ring()({(1, 0): 1, (0, 0): root}))]


@pytest.mark.parametrize("relation", ["x", "x - y"])
def test_a_prime_of_a_quotient_has_neither_zero_nor_equal_generators(relation):
    I = ideal(QQ, relation)
    Q = I.ring().quotient(I)
    (P,) = sk.minimal_associated_primes(Q.ideal(Q.gen(1) ** 2))
    assert list(P.gens()) == [Q.gen(1)]


@pytest.mark.parametrize(
    "text", ["ZZ['x']", "QQ['x']", "ZZ['x,y']", "QQ['x,y'].quotient('x')", "ZZ['x'].quotient(ZZ['x']([1, 0, 1]))"]
)
def test_the_zero_prime_is_generated_by_zero(text):
    R = evaluate(text)
    (P,) = sk.minimal_associated_primes(R.ideal(R.zero()))
    assert list(P.gens()) == [R.zero()]


@pytest.mark.parametrize("R", [ring(QQ), ring(ZZ)])
def test_a_prime_of_an_iterated_quotient(R):
    Q = R.quotient(R.gen() ** 4)
    S = Q.quotient(Q.ideal(Q.gen() ** 3))
    (P,) = sk.minimal_associated_primes(S.ideal(S.zero()))
    assert [(f.parent(), f) for f in P.gens()] == [(S, S(Q.gen()))]


@pytest.mark.parametrize(
    ("base", "generators", "dimension"), [(QQ, "x^2 + y^2 - 1", 1), (ZZ, "x^2 + y^2 - 1", 2), (ZZ, "x^2 + x + 2, y", 1)]
)
def test_a_longest_chain_takes_one_prime_of_each_dimension(base, generators, dimension):
    _, chain = sk.krull_dimension(ideal(base, generators), certificate=True)
    assert list(map(sk.krull_dimension, chain)) == list(range(dimension, -1, -1))


@pytest.mark.parametrize(("base", "generators", "size"), [(QQ, "1", 1), (ZZ, "8, 2*x, x^2, y", 16)])
def test_the_size_of_a_finite_quotient(base, generators, size):
    I = ideal(base, generators)
    assert str(I.ring().quotient(I).cardinality()) == str(size)  # Sage's Infinity^0 equals every positive number
