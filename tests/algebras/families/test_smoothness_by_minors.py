"""The Jacobian criterion, against the minors that Sage finds."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.families import smoothness
from sage_krull._algebras.families.dimension import total_dimension

import pytest

from support import ZZ, ideal, sage


@pytest.mark.parametrize("base", ["ZZ", "QQ"])
@pytest.mark.parametrize("generators", ["x^2 - y^3 + z^2", "x^2 - y^2, y^2 - z^2", "x^2 + y*z, y^2 + x*z, z^2"])
def test_the_singular_locus_of_a_complete_intersection_is_given_by_minors(base, generators):
    I = ideal(base, generators, "x,y,z")
    jacobian = sage.matrix([[f.derivative(v) for v in I.ring().gens()] for f in I.gens()])
    expected = [*I.gens(), *jacobian.minors(I.ngens())]
    assert {f**2 for f in sk.singular_locus(I).gens()} == {f**2 for f in expected if f}


@public
def test_one_singular_piece_of_the_generic_fiber_makes_almost_every_prime_bad():
    pieces = [algebra_of(ideal(ZZ, text)) for text in ("2, x, y", "x, y")]
    with pytest.raises(ValueError, match="the generic fiber is not smooth"):
        smoothness.bad_primes(pieces[0], pieces, True)


@public
def test_a_relation_of_the_coefficients_cuts_out_the_whole_plane():
    plane = algebra_of(ideal("QQ['t'].quotient(QQ['t'].gen()^2 + 1)", "tbar*x"))
    assert total_dimension(smoothness.singular(plane.with_generators(plane.A.relations))) == -1
