"""Each presentation is the ring that it stands for, and claims no more about it than is true."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients import kinds, properties
from sage_krull._algebras.coefficients.kinds import presentation
from sage_krull._algebras.coefficients.models import present
from sage_krull._groundwork.polynomials import conversion
from sage_krull._groundwork.polynomials.arithmetic import difference, product

import pytest

from support import AFTER_SAGE_9, GF, QQ, ZZ, PolynomialRing, Zmod, evaluate, ideal, needs, ring

QQBAR = needs("sage.rings.qqbar")
PADICS = needs("sage.rings.padics.factory")
CLOSURE = GF(7).algebraic_closure()
F4 = GF(4, "a")


@pytest.mark.parametrize(
    "base",
    [
        "GF(4, 'a')",
        "QuadraticField(2, 'a')",
        "LaurentPolynomialRing(QQ, 's,t')",
        "LaurentPolynomialRing(ZZ['u'], 's,t')",
    ],
)
def test_lifting_respects_products(base):
    @public
    def check():
        B = evaluate(base)
        A, s, t = presentation(B), B.gens()[0], B.gens()[-1]
        elements = [B.one(), s, t, ~t, s + ~t, s * t + 1]
        for a in elements:
            assert A.lower(A.lift(a)) == a
            assert A.zero.contains(difference(product(A.lift(a), A.lift(t)), A.lift(a * t)))

    check()


def test_laurent_polynomials_in_many_variables():
    B = evaluate("LaurentPolynomialRing(ZZ['u'], 's,t')")
    A, (s, t) = presentation(B), B.gens()
    with patch.object(conversion, "_MANY_VARIABLES", 2):
        assert A.lower(A.lift(s + t + 1)).dict() == (s + t + 1).dict()


def test_a_subfield_of_constants_is_chosen_anew_for_each_question():
    for elements, size in (([], 0), ([CLOSURE.gen(2)], 1)):
        assert presentation(CLOSURE, elements).size == size


def test_a_kind_of_ring_can_be_added():
    B, known = PolynomialRing(QQ, "registered"), presentation(QQ)
    with patch.object(kinds, "_KINDS", []), patch.object(kinds, "_slot", lambda identity: []):
        kinds._kind("polynomial.polynomial_ring", kinds.UnivariateRing.__name__)(lambda A, elements: known)
        assert presentation(B) is known


@pytest.mark.parametrize(
    "base",
    [
        "QQ['t']",
        "GF(4, 'a')['t']",
        "QQ['s'].quotient('s^2 + 1')['t']",
        "QQ['s,t'].quotient(['s', 't^2 + 1'])",
        "RR",
    ],
)
def test_strong_bases_are_offered_over_fields_and_lines(base):
    R = ring(base)
    assert sk.strong_groebner_basis(R.ideal(R.gen())) == [R.gen()]


@pytest.mark.parametrize(
    "base",
    [
        "ZZ['t']",
        "QQ['s,t']",
        "Zmod(4)",
        "QQ['s'].quotient('s^2')",
        pytest.param("QQbar['s'].quotient('s^2 - 2')", marks=QQBAR),
    ],
)
def test_strong_bases_are_refused_over_other_rings(base):
    R = ring(base)
    with pytest.raises(NotImplementedError, match="strong bases are offered"):
        sk.strong_groebner_basis(R.ideal(R.gen()))


@needs("sage.rings.polynomial.pbori.pbori")
def test_polynomials_over_a_boolean_ring_have_no_nilpotents():
    R = ring("BooleanPolynomialRing(2, 'a,b')")
    assert sk.is_radical(R.ideal(R.gen()))


@pytest.mark.parametrize(
    "base",
    [
        "QQ['t'].over(QQ)",
        "QQ['t'].localization(QQ['t'].gen())",
        pytest.param("(lambda L: L.localization(L.gen() + 1))(LaurentPolynomialRing(QQ, 't'))", marks=AFTER_SAGE_9),
    ],
)
def test_the_primes_of_a_line_are_elements_of_its_own_ring(base):
    R = ring(base)
    A = R.base_ring()
    p = A(A.gens()[0]) - A(2)
    (found,) = sk.torsion_primes(R.ideal(R({(1, 0): p})))
    assert found.parent() is A
    assert found == p


def test_a_wrapped_field_has_dimension_zero():
    R = ring("GF(4, 'a').over(GF(2))")
    assert sk.krull_dimension(R.ideal(R.gen())) == 1


def test_the_primes_of_laurent_polynomials_over_the_integers_are_ideals():
    I = ideal("LaurentPolynomialRing(ZZ, 't')", "(t - 2)*x")
    (P,) = (P for P in sk.fiber_strata(I) if P != 0)
    t = I.base_ring().gen()
    assert t - 2 in P
    assert t - 3 not in P


def test_a_variable_of_a_quotient_has_both_its_names():
    I = ideal("QQ['a,b'].quotient('a*b', names='u,v')", "x - u")
    for values in ({"a": 2, "b": 0}, {"u": 2, "v": 0}):
        assert str(sk.fiber(I, values).gens()[0]) == "x - 2"


@public
def test_the_name_of_a_quotient_of_an_order_is_no_variable():
    B = evaluate("QuadraticField(-1, 'a').maximal_order()")
    A = presentation(B.quotient(B.number_field().ideal(3), "b"))
    assert [name for name, _ in A.named] == ["a"]


@pytest.mark.parametrize("base", ["QQ['s'].quotient('s^2 + 1')", "Zmod(5)"])
def test_the_generic_fiber_over_a_field_is_over_that_field(base):
    R = ring(base)
    assert sk.fiber(R.ideal(R.gen()), 0).base_ring() is R.base_ring()


def test_a_constant_is_shown_in_its_least_field():
    C = GF(5).algebraic_closure()
    # Conway polynomials are compatible with norms.
    a = C.gen(4) ** 26
    assert str(presentation(C, [a]).shown(a)) == "z2"


@PADICS
def test_a_shown_polynomial_keeps_its_precision():
    B = evaluate("Zp(5)")
    f = B["x"]([B(0, 3), 1])
    assert present(B, []).shown(f) is f


def test_zero_is_no_unit():
    assert not presentation(QQ).is_unit({})


def test_a_redundant_element_of_a_basis_is_no_generator():
    # The reduced basis also holds t^2 - s*u = s*(s*t - u) - t*(s^2 - t).
    I = ideal("QQ['s,t,u']", "(s^2 - t)*x, (s*t - u)*x")
    found = I.leading_coefficient_ideal(I.ring().gen()).gens()
    assert sorted(map(str, found)) == ["s*t - u", "s^2 - t"]


@public
def test_an_ideal_needs_no_generator_modulo_itself():
    A = presentation(evaluate("EquationOrder(polygen(ZZ)^2 + 1, 'a')"))
    I = A.ideal([A.lift(A.ring(3))])
    assert A.few_generators(I, modulo=I) == []


@public
def test_the_unit_ideal_of_the_zero_ring_is_generated_by_one():
    A = presentation(Zmod(1))
    assert A.sage_generators(A.whole) == [A.ring.one()]


@pytest.mark.parametrize(
    ("base", "is_domain", "is_field"),
    [
        ("ZZ['t'].quotient(['2', 't^2 + t + 1'])", True, True),
        ("ZZ.localization(3).quotient(2)", True, True),
        ("Zmod(4)['s,t'].quotient(['2', 's', 't'])", True, True),
        ("(lambda L: L.quotient(L.ideal(L.gen() - 2)))(LaurentPolynomialRing(ZZ, 't'))", True, False),
        pytest.param("Qp(5)['t'].quotient('t^2 - 1')", False, False, marks=[PADICS, AFTER_SAGE_9]),
    ],
)
def test_domains_and_fields(base, is_domain, is_field):
    A = public(lambda: present(evaluate(base), []))()
    assert public(lambda: (properties.is_domain(A), properties.is_field(A)))() == (is_domain, is_field)


def test_a_polynomial_ring_over_a_domain_is_one_where_primality_is_out_of_reach():
    with patch.object(properties, "is_true_prime", side_effect=NotImplementedError):
        assert properties.is_domain.__wrapped__(presentation(ZZ["t"]))


def test_a_finite_field_is_its_own_constants_and_has_one_as_a_constant():
    A = presentation(F4)
    assert A.constants is A
    assert kinds._finite_field(F4, []).lift(F4.one()) == A.one


def test_a_plane_is_no_principal_ideal_domain():
    assert kinds._polynomial_ring(QQ["s,t"], []).principal is None


@public
def test_a_simple_extension_of_a_field_is_a_domain():
    assert kinds._univariate_quotient(evaluate("QQ['s'].quotient('s^2 + 1')"), []).evidently_domain


@AFTER_SAGE_9
def test_the_primes_of_a_localized_line_are_polynomials():
    L = evaluate("LaurentPolynomialRing(QQ, 'w')")
    assert presentation(L.localization(L.gen() + 1)).principal[0] is L.polynomial_ring()
