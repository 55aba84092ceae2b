from random import Random

import sage_krull as sk

import pytest
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from support import GF, QQ, ZZ, Zmod, evaluate, ring, sage


def laurent(base, generators, variables="u,v"):
    L = LaurentPolynomialRing(evaluate(base) if isinstance(base, str) else base, variables)
    return L.ideal([L(f) for f in evaluate(f"[{generators}]", **L.gens_dict())])


def printed(ideals):
    return [str(list(P.gens())) for P in ideals]


def test_a_unit_may_vanish_in_a_fiber():
    J = laurent(ZZ, "u - 2")
    L = J.ring()
    for given in (J, L.quotient(J), L.quotient(J).ideal(0)):
        assert given.fiber_dimensions() == {0: 1, 2: -1} == dict(given.fiber_strata())
        assert (given.krull_dimension(), given.combinatorial_dimension()) == (2, 1)
        assert given.is_flat() and given.is_smooth() and given.nonflat_locus().is_one()
        assert given.torsion_primes() == given.primes_of_bad_reduction() == []
    assert sk.fiber_dimensions(J.gen(0) / L.gen(1)) == sk.fiber_dimensions([J.gen(0), 0]) == {0: 1, 2: -1}
    assert J.fiber(2).is_one() and J.fiber(3).ring() is LaurentPolynomialRing(GF(3), "u,v")
    assert L.krull_dimension() == 3 and LaurentPolynomialRing(QQ, "u").krull_dimension() == 1


def test_a_unit_plus_a_nilpotent_element_is_a_unit():
    L = LaurentPolynomialRing(Zmod(4), "u")
    u = L.gen()
    assert 2 * u + 4 in L.ideal([u + 2]) and L.ideal([u + 2]) == L.ideal([1])


@pytest.mark.parametrize("arguments", [(Zmod(4), "u"), (ZZ, "u"), (ZZ, 1, "u"), (ZZ, "u,v")])
def test_membership_and_equality(arguments):
    L = LaurentPolynomialRing(*arguments)
    u = L.gen(0)
    assert 2 * L(~u) ** 3 in L.ideal([2 * u]) and u not in L.ideal([2 * u]) and "a word" not in L.ideal([2 * u])
    assert L.ideal([2 * u + 2]) == L.ideal([2 + 2 * L(~u)]) != L.ideal([2]) and L.ideal([2 * u + 2]) < L.ideal([2])
    assert L.ideal([0]) < L.ideal([2]) != "a word"


@pytest.mark.parametrize("base", [ZZ, QQ])
def test_a_quotient_knows_its_equal_elements(base):
    J = laurent(base, "u - 2")
    Q = J.ring().quotient(J)
    u, v = J.ring().gens()
    assert Q(u) == 2 and Q(2 * u**-1) == 1 and Q(v) != Q(u) and len({Q(u), Q(2), Q(4 * u**-1), Q(v)}) == 2
    assert Q(u + v) in Q.ideal([Q(v + 2)]) and Q(v + 1) not in Q.ideal([Q(v + 2)])
    assert Q.ideal([Q(u * v - 2)]) == Q.ideal([Q(v - 1)])


def test_primes_come_back_in_the_laurent_ring():
    J = laurent(ZZ, "4*(u - 1)/v, u*(u - 1)^2")
    assert all(P.ring() is J.ring() for P in (*J.associated_primes(), J.radical(), J.equidim(), J.singular_locus()))
    assert printed(J.minimal_associated_primes()) == printed([J.radical()]) == printed([J.equidim()]) == ["[u - 1]"]
    assert printed(J.associated_primes()) == ["[u - 1]", "[u + 1, 2]"]
    assert len(J.primary_decomposition()) == 2 and all(Q.is_primary() and J <= Q for Q in J.primary_decomposition())
    assert (J.height(), J.is_prime(), J.is_primary(), J.is_radical()) == (1, False, False, False)
    assert laurent(ZZ, "u^2*v*(u + v)").is_prime() and laurent(ZZ, "u, 2").minimal_associated_primes() == []
    assert laurent(ZZ, "u - 2, 6", "u").is_maximal() and not laurent(ZZ, "u - 2", "u").is_maximal()
    assert not laurent(QQ, "0", "u").is_maximal()


def test_primes_of_a_quotient():
    J = laurent(ZZ, "2*u*(v - 1)")
    Q = J.ring().quotient(J)
    K = Q.ideal([Q(3), Q(J.ring().gen(0) - 1)])
    (P,) = K.minimal_associated_primes()
    assert P.ring() is Q and P == K and K.is_maximal() and K.height() == 2 and Q.ideal([Q(2)]).height() == 0
    assert printed(sk.minimal_associated_primes(Q)) == ["[v - 1]", "[2]"]


def test_over_a_field_sages_methods_keep_their_form():
    J = laurent(QQ, "u^2 - 1")
    assert isinstance(J.associated_primes(), tuple) and isinstance(sk.associated_primes(J), list)


def test_a_chain_of_primes_avoids_the_variables():
    J = laurent(ZZ, "u + v - 1")
    d, chain = J.krull_dimension(certificate=True)
    assert d == 2 == len(chain) - 1 and J == chain[0] < chain[1] < chain[2] and all(P.is_prime() for P in chain)


def test_bad_reduction_in_the_torus():
    # At a singular point u^2 = v^2 = 1, so that the constant is 0 or ±4.
    assert laurent(ZZ, "u + 1/u + v + 1/v - 1").primes_of_bad_reduction() == [3, 5]
    assert laurent(ZZ, "u*v - 6").is_smooth() and laurent(ZZ, "u^2 - v^3").singular_locus().is_one()


def test_inverting_further_elements():
    J = laurent(ZZ, "u - 2")
    u = J.ring().gen(0)
    assert J.inverting(1 + u**-1).fiber_dimensions() == {0: 1, 2: -1, 3: -1}
    with pytest.raises(TypeError):
        J.inverting(QQ["w"].gen())


@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(3)['t']"])
def test_a_laurent_ideal_agrees_with_the_equations_of_its_inverses(base):
    L, R, random = LaurentPolynomialRing(evaluate(base), "u,v"), ring(base, "u,v,a,b"), Random(base)
    u, v, a, b = R.gens()

    def element():
        terms = [
            (random.choice([1, -1, 2, 3]), random.randint(-1, 1), random.randint(-1, 1))
            for _ in range(random.randint(1, 3))
        ]
        return (
            sum(c * L.gen(0) ** i * L.gen(1) ** j for c, i, j in terms),
            sum(c * (u if i > 0 else a) ** abs(i) * (v if j > 0 else b) ** abs(j) for c, i, j in terms),
        )

    for _ in range(8):
        pairs = [element() for _ in range(random.randint(1, 2))]
        J, plain = L.ideal([f for f, _ in pairs]), R.ideal([u * a - 1, v * b - 1, *(g for _, g in pairs)])
        for name in ("krull_dimension", "is_flat", "is_smooth", "is_prime", "is_primary", "is_radical", "is_maximal"):
            assert getattr(J, name)() == getattr(sk, name)(plain), (name, J)
        assert list(map(sk.krull_dimension, J.associated_primes())) == list(
            map(sk.krull_dimension, sk.associated_primes(plain))
        )
        f, g = element()
        assert (f in J) == (not sk.normal_form(plain, g))


def test_asking_leaves_nothing_of_ours_in_a_pickle():
    J = laurent(ZZ, "u - 2")
    assert J.is_prime() and b"sage_krull" not in sage.dumps(J, compress=False)
