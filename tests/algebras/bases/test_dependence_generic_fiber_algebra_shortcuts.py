"""Independent sets, against Sage's elimination and over rings where only a monic basis is certain."""

from itertools import combinations

import sage_krull as sk

import pytest

from support import QQ, evaluate, ideal, names, ring

SERIES = "QQ[['t']]"


@pytest.mark.parametrize(
    "generators",
    [
        "0",
        "x*y, y*z",
        "x - z, y - z",
        "x - y^2",
        "x*y, x*z - 1",
        "x*y - z*w, x*z - y*w",
        "x^2 - y*z, x*y - w^3, x*z*w",
        "x + y + z + w, x + 2*y + 3*z + 4*w, x + 4*y + 9*z + 16*w, x + 8*y + 27*z + 64*w",
    ],
)
def test_independence_is_that_of_elimination(generators):
    I = ideal(QQ, generators, "x,y,z,w")
    X = I.ring().gens()
    subsets = [S for size in range(len(X) + 1) for S in combinations(X, size)]
    left = {S: I.elimination_ideal([v for v in X if v not in S]) if S != X else I for S in subsets}
    independent = [S for S in subsets if not any(left[S].gens())]
    assert [S for S in subsets if sk.is_independent(I.gens(), S)] == independent
    maximal = [S for S in independent if not any(set(S) < set(T) for T in independent)]
    assert sorted(names(sk.maximal_independent_sets(I))) == sorted(names(maximal))


@pytest.mark.parametrize(
    ("generators", "expected"),
    [("x - z, y - z", ["x", "y", "z"]), ("z^2 - 1, x*z - y*z", ["x", "y"]), ("x*y - z^3, x^2 - y*z", ["x", "y", "z"])],
)
def test_a_curve_has_the_coordinates_that_vary_on_it(generators, expected):
    assert sorted(names(sk.maximal_independent_sets(ideal(QQ, generators, "x,y,z")))) == expected


@pytest.mark.parametrize(
    ("generators", "variables", "expected"),
    [
        ("t*x, 1", "y", False),
        ("t*x^2 + x, t*x^2*y^2 + x*y", "x", False),
        ("x - t*z, y - t*z", "xy", False),  # the ideal holds x - y
        ("x*y^3 + t*x^2", "y", True),  # a principal ideal, whose generator involves x
        ("t*x - y, t*x - z", "yz", False),
        ("t*x + y", "x", True),
    ],
)
def test_independence_over_power_series_needs_no_monic_elimination(generators, variables, expected):
    I = ideal(SERIES, generators, "x,y,z")
    assert sk.is_independent(I, [I.ring()(v) for v in variables]) is expected


def test_one_order_that_shows_independence_is_enough():
    I = ideal(SERIES, "x*y^3 + y^4 + t*x^2")
    y = I.ring().gen(1)
    assert not sk.is_strongly_independent(I, [y], "invlex")
    assert sk.is_independent(I, [y])


def test_each_tensor_factor_may_be_monic_in_an_order_of_its_own():
    I = ideal(SERIES, "t*a^2*b + a*b^2, c^2*d + t*c*d^2", "a,b,c,d,e")
    a, _, _, d, e = I.ring().gens()
    assert sk.is_independent(I, [a, d, e])
    assert sorted(names(sk.maximal_independent_sets(I))) == ["ace", "ade", "bce", "bde"]


def test_a_coefficient_that_may_be_zero_proves_no_dependence():
    A = evaluate(SERIES)
    R = A["x"]
    f = R([0, A(0).add_bigoh(3)])
    with pytest.raises(NotImplementedError, match="monic"):
        sk.is_independent([f], [R.gen()])


def test_independent_sets_over_power_series_need_a_monic_basis():
    with pytest.raises(NotImplementedError, match="monic"):
        sk.maximal_independent_sets(ideal(SERIES, "t*x"))
    with pytest.raises(NotImplementedError, match="monic"):
        sk.maximal_strongly_independent_sets(ideal(SERIES, "t*x^2 + x"))


def test_no_relation_of_the_coefficients_is_a_leading_monomial():
    R = ring(ring(QQ, "a,b").quotient(ideal(QQ, "a^2 - 2, b^2 - 3", "a,b")))
    x, y = R.gens()
    assert sk.maximal_strongly_independent_sets([x * y + x, x * y - x]) == [(y,)]
