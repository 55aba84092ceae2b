"""Fibers over reducible, arithmetic and higher-dimensional bases, read off the equations."""

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.families import curves, open_fibers
from sage_krull._algebras.families.localizations import Localization

from support import QQ, ideal, needs, read, ring


def dimensions(I):
    return sorted(d for _, d in sk.fiber_strata(I).items())


def test_each_branch_of_a_reducible_base_has_its_own_generic_fiber():
    P = ring(QQ, "s,t")
    A = P.quotient(P.gen(0) * P.gen(1))
    R = ring(A)
    strata = sk.fiber_strata(R.ideal(R(A.gen(0)) * R.gen(0)))
    assert [strata[A.ideal(g)] for g in A.gens()] == [2, 1]
    assert all(p != 0 for p, _ in strata.items())


def test_a_stratum_over_the_integers_may_have_characteristic_0():
    assert dimensions(ideal("ZZ['t']", "t*x")) == [1, 2]


def test_points_beside_a_line_with_the_same_fibers_are_keys_too():
    R = ring("QQ['r,s,t']", "x")
    A = R.base_ring()
    r, s, t = A.gens()
    locus = A.ideal(r, s).intersection(A.ideal(r, s - 1, t), A.ideal(r - 1, s, t))
    assert dimensions(R.ideal([R(f) * R.gen() for f in locus.gens()])) == [0, 1, 1, 1]


@needs("sage.rings.qqbar")
def test_a_curve_that_stays_irreducible_is_one_key():
    R = ring("QQbar['s,t']", "x")
    s, t = R.base_ring().gens()
    assert dimensions(R.ideal(R(s**2 - t**3) * R.gen())) == [0, 1]


@public
def test_over_a_field_the_common_pieces_are_the_primes():
    A = algebra_of(ideal("QQ['t']", "x")).A
    t = A.ring.gen()
    (pieces,) = curves.common_pieces(A, [A.ideal([A.lift(t**2 - t)])])
    assert set(pieces) == {A.ideal([A.lift(t)]), A.ideal([A.lift(t - 1)])}


@public
def test_an_open_set_is_empty_where_all_coefficients_of_its_inequation_vanish():
    R = ring("QQ['s,t']")
    algebra, (f, s, t) = algebra_of(R).lifting(read(R, "s*x + t*y, s, t"))
    assert open_fibers.dimension_step(Localization(algebra, [f]), algebra.A.ideal([s, t]))[0] == -1
