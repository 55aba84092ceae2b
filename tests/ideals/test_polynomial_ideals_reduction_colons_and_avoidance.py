"""Remainders, colons, independent sets and prime avoidance, against brute force or a plain argument."""

from itertools import combinations, product
from random import Random

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import lex
from sage_krull._groundwork.polynomials.conversion import from_sage, to_sage
from sage_krull._groundwork.singular.reduction import Remainders
from sage_krull._ideals.contraction import Preimage
from sage_krull._ideals.polynomial_ideals import Ideal, avoiding, independent_set, order_on
from sage_krull._ideals.primes.minimal import minimal_primes

import pytest

from support import GF, QQ, read, ring

GROUNDS = ["QQ", "ZZ", "GF(2^89 - 1)", "Frac(QQ['t'])"]


def polynomials(text, base=QQ):
    return list(map(from_sage, read(ring(base, "x,y,z"), text)))


def spanned(text, base=QQ, order=None):
    return Ideal(ring(base).base_ring(), 3, polynomials(text, base), order)


@pytest.mark.parametrize("base, a", [("GF(2^89 - 1)", "2^80"), ("Frac(QQ['t'])", "t"), ("Frac(QQ['t'])", "(1/t)")])
@public
def test_a_long_remainder_is_a_substitution(base, a):
    found = spanned(f"x - {a}", base).reduce(polynomials("(x + y + z + 1)^4", base))
    assert found == polynomials(f"({a} + y + z + 1)^4", base)


@public
def test_a_later_dividend_may_have_other_variables():
    I = spanned("x^2 - 2")
    assert I.reduce(polynomials("x^3")) == polynomials("2*x")
    assert I.reduce(polynomials("x^2*y + z")) == polynomials("2*y + z")


@pytest.mark.parametrize("base", GROUNDS)
@pytest.mark.parametrize(
    "factors, place", [("x", 1), ("x, y", 0), ("y, x", 0), ("x*y, x^2, y", 0), ("x*y, x^2", None), ("z", 0)]
)
@public
def test_the_first_element_that_some_factor_does_not_kill(base, factors, place):
    """Modulo (x^2, y^2), a variable is killed by its own multiples, and by no other variable."""
    I = spanned("x^2, y^2", base)
    remainders = Remainders(I.basis, I.ground, I.order)
    assert remainders.first_unkilled(polynomials("x, y", base), polynomials(factors, base)) == place


@pytest.mark.parametrize("base", GROUNDS)
@public
def test_each_element_counts_in_a_colon(base):
    """The three colons are (x), (y) and (z)."""
    I = spanned("x*y*z", base)
    assert I.colon(polynomials("y*z, x*z, x*y", base)).basis == I.basis


@public
def test_a_colon_with_coefficients_that_are_parameters():
    base = "Frac(QQ['t'])"
    found = spanned("(x - t)*(y - 1/t)", base).colon(polynomials("(x - t)*z, x - t", base))
    assert found.basis == polynomials("y - 1/t", base)


@public
def test_a_saturation_has_a_basis_in_its_own_order():
    """The ideal of the curve (x, x^2, x^3) is prime."""
    found = spanned("y - x^2, z - x^3", order=lex(range(3))).saturation(polynomials("z"))
    assert found.basis == polynomials("x^2 - y, x*y - z, x*z - y^2, y^3 - z^2")


@public
def test_membership_in_primes_that_were_given_no_generators():
    (P,) = minimal_primes(spanned("(x*y - 1)^2"))
    assert P.contains(*polynomials("x*y - 1")) and not P.contains(*polynomials("x"))
    assert Preimage(P) <= spanned("x - 1, y - 1", "ZZ")


def test_independent_sets_of_all_graphs_on_four_vertices():
    pairs = list(combinations(range(4), 2))
    subsets = [list(U) for size in range(5) for U in combinations(range(4), size)]
    for chosen in product((False, True), repeat=len(pairs)):
        edges = [pair for pair, is_edge in zip(pairs, chosen) if is_edge]
        free = [U for U in subsets if not any(u in U and v in U for u, v in edges)]
        found = independent_set([((u, 1), (v, 1)) for u, v in edges], order_on(4))
        assert found in free and len(found) == len(free[-1])


@pytest.mark.parametrize("seed", range(4))
@public
def test_prime_avoidance_among_linear_spaces(seed):
    """Over GF(2) the primes may cover all linear forms."""
    random, R = Random(seed), ring(GF(2), "x,y,z")
    forms = ["x", "y", "z", "x + y", "x + z", "y + z", "x + y + z"]
    planes = ["x, y", "x, z", "y, z", "x, y + z", "y, x + z", "z, x + y", "x + y, y + z"]
    ours = {text: spanned(text, GF(2)) for text in forms + planes}
    theirs = {text: R.ideal(read(R, text)) for text in ours}
    origin = spanned("x, y, z", GF(2))
    for count in (4, 6, 8, 10, 14):
        chosen = random.sample(list(ours), count)
        a = to_sage(R, avoiding([ours[text] for text in chosen], origin))
        assert not a.constant_coefficient() and not any(a in theirs[text] for text in chosen)


@public
def test_prime_avoidance_among_primes_of_different_dimensions():
    primes = [spanned(text) for text in ("x, y", "z", "x - 1, y - 1, z - 1")]
    a = to_sage(ring(QQ, "x,y,z"), avoiding(primes, spanned("x, y, z")))
    assert a(0, 0, 0) == 0 and a.subs(x=0, y=0) and a.subs(z=0) and a(1, 1, 1)
