"""Input as people give it has the result of its clean form, or an error that names the cause."""

import sage_krull as sk

import pytest

from support import GF, QQ, ZZ, PolynomialRing, evaluate, ideal, names, needs, ring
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
    ],
)
def test_ways_to_give_one_ideal(make):
    assert answers(make) == answers(lambda: R.ideal(2 * x**2, x * y))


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
        ("[1, 2]", "not list"),
        ("ZZ['x'].gen()", "expected a polynomial ring"),
        ("ZZ.ideal(6)", "an ideal of Integer Ring"),
        ("Zmod(6)", "Ring of integers modulo 6"),
        ("MatrixSpace(QQ, 2)['x']", "commutative"),
        ("InfinitePolynomialRing(QQ, 'x')", "infinitely many"),
        pytest.param("FreeAlgebra(QQ, 2, 'x')", "commutative", marks=needs("sage.all")),
        pytest.param("BooleanPolynomialRing(2, 'x')", "Boolean", marks=needs("sage.rings.polynomial.pbori.pbori")),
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
