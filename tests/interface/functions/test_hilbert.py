import sage_krull as sk

import pytest

from support import QQ, ZZ, TermOrder, ideal

t = ZZ["t"].gen()


def test_ranks_come_from_a_degree_order():
    I = ideal(ZZ, "x - 2*y^2", order="lex")
    assert [I.affine_hilbert_function(d) for d in range(4)] == [1, 3, 5, 7]
    assert [I.fiber(2).affine_hilbert_function(d) for d in range(4)] == [1, 2, 3, 4]
    assert ideal(ZZ, "x - 2*y^2", order=TermOrder("wdeglex", (5, 1))).affine_hilbert_polynomial() == 2 * t + 1


def test_zero_divisors_need_a_free_degree_order():
    assert ideal("Zmod(4)", "x^2 + 2*y").affine_hilbert_polynomial() == 2 * t + 1
    assert ideal("Zmod(4)", "2*x + y").affine_hilbert_polynomial() == t + 1
    with pytest.raises(sk.NotFreeError, match="free degree order"):
        ideal("Zmod(4)", "x - 2*y^2", order="lex").affine_hilbert_series()


@pytest.mark.parametrize("base", [ZZ, QQ])
def test_weights(base):
    weighted = TermOrder("wdegrevlex", (1, 2))
    assert sk.hilbert_polynomial(ideal(base, "y - x^2", order=weighted)) == 1
    assert sk.hilbert_series(ideal(base, "y - x^2"), grading=[1, 2]) == 1 / (1 - t)
    assert sk.hilbert_numerator(ideal(base, "y - x^2", order=weighted)) == 1 - t**2
    with pytest.raises(ValueError, match="not eventually a polynomial"):
        sk.hilbert_polynomial(ideal(base, "x", order=weighted))


def test_it_is_the_ideal_that_must_be_homogeneous():
    assert ideal(ZZ, "x + y^2, y^2").hilbert_series() == 1 + t
    for generators in ("x + y^2", "x + y^2, 2*y^2"):
        with pytest.raises(ValueError, match="not homogeneous.*affine_hilbert_series"):
            ideal(ZZ, generators).hilbert_series()


@pytest.mark.parametrize(("grading", "error"), [([1], ValueError), ([1, 0], ValueError), (3, TypeError)])
def test_bad_gradings(grading, error):
    with pytest.raises(error, match="grading"):
        ideal(ZZ, "x").hilbert_series(grading)
