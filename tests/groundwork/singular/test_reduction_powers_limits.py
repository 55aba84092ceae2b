"""Remainders over each kind of ground field, and at the limits of the degree."""

from itertools import islice
from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.monomials.orders import lex
from sage_krull._groundwork.singular.powers import powers
from sage_krull._groundwork.singular.reduction import remainders
from sage_krull._groundwork.support import limits

import pytest

from support import GF, QQ

X, Y = range(2)
x, y, ORDER = ((X, 1),), ((Y, 1),), lex([X, Y])
PRIMES = [7, 2**61 - 1]
HALF = 2**30  # of the first degree above the limit


@pytest.mark.parametrize("p", PRIMES)
@public
def test_the_powers_of_a_square_root(p):
    K = GF(p)
    found = islice(powers({x: K(1)}, [{((X, 2),): K(1), ONE: K(-3)}], K, ORDER), 100)
    assert list(found) == [{x if k % 2 else ONE: K(3) ** (k // 2)} for k in range(100)]


@pytest.mark.parametrize("p", PRIMES)
@public
def test_remainders_up_to_the_limit_and_no_further(p):
    K = GF(p)
    basis = [{x: K(1), ((Y, HALF),): K(-1)}]
    assert remainders([{((X, 1), (Y, HALF - 1)): K(1)}], basis, K, ORDER) == [{((Y, 2 * HALF - 1),): 1}]
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):
        remainders([{((X, 2),): K(1)}], basis, K, ORDER)
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):
        list(islice(powers({x: K(1)}, basis, K, ORDER), 3))


@public
def test_no_limit_where_no_division_is_needed():
    f = {((X, 2**40),): QQ(1)}
    assert remainders([f], [{ONE: QQ(1)}], QQ, ORDER) == [{}]
    assert remainders([f], [{y: QQ(1)}], QQ, ORDER) == [f]


@pytest.mark.parametrize("names", ["t", "t,u"])
@public
def test_a_remainder_with_denominators_is_a_value(names):
    K = QQ[names].fraction_field()
    t = K.gen()
    f = {((X, 2),): 1 / t, ONE: t}
    assert remainders([f], [{x: K(1), ONE: -1 / (t + 1)}], K, ORDER) == [{ONE: 1 / (t * (t + 1) ** 2) + t}]


@public
def test_coefficients_that_the_field_cannot_hold_may_cancel():
    K = QQ["s,t,u,w"].fraction_field()
    basis = [{m: K(1), ONE: -(K.gen() ** 30000)} for m in (x, y)]
    assert remainders([{((X, 3),): K(1), ((Y, 3),): K(-1)}], basis, K, ORDER) == [{}]


@public
def test_a_long_dense_denominator_is_refused():
    K = QQ["t"].fraction_field()
    with patch.object(limits, "MAX_ENTRIES", 50), pytest.raises(ValueError, match="a dense polynomial"):
        remainders([{((X, 20),): K(1)}], [{x: K(1), ONE: K.gen() ** -5}], K, ORDER)
