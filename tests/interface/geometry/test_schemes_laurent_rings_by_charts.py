"""Regularity chart by chart, the solutions of a scheme, and division in a quotient of a Laurent ring."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._interface.functions import quotient_rings
from sage_krull._interface.geometry import scheme_reading, schemes

import pytest
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.schemes.affine.affine_space import AffineSpace
from sage.schemes.projective.projective_space import ProjectiveSpace

from support import GF, QQ, ZZ, has, ideal, needs, read, sage

CURVES = needs("sage.schemes.elliptic_curves.constructor")
HAS_WEIGHTS = has("sage.schemes.hyperelliptic_curves.jacobian_homset_split")
WEIGHTED = pytest.mark.skipif(not HAS_WEIGHTS, reason="before Sage 10.9 hyperelliptic curves are plane curves")


def inside(space, generators):
    return space.subscheme(read(space.coordinate_ring(), generators))


def regular(X):
    """The public answer, which must be that of the charts."""
    answer = public(schemes._on_charts(sk.is_regular))(X)
    assert sk.is_regular(X) == answer
    return answer


@pytest.mark.parametrize(
    ("equation", "is_regular"),
    [("x*y - z^2", True), ("x*z^2 - y^3", False), ("y*z^2 - x^3", False), ("z*y^2 - x^3", False)],
)
def test_a_cusp_may_lie_on_any_one_chart_and_the_vertex_on_none(equation, is_regular):
    assert regular(inside(ProjectiveSpace(QQ, 2, "x,y,z"), equation)) == is_regular


def test_the_origin_is_a_point_of_an_affine_scheme():
    X = inside(AffineSpace(QQ, 2, "x,y"), "y^2 - x^3")
    R = X.ambient_space().coordinate_ring()
    assert not regular(X)
    assert sk.nonregular_locus(X).defining_ideal() == R.ideal(R.gens())


def test_a_plane_model_of_a_hyperelliptic_curve_stands_for_the_double_cover():
    """The attributes are those of a curve of Sage 9.5. The plane quintic is singular at infinity."""
    u = QQ["u"].gen()
    X = inside(ProjectiveSpace(QQ, 2, "x,y,z"), "y^2*z^3 - x^5 - z^5")
    curve = {"odd_degree_model": None, "hyperelliptic_polynomials": lambda: (u**5 + 1, 0 * u), "genus": lambda: 2}
    with patch.dict(vars(X), curve):
        assert regular(X)


@CURVES
def test_a_hyperelliptic_surface_may_be_singular_at_infinity_alone():
    A = QQ["t"]
    f = A["u"]([0, 1, 0, 0, 1, 0, A.gen() ** 2])  # there it is y^2 = t^2 + u^2 + u^5
    X = sage.HyperellipticCurve(f, check_squarefree=False)
    assert not regular(X)
    with patch.object(schemes, "is_weighted", return_value=True):  # as in Sage 10.9
        assert not regular(X)


@WEIGHTED
def test_the_fibers_of_a_hyperelliptic_curve_have_two_charts():
    u = ZZ["u"].gen()
    # Modulo 3 the polynomial is squarefree, but the slice y = 1 of the cone is singular.
    assert regular(sk.fiber(sage.HyperellipticCurve(u**5 - u + 1, check_squarefree=False), 3))
    assert not regular(sk.fiber(sage.HyperellipticCurve(u**5 + u**2 + 5, check_squarefree=False), 5))


@pytest.mark.parametrize(
    ("p", "equation", "is_regular"), [(3, "y^2 - x^5*z + x*z^5 - z^6", True), (5, "y^2 - x^5*z - x^2*z^4", False)]
)
def test_the_same_fibers_from_their_weighted_cones(p, equation, is_regular):
    """Only Sage 10.9 has weighted curves, so a plane stands in for one."""
    cone = ideal(GF(p), equation, "x,y,z")
    with patch.multiple(schemes, is_weighted=lambda X: True, equations=lambda X: cone):
        assert regular(ProjectiveSpace(GF(p), 2)) == is_regular


def test_the_nonregular_locus_with_weights_is_refused():
    X = inside(ProjectiveSpace(QQ, 2, "x,y,z"), "y^2 - x*z")
    refusal = pytest.raises(NotImplementedError, match="nonregular_locus is not implemented")
    with patch.object(scheme_reading, "is_weighted", return_value=True), refusal:
        sk.nonregular_locus(X)


def test_only_affine_schemes_have_solutions():
    for count in (sk.count_solutions, public(schemes._on_affine(sk.count_solutions))):
        assert count(inside(AffineSpace(GF(5), 2, "x,y"), "x*y")) == 9
        with pytest.raises(TypeError, match="takes affine schemes"):
            count(inside(ProjectiveSpace(GF(5), 1, "x,y"), "x*y"))


@needs("sage.rings.polynomial.laurent_polynomial_mpair")
def test_an_odd_class_is_no_multiple_of_2():
    L = LaurentPolynomialRing(ZZ, "s,t")
    Q = L.quotient(L.ideal([L.gen(0) - L.gen(1)]))
    assert quotient_rings.divided(Q, Q(3), Q(2)) is None
