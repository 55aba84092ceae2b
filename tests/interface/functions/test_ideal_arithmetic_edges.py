"""Membership, comparison and bases, asked without the rules that may hand a question to Sage."""

from sage_krull._interface.functions import ideal_arithmetic as ideals

import pytest
from sage.rings.ideal import Ideal_generic
from sage.structure.richcmp import op_EQ, op_GE, op_GT, op_LE, op_LT, op_NE

from support import QQ, ZZ, PolynomialRing, evaluate, ideal, needs, read, ring

U = ZZ["u"]
u = U.gen()


def test_what_does_not_convert_is_no_member():
    assert ideals.contains(U.ideal(1), QQ(1) / 2) is False


@needs("sage.rings.power_series_ring")
def test_zero_and_the_generators_are_members_over_any_ring():
    I = ideal("ZZ[['t']]", "2*x, y")
    assert ideals.contains(I, 0) and ideals.compare(ideal("ZZ[['t']]", "y"), I, op_LE)


def test_only_ideals_of_one_ring_are_comparable():
    I = ideal(ZZ, "x")
    for other in (U.ideal(u), U.quotient(u**2 + 1).ideal(2), I.ring().quotient(I).ideal(2)):
        for pair in ((I, other), (other, I)):
            with pytest.raises(TypeError, match="map both into one ring"):
                ideals.compare(*pair, op_EQ)
    R = PolynomialRing(QQ, "x,y", implementation="generic")
    assert ideals.compare(R.ideal(R.gen(0)), R.ideal(R.gens()), op_LT)


def test_the_six_comparisons():
    ops = (op_LT, op_LE, op_EQ, op_NE, op_GE, op_GT)
    I = U.ideal(2, u)
    assert [op for op in ops if ideals.compare(I, U.ideal(2, u + 2), op)] == [op_LE, op_EQ, op_GE]
    assert [op for op in ops if ideals.compare(I, U.ideal(1), op)] == [op_LT, op_LE, op_NE]


def test_the_trivial_ideals():
    assert [ideals.is_trivial(U.ideal(gens)) for gens in ([0], [u, u + 1], [u, 2])] == [True, True, False]


def test_a_basis_in_a_quotient_leaves_out_the_relations():
    I = ideal(ZZ, "x^2")
    Q = I.ring().quotient(I)
    assert list(ideals.groebner_basis(Q.ideal(2 * Q.gen(1)))) == [2 * Q.gen(1)]


@pytest.mark.parametrize("coefficient", ["s", "t^2"])
def test_a_basis_over_a_quotient_in_a_lexicographic_order(coefficient):
    I = ideal("PolynomialRing(QQ, 's,t', order='lex').quotient('s - t^2', names='s,t')", f"{coefficient}*x")
    assert list(ideals.groebner_basis(I)) == list(I.gens())


@pytest.mark.parametrize(
    ("R", "expected"),
    [
        (U, [0]),
        (ring(ZZ), [0]),
        (ring("ZZ['t']"), [0]),
        (PolynomialRing(QQ, 0, "x"), [0]),
        (ring(QQ), []),
        (ring("Zmod(4)"), []),
    ],
)
def test_the_basis_of_the_zero_ideal(R, expected):
    basis = ideals.groebner_basis(R.ideal(0))
    assert list(basis) == expected and basis.is_immutable()


def test_the_arguments_of_constructions():
    I = U.ideal(4 * u, u**2)
    saturated, exponent = ideals.saturation(I, 2)
    assert (list(saturated.gens()), exponent) == ([u], 2)
    for construction, other in ((ideals.intersection, ZZ(2)), (ideals.saturation, ZZ.ideal(2))):
        with pytest.raises(TypeError, match="needs an ideal of"):
            construction(I, other)
    with pytest.raises(ValueError, match="leave it out"):
        ideals.elimination_ideal(I, u, "giac")


@pytest.mark.parametrize(
    ("generators", "saturate", "expected"),
    [
        ("1 - 2/u, 6", True, "u + 1, 3"),  # u = 2 is a unit
        ("1 - 2/u, 6", False, "u - 2, 6"),
        ("3, 1 + 4/u", True, "3, u + 4"),  # saturated as it stands
    ],
)
def test_the_polynomials_in_a_laurent_ideal(generators, saturate, expected):
    L = evaluate("LaurentPolynomialRing(ZZ, 'u')")
    I = Ideal_generic(L, evaluate(f"[{generators}]", u=L.gen()))
    assert set(ideals.polynomial_ideal(I, saturate).gens()) == set(read(U, expected))
