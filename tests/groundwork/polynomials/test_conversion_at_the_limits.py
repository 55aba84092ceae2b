"""Exponents at the limit, and coefficients that vanish on their way into a ring."""

from unittest.mock import patch

from sage_krull._groundwork.polynomials.conversion import from_sage, power, to_sage
from sage_krull._groundwork.support import limits

import pytest

from support import GF, QQ, ZZ, PolynomialRing, Zmod, ring


def test_the_largest_exponent_is_read_and_the_next_is_refused():
    x, y = ring(QQ).gens()
    try:
        largest = x ** (2**30) * x ** (2**30 - 1)
        beyond = largest * x + y
    except OverflowError:
        pytest.skip("this Sage refuses such exponents itself")
    assert from_sage(largest) == {((0, 2**31 - 1),): 1}
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):
        from_sage(beyond)


@pytest.mark.parametrize("base", [GF(7), Zmod(14)], ids=str)
def test_a_vanishing_coefficient_in_many_variables(base):
    R = PolynomialRing(base, 70, "x")
    assert to_sage(R, {(): 14}).dict() == {}
    assert to_sage(R, {((0, 1),): 14, ((1, 1),): 1}).dict() == R.gen(1).dict()


def test_a_first_power_is_never_too_long():
    f = ZZ["t"].gen() ** 20
    with patch.object(limits, "MAX_ENTRIES", 10):
        assert power(f, 1) == f
