"""The factors on which every prime rests."""

from math import prod
from random import Random

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage, to_sage
from sage_krull._ideals import factoring

import pytest

from support import GF, QQ, ideal, needs, read, ring


@public
def factorization(f):
    return [(to_sage(f.parent(), g), e) for g, e in factoring.factorization(from_sage(f), f.base_ring())]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("x*y + x*z", 2),  # x is linear and the rest is one term, but x divides
        ("x*y + x + y + 1", 2),  # x is linear, but neither coefficient is one term
        ("x^2 + x - 2", 2),  # a single term is linear in x, but x is not
        ("x^2*y + x^2 + y + 1", 2),
        ("x*y*z + x*y + y^2", 2),
        ("x*y + x*z + y^5", 1),
    ],
)
def test_a_linear_variable_proves_no_more_than_it_should(text, count):
    (f,) = read(ring(QQ, "x,y,z"), text)
    assert len(factorization(f)) == count


def test_a_wrong_factorization_is_caught(monkeypatch):
    factorize = factoring.factorize
    monkeypatch.setattr(factoring, "factorize", lambda f, field: factorize(f, field)[1:])
    with pytest.raises(ArithmeticError, match="wrong factorization"):
        sk.minimal_associated_primes(ideal(QQ, "x^2 - 1234321*y^2"))


def test_a_degree_that_would_fill_the_memory_is_refused():
    assert sk.is_prime(ideal(QQ, "x^(10^9) - y"))
    with pytest.raises(ValueError, match="above the limit"):
        sk.is_prime(ideal(QQ, "x^(10^9) - y^2"))


@needs("flint")
@pytest.mark.parametrize("p", [2, 3, 5])
def test_singular_and_flint_agree_over_small_fields(p):
    R, random = ring(GF(p), "x,y,z"), Random(p)

    def polynomial():
        steps = random.choices([1, 1, p], k=3)  # inseparable in some variables
        return R.gen(0) * R.gen(1) * R.gen(2) + R({tuple(random.randrange(3) * q for q in steps): 1 for _ in range(3)})

    for _ in range(30):
        if f := prod(polynomial() for _ in range(2)):
            theirs = [(to_sage(R, g), e) for g, e in factoring._by_flint(from_sage(f), GF(p), 3)]
            assert sorted(factorization(f)) == sorted((g / g.lc(), e) for g, e in theirs)
