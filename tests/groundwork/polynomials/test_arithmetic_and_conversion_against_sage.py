from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import lex
from sage_krull._groundwork.polynomials import arithmetic
from sage_krull._groundwork.polynomials.conversion import dense_degree, from_sage, multivariate, power, to_sage
from sage_krull._groundwork.singular.kernel import Workspace
from sage_krull._groundwork.support import limits

import pytest

from support import GF, QQ, ZZ, PolynomialRing, needs, ring


def test_arithmetic_on_dicts():
    x, y, h = ring(QQ, "x,y,h").gens()
    f, g = 2 * x + 3 * y + 1, 2 * x - 3 * y + 5
    assert arithmetic.product(from_sage(f), from_sage(g)) == from_sage(f * g)
    assert arithmetic.homogenized(from_sage(x**3 + 2 * y + 1), 2) == from_sage(x**3 + 2 * y * h**2 + h**3)
    assert [arithmetic.degree_in(v, from_sage(x**3 + 1)) for v in (0, 1)] == [3, 0]
    assert arithmetic.leading_term({((1, 2),): 1, ((0, 1),): 7}, lex([0, 1])) == (((0, 1),), 7)


def test_the_largest_degree_in_one_variable():
    R = PolynomialRing(ZZ, "t", sparse=True)
    assert from_sage(R({2**31 - 1: 5})) == {((0, 2**31 - 1),): 5}
    with pytest.raises(OverflowError, match="degree above"):
        from_sage(R({2**31: 5}))


def test_only_dense_polynomials_are_limited_in_length():
    dense, sparse = PolynomialRing(QQ, "t"), PolynomialRing(QQ, "t", sparse=True)
    f, square = {(): 1, ((0, 10),): 2}, dense.gen() ** 2
    with patch.object(limits, "MAX_ENTRIES", 10):
        assert to_sage(sparse, f) == 2 * sparse.gen() ** 10 + 1
        with pytest.raises(ValueError, match="11 entries"):
            to_sage(dense, f)
        with pytest.raises(ValueError, match="11 entries"):
            power(square, 5)


def test_dense_degrees():
    t, s = PolynomialRing(QQ, "t").gen(), PolynomialRing(QQ, "s", sparse=True).gen()
    assert list(map(dense_degree, [t**3, t**0, 0 * t, s**3, QQ(2)])) == [3, 0, 0, 0, 0]


@needs("sage.libs.pari")
def test_the_dense_degree_in_a_localization():
    R = PolynomialRing(QQ, "t")
    t = R.gen()
    assert dense_degree(R.localization(t)(t**3 + 1)) == 3


@pytest.mark.parametrize("implementation", ["singular", "generic"])
def test_terms_in_many_variables(implementation):
    R = PolynomialRing(GF(5), 64, "x", implementation=implementation)
    x = R.gens()
    assert multivariate(R, {((0, 1), (1, 3)): 2, (): 1}, {0: 63, 1: 7}) == 2 * x[63] * x[7] ** 3 + 1
    for m in (), ((0, 1),):
        assert multivariate(R, {m: 5}).dict() == {}
    assert multivariate(R, {((0, 1),): 5, ((1, 1),): 1}).monomials() == [x[1]]


@pytest.mark.parametrize("e", [2**31, 2**32 + 1, 2**63, 2**64 + 1])
def test_large_exponents_in_many_variables_do_not_wrap(e):
    with pytest.raises(OverflowError, match=f"exponent {e}"):
        to_sage(PolynomialRing(GF(5), 64, "x"), {((0, e),): 1})


@public
def there_and_back(f):
    space = Workspace(QQ, lex(range(64)), [arithmetic.variable(v, QQ) for v in range(64)])
    return space.get(space.put(f))


def test_a_wide_ring_in_many_variables_refuses_exponents_that_cannot_be_read_back():
    largest = arithmetic.variable(0, QQ, 2**31 - 1)
    assert there_and_back(largest) == largest
    with pytest.raises(OverflowError, match="degree above"):
        there_and_back(arithmetic.variable(0, QQ, 2**31))
