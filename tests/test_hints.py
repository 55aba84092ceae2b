"""An error that names a way out is followed along that way, which must end in the right answer."""

import operator
import re

import sage_krull as sk

import pytest
from sage.schemes.affine.affine_space import AffineSpace
from sage.schemes.generic.spec import Spec
from sage.schemes.projective.projective_space import ProjectiveSpace

from support import ZZ, evaluate, ideal, needs, ring

R = ring(ZZ)
x, y = R.gens()
NAMES = {
    **{name: getattr(sk, name) for name in sk.__all__},
    **{"AffineSpace": AffineSpace, "ProjectiveSpace": ProjectiveSpace, "Spec": Spec},
    **{
        "radical": sk.radical,
        "ideal": ideal,
        "ring": ring,
        "paper": sk.paper,
        "operator": operator,
        "R": R,
        "x": x,
        "y": y,
    },
}
WEIGHTS = "'x,y', TermOrder('wdegrevlex', (2, 3))"
CHAIN = "'a - b^300, b - c^300, c - d^3', 'a,b,c,d', 'lex'"
LAURENT = "LaurentPolynomialRing(ZZ, 'u')"
PADIC = needs("sage.rings.padics.factory")
CURVES = needs("sage.schemes.elliptic_curves.constructor")

# The object X, a question that it refuses, words of the hint, and what must be true of one who follows it.
HINTS = [
    # Dimensions.
    (
        "ideal(ZZ, 'x')",
        "X.dimension()",
        "krull_dimension()",
        "(X.krull_dimension(), X.combinatorial_dimension()) == (2, 1)",
    ),
    ("ideal('Zmod(4)', '2')", "X.dimension()", "over a domain combinatorial_dimension()", "X.krull_dimension() == 2"),
    pytest.param(
        "ProductProjectiveSpaces([1, 1], Zmod(4)).subscheme([2])",
        "X.dimension()",
        "For the ideal itself",
        "X.defining_ideal().krull_dimension() == 4",
        marks=CURVES,
    ),
    *(
        (given, "X.dimension_relative()", "use fiber_dimensions()", f"X.fiber_dimensions() == {fibers}")
        for given, fibers in (
            ("Spec(ring(QQ).quotient(x^2 - y^2))", {0: 1}),
            ("Spec(LaurentPolynomialRing(QQ, 'u'))", {0: 1}),
            (f"(lambda L: Spec(L.quotient(L.ideal([2]))))({LAURENT})", {0: -1, 2: 1}),
        )
    ),
    ("LaurentPolynomialRing(ZZ, 'u,v').ideal([2])", "X.dimension()", "krull_dimension()", "X.krull_dimension() == 2"),
    *(
        (
            f"{space}.subscheme([2])",
            question,
            "krull_dimension(), or fiber_dimensions()",
            "(X.krull_dimension(), X.fiber_dimensions()) == (2, {0: -1, 2: 2})",
        )
        for space in ("AffineSpace(ZZ, 2)", "ProjectiveSpace(ZZ, 2)")
        for question in ("X.dimension()", "X.codimension()")
    ),
    ("ideal(ZZ, '2*x')", "X.krull_dimension('lex')", "without an algorithm", "X.krull_dimension() == 2"),
    (
        "ideal(ZZ, 'x')",
        "X.krull_dimension('fast')",
        "choose None, 'lex', 'hilbert', 'leading_terms', 'fibers'",
        "set(map(X.krull_dimension, (None, 'lex', 'hilbert', 'leading_terms', 'fibers'))) == {2}",
    ),
    (
        "ideal(ZZ, 'x')",
        "X.krull_dimension('hilbert', 'lex')",
        "'deglex' or 'degrevlex'",
        "X.krull_dimension('hilbert', 'deglex') == X.krull_dimension('hilbert', 'degrevlex') == 2",
    ),
    ("ideal(ZZ, '2*x', order='lex')", "paper.algorithm_4(X)", "sage_krull.krull_dimension", "krull_dimension(X) == 2"),
    (
        "ideal(ZZ, '2*x', order='lex')",
        "paper.algorithm_2(X)",
        "sage_krull.combinatorial_dimension",
        "combinatorial_dimension(X) == 1",
    ),
    (
        "ideal(ZZ, '2*x')",
        "paper.algorithm_5(X)",
        "sage_krull.affine_hilbert_series",
        "affine_hilbert_series(X)(2) == 1",
    ),
    pytest.param(
        "ideal('Zp(5)', '5*x - 1')",
        "X.krull_dimension()",
        "use an exact ring",
        "ideal(ZZ, '5*x - 1').krull_dimension() == 2",
        marks=PADIC,
    ),
    pytest.param(
        "ideal('Zp(5)', '5*x - 1')",
        "X.local_dimension(5)",
        "over ZZ and ask for local_dimension(p)",
        "ideal(ZZ, '5*x - 1').local_dimension(5) == 1",
        marks=PADIC,
    ),
    (
        "ideal(\"QQ[['t']]\", 'x')",
        "associated_primes(X)",
        "an exact ring of that kind",
        "len(associated_primes(ideal(\"QQ['t']\", 'x'))) == 1",
    ),
    # Hilbert functions, bases and groups.
    ("ZZ['u'].ideal(2)", "X.groebner_basis('toy:buchberger')", "leave it out", "X.groebner_basis() == [2]"),
    (
        "ZZ['u'].ideal(2)",
        "X.elimination_ideal(X.ring().gens(), algorithm='giac')",
        "leave it out",
        "X.elimination_ideal(X.ring().gens()) == X",
    ),
    (
        "ideal(ZZ, 'x - 1')",
        "X.hilbert_series()",
        "use affine_hilbert_function, affine_hilbert_series or affine_hilbert_polynomial",
        "X.affine_hilbert_function(3) == X.affine_hilbert_polynomial()(3) == 4 * X.affine_hilbert_series()(2)",
    ),
    (
        f"ideal(ZZ, 'x', {WEIGHTS})",
        "X.hilbert_polynomial()",
        "use hilbert_series, or affine_hilbert_polynomial",
        "X.hilbert_series()(2) == -1/7 and X.affine_hilbert_polynomial()(3) == 4",
    ),
    (
        "ideal(ZZ, 'x^(2^30)')",
        "X.affine_hilbert_series()",
        "function and polynomial do without it",
        "X.affine_hilbert_function(1) == 3 and X.affine_hilbert_polynomial().degree() == 1",
    ),
    (
        "ideal('Zmod(4)', '2*x')",
        "X.strong_groebner_basis()",
        "use short_reduced_groebner_basis",
        "X.short_reduced_groebner_basis() == list(X.gens())",
    ),
    (
        "ideal(ZZ, '2*x, x^2, y')",
        "normal_basis(X)",
        "standard_monomials gives generators",
        "X.standard_monomials() == [1, x]",
    ),
    ("ideal(ZZ, 'y')", "X.standard_monomials()", "give a max_degree", "X.standard_monomials(max_degree=1) == [1, x]"),
    ("ideal(ZZ, 'y')", "normal_basis(X)", "give a degree", "list(normal_basis(X, degree=1)) == [x]"),
    ("ideal(ZZ, 'y')", "X.standard_monomials(10^9)", "give a lower max_degree", "len(X.standard_monomials(10)) == 11"),
    (
        "ideal(\"ZZ['t']\", 'x, y, t^2')",
        "X.additive_group()",
        "write the ring over ZZ",
        "ideal(ZZ, 'x, y, t^2', 'x,y,t').additive_group().invariants() == (0, 0)",
    ),
    (
        "ideal(ZZ, 'x^2 - y^3')",
        "X.additive_group(degree=6)",
        "use max_degree, or give the ring other weights with TermOrder('wdegrevlex', weights)",
        "X.additive_group(max_degree=0).invariants() == (0,) == "
        "ideal(ZZ, 'x^2 - y^3', 'x,y', TermOrder('wdegrevlex', (3, 2))).additive_group(degree=6).invariants()",
    ),
    (
        f"ideal(ZZ, {CHAIN})",
        "X.short_reduced_groebner_basis()",
        "implementation='generic'",
        "PolynomialRing(ZZ, 'a,b,c,d', order='lex', implementation='generic')"
        ".ideal(X.gens()).short_reduced_groebner_basis()[0].total_degree() == 270000",
    ),
    # Families.
    (
        "ideal(QQ, 'x*y - 6')",
        "X.primes_of_bad_reduction()",
        "give the equations over ZZ",
        "R.ideal(X.gens()).primes_of_bad_reduction() == [2, 3]",
    ),
    *(
        (
            "ideal(\"ZZ['a,b']\", 'y^2 - x^3 - a*x - b')",
            f"X.fiber(dict(a=1, b=1)).{question}()",
            "specialization(values)",
            f"X.specialization(dict(a=1, b=1)).{question}() == {primes}",  # the discriminant is -2^4 * 31
        )
        for question, primes in (("primes_of_bad_reduction", [2, 31]), ("torsion_primes", []))
    ),
    (
        "(lambda I: AffineSpace(I.ring()).subscheme(I))(ideal(\"ZZ['a,b']\", 'y^2 - x^3 - a*x - b'))",
        "X.fiber(dict(a=1, b=1)).primes_of_bad_reduction()",
        "specialization(values)",
        "X.specialization(dict.fromkeys(X.base_ring().gens(), 1)).primes_of_bad_reduction() == [2, 31]",
    ),
    (
        "ideal(\"ZZ['a']\", 'a*x - 1')",
        "X.specialization(dict(a=1/2))",
        "fiber takes other values",
        "X.fiber(dict(a=1/2)).gens() == [x/2 - 1]",
    ),
    (
        "ideal(\"ZZ['a'].localization(ZZ['a'].gen())\", 'x')",
        "X.specialization(dict(a=1))",
        "use fiber",
        "X.fiber(dict(a=1)).dimension() == 1",
    ),
    *(
        (
            given,
            "X.torsion_primes()",
            "see nonflat_locus, fiber_strata and singular_locus",
            "X.nonflat_locus().is_one() and X.fiber_strata()[0] == 1 and X.singular_locus().krull_dimension() == -1",
        )
        for given in ("ProjectiveSpace(QQ['s,t'], 1)", "LaurentPolynomialRing(QQ['s,t'], 'u')")
    ),
    (
        "ideal(\"ZZ[['t']]\", '2*x')",
        "X.fiber(2)",
        "use an exact, finitely generated ring",
        "ideal(\"ZZ['t']\", '2*x').fiber(2).is_zero()",
    ),
    (
        "ideal(\"QQ['s,t']\", 's*x')",
        "X.torsion_primes()",
        "see nonflat_locus, fiber_strata and singular_locus",
        "radical(X.singular_locus()).gens() == [X.base_ring().gen(0)] and "
        "X.nonflat_locus().gens() == [X.base_ring().gen(0)] and list(X.fiber_strata().values()) == [1, 2]",
    ),
    (
        "ideal(\"QQ['t']\", 't*x')",
        "X.torsion_primes(factor=False)",
        "leave it out",
        "X.torsion_primes() == [X.base_ring().gen()]",
    ),
    ("ideal(ZZ, 'x*y')", "X.primes_of_bad_reduction()", "singular_locus", "X.singular_locus() == R.ideal(x, y)"),
    (
        "ideal(\"QQ['s,t']\", 's*x')",
        "X.fiber({'s': QQ['a'].quotient(QQ['a'].gen()^2 - 2).gen()})",
        "give the prime ideal instead",
        "X.fiber(X.base_ring().ideal(X.base_ring().gen(0)^2 - 2)).krull_dimension() == 1",
    ),
    (
        "ProjectiveSpace(ZZ, 1).subscheme([])",
        "X.fiber_strata('leading_monomials')",
        "X.defining_ideal()",
        "dict(X.defining_ideal().fiber_strata('leading_monomials')) == {0: ()}",
    ),
    (
        "ideal(\"QQ['t']['t']\", 'x')",
        "X.fiber({'t': 0})",
        "give the variable itself",
        "X.fiber({X.base_ring().gen(): 0}).krull_dimension() == 1",
    ),
    (
        "ideal(ZZ, '2*x')",
        "X.fiber_strata('degree')",
        "choose 'dimension', 'hilbert_polynomial', 'leading_monomials'",
        "set(map(len, map(X.fiber_strata, ('dimension', 'hilbert_polynomial', 'leading_monomials')))) == {2}",
    ),
    ("ideal(ZZ, '2*x').fiber_strata()", "X.plot()", "print the table", "'in general' in str(X)"),
    (
        f"Spec({LAURENT})",
        "is_smooth(X, [1])",
        "see singular_locus",
        "X.singular_locus().krull_dimension() == -1",
    ),
    (
        "ProjectiveSpace(ring(ZZ, 'w0,w1', TermOrder('wdegrevlex', (1, 2)))).subscheme(['w0^2 - w1'])",
        "X.krull_dimension()",
        "X.defining_ideal() is the affine cone",
        "X.defining_ideal().krull_dimension() == 2",
    ),
    # Sizes.
    (
        "ideal(ZZ, '2*x', 'x,y,z').module_representation()",
        "X.plot()",
        "index or print it",
        "X[ring(ZZ, 'x,y,z').gen(0)] == ZZ.ideal(2) and '(2)' in str(X)",
    ),
    (
        "ideal(ZZ, 'x^(2^30)')",
        "paper.algorithm_5(X)",
        "affine_hilbert_polynomial and krull_dimension do without it",
        "X.affine_hilbert_polynomial().degree() == 1 and X.krull_dimension() == 2",
    ),
    (
        "ideal(ZZ, '2*y')",
        "X.additive_group(max_degree=300)",
        "give a lower max_degree, or see module_representation",
        "X.additive_group(max_degree=1).invariants() == (2, 0, 0) and not X.module_representation().is_free()",
    ),
    (
        "(lambda S: S.ideal(list(map(operator.mul, S.gens()[:40], S.gens()[40:]))))(PolynomialRing(ZZ, 80, 'x'))",
        "X.maximal_strongly_independent_sets()",
        "combinatorial_dimension gives the largest size",
        "X.combinatorial_dimension() == 40",
    ),
    (
        "ideal(ZZ, 'x^(2^30) - y')",
        "X.over_parameters(x)",
        "PolynomialRing(..., sparse=True)",
        "(lambda A: A['y'].ideal(A['y'].gen() - A.gen()^(2^30)))(PolynomialRing(ZZ, 'x', sparse=True))"
        ".krull_dimension() == 2",
    ),
    # Input.
    (
        "ideal(ZZ, 'x^2')",
        "X.associated_primes('fast')",
        "choose 'sy' or 'gtz', or leave it out",
        "X.associated_primes('sy') == X.associated_primes('gtz') == X.associated_primes() == [R.ideal(x)]",
    ),
    (
        "ideal(ZZ, 'x')",
        "X.hilbert_series(algorithm='fast')",
        "choose 'sage' or 'singular'",
        "X.hilbert_series(algorithm='sage')(2) == X.hilbert_series(algorithm='singular')(2) == -1",
    ),
    (
        "ideal(ZZ, 'x, y')",
        "normal_basis(X, algorithm='fast')",
        "choose 'libsingular' or 'singular'",
        "list(normal_basis(X, algorithm='libsingular')) == list(normal_basis(X, algorithm='singular')) == [1]",
    ),
    (
        "ideal(ZZ, 'x')",
        "X.additive_group(max_degree=1, degree=1)",
        "give either max_degree",
        "(X.additive_group(max_degree=1).invariants(), X.additive_group(degree=1).invariants()) == ((0, 0), (0,))",
    ),
    (
        f"Spec({LAURENT})",
        "affine_hilbert_function(X, 1)",
        "give sage_krull.inverting(X.coordinate_ring(), [])",
        "affine_hilbert_function(inverting(X.coordinate_ring(), []), 1) == 3",
    ),
    (
        "InfinitePolynomialRing(ZZ, 'a').gen()[3]",
        "krull_dimension(X)",
        "use a polynomial ring in those that occur",
        "krull_dimension(ring(ZZ, 'a_3')(str(X))) == 1",
    ),
    ("[]", "krull_dimension(X)", "use R.ideal(...)", "krull_dimension(R.ideal(X)) == 3"),
    (
        "ideal(ZZ, 'x', order='neglex')",
        "X.krull_dimension()",
        "such as 'degrevlex'",
        "ideal(ZZ, 'x', order='degrevlex').krull_dimension() == 2",
    ),
    (
        "ideal(ZZ, 'x - y')",
        "X.normal_form(x, order='first')",
        "give a TermOrder or one of degrevlex, deglex, lex",
        "X.normal_form(x, 'lex') == X.normal_form(x, TermOrder('lex', 2)) == y",
    ),
    (
        "ideal(ZZ, 'x - y')",
        "X.normal_form(ZZ['w'].gen())",
        "convert it into that ring",
        "X.normal_form(ZZ['w'].gen()(x)) == y",
    ),
    (
        "ideal(ZZ, '2*x')",
        "X.leading_coefficient_ideal(2*x)",
        "with coefficient 1",
        "X.leading_coefficient_ideal(x) == ZZ.ideal(2)",
    ),
    (
        "R.quotient(x - y)",
        "X.is_independent(X.gen(0))",
        "give the variable of the polynomial ring",
        "X.is_independent(x)",
    ),
    (
        "ProjectiveSpace(ZZ, 1).subscheme([2])",
        "has_free_representation(X)",
        "X.defining_ideal()",
        "not has_free_representation(X.defining_ideal())",
    ),
    (
        "Spec(R)",
        "combinatorial_dimension(X)",
        "X.coordinate_ring()",
        "combinatorial_dimension(X.coordinate_ring()) == 2",
    ),
    (
        f"{LAURENT}.ideal([2])",
        "affine_hilbert_function(X, 1)",
        "inverting(I, [])",
        "affine_hilbert_function(inverting(X, []), 1) == 0",
    ),
    (
        LAURENT,
        "X.fiber_strata('hilbert_polynomial')",
        "inverting(I, [])",
        "inverting(X, []).fiber_strata('hilbert_polynomial')[0](1) == 3",
    ),
]


