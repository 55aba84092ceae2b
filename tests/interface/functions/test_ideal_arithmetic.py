"""Sage's own questions about ideals. An expected value holds over every non-zero ring, or has a reason beside it."""

from random import Random

import sage_krull as sk

import pytest

from support import QQ, ZZ, PolynomialRing, evaluate, ideal, read, ring

BASES = [
    "ZZ",
    "Zmod(4)",
    "QQ['t']",
    "ZZ['s']['t']",
    "ZZ.localization(2)",
    "LaurentPolynomialRing(GF(5), 't')",
    "EquationOrder(polygen(ZZ)^2 + 3, 'a')",
    "ZZ['s,t'].quotient(['2*s', 's*t'])",
    "Frac(ZZ['t'])",
    "GF(2^61 - 1)",
    "QQbar['t']",
]


@pytest.mark.parametrize("base", BASES)
def test_monomial_ideals(base, capsys):
    R = ring(base)
    x, y = R.gens()
    I, J = R.ideal(x**2, x * y + x**2), R.ideal(x)
    assert x * y in I and x not in I and 0 in I and 1 not in I and [1, 2, 3] not in I
    assert R.ideal(x * y, x**2) == I != J and I < J and I <= J and J > I and J >= I
    assert not (I < I * 1 or I >= J or R.ideal(y) <= J or R.ideal(y) >= J)
    assert not I.is_one() and not I.is_trivial() and R.ideal(0).is_trivial()
    assert R.ideal(x, 1 - x * y).is_one() and R.ideal(x, 1 - x * y).is_trivial()
    assert I.reduce(x**2 + x * y + y) == y
    assert [f.lt() for f in I.groebner_basis()] == [x**2, x * y]
    assert I.intersection(R.ideal(y), R.ideal(y**2, x**3)) == R.ideal(x * y**2, x**3 * y)
    assert I.quotient(J) == R.ideal(x, y)
    assert I.saturation(R.ideal(x, y)) == (J, 1) and I.saturation(x) == (R.ideal(1), 2)
    assert R.ideal(x - y**2, x**2).elimination_ideal([x]) == R.ideal(y**4)
    assert capsys.readouterr().out == ""  # no warning of a toy implementation


@pytest.mark.parametrize("base", BASES)
def test_one_variable(base):
    R = evaluate(base)["u"]
    u = R.gen()
    I, J = R.ideal([u**3, u**2 + u**3]), R.ideal([u])
    assert u**2 in I and u not in I and I == J * J and I < J
    assert (I.reduce(u**2 + u), list(I.groebner_basis())) == (u, [u**2])
    assert I.intersection(R.ideal([u - 1])) == R.ideal([u**3 - u**2])
    assert (I.quotient(J), I.saturation(J)) == (J, (R.ideal([1]), 2))
    assert R.ideal([u, u - 3]).elimination_ideal(u) == R.ideal([3])


@pytest.mark.parametrize("base", ["QQ", *BASES])
def test_ideals_of_the_cone(base, capsys):
    R = ring(base, "x,y,z")
    Q = R.quotient(read(R, "x*y - z^2"))
    x, y, z = Q.gens()
    I, ruling = Q.ideal([x]), Q.ideal([x, z])
    assert z**2 in I and z not in I and ruling**2 < I < ruling
    assert I.quotient(ruling) == ruling and I.saturation(Q.ideal([y])) == (I, 0)
    assert (ruling**2).saturation(Q.ideal([y]))[0] == I  # the symbolic square
    assert I.intersection(Q.ideal([y])) == Q.ideal([z**2])
    assert I.elimination_ideal([x]) == Q.ideal([z**2])
    assert I.reduce(z**2 + y) == y and set(I.groebner_basis()) == {x, z**2}
    assert capsys.readouterr().out == ""


def test_coefficients_that_are_no_units():
    R = ZZ["u"]
    u = R.gen()
    assert 1 in R.ideal(1 - 2 * u, 2) and u not in R.ideal(2 * u, u**2) and u / 2 not in R.ideal(u)
    assert R.ideal(4, u).intersection(R.ideal(6)) == R.ideal(12, 6 * u)
    I = ideal("QQ['t']", "t*x - 1, t*y")
    assert ideal("QQ['t']", "y, t*x - 1") == I and ideal("QQ['t']", "t*x, (t - 1)*x") == ideal("QQ['t']", "x")
    # 1 + 2u is a unit modulo 4.
    v = evaluate("Zmod(4)['u']").gen()
    assert v.parent().ideal(1 + 2 * v).is_one() and 2 in v.parent().ideal(2 * v**2 + 2, v)


