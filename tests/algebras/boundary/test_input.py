"""Input as people give it has the result of its clean form, or an error that names the cause."""

from fractions import Fraction

import sage_krull as sk

import pytest

from support import GF, QQ, ZZ, PolynomialRing, TermOrder, evaluate, ideal, names, needs, ring
from support.questions import QUESTIONS, answers

R = ring(ZZ)
x, y = R.gens()


@pytest.mark.parametrize(
    "make",
    [
        lambda: R.ideal([0, 2 * x**2, 0, x * y, 2 * x**2, -x * y]),
        lambda: R.quotient([2 * x**2, x * y]),
        lambda: R.quotient([2 * x**2]).ideal([x * y]),
        lambda: R.quotient([2 * x**2, x * y]).ideal([0]),
        lambda: R.quotient([2 * x**2]).quotient([x * y]),
        lambda: [2 * x**2, x * y],
        lambda: (0, ZZ["x"]([0, 0, 2]), x * y),
        lambda: R.ideal(2 * x**2, x * y).gens(),
        lambda: R.quotient([2 * x**2])(x * y),
    ],
)
def test_ways_to_give_one_ideal(make):
    asked = QUESTIONS.keys() - {"cofactors", "syzygies"}  # these are about the generators
    assert answers(make, asked) == answers(lambda: R.ideal(2 * x**2, x * y), asked)


@pytest.mark.parametrize("zero", [R, R.ideal([]), R.ideal(0), R.ideal([0, 0]), R.quotient(0)])
def test_the_zero_ideal(zero):
    assert (zero.krull_dimension(), sk.krull_dimension(zero), zero.combinatorial_dimension()) == (3, 3, 2)
    assert zero.has_free_representation(certificate=True) == (True, [])
    assert zero.maximal_independent_sets() == [(x, y)]
    assert zero.affine_hilbert_function(2) == 6
    assert (zero.fiber_dimensions(), zero.torsion_primes(), zero.is_flat()) == ({0: 2}, [], True)


@pytest.mark.parametrize("base", ["ZZ", "QQ", "QQ['t']", "Zmod(6)"])
def test_the_unit_ideal(base):
    I = ideal(base, "x, x - 1")
    assert {I.krull_dimension(algorithm) for algorithm in (None, "lex", "hilbert", "leading_terms")} == {-1}
    assert I.affine_hilbert_series() == I.affine_hilbert_polynomial() == sk.hilbert_series(I) == 0
    assert I.has_free_representation() and I.is_flat()
    assert (I.standard_monomials(), I.normal_form(I.ring().gen(1)), I.module_representation().rank()) == ([], 0, 0)


def test_constants():
    I = R.ideal(4, 6)
    assert (I.krull_dimension(), I.combinatorial_dimension(), I.strong_groebner_basis()) == (2, -1, [2])
    assert I.maximal_independent_sets() == I.maximal_strongly_independent_sets() == []
    assert not I.is_independent([]) and not I.is_strongly_independent([])
    with pytest.raises(ValueError, match="constant"):
        I.left_basic_set()


@pytest.mark.parametrize("generators", [[0, 2], [-1, 2], [1, 0, 1], [0, 0, 4]])
def test_one_variable_by_either_constructor(generators):
    U, M = ZZ["x"], PolynomialRing(ZZ, 1, "x")
    univariate = answers(lambda: U.ideal([U(generators), 8 * U.gen() ** 3]))
    multivariate = answers(lambda: M.ideal([M(U(generators)), 8 * M.gen() ** 3]))
    for name in set(QUESTIONS) - {"free_order"}:
        assert str(univariate[name]) == str(multivariate[name]), name


def test_a_univariate_quotient():
    Q = ZZ["x"].quotient(ZZ["x"]([1, 0, 1]))
    assert (sk.krull_dimension(Q), Q.affine_hilbert_polynomial()) == (1, 2)
    assert Q.ideal(Q.gen() + 3).additive_group().invariants() == (10,)


