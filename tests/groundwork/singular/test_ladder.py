"""What a rung claims: its elements lie in the ideal, and are a basis if it says so."""

from sage_krull._groundwork.polynomials.arithmetic import variables
from sage_krull._groundwork.singular.ladder import Ladder

import pytest

from support import GF, QQ, ZZ, ideal
from support.hostile import as_dicts

X, Y, Z, W = range(4)


def ladder(generators, ground):
    return Ladder(as_dicts(ideal(ZZ, generators, "x,y,z,w")), ground)


def crowded(generators):
    """With further variables as generators. In a ring of eight, Singular's narrow exponents have just 16 bits."""
    return Ladder([*generators, *({((v, 1),): 1} for v in range(4, 11 - len(variables(generators))))], GF(7))


def mora(n):
    """The basis holds z^(n^2 + 1) - y^(n^2)*w."""
    return crowded(as_dicts(ideal(ZZ, f"x^{n + 1} - y*z^{n - 1}*w, x*y^{n - 1} - z^{n}, x^{n}*z - y^{n}*w", "x,y,z,w")))


def monomials(rung):
    return {m for m, _ in rung.leading_terms if m[0][0] <= W}


@pytest.mark.parametrize("ground", [ZZ, QQ, GF(7)])
def test_only_a_last_run_is_complete(ground):
    # y*(x^2 - y) - x*(x*y - 1) = x - y^2, and generators above the bound must not get lost.
    steps = ladder("x^2 - y, x*y - 1, z^5", ground)
    assert not steps.rung.complete
    steps.climb(2)
    assert monomials(steps.rung) == {((X, 2),), ((X, 1), (Y, 1)), ((Z, 5),)} and not steps.rung.complete
    steps.climb(3)
    assert ((Y, 2),) in monomials(steps.rung) and not steps.rung.complete
    steps.climb(None)
    assert monomials(steps.rung) == {((X, 2),), ((X, 1), (Y, 1)), ((Y, 2),), ((Z, 5),)} and steps.rung.complete


@pytest.mark.parametrize("n", [130, 260])
def test_a_last_run_that_narrow_exponents_cut_off_is_not_complete(n):
    steps = mora(n)  # the degree exceeds 2^14, or 2^16
    steps.climb(None)
    assert ((Z, n * n + 1),) not in monomials(steps.rung) and not steps.rung.complete
    steps.climb(None)
    assert ((Z, n * n + 1),) in monomials(steps.rung) and steps.rung.complete


def test_a_high_bound_gets_wide_exponents():
    steps = mora(260)
    steps.climb(70000)
    assert ((Z, 260 * 260 + 1),) in monomials(steps.rung)


@pytest.mark.parametrize("e", [9000, 20000, 40000])
def test_generators_of_a_high_degree(e):
    # y^e*(x^e - y^e) - x^(e - 1)*(x*y^e) = -y^(2e)
    steps = crowded([{((X, e),): 1, ((Y, e),): -1}, {((X, 1), (Y, e)): 1}])
    steps.climb(None)
    assert monomials(steps.rung) == {((X, e),), ((X, 1), (Y, e)), ((Y, 2 * e),)} and steps.rung.complete


@pytest.mark.parametrize("ground, expected", [(ZZ, 12), (QQ, 6)])
def test_the_denominator_of_a_monic_basis(ground, expected):
    # Over QQ the basis is x + 1/2, y^2 + z/3. Over ZZ the first comes as 4x + 2.
    steps = ladder("4*x + 2, 3*y^2 + z", ground)
    steps.climb(None)
    assert steps.denominator() == expected
