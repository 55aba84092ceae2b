"""The forms in which Laurent ideals are given and returned, and arithmetic in their quotients."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._interface.geometry.laurent_rings import _by_contraction

import pytest
from sage.rings.infinity import Infinity
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from support import QQ, ZZ


def torus():
    L = LaurentPolynomialRing(ZZ, "u,v")
    return L, *L.gens()


def test_a_list_of_generators_may_change_between_questions():
    _, u, v = torus()
    generators = [u - 1]
    assert sk.height(generators) == 1
    generators.append(v - 1)
    assert sk.height(generators) == 2


def test_primes_of_a_list_lie_in_the_laurent_ring():
    L, u, v = torus()
    generators = [v * (u - 1) ** 2]
    (P,), root = sk.minimal_associated_primes(generators), sk.radical(generators)
    assert P.ring() is root.ring() is L and list(P.gens()) == list(root.gens()) == [u - 1]
    assert sk.is_prime(generators) is False


def test_a_radical_in_a_quotient_does_not_repeat_the_relations():
    L, u, v = torus()
    Q = L.quotient(L.ideal([u - 1]))
    root = sk.radical(Q.ideal([Q((v - 1) ** 2)]))
    assert root.ring() is Q and list(root.gens()) == [Q(v - 1)]


def test_answers_about_the_contraction_are_extended_to_the_given_ring():
    L, u, v = torus()
    Q, f = L.quotient(L.ideal([u - 1])), u * (v - 1) ** 2
    primes, radical, is_prime = (
        public(_by_contraction(question)) for question in (sk.minimal_associated_primes, sk.radical, sk.is_prime)
    )
    for given, home in (([f], L), (Q.ideal([Q(f)]), Q)):
        (P,), root = primes(given), radical(given)
        assert P.ring() is root.ring() is home and list(P.gens()) == list(root.gens()) == [home(v - 1)]
        assert is_prime(given) is False


def test_heights_in_a_quotient():
    L, u, v = torus()
    Q = L.quotient(L.ideal([u - 2]))
    assert sk.height(Q.ideal([Q(v - 1)])) == 1 and sk.height(Q.ideal([Q(2)])) == Infinity


def test_a_number_or_several_elements_are_inverted():
    L, u, _ = torus()
    J = L.ideal([u - 2])
    assert sk.fiber_dimensions(sk.inverting(J, 3)) == {0: 1, 2: -1, 3: -1}
    assert sk.fiber_dimensions(sk.inverting(J, [u + 1, u + 3])) == {0: 1, 2: -1, 3: -1, 5: -1}


def test_only_the_dimension_stratifies_a_laurent_ring():
    L, _, _ = torus()
    for invariant in ("hilbert_polynomial", "leading_monomials"):
        with pytest.raises(TypeError, match="not a Laurent ring"):
            sk.fiber_strata(L, invariant)
    for invariant in ("degree", ["dimension"]):
        with pytest.raises(ValueError, match="unknown invariant"):
            sk.fiber_strata(L, invariant)


def test_division_in_a_quotient_in_one_variable():
    L = LaurentPolynomialRing(ZZ, "u")
    Q = L.quotient(L.ideal([L.gen() - 2]))  # ZZ[1/2]
    assert Q(2).is_unit() and not Q(3).is_unit() and Q(3) / Q(6) == Q(L.gen() ** -1)


def test_many_variables_over_a_polynomial_ring():
    L = LaurentPolynomialRing(QQ["t"], 64, "u")
    f = sk.inverting(L.ideal([L.gen(0) - L.gen(1) ** -1]), []).gen(0)
    assert f == f.parent().gen(0) * f.parent().gen(1) - 1


def test_equal_elements_in_many_variables_have_one_hash():
    L = LaurentPolynomialRing(QQ["t"], 32, "u")
    u = L.gen(0)
    Q = L.quotient(L.ideal([u - 2]))
    assert hash(Q(u)) == hash(Q(2))