def test_no_variables():
    S = PolynomialRing(ZZ, 0, "x")
    assert (sk.krull_dimension(S), S.combinatorial_dimension(), S.maximal_independent_sets()) == (1, 0, [()])
    I = S.ideal([6])
    assert (I.krull_dimension(), I.fiber_dimensions(), I.standard_monomials()) == (0, {0: -1, 2: 0, 3: 0}, [1])
    assert (I.additive_group().invariants(), I.normal_form(-1), S.affine_hilbert_polynomial()) == ((6,), 5, 1)


def test_sets_of_variables():
    I = ideal(ZZ, "x*y*z, x - w", "w,x,y,z")
    w, x, y, z = I.ring().gens()
    for S in ([x, y], (y, x, x), {x, y}, iter([x, y]), ["x", "y"], "x,y", "x y", ["x", y], x, "x", []):
        assert I.is_independent(S) is True
    assert I.is_independent(v for v in (w, x)) is False
    assert I.ring().quotient(I).is_independent(I.ring().quotient(I).gen(2))
    for S in ("q", [x * y], [2 * x], [3]):
        with pytest.raises(ValueError, match="not a variable"):
            I.is_independent(S)


def test_elements():
    I = R.ideal(2 * x, 5)
    assert I.normal_form(7) == I.normal_form(ZZ(7)) == I.normal_form(ZZ["x"]([2, 1])) == 2
    assert I.normal_form(R.quotient(x * y).gen(1)) == y
    for foreign in (ZZ["q"].gen(), QQ(1) / 2, GF(3)["x,y"].gen(), "x", 1.5, None):
        with pytest.raises(TypeError, match="not an element"):
            I.normal_form(foreign)
    with pytest.raises(ValueError, match="not a monomial"):
        I.leading_coefficient_ideal(2 * x)
    with pytest.raises(TypeError, match="must be an integer"):
        I.affine_hilbert_function(QQ(1) / 2)
    assert I.affine_hilbert_function(-1) == 0


def test_names_that_clash_or_are_words_of_singular():
    A = QQ["x"]
    S = PolynomialRing(A, "x,y")
    I = S.ideal(S({(1, 0): A.gen()}) - 1)
    assert (I.krull_dimension(), I.has_free_representation(), I.nonfree_locus()) == (2, False, A.ideal(A.gen()))
    assert names(I.maximal_independent_sets()) == ["y"]
    assert ideal("ZZ['ring']", "ring*std, 2*ideal, quit^2", "std,ideal,quit").krull_dimension() == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("5", "expected a polynomial ring"),
        ("[1, 2]", "not elements of Integer Ring"),
        ("[]", "non-empty"),
        ("[ZZ['x'].gen(), 'x']", "one polynomial ring"),
        ("[ZZ['x'].gen(), GF(3)['y'].gen()]", "one polynomial ring"),
        ("1 / ZZ['x'].gen()", "elements of Fraction Field"),
        ("ZZ.ideal(6)", "an ideal of Integer Ring"),
        ("Zmod(6)", "Ring of integers modulo 6"),
        ("MatrixSpace(QQ, 2)['x']", "commutative"),
        ("InfinitePolynomialRing(QQ, 'x')", "infinitely many"),
        pytest.param("FreeAlgebra(QQ, 2, 'x')", "commutative", marks=needs("sage.all")),
    ],
)
def test_wrong_objects(text, cause):
    for question in QUESTIONS.values():
        with pytest.raises(TypeError, match=cause):
            question(evaluate(text))


def test_wrong_keywords():
    I = R.ideal(x)
    with pytest.raises(ValueError, match="unknown algorithm 'fast'"):
        I.krull_dimension("fast")
    with pytest.raises(ValueError, match="needs a lexicographic order"):
        I.krull_dimension("lex", "deglex")
    with pytest.raises(ValueError, match="needs a degree-compatible order"):
        I.krull_dimension("hilbert", "lex")
    with pytest.raises(ValueError, match="has dimension 1"):
        I.krull_dimension(base_dimension=2)


def test_a_polynomial_or_a_list_that_changes():
    assert (sk.krull_dimension(2 * x - 1), sk.krull_dimension(ZZ["t"].gen()), sk.krull_dimension(R(0))) == (2, 1, 3)
    generators = [x]
    assert sk.krull_dimension(generators) == 2
    generators.append(2)
    assert sk.krull_dimension(generators) == 1


