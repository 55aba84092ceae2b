import warnings
from random import Random

import sage_krull as sk

import pytest
from sage.matrix.constructor import matrix
from sage.schemes.affine.affine_space import AffineSpace
from sage.schemes.generic.spec import Spec
from sage.schemes.projective.projective_space import ProjectiveSpace

from support import GF, QQ, ZZ, evaluate, has, needs, read, ring, sage

NAMES = (
    *("krull_dimension", "fiber", "fiber_strata", "fiber_dimensions", "is_flat", "nonflat_locus", "torsion_primes"),
    *("singular_locus", "is_smooth", "primes_of_bad_reduction"),
)
CURVES = needs("sage.schemes.elliptic_curves.constructor")
t = QQ["t"].gen()
WEIGHTED = pytest.mark.skipif(
    not has("sage.schemes.hyperelliptic_curves.jacobian_homset_split"),
    reason="before Sage 10.9 hyperelliptic curves are plane curves",
)


def subscheme(space, base, generators, variables):
    ambient = space(
        evaluate(base) if isinstance(base, str) else base, variables.count(",") + (space is AffineSpace), variables
    )
    return ambient.subscheme(read(ambient.coordinate_ring(), generators))


def projective(base, generators, variables="x,y,z"):
    return subscheme(ProjectiveSpace, base, generators, variables)


def affine(base, generators, variables="x,y"):
    return subscheme(AffineSpace, base, generators, variables)


def hyperelliptic(f, h=0):
    """Over ZZ the check of Sage 10.9 takes a common factor of the coefficients for a double root."""
    return sage.HyperellipticCurve(f, h, check_squarefree=False)


def equations(schemes):
    return [str(list(X.defining_polynomials())) for X in schemes]


def test_a_plane_cubic():
    X = projective(ZZ, "y^2*z + y*z^2 - x^3 + x*z^2")
    assert (X.krull_dimension(), X.is_flat(), X.primes_of_bad_reduction()) == (2, True, [37])
    assert X.fiber_dimensions() == {0: 1} and dict(X.fiber_strata("hilbert_polynomial")) == {0: 3 * t}
    assert not X.is_smooth() and X.fiber(3).is_smooth() and not X.fiber(37).is_smooth()
    assert X.fiber(5).ambient_space() is ProjectiveSpace(GF(5), 2, "x,y,z") and X.fiber(0).base_ring() is QQ
    assert X.singular_locus().ambient_space() is X.ambient_space()
    assert X.singular_locus().fiber_dimensions() == {0: -1, 37: 0}
    assert sk.primes_of_bad_reduction(ideal=X, factor=False) == [37]


@pytest.mark.parametrize(
    ("generators", "dimension", "fibers", "torsion"),
    [
        ("0", 3, {0: 2}, []),
        ("1", -1, {0: -1}, []),
        ("x, y, z", -1, {0: -1}, []),  # the cone has dimension 1
        ("2, x, y, z", -1, {0: -1}, []),
        ("6", 2, {0: -1, 2: 2, 3: 2}, [2, 3]),
        ("x, y, 2*z", 0, {0: -1, 2: 0}, [2]),  # so has this one
        ("x, y, 2*z, z^2", -1, {0: -1}, []),
        ("3*x, x^2, x*y, x*z", 2, {0: 1}, []),  # torsion at the vertex only
        ("3*x, x^2, x*y", 2, {0: 1}, [3]),
        ("x, 2*y - 3*z", 1, {0: 0}, []),
    ],
)
def test_the_vertex_does_not_count(generators, dimension, fibers, torsion):
    X = projective(ZZ, generators)
    assert (X.krull_dimension(), X.fiber_dimensions(), X.torsion_primes()) == (dimension, fibers, torsion)
    assert dict(X.fiber_strata()) == fibers and X.is_flat() is (not torsion)
    assert X.nonflat_locus() == ZZ.ideal(sage.prod(torsion))
    assert X.primes_of_bad_reduction() == torsion and X.is_smooth() is (not torsion)
    d, chain = X.krull_dimension(certificate=True)
    assert d == dimension == len(chain) - 1 and all(P < Q for P, Q in zip(chain, chain[1:]))
    for P in chain:
        assert sk.is_prime(P) and X.defining_ideal() <= P and X.ambient_space().subscheme(P).krull_dimension() >= 0