@pytest.mark.parametrize(("given", "question", "hint", "way_out"), HINTS)
def test_a_hint_leads_to_the_answer(given, question, hint, way_out):
    X = evaluate(given, **NAMES)
    with pytest.raises((TypeError, ValueError, NotImplementedError, OverflowError), match=re.escape(hint)):
        evaluate(question, X=X, **NAMES)
    assert evaluate(way_out, X=X, **NAMES)


@PADIC
def test_no_function_is_recommended_that_may_refuse_the_ring():
    with pytest.raises(ValueError, match="must be a field") as caught:
        ideal("Zp(5)", "5*x - 1").dimension()
    assert "krull_dimension" not in str(caught.value)


def test_a_result_that_a_quotient_cannot_hold_fits_in_a_degree_order():
    def cube(order):
        relations = ideal(ZZ, "a - b^300, b - c^300", "a,b,c,d", order)
        A = relations.ring().quotient(relations, "a,b,c,d")
        u = A["u,v"].gen(0)
        return u.parent().ideal([u - A.gen(1) ** 100]).normal_form(u**3), A.gen(0)

    with pytest.raises(OverflowError, match="give it a degree order"):
        cube("lex")
    assert operator.eq(*cube("degrevlex"))


@PADIC
def test_an_unknown_dimension_of_the_base_can_be_given(monkeypatch):
    def unknown(self):
        raise NotImplementedError

    A = evaluate("Zp(11)")
    monkeypatch.setattr(type(A), "krull_dimension", unknown)
    I = ideal(A, "x^2 + 11*y^2", order="lex")
    X = ProjectiveSpace(A, 1, "x,y").subscheme(I.gens())
    for question, given, d in ((sk.krull_dimension, I, 2), (sk.paper.algorithm_4, I, 2), (sk.krull_dimension, X, 1)):
        with pytest.raises(NotImplementedError, match="as base_dimension"):
            question(given)
        assert sk.krull_dimension(given, base_dimension=1) == d


