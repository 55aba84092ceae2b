"""One equation over algebraic constants: which ideals have that shape, and what is trusted about their factors."""

from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.primes import fields, hypersurfaces
from sage_krull._ideals.primes.minimal import is_prime, minimal_primes

import pytest

from support import needs, read, ring

NUMBER_FIELDS = needs("sage.rings.number_field.number_field")


def spanned(text, base="QQ"):
    R = ring(base, "c,x,y")
    return Ideal(R.base_ring(), 3, map(from_sage, read(R, text)))


def are_the_ideals(found, *texts, base="QQ"):
    return len(found) == len(texts) and all(spanned(text, base) in found for text in texts)


@pytest.mark.parametrize(
    "text, expected",
    [
        ("c^3 - 2, x^3 - c*y", True),
        ("c^3 - 2, x^3 - 1", True),
        ("c^3 - 2, x^3 - c, y", False),
        ("c^3 - 2, c^4 - 2*c", False),
        ("c^3 - x, x^3 - y", False),
        ("x^3 - 2, y^3 - c", False),
        ("c - 2, x^3 - y", False),
    ],
)
def test_the_shape_of_a_hypersurface_over_constants(text, expected):
    assert spanned(text).is_hypersurface_over_constants is expected


@pytest.mark.parametrize("base", ["ZZ", "Frac(QQ['t'])"])
@public
def test_the_constants_lie_over_a_prime_field(base):
    assert hypersurfaces.factors(spanned("c^3 - 2, x - c*y", base)) is None


@NUMBER_FIELDS
@public
def test_a_factor_has_no_zero_exponent_and_no_zero_term():
    I = spanned("c^3 - 2, x + c^2*y + 1")
    assert hypersurfaces.factors(I) == I.given[1:]


@public
def test_a_pair_of_lines_over_the_constants():
    assert are_the_ideals(minimal_primes(spanned("c^3 - 2, x^2 - c^2*y^2")), "c^3 - 2, x - c*y", "c^3 - 2, x + c*y")


@public
def test_a_pair_of_lines_over_an_order():
    assert are_the_ideals(minimal_primes(spanned("c^3 - 2, x*y", "ZZ")), "c^3 - 2, x", "c^3 - 2, y", base="ZZ")


@pytest.mark.parametrize(
    "wrong",
    [lambda x, y: [(x, 1), (y, 1)], lambda x, y: [(x, 1), (y * (x + 1), 1)]],
    ids=["a factor is lost", "a factor is reducible"],
)
@public
def test_a_wrong_factorization_is_not_believed(wrong):
    with patch.object(hypersurfaces, "factorize_over", lambda f: wrong(*f.parent().gens())):
        found = minimal_primes(spanned("c^3 - 2, x*y*(x + 1)"))
    assert are_the_ideals(found, "c^3 - 2, x", "c^3 - 2, y", "c^3 - 2, x + 1")


@public
def test_a_line_parallel_to_a_component_proves_nothing():
    """On x = y = 1 + t the first factor is 1, and the product is irreducible."""
    with patch.object(hypersurfaces, "_scalar", lambda K, random: K.one()):
        assert not is_prime(spanned("c^3 - 2, (x - y + 1)*(x + c)"))


@public
def test_the_largest_primes_where_only_the_first_generator_is_a_monomial():
    assert are_the_ideals(fields.largest_primes(spanned("c^2, x^2 - y^2")), "c, x - y", "c, x + y")
