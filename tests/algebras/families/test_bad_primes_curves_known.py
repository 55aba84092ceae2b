"""Fibers and torsion over one-dimensional domains, in cases that can be read off the equations."""

from itertools import permutations
from unittest.mock import Mock, patch

import sage_krull as sk
from sage_krull._algebras.bases import groebner
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.coefficients.models import present
from sage_krull._algebras.families import bad_primes, curves
from sage_krull._groundwork.support.switches import disabled

import pytest

from support import QQ, ZZ, evaluate, ideal, needs

GAUSSIAN = "ZZ['t'].quotient(ZZ['t']([1, 0, 1]), 'a')"


def test_a_plane_is_no_curve():
    assert sorted(sk.fiber_dimensions(ideal("QQ['s,t']", "s*x, t*y")).values()) == [0, 1, 1, 2]


@pytest.mark.parametrize(
    ("generators", "fibers"), [("2*x^2 + 2*x - 1", {0: 1, 2: -1}), ("x^2 + x + 1, 2*x + 2", {0: -1, 2: 1})]
)
def test_a_free_variable_adds_to_each_fiber_that_is_not_empty(generators, fibers):
    with disabled("tiny"):
        assert sk.fiber_dimensions(ideal(ZZ, generators)) == fibers


def test_terms_over_a_line():
    t = QQ["t"].gen()
    assert sk.torsion_primes(ideal("QQ['t']", "t*x + t*y, x^2 + y")) == [t]
    assert sk.fiber_dimensions(ideal("QQ['t']", "t*x, t^2*y")) == {0: 0, t: 2}


def test_terms_over_the_integers_need_no_basis():
    with patch.object(groebner, "leading_terms", side_effect=AssertionError):
        generic, special = curves.by_basis(algebra_of(ideal(ZZ, "2*x, x*y")))
    assert (generic, [(Q.integer, d) for Q, d in special]) == (1, [])


@pytest.mark.parametrize(
    ("generators", "least"),
    [
        ("x*y - 1, x*y - 13", [12]),
        ("4*x*y, x*y + 3", [12]),
        ("12, 2*x", []),  # terms
        ("x - 1, x - 13, y^2 + y + 1", []),  # a constant would join the parts
        ("x*y - 1, x*y - 13, z*x - 1", []),  # an inequation
    ],
)
@public
def test_unfactored_numbers_come_from_an_input_that_earlier_questions_do_not_change(generators, least):
    algebra = algebra_of(ideal(ZZ, generators, "x,y,z"))
    expected = [*algebra.generators, *({(): n} for n in least)]
    with disabled("few inequations"):
        assert bad_primes._anew(algebra).generators == expected
        groebner.basis(algebra, algebra.own_order)
        assert bad_primes._anew(algebra).generators == expected


@pytest.mark.parametrize(
    ("base", "factor", "message"),
    [
        ("Zmod(6)['t']", True, "integral domain"),
        ("QQ", True, "dimension 0; give the equations over ZZ"),
        ("ZZ['t']", True, "dimension 2; see nonflat_locus"),
        ("QQ['t']", False, "factor=False is for the coefficient ring ZZ"),
    ],
)
def test_torsion_primes_need_a_curve(base, factor, message):
    with pytest.raises(ValueError, match=message):
        sk.torsion_primes(ideal(base, "x"), factor=factor)


@needs("sage.rings.power_series_ring")
def test_power_series_are_no_curve():
    with pytest.raises(NotImplementedError, match="torsion_primes needs a ring that is finitely generated"):
        sk.torsion_primes(ideal("QQ[['t']]", "x"))


def test_an_empty_fiber_over_a_number_ring():
    assert sorted(sk.fiber_dimensions(ideal(GAUSSIAN, "7*x*y + 1")).values()) == [-1, 1]


@public
def test_the_primes_of_a_number_ring_are_shared_out():
    A = present(evaluate(GAUSSIAN), [])
    primes = [[{(): ZZ(7)}], *([{(): ZZ(5)}, {((0, 1),): ZZ(1), (): ZZ(c)}] for c in (2, -2))]
    for ideals in permutations([A.ideal(primes[0]), A.ideal([{(): ZZ(35)}]), A.ideal(primes[1])]):
        pieces = curves._comaximal(A, ideals)
        assert [sum(not Q.plus(*P).is_one for Q in pieces) for P in primes] == [1, 1, 1]


@public
def test_parts_are_taken_one_by_one_unless_the_basis_is_at_hand():
    algebra = algebra_of(ideal(ZZ, "2*x^2 + 1, 3*x + 1, 2*y + 1"))
    for expected in (algebra.parts, [algebra]):
        connected = Mock(wraps=curves.by_basis)
        generic, special = curves.by_parts(algebra, connected)
        assert (generic, [(Q.integer, d) for Q, d in special]) == (-1, [(11, 0)])
        assert [call.args[0] for call in connected.call_args_list] == expected
        groebner.basis(algebra, algebra.own_order)


@public
def test_an_empty_factor_empties_the_product():
    A = present(ZZ, [])
    generic, special = curves.of_tensor_product(A, 3, [(1, (0, [(A.ideal([{(): ZZ(2)}]), -1)])), (2, (2, []))])
    assert (generic, [(Q.integer, d) for Q, d in special]) == (2, [(2, -1)])