@pytest.mark.parametrize("given", ["Spec(ZZ)", "ProjectiveSpace(ZZ, 1).subscheme([2]).complement()"])
def test_no_way_out_is_named_where_there_is_none(given):
    with pytest.raises(TypeError, match=r"not a scheme$"):
        sk.hilbert_series(evaluate(given, **NAMES))


@pytest.mark.parametrize(
    ("given", "bad"),
    [
        ("AffineSpace(QQ, 2, 'x,y').subscheme([x*y/5 - 1/3])", [5]),
        ("ProjectiveSpace(QQ, 1)", []),
        ("Spec(ring(QQ))", []),
        ("Spec(ring(QQ).quotient(x*y/5 - 1/3))", [5]),
        ("Spec(QQ['u'].quotient(QQ['u']([1/3, 0, 1])))", [2]),
        ("(lambda L: Spec(L.quotient(L.ideal([L.gen()^2/5 - 1]))))(LaurentPolynomialRing(QQ, 'u'))", [2]),
        pytest.param("HyperellipticCurve(QQ['u']([1/3, 0, 0, 0, 0, 1]))", [2, 3, 5], marks=CURVES),
        pytest.param("Curve(y^2 + y - x^3 + x)", [37], marks=CURVES),
        pytest.param("Conic([1, 3, 5])", [2, 3, 5], marks=CURVES),
        pytest.param("EllipticCurve(QQ, [0, 0, 1, -1, 0])", [37], marks=CURVES),
    ],
)
def test_a_scheme_over_the_rationals_is_told_its_model(given, bad):
    X = evaluate(given, **NAMES)
    with pytest.raises(ValueError, match="over ZZ") as caught:
        X.primes_of_bad_reduction()
    model = evaluate(str(caught.value).partition("one model is ")[2], X=X, **NAMES)
    assert model.base_ring() is ZZ and model.primes_of_bad_reduction() == bad