def test_saturations_modulo_n():
    # Modulo 27, 3x + 1 is a unit.
    assert ideal("Zmod(27)", "9*x + 3").saturation(ideal("Zmod(27)", "4*x*y")) == (ideal("Zmod(27)", "3"), 0)


def test_our_results_compare():
    I = ideal("QQ['t']", "t*u, t*v - t", "u,v")
    assert I.torsion_ideal() == ideal("QQ['t']", "u, v - 1", "u,v") != I
    assert I.ring().gen() in I.ring().ideal(I.ring().gen())


@pytest.mark.parametrize("base", ["ZZ", "QQ['t']"])
def test_ideals_of_other_rings(base):
    I = ideal(base, "x + y, 2*y")
    assert ideal(base, "x - y, 2*x", order="lex") == I and ideal(base, "x", order="lex") != I
    assert ideal(base, "a + b, 2*b", "a,b") != I and I != "I" and ZZ.ideal(2) != I
    for name in ("intersection", "quotient"):
        with pytest.raises(TypeError):
            getattr(I, name)(ideal(QQ, "a", "a,b"))
    with pytest.raises((ValueError, TypeError)):
        I.elimination_ideal([I.gen(0)])


def test_a_named_algorithm_is_sages():
    with pytest.raises(NameError, match="unknown"):
        ideal("QQ['t']", "x").groebner_basis("none")
    with pytest.raises(ValueError, match="leave it out"):
        ZZ["u"].ideal(2).groebner_basis("magma")


def test_rings_out_of_reach_keep_sages_methods():
    I = ideal(QQ, "x - x^2", order="negdegrevlex")
    assert I.ring().gen() in I  # 1 - x is a unit there
    R = evaluate("Zp(5)['u']")
    assert R.ideal(5, R.gen()).reduce(R.gen()) == R.gen() and not hasattr(R.ideal(5), "groebner_basis")
    with pytest.raises(NotImplementedError, match="finitely generated"):
        R.ideal(5).intersection(R.ideal(R.gen()))


@pytest.mark.parametrize("seed", range(8))
def test_a_tower_agrees_with_singular_on_the_flat_ring(seed):
    random, k = Random(seed), [ZZ, QQ][seed % 2]
    flat, tower = PolynomialRing(k, "x,y,t"), ring(k["t"])
    up = flat.hom([*tower.gens(), tower(k["t"].gen())])

    def some(count):
        return flat.ideal(
            [
                sum(
                    random.choice([1, 2, -3]) * random.choice(flat.gens()) * random.choice([1, *flat.gens()])
                    for _ in "ab"
                )
                for _ in range(count)
            ]
        )

    def raised(I):
        return tower.ideal(list(map(up, I.gens())))

    def same(ours, theirs):
        return sk.short_reduced_groebner_basis(ours) == sk.short_reduced_groebner_basis(raised(theirs))

    J = some(2)
    I = some(2) * J
    K = some(1)
    assert same(raised(I).intersection(raised(K)), I.intersection(K))
    assert same(raised(I).quotient(raised(J)), I.quotient(J))
    (ours, e), (theirs, f) = raised(I).saturation(raised(J)), I.saturation(J)
    assert same(ours, theirs) and e == f
    assert same(raised(J).elimination_ideal(tower.gen(0)), J.elimination_ideal(flat.gen(0)))
    for A, B in ((I, J), (J, I), (J, K)):
        inside = all(B.reduce(f) == 0 for f in A.gens())
        assert (raised(A) <= raised(B)) == inside


def test_a_basis_in_a_quotient_whose_coefficients_sage_reduces_in_another_order():
    R = ring("PolynomialRing(QQ, 's,t', order='lex').quotient('s - t^2', names='s,t')")
    Q = R.quotient(R.gen(1) ** 2)
    f = Q(R.base_ring().gen(0) * R.gen(0))
    assert list(Q.ideal(f).groebner_basis()) == [f]