def test_the_graded_hilbert_polynomial_ignores_the_vertex():
    assert dict(projective(ZZ, "3*x, x^2, x*y, x*z").fiber_strata("hilbert_polynomial")) == {0: t + 1}
    assert dict(projective(ZZ, "3*x, x^2, x*y").fiber_strata("hilbert_polynomial")) == {0: t + 1, 3: t + 2}


def test_a_blow_up():
    X = projective("QQ['s,t']", "s*x - t*y", "x,y")
    s, u = X.base_ring().gens()
    assert X.krull_dimension() == 2 and set(X.nonflat_locus().gens()) == {s, u}
    assert list(X.fiber_strata().values()) == [0, 1] and X.fiber_strata()({s: 0, u: 0}) == 1
    assert X.fiber({s: 0, u: 0}).dimension() == 1 and X.singular_locus().krull_dimension() == 1


def random_forms(R, random):
    def form():
        d = random.choice([0, 1, 1, 1, 2, 2, 2])
        monomials = (sage.prod(random.choices(R.gens(), k=d), R.one()) for _ in range(random.randint(1, 3)))
        return sum(random.choice([1, 1, -1, 2, 3, R.base_ring().gen()]) * m for m in monomials)

    f, g, h = form(), form(), form()
    return random.choice([[f], [f, g], [f * g, f * h], [f, g, h], [2 * f, *(f * x for x in R.gens())]])


@pytest.mark.parametrize(
    ("base", "primes"), [("ZZ", "0, 2, 3, 5"), ("GF(3)['t']", "0, t, t + 1"), ("Zmod(12)", "2, 3")]
)
def test_a_projective_scheme_agrees_with_its_charts(base, primes):
    space, random, S = ProjectiveSpace(evaluate(base), 2, "x,y,z"), Random(base), ring(base, "u,v")
    primes, (u, v) = [p.constant_coefficient() for p in read(S, primes)], S.gens()
    places = [(S.one(), u, v), (u, S.one(), v), (u, v, S.one())]
    for _ in range(9):
        X = space.subscheme(random_forms(space.coordinate_ring(), random))
        charts, loci = (
            [S.ideal([S(f(*at)) for f in Y.defining_polynomials()] or [0]) for at in places]
            for Y in (X, X.singular_locus())
        )
        assert X.krull_dimension() == max(map(sk.krull_dimension, charts))
        assert X.is_flat() == all(map(sk.is_flat, charts)) and X.is_smooth() == all(map(sk.is_smooth, charts))
        assert [sk.radical(J).gens() for J in loci] == [sk.radical(sk.singular_locus(J)).gens() for J in charts]
        for p in primes:
            fiber = X.fiber(p)
            assert (
                X.fiber_strata()(p)
                == max(sk.krull_dimension(sk.fiber(J, p)) for J in charts)
                == fiber.krull_dimension()
            )
            cone = fiber.defining_ideal()
            assert X.fiber_strata("hilbert_polynomial")(p) == sk.hilbert_polynomial(cone)
        common = sage.prod(sk.nonflat_locus(J).gen() for J in charts)
        assert X.nonflat_locus().gen().divides(common) and common.divides(X.nonflat_locus().gen() ** 3)
        if base != "Zmod(12)":
            assert set(X.torsion_primes()) == {p for J in charts for p in sk.torsion_primes(J)}
            if sk.is_smooth(X.fiber(0)):
                assert set(X.primes_of_bad_reduction()) == {p for J in charts for p in sk.primes_of_bad_reduction(J)}


@CURVES
def test_bad_primes_of_elliptic_curves_divide_the_discriminant():
    random = Random(1)
    for a in [[0, 0, 0, 0, 5**6], *([random.randint(-9, 9) for _ in range(5)] for _ in range(25))]:
        E = sage.EllipticCurve(ZZ, a)
        assert E.primes_of_bad_reduction() == E.discriminant().prime_divisors()
        assert (E.krull_dimension(), E.is_smooth(), E.is_smooth([0, 1, 0])) == (2, False, True)


