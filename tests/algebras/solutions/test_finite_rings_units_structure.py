"""The additive and the multiplicative groups of finite rings whose structure is known."""

from itertools import product
from unittest.mock import patch

from sage_krull._algebras.solutions import finite_rings, units
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._ideals.polynomial_ideals import Ideal

import pytest

from support import ZZ, Zmod, ideal, needs

GROUPS = needs("sage.groups.abelian_gps.values")


def quotient(base, generators, variables="x,y"):
    I = ideal(base, generators, variables)
    return I.ring().quotient(I)


def test_an_ideal_over_the_integers_gains_no_generator():
    generators = [{((0, 2),): ZZ(1)}, {ONE: ZZ(4)}]
    assert finite_rings.over_integers(Ideal(ZZ, 1, generators)).generators == generators


def test_each_coefficient_runs_up_to_the_order_of_its_monomial():
    Q = quotient("ZZ", "4, 2*x, x^2, y")
    elements = list(Q)
    assert len(elements) == 8 and set(elements) == {a + b * Q.gen(0) for a in range(4) for b in range(2)}


def test_solutions_where_the_monomials_do_not_split_the_additive_group():
    """Here 2t = 4, so the cyclic factors are those of 1 and t - 2."""
    Q = quotient("ZZ", "8, 2*t - 4, t^2, s", "t,s")
    elements = [a + b * Q.gen(0) for a, b in product(range(8), range(2))]
    for generator, holds in [("2*x", lambda a: 2 * a == 0), ("x^2 - x", lambda a: a * a == a)]:
        found = ideal("ZZ", generator, "x").solutions(Q)
        expected = [(a,) for a in elements if holds(a)]
        assert len(found) == len(expected) and set(found) == set(expected)


def test_the_limit_on_the_monomials_of_an_additive_group():
    I = ideal("ZZ", "x", "x")
    with patch.object(finite_rings, "_MAX_MONOMIALS", 3):
        assert I.count_solutions(Zmod(4)["u"].quotient("u^3")) == 1
        with pytest.raises(NotImplementedError, match="more than 3 monomials"):
            I.count_solutions(Zmod(4)["u"].quotient("u^4"))


@GROUPS
@pytest.mark.parametrize(
    "n, modulus, size",
    [
        (6, "u^2 + u + 1", 3 * 6),  # GF(4) times GF(3)[e]/(e^2)
        (2, "u^3 + u^2", 2),
        (3, "u^2 - 1", 4),
        # The others are local with the residue field GF(p), so a share 1/p of them are no units.
        (9, "(u - 1)^3 - 3", 2 * 9**3 // 3),
        (81, "u^2 + u + 1", 2 * 81**2 // 3),
        (9, "u^6 + u^3 + 1", 2 * 9**6 // 3),
        (3, "(u - 1)^10", 2 * 3**10 // 3),
        (16, "u^2 + 3", 16**2 // 2),
    ],
)
def test_the_units_are_the_direct_product_of_the_cyclic_groups(n, modulus, size):
    """A map from an abelian group is injective if it is so on the elements of each prime order."""
    Q = Zmod(n)["u"].quotient(modulus)
    G = Q.unit_group()
    factors = list(zip(G.gens_values(), G.gens_orders()))
    assert G.order() == size and all(k > 1 and a**k == 1 for a, k in factors)
    for p in ZZ(size).prime_divisors():
        spanned = [Q.one()]
        for b in (a ** (k // p) for a, k in factors if k % p == 0):
            assert b not in spanned
            spanned = [c * power for power in (b**e for e in range(p)) for c in spanned]


@GROUPS
def test_the_generators_do_not_depend_on_the_order_in_which_the_primes_are_found():
    minimal_primes, values = units.minimal_primes, []
    for step, name in ((1, "forth"), (-1, "back")):
        Q = quotient("GF(3)", f"{name}, y^2 - 1", f"{name},y")
        with patch.object(units, "minimal_primes", lambda I, step=step: list(minimal_primes(I))[::step]):
            values.append(list(map(str, Q.unit_group().gens_values())))
    assert values[0] == values[1]


@GROUPS
def test_the_limit_on_the_generators_of_the_units():
    """Modulo 2 and x^n they are the 1 + x^i for 0 < i < n."""
    with patch.object(units, "_MAX_GENERATORS", 3):
        assert quotient("GF(2)", "x^4, y").unit_group().order() == 8
        with pytest.raises(NotImplementedError, match="4 generators, above the limit of 3"):
            quotient("GF(2)", "x^5, y").unit_group()
