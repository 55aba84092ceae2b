"""What a localization must keep: its zero divisors, its equations and their degrees."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._algebras.families import closures, inequations, localizations
from sage_krull._algebras.families.localizations import Localization
from sage_krull._groundwork.support.switches import disabled

import pytest

from support import QQ, ZZ, ideal, needs, read


def algebra(base, generators, variables="x,y"):
    return algebra_of(ideal(base, generators, variables))


@pytest.mark.parametrize(("equations", "f"), [("y^2, x^2 - 1", "x + 1"), ("x^2 - 1", "x + 1"), ("x^2", "x*y + x")])
@public
def test_a_zero_divisor_is_essential(equations, f):
    nonzero = algebra(QQ, f).generators
    assert closures.essential(Localization(algebra(QQ, equations), nonzero)) == nonzero


@public
def test_a_linear_equation_without_a_unit_stays():
    given = algebra(ZZ, "2*x + 3*y")
    assert preimage(localizations.simplified(Localization(given, [])).algebra) == preimage(given)


@public
def test_degrees_multiply_in_a_substitution():
    given = Localization(algebra(QQ, "x - y^10, x^10 + y^2 + 1"), [])
    assert len(localizations.simplified(given).algebra.variables) == 2


def test_an_open_part_of_the_fiber_at_an_inert_prime():
    I = ideal("ZZ['t'].quotient(ZZ['t'].gen()^2 + 1)", "x^2 + x*y^2 + 3")
    with disabled("few inequations"):
        assert sk.fiber_dimensions(sk.inverting(I, read(I.ring(), "x"))) == {0: 1}


@needs("sage.rings.power_series_ring")
@public
def test_a_model_of_the_coefficients_is_not_saturated():
    with disabled("few inequations"):
        assert not inequations.inverses(algebra("QQ[['t']]", "x*y - 1"))
