"""Repeated searches for divisors, zero terms, the order without variables, and the first pair."""

from sage_krull._groundwork.monomials.arithmetic import Divisors
from sage_krull._groundwork.monomials.integer_terms import dimension_over_integers
from sage_krull._groundwork.monomials.orders import Order, degrevlex, lex
from sage_krull._groundwork.monomials.pairs import Pairs


def test_each_search_finds_all_of_many_divisors():
    powers = Divisors((((0, e),), e) for e in range(1, 100))
    for e in (70, 5, 99):
        assert sorted(powers.of(((0, e),))) == list(range(1, e + 1))


def test_a_zero_term_cuts_out_nothing():
    assert dimension_over_integers([(((0, 1),), 0)], 1) == 2


def test_there_is_one_order_without_variables():
    assert lex([]) == degrevlex([]) == lex([0]).restricted([]) == Order()


def test_the_least_degree_of_a_pair():
    pairs = Pairs([0, 1], 8)
    for m in (((0, 2),), ((0, 1), (1, 1)), ((1, 5),)):
        pairs.add(m)
    assert pairs.least_degree() == 3  # x^2*y, before x*y^5