def test_integers_in_other_clothes():
    I = R.ideal(x * y)
    for two in (
        QQ(4) / 2,
        Fraction(4, 2),
        R(2),
        QQ["t"](2),
        evaluate("QuadraticField(2)(2)"),
        QQ["t"].fraction_field()(2),
    ):
        assert (I.affine_hilbert_function(two), len(I.standard_monomials(two)), len(I.normal_basis(two))) == (5, 5, 2)
        assert (I.fiber(two).base_ring(), I.normal_form(two), I.krull_dimension(base_dimension=two / 2)) == (
            GF(2),
            2,
            2,
        )
    for other in (Fraction(1, 2), GF(5)(2), evaluate("Zp(5)(2)"), 2.0, evaluate("Infinity"), "2", True, x, None, [2]):
        with pytest.raises(TypeError, match="must be an integer"):
            I.affine_hilbert_function(other)


def test_arguments_from_before_over_parameters():
    a, b, u, v = QQ["a,b,u,v"].gens()
    I = a.parent().ideal(a * u - 1, v - b).over_parameters([a, b])
    S = I.ring()
    assert I.normal_form(a * u * v + u) == S.gen(0) + S.base_ring().gen(1)
    assert I.normal_form(u).parent() is S
    assert (I.fiber(a**2 - 2).dimension(), I.fiber(a).dimension(), I.fiber(a.parent().ideal(a, b)).dimension()) == (
        0,
        -1,
        -1,
    )
    assert I.fiber({a: b, b: 2}) == I.fiber({"a": 2, "b": 2})
    assert (I.is_independent(u), I.leading_coefficient_ideal(u).gens()) == (False, [S.base_ring().gen(0)])
    assert a.parent().ideal(a * u - 1).normal_form(I.gen(0) + 3) == 3  # and the way back
    with pytest.raises(TypeError, match="expected a prime ideal"):
        I.fiber(u)
    with pytest.raises(ValueError, match="not a variable"):
        I.is_independent(a)


def test_names_that_leave_a_doubt():
    with pytest.raises(TypeError, match="not an element"):
        sk.normal_form(PolynomialRing(QQ["x"], "x,y"), QQ["x,z"].gen(0))
    with pytest.raises(TypeError, match="not an element"):
        sk.normal_form(R, PolynomialRing(QQ["x"], "x,z").gen(0))


@pytest.mark.parametrize(
    "tower",
    ["A", "A['u']['v']", "Frac(A)['u']", "A.quotient(A.gen())", "PowerSeriesRing(A, 'u')", "A.change_ring(Zp(5))"],
)
@pytest.mark.parametrize(
    "order", ["negdegrevlex", TermOrder("lex", 1) + TermOrder("neglex", 1)], ids=["local", "mixed"]
)
def test_a_local_order_among_the_coefficients(tower, order):
    S = ring(evaluate(tower, A=PolynomialRing(QQ, "s,t", order=order)))
    with pytest.raises(ValueError, match="in the coefficient ring .* is not global"):
        sk.krull_dimension(S)


@needs("sage.rings.polynomial.pbori.pbori")
@pytest.mark.parametrize("order", ["lex", "deglex", "degneglex"])
def test_boolean_rings_are_quotients(order):
    B = evaluate(f"BooleanPolynomialRing(2, 'a,b', order='{order}')")
    a, b = B.gens()
    assert [sk.krull_dimension(thing) for thing in (B, B.ideal(a), [a, a + 1], B.quotient(a))] == [0, 0, -1, 0]
    assert [len(sk.standard_monomials(thing)) for thing in (B, a * b, a)] == [4, 3, 2]  # the numbers of zeros
    assert str(sk.normal_form(a, a * b + b)) == "b"
    S = ring(B)
    u, v = S.gens()
    assert (sk.krull_dimension([u, v]), sk.krull_dimension(S), sk.normal_form(a * u, (a + b) * u)) == (0, 2, b * u)
    assert [sk.fiber(a * u - 1, {a: c, b: 0}).dimension() for c in (0, 1)] == [-1, 1]
    with pytest.raises(ValueError, match="integral domain"):
        sk.combinatorial_dimension(S)
