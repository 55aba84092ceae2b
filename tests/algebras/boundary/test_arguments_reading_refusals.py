"""What is taken for an ideal, a variable or a degree, and what the refusals say."""

from concurrent.futures import ThreadPoolExecutor
from numbers import Integral
from types import SimpleNamespace
from unittest.mock import Mock, patch

import sage_krull as sk
from sage_krull._algebras.boundary import reading

import pytest

from support import AFTER_SAGE_9, QQ, ZZ, Zmod, evaluate, ideal, needs, ring

SCHEMES = needs("sage.schemes.affine.affine_space")


def test_a_degree_is_any_integer_but_a_truth_value():
    @Integral.register
    class Two:
        def __int__(self):
            return 2

    assert sk.affine_hilbert_function(ring(QQ), Two()) == 6
    with pytest.raises(TypeError, match="must be an integer, not True"):
        sk.affine_hilbert_function(ring(QQ), True)


@pytest.mark.parametrize("text", ["x + y", "0"])
def test_a_monomial_has_one_term(text):
    with pytest.raises(ValueError, match="is not a monomial"):
        sk.leading_coefficient_ideal(ring(ZZ), ideal(ZZ, text).gen(0))


def test_over_the_zero_ring_zero_is_a_monomial_but_names_no_variable():
    R = ring(Zmod(1))
    assert sk.leading_coefficient_ideal(R, R.gen(0)).gens() == (0,)
    with pytest.raises(ValueError, match="is not a variable"):
        sk.over_parameters(R, R.zero())


def test_a_class_stands_for_its_only_variable():
    R = ring(QQ, "x,y,z,w")
    x, y, z, w = R.gens()
    Q = R.quotient([x - y, z - w - 1])
    assert sk.is_independent(Q, Q.gen(2))
    assert not sk.is_independent(Q, [Q.gen(2), w])
    with pytest.raises(ValueError, match="class of several variables"):
        sk.is_independent(Q, Q.gen(0))
    with pytest.raises(ValueError, match="3 is not a variable"):
        sk.is_independent(Q, 3)
    other = ideal(QQ, "u*v", "u,v")
    with pytest.raises(TypeError, match="is not an element of"):
        sk.is_independent(Q, other.ring().quotient(other).gen(0))


def test_an_extension_answers_for_the_objects_that_it_takes():
    def is_text(thing):
        return isinstance(thing, str)

    function = reading.public(lambda ideal, other=None: "own")
    with patch.dict(reading._extensions):
        reading.extend(function, is_text, lambda ideal, other=None: "extension")
        assert reading.extended(is_text) == [function]
        assert [function("a", 1), function(ideal="a"), function(1, "a")] == ["extension", "extension", "own"]


def test_another_thread_is_refused_before_the_argument_is_read():
    function, takes = reading.public(lambda ideal: None), Mock()
    assert function(None) is None
    with patch.dict(reading._extensions), ThreadPoolExecutor(1) as pool:
        reading.extend(function, takes, Mock())
        with pytest.raises(RuntimeError, match="main thread"):
            pool.submit(function, None).result()
    takes.assert_not_called()


def test_an_ideal_and_its_quotient_are_read_once_and_a_ring_is_not_kept():
    I = ideal(QQ, "x*y")
    Q = I.ring().quotient(I)
    assert reading.algebra_of(I) is reading.algebra_of(I)
    assert reading.algebra_of(Q) is reading.algebra_of(Q.defining_ideal())
    sk.krull_dimension(I.ring())
    assert id(I.ring()) not in reading._algebras


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((text, "a list of generators must") for text in ("[]", "[x, 'y']", "[I]", "[x, I]")),
        ("'x'", "not str$"),
        ("ZZ", "not Integer Ring$"),
        ("Zmod(6)", "not Ring of integers modulo 6$"),
        ("Namespace(ideal=None)", "not SimpleNamespace$"),
        ("Namespace(is_commutative=bool)", "not SimpleNamespace$"),
        ("MatrixSpace(QQ, 2)", "must be commutative"),
        pytest.param(
            "(P := MatrixSpace(QQ, 2)['x']).quotient(P.gen()^2).gen()",
            "commutative, and Full MatrixSpace [^(]* is not$",
            marks=AFTER_SAGE_9,
        ),
        ("LaurentPolynomialRing(QQ, 't')", "not a Laurent ring"),
        ("InfinitePolynomialRing(QQ, 'a')", "infinitely many variables"),
        pytest.param("AffineSpace(QQ, 2, 'x')", r"give X.coordinate_ring\(\)$", marks=SCHEMES),
        pytest.param("AffineSpace(I.ring()).subscheme(I)", r"give X.defining_ideal\(\)$", marks=SCHEMES),
        pytest.param("Spec(LaurentPolynomialRing(QQ, 't'))", r"inverting\(X.coordinate_ring", marks=SCHEMES),
        pytest.param("Spec(ZZ)", "not a scheme$", marks=SCHEMES),
    ],
)
def test_a_refusal_says_what_was_given(text, message):
    I = ideal(QQ, "x")
    thing = evaluate(text, I=I, x=I.gen(0), Namespace=SimpleNamespace)
    with pytest.raises(TypeError, match=message):
        sk.short_reduced_groebner_basis(thing)


def test_the_least_obstacle_to_freeness_is_named():
    with pytest.raises(sk.NotFreeError, match=r"at y is \(3\)"):
        sk.normal_basis(ideal(ZZ, "2*x, 3*y"))


@needs("sage.rings.padics.factory")
@pytest.mark.parametrize(("base", "way_out"), [("Zp(5)['t']", "local_dimension"), ("QQ[['t']]", "an exact ring")])
def test_the_way_to_primes_depends_on_the_coefficients(base, way_out):
    with pytest.raises(NotImplementedError, match=way_out):
        sk.minimal_associated_primes(ring(base))


def test_integers_may_stay_unfactored():
    assert sk.torsion_primes(ideal(ZZ, "6*x"), factor=False) == [2, 3]
