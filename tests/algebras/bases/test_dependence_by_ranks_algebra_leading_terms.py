"""Independence by Jacobian matrices against elimination, and what an algebra takes from its ring."""

from itertools import combinations
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.bases import dependence

import pytest

from support import QQ, ideal, needs, read, ring

XYZW = "x,y,z,w"


@pytest.mark.parametrize("cases", [0, 1, 200])
@pytest.mark.parametrize(
    ("generators", "variables"),
    [
        ("(x - y)*(x - z), (x - y)*(y - w), (z - w)*(x - z), (z - w)*(y - w)", XYZW),
        ("x*(y - z), x*(z - w), y*(x - w)", XYZW),
        ("x*y*(x - z), x*y*(y - w), z*w*(x - z), z*w*(y - w)", XYZW),
        ("x - u*z - w, y - 2*z - u*w, u^2 - 2", "x,y,z,w,u"),  # y = ux, since the determinant is u^2 - 2
    ],
)
def test_independent_pairs_against_elimination(generators, variables, cases):
    I = ideal(QQ, generators, variables)
    X = I.ring().gens()
    with patch.multiple(dependence, _FEW_VARIABLES=0, _FEW_CASES=cases):
        for S in combinations(X, 2):
            meet = I.elimination_ideal([v for v in X if v not in S])
            assert sk.is_independent(I, S) == (not any(meet.gens()))


@pytest.mark.parametrize(
    ("base", "generators"),
    [
        ("GF(3)", "x + z + 2*w, y + 2*z + w"),  # y = -x
        ("QQ['a'].quotient(QQ['a']([-2, 0, 1]), 'a')", "x - a*z - w, y - 2*z - a*w"),  # y = ax
    ],
)
def test_a_determinant_may_vanish_in_the_coefficient_ring_alone(base, generators):
    I = ideal(base, generators, "z,w,x,y")
    with patch.object(dependence, "_FEW_VARIABLES", 0):
        assert not sk.is_independent(I, I.ring().gens()[2:])


@needs("sage.rings.power_series_ring")
def test_over_power_series_independence_needs_a_monic_basis():
    I = ideal("QQ[['t']]", "x^2 - t*y")
    with patch.object(dependence, "_FEW_VARIABLES", 0), pytest.raises(NotImplementedError, match="monic"):
        sk.is_independent(I, I.ring().gens()[:1])


def test_a_local_order_in_the_coefficients_is_refused():
    with pytest.raises(ValueError, match="in the coefficient ring"):
        sk.krull_dimension(ideal(ring(QQ, "s,t", "neglex"), "x"))


def test_the_order_of_the_ring_is_the_default():
    I = ideal("ZZ", "x - y^2")
    x, y = I.ring().gens()
    assert sk.normal_form(I, y**2) == x


def test_torsion_is_removed_in_the_characteristic_of_the_ring():
    I = ideal("GF(3)['t']", "t*(x + 2*y), t*(2*x + y)")
    assert sk.torsion_ideal(I) == I.ring().ideal(read(I.ring(), "x - y"))


def test_a_short_basis_omits_what_the_divisors_of_a_monomial_give():
    I = ideal("QQ['s,t']", "s*x, t*x^2")
    assert set(sk.short_reduced_groebner_basis(I)) == set(I.gens())