@CURVES
def test_bad_primes_of_hyperelliptic_curves_divide_the_discriminant():
    random, U = Random(3), ZZ["u"]
    for n in (5, 5, 5, 6, 6, 6, 4, 4, 3):
        f = U([*(random.randint(-3, 3) for _ in range(n)), random.choice([1, 3, 7])])
        h = U([random.randint(0, 1) for _ in range((n + 3) // 2)])
        F, genus = 4 * f + h**2, (n - 1) // 2
        # That of the binary form of degree 2g + 2, without the power of 2 that it always has.
        discriminant = F.discriminant() * (F[2 * genus + 1] ** 2 if F.degree() % 2 else 1) // 16 ** (genus + 1)
        H = hyperelliptic(f, h)
        assert H.primes_of_bad_reduction() == discriminant.prime_divisors(), (f, h)


@CURVES
@pytest.mark.parametrize(("base", "smooth"), [("ZZ", False), ("ZZ.localization(30)", True), ("QQ", True)])
def test_covers_of_the_line_must_be_smooth_at_every_prime(base, smooth):
    u = evaluate(base)["u"].gen()
    for X in (*map(hyperelliptic, (u**5 + 1, u**8 + 1)), sage.CyclicCover(3, u**4 + 1, check_smooth=False)):
        assert (X.is_smooth(), sk.is_smooth(X), X.is_singular()) == (smooth, smooth, not smooth)


@CURVES
def test_a_hyperelliptic_curve_may_be_singular_at_infinity_alone():
    # Modulo 7 the right side is u^3 + 1, which has no double root.
    u = ZZ["u"].gen()
    assert 7 in sage.HyperellipticCurve(7 * u**5 + u**3 + 1).primes_of_bad_reduction()
    assert 7 not in affine(ZZ, "y^2 - 7*x^5 - x^3 - 1").primes_of_bad_reduction()


@WEIGHTED
def test_a_hyperelliptic_curve_with_weights_is_the_double_cover():
    # It is finite and free over the projective line. The discriminant of 7u^5 + u^3 + 1 is 7 * (5^5 * 7^3 + 108).
    u = ZZ["u"].gen()
    X, bad = hyperelliptic(7 * u**5 + u**3 + 1), (2 * 7 * ZZ(5**5 * 7**3 + 108)).prime_divisors()
    assert (X.krull_dimension(), X.fiber_dimensions(), dict(X.fiber_strata())) == (2, {0: 1}, {0: 1})
    assert X.is_flat() and X.nonflat_locus() == ZZ.ideal(1) and X.torsion_primes() == []
    assert X.primes_of_bad_reduction() == bad
    for p in (0, 2, 3, 5, 7, 11):
        fiber = X.fiber(p)
        assert fiber.ambient_space().weights() == (1, 3, 1) and fiber.base_ring().characteristic() == p
        assert (fiber.krull_dimension(), fiber.is_smooth()) == (1, p not in bad)
    # Modulo 7 the chart at infinity is y^2 = z^3 + z^6. Modulo 2 the point x = 0, y = 1 is singular.
    assert sk.is_smooth(X, (QQ(1), 0, 0)) and not sk.is_smooth(X, (GF(7)(1), 0, 0)) and not sk.is_smooth(X, X(1, 0, 0))
    assert sk.is_smooth(X, (GF(7)(0), 1, 1)) and not sk.is_smooth(X, (0, 1, 1))


@WEIGHTED
def test_the_generic_fiber_with_weights_names_a_model():
    X = hyperelliptic(ZZ["u"]([1, 0, 0, 0, 0, 1])).fiber(0)
    with pytest.raises(ValueError, match="one model is ") as refusal:
        X.primes_of_bad_reduction()
    assert evaluate(str(refusal.value).split("one model is ")[1], X=X).primes_of_bad_reduction() == [2, 5]


@WEIGHTED
@pytest.mark.parametrize(
    "question",
    [
        "X.singular_locus()",
        "X.krull_dimension(certificate=True)",
        "X.fiber_strata('hilbert_polynomial')",
        "X.irreducible_components()",
        "sage_krull.is_smooth(X, (0, 8, 2))",
    ],
)
def test_what_depends_on_the_weights_is_refused(question):
    with pytest.raises(NotImplementedError, match="weighted projective space"):
        evaluate(question, X=hyperelliptic(ZZ["u"]([1, 0, 0, 0, 0, 1])))


@WEIGHTED
def test_other_curves_with_weights_gain_nothing():
    space = sage.WeightedProjectiveSpace([1, 2, 1], QQ)
    x, y, z = space.gens()
    X = space.curve(x * y - z**3)  # it meets the singular point of the space
    assert "is_flat" not in dir(X) and not hasattr(X, "is_flat")
    with pytest.raises(TypeError, match="closed subscheme"):
        sk.is_smooth(X)


def test_a_sextic_whose_discriminant_resists():
    n = ZZ(2**521 - 1) * (2**607 - 1)
    X = projective(ZZ, f"x^6 + 5*y^6 + {n}*z^6")
    assert X.primes_of_bad_reduction(factor=False) == [2, 3, 5, n]
    with warnings.catch_warnings(), pytest.raises(UserWarning, match=r"so far: 2, 3, 5\); factor=False"):
        warnings.simplefilter("error", UserWarning)
        X.primes_of_bad_reduction()


def test_bad_primes_of_conics_divide_the_discriminant():
    random = Random(2)
    for _ in range(40):
        a, b, c, d, e, f = (random.randint(-6, 6) for _ in range(6))
        X = projective(ZZ, f"{a}*x^2 + {b}*y^2 + {c}*z^2 + {d}*y*z + {e}*x*z + {f}*x*y")
        if discriminant := matrix(ZZ, [[2 * a, f, e], [f, 2 * b, d], [e, d, 2 * c]]).det() // 2:
            assert X.primes_of_bad_reduction() == discriminant.prime_divisors()
        else:
            with pytest.raises(ValueError, match="generic fiber"):
                X.primes_of_bad_reduction()


def test_characteristics_that_divide_the_degree():
    assert projective(ZZ, "x^3*y + y^3*z + z^3*x").primes_of_bad_reduction() == [7]
    assert projective(ZZ, "x*y - z^2").is_smooth()  # modulo 2 all derivatives vanish at a point, which is not on it


def test_more_equations_than_the_codimension():
    assert projective(ZZ, "a*c - b^2, a*d - b*c, b*d - c^2", "a,b,c,d").is_smooth()
    # A line and a point, which meet modulo 5.
    assert projective(ZZ, "x*y, x*(x - 5*z)").primes_of_bad_reduction() == [5]


def test_smoothness_at_a_point():
    X = affine(ZZ, "x*y - 4")
    assert X.is_smooth((1, 4)) and X.is_smooth(point=X(4, 1)) and not X.is_smooth((2, 2))
    assert X.is_smooth((QQ(2), 2)) and X.is_smooth((GF(2)(1), 0)) and not X.is_smooth((GF(2)(0), 0))
    Y = projective(ZZ, "x*y - 4*z^2")
    assert (
        Y.is_smooth((1, 4, 1)) and Y.is_smooth((2, 8, 2)) and not Y.is_smooth((2, 2, 1)) and not Y.is_smooth((6, 6, 3))
    )
    Z = projective("Zmod(4)", "x*y")
    for scheme, point in ((X, (1, 1)), (X, (1,)), (Y, (0, 0, 0)), (X, 1), (Z, (2, 0, 2))):
        with pytest.raises(TypeError, match="coordinates"):
            scheme.is_smooth(point)
    with pytest.raises(NotImplementedError, match="smoothness at a point"):
        X.is_smooth(map(QQ[["t"]], (1, 4)))


def test_over_a_field_the_method_stays_sages():
    X = affine(QQ, "x*(x - 1), x*y, 0")
    assert X.is_smooth() == X.is_smooth.documented()[1]() and sk.is_smooth(X)
    # A line and a double point. Sage takes minors of one size, and misses the second.
    X = affine(QQ, "x*(x - 1), x*y^2")
    assert X.is_smooth() == X.is_smooth.documented()[1]() and not sk.is_smooth(X)


def test_components_and_reduction():
    X = projective(ZZ, "4*x^2, 4*x*y, 4*x*z")
    assert equations(X.irreducible_components()) == ["[x]", "[2]"]
    assert equations([X.reduce()]) == ["[2*x]"]
    assert equations(projective(ZZ, "2*x, 2*y, 2*z").irreducible_components()) == ["[2]"]
    assert equations(projective(ZZ, "2, x, y, z").irreducible_components()) == []
    assert equations(affine(ZZ, "x^2, 3*x").irreducible_components()) == ["[x]"]
    assert equations(affine("QQ['t']", "t*x^2").irreducible_components()) == ["[x]", "[t]"]
    assert equations([affine("QQ['t']", "t*x^2").reduce()]) == ["[t*x]"]


def quotient(base, relations, variables="s,t"):
    R = ring(base, variables)
    return R.quotient(read(R, relations))


@pytest.mark.parametrize("space", [AffineSpace, ProjectiveSpace])
@pytest.mark.parametrize(("base", "d"), [("QQ", 0), ("GF(4)", 0), ("ZZ", 1), ("Zmod(4)", 0), ("QQ['a']", 1)])
def test_subschemes_over_a_quotient_ring(space, base, d):
    # The base is a cross st = 0 over a ring of dimension d, and s = 0 is the whole line over one of its two axes.
    B = quotient(base, "s*t")
    (s, u), line = B.gens(), space(B, 1, "x")
    X = line.subscheme([s])
    assert X.ambient_space() is line and X.defining_polynomials() == (s,)
    assert (X.krull_dimension(), set(X.fiber_dimensions().values())) == (d + 2, {-1, 1})
    assert not X.is_flat() and not X.is_smooth() and len(X.irreducible_components()) == 1
    assert X.singular_locus().krull_dimension() == d + 1  # the line over the crossing
    assert len(line.subscheme([s * line.gen(0)]).irreducible_components()) == 2
    assert line.subscheme([1]).krull_dimension() == -1 and line.subscheme([s * u]).is_smooth()
    point = line.subscheme(f for f in [line.gen(0)])
    assert point.is_smooth() and point.krull_dimension() == d + 1
    assert sage.loads(sage.dumps(X)).krull_dimension() == d + 2 and b"sage_krull" not in sage.dumps(X, compress=False)


def test_subschemes_over_iterated_quotients():
    B = quotient(QQ, "s*t")
    for A, d in ((B.quotient(B.gen(0) ** 2), 2), (B["w"].quotient(B.gen(0) + B["w"].gen() ** 2), 2)):
        assert AffineSpace(A, 1, "x").subscheme([A(B.gen(0))]).krull_dimension() == d


def test_wrong_equations_over_a_quotient_ring_get_sages_error():
    line = ProjectiveSpace(quotient(QQ, "s*t"), 1, "x,y")
    with pytest.raises(TypeError, match="not a homogeneous polynomial"):
        line.subscheme([line.gen(0) - 1])


def test_ambient_spaces():
    for X in (AffineSpace(ZZ, 2), ProjectiveSpace(ZZ, 2), Spec(ring(ZZ))):
        assert (X.krull_dimension(), X.fiber_dimensions(), X.is_smooth(), X.is_flat()) == (3, {0: 2}, True, True)
        assert X.fiber(3).krull_dimension() == 2 and X.singular_locus().krull_dimension() == -1
        assert X.primes_of_bad_reduction() == X.torsion_primes() == []
    assert ProjectiveSpace(ZZ, 0).krull_dimension() == AffineSpace(ZZ, 0).krull_dimension() == 1


@pytest.mark.parametrize(
    "B",
    [
        "ZZ['x'].quotient(ZZ['x'].gen()^2 + 3)",
        "(lambda R: R.quotient(R.gen(0)^2 + 3))(PolynomialRing(ZZ, 1, 'x'))",
        "(lambda L: L.quotient(L.ideal([L.gen()^2 + 3])))(LaurentPolynomialRing(ZZ, 'x'))",
    ],
)
def test_spectra(B):
    X, bad = Spec(evaluate(B)), [2] if "Laurent" in B else [2, 3]
    assert (X.krull_dimension(), X.is_flat(), X.primes_of_bad_reduction()) == (1, True, bad)
    assert X.singular_locus().torsion_primes() == bad
    assert X.fiber(7).is_smooth() and not X.fiber(2).is_smooth() and X.fiber(2).krull_dimension() == 0


@needs("sage.rings.padics.factory")
def test_a_monic_equation_over_the_p_adic_integers():
    X = projective("Zp(5)", "x^2 - 5*y*z")
    assert (X.krull_dimension(), X.is_flat(), X.fiber(5).dimension()) == (2, True, 1)
    assert projective("Zp(5)", "x, y, z").krull_dimension() == -1


def test_other_schemes_are_refused_and_gain_nothing():
    X = projective(ZZ, "x")
    others = [Spec(ZZ), X.complement()]
    if hasattr(sage, "ProductProjectiveSpaces"):
        others.append(sage.ProductProjectiveSpaces([1, 1], ZZ).subscheme([]))
    for Y in others:
        assert not {"fiber_dimensions", "singular_locus"} & set(dir(Y)) and not hasattr(Y, "is_flat")
        with pytest.raises(TypeError, match="closed subscheme"):
            sk.krull_dimension(Y)
    assert [name for name in NAMES if name not in dir(X)] == [] and not hasattr(X, "hilbert_series")


def test_asking_leaves_nothing_of_ours_in_a_pickle():
    X = affine(ZZ, "x*y - 6")
    assert X.primes_of_bad_reduction() == [2, 3]
    assert b"sage_krull" not in sage.dumps(X, compress=False)
