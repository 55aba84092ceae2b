"""Where a shortcut for one coefficient ring must not be taken for another."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.families import bad_primes

import pytest

from support import ideal, needs


@public
def test_one_factor_may_invert_the_prime_at_which_another_has_torsion():
    generators = "2*x^2 + 2*x*z, 2*y - 1"
    assert bad_primes.torsion_support([algebra_of(ideal("ZZ", generators, "x,y,z"))]) == []
    assert sk.is_flat(ideal("ZZ", generators, "x,y,z"))


def test_denominators_do_not_refute_freeness_over_the_rationals():
    assert sk.has_free_representation(ideal("QQ['t']", "x^2 - y/7, x*y - t"))  # with y^2 - 7tx the basis is monic


@needs("sage.rings.power_series_ring")
@pytest.mark.parametrize("function", [sk.is_smooth, sk.singular_locus])
def test_smoothness_over_power_series_is_refused(function):
    with pytest.raises(NotImplementedError, match="smoothness needs a ring that is finitely generated"):
        function(ideal("QQ[['t']]", "x*y, x*z", "x,y,z"))
