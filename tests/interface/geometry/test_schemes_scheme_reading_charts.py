"""How schemes are read and returned, what is refused, and smoothness at points."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary import reading
from sage_krull._interface.geometry import schemes

import pytest
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.schemes.affine.affine_space import AffineSpace
from sage.schemes.generic.spec import Spec
from sage.schemes.projective.projective_space import ProjectiveSpace

from support import GF, QQ, ZZ, TermOrder, evaluate, has, needs, read, ring, sage

CURVES = needs("sage.schemes.elliptic_curves.constructor")
PADIC = needs("sage.rings.padics.factory")
HAS_WEIGHTS = has("sage.schemes.hyperelliptic_curves.jacobian_homset_split")
WEIGHTED = pytest.mark.skipif(not HAS_WEIGHTS, reason="before Sage 10.9 hyperelliptic curves are plane curves")


def inside(space, generators):
    return space.subscheme(read(space.coordinate_ring(), generators))


def projective(base, generators, variables="x,y,z"):
    return inside(ProjectiveSpace(evaluate(base), variables.count(","), variables), generators)


def affine(base, generators):
    return inside(AffineSpace(evaluate(base), 2, "x,y"), generators)


def model_of(X, question=sk.primes_of_bad_reduction):
    with pytest.raises(ValueError, match="one model is ") as refusal:
        question(X)
    return str(refusal.value).partition("one model is ")[2]


@pytest.mark.parametrize("base", ["QQ", "GF(3)", "GF(5)", "ZZ"])
def test_a_chain_of_primes_starts_at_an_integral_scheme(base):
    X = projective(base, "y - 2*x", "x,y")
    d, chain = sk.krull_dimension(X, certificate=True)
    assert d == (base == "ZZ") == len(chain) - 1 and chain[0] == X.defining_ideal()


def test_a_question_on_the_cone_has_its_own_answer_for_projective_schemes():
    with patch.dict(reading._extensions):
        question = reading.public(lambda ideal: ("affine", ideal))
        schemes._on_cone(question)(lambda cone: ("projective", cone))
        for kind, X in (("affine", affine("ZZ", "x")), ("projective", projective("ZZ", "x"))):
            assert question(X) == (kind, X.defining_ideal())


def test_an_affine_scheme_has_no_vertex():
    assert dict(sk.fiber_strata(affine("ZZ", "2*x, y"))) == {0: 0, 2: 1}


def test_a_spectrum_over_a_ring_below_its_coefficients_is_refused():
    with pytest.raises(TypeError, match="over its coefficients"):
        sk.krull_dimension(Spec(QQ["a"]["x"], QQ))


def test_equations_that_are_homogeneous_only_with_weights_are_refused():
    # Sage keeps this ring in its cached space, so no other test may use these names.
    R = ring(ZZ, "light,heavy", TermOrder("wdegrevlex", (1, 2)))
    with pytest.raises(ValueError, match="every variable has degree 1"):
        sk.krull_dimension(inside(ProjectiveSpace(R), "heavy - light^2, light^3"))


def test_a_fiber_keeps_the_equations_that_do_not_vanish():
    for X in (projective("ZZ", "6, x"), affine("ZZ", "2*y, x")):
        assert list(map(str, sk.fiber(X, 2).defining_polynomials())) == ["x"]
    assert sk.fiber(Spec(ring(ZZ)), 3).coordinate_ring() is ring(GF(3))


def test_the_singular_locus_stays_in_an_affine_patch():
    space = ProjectiveSpace(ZZ, 2).affine_patch(0)
    assert sk.singular_locus(space.subscheme([space.gen(0) ** 2])).ambient_space() is space


def test_any_generators_of_the_singular_locus_of_the_cone_give_homogeneous_equations():
    X = projective("ZZ", "x*y")
    x, y, _ = X.ambient_space().gens()
    with patch.object(schemes.smoothness, "singular_locus", return_value=x.parent().ideal([x + y**2, y])):
        assert sk.singular_locus(X).defining_ideal() == x.parent().ideal([x, y])


def test_an_affine_subscheme_over_a_quotient_ring_need_not_be_homogeneous():
    R = ring(QQ, "s,t")
    line = AffineSpace(R.quotient(read(R, "s*t")), 1, "x")
    X = line.subscheme([line.gen(0) - 1])
    assert isinstance(X, type(affine("ZZ", "x"))) and sk.krull_dimension(X) == 1


def test_components_come_as_in_sage():
    found = projective("ZZ", "x*y").irreducible_components()
    assert found.is_immutable() and repr(found) == repr(sage.Sequence(list(found), check=False, cr=True))


@pytest.mark.parametrize("question", [sk.torsion_primes, sk.primes_of_bad_reduction])
def test_a_model_over_the_integers_has_the_same_space_and_no_denominators(question):
    R = ring(QQ)
    for X, expected in (
        (affine("QQ", "x/2 - y/3"), affine("ZZ", "3*x - 2*y")),
        (projective("QQ", "x/2 - y/3"), projective("ZZ", "3*x - 2*y")),
        (Spec(R.quotient(read(R, "x/2 - y/3"))), affine("ZZ", "3*x - 2*y")),
        (affine("QQ", "1/2"), affine("ZZ", "1")),
    ):
        model = evaluate(model_of(X, question), X=X)
        assert model.ambient_space() is expected.ambient_space()
        assert model.defining_polynomials() == expected.defining_polynomials()


def test_the_model_of_an_embedded_scheme_names_its_own_equations():
    assert model_of(affine("QQ", "x")).endswith(" for f in X.defining_polynomials()])")
    assert model_of(ProjectiveSpace(QQ, 2, "x,y,z")) == "ProjectiveSpace(ZZ, 2, 'x,y,z').subscheme([])"


@CURVES
def test_the_model_of_a_hyperelliptic_curve_clears_both_denominators():
    # Put y/6 for y in y^2 + y/2 = u^5 + 1/3.
    u = QQ["u"].gen()
    X = sage.HyperellipticCurve(u**5 + QQ((1, 3)), QQ((1, 2)))
    unchecked = ", check_squarefree=False" if HAS_WEIGHTS else ""
    assert model_of(X) == f"HyperellipticCurve(ZZ['x']([12, 0, 0, 0, 0, 36]), ZZ['x']([3]){unchecked})"


@pytest.mark.parametrize("question", [sk.torsion_primes, sk.primes_of_bad_reduction])
def test_lists_of_primes_need_a_base_of_dimension_one(question):
    with pytest.raises(ValueError, match=f"{question.__name__} needs a coefficient ring of dimension 1"):
        question(projective("GF(5)", "x"))


def test_a_projective_scheme_has_no_leading_monomials():
    with pytest.raises(ValueError, match="belong to an ideal"):
        sk.fiber_strata(projective("ZZ", "x"), "leading_monomials")


@PADIC
def test_over_the_p_adic_integers_there_are_no_chains_or_strata():
    X = projective("Zp(5)", "x, y, z")
    with pytest.raises(NotImplementedError, match="a chain of primes needs"):
        sk.krull_dimension(X, certificate=True)
    with pytest.raises(NotImplementedError, match="fiber_strata needs"):
        sk.fiber_strata(X, "hilbert_polynomial")


@PADIC
def test_a_monic_cone_needs_no_monic_charts():
    assert sk.nonflat_locus(projective("Zp(5)", "x^2 - 5*y*z")).is_one()
    assert sk.krull_dimension(projective("Zp(5)", "x^2 + 5*x*y + 10*y^2, y^3", "x,y")) == -1


@PADIC
def test_the_dimension_of_the_base_of_a_projective_scheme_can_be_given():
    X = projective("Zp(13)", "x^2 + 13*y^2", "x,y")
    with patch.object(type(X.base_ring()), "krull_dimension", side_effect=NotImplementedError):
        assert sk.krull_dimension(X, base_dimension=1) == 1
        assert sk.krull_dimension(inside(X.ambient_space(), "x, y"), base_dimension=1) == -1


@CURVES
def test_a_hyperelliptic_curve_may_be_singular_on_one_chart_alone():
    u = QQ["u"].gen()
    assert not sk.is_smooth(sage.HyperellipticCurve(u**5 + u**2, check_squarefree=False))


def test_a_point_satisfies_every_equation():
    with pytest.raises(TypeError, match="do not define a point"):
        sk.is_smooth(affine("ZZ", "x, y"), (0, 1))


def test_the_spectrum_of_a_laurent_ring_has_no_coordinates():
    with pytest.raises(TypeError, match="cannot read"):
        sk.is_smooth(Spec(LaurentPolynomialRing(ZZ, "u,v")), (1, 1))


def test_a_point_in_a_projective_space_of_dimension_zero():
    # This is Spec GF(2), which is not flat over ZZ.
    assert not sk.is_smooth(projective("ZZ", "2*x", "x"), (GF(2)(1),))


def test_projective_points_over_a_ring_with_zero_divisors():
    X = projective("Zmod(4)", "x*y")
    assert sk.is_smooth(X, (1, 0, 2)) and not sk.is_smooth(X, (2, 0, 1))


def weighted(weights, generators):
    from sage.schemes.curves.weighted_projective_curve import WeightedProjectiveCurve

    space = sage.WeightedProjectiveSpace(weights, QQ, list("xyzw"[: len(weights)]))
    return WeightedProjectiveCurve(space, read(space.coordinate_ring(), generators))


@WEIGHTED
@pytest.mark.parametrize(
    ("weights", "generators"),
    [
        ([2, 3, 1], "y^2 - x^3 - z^6"),
        ([1, 3, 2], "y^2 - x^6 - z^3"),
        ([1, 3, 1], "y^2 - x^6 - z^6, x"),
        ([1, 3, 1, 1], "y^2 - x^6 - z^6 - w^6"),
    ],
)
def test_with_weights_only_a_double_cover_of_the_line_is_taken(weights, generators):
    with pytest.raises(TypeError, match="closed subscheme"):
        sk.is_smooth(weighted(weights, generators))


@WEIGHTED
def test_the_coordinates_of_a_point_scale_with_their_weights():
    # The two branches y = x^3 ± (x - 2z)z^2 cross at (2 : 8 : 1).
    X = weighted([1, 3, 1], "(y - x^3)^2 - (x - 2*z)^2*z^4")
    assert not sk.is_smooth(X, (2, 8, 1)) and not sk.is_smooth(X, (4, 64, 2)) and sk.is_smooth(X, (3, 28, 1))
